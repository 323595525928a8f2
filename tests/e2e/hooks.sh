# The hooks, as `install --hooks` sets them up and real commits run them.

CONFLICT='a\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n'

hooked_repo() {
    new_repo
    git lcs install --hooks
}

expect_refused() {
    git add -A
    expect_status 1 git commit -q -m refused 2>../err
}

test_the_installed_hooks_are_the_project_s() {
    hooked_repo
    for hook in pre-commit prepare-commit-msg; do
        expect_same ".git/hooks/$hook" "$SOURCE/hooks/$hook"
        [ -x ".git/hooks/$hook" ]
    done
}

test_a_hook_that_is_there_is_never_overwritten() {
    new_repo
    write .git/hooks/pre-commit '#!/bin/sh\n'
    ln -s nowhere .git/hooks/prepare-commit-msg
    git lcs install --hooks 2>../err
    expect_has ../err pre-commit
    git lcs uninstall
    expect_file .git/hooks/pre-commit '#!/bin/sh\n'
    expect_equal "$(readlink .git/hooks/prepare-commit-msg)" nowhere
}

test_hooks_follow_core_hooks_path() {
    hooked_repo
    git config core.hooksPath 'my hooks'
    mkdir sub
    git -C sub lcs install --hooks
    [ -x 'my hooks/pre-commit' ]
    [ ! -e .git/hooks/pre-commit ]
    git lcs uninstall
    [ ! -e 'my hooks' ]

    git config --unset core.hooksPath
    git config --global core.hooksPath "$HOME/hooks"
    git lcs install --global --hooks
    write file "$CONFLICT"
    expect_refused
}

test_new_markers_are_refused_with_their_places() {
    hooked_repo
    write 'a file' "$CONFLICT"
    write $'odd\n"name' '++ x\n>>>>>>>\r\n'
    write lock "$CONFLICT"
    write .gitattributes 'lock -diff\n'
    git config color.ui always
    git config diff.external false
    expect_refused
    expect_has ../err 'a file:2: conflict marker'
    expect_has ../err 'a file:6: conflict marker'
    expect_has ../err '"odd\n\"name":2: conflict marker'
    expect_has ../err 'lock:2: conflict marker'
    git commit -q --no-verify -m forced
}

test_headings_and_quotations_are_not_markers() {
    hooked_repo
    write file 'Heading\n=======\n\n> quoted\n>>> 1 + 1\n<<<<<<<< eight\n<<<<<<<x\ntrailing \n'
    commit_all
}

test_only_staged_and_new_markers_count() {
    hooked_repo
    write file "$CONFLICT"
    git add file
    git commit -q --no-verify -m first
    git mv file moved
    echo more >>moved
    git add moved
    echo '<<<<<<< unstaged' >>moved
    git commit -q -m second
    expect_status 1 git commit -q -a -m third 2>../err
    expect_file ../err 'moved:8: conflict marker\ngit-lcs: resolve these conflicts, or commit with --no-verify\n'
}

test_the_marker_size_attribute_counts() {
    hooked_repo
    write .gitattributes '* conflict-marker-size=9\n'
    write 'a file' "$CONFLICT"
    commit_all
    write 'a file' '<<<<<<<<< ours\n'
    expect_refused
}

test_markers_that_the_merged_branch_committed_are_not_new() {
    new_repo
    diverge file 'a\n' 'b\n' 'c\n'
    git checkout -q side
    write example "$CONFLICT"
    commit_all
    git checkout -q main
    expect_status 1 git merge side
    git lcs install --hooks
    expect_refused
    expect_lacks ../err example
    write file 'b\nc\n'
    commit_all
}

LISTED="Merged more finely than Git would"

# One file merges finely. The editor keeps what it was shown in ../shown.
merging_repo() {
    hooked_repo
    diverge 'a file.txt' 'a cat sat on the mat\n' 'a dog sat on the mat\n' 'a cat sat on the rug\n'
    export GIT_EDITOR="tee ../shown >/dev/null <"
    git merge --no-commit side
}

expect_plain_message() {
    expect_equal "$(git log -1 --format=%B)" "Merge branch 'side'"
}

test_finer_merges_are_listed_in_the_editor_only() {
    merging_repo
    git commit -q
    expect_has ../shown "# $LISTED"
    expect_has ../shown $'#\ta file.txt'
    expect_plain_message

    git reset -q --hard HEAD^
    git merge --edit side
    expect_has ../shown "# $LISTED"
    expect_plain_message

    git commit -q --allow-empty --edit -m next
    expect_lacks ../shown "$LISTED"
}

test_without_an_editor_no_comment_is_added() {
    merging_repo
    git commit -q --no-edit
    expect_plain_message
    for command in 'merge side' 'cherry-pick side' 'rebase side'; do
        git reset -q --hard "$(git rev-parse ':/^ours')"
        # shellcheck disable=SC2086 # two words
        git $command
        git log -1 --format=%B >../message
        expect_lacks ../message "$LISTED"
    done
}

test_the_comment_character_counts() {
    merging_repo
    git -c core.commentChar=% commit -q
    expect_has ../shown "% $LISTED"
    expect_plain_message

    git reset -q --hard HEAD^
    git merge --no-commit side
    git -c core.commentChar=auto commit -q --edit -m '#1 is merged'
    expect_has ../shown "; $LISTED"
    expect_equal "$(git log -1 --format=%B)" '#1 is merged'
}

test_clean_up_modes_that_keep_comments() {
    merging_repo
    git commit -q --verbose --cleanup=scissors
    expect_has ../shown "# $LISTED"
    expect_plain_message

    git reset -q --hard HEAD^
    git -c commit.cleanup=verbatim merge --edit side
    expect_lacks ../shown "$LISTED"
}

test_a_cherry_pick_and_a_rebase_that_stop_at_a_conflict_list_the_finer_merges() {
    hooked_repo
    write other 'red\n'
    diverge 'a file.txt' 'a cat sat on the mat\n' 'a dog sat on the mat\n' 'a cat sat on the rug\n'
    for branch in side main; do
        git checkout -q $branch
        write other "$branch\n"
        git commit -q -a --amend --no-edit
    done
    export GIT_EDITOR="tee ../shown >/dev/null <"
    for command in cherry-pick rebase; do
        git reset -q --hard ':/^ours'
        expect_status 1 git $command side
        write other 'both\n'
        git add other
        if [ $command = rebase ]; then git rebase --continue; else git commit -q; fi
        expect_has ../shown $'#\ta file.txt'
        git log -1 --format=%B >../message
        expect_lacks ../message "$LISTED"
        rm ../shown
    done
}
