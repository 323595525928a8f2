# git lcs resolve -i, through a pipe and a terminal.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

# stop <base> <ours> <theirs>
stop() {
    diverge file "$@"
    expect_status 1 git merge side
    cp file ../marked
}

two_conflicts() {
    new_repo
    stop "$BASE$FAR$BASE" "$OURS$FAR$OURS" "$RIVAL$FAR$RIVAL"
}

# answer <exit status> <keys>...
answer() {
    printf '%s\n' "${@:2}" >../keys
    expect_status "$1" git lcs resolve -i <../keys >../out
}

# type_in <keys>...
type_in() {
    python3 "$SOURCE/tests/support/terminal.py" "$@" -- git-lcs resolve -i >../out
}

expect_staged() {
    expect_file file "$1"
    expect_equal "$(git ls-files --unmerged)" ''
    git diff-files --quiet
}

expect_unmerged() {
    expect_equal "$(git diff --name-only --diff-filter=U)" "$1"
}

# offer <label>: its key, for the first conflict.
offer() {
    git lcs resolve -i >../offers || true
    sed -n "s/^ *\([1-9]\)  $1\( (.*\)\?$/\1/p" ../offers
}

test_a_merge_is_finished_in_every_style() {
    two_conflicts
    for style in merge diff3 zdiff3; do
        git merge --abort
        expect_status 1 git -c merge.conflictStyle=$style merge side
        answer 0 "$(offer theirs)" o
        expect_staged "$RIVAL$FAR$OURS"
        expect_has ../out 'file:1: conflict 1 of 2'
        expect_has ../out 'file:52: conflict 2 of 2'
        expect_has ../out 'ours | [-one-]{+ONE+} two'
        expect_has ../out 'theirs | [-one-]{+UNO+} two'
        expect_has ../out 'why | both sides changed the same text'
        expect_has ../out '| {*UNO*} two three'
        expect_equal "$(tail -n 1 ../out)" 'No conflict is left. To go on, run: git merge --continue'
    done
    git merge --continue
}

test_what_would_have_merged_is_the_first_offer() {
    new_repo
    stop "$BASE" "$OURS" "$THEIRS"
    answer 0 1
    expect_staged "$MERGED"
}

test_lines_that_git_moved_out_of_the_markers_are_offered_twice() {
    new_repo
    stop 'start();\n' 'start();\nif (a) {\n    one();\n}\n' 'start();\nif (b) {\n    two();\n}\n'
    answer 0 "$(offer 'both, ours first')"
    expect_staged 'start();\nif (a) {\n    one();\n}\nif (b) {\n    two();\n}\n'
}

test_no_answer_changes_nothing() {
    two_conflicts
    expect_status 1 git lcs resolve -i
    for keys in q 's s' d '9 0 12 x ? v u q' 't u'; do
        # shellcheck disable=SC2086 # a key for each word
        answer 1 $keys
        expect_same file ../marked
        expect_unmerged file
    done
    answer 1 '?'
    expect_has ../out 'u - undo'
    expect_has ../out '1 file is still in conflict'
}

test_an_answer_is_kept_and_the_rest_stays_as_it_was() {
    two_conflicts
    answer 1 s t
    { head -n 55 ../marked && printf '%b' "$RIVAL"; } | expect_same file -
    expect_unmerged file
}

test_the_users_edits_are_kept() {
    two_conflicts
    sed -i 's/^far 1$/mine/; s/^far 20$/also mine/; 2s/six/6/' file
    answer 0 o t
    expect_has file 'ONE two three four five 6'
    expect_equal "$(grep -c mine file)" 2
}

test_undo_goes_back_into_a_staged_file() {
    new_repo
    sides "write a '$BASE'; write file '$BASE'" "write a '$OURS'; write file '$OURS'" \
        "write a '$RIVAL'; write file '$RIVAL'"
    expect_status 1 git merge side
    git ls-files --stage >../stages
    cp a ../marked
    answer 1 t u
    expect_same a ../marked
    git ls-files --stage | expect_same - ../stages
    echo t | git lcs resolve -i file >../out
    expect_has ../out '1 file is still in conflict'
    expect_unmerged a
}

