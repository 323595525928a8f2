# Every path that starts a thread, on inputs large enough to take it. `contrib/check threads` runs
# this under ThreadSanitizer.

# text <lines> <every> <word>: numbered lines, with <word> in one of <every>.
text() {
    seq "$1" | awk -v every="$2" -v word="$3" \
        '{ print "line", $1, "of a naïve text", ($1 % every ? "" : word) }'
}

# same_with_threads <exit status> <git argument>...
same_with_threads() {
    local threads
    for threads in 1 4; do
        expect_status "$1" git -c lcs.threads=$threads "${@:2}" >"$HOME/with $threads"
    done
    [ -s "$HOME/with 1" ] || fail "no output: ${*:2}"
    expect_same "$HOME/with 4" "$HOME/with 1"
}

test_engine() {
    awk 'BEGIN { srand(1); for (i = 0; i < 120000; i++) print int(rand() * 4) }' >all
    head -n 60000 all >before
    tail -n 60000 all >after
    same_with_threads 1 lcs diff --no-index --diff-algorithm=bit-parallel before after
}

test_diff_of_large_files() {
    text 40000 9 old >before
    text 40000 9 new >after
    same_with_threads 1 lcs diff --no-index --color before after
    same_with_threads 1 lcs diff --no-index -w --json before after
    same_with_threads 1 lcs diff --no-index --word-diff before after
}

test_merge_of_many_conflicts() {
    text 80 1 "$(printf 'word%s ' $(seq 1000))in the old barn" >base
    sed '1~2s/line/row/' base >ours
    sed '1~2s/barn/yard/' base >theirs
    same_with_threads 0 lcs merge-file -p -q ours base theirs
}

# Blank lines part the conflicts, so each pair of them is merged once more as one passage.
test_merge_of_many_paragraphs() {
    text 80 1 "$(printf 'word%s ' $(seq 1000))in the old barn" | sed 'G; 0~7s/$/\nunchanged\n/' >base
    sed 's/^line/row/' base >ours
    sed 's/barn/yard/' base >theirs
    same_with_threads 0 lcs merge-file -p -q --path=notes.txt ours base theirs
    sed 's/barn/yard/' ours | expect_same - "$HOME/with 4"
}

test_drivers() {
    new_repo
    git lcs install --diff >/dev/null
    diverge file "$(text 12000 100 base)" "$(text 12000 100 ours)" \
        "$(text 12000 100 base | sed '50~100s/line/row/')"
    same_with_threads 0 diff --color side main
    same_with_threads 0 merge-tree --write-tree main side
    same_with_threads 0 lcs merge-tree main side
}

test_log_and_replay() {
    new_repo
    local round file
    for round in $(seq 8); do
        for file in $(seq 12); do
            text 600 $((round + file)) "round $round" >"file$file.c"
        done
        diverge notes.md 'red fox in the old barn\n' "fox $round in the old barn\n" \
            "red fox in the new barn\n"
        git merge -q -X ours side
        [ "$round" -ne 5 ] || git gc -q
    done
    same_with_threads 0 lcs log -p --stat --color --cc
    same_with_threads 0 lcs log --json
    same_with_threads 0 lcs log -p --color --syntax --line-numbers
    same_with_threads 0 lcs replay -p
    git checkout -q -b stable "$(git rev-list --max-parents=0 HEAD)"
    git cherry-pick -X theirs side >/dev/null || git commit -q -a --allow-empty --no-edit
    same_with_threads 0 lcs replay --rewritten --all --json
}

test_search_for_renames() {
    new_repo
    mkdir old new
    local number
    for number in $(seq 90); do
        seq -f "file $number line %g" 12 >"old/$number"
    done
    commit_all
    for number in $(seq 90); do
        seq -f "file $number line %g" 2 $((12 + number % 9)) >"new/$number$([ "$number" -le 40 ] || echo .txt)"
    done
    rm -r old
    commit_all
    git gc -q
    same_with_threads 0 lcs diff --name-status HEAD~ HEAD
    git diff --name-status HEAD~ HEAD | expect_same "$HOME/with 4" -
    expect_equal "$(grep -c ^R "$HOME/with 4")" 90
}

# Enough merges for their ancestry to be read meanwhile, and on two branches that never meet.
test_replay_of_many_merges() {
    new_repo
    python3 - <<'END' | git fast-import --quiet
for number in range(50):
    branch = "main" if number < 25 else "other"
    for step, words in enumerate(("a b c d", "A b c d", "a b c D", "A b c D"), 4 * number + 1):
        text = f"{number} {words}\n"
        print(f"commit refs/heads/{branch}\nmark :{step}")
        print(f"committer A <a@example.com> {step} +0000\ndata 0")
        if words[-1] == "D":
            print(f"from :{step - 2}" + (f"\nmerge :{step - 1}" if words[0] == "A" else ""))
        print(f"M 100644 inline a.md\ndata {len(text)}\n{text}")
END
    same_with_threads 0 lcs replay --json main other
    expect_equal "$(jq .outcomes.same "$HOME/with 4")" 50
    git lcs replay --json --all | expect_same - "$HOME/with 4"
}

# More jobs than the ring holds, of a few files, and more output than may wait for its turn.
test_a_long_log_keeps_its_order() {
    new_repo
    python3 - <<'END' | git fast-import --quiet
for number in range(2500):
    print(f"commit refs/heads/main\ncommitter A <a@example.com> {number} +0000\ndata 0")
    for name in {number % 2, number % 7, number % 61}:
        text = f"{name} {number}" * (2000 if name == 1 else 1)
        print(f"M 100644 inline file{name}\ndata {len(text) + 1}\n{text}")
END
    same_with_threads 0 lcs log -p
    git log -p >"$HOME/by Git"
    cmp "$HOME/with 4" "$HOME/by Git"
}
