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
               (in 1, the first offers of 'resolve -i' give what was committed)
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

test_first_offers_count_only_what_was_committed() {
    new_repo
    merged_as kept "$RIVAL" "$OURS$GAP"
    merged_as other "$RIVAL" "$RIVAL$GAP"
    merged_as new "$RIVAL" "something else\n$GAP"
    expect_equal "$(git lcs replay --json | jq -c '[.outcomes.conflict, .first_offers]')" '[3,1]'
}

# later <seconds> <command>...
later() {
    GIT_COMMITTER_DATE="$((1700000000 + $1)) +0100" "${@:2}"
}

test_a_rebase_is_redone_from_the_reflog() {
    new_repo
    diverge file "$BASE" "$OURS" "$THEIRS"
    git checkout -q side
    local original
    original=$(git rev-parse HEAD)
    expect_status 1 git rebase main
    write file "$MERGED"
    git add file
    later 10 git rebase --continue
    later 20 git commit -q --amend --no-edit
    git lcs replay >../out
    expect_has ../out 'Try --rewritten'
    git lcs replay --rewritten >../out
    expect_has ../out 'Replayed 0 merges and 1 rewritten commit.'
    expect_has ../out '1  100%  merged just as committed'
    expect_equal "$(git lcs replay --rewritten --json | jq -r '.files[].original')" "$original"
    expect_equal "$(git lcs replay --rewritten --json main | jq .rewritten)" 0
    expect_equal "$(git lcs replay --rewritten --json -n0 | jq .rewritten)" 0
}

test_a_backport_with_another_subject_is_redone_from_any_ref() {
    new_repo
    diverge file "$BASE" "$OURS" "$BASE"
    git checkout -q side
    write file "$THEIRS"
    git commit -q -a -m fix --date='1600000000 +0000'
    git checkout -q -b stable main
    write file "$THEIRS"
    later 10 git commit -q -a -m '[stable] fix' --date='1600000000 +0000'
    git checkout -q main
    git reflog expire --expire=all --all
    git lcs replay --rewritten -p >../out
    expect_has ../out "$(git rev-parse --short stable) different file"
    expect_has ../out '-ONE two three four five SIX'
}

test_commits_made_in_one_second_are_no_rewrites() {
    new_repo
    for count in 1 2 3 4; do
        seq $count >file
        commit_all
    done
    git lcs replay --rewritten >../out
    expect_has ../out '0 rewritten commits'
}

test_doubtful_pairs_take_no_process_each() {
    new_repo
    python3 - <<'END' | git fast-import --quiet
for number in range(90):
    second = 1600000000 + number // 3
    print(f"commit refs/heads/main\nauthor {'ABA'[number % 3]} <a@example.com> {second} +0000")
    print(f"committer A <a@example.com> {second} +0000\ndata {len(str(number))}\n{number}")
END
    GIT_TRACE=$HOME/trace git lcs replay --rewritten >../out
    expect_has ../out '0 rewritten commits'
    [ "$(wc -l <"$HOME/trace")" -lt 20 ] || fail "too many processes: $(cat "$HOME/trace")"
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
