# The styles and options of `git lcs diff`: against Git where it has them, else against fixtures.

# expect_as_git <diff option>...
expect_as_git() {
    git lcs diff --no-emphasis "$@" >../ours
    git diff "$@" >../theirs
    [ -s ../theirs ] || fail "Git prints nothing for: $*"
    cmp -s ../ours ../theirs || echo "with $*:" >&2
    expect_same ../ours ../theirs
}

# compare <option>...: the files `before` and `after`, which differ.
compare() {
    expect_status 1 git lcs diff --no-index "$@" before after
}

# No line occurs twice, so each shortest diff is unique.
stage_changes() {
    local long=a/folder/with/a/rather/long/name/that/goes/on/and/on/for/a/while
    new_repo
    seq -f 'line %g of the list, with words to spare' 60 >list
    write spaces 'int a;\n\tint  b;\nint c; \nint d;\r\nint e;\nint f;\nint g;\nint h;\nint i;\n'
    write only-spaces 'a b\n'
    write $long/file.txt 'one\n'
    write 'café menu' 'tea'
    write binary 'a\0b'
    write gone 'this line goes to another file\nand so does this, which follows it\n'
    mkdir -p src/old && seq 100 130 >src/old/name.c
    commit_all
    sed -i -e '3s/list/table/' -e '11d' -e '20s/$/\n/' -e '30,31d' -e '45s/with/and more/' list
    printf '%s\n' 'line 31 of the list, with words to spare' \
        'line 30 of the list, with words to spare' >>list
    cat gone >>list
    write spaces 'int a; \n \tint b;\nint c;\nint d;\nint e;\nint f;\nintg;\nint h;\nint j;\n\n'
    write only-spaces 'a  b\n'
    seq 300 >$long/file.txt
    write 'café menu' 'tea time'
    write binary 'a\0cd'
    git mv src/old src/new
    chmod +x src/new/name.c
    rm gone
    git add -A
}

test_patches_are_gits() {
    local options
    stage_changes
    for options in -U0 -U1 -U9 '-U1 --inter-hunk-context=6' -w -b --ignore-space-at-eol \
        --ignore-cr-at-eol '--ignore-blank-lines -U2' -a --full-index --no-prefix \
        '--src-prefix=old/ --dst-prefix=new/' --minimal --color '--color -U0'; do
        # shellcheck disable=SC2086 # Some entries are several options.
        expect_as_git --cached $options
    done
}

test_stats_and_lists_are_gits() {
    local options
    stage_changes
    for options in --stat '--stat --color' --stat=40 --stat=200,20 --stat=80,0,2 '--stat -w' \
        --stat-graph-width=10 --numstat '--numstat -z' --shortstat --summary --name-only \
        '--name-only -z' --name-status '--name-status -z' --raw '--raw -z' '--raw -p' \
        '--stat --summary -p' '--numstat --stat -p -z' '--stat --name-only'; do
        # shellcheck disable=SC2086
        expect_as_git --cached $options
    done
    COLUMNS=120 expect_as_git --cached --stat
}

test_word_diffs_are_gits() {
    local mode
    stage_changes
    for mode in plain color porcelain; do
        expect_as_git --cached --word-diff=$mode --word-diff-regex='[^[:space:]]+'
        expect_as_git --cached --word-diff=$mode --color --word-diff-regex='[a-z]+|[0-9]+'
    done
    expect_as_git --cached --color-words='[a-z]+'
}

test_moved_lines_are_gits() {
    local mode
    stage_changes
    for mode in plain blocks zebra dimmed-zebra; do
        expect_as_git --cached --color --color-moved=$mode
    done
    git config diff.colorMoved true
    expect_as_git --cached --color --color-moved-ws=ignore-all-space
    expect_has ../ours $'\e[1;36mthis line goes to another file'
}

test_gits_settings_hold() {
    stage_changes
    git config color.ui always
    git config color.diff.old 'bold #ff8000'
    git config color.diff.context dim
    git config color.diff.func 'ul 208'
    git config core.whitespace cr-at-eol,tab-in-indent
    git config core.quotePath false
    git config diff.context 2
    git config diff.interHunkContext 4
    git config diff.suppressBlankEmpty true
    git config diff.list.xfuncname $'!5\n^line ([0-9]+)'
    git config diff.opaque.binary true
    write .git/info/attributes 'list diff=list\nonly-spaces diff=opaque\n*.txt -diff\n'
    expect_as_git --cached --stat -p
}

test_colour_is_for_terminals_and_pagers() {
    write before 'a\n'
    write after 'b\n'
    compare >out
    expect_lacks out $'\e'
    GIT_PAGER_IN_USE=true compare >out
    expect_has out $'\e[31m-a'
    GIT_PAGER_IN_USE=true TERM=dumb compare >out
    expect_lacks out $'\e'
    git config --global color.pager false
    GIT_PAGER_IN_USE=true compare >out
    expect_lacks out $'\e'
}

