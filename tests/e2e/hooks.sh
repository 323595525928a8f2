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