test_the_editor_gets_one_conflict() {
    two_conflicts
    # shellcheck disable=SC2016 # for the editor's shell
    GIT_EDITOR='f() { cp "$1" ../seen; printf edited >"$1"; }; f' answer 0 e o
    head -n 5 ../marked | expect_same ../seen -
    expect_staged "edited\n$FAR$OURS"
}

test_an_edit_that_fails_or_leaves_markers_stages_nothing() {
    two_conflicts
    GIT_EDITOR=false answer 1 e
    expect_has ../out 'the editor failed'
    GIT_EDITOR=true answer 1 e
    expect_same file ../marked
    GIT_EDITOR='sed -i 1d' answer 1 e o
    expect_has ../out 'markers that make no whole conflict'
    expect_unmerged file
}

test_an_edit_is_saved_if_the_file_changed_meanwhile() {
    two_conflicts
    # shellcheck disable=SC2016 # for the editor's shell
    TMPDIR=$HOME GIT_EDITOR='f() { echo more >>file; echo edited >"$1"; }; f' answer 1 e
    { cat ../marked && echo more; } | expect_same file -
    expect_file "$(sed -n 's/^Your edit is kept in //p' ../out)/file" 'edited\n'
}

test_delete_against_edit() {
    new_repo
    sides "write file '$BASE'; chmod +x file; write z '$BASE'" "rm file; write z '$OURS'" \
        "write file '$THEIRS'; write z '$RIVAL'"
    expect_status 1 git merge side
    answer 1 1 u
    expect_has ../out '1  ours: delete the file'
    expect_has ../out '{+SIX+}'
    expect_file file "$THEIRS"
    test -x file
    echo mine >>file
    answer 1 1
    test ! -e file
    expect_unmerged z
    git show "$(sed -n 's/.*git show //p' ../out)" >../saved
    expect_file ../saved "${THEIRS}mine\n"
}

test_a_binary_file() {
    new_repo
    stop 'base\0' 'ours\0' 'theirs\0'
    answer 0 2
    expect_has ../out 'it is binary'
    expect_staged 'theirs\0'
}

test_a_file_that_was_resolved_by_hand_is_staged_on_request() {
    two_conflicts
    echo mine >file
    answer 0 1
    expect_staged 'mine\n'
}

test_line_ends_marker_sizes_and_a_missing_final_newline() {
    new_repo
    echo 'file text eol=crlf conflict-marker-size=12' >.gitattributes
    stop 'top\nvalue a' 'top\nvalue b' 'top\nvalue c'
    answer 0 t
    expect_staged 'top\r\nvalue c'
}

test_utf16_with_the_drivers_markers() {
    new_repo
    git lcs install
    sides 'echo a | iconv -t UTF-16 >file' 'echo b | iconv -t UTF-16 >file' \
        'echo c | iconv -t UTF-16 >file'
    expect_status 1 git merge side
    answer 0 t
    expect_has ../out '[-a-]{+c+}'
    git show side:file | expect_same file -
}

test_content_that_looks_like_markers() {
    new_repo
    local example='<<<<<<< HEAD\na\n=======\nb\n>>>>>>> side\n'
    stop "$example$FAR" "$example${FAR}Heading\n=======\nours\n" "$example${FAR}theirs\n"
    answer 0 o
    expect_has ../out 'conflict 1 of 1'
    expect_staged "$example${FAR}Heading\n=======\nours\n"
}

test_a_rebase_says_whose_side_is_whose() {
    new_repo
    diverge sub/file "$BASE" "$OURS" "$RIVAL"
    expect_status 1 git rebase main side
    (cd sub && echo t | git lcs resolve -i) >../out
    expect_has ../out 'ours is the branch that you are rebasing onto'
    expect_has ../out "theirs is your commit $(git rev-parse --short REBASE_HEAD) theirs"
    expect_equal "$(tail -n 1 ../out)" 'No conflict is left. To go on, run: git rebase --continue'
    git rebase --continue
    expect_file sub/file "$RIVAL"
}

