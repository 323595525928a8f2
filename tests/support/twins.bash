# Two copies of a repository, of which one has git-lcs installed, and commands that run in both.

# make_twins [<install argument>...]: copy this repository to ../plain, and install here.
make_twins() {
    rm -rf ../plain
    cp -a . ../plain
    git -C ../plain update-index -q --refresh || true
    git lcs install "$@" >/dev/null
}

# Every file with its content, the index, and where HEAD is.
describe_repository() {
    git rev-parse HEAD
    git ls-files --stage
    grep -r -a --exclude-dir=.git --exclude=.git '' . | sort -s -t: -k1,1
}

# run_twin <name> <shell command>: leave what came of it in ~/<name>.out and ~/<name>.errors.
run_twin() {
    local status=0
    bash -c "$2" >~/"$1".out 2>~/"$1".errors || status=$?
    echo "exit status $status" >>~/"$1".out
}

# in_both <shell command>
in_both() {
    run_twin installed "$1"
    (cd ../plain && run_twin plain "$1")
}

# expect_same_output <shell command>
expect_same_output() {
    in_both "$1"
    diff -a -u ~/plain.out ~/installed.out >&2 || fail "other output than Git's: $1"$'\n'"$(cat ~/installed.errors)"
}

# expect_same_diff <git diff argument>...: not empty, and with no word from us.
expect_same_diff() {
    expect_same_output "git diff ${*@Q}"
    [ "$(wc -l <~/plain.out)" -gt 1 ] || fail "nothing differs in: $*"
    expect_lacks ~/installed.errors git-lcs
}

# expect_same_result <shell command>: the same output, files, index and commit.
expect_same_result() {
    in_both "$1"
    describe_repository >>~/installed.out
    (cd ../plain && describe_repository >>~/plain.out)
    diff -a -u ~/plain.out ~/installed.out >&2 || fail "another result than Git's: $1"$'\n'"$(cat ~/installed.errors)"
}

# Drop whatever is in progress in both, and put main and side back at their tags.
reset_twins() {
    local folder
    for folder in . ../plain; do
        rm -rf "$folder"/.git/{rebase-merge,rebase-apply,sequencer}
        git -C "$folder" reset -q --hard
        git -C "$folder" checkout -q -B main old-main
        git -C "$folder" branch -q -f side old-side
    done
}

tag_branches() {
    git tag old-main main
    git tag old-side side
}

# expect_each_like_git <shell command>...: each from the tagged state.
expect_each_like_git() {
    local command
    for command in "$@"; do
        reset_twins
        expect_same_result "$command"
    done
}
