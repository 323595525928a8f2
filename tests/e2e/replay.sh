# git lcs replay, on a history with one merge of each outcome.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

# merged_as <file> <their text> <committed text>
merged_as() {
    diverge "$1" "$BASE$GAP" "$OURS$GAP" "$2$GAP"
    git merge -q --no-commit -s ours side 2>/dev/null
    write "$1" "$3"
    commit_all "merge $1"
}

make_history() {
    new_repo "$@"
    merged_as same "$THEIRS" "$MERGED$GAP"
    merged_as spacing "$THEIRS" " $MERGED$GAP"
    merged_as different "$THEIRS" "$OURS$GAP"
    merged_as edited "$THEIRS" "$MERGED${GAP}zeta\n"
    merged_as conflict "$RIVAL" "$OURS$GAP"
    sides 'lines a >gone' 'rm gone' 'sed -i 1d gone'
    git merge -q -s ours side
    sides 'lines a >clean' 'sed -i 1d clean' 'sed -i 20d clean'
    git merge -q side
}

short() {
    git rev-parse --short ":/merge $1"
}

test_the_summary() {
    make_history
    git lcs replay >../out 2>../err
    expect_file ../err ''
    expect_file ../out "Replayed 7 merges.
Git stops at 6 of them, with 6 files in conflict. With git-lcs:

      1   17%  merged just as committed
      1   17%  merged as committed, but for white space
      2   33%  merged differently, with no conflict to warn you
               (in 1, the commit also changed lines outside the conflicts)
      1   17%  left in conflict
      1   17%  left, as no text conflict (deleted, renamed, binary)

4 of those merges would not have stopped.

Not as committed (-p shows how):

$(short edited) different edited (also changed outside the conflicts)
$(short different) different different
$(short spacing) spacing   spacing
"
}

test_json() {
    make_history --object-format=sha256
    git lcs replay --json >../out
    expect_equal "$(jq -c '.merges, .outcomes' ../out)" \
        '{"replayed":7,"skipped":0,"conflicted":6,"resolved":4}
{"same":1,"spacing":1,"different":2,"conflict":1,"not_text":1,"new_conflict":0}'
    expect_equal "$(jq -r '.files[] | select(.edited_elsewhere) | .merge + .path' ../out)" \
        "$(git rev-parse ':/merge edited')edited"
}

test_each_difference_can_be_seen() {
    make_history
    git lcs replay -p "$(short different)^!" >../out
    expect_has ../out '-ONE two three four five SIX'
    expect_has ../out '+ONE two three four five six'
    expect_lacks ../out zeta
    git lcs replay --word-diff -- edited >../out
    expect_has ../out '{+zeta+}'
    expect_lacks ../out SIX
}

test_ranges_limits_and_progress() {
    make_history
    expect_equal "$(git lcs replay --json -n 2 | jq .merges.replayed)" 2
    expect_equal "$(git lcs replay --json -3 | jq .merges.replayed)" 3
    expect_equal "$(git lcs replay --json "$(short spacing).." | jq .merges.replayed)" 5
    expect_status 128 git lcs replay nowhere
    git lcs replay --progress 2>../err >/dev/null
    expect_has ../err '100% (7/7), done.'
}

test_nothing_is_written() {
    make_history
    criss_cross
    git merge -q -s ours side
    find . -printf '%p %s %T@ %C@\n' | sort >../before
    git lcs replay -p >/dev/null
    find . -printf '%p %s %T@ %C@\n' | sort | expect_same - ../before
}

test_the_answer_is_the_same_installed_bare_or_without_git() {
    make_history
    git lcs replay --json >../expected
    git lcs install >/dev/null
    git -c lcs.merge.confirm -c lcs.merge.favor=ours lcs replay --json | expect_same - ../expected
    git clone -q --bare . ../bare
    git -C ../bare lcs replay --json | expect_same - ../expected
    PATH=$BUILD git-lcs replay --json >../actual
    expect_same ../actual ../expected
}

# Past some number of merges, replay finds their bases by itself.
test_many_merges_give_the_answers_of_each_alone() {
    make_history
    criss_cross
    git merge -q -s ours side
    local tip merge
    tip=$(git rev-parse HEAD)
    for merge in $(seq 20); do
        tip=$(git commit-tree -m "$merge" -p "$tip" -p "main~$((merge % 9 + 1))" 'main^{tree}')
    done
    for merge in $(git rev-list --merges main); do
        git lcs replay --json "$merge^!"
    done | jq -c '.files[]' | sort >../expected
    expect_has ../expected '"path":"file"'
    git lcs replay --json "$tip" | jq -c '.files[]' | sort | expect_same - ../expected
}

test_merges_that_cannot_be_replayed_are_counted() {
    make_history
    git clone -q --depth=2 "file://$PWD" ../shallow
    git -C ../shallow lcs replay >../out
    expect_has ../out 'Skipped 1 '
    git lcs replay "$(git commit-tree -m octopus -p HEAD -p HEAD~2 -p HEAD~4 'HEAD^{tree}')" >../out
    expect_has ../out 'Skipped 1 '
}

test_what_is_said_when_there_is_nothing_to_count() {
    git init -q empty
    expect_status 128 git -C empty lcs replay 2>err
    expect_has err 'no commits yet'
    make_history
    git lcs replay -- clean >../out
    expect_has ../out 'without a conflict in those paths.'
}
