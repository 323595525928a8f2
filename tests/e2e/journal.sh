# The journal of finer merges, and what review makes of it.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

mergeable() {
    new_repo
    diverge file "$BASE" "$OURS" "$THEIRS"
    git lcs install
}

entry_count() {
    find "$(git rev-parse --git-path lcs-journal)" -type f 2>/dev/null | wc -l || true
}

# expect_recorded <command> <the user's own version>
expect_recorded() {
    git lcs review >../review
    expect_has ../review "From the journal: git $1, "
    expect_has ../review 'file:1: merged: separate edits within a line (words)'
    expect_has ../review 'result | ONE two three four five SIX'
    expect_equal "$(git lcs review --name-only)" file
    bash -c "$(grep -o "git lcs review --print[^']*" ../review | tail -n 1)" >../own
    expect_file ../own "$2"
}

test_each_finished_command_can_be_reviewed() {
    mergeable
    git tag start
    git rebase side
    expect_recorded rebase "$OURS"
    git reset -q --hard start
    git rebase --apply side
    expect_recorded rebase "$OURS"
    git reset -q --hard start
    git format-patch -1 --stdout side | git am -3
    expect_recorded am "$OURS"
    git reset -q --hard start
    git cherry-pick side
    expect_recorded cherry-pick "$OURS"
    git reset -q --hard start
    git merge --squash side
    git commit -qm squashed
    expect_recorded merge "$OURS"
    git revert --no-edit start
    git lcs review >../review
    expect_has ../review 'From the journal: git revert, '
    expect_lacks ../review 'git merge'
    expect_equal "$(git lcs review --journal | grep -c '^From the journal')" 6
}

test_uncommitted_work_can_be_had_back() {
    mergeable
    local command
    for command in 'stash:git stash -q; git checkout -q side; git stash pop' \
        'stash:git merge --autostash side' 'stash:git pull --rebase --autostash . side' \
        'checkout:git checkout -m side' 'switch:git switch -m side'; do
        git checkout -q -f --detach main^
        write file "$OURS"
        bash -c "${command#*:}" 2>&1 | cat >../said
        expect_file file "$MERGED"
        expect_has ../said "file: that is uncommitted work; 'git lcs review' says how"
        expect_recorded "${command%%:*}" "$OURS"
    done
}

test_all_three_versions_come_back_as_they_were_checked_out() {
    mergeable
    write .git/info/attributes '* text eol=crlf\n'
    git cherry-pick side
    git gc -q --prune=now
    local id
    id=$(git lcs review | grep -oP 'print=\K\w+')
    git lcs review --print="$id:base" >../version
    expect_file ../version "${BASE%\\n}\r\n"
    git lcs review --print="$id:theirs" >../version
    expect_file ../version "${THEIRS%\\n}\r\n"
    expect_status 128 git lcs review --print="$id:mine"
    expect_status 128 git lcs review --print=0:ours
    expect_status 129 git lcs review --journal HEAD
}

test_a_rebase_that_stopped_is_one_operation() {
    new_repo
    sides "write a '$BASE'; write b '$BASE'" \
        "write a '$OURS'; commit_all; write b '$OURS'" "write a '$THEIRS'; write b '$THEIRS'"
    git lcs install
    GIT_SEQUENCE_EDITOR='sed -i 1abreak' git rebase -i side
    git rebase --continue
    expect_equal "$(git lcs review --name-only | xargs)" 'a b'
    expect_equal "$(git lcs review --name-only -- b)" b
}

test_what_was_aborted_is_not_shown() {
    mergeable
    local command
    for command in 'merge --no-commit side:merge' 'rebase -x false side:rebase' \
        '-c lcs.merge.confirm cherry-pick side:cherry-pick'; do
        bash -c "git ${command%:*}; git ${command#*:} --abort"
        git lcs review >../review
        expect_has ../review 'Nothing to review'
    done
    expect_equal "$(entry_count)" 3
}

test_a_merge_commit_is_reviewed_with_its_autostash_but_not_with_older_work() {
    new_repo
    sides "write a '$BASE'; write file '$BASE'" "write a '$OURS'" "write a '$THEIRS'; write file '$THEIRS'"
    git lcs install
    write file "$OURS"
    git merge --autostash side
    expect_equal "$(git lcs review --name-only | xargs)" 'a file'
    commit_all
    git checkout -q -b other HEAD^
    git commit -q --allow-empty -m other
    git merge -q main
    git lcs review >../review
    expect_lacks ../review journal
}

test_commands_that_only_show_a_merge_leave_nothing() {
    mergeable
    git merge-tree --write-tree main side
    git merge-tree main^ main side
    git diff main^ side | git apply --3way --check
    git -c lcs.merge.journal=false merge side
    git show --remerge-diff
    git log --remerge-diff
    git lcs replay
    git lcs merge-tree HEAD^1 HEAD^2
    git lcs doctor
    [ ! -e .git/lcs-journal ]
}

pick_again() {
    git "$@" cherry-pick side
    expect_file file "$MERGED"
    git reset -q --hard HEAD^
}

test_it_is_bounded_in_age_and_size() {
    mergeable
    pick_again
    touch -d '31 days ago' .git/lcs-journal/* .git/lcs-journal/.git-lcs-1-0.tmp
    pick_again -c lcs.merge.journalDays=40
    expect_equal "$(entry_count)" 2
    pick_again
    expect_equal "$(entry_count)" 2
    pick_again -c lcs.merge.journalSize=12k
    pick_again -c lcs.merge.journalSize=12k
    expect_equal "$(entry_count)" 3
    pick_again -c lcs.merge.journalSize=100 2>../errors
    expect_has ../errors 'larger than lcs.merge.journalSize'
    pick_again -c lcs.merge.journalSize=large 2>../errors
    expect_has ../errors lcs.merge.journalsize
}

test_a_journal_that_cannot_be_written_fails_no_merge() {
    mergeable
    touch .git/lcs-journal
    pick_again 2>../errors
    expect_has ../errors 'file is merged, but not in the journal'
    git lcs review
}

test_worktrees_and_concurrent_writers() {
    mergeable
    local n
    for n in 1 2 3; do
        git worktree add -q --detach ../linked$n main
    done
    for n in 1 2 3; do
        git -C ../linked$n cherry-pick side &
    done
    wait
    expect_equal "$(entry_count) $(cd ../linked2 && entry_count)" '0 1'
    (cd ../linked3 && expect_recorded cherry-pick "$OURS")

    git diff main^ side >../patch
    for n in {1..8}; do
        cp .git/index ../index"$n"
        GIT_INDEX_FILE=$PWD/../index$n git apply --cached --3way ../patch &
    done
    wait
    expect_equal "$(git lcs review --journal | grep -c '^file:1: merged')" 8
}

test_the_format_is_read_and_what_is_not_understood_is_passed_over() {
    new_repo
    commit_all
    mkdir .git/lcs-journal
    local entry='git-lcs journal 1\noperation 1\nx\ncommand 6\nrebase\npath 3\na b\nnews 0\n\nbase 2\na\n\n'
    entry+='ours 2\nb\n\ntheirs 2\nc\n\nline 1\n7\nrule 9\ntelepathy\nplace-base 2\na\n\nplace-result 2\nd\n\nend 0\n\n'
    write .git/lcs-journal/1 "$entry"
    write .git/lcs-journal/2 "${entry/journal 1/journal 2}"
    write .git/lcs-journal/3 "${entry:0:90}"
    write .git/lcs-journal/4 "${entry/path 3/path 99999999999999999999}"
    git lcs review >../review 2>../errors
    expect_has ../review 'a b:7: merged: unknown'
    expect_has ../review 'result | d'
    expect_has ../errors "lcs-journal/2', as it is from a later release"
    expect_equal "$(grep -c 'it is damaged' ../errors)" 2
}

test_in_confirm_mode_review_says_to_add_the_file() {
    mergeable
    expect_status 1 git -c lcs.merge.confirm merge side
    git lcs review >../review
    expect_has ../review "so 'git add' it"
    git checkout -m file
    git lcs review >../review
    expect_has ../review "'git lcs resolve' writes this result"
}
