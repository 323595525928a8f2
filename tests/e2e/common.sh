# git lcs common. tests/align/distinct.c holds its algorithms to a brute-force search.

EXACT=(auto table hirschberg myers hunt-szymanski bit-parallel four-russians)

# expect_common <output> <argument>...
expect_common() {
    git lcs common "${@:2}" >out
    expect_file out "$1"
}

# expect_json <jq filter> <value> <argument>...
expect_json() {
    expect_equal "$(git lcs common --json "${@:3}" | jq -c "$1")" "$2"
}

# random_text <seed> <alphabet> <length>
random_text() {
    python3 -c 'import random, sys
seed, alphabet, length = sys.argv[1:]
print("".join(random.Random(int(seed)).choices(alphabet, k=int(length))), end="")' "$@"
}

test_the_known_values_with_every_exact_method() {
    while read -r a b all; do
        read -r -a each <<<"$all"
        expect_common "${all// /\\n}\n" --all --strings "$a" "$b"
        expect_common "${#each[@]}\n" --count --strings "$a" "$b"
        for method in "${EXACT[@]}"; do
            one=$(git lcs common --diff-algorithm="$method" --strings "$a" "$b")
            [[ " $all " == *" $one "* ]] || fail "$method gives $one for $a and $b"
            expect_common "${#one}\n" --diff-algorithm="$method" --length --strings "$a" "$b"
        done
    done <<'END'
ABCBDAB BDCABA BCAB BCBA BDAB
ABCBDAB BDCAB BCAB BDAB
AGCAT GAC AC GA GC
ABCD ACBAD ABD ACD
XMJYAUZ MZJAWXU MJAU
ABAZDC BACBAD ABAD
BANANA ATANA AANA
END
}

