# git-lcs-driver merge: its settings, its reports, and what it leaves when it cannot merge.

# installed_with <file> <base> <ours> <theirs>
installed_with() {
    new_repo
    git lcs install >/dev/null
    diverge "$@"
}

fox() {
    installed_with story.md 'red fox in the barn\n' 'grey fox in the barn\n' 'red fox in the yard\n'
}

test_each_finer_merge_is_reported_unless_quiet() {
    fox
    git merge side 2>../report
    expect_file ../report 'git-lcs: story.md:1: merged separate edits within a line (words)\n'
    git reset -q --hard HEAD^
    git -c lcs.merge.quiet merge side 2>../report
    expect_file ../report ''
}

test_confirm_writes_the_text_and_leaves_the_file_unmerged() {
    fox
    expect_status 1 git -c lcs.merge.confirm=true merge side
    expect_file story.md 'grey fox in the yard\n'
    expect_equal "$(git status --porcelain)" 'UU story.md'
}

test_confirm_lets_a_merge_by_line_pass() {
    installed_with a.txt 'a\nb\nc\n' 'A\nb\nc\n' 'a\nb\nC\n'
    git -c lcs.merge.confirm=true merge side
}

test_finer_merging_turns_off_for_one_command() {
    fox
    GIT_LCS_MERGE_BY=line expect_status 1 git merge side
    expect_has story.md '<<<<<<< '
    git merge --abort
    expect_status 1 git -c lcs.merge.by=line merge side
}

test_a_setting_favours_a_side_in_text_and_binary_files() {
    installed_with a.ini 'k=1\n' 'k=2\n' 'k=3\n'
    git -c lcs.merge.favor=theirs merge side
    expect_file a.ini 'k=3\n'
    diverge a.bin 'a\0' 'b\0' 'c\0'
    git -c lcs.merge.favor=theirs merge side
    expect_file a.bin 'c\0'
}

test_a_bad_setting_warns_and_merges_by_line() {
    fox
    local setting
    for setting in 'lcs.prose.wordRegex=(' lcs.merge.favor=mine lcs.threads=many; do
        expect_status 1 git -c "$setting" merge side 2>../errors
        expect_has ../errors 'merging story.md by line'
        expect_file story.md '<<<<<<< HEAD\ngrey fox in the barn\n=======\nred fox in the yard\n>>>>>>> side\n'
        git merge --abort
    done
}

test_a_binary_file_keeps_our_side_as_in_git() {
    installed_with a.bin 'a\0\n1\n2\n' 'b\0\n1\n2\n' 'a\0\n1\n3\n'
    expect_status 1 git merge side 2>../errors
    expect_has ../errors 'cannot merge a.bin: the base is binary'
    expect_file a.bin 'b\0\n1\n2\n'
}

test_encodings_that_cannot_meet_leave_both_sides_whole() {
    installed_with a.txt 'a\n' '\xff\xfeb\0\n\0' 'caf\xe9\n'
    expect_status 1 git merge side 2>../errors
    expect_has ../errors 'their side is in an unknown encoding, and another version in UTF-16LE'
    expect_file a.txt '<<<<<<< HEAD\n\xff\xfeb\0\n\0\n=======\ncaf\xe9\n>>>>>>> side\n'
}

test_an_unreadable_base_leaves_a_whole_file_conflict() {
    write ours 'a\n'
    write theirs 'b\n'
    expect_status 1 git-lcs-driver merge absent ours theirs 9 a.txt old mine yours
    expect_file ours '<<<<<<<<< mine\na\n=========\nb\n>>>>>>>>> yours\n'
}

test_git_config_in_the_environment_hides_no_setting() {
    fox
    git config lcs.merge.confirm true
    write ../other '[lcs "merge"]\nfavor = theirs\nby = line\n'
    export GIT_CONFIG=$PWD/../other
    expect_status 1 git merge side
    expect_file story.md 'grey fox in the yard\n'
    git lcs doctor
}
