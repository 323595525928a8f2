# Files and paths as people save them give the result of a clean file, in their own form.

# Each form turns clean text on standard input into its own bytes. @ stands for its own letters.
form_clean() { sed 's/@/x/g'; }
form_crlf() { form_clean | sed 's/$/\r/'; }
form_mixed_line_ends() { form_clean | sed '/^top\|^the/s/$/\r/'; }
form_lone_cr() { form_clean | tr '\n' '\r'; }
form_no_final_newline() { form_clean | head -c -1; }
form_byte_order_mark() { printf '\xef\xbb\xbf' && form_crlf; }
form_latin_1() { sed 's/@/déjà/g' | iconv -t LATIN1; }
form_windows_1251() { sed 's/@/привет/g' | iconv -t CP1251; }
# The second bytes of these letters are those of \, | and {.
form_shift_jis() { sed 's/@/表ソポ本/g' | iconv -t SHIFT_JIS; }
form_decomposed() { sed $'s/@/e\xcc\x81a\xcc\x8a/g'; }
form_emoji() { sed $'s/@/\U1f469\u200d\U1f4bb\U1f1ee\U1f1f8/g'; }
form_utf_16le() { printf '\xff\xfe' && form_emoji | sed 's/$/\r/' | iconv -t UTF-16LE; }
form_utf_16be() { printf '\xfe\xff' && form_decomposed | iconv -t UTF-16BE; }

mapfile -t FORMS < <(compgen -A function form_)

# story <form> <colour> <place>
story() {
    printf 'top @\n\nthe %s @ fox is in the %s today\n\nend @\n' "$2" "$3" | "$1"
}

# Commit each form of the story, in a file of that name.
commit_stories() {
    local form
    for form in "${FORMS[@]}"; do
        story "$form" "$@" >"$form.txt"
    done
    commit_all
}

# diverge_stories <our colour and place> <their colour and place>
diverge_stories() {
    new_repo
    commit_stories red barn
    git checkout -q -b side
    commit_stories "$3" "$4"
    git checkout -q main
    commit_stories "$1" "$2"
}

expect_stories() {
    local form
    for form in "${FORMS[@]}"; do
        expect_same "$form.txt" <(story "$form" "$@")
    done
}

test_merge_file_keeps_each_form() {
    local form
    for form in "${FORMS[@]}"; do
        story "$form" grey barn >"$form.txt"
        git lcs merge-file "$form.txt" <(story "$form" red barn) <(story "$form" red yard)
    done
    expect_stories grey yard
}

test_the_driver_resolve_and_merge_tree_keep_each_form() {
    diverge_stories grey barn red yard
    local tree
    tree=$(git lcs merge-tree main side)
    expect_status 1 git merge side
    git lcs resolve -- *.txt
    expect_stories grey yard
    git reset -q --hard
    git lcs install
    git merge side
    expect_stories grey yard
    expect_equal "$(git rev-parse 'HEAD^{tree}')" "$tree"
}

test_markers_take_the_form_of_the_file() {
    diverge_stories grey barn brown barn
    git lcs install
    expect_status 1 git merge side
    local form
    for form in "${FORMS[@]}"; do
        # Git gives a driver labels only from 2.44 on.
        git lcs merge-file -p -L ours -L base -L theirs <(story "$form" grey barn) \
            <(story "$form" red barn) <(story "$form" brown barn) >../ours-theirs || true
        git lcs merge-file -p -L HEAD -L base -L side <(story "$form" grey barn) \
            <(story "$form" red barn) <(story "$form" brown barn) >../head-side || true
        cmp -s "$form.txt" ../head-side || expect_same "$form.txt" ../ours-theirs
        printf '%s\n' 'top @' '' '<<<<<<< ours' 'the grey @ fox is in the barn today' '=======' \
            'the brown @ fox is in the barn today' '>>>>>>> theirs' '' 'end @' |
            "$form" | expect_same ../ours-theirs -
    done
}

test_patches_are_gits_and_apply() {
    diverge_stories grey barn red yard
    git diff main side >../gits
    git lcs diff main side | expect_same - ../gits
    git lcs diff --color main side | sed 's/\x1b\[[0-9;]*m//g' | expect_same - ../gits
    git lcs install --diff
    git diff main side | expect_same - ../gits
    expect_has ../gits 'Binary files a/form_utf_16le.txt and b/form_utf_16le.txt differ'
    git lcs diff --binary main side | git apply --whitespace=nowarn
    expect_stories red yard
}

