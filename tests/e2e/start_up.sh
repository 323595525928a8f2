# A small job pays for no thread, and a job on files does not load libgit2.

# starts_a_thread <command>...: yes or no. The command may exit with 1.
starts_a_thread() {
    rm -f ~/mark
    PATH=$BUILD/faulty:$PATH FAULT='thread 1' FAULT_MARK=~/mark "$@" >~/output || [ $? -eq 1 ]
    if [ -e ~/mark ]; then echo yes; else echo no; fi
}

# loads_libgit2 <argument>...: yes or no.
loads_libgit2() {
    LD_DEBUG=files git-lcs "$@" >~/output 2>~/loaded || [ $? -eq 1 ]
    if grep -q 'file=libgit2' ~/loaded; then echo yes; else echo no; fi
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
