# Each allocation of a command that prints fails in turn: the output is right, or it says why not.
# shellcheck disable=SC2015 # a judge complains unless all its conditions hold

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

judge_output() {
    if [ "$status" -eq "$usual_status" ] && cmp -s ~/out ~/wanted; then
        return
    fi
    [ "$status" -eq "${error_status:-128}" ] && is_said 'git-lcs: *memory' ||
        misbehaved 'other output, and no clean refusal'
}

# right_or_refused <command>...
right_or_refused() {
    local usual_status=0 input=/dev/null
    [ ! -e ~/in ] || input=~/in
    "$@" <"$input" >~/wanted || usual_status=$?
    [ $usual_status -le 1 ] && [ -s ~/wanted ] || fail "nothing to compare with: $*"
    each_fault outer : "${judge:-judge_output}" "$@"
}

KEPT='\nenough-text-for-a-rename-to-be-found\n'

# HEAD merges `side`, which renamed the file; its conflicts were resolved by hand.
small_history() {
    new_repo
    write .gitattributes '*.py diff=python\n'
    write .mailmap 'Other <other@example.com> <author@example.com>\n'
    diverge old.py "$STORY_BASE$KEPT" "$STORY_OURS$KEPT" "$STORY_THEIRS$KEPT"
    git checkout -q side
    git mv old.py story.py
    git commit -q --amend -m theirs
    git checkout -q main
    expect_status 1 git merge side
    write story.py "$STORY_MERGED${KEPT}more\n"
    commit_all merge
}

test_diff_of_files_and_folders() {
    write a/story.md "$STORY_OURS"
    write b/story.md "$STORY_THEIRS"
    write a/wide '\xff\xfea\0\n\0'
    write b/wide '\xff\xfeb\0\n\0'
    write a/mac 'a\rb\r'
    write b/mac 'a\rc\r'
    right_or_refused git-lcs diff --no-index --color --color-moved --stat -p --binary a b
    right_or_refused git-lcs diff --no-index --word-diff-regex='\w+' a b
    right_or_refused git-lcs diff --no-index --side-by-side a b
    right_or_refused git-lcs diff --no-index --json a b
}

test_diff_of_the_work_tree() {
    small_history
    write story.py "$STORY_OURS"
    right_or_refused git-lcs diff HEAD^ -- '*.py'
}

test_show() {
    small_history
    git tag -a -m 'A tag' v1
    git notes add -m 'A note'
    right_or_refused git-lcs show --decorate v1 HEAD:story.py
}

test_log() {
    small_history
    git gc -q
    right_or_refused git-lcs log -p --graph --format='%h %aN %s%d'
}

test_review() {
    small_history
    right_or_refused git-lcs review
}

test_merge_tree() {
    small_history
    right_or_refused git-lcs merge-tree HEAD^ side
}

test_replay() {
    small_history
    right_or_refused git-lcs replay -p
}

test_common() {
    right_or_refused git-lcs common --strings --all AGCAT GAC
    right_or_refused git-lcs common --strings --table AGCAT GAC
    right_or_refused git-lcs common --strings --json AGCAT GAC GCA
    write a "$STORY_OURS"
    write b "$STORY_THEIRS"
    right_or_refused git-lcs common --by=word --weighted a b
}

# These two go on with the default settings, after a warning.
judge_output_or_warning() {
    if [ "$status" -eq 0 ] && is_said 'warning: *memory'; then
        cmp -s <(sed 's/\x1b\[[0-9;]*m//g' ~/out) ~/plain || misbehaved 'a wrong patch'
    else
        judge_output
    fi
}

test_highlight() {
    small_history
    git diff HEAD^ HEAD >~/in
    cp ~/in ~/plain
    judge=judge_output_or_warning right_or_refused git-lcs highlight
}

judge_columns_or_warning() {
    if [ "$status" -eq 0 ] && is_said 'git-lcs: warning'; then
        grep -q '^| .*━━ f.c ' ~/out || misbehaved 'no columns'
    else
        judge_output
    fi
}

test_highlight_in_a_style() {
    write ~/in '| --- a/f.c\n| +++ b/f.c\n| @@ -5 +5 @@\n| -int a = 1; // one\n| +int a = 2; // one\n'
    judge=judge_columns_or_warning right_or_refused git-lcs highlight -y --syntax
}

test_the_diff_driver() {
    new_repo
    write a "$STORY_OURS"
    write b "$STORY_THEIRS"
    set -- git-lcs-driver diff -- a.md a "$(git hash-object a)" 100644 b "$(git hash-object b)" 100644
    "$@" >~/plain
    git config color.diff always
    error_status=2 judge=judge_output_or_warning right_or_refused "$@"
}
