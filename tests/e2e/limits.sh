# Input past a limit is refused at once, within a cap on memory and time; large input is not.

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

TOO_BIG=$((2000 * 1024 * 1024 + 1))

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
