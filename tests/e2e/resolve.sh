# git lcs resolve, after real conflicts with no driver installed.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

# conflict [<path>]: stop a merge at a file that merges by word.
conflict() {
    diverge "${1:-file}" "$BASE" "$OURS" "$THEIRS"
    expect_status 1 git merge side
}

# expect_resolved [<the work tree's bytes>]
expect_resolved() {
    git lcs resolve
    expect_file file "${1:-$MERGED}"
    git cat-file blob :file >../staged
    expect_file ../staged "$MERGED"
    git diff-files --quiet
}

expect_left_alone() {
    cp file ../before
    git ls-files --stage >../stages
    expect_status 1 git lcs resolve 2>../err
    expect_has ../err 'file: left alone'
    expect_same file ../before
    git ls-files --stage | expect_same - ../stages
}

again() {
    git reset -q --hard
    expect_status 1 git "$@"
}

test_a_clean_result_is_staged_and_can_be_undone() {
    new_repo
    conflict
    expect_resolved
    git lcs resolve
    git checkout -m file
    expect_has file '<<<<<<<'
}

test_every_operation_and_style() {
    new_repo
    conflict
    for style in merge diff3 zdiff3; do
        again -c merge.conflictStyle=$style merge side
        expect_resolved
        again merge side
        git checkout -q --conflict=$style file
        expect_resolved
        again -c merge.conflictStyle=$style merge -s recursive side
        expect_resolved
    done
    again cherry-pick side
    expect_resolved
    for backend in --merge --apply; do
        again rebase $backend side
        expect_resolved
        git rebase --abort
    done
}

test_after_stash_pop() {
    new_repo --object-format=sha256
    write file "$BASE"
    commit_all
    write file "$THEIRS"
    git stash -q
    write file "$OURS"
    commit_all
    expect_status 1 git stash pop
    expect_resolved
}

test_no_edit_is_ever_overwritten() {
    new_repo
    diverge file "$BASE$GAP" "$OURS$GAP" "$THEIRS$GAP"
    local edit
    for edit in 's/gamma/GAMMA/' 's/SIX/SEVEN/' '/^[<=>]/d' 's/HEAD/HEAD, keep!/' 's/$/\r/' \
        's/^=======/& /' '/epsilon/a more' 's/^one.*six$/note/'; do
        again -c merge.conflictStyle=diff3 merge side
        sed -i "$edit" file
        expect_left_alone
    done
    git checkout -q --ours file
    expect_left_alone
    again merge -s recursive side
    sed -i s/gamma/GAMMA/ file
    expect_left_alone
}

test_a_resolution_from_rerere_stays() {
    new_repo
    git config rerere.enabled true
    conflict
    expect_resolved
    again merge side
    write file 'by hand\n'
    git rerere
    again merge side
    expect_file file 'by hand\n'
    expect_left_alone
}

test_fewer_conflicts_keep_their_labels_style_and_size() {
    new_repo
    write .gitattributes 'file conflict-marker-size=9\n'
    diverge_in_two_places file
    expect_status 1 git -c merge.conflictStyle=diff3 merge side
    local markers
    markers=$(tail -n 7 file)
    for verdict in updated unchanged; do
        expect_status 1 git lcs resolve 2>../err
        expect_has ../err "file: $verdict: 1 conflict left"
        expect_file file "$MERGED$FAR$markers\n"
    done
    expect_equal "$(git ls-files --unmerged | wc -l)" 3
}

test_line_ends_are_converted() {
    new_repo
    git config core.autocrlf true
    conflict
    expect_resolved "${MERGED%\\n}\r\n"
    git checkout -m file
    expect_resolved "${MERGED%\\n}\r\n"
    git checkout -m file
    sed -i 's/\r//' file
    expect_left_alone
}

test_filters_run_and_hide_no_edit() {
    new_repo
    git config filter.note.smudge "sed '1i # note'"
    git config filter.note.clean "sed '/^#/d'"
    write .gitattributes 'file filter=note\n'
    conflict
    expect_resolved "# note\n$MERGED"
    git checkout -m file
    expect_resolved "# note\n$MERGED"
    git checkout -m file
    echo '# mine' >>file
    expect_left_alone
}

test_confirm_writes_but_does_not_stage() {
    new_repo
    conflict
    expect_status 1 git -c lcs.merge.confirm lcs resolve
    expect_file file "$MERGED"
    expect_equal "$(git status --porcelain)" 'UU file'
    expect_resolved
}

test_modes_are_kept() {
    new_repo
    sides "write file '$BASE'" "write file '$OURS'" "write file '$THEIRS'; chmod +x file"
    expect_status 1 git merge side
    chmod 750 file
    expect_resolved
    expect_equal "$(stat -c %a file) $(git ls-files --stage file | cut -c1-6)" '750 100755'
}

