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
    git lcs install --diff --hooks >../out
    expect_has ../out 'Git itself gets wrong'
    git lcs install --diff '*.md'
    git lcs doctor >../out
    expect_has ../out 'the merge driver works'
    expect_has ../out 'the diff driver works (diff.lcs-all.command)'
    expect_has ../out 'Git itself gets wrong'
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

test_a_misspelled_key_is_named_with_the_right_one() {
    new_repo
    git lcs install
    local pair
    for pair in lcs.merge.confrim:lcs.merge.confirm lcs.merge.favour:lcs.merge.favor \
        lcs.confirm:lcs.merge.confirm merge.lcs.confirm:lcs.merge.confirm lcs.thread:lcs.threads \
        lcs.Merge.quiet:lcs.merge.quiet lcs.mine.wordregexp:lcs.mine.wordRegex \
        diff.lcs.style:lcs.diff.style lcs.merge.algorithm:lcs.algorithm \
        'lcs.keepboth:lcs.<profile>.keepBoth'; do
        git config "${pair%:*}" true
        expect_problem "unknown setting ${pair%:*}: did you mean ${pair#*:}?"
        git config --unset "${pair%:*}"
    done
    git config lcs.diff.sidebyside true
    expect_problem 'unknown setting lcs.diff.sidebyside'
}

test_every_setting_that_the_code_reads_or_the_manual_names_is_known() {
    new_repo
    git lcs install
    local key
    while read -r key; do
        git config "${key/<profile>/mine}" 1
    done < <(cat <(grep -rhoE '"lcs\.[a-zA-Z.]+[a-zA-Z]"' "$SOURCE/src" | tr -d '"') \
        <(grep -hoE '^\| .lcs\.[a-zA-Z.<>]+[a-z]' "$SOURCE"/docs/*.md | cut -c4-))
    expect_problem lcs.mine.extends
    expect_lacks ../problems unknown
}

test_a_driver_that_a_default_path_would_not_find() {
    new_repo
    git lcs install
    # Under another name, as the machine may have git-lcs in /usr/bin.
    mkdir ../bin
    ln -s "$BUILD/git-lcs-driver" ../bin/my-driver
    export PATH=$PWD/../bin:$PATH
    git config diff.lcs.command 'my-driver diff --'
    git lcs doctor >../out
    expect_has ../out 'diff.lcs.command does not find the driver with a default PATH'
    git config merge.lcs.driver 'my-driver merge %O %A %B'
    expect_problem 'merge.lcs.driver does not find the driver with a default PATH'
    git lcs install
    git lcs doctor >../out
    expect_lacks ../out PATH
}
