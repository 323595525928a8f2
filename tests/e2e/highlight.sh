# git lcs highlight, as a filter for Git's own output.

strip_colors() {
    LC_ALL=C sed 's/\x1b\[[0-9;]*m//g'
}

# Emphasis as brackets, and no other colour.
brackets() {
    LC_ALL=C sed -E 's/\x1b\[7m([^\x1b]*)/[\1]/g' | strip_colors
}

two_commits() {
    new_repo
    write file 'keep\nint total = count + 1;\n-- a comment here\nlast line'
    commit_all
    write file 'keep\nlong total = count + 2;\n++ a comment here\nlast lines'
    commit_all
}

test_marks_words_in_coloured_and_plain_input() {
    local when
    two_commits
    for when in always never; do
        git show --color=$when | git lcs highlight | brackets | tail -n 8 >../out
        expect_file ../out '-[int] total = count + [1];\n-[--] a comment here\n-last [line]
\\ No newline at end of file\n+[long] total = count + [2];\n+[++] a comment here\n+last [lines]
\\ No newline at end of file\n'
    done
}

test_the_colour_of_the_line_resumes_after_a_mark() {
    printf '@@ -1 +1 @@\n\e[31m-one two three\e[m\n\e[32m+\e[m\e[32mone 2 three\e[m\n' |
        git lcs highlight | tail -n 1 >out
    expect_file out '\e[32m+\e[m\e[32mone \e[7m2\e[m\e[32m three\e[m\n'
}

test_only_colours_change() {
    two_commits
    write other 'caf\xe9 \0 x\r\n\e[2J y\n'
    commit_all '- not a diff
+ not a diff either'
    write other 'caf\xe9 \0 z\r\n\e[2J w\n'
    commit_all
    git log -p -a --stat --graph --color=always >../in
    git lcs highlight <../in >../out
    expect_same <(strip_colors <../out) <(strip_colors <../in)
    brackets <../out >../marked
    expect_has ../marked '+[long] total'
    expect_has ../marked '- not a diff'
}

test_other_text_passes_untouched() {
    write in '- one two\n+ one three\n@@ -x +y @@\n@@@ -1 -1 +1 @@@\n- a b\n +a c\n@@ -1,5 +1,5 @@\n-cut'
    git lcs highlight <in >out
    expect_same out in
}

test_output_does_not_wait_for_the_end_of_input() {
    local line
    coproc git lcs highlight
    printf '@@ -1 +1 @@\n-one two\n+one three\n' >&"${COPROC[1]}"
    for _ in 1 2 3; do
        read -r -t 30 line <&"${COPROC[0]}"
    done
    expect_equal "$(brackets <<<"$line")" '+one [three]'
}

test_git_add_accepts_it_as_a_filter() {
    two_commits
    git reset -q HEAD~
    git config interactive.diffFilter 'git lcs highlight'
    # Git uses the filter only when it takes its output for a terminal.
    echo y | GIT_PAGER_IN_USE=true TERM=xterm git add -p | brackets >../out
    expect_has ../out '+[long] total'
    git diff --quiet
}

test_the_word_pattern_comes_from_the_option_or_the_profile() {
    write in '+++ b/a.md\n@@ -1 +1 @@\n-a colour\n+a color\n'
    git lcs highlight --word-diff-regex=. <in | brackets >out
    expect_has out '-a colo[u]r'
    git -c lcs.prose.wordRegex=. lcs highlight <in | brackets >out
    expect_has out '-a colo[u]r'
    expect_status 129 git lcs highlight --word-diff-regex='(' <in
}

test_a_bad_setting_does_not_stop_it() {
    write in '@@ -1 +1 @@\n-one two\n+one three\n'
    git -c diff.wordRegex='(' lcs highlight <in 2>err | brackets >out
    expect_has out '+one [three]'
    expect_has err diff.wordregex
}

