# A history with one of everything, each kind of repository that holds it, and the comparison of
# git-lcs with Git. No line occurs twice in a file, so each shortest diff is unique.

# lines <word> <first> <last>
lines() {
    seq -f "$1 line %g" "$2" "$3"
}

# tick_commit <message> [<git commit option>...]: commit everything, an hour after the last one.
tick_commit() {
    tick
    git add -A
    git commit -q --allow-empty --allow-empty-message --cleanup=verbatim -m "$@"
}

tick() {
    clock=$((${clock:-1700000000} + 3600))
    export GIT_AUTHOR_DATE="$clock -0330" GIT_COMMITTER_DATE="$((clock + 60)) +0100"
}

make_first_commits() {
    mkdir -p src/deep docs
    lines main 1 40 >src/main.c
    lines util 1 30 >src/deep/util.c
    lines guide 1 20 >docs/guide.txt
    lines spaced 1 5 >'with space é.txt'
    lines gone 1 3 >doomed
    lines run 1 3 >script
    printf 'bin\0ary' >data.bin
    ln -s script link
    tick_commit 'Start'
    git tag -a -m 'The first release' v1

    sed -i 's/main line 5$/changed five/; /main line 30$/d; s/main line 17$/  main  line 17 /' src/main.c
    printf 'no newline' >>'with space é.txt'
    printf 'more\0' >>data.bin
    chmod +x script
    rm doomed link
    write link 'no longer a symlink\n'
    : >empty
    tick_commit $'\nChange many things\nover two lines  \n\n\nA body\twith a tab.\n\n' \
        --author='Old Name <old@example.com>'
    git notes add -m $'A note\n\nin two parts'

    git mv docs/guide.txt docs/manual.txt
    git mv src/deep/util.c src/util.c
    lines 'more util' 1 4 >>src/util.c
    write .mailmap 'New Name <new@example.com> <OLD@example.com>\n'
    tick_commit 'Move files'
    git tag moved
}

# make_history: make ./repo and go there. HEAD is one past a merge.
make_history() {
    new_repo
    make_first_commits
    git checkout -q -b side
    sed -i 's/main line 10$/side ten/; s/main line 35$/side thirty-five/' src/main.c
    lines side 1 3 >docs/side.txt
    tick_commit 'Work on the side'
    git checkout -q main
    sed -i 's/main line 10$/main ten/; s/main line 22$/main twenty-two/' src/main.c
    tick_commit ''
    expect_status 1 git merge -q side >/dev/null
    sed -i '/^[<=>]\{7\}/d; /^main ten$/d; s/^side ten$/&\nmerged ten/' src/main.c
    tick_commit 'Merge side'
    git tag merged
    sed -i 's/^util line 2$/util two/' src/util.c
    lines last 1 2 >>docs/manual.txt
    tick_commit 'Finish'
}

# Leave staged, unstaged and merely touched files.
make_changes() {
    sed -i 's/^main line 2$/staged two/' src/main.c
    lines fresh 1 3 >src/fresh.c
    git mv src/util.c src/tools.c
    git add src
    sed -i 's/^main line 38$/unstaged thirty-eight/' src/main.c
    lines intended 1 2 >src/intended.c
    git add -N src/intended.c
    rm empty
    touch -d '2001-01-01' script
}

# clone_history <git clone option>...: make a history, clone it, and go to the clone.
clone_history() {
    make_history
    git config uploadpack.allowFilter true
    git clone -q "$@" "file://$PWD" ../clone 2>/dev/null
    cd ../clone || exit
}

# same_as_git <command> <argument>...: equal output and exit status. $GIT_OPTIONS precede both.
# With $ALONE set, git-lcs finds no Git.
same_as_git() {
    local ours=0 theirs=0 options
    read -ra options <<<"${GIT_OPTIONS:-}"
    local command=(lcs)
    # shellcheck disable=SC2016
    [ -z "${ALONE:-}" ] || command=(-c 'alias.alone=!PATH=/nonexistent "$BUILD/git-lcs"' alone)
    git "${options[@]}" "${command[@]}" "$@" >"$HOME/ours" 2>"$HOME/errors" || ours=$?
    git "${options[@]}" "$@" >"$HOME/theirs" 2>/dev/null || theirs=$?
    diff -a -u "$HOME/theirs" "$HOME/ours" >&2 ||
        fail "other output than Git's: $* $(cat "$HOME/errors")"
    [ $ours -eq $theirs ] || fail "exit status $ours, not $theirs: $* $(cat "$HOME/errors")"
}

# each_same_as_git: same_as_git for each line of standard input, which the shell splits.
# Git must accept each line, unless it starts with "fails".
each_same_as_git() {
    local line words
    while IFS= read -r line; do
        eval "words=(${line#fails })"
        same_as_git "${words[@]}" </dev/null
        if [[ $line != fails* ]] && grep -q '^git-lcs: [^w]' "$HOME/errors"; then
            fail "both refuse: $line"
        fi
    done
}

# without_git <argument>...: run git-lcs with nothing on the PATH.
without_git() {
    PATH=/nonexistent "$BUILD/git-lcs" "$@"
}
