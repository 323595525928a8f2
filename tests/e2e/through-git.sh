# Real Git commands, through the drivers as `git lcs install` sets them up.

FILE="my docs/it's a \$note.txt"
BASE='The quick brown fox jumps over the lazy dog.\n'
OURS='The swift brown fox jumps over the lazy dog.\n'
THEIRS='The quick brown fox jumps over the sleepy dog.\n'
MERGED='The swift brown fox jumps over the sleepy dog.\n'

# Two edits to one line, which Git alone cannot merge.
mergeable_repo() {
    new_repo
    diverge "$FILE" "$BASE" "$OURS" "$THEIRS"
    expect_status 1 git merge-tree --write-tree main side
    git lcs install "$@"
}

conflicting_repo() {
    new_repo
    diverge "$FILE" 'top\nred\n' 'top\nsame\n\ngreen\n' 'top\nsame\n\nblue\n'
    git lcs install
}

expect_conflict() {
    sed -E 's/^([<|>]{7,}) .*/\1/' "$FILE" >../unlabelled
    expect_file ../unlabelled "$1"
    expect_equal "$(git ls-files --unmerged | wc -l)" 3
}

expect_merged() {
    expect_file "$FILE" "$MERGED"
    expect_equal "$(git status --porcelain)" ''
}

# install_from <folder> <install argument>...: install a copy that is not on the PATH.
install_from() {
    mkdir "$1"
    cp "$BUILD/git-lcs" "$BUILD/git-lcs-driver" "$1"
    "$1/git-lcs" install "${@:2}"
}

test_merge() {
    mergeable_repo
    git -C 'my docs' merge side
    expect_merged
    git reset -q --hard HEAD^
    git lcs uninstall
    expect_status 1 git merge side
}

test_rebase_with_the_merge_backend() {
    mergeable_repo
    git rebase --merge side
    expect_merged
}

test_rebase_with_the_apply_backend() {
    mergeable_repo --global
    git rebase --apply side
    expect_merged
}

test_cherry_pick_and_revert() {
    mergeable_repo
    git cherry-pick side
    expect_merged
    git revert --no-edit HEAD^
    expect_file "$FILE" "$THEIRS"
}

test_stash_pop() {
    mergeable_repo
    git checkout -q main^
    write "$FILE" "$THEIRS"
    git stash -q
    git checkout -q main
    git stash pop
    expect_file "$FILE" "$MERGED"
    expect_equal "$(git stash list)" ''
}

test_a_linked_worktree_and_a_bare_repository() {
    mergeable_repo
    git clone -q --bare . ../bare.git
    git -C ../bare.git lcs install
    tree=$(git -C ../bare.git merge-tree --write-tree main side)
    git worktree add -q --detach ../linked main
    cd ../linked || exit
    git merge side
    expect_merged
    expect_equal "$(git rev-parse 'HEAD^{tree}')" "$tree"
}

# criss_cross <file on main> <file on side>: each branch merges the other, with this result.
criss_cross() {
    local ours
    ours=$(git rev-parse main)
    git merge -q -s ours --no-commit side
    write "$FILE" "$1"
    commit_all
    git checkout -q side
    git merge -q -s ours --no-commit "$ours"
    write "$FILE" "$2"
    commit_all
    git checkout -q main
    expect_equal "$(git merge-base --all main side | wc -l)" 2
}

test_a_criss_cross_merge() {
    new_repo
    diverge "$FILE" "a\n\nb\n\n$BASE" "A\n\nb\n\n$BASE" "a\n\nB\n\n$BASE"
    criss_cross "A\n\nB\n\n$OURS" "A\n\nB\n\n$THEIRS"
    git lcs install
    git merge side
    expect_file "$FILE" "A\n\nB\n\n$MERGED"
}

# A finely merged virtual base would equal our side, and theirs would win unseen.
test_branches_that_resolved_a_conflict_differently_conflict_again() {
    mergeable_repo
    criss_cross "$MERGED" "$THEIRS"
    expect_status 1 git merge side
    expect_conflict "<<<<<<<\n$MERGED=======\n$THEIRS>>>>>>>\n"
}

