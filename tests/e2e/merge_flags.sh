# Git's options and labels reach the merge driver: each command ends as it does in plain Git.
# shellcheck disable=SC2119 # a plain install

# shellcheck source=tests/support/twins.bash
source "$SOURCE/tests/support/twins.bash"

# `side` has two commits, of which each conflicts with main in a way that no rule merges.
rivals() {
    new_repo
    write a 'top\nred\n1\n2\n3\n4\nend\n'
    write b 'red\n'
    commit_all base
    git checkout -q -b side
    write a 'top\nblue\n1\n2\n3\n4\nEND\n'
    commit_all 'paint a'
    write b 'blue\n'
    commit_all $'paint b\nand say more'
    git checkout -q main
    write a 'top\ngreen\n1\n2\n3\n4\nend\n'
    write b 'green\n'
    commit_all ours
    tag_branches
    make_twins
}

test_a_favoured_side_in_each_command() {
    rivals
    expect_each_like_git 'git merge -Xtheirs side' 'git merge -X ours side' \
        'git -c a.b=c -C . --no-pager merge -qXtheirs side' 'git merge side --strategy-op theirs' \
        'git merge -Xtheirs -Xours side' 'git merge -s recursive --strategy-option=theirs side' \
        'git pull --no-rebase -Xtheirs . side' 'git pull --rebase -Xours . side' \
        'git rebase -Xtheirs side' 'git rebase -i -X ours side' 'git cherry-pick -sXtheirs side' \
        'git cherry-pick -Xtheirs main..side' 'git revert --no-edit -Xtheirs side' \
        'git merge-recursive --theirs main^ -- HEAD side'
    expect_has a blue
}

test_aliases_and_a_branchs_own_options() {
    rivals
    expect_each_like_git 'git -c "alias.m=merge -Xtheirs" m side' \
        'git -c "alias.m=merge -Xtheirs" -c "alias.n=m -Xours" n side' \
        'git -c "alias.m=!git merge -Xtheirs" m side' \
        'git -c "branch.main.mergeOptions=--no-ff  -X \"theirs\"" merge side' \
        'git -c branch.main.mergeOptions=-Xtheirs merge -Xours side' \
        'git -c branch.side.mergeOptions=-Xtheirs merge side'
}

test_what_only_looks_like_an_option_favours_nobody() {
    rivals
    expect_each_like_git 'git merge -m -Xtheirs side' 'git merge -qm -Xtheirs side' \
        'git merge --mess -Xtheirs side' 'git merge -m-Xtheirs side' \
        'git merge --into-name -Xtheirs side' \
        'git -c x.y=-Xtheirs merge side' 'git rebase -Xtheirs -x "git merge side" main^' \
        'git rebase -x -Xtheirs side'
    expect_has a '<<<<<<<'
    reset_twins
    expect_status 1 git merge -Xtheirs --no-strategy-option side
}

test_options_outlast_a_stop() {
    rivals
    expect_each_like_git \
        'git checkout -q side; GIT_SEQUENCE_EDITOR="sed -i 1ibreak" git rebase -i -Xtheirs main
            git rebase --continue' \
        'git rm -q a; git commit -qm gone; git cherry-pick -Xtheirs side^ side; git add a
            git cherry-pick --continue' \
        'git rm -q a; git commit -qm gone; git cherry-pick -Xtheirs side^ side; git cherry-pick --skip'
    expect_file b 'blue\n'
}

test_an_autostash_does_not_take_the_options_of_its_command() {
    rivals
    expect_each_like_git 'echo pink >b; git merge --autostash -Xtheirs side' \
        'echo pink >b; git rebase --autostash -Xours side'
    expect_has b 'Stashed changes'
}

test_a_favoured_side_settles_only_what_no_rule_merges() {
    new_repo
    git lcs install
    diverge a.c 'send(sock, header, payload);\n1\n2\n3\n4\n5\n6\n7\nred\n' \
        'write(sock, header, payload);\n1\n2\n3\n4\n5\n6\n7\ngreen\n' \
        'send(sock, header, body);\n1\n2\n3\n4\n5\n6\n7\nblue\n'
    git -c lcs.merge.favor=ours merge -Xtheirs side
    expect_file a.c 'write(sock, header, body);\n1\n2\n3\n4\n5\n6\n7\nblue\n'
}

test_binary_files_and_a_late_nul() {
    new_repo
    local filler
    filler=$(seq 3000)
    write wide '\xff\xfea\0'
    write late "a\n$filler\n\0\nz\n"
    diverge image 'a\0' 'b\0' 'c\0'
    write wide 'caf\xe9'
    sed -i 1s/a/A/ late
    commit_all
    git checkout -q side
    write wide '\xff\xfeb\0'
    sed -i '$s/z/Z/' late
    commit_all
    git checkout -q main
    tag_branches
    make_twins
    expect_each_like_git 'git merge -Xours side' 'git merge -Xtheirs side'
    expect_file late "A\n$filler\n\0\nZ\n"
}

