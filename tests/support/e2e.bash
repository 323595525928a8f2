# Assertions and set-up that all end-to-end tests share. `! command` cannot fail under `set -e`:
# use expect_status or expect_lacks.

fail() {
    echo "${BASH_SOURCE[2]##*/}:${BASH_LINENO[1]}: $*" >&2
    exit 1
}

# expect_status <code> <command>...
expect_status() {
    local wanted=$1 got=0
    shift
    "$@" || got=$?
    [ "$got" -eq "$wanted" ] || fail "exit status $got, not $wanted: $*"
}

# expect_equal <actual> <expected>
expect_equal() {
    [ "$1" = "$2" ] || fail "got '$1', not '$2'"
}

# expect_same <actual-file> <expected-file>
expect_same() {
    diff -a -u -- "$2" "$1" >&2 || fail "$1 differs from $2"
}

# expect_file <file> <bytes, with printf's backslash escapes>
expect_file() {
    printf '%b' "$2" | diff -a -u -- - "$1" >&2 || fail "$1 has other bytes than expected"
}

# expect_has <file> <fixed string>
expect_has() {
    grep -a -q -F -e "$2" -- "$1" || fail "no '$2' in $1: $(cat -- "$1")"
}

# expect_lacks <file> <fixed string>
expect_lacks() {
    local status=0
    grep -a -q -F -e "$2" -- "$1" || status=$?
    [ $status -eq 1 ] || fail "'$2' is in $1: $(cat -- "$1")"
}

# write <file> <bytes, with printf's backslash escapes>
write() {
    [[ $1 != ?*/* || -d ${1%/*} ]] || mkdir -p -- "${1%/*}"
    printf '%b' "$2" >"$1"
}

# new_repo [<git init option>...]: make ./repo, on branch main, and go there.
new_repo() {
    git init -q -b main "$@" repo
    cd repo || exit
}

# commit_all [<message>]
commit_all() {
    git add -A
    git commit -q --allow-empty -m "${1:-change}"
}

# diverge <file> <base> <ours> <theirs>: commit base, then theirs on `side` and ours on main.
diverge() {
    write "$1" "$2"
    commit_all base
    git checkout -q -B side
    write "$1" "$4"
    commit_all theirs
    git checkout -q main
    write "$1" "$3"
    commit_all ours
}

# snapshot <folder>: every name, mode and content in it.
snapshot() {
    (cd "$1" && find . -printf '%p %m %l\n' -type f -exec cksum {} + | sort)
}
