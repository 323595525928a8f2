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