test_a_binary_patch_applies_both_ways() {
    stage_changes
    seq 2000 | gzip >packed
    git add packed
    local tree
    tree=$(git write-tree)
    git lcs diff --cached --binary >../patch
    git apply --cached -R --whitespace=nowarn ../patch
    git diff --cached --quiet --diff-filter=r
    git read-tree HEAD
    git apply --cached --whitespace=nowarn ../patch
    expect_equal "$(git write-tree)" "$tree"
}

# In each folder, expected.<style> is the output at 80 columns; that of a patch has [emphasis].
test_fixtures() {
    local expected style out=$PWD/out
    for expected in "$FIXTURES"/views/*/expected.*; do
        cd "${expected%/*}" || exit
        style=${expected##*.}
        if [ "$style" = patch ]; then
            compare --color | LC_ALL=C sed -E 's/\x1b\[7m([^\x1b]*)/[\1]/g; s/\x1b\[[0-9;]*m//g'
        else
            compare --style="$style" --width=80
        fi | grep -av '^index ' >"$out"
        expect_same "$out" "$expected"
    done
}

test_a_word_diff_sees_past_wrongly_matched_blank_lines() {
    write before 'The first paragraph has\nsome words in it.\n\nThe second one has\nother words.\n'
    write after 'New.\n\nThe first paragraph\nhas some words in it.\n\nThe second one has other\nwords.\n'
    compare --word-diff | tail -n +6 >out
    expect_file out \
        '{+New.+}\n\nThe first paragraph\nhas some words in it.\n\nThe second one has other\nwords.\n'
}

test_json_holds_any_bytes() {
    new_repo
    commit_all
    write $'odd\xff"\n' 'caf\xe9\n\e[0m "\\\r\nno end'
    git add -A
    git lcs diff --cached --json >../out
    python3 - ../out <<'PYTHON'
import base64, json, os, sys

def exact(fields: dict, name: str) -> bytes:
    encoded = fields.get(name + "_base64")
    return base64.b64decode(encoded) if encoded else fields[name].encode()

(file,) = json.loads(open(sys.argv[1], "rb").read().decode())["files"]
content = b"".join(exact(line, "text") for line in file["hunks"][0]["lines"])
assert content == open(exact(file["after"], "path"), "rb").read()
assert (file["status"], file["before"], file["added"]) == ("added", None, 3)
PYTHON
}

test_json_gives_a_line_to_each_commit_and_follows_the_outputs() {
    stage_changes
    commit_all second
    expect_equal "$(git lcs log --json | jq -c '[.commit.message, (.files | length)]')" \
        '["second\n",8]'$'\n''["change\n",8]'
    expect_equal "$(git lcs show --json --numstat -- gone | jq -c '.files[] | [.removed, .hunks]')" \
        '[2,null]'
    expect_equal "$(git lcs show --json --name-only -- src | jq -c '.files[] | [.status, .added]')" \
        '["renamed",null]'
}

test_control_sequences_are_shown_in_a_pager() {
    write before 'safe\n'
    write after '\e]0;title\a\n'
    GIT_PAGER_IN_USE=true compare --no-color >out
    expect_has out '+^[]0;title^G'
    compare >out
    expect_has out $'+\e]0;title\a'
}

test_a_word_pattern_that_backtracks_falls_back_to_lines() {
    local run=aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
    write before "$run old b\n"
    write after "$run new b\n"
    compare --word-diff-regex='(a|aa)+b' >out 2>err
    expect_has out "[-$run old b-]"
    expect_has out "{+$run new b+}"
    expect_has err 'after: the word pattern backtracks'
}

test_meeting_the_budget_is_reported() {
    seq 20000 | awk '{ print $1 * $1 % 10007 % 16 }' >before
    seq 20000 | awk '{ print $1 * $1 % 10009 % 16 }' >after
    git config --global lcs.maxSteps 1000
    compare --json >out 2>err
    expect_has err 'after: the step budget was met'
    expect_equal "$(jq '.files[0].over_budget' out)" true
    compare --minimal >out 2>err
    expect_file err ''
}

test_bad_values_are_named() {
    local option
    write before 'a\n'
    write after 'b\n'
    for option in --unified=x --stat=1,2,3,4 --color=x --style=x --word-diff=x --color-moved=x \
        --color-moved-ws=x --diff-algorithm=x --width=-1; do
        expect_status 129 git lcs diff --no-index "$option" before after 2>err
        expect_has err "for ${option%%=*}:"
    done
    expect_status 128 git lcs diff --no-index --word-diff-regex='a(' before after 2>err
    expect_has err 'position 2'
}