test_labels_of_each_command() {
    rivals
    local style
    for style in merge diff3; do
        git config merge.conflictStyle $style
        git -C ../plain config merge.conflictStyle $style
        expect_each_like_git 'git merge side' 'git merge side^' 'git pull --no-rebase . side' \
            'git rebase side' 'git rebase --apply side' 'git cherry-pick -x side' \
            'git cherry-pick main..side' 'git cherry-pick side^ side; git cherry-pick --skip' \
            'git revert side' 'git revert side^ side' 'git cherry-pick main^' \
            'git format-patch -1 --stdout side | git am -3' 'git diff side^ side | git apply -3' \
            'git checkout -q side; echo pink >b; git stash -q; git checkout -q main; git stash pop' \
            'echo pink >b; git checkout -m side' 'git merge-tree --write-tree main side' \
            'git checkout -q side; git checkout -q --detach main; echo pink >b; git switch -m side' \
            'git checkout -q side; echo pink >b; git checkout -m -' \
            'git checkout -q side; git checkout -q main; git cherry-pick -'
    done
}

test_labels_of_a_merge_within_a_rebase_and_of_unusual_bases() {
    rivals
    expect_each_like_git 'git merge -q -s ours side; git rebase -f -r main~2' \
        'git checkout -q --orphan new; git commit -qm root; git branch -f main; git checkout -q main
            git branch -qD new; git -c merge.conflictStyle=diff3 merge --allow-unrelated-histories side'
}

test_labels_after_a_rename() {
    new_repo
    diverge old "$(seq 20)\nred\n" "$(seq 20)\ngreen\n" "$(seq 20)\nblue\n"
    git mv old 'new name'
    commit_all
    tag_branches
    make_twins
    expect_each_like_git 'git merge side' 'git rebase side' \
        'git -c merge.conflictStyle=diff3 merge side' 'git -c merge.conflictStyle=diff3 cherry-pick side'
    expect_has 'new name' '<<<<<<< HEAD:new name'
}

test_labels_and_options_in_a_linked_worktree_and_a_large_file() {
    new_repo
    diverge a "$(seq 20000)\nred\n" "$(seq 20000)\ngreen\n" "$(seq 20000)\nblue\n"
    git lcs install
    git worktree add -q --detach ../linked main
    cd ../linked || exit
    expect_status 1 git rebase side
    expect_has a ">>>>>>> $(git rev-parse --short main) (ours)"
    git rebase --abort
    git rebase -Xtheirs side
    expect_has a green
}

test_a_conflict_style_for_one_command() {
    rivals
    expect_each_like_git 'git merge side; git checkout --conflict=diff3 a' \
        'git merge side; git restore --conflict zdiff3 .' 'git merge side; git checkout -m -- a' \
        'git -c merge.conflictStyle=diff3 merge side; git -c merge.conflictStyle=diff3 checkout --conf=merge a' \
        'echo pink >b; git switch --conflict=diff3 side' 'echo pink >b; git checkout --conflict=diff3 side'
    expect_has b '||||||| main'
}

test_checkout_brings_back_gits_conflict_where_a_rule_merged() {
    new_repo
    diverge a.md 'red fox in the barn\n' 'grey fox in the barn\n' 'red fox in the yard\n'
    git lcs install
    expect_status 1 git -c lcs.merge.confirm merge side
    git add a.md
    git -c lcs.merge.favor=ours checkout -m a.md
    expect_file a.md '<<<<<<< ours\ngrey fox in the barn\n=======\nred fox in the yard\n>>>>>>> theirs\n'
    git lcs resolve
    expect_file a.md 'grey fox in the yard\n'
}

test_white_space_is_overlooked_as_git_does() {
    new_repo
    write only-ours 'a b\nc\n'
    write both 'a b\nc\n'
    diverge file 'a b\nc d\ne\nf\ng h\ni\nj\nk\nred\n' 'a  b\nc   d\ne\nf\ng h \ni\r\nj\nk\ngreen\n' \
        'a b\nC D\ne \nf\ngh\nI\nj\nk\nblue\n'
    write only-ours 'a  b\nc\n'
    write both 'a b c\nc\n'
    commit_all
    git checkout -q side
    write only-ours 'a b\nC\n'
    write both 'a  b  c\nc \n'
    commit_all
    git checkout -q main
    tag_branches
    make_twins
    export GIT_LCS_MERGE_BY=line
    expect_each_like_git 'git merge -X'{ignore-{space-change,all-space,space-at-eol,cr-at-eol},'ignore-all-space -Xours'}' side' \
        'git rebase --ignore-whitespace side' 'git cherry-pick -Xignore-space-change side^' \
        'git -c merge.conflictStyle=zdiff3 merge -Xignore-all-space side'
}

test_an_unended_line_is_not_glued_to_the_next() {
    new_repo
    git lcs install
    diverge file 'a\nb\nc\n' 'A\nb\nc' 'a\nb\nc\nd\n'
    git merge -Xignore-space-change side
    expect_file file 'A\nb\nc\nd\n'
}

test_a_diff_algorithm() {
    new_repo
    diverge file 'u\nx\nx\nx\nx\n' 'x\nx\nx\nx\nu\n' 'u\nx\nx\ny\nx\nx\n'
    tag_branches
    make_twins
    export GIT_LCS_MERGE_BY=line
    expect_each_like_git 'git merge -Xpatience side' 'git merge -Xdiff-algorithm=histogram side'
    expect_has file '<<<<<<<'
    reset_twins
    git merge -Xdiff-algorithm=myers side
    expect_file file 'x\nx\ny\nx\nx\nu\n'
}