test_rerere_records_and_replays() {
    conflicting_repo
    git config rerere.enabled true
    expect_status 1 git merge side
    write "$FILE" 'top\nsame\n\nteal\n'
    commit_all
    git reset -q --hard HEAD^
    expect_status 1 git merge side
    expect_file "$FILE" 'top\nsame\n\nteal\n'
    git merge --abort
    git checkout -q side
    expect_status 1 git rebase main
    expect_file "$FILE" 'top\nsame\n\nteal\n'
}

test_the_three_conflict_styles() {
    conflicting_repo
    expect_status 1 git merge side
    expect_conflict 'top\nsame\n\n<<<<<<<\ngreen\n=======\nblue\n>>>>>>>\n'
    git merge --abort
    expect_status 1 git -c merge.conflictStyle=diff3 merge side
    expect_conflict 'top\n<<<<<<<\nsame\n\ngreen\n|||||||\nred\n=======\nsame\n\nblue\n>>>>>>>\n'
    git merge --abort
    git config merge.conflictStyle zdiff3
    expect_status 1 git merge side
    expect_conflict 'top\nsame\n\n<<<<<<<\ngreen\n|||||||\nred\n=======\nblue\n>>>>>>>\n'
}

test_conflict_marker_size() {
    conflicting_repo
    write .git/info/attributes '* conflict-marker-size=10\n'
    expect_status 1 git merge side
    expect_conflict 'top\nsame\n\n<<<<<<<<<<\ngreen\n==========\nblue\n>>>>>>>>>>\n'
}

test_merge_attributes_keep_their_meaning() {
    mergeable_repo --diff '*'
    for attribute in binary -merge; do
        write .gitattributes "*.txt $attribute\n"
        expect_status 1 git merge side
        expect_file "$FILE" "$OURS"
        git merge --abort
    done
    write .gitattributes '*.txt merge=union\n'
    git merge side
    expect_file "$FILE" "$OURS$THEIRS"
}