test_reading_styles_show_the_changed_word_on_its_line() {
    diverge_stories red yard red yard
    git lcs install --diff
    local form
    for form in "${FORMS[@]}"; do
        git lcs diff -U0 --word-diff HEAD^ HEAD -- "$form.txt" >../words
        expect_has ../words '@@ -3 +3 @@'
        expect_has ../words 'fox is in the [-barn-]{+yard+} today'
        git -c lcs.diff.pipeStyle=word-diff -c lcs.diff.context=0 diff HEAD^ HEAD -- "$form.txt" |
            expect_same - ../words
        git lcs diff -y --width=200 HEAD^ HEAD -- "$form.txt" >../columns
        iconv -f UTF-8 ../columns >/dev/null
        grep -q '^ *3 .*the red .* barn today.* 3 .*the red .* yard today' ../columns
    done
    git lcs diff --json HEAD^ HEAD >../json
    expect_equal "$(jq '[.files[] | select(.added == 1 and .removed == 1)] | length' ../json)" \
        ${#FORMS[@]}
}

test_empty_files() {
    new_repo
    git lcs install --diff
    diverge emptied 'a\n' '' 'b\n'
    expect_status 1 git merge side
    expect_has emptied b
    git merge --abort
    git diff side main | expect_same - <(git diff --no-ext-diff side main)
    git lcs diff main side | git apply
    expect_file emptied 'b\n'

    : >empty
    write full 'a\n'
    git lcs merge-file -p empty empty empty >~/result
    expect_file ~/result ''
    git lcs merge-file -p empty empty full >~/result
    expect_file ~/result 'a\n'
    git lcs merge-file -p full full empty >~/result
    expect_file ~/result ''
}

test_what_only_looks_like_utf_16_is_binary() {
    local start
    for start in '\xff\xfe\x01\0' '\xff\xfe\0\xd8' '\xff\xfe\0' 'a\0'; do
        write base "${start}a\0\n\0\n\0b\0"
        write ours "${start}A\0\n\0\n\0b\0"
        write theirs "${start}a\0\n\0\n\0B\0"
        expect_status 255 git lcs merge-file ours base theirs 2>errors
        expect_has errors 'is binary'
        expect_status 1 git lcs diff --no-index --word-diff base ours >words
        expect_has words 'Binary files'
    done
}

# shellcheck disable=SC2016 # never to be expanded
PATHS=('with space' ' edges ' "it's" '"quoted"' $'new\nline' $'tab\t' -dash --output=x $'caf\xe9'
    $'e\xcc\x81' 'back\slash' '*' ':(top)x' '%A %s%n' '$(touch pwned)' '`touch pwned`'
    "';touch pwned;'" '-d/$HOME/{a,b}' $'\e[31m')

commit_at_each_path() {
    local path
    for path in "${PATHS[@]}"; do
        write "./$path" "$1"
    done
    commit_all
}

expect_at_each_path() {
    local path
    for path in "${PATHS[@]}"; do
        expect_file "./$path" "$1"
    done
    expect_equal "$(find ~/.. -name pwned -o -name x)" ''
}

diverge_at_each_path() {
    new_repo
    commit_at_each_path 'a b c d\n'
    git checkout -q -b side
    commit_at_each_path 'a b c D\n'
    git checkout -q main
    commit_at_each_path "$1"
}

test_odd_paths_in_diffs() {
    diverge_at_each_path 'A b c d\n'
    git diff main side >../gits
    git lcs diff main side | expect_same - ../gits
    git lcs install --diff '*'
    git diff main side | expect_same - ../gits
    git apply ../gits
    expect_at_each_path 'a b c D\n'
    git lcs diff | expect_same - ../gits
    git diff main side | git lcs highlight | sed 's/\x1b\[[0-9;]*m//g' | expect_same - ../gits
    git lcs diff --json | jq -e ".files | length == ${#PATHS[@]}"
    git lcs diff -y >../columns
    expect_lacks ../columns $'\e'
}

test_odd_paths_in_merges() {
    diverge_at_each_path 'A b c d\n'
    local tree path
    tree=$(git lcs merge-tree main side)
    expect_status 1 git merge side
    git lcs review --name-only -z | expect_same - <(git ls-tree -r -z --name-only main)
    git lcs resolve
    expect_at_each_path 'A b c D\n'
    expect_equal "$(git write-tree)" "$tree"
    git reset -q --hard
    git lcs install --hooks
    git merge --edit side 2>../errors
    expect_at_each_path 'A b c D\n'
    expect_lacks ../errors $'\e'
    git lcs replay --json | jq -e ".outcomes.same == ${#PATHS[@]}"

    write ../base 'A b c D\n'
    write ../theirs 'A b c E\n'
    for path in "${PATHS[@]}"; do
        git lcs merge-file -- "$path" ../base ../theirs
    done
    expect_at_each_path 'A b c E\n'
}

test_odd_paths_in_the_hooks_and_the_fallback() {
    diverge_at_each_path 'a b c E\n'
    PATH=$BUILD/faulty:$PATH git lcs install --hooks
    FAULT='crash 1' PATH=$BUILD/faulty:$PATH expect_status 1 git merge side
    expect_at_each_path '<<<<<<< ours\na b c E\n=======\na b c D\n>>>>>>> theirs\n'
    git add -A
    expect_status 1 git commit -m markers 2>../errors
    expect_equal "$(grep -ac ':1: conflict marker' ../errors)" ${#PATHS[@]}
    expect_equal "$(find ~/.. -name pwned)" ''
}
