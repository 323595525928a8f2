# The engine's choices against Git's, through the diff driver.

# make_source <seed>: code-like lines, many of them repeated. Any seed but 0 edits about one in ten.
make_source() {
    awk -v edit_seed="$1" '
        function draw(stream, bound) {
            state[stream] = state[stream] * 16807 % 2147483647
            return state[stream] % bound
        }
        function line(stream, kind) {
            kind = draw(stream, 10)
            if (kind < 3) return ""
            return substr("\t\t\t", 1, draw(stream, 3)) (kind < 6 ? "}" : "call" draw(stream, 150) "();")
        }
        BEGIN {
            state["text"] = 7
            state["edit"] = edit_seed
            for (i = 0; i < 400; i++) {
                lines[i] = line("text")
                roll = edit_seed ? draw("edit", 30) : 9
                if (roll > 0) print lines[i]
                if (roll == 1) print line("edit")
                if (roll == 2) for (j = i - draw("edit", 4); j >= 0 && j <= i; j++) print lines[j]
            }
        }'
}

edit_many_files() {
    local seed
    new_repo
    git config diff.lcs.command 'git-lcs-driver diff --'
    echo '* diff=lcs' >.git/info/attributes
    for seed in {1..20}; do make_source 0 >"file$seed"; done
    commit_all
    for seed in {1..20}; do make_source "$seed" >"file$seed"; done
}

test_patience_and_histogram_give_the_hunks_of_git() {
    local algorithm
    edit_many_files
    for algorithm in patience histogram; do
        git -c lcs.algorithm=$algorithm diff >../ours
        git diff --no-ext-diff --diff-algorithm=$algorithm >../theirs
        expect_has ../theirs '@@'
        expect_same ../ours ../theirs
    done
}

test_patience_leaves_a_blank_line_amid_new_ones_unmatched_as_git_does() {
    edit_many_files
    git checkout -q .
    printf 'old\nold\nold\nold\n\n%.0s' {1..20} >file1
    commit_all
    printf 'new\nnew\nnew\nnew\n\n%.0s' {1..20} >file1
    git -c lcs.algorithm=patience diff >../ours
    git diff --no-ext-diff --patience >../theirs
    expect_same ../ours ../theirs
    expect_status 0 grep -q -x -e - ../ours
}

test_a_met_budget_is_reported_and_the_patch_still_applies() {
    edit_many_files
    git -c lcs.maxSteps=1 diff >../patch 2>../errors
    expect_has ../errors 'step budget was met'
    git -c lcs.maxSteps=1 -c lcs.minimal=true diff >/dev/null 2>../errors
    expect_file ../errors ''
    git apply --cached --whitespace=nowarn ../patch
    git diff --no-ext-diff --quiet
}
