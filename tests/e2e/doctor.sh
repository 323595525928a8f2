# What doctor says, and its exit status.

# expect_problem <fixed string>
expect_problem() {
    expect_status 1 git lcs doctor >../out
    grep '^problem' ../out >../problems
    expect_has ../problems "$1"
}

test_without_an_installation() {
    new_repo
    expect_problem 'the merge driver is not installed'
}

test_a_healthy_installation_and_the_trial_leaves_nothing() {
    mkdir "it's 100%"
    export TMPDIR="$PWD/it's 100%"
    new_repo
    git lcs install --diff --hooks
    git lcs install --diff '*.md'
    git lcs doctor >../out
    expect_has ../out 'the merge driver works'
    expect_has ../out 'the diff driver works (diff.external)'
    expect_has ../out 'for *.md'
    expect_has ../out "pre-commit' is in place"
    expect_equal "$(ls -A "$TMPDIR")$(git status --porcelain)" ''
}

test_outside_a_repository() {
    git lcs install --global
    git lcs doctor >out
    expect_has out "installed in '$HOME/.gitconfig'"
}

test_drivers_are_really_tried() {
    new_repo
    git lcs install --diff
    git config merge.lcs.driver true
    expect_problem 'merged a trial wrongly'
    git config merge.lcs.driver 'no-such-program %A'
    expect_problem 'status 127'
    git lcs install
    git config diff.external 'true git-lcs-driver'
    expect_problem 'diff.external does not work'
    git lcs install
    git lcs doctor
}

test_what_overrides_the_installation() {
    new_repo
    git lcs install --global --diff
    GIT_EXTERNAL_DIFF=true expect_problem GIT_EXTERNAL_DIFF
    git config merge.default union
    expect_problem 'merge.default is union'
    git config merge.lcs.recursive lcs
    expect_problem merge.lcs.recursive
}

test_hooks_that_would_not_run() {
    new_repo
    git lcs install --hooks
    chmod -x .git/hooks/pre-commit
    expect_problem 'not executable'
    git lcs install --hooks
    git lcs doctor
    git config core.hooksPath elsewhere
    expect_problem core.hooksPath
}

test_patterns_that_hide_a_newer_attribute() {
    new_repo
    git lcs install --diff '*.js'
    write .gitattributes '*.min.js -diff\n'
    expect_problem 'out of date'
    git lcs install
    git lcs doctor
}

test_every_bad_setting_is_named() {
    new_repo
    git lcs install
    local setting settings=(
        lcs.threads=many lcs.algorithm=magic 'lcs.prose.wordRegex=(' lcs.mine.extends=poetry
        merge.conflictStyle=fancy lcs.merge.confirm=perhaps diff.context=wide 'diff.wordRegex=['
        lcs.diff.style=gaudy lcs.diff.pipeStyle=gaudy 'diff.mine.xfuncname=('
    )
    for setting in "${settings[@]}"; do
        git config "${setting%%=*}" "${setting#*=}"
    done
    expect_status 1 git lcs doctor >../out
    for setting in "${settings[@]}"; do
        expect_equal "$setting $(grep -c -i "^problem.*${setting%%=*}" ../out)" "$setting 1"
    done
}

test_a_bad_setting_that_is_overridden_does_no_harm() {
    new_repo
    git lcs install
    git config --global lcs.threads many
    git config lcs.threads 1
    git lcs doctor
}
