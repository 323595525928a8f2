# Run the programs under the faults of tests/faults/inject.c, and under the system's own limits.

# Three versions of a file that merges only by word, and its merge. They are small, as each
# allocation costs a run; tests/faults/library.c has the variety.
export STORY_BASE='one two six\n\nend\n' STORY_OURS='ONE two six\n\nend\n'
export STORY_THEIRS='one two SIX\n\nEND\n' STORY_MERGED='ONE two SIX\n\nEND\n'

write_story() {
    write base "$STORY_BASE"
    write theirs "$STORY_THEIRS"
    restore_ours
}

restore_ours() {
    printf '%b' "$STORY_OURS" >ours
}

has_both_sides_marked() {
    local text
    IFS= read -r -d '' text <"$1" || true
    [[ $text == *'<<<<<<< '*ONE*=======*SIX*'>>>>>>> '* && $text == *END* ]]
}

# each_fault <kind> <prepare> <judge> <command>...: strike at the first call, then at the second,
# and so on to the last. <prepare> runs before each try, and <judge> after it, with the exit status
# in $status and the output in ~/out and ~/errors. Standard input is ~/in, if there is one.
# $stride makes the steps longer; without it, $ALLOCATION_STRIDE does so for allocations.
each_fault() {
    local kind=$1 prepare=$2 judge=$3 call=1 status input=/dev/null
    shift 3
    [[ $kind != allocation && $kind != outer ]] || local stride=${stride:-${ALLOCATION_STRIDE:-1}}
    [ ! -e ~/in ] || input=~/in
    for (( ; ; call += ${stride:-1})); do
        "$prepare"
        status=0
        {
            FAULT="$kind $call" FAULT_MARK=~/struck.$call PATH=$BUILD/faulty:$PATH "$@" || status=$?
        } <"$input" >~/out 2>~/errors
        [ -e ~/struck.$call ] || break
        circumstances="FAULT='$kind $call' $*"
        "$judge"
    done
    [ $call -gt 1 ] || fail "no fault struck: $*"
    rm ~/struck.*
}

# misbehaved <what>: fail the test from a judge.
misbehaved() {
    fail "$1, with exit status $status: $circumstances"$'\n'"$(cat ~/errors)"
}

# is_said <glob>: whether the program's messages match.
is_said() {
    local messages
    IFS= read -r -d '' messages <~/errors || true
    # shellcheck disable=SC2053 # a pattern
    [[ $messages == *$1* ]]
}

# holds <file> <bytes, with printf's backslash escapes, but for NUL>
holds() {
    local actual wanted
    IFS= read -r -d '' actual <"$1" || true
    printf -v wanted '%b' "$2"
    [ "$actual" = "$wanted" ]
}

# Whether a temporary file or a lock is in this folder or in .git.
has_litter() {
    compgen -G '.git-lcs-*' || compgen -G '.merge_file_*' || compgen -G '.git/*.lock'
} >/dev/null

# unprivileged <command>...: bound by permissions, even for root.
unprivileged() {
    if [ "$EUID" -eq 0 ]; then
        setpriv --inh-caps=-all --bounding-set=-dac_override,-dac_read_search "$@"
    else
        "$@"
    fi
}

is_sanitized() {
    grep -qa -e __asan_init -e __tsan_init "$BUILD/git-lcs-driver"
}

# capped <MiB of memory> <command>...: also with 20 seconds of processor time.
capped() {
    (
        # A sanitizer reserves terabytes of addresses, but has a limit of its own.
        if is_sanitized; then
            export ASAN_OPTIONS=$ASAN_OPTIONS:max_allocation_size_mb=$1
        else
            ulimit -v $(($1 * 1024))
        fi
        ulimit -t 20
        "${@:2}"
    )
}