test_a_terminal_gets_80_columns_and_no_control_bytes() {
    new_repo
    git config color.ui never
    local long
    long=$(seq -s ' ' 100 140)
    stop "a $long\n" "b\\033[2J $long\n" "c $long\n"
    type_in 'v\n' 't\n'
    expect_has ../out 'status 0'
    expect_has ../out '^['
    expect_lacks ../out $'\033'
    expect_equal "$(awk 'length > 80' ../out)" ''
    expect_staged "c $long\n"
}

test_single_keys_and_ctrl_c() {
    two_conflicts
    git config interactive.singleKey true
    type_in '\x1b[1;5A' t '\x03'
    expect_has ../out 'status -2, echo on'
    { printf '%b' "$RIVAL" && tail -n +6 ../marked; } | expect_same file -
    type_in '\x04'
    expect_has ../out 'status 1, echo on'
    type_in o
    expect_staged "$RIVAL$FAR$OURS"
}

# expect_kill_lost_nothing <answers given>
expect_kill_lost_nothing() {
    expect_has ../out 'status -9'
    expect_unmerged file
    expect_equal "$(grep -c '^<<<<<<<' file)" $((2 - $1))
    expect_equal "$(git status --porcelain)" 'UU file'
}

test_a_kill_keeps_the_answers_and_the_open_conflicts() {
    two_conflicts
    type_in KILL
    expect_kill_lost_nothing 0
    expect_same file ../marked
    type_in 't\n' KILL
    expect_kill_lost_nothing 1
    expect_equal "$(sed -n '/^<<<<<<</,$p' file)" "$(awk '/^<<<<<<</ { n++ } n == 2' ../marked)"
    # shellcheck disable=SC2016 # The editor's shell expands it, to our own process.
    GIT_EDITOR='kill -KILL $PPID; :' type_in 'e\n'
    expect_kill_lost_nothing 1
    answer 0 o
    expect_staged "$RIVAL$FAR$OURS"
}

test_a_terminal_is_spared_shared_indentation_and_mere_spacing() {
    new_repo
    stop '        send(a,\n             b)\n' '        send(\n            x,\n            b)\n' \
        '        send(a,  b)\n'
    git config color.ui never
    type_in 'v\n' 'q\n'
    expect_has ../out '    ours | send('
    expect_has ../out '         |     [-a-]{+x+},'
    expect_has ../out '  theirs | send(a,  b)'
    expect_has ../out '(only the spacing changed'
    expect_has ../out '    ours |         send('
    expect_has ../out '[- -]b)'
}

test_a_file_that_changed_while_the_question_stood_is_asked_about_again() {
    two_conflicts
    type_in '!sed -i "1i mine" file' 't\n' 'o\n' 'o\n'
    expect_has ../out 'changed since it was read'
    expect_staged "mine\n$OURS$FAR$OURS"
}

test_mergetool_runs_the_same_and_keeps_answers_after_a_quit() {
    new_repo
    git lcs install
    expect_status 1 git config merge.tool
    diverge 'sub/a [b]' "$BASE$FAR$BASE" "$OURS$FAR$OURS" "$RIVAL$FAR$RIVAL"
    expect_status 1 git merge side
    cd sub || exit
    printf 't\nq\n' | expect_status 1 git mergetool --tool=lcs
    expect_equal "$(head -n 1 'a [b]')" 'UNO two three four five six'
    expect_unmerged 'sub/a [b]'
    echo o | git mergetool --tool=lcs
    expect_file 'a [b]' "$RIVAL$FAR$OURS"
    expect_unmerged ''
    git lcs uninstall
    expect_lacks ../.git/config mergetool
}