test_random_strings_meet_the_chvatal_sankoff_constants() {
    for case in 01:81200 ACGT:65400; do
        random_text 1 "${case%:*}" 100000 >a
        random_text 2 "${case%:*}" 100000 >b
        # A budget that is set for diffs must not make this inexact.
        length=$(git -c lcs.maxSteps=1000 -c lcs.algorithm=histogram lcs common --by=char a b | tr -d '\n' | wc -c)
        expect_common "$length\n" --by=char --length a b
        ((length > ${case#*:} - 300 && length < ${case#*:} + 300)) || fail "$length for $case"
    done
}

test_figures_and_the_supersequence() {
    expect_common '5\n' --distance --strings ABCBDAB BDCABA
    expect_common '0.615385\n' --similarity --strings ABCBDAB BDCABA
    expect_common 'XMZJYAWXUZ\n' --supersequence --strings XMJYAUZ MZJAWXU
}

test_empty_and_unrelated_inputs_have_one_empty_lcs() {
    expect_common '\n' --strings abc xyz
    expect_common '\n' --all --strings '' abc
    expect_common '1\n' --count --strings abc xyz ''
    expect_common '1.000000\n' --similarity --strings '' ''
    expect_common '' /dev/null /dev/null
}

test_lines_words_and_characters() {
    write a 'one\ntwo\n\nthree'
    write b 'zero\ntwo\n\nthree\nfour\n'
    expect_common 'two\n\nthree\n' a b
    expect_common 'one\nzero\ntwo\n\nthree\nfour\n' --supersequence a b
    expect_common 'the fox .\n' --by=word --strings 'the quick fox.' $'the\n  fox ran.'
    expect_common 'b\n' --word-diff-regex='[^,]+' --strings 'a a,b' 'a,b'
    expect_common '日語\n' --strings 日本語 日曜語
    expect_common 'caf\n' --strings $'cafe\xcc\x81' cafe
    expect_common '\xe9-\n' --strings -- $'\xe9-' $'-\xe9-'
}

test_blobs_files_and_standard_input() {
    write 'a:b' 'x\ny\n'
    expect_common 'y\n' a:b - <<<y
    expect_status 128 git lcs common a:b HEAD:file 2>err
    expect_has err "'HEAD:file'"
    new_repo
    diverge 'sub/a file' 'a\n' 'a\nb\nc\n' 'b\nc\nd\n'
    expect_common 'b\nc\n' 'main:sub/a file' 'side:sub/a file'
    cd sub || exit
    expect_common 'a\n' 'main^:./a file' 'a file'
    expect_status 128 git lcs common main:sub main:sub
}

test_it_needs_no_git() {
    expect_equal "$(PATH=/nonexistent "$BUILD/git-lcs" common --strings BANANA ATANA)" AANA
}

test_all_is_lazy_and_says_when_it_stops() {
    seq 1000 1399 >a
    paste - - <a | awk '{ print $2; print $1 }' >b
    expect_common '1606938044258990275541962092341162602522202993782792835301376\n' --count a b
    git lcs common --all --by=word a b >out 2>err
    expect_equal "$(sort -u out | wc -l)" 1000
    expect_has err 'more than these 1000'
    expect_equal "$({ git-lcs common --all --limit=0 --by=word a b || true; } | head -n 1500 | wc -l)" 1500
    expect_status 128 git lcs common --all --limit=0 a b >/dev/full
    expect_common 'AC\nGA\nGC\n' --all --limit=3 --strings AGCAT GAC 2>err
    expect_file err ''
}

test_all_keeps_its_answers_apart() {
    expect_common 'a\nc\n--\nb\nc\n' --all --by=line --strings $'b\na\nc' $'a\nb\nc'
    expect_common '"a\\n"\nab\n' --all --strings $'a\nb' $'ab\n'
}

test_three_or_more_inputs() {
    # The LCS of the first two, bbb, has nothing in common with the third.
    expect_common 'aa\n' --strings bbbaa aabbb aa
    expect_common '2\n' --length --strings bbbaa aabbb aa caca
    expect_common 'a\nb\n' --all --strings ab ba abab
    for seed in 1 2 3; do
        random_text $seed ACGT 2000 >"dna$seed"
    done
    expect_status 128 git lcs common --by=char dna{1,2,3} >out 2>err
    expect_has err NP-hard
    expect_file out ''
}

test_weighted() {
    local texts=(--by=word --strings 'a b extraordinary' 'extraordinary a b')
    expect_common 'a b\n' "${texts[@]}"
    expect_common 'extraordinary\n' --weighted "${texts[@]}"
    expect_common '13\n' --weighted --length "${texts[@]}"
    expect_json '[.length, .weight, .lcs]' '[1,13,"extraordinary"]' --weighted "${texts[@]}"
    expect_common 'abc\n' --weighted --by=word --strings 'éé abc' 'abc éé'
}

test_the_table() {
    git lcs common --table --strings XAYBZ AQB >out
    cat >expected <<'END'
      A  Q  B
   0  0  0  0
X  0  0  0  0
A  0 ↖1 ←1  1
Y  0  1 ↑1  1
B  0  1  1 ↖2
Z  0  1  1 ↑2

AB
END
    expect_same out expected
    git lcs common --table --strings $'a\e 日' $'\e日' >out
    expect_has out '^['
    expect_status 128 git lcs common --table --strings "$(seq 40)" a
}

test_json() {
    expect_json . '{"by":"char","lengths":[3,5],"length":2,"distance":4,"similarity":0.5,"lcs":"bc","matches":[{"before":1,"after":0,"length":2}]}' \
        --strings abc bcxyz
    expect_json keys '["by","distance","length","lengths","similarity"]' --length --strings a b
    expect_json .supersequence '"abc"' --supersequence --strings ab bc
    expect_json '[.all[].lcs, .complete]' '["AC","GA",false]' --all --limit=2 --strings AGCAT GAC
    expect_json '[.lengths, .count]' '[[2,2,4],"2"]' --count --strings ab ba abab
    expect_json .lcs_base64 '"Iv8="' --strings $'"\xff' $'"\xff'
}

test_wrong_command_lines() {
    while read -r -a arguments; do
        expect_status 129 git lcs common --strings "${arguments[@]}"
    done <<'END'
a
--by=page a b
--length --count a b
--distance a b c
--weighted --all a b
--table --json a b
--limit=1 a b
--by=line --word-diff-regex=x a b
--diff-algorithm=patience a b
END
    expect_status 128 git lcs common missing /dev/null 2>err
    expect_has err "'missing'"
    expect_status 128 git lcs common - -
    expect_status 128 git lcs common --word-diff-regex='(' --strings a b
    expect_status 128 git lcs common --strings {1..65}
}

test_the_examples_in_the_manual() {
    # shellcheck disable=SC2016 # the backticks are Markdown's
    sed -n '/^```console/,/^```$/{/^```/!p}' "$SOURCE/docs/common.md" >expected
    while read -r line; do
        echo "$line"
        eval "${line#$ }"
    done < <(grep '^\$ ' expected) >out
    expect_has out MJAU
    expect_same out expected
}
