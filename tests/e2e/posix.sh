# A build with LCS_POSIX, whose drivers cannot read the command line of the Git that calls them.

test_a_rebase_merges_finely() {
    new_repo
    git lcs install
    diverge file 'a b c d e\n' 'A b c d e\n' 'a b c d E\n'
    git rebase -q side
    expect_file file 'A b c d E\n'
}

test_an_unseen_option_leaves_both_sides_in_conflict() {
    new_repo
    git lcs install
    diverge file 'red\n' 'green\n' 'blue\n'
    expect_status 1 git merge -Xtheirs side
    expect_file file '<<<<<<< ours\ngreen\n=======\nblue\n>>>>>>> theirs\n'
}

test_the_driver_is_found_beside_the_target_of_a_link() {
    mkdir bin
    ln -s "$BUILD/git-lcs" bin
    PATH=$PWD/bin:${PATH#"$BUILD:"}
    new_repo
    git lcs install
    expect_has .git/config "$(realpath "$BUILD")/git-lcs-driver"
}
