# Each allocation and each write of install and uninstall fails in turn: all is done, or nothing.
# shellcheck disable=SC2015 # a judge complains unless all its conditions hold

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

restore_repository() {
    [ "$now" != "$before" ] || return 0
    rm -r .git
    cp -a ~/saved .git
}

judge_setup() {
    now=$(snapshot .git)
    if [ "$status" -eq 0 ] || [ "$status" -eq 143 ]; then
        [ "$now" = "$after" ] || misbehaved 'it is half done'
    else
        [ "$status" -eq 128 ] && is_said 'git-lcs: ' || misbehaved 'no clean refusal'
        [ "$now" = "$before" ] || misbehaved 'it was not taken back'
    fi
}

# all_or_nothing <kind of fault> <argument>...
all_or_nothing() {
    local before after now
    rm -rf ~/saved
    cp -a .git ~/saved
    before=$(snapshot .git)
    "$BUILD/faulty/git-lcs" "${@:2}"
    after=$(snapshot .git)
    now=$after
    [ "$before" != "$after" ]
    each_fault "$1" restore_repository judge_setup git-lcs "${@:2}"
}

round_trip() {
    new_repo --template=
    export PATH=$BUILD/faulty:$PATH
    write .gitattributes '*.bin binary\n'
    write .git/info/attributes '*.c diff=cpp\n'
    git config merge.default text
    all_or_nothing "$1" install --hooks --diff '*.md'
    all_or_nothing "$1" uninstall
}

test_each_allocation() {
    round_trip allocation
}

test_a_disk_that_fills_at_each_write() {
    round_trip disk
}

test_a_request_to_stop_at_each_write() {
    round_trip term
}

test_each_allocation_for_the_pager() {
    new_repo --template=
    export PATH=$BUILD/faulty:$PATH
    git config core.pager 'less -S'
    git-lcs install --pager
    all_or_nothing allocation uninstall --pager
}
