# Input past a limit is refused at once, within a cap on memory and time; large input is not.

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

TOO_BIG=$((2000 * 1024 * 1024 + 1))
PACKED_ID=ffffffffffffffffffffffffffffffffffffffff

# refused <exit status> <command>...
refused() {
    expect_status "$1" capped 300 "${@:2}" 2>~/errors
    expect_has ~/errors 'larger than the limit of 2000 MiB'
}

test_a_file_one_byte_too_large() {
    new_repo
    write file 'a\n'
    write ours 'b\n'
    commit_all
    truncate -s $TOO_BIG file
    local id
    id=$(git hash-object ours)
    refused 128 git-lcs diff
    refused 128 git-lcs diff --no-index ours file
    refused 128 git-lcs common ours file
    refused 128 git-lcs common ours - <file
    refused 2 git-lcs-driver diff -- name ours "$id" 100644 file "$id" 100644
    refused 255 git-lcs merge-file ours ours file
    refused 3 git-lcs-driver merge ours ours file
    expect_file ours 'b\n'
}

# Only its header is there, which is all that a refusal should read.
test_an_object_that_is_too_large() {
    new_repo
    diverge file 'a b c\n' 'A b c\n' 'a b C\n'
    expect_status 1 git merge side
    local id
    id=$(git rev-parse side:file)
    rm -f ".git/objects/${id:0:2}/${id:2}"
    python3 -c "import sys, zlib; sys.stdout.buffer.write(zlib.compress(b'blob $TOO_BIG\0' + b'a' * 99999))" \
        >".git/objects/${id:0:2}/${id:2}"
    refused 128 git-lcs show side
    refused 128 git-lcs merge-tree main side
    refused 128 git-lcs resolve
}

# commit_packed bomb|lie: see write_pack.py.
commit_packed() {
    local tree
    python3 "$SOURCE/tests/support/write_pack.py" "$1" $PACKED_ID .git/objects/pack/pack-$PACKED_ID
    tree=$(printf '100644 blob %s\tfile\n' $PACKED_ID | git mktree)
    git update-ref HEAD "$(git commit-tree -m large "$tree")"
}

# Memory is not capped here, so only our own limit can stop the delta.
test_a_delta_that_unpacks_to_too_much() {
    new_repo
    commit_packed bomb
    expect_status 128 git-lcs show --stat 2>~/errors
    expect_has ~/errors "file: cannot read blob $PACKED_ID: it is larger than the limit of 2000 MiB"
    PATH=/nonexistent expect_status 128 "$BUILD/git-lcs" show --stat 2>~/errors
    expect_has ~/errors 'larger than the limit of 2000 MiB'
}

# measured <command>...: leave its peak resident memory, in kilobytes, in ~/peak.
measured() {
    command time --quiet --format=%M --output="$HOME/peak" "$@"
}

# expect_peak_below <megabytes>: a sanitizer's own memory would drown it.
expect_peak_below() {
    is_sanitized || [ "$(cat ~/peak)" -lt $(($1 * 1000)) ] || fail "it took $(cat ~/peak) kB"
}

test_a_packed_object_that_only_claims_to_be_large() {
    new_repo
    commit_packed lie
    expect_status 128 measured timeout 60 git-lcs show 2>~/errors
    expect_has ~/errors "file: cannot read blob $PACKED_ID"
    expect_peak_below 100
}

test_a_log_does_not_pile_up_messages_for_a_slow_reader() {
    new_repo
    python3 - <<'END' | git fast-import --quiet
for number in range(1500):
    print(f"commit refs/heads/main\ncommitter A <a@example.com> {number} +0000")
    print(f"data 100000\n{'a' * 100000}\nM 100644 inline file\ndata 20000\n{number:20000}")
END
    measured git -c lcs.threads=2 lcs log --stat |
        { head -c 30000000 >/dev/null && sleep 1 && grep -c '1 file changed' >~/count; }
    [ "$(cat ~/count)" -gt 1000 ]
    expect_peak_below 100
}

test_a_million_lines_fit_in_little_memory() {
    seq 1000000 >base
    sed '0~50000s/$/ ours/' base >ours
    sed '1~50000s/$/ theirs/' base >theirs
    sed '1~50000s/$/ theirs/' ours >wanted
    expect_status 1 capped 400 git-lcs diff --no-index --numstat base ours >counts
    expect_has counts $'20\t20\t'
    capped 400 git-lcs merge-file -q ours base theirs
    cmp ours wanted
}

test_a_huge_marker_size_gives_the_usual_markers() {
    new_repo
    write .gitattributes '* conflict-marker-size=2000000000\n'
    diverge file 'a\n' 'b\n' 'c\n'
    export PATH=$BUILD/faulty:$PATH
    git lcs install --hooks
    local fault
    for fault in none 'crash 1'; do
        git reset -q --hard
        FAULT=$fault expect_status 1 capped 300 git merge side
        expect_equal "$(cut -d ' ' -f 1 file)" $'<<<<<<<\nb\n=======\nc\n>>>>>>>'
    done
    expect_status 1 capped 300 git lcs resolve
    capped 300 git lcs review
    expect_status 1 capped 300 git lcs merge-tree main side
    expect_status 1 capped 300 git lcs merge-file -p --path=file <(echo b) <(echo a) <(echo c) >../merged
    grep -qx ======= ../merged
    git add file
    expect_status 1 git commit -m markers 2>../errors
    expect_has ../errors 'file:1: conflict marker'
}

test_the_longest_markers() {
    local size
    for size in 200:200 201:7 99999999999999999999:7 -1:7; do
        write ours 'b\n'
        expect_status 1 git-lcs-driver merge <(echo a) ours <(echo c) "${size%:*}"
        grep -qxE "={${size#*:}}" ours
    done
}