# Syntax colours as <k:keyword>, <s:string>, <c:comment> and <n:number>; emphasis as brackets.
tints() {
    LC_ALL=C sed -E 's/\x1b\[38;5;32m([^\x1b]*)/<k:\1>/g; s/\x1b\[38;5;136m([^\x1b]*)/<s:\1>/g
        s/\x1b\[38;5;(244|131|65)m([^\x1b]*)/<c:\2>/g; s/\x1b\[38;5;134m([^\x1b]*)/<n:\1>/g' |
        brackets
}

many_kinds_of_change() {
    new_repo
    seq 30 >renamed
    write 'sp ace.c' 'int a;\r\nint b;\r\n'
    write $'quo"ted\té.py' '日本語 one\ncaf\xe9\nend'
    write gone 'old\n'
    write mode 'same\n'
    write retyped 'file\n'
    commit_all
    git mv renamed moved
    write 'sp ace.c' 'int a;\r\nlong b;\r\n'
    write $'quo"ted\té.py' '日本語 two\ncaf\xe9\nend\n'
    rm gone retyped
    write added 'new\n'
    write empty ''
    chmod +x mode
    ln -s mode retyped
    commit_all
}

test_each_style_is_that_of_our_own_diff() {
    local options when
    many_kinds_of_change
    for options in --side-by-side '-y --no-line-numbers' --line-numbers '--style=word-diff --line-numbers'; do
        # shellcheck disable=SC2086
        git lcs diff --width=70 $options HEAD~ | grep -av '^$' >../ours
        for when in always never; do
            # shellcheck disable=SC2086
            git diff --color=$when HEAD~ | git lcs highlight --width=70 --syntax $options |
                strip_colors | grep -av '^$' >../out
            expect_same ../out ../ours
        done
    done
}

test_titles_come_from_any_header() {
    local setting
    new_repo
    write a/file 'one\n'
    write binary '\0a'
    commit_all
    write a/file 'two\n'
    write binary '\0b'
    for setting in diff.noprefix diff.mnemonicPrefix; do
        git -c $setting diff | git lcs highlight -y --no-color >../out
        expect_has ../out '━━ a/file ━━'
        expect_has ../out '━━ binary ━━'
        expect_has ../out 'Binary files '
    done
    write before.c 'int a;\n'
    write after.c 'int b;\n'
    { diff -u before.c after.c || true; } | git lcs highlight -y --syntax --width=40 | tints >../out
    expect_file ../out '━━ before.c => after.c ━━━━━━━━━━━━━━━━━
  1 - <k:int> [a];       │   1 + <k:int> [b];\n'
}

test_the_graph_stays_at_the_left() {
    two_commits
    git log -1 --graph -p --format=%s --color | git lcs highlight -y --width=60 | strip_colors >../out
    expect_has ../out '|   1   keep                  │   1   keep'
    expect_equal "$(grep -cv '^[|*] ' ../out)" 0
    expect_equal "$(wc -L <../out)" 60
}

test_other_commands_that_print_patches() {
    two_commits
    git log -1 -L2,2:file | git lcs highlight --line-numbers --no-color >../out
    expect_has ../out '        2 │+long total'
    git format-patch -1 --stdout >../in
    git lcs highlight -y --no-color <../in >../out
    expect_has ../out '│   2 + long total'
    expect_same <(sed '/^━━/,$d' ../out) <(sed '/^diff/,$d' ../in)
    expect_same <(tail -n 3 ../out) <(tail -n 3 ../in)
}

test_a_range_diff_gets_emphasis() {
    two_commits
    git checkout -q -b other
    sed -i 's/count + 2/count + 3/' file
    git commit -q -a --amend --no-edit
    git range-diff --color --creation-factor=99 main...other >../in
    git lcs highlight -y --syntax <../in >../out
    expect_same <(strip_colors <../out) <(strip_colors <../in)
    brackets <../out >../marked
    expect_has ../marked '+long total = count + [3];'
}

test_a_combined_diff_gets_numbers_and_syntax() {
    new_repo
    diverge a.c 'int a;\nf(1);\n' 'int a;\nf(2);\n' '// top\nint a;\nf(3);\n'
    expect_status 1 git merge -q side
    write a.c '// top\nint a;\nf(4);\n'
    commit_all
    git lcs show --format= --line-numbers --syntax --color | tints >../ours
    expect_has ../ours '   1    2 │  <k:int> a;'
    expect_has ../ours '        3 │++f(<n:4>);'
    git show --format= --color | git lcs highlight -y --line-numbers --syntax >../out
    expect_same <(tints <../out | grep -v -e - | grep -v '^$') <(grep -v -e - ../ours | grep -v '^$')
    expect_has <(strip_colors <../out) '   2      │- f(2);'
    expect_has ../ours '   2      │- f(2);'
}

test_what_only_resembles_a_patch_keeps_its_form() {
    local form
    new_repo
    write list '- one\n  two\n- three\n'
    write short 'a b\nc\n'
    commit_all
    write list '- one\n  2\n- three\n'
    write short 'a d\nc\n'
    commit_all $'quotes a patch\n\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b'
    for form in --word-diff --color-words --word-diff=porcelain --stat; do
        git show $form >../in
        git lcs highlight -y --line-numbers --no-color <../in >../out
        expect_same ../out ../in
    done
    write ../in '--- a rule\nindex of things\n\0\e]8;;x\a\r\n+++ and\n@@ -1,2 +1,2 @@\n-cut\n+short'
    git lcs highlight -y --no-color <../in >../out
    expect_same ../out ../in
}

test_a_files_own_colour_codes_are_shown_in_columns() {
    printf '@@ -1 +1 @@\n-a \e[31m b\n+a \e[32m b\n' | git lcs highlight -y --no-color >out
    expect_has out 'a ^[[32m b'
}

test_moved_lines_keep_their_colours() {
    new_repo
    write a.c 'int a_rather_long_name_that_moves;\n1\n2\n'
    commit_all
    write a.c '1\n2\nint a_rather_long_name_that_moves;\n'
    git diff --color --color-moved | git lcs highlight -y --syntax --width=100 >../out
    expect_has ../out $'\e[1;36mint a_rather'
    expect_has ../out $'\e[1;35mint a_rather'
}

test_white_space_is_an_error_where_git_says_so() {
    new_repo
    write .gitattributes 'allowed -whitespace\n'
    write allowed 'a\n'
    write checked 'a\n'
    commit_all
    write allowed 'a\nb \n'
    write checked 'a\nb \n\n'
    git diff --color allowed | git lcs highlight --line-numbers >../out
    expect_lacks ../out $'\e[41m'
    git diff --color checked | git lcs highlight --line-numbers >../out
    expect_has ../out $'b\e[m\e[41m \e[m'
    expect_has ../out $'\e[41m+'
}

test_a_hunk_within_a_string_does_not_spoil_the_next() {
    new_repo
    write a.py 'a = """\n1\nif 2\nold\n3\n"""\n\n\n\n\n\nif a: b("x", 10)  # old\n'
    commit_all
    sed -i s/old/new/ a.py
    git diff -U1 | git lcs highlight --syntax | tints >../out
    expect_has ../out '+<k:if> a: b(<s:"x">, <n:10>)  <c:# >[new]'
    git lcs diff -U1 --syntax --color | tints >../whole
    expect_has ../whole ' <s:if 2>'
    expect_equal "$(tail -n 2 ../whole)" "$(tail -n 2 ../out)"
    git -c color.diff.syntaxKeyword=bold lcs diff --syntax --color >../out
    expect_has ../out $'\e[1mif'
}

test_colour_can_be_asked_for_and_refused() {
    two_commits
    git diff HEAD~ >../in
    git lcs highlight --color --no-emphasis <../in >../out
    expect_same <(grep -v No.newline ../out) <(git diff --color HEAD~ | grep -v No.newline)
    git lcs highlight --syntax --no-color <../in >../out
    expect_same ../out ../in
    git lcs highlight --color=auto <../in >../out
    expect_same ../out ../in
    git -c color.ui=never lcs highlight --syntax <../in >../out
    expect_same ../out ../in
    expect_status 129 git lcs highlight --color=purple <../in
    expect_status 129 git lcs highlight --style=json <../in
}

test_the_settings_do_not_reshape_a_pipe() {
    two_commits
    git config lcs.diff.style side-by-side
    git config lcs.diff.pipeStyle side-by-side
    git config lcs.diff.lineNumbers true
    git diff HEAD~ >../in
    git lcs highlight <../in | strip_colors >../out
    expect_same ../out ../in
    git lcs diff --style=patch HEAD~ | expect_same - ../in
}

test_columns_do_not_wait_for_the_end_of_a_hunk() {
    local line
    coproc git lcs highlight -y --no-color
    printf '@@ -1,9 +1,9 @@\n-one\n+two\n same\n' >&"${COPROC[1]}"
    for _ in 1 2 3; do
        read -r -t 30 line <&"${COPROC[0]}"
    done
    expect_has <(echo "$line") '│   2   same'
}

test_a_huge_hunk_goes_out_in_parts() {
    { echo '@@ -1,90000 +1,90000 @@' && seq -f -%g 90000 && seq -f +%g 90000; } >in
    git lcs highlight --line-numbers --no-color <in >out
    expect_same <(sed 's/.*│//' out) in
    expect_equal "$(tail -n 1 out)" '      90000 │+90000'
}

test_a_huge_line_passes() {
    { printf '@@ -1 +1 @@\n-' && head -c 17000000 /dev/zero && printf '\n+a\n'; } >in
    git lcs highlight -y <in >out
    cmp out in
}
