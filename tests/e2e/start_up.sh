# A small job pays for no thread, a job on files does not load libgit2, and none needs it.

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

# starts_a_thread <command>...: yes or no. The command may exit with 1.
starts_a_thread() {
    rm -f ~/mark
    PATH=$BUILD/faulty:$PATH FAULT='thread 1' FAULT_MARK=~/mark "$@" >~/output || [ $? -eq 1 ]
    if [ -e ~/mark ]; then echo yes; else echo no; fi
}

# loads_libgit2 <argument>...: yes or no.
loads_libgit2() {
    LD_DEBUG=files git-lcs "$@" >~/output 2>~/loaded || [ $? -eq 1 ]
    if grep -q 'file=[^ ]*libgit2\.so' ~/loaded; then echo yes; else echo no; fi
}

is_linked_to_libgit2() {
    [[ $(readelf --dynamic "$BUILD/git-lcs") == *libgit2* ]]
}

# Whether git-lcs loads libgit2 by its bare name, which LD_LIBRARY_PATH can lead elsewhere.
has_replaceable_libgit2() {
    ! is_linked_to_libgit2 && ! grep -aq '/libgit2\.so' "$BUILD/git-lcs"
}

test_small_inputs_start_no_threads() {
    new_repo
    git config lcs.threads 4
    git lcs install --diff
    diverge file 'a b c d e\n' 'A b c d e\n' 'a b c d E\n'
    local command
    for command in 'diff main side' 'merge --no-edit side' 'lcs diff main side' 'lcs log -p' \
        'lcs diff --word-diff main side' 'lcs review' 'lcs replay' 'lcs common file side:file'; do
        # shellcheck disable=SC2086 # the words are split on purpose
        expect_equal "$command: $(starts_a_thread git $command)" "$command: no"
    done
    expect_file file 'A b c d E\n'
    seq 400000 >large
    seq 2 400001 >other
    expect_equal "$(starts_a_thread git lcs diff --no-index large other)" yes
}

test_only_a_repository_needs_libgit2() {
    if grep -q '^LCS_LINK_LIBGIT2:BOOL=ON' "$BUILD/CMakeCache.txt"; then
        is_linked_to_libgit2
        return
    fi
    new_repo
    write a 'one\n'
    write b 'two\n'
    commit_all
    expect_equal "$(loads_libgit2 diff --no-index a b)" no
    expect_equal "$(loads_libgit2 merge-file -p a a b)" no
    expect_equal "$(loads_libgit2 common a b)" no
    git gc -q
    expect_equal "$(loads_libgit2 show)" yes
    expect_has ~/output +two
}

# Put a library that has none of its functions in the place of libgit2.
break_libgit2() {
    local name
    name=$(grep -a -o -m 1 'libgit2\.so\.[0-9.]*' "$BUILD/git-lcs" | sed -n 1p)
    mkdir ~/libraries
    cc -shared -x c /dev/null -Wl,-soname,"$name" -o ~/libraries/"$name"
    export LD_LIBRARY_PATH=~/libraries
}

test_git_takes_over_from_a_libgit2_that_does_not_load() {
    has_replaceable_libgit2 || return 0
    new_repo
    diverge file 'a b c d e\n' 'A b c d e\n' 'a b c d E\n'
    git gc -q
    git lcs log -p --all >~/expected
    break_libgit2
    expect_same <(git lcs log -p --all) ~/expected
    tree=$(git lcs merge-tree main side)
    expect_equal "$(git show "$tree:file")" 'A b c d E'

    PATH='' expect_status 128 "$BUILD/git-lcs" log 2>~/errors
    expect_has ~/errors 'install Git, or libgit2 '
}

# A bare `diff` has Git list the changes before it knows whether it can use the list.
test_what_the_early_listing_says_is_said_once_or_not_at_all() {
    new_repo
    mkdir locked
    write locked/file 'one\n'
    write file 'one\n'
    commit_all
    write file 'two\n'
    chmod 0 locked
    unprivileged git diff >~/expected 2>~/expected-errors
    expect_has ~/expected-errors 'Permission denied'
    local setting
    for setting in diff.ignoreSubmodules=all diff.ignoreSubmodules=none; do
        unprivileged git -c $setting lcs diff 2>~/errors | expect_same - ~/expected
        expect_same ~/errors ~/expected-errors
    done
    chmod u+rwx locked

    git clone -q --bare . ../bare
    expect_status 128 git -C ../bare lcs diff 2>~/errors
    expect_file ~/errors 'git-lcs: this operation must be run in a work tree\n'
}

test_no_pipe_takes_the_place_of_a_closed_stream() {
    new_repo
    write file 'one\n'
    commit_all
    write file 'two\n'
    local command status
    for command in diff show; do
        status=0
        git-lcs $command <&- >&- 2>~/errors || status=$?
        expect_equal "$command $status" "$command 128"
        expect_has ~/errors 'cannot write the output'
    done
    git-lcs diff <&- 2>&- | expect_same - <(git diff)
}