test_symlinks_are_never_followed() {
    new_repo
    conflict dir/file
    cp dir/file ../before
    mv dir ../outside
    ln -s ../outside dir
    expect_status 1 git lcs resolve
    rm dir
    mkdir dir
    ln -s ../../outside/file dir/file
    expect_status 1 git lcs resolve
    [ -L dir/file ]
    expect_same ../outside/file ../before
    rm dir/file
    expect_status 1 git lcs resolve
    [ ! -e dir/file ]
}

test_attributes_are_respected() {
    new_repo
    git config merge.mine.driver false
    conflict
    for attribute in binary -merge merge merge=union merge=mine; do
        write .git/info/attributes "file $attribute\n"
        expect_left_alone
    done
    write .git/info/attributes 'file merge=lcs\n'
    expect_resolved
}

test_other_conflicts_get_a_word() {
    new_repo
    sides "lines a >gone; write bin '\0'; ln -s a link" \
        "rm gone; write bin '\0a'; ln -sf b link; touch mode" \
        "sed -i 1d gone; write bin '\0b'; ln -sf c link; touch mode; chmod +x mode"
    expect_status 1 git merge side
    git status --porcelain >../before
    expect_status 1 git lcs resolve 2>../err
    expect_equal "$(grep -c 'left alone' ../err)" 4
    git status --porcelain | expect_same - ../before
}

test_a_file_that_followed_a_folder_is_not_staged() {
    new_repo
    sides "mkdir d; lines a >d/a; { printf '$BASE'; lines f; } >file" \
        'mv d e; sed -i 1s/one/ONE/ file' 'sed -i 1s/six/SIX/ file; mv file d'
    expect_status 1 git merge side
    expect_status 1 git lcs resolve 2>../err
    expect_has ../err 'its path may be in conflict too'
    expect_equal "$(git ls-files --unmerged e/file | wc -l)" 3
}

test_a_renamed_file() {
    new_repo
    sides "{ printf '$BASE'; lines a; } >old" 'sed -i 1s/one/ONE/ old' \
        'sed -i 1s/six/SIX/ old; mv old new'
    expect_status 1 git merge side
    git lcs resolve
    expect_file new "$MERGED$(lines a)\n"
}

test_utf16_is_merged_when_named() {
    new_repo
    sides "printf '$BASE' | iconv -t UTF-16 >file" "printf '$OURS' | iconv -t UTF-16 >file" \
        "printf '$THEIRS' | iconv -t UTF-16 >file"
    expect_status 1 git merge side
    expect_left_alone
    git lcs resolve file
    iconv -f UTF-16 file >../decoded
    expect_file ../decoded "$MERGED"
}

test_a_locked_index_changes_nothing() {
    new_repo
    conflict
    cp file ../before
    touch .git/index.lock
    expect_status 128 git lcs resolve 2>../err
    expect_has ../err index.lock
    expect_same file ../before
    rm .git/index.lock
    expect_resolved
}

test_a_lock_taken_midway_loses_nothing() {
    new_repo
    conflict
    write .git/info/attributes 'file filter=lock\n'
    expect_status 128 git -c filter.lock.smudge='touch .git/index.lock; cat' lcs resolve 2>../err
    expect_has ../err "the file is merged, so 'git add' it"
    rm .git/index.lock
    expect_resolved
}

test_paths_from_a_subfolder() {
    new_repo
    local odd=$'-a "b\n\xff*'
    sides "write sub/\"\$odd\" '$BASE'; write top '$BASE'" \
        "write sub/\"\$odd\" '$OURS'; write top '$OURS'" \
        "write sub/\"\$odd\" '$THEIRS'; write top '$THEIRS'"
    expect_status 1 git merge side
    cd sub || exit
    expect_status 128 git lcs resolve nowhere
    git lcs resolve -- "$odd"
    expect_file "./$odd" "$MERGED"
    expect_has ../top '<<<<<<<'
    GIT_DIR=../.git GIT_WORK_TREE=.. git lcs resolve 2>"$HOME/err"
    expect_has "$HOME/err" '../top: resolved'
    expect_file ../top "$MERGED"
}

test_the_command_line_can_say_what_a_word_is() {
    new_repo
    conflict
    local whole_lines='--word-diff-regex=.+'
    git lcs review "$whole_lines" >../out
    expect_has ../out '1 conflict.'
    expect_status 1 git lcs merge-tree "$whole_lines" main side
    expect_status 1 git lcs resolve "$whole_lines"
    expect_status 129 git lcs resolve '--word-diff-regex=('
    expect_status 129 git lcs resolve --diff-algorithm=magic
    git lcs resolve --diff-algorithm=myers --minimal
    expect_file file "$MERGED"
}