test_a_program_off_the_path_in_an_awkward_folder() {
    mergeable_repo
    install_from "$HOME/it's \"100%A\" \$x" --diff
    export PATH=${PATH#"$BUILD:"}
    git merge side
    expect_merged
    git diff HEAD^ HEAD >../patch
    expect_has ../patch '+The swift brown fox jumps over the sleepy dog.'
    "$BUILD/git-lcs" doctor
}

test_a_client_with_a_shorter_path_finds_the_driver() {
    mergeable_repo --diff
    PATH=/usr/bin:/bin git merge side
    expect_merged
    PATH=/usr/bin:/bin git -c lcs.diff.pipeStyle=word-diff diff HEAD^ >../words 2>../err
    expect_has ../words '[-lazy-]{+sleepy+}'
    expect_file ../err ''
}

test_a_driver_that_has_moved_is_found_on_the_path() {
    mergeable_repo
    install_from "$HOME/bin"
    rm -r "${HOME:?}/bin"
    git merge side
    expect_merged
}

# remove_programs <install argument>...: install a copy, remove it, and leave no other on the PATH.
remove_programs() {
    install_from "$HOME/bin" "$@"
    rm -r "${HOME:?}/bin"
    mkdir ~/tools
    ln -s /usr/bin/* ~/tools
    rm -f ~/tools/git-lcs*
    export PATH=$HOME/tools
}

test_a_missing_driver_gives_gits_merge_and_one_line() {
    new_repo
    diverge "$FILE" 'a\nb\n\nc' 'a\nB\n\nc' 'a\nb\n\n\xe9\n'
    remove_programs
    git merge side 2>../err
    expect_file "$FILE" 'a\nB\n\n\xe9\n'
    expect_has ../err "git-lcs-driver is missing, so Git merges $FILE itself"
    expect_equal "$(wc -l <../err)" 1

    diverge "$FILE" 'a\n' 'b\n' 'c\n'
    write .git/info/attributes '* conflict-marker-size=9\n'
    expect_status 1 git merge side
    expect_file "$FILE" '<<<<<<<<< HEAD\nb\n=========\nc\n>>>>>>>>> side\n'
    git merge --abort
    diverge image 'a\0' 'b\0' 'c\0'
    expect_status 1 git rebase side
    expect_file image 'c\0'
    expect_equal "$(git ls-files --others)" ''

    expect_status 1 "$BUILD/git-lcs" doctor >../out
    expect_has ../out 'git-lcs-driver is missing'
    "$BUILD/git-lcs" install
    "$BUILD/git-lcs" doctor
}

test_a_missing_driver_gives_gits_diff_and_one_line() {
    new_repo
    git config filter.crypt.clean 'tr a-z n-za-m'
    git config filter.crypt.smudge 'tr a-z n-za-m'
    remove_programs --diff
    write .gitattributes 'key filter=crypt\n'
    write key 'secret\n'
    write gone 'bye\n'
    seq 20 >old
    diverge "$FILE" 'a\n' 'b\n' 'c\n'
    git mv old 'new name'
    git rm -q gone
    echo more | tee -a key 'new name' >>"$FILE"
    chmod +x key
    ln -s key link
    git add link
    local words
    for words in '' HEAD --cached 'main side' '--no-index key .gitattributes'; do
        # shellcheck disable=SC2086 # split into arguments
        git diff --no-ext-diff $words >../expected || true
        # shellcheck disable=SC2086
        git diff $words >../patch 2>../err || [ $? -eq 1 ]
        expect_same ../patch ../expected
        expect_equal "$(grep -c 'is missing, so Git diffs' ../err) $(wc -l <../err)" '1 1'
    done
}

test_a_crashing_driver_leaves_markers_but_not_in_a_binary_file() {
    new_repo
    diverge image 'a\0' 'b\0' 'c\0'
    install_from "$HOME/bin"
    # shellcheck disable=SC2016 # the script's own process id
    write "$HOME/bin/git-lcs-driver" '#!/bin/sh\nkill -KILL $$\n'
    expect_status 1 git merge side
    expect_file image 'b\0'
    git merge --abort

    diverge "$FILE" 'a\n' '' 'c\n'
    write .git/info/attributes '* conflict-marker-size=9\n'
    expect_status 1 git merge side
    expect_conflict '<<<<<<<<<\n=========\nc\n>>>>>>>>>\n'
}

test_a_crash_after_the_merge_by_line_keeps_that_merge() {
    conflicting_repo
    install_from "$HOME/bin"
    # shellcheck disable=SC2016 # the script's own variables
    write "$HOME/bin/git-lcs-driver" '#!/bin/sh\n"$BUILD/git-lcs-driver" "$@"; touch -d tomorrow "$3"; exit 139\n'
    expect_status 1 git merge side
    expect_conflict 'top\nsame\n\n<<<<<<<\ngreen\n=======\nblue\n>>>>>>>\n'
}

test_markers_that_our_side_already_has_do_not_pass_for_a_merge() {
    new_repo
    diverge "$FILE" 'a\n' '<<<<<<< old\n' 'c\n'
    install_from "$HOME/bin"
    write "$HOME/bin/git-lcs-driver" '#!/bin/sh\nexit 139\n'
    expect_status 1 git merge side
    expect_conflict '<<<<<<<\n<<<<<<<\n=======\nc\n>>>>>>>\n'
}

test_git_diff_gives_a_patch_that_applies() {
    mergeable_repo --diff
    write 'new file' 'new\n'
    write -dash 'x'
    git mv "$FILE" 'my docs/moved.txt'
    commit_all
    GIT_TRACE=$PWD/../trace git -C 'my docs' diff HEAD^ HEAD >../patch
    expect_has ../trace git-lcs-driver
    git diff --no-ext-diff HEAD^ HEAD >../expected
    expect_same ../patch ../expected
    git apply --index --reverse ../patch
    git diff --no-ext-diff --cached --exit-code HEAD^
}

test_patterns_choose_the_files_that_the_diff_driver_sees() {
    new_repo
    write a.md 'old\n'
    write b.c 'old\n'
    commit_all
    write a.md 'new\n'
    write b.c 'new\n'
    git lcs install --diff '*.md'
    GIT_TRACE=$PWD/../trace git diff >../patch
    expect_has ../trace 'a.md'
    expect_lacks ../trace 'b.c'
    expect_equal "$(grep -c '^+new' ../patch)" 2
}

test_diff_attributes_keep_their_meaning() {
    new_repo
    write .gitattributes 'a binary\nb -diff\n'
    commit_all
    write a 'secret\n'
    write b 'secret\n'
    commit_all
    git diff HEAD^ HEAD >../expected
    expect_lacks ../expected secret
    for pattern in '' '*'; do
        git lcs install --diff ${pattern:+"$pattern"}
        git diff HEAD^ HEAD >../patch
        expect_same ../patch ../expected
    done
}
