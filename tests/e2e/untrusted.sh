# What a clone brings reaches no shell, and causes no write outside its work tree.
# file_forms.sh has the paths that a shell would run, and resolve.sh the symlinks that it meets.

# shellcheck disable=SC2016 # never to be expanded
PAYLOAD='$(>pwned)`>pwned`;>pwned;'\'';>pwned;'\''";>pwned;"%n%s'

# Clone ./repo, with both branches, and go there. ../outside is not to change.
clone_beside_a_witness() {
    cd .. || exit
    write outside/file 'a b c\n'
    witness=$(snapshot outside)
    git clone -q repo clone
    cd clone || exit
    git branch -q side origin/side
}

expect_no_harm() {
    expect_equal "$(snapshot ../outside)" "$witness"
    expect_equal "$(find ~/.. -name pwned)" ''
}

# Each of these may refuse, but not crash or hang.
use_every_command() {
    local words status
    while read -ra words; do
        status=0
        timeout 60 git "${words[@]}" </dev/null || status=$?
        [ $status -le 1 ] || [ $status -eq 128 ] || fail "exit status $status: ${words[*]}"
    done <<'END'
merge side
lcs diff
lcs review
lcs resolve
reset --hard
lcs install --hooks --diff *
lcs doctor
diff main side
lcs log -p --all --word-diff
lcs merge-tree main side
merge --no-commit side
add -A
commit
lcs replay -p
lcs uninstall
END
}

test_attributes_contents_and_branch_names_are_data() {
    new_repo
    local long
    long=$(printf 'x%.0s' {1..1500})
    printf '%s\n' "one lcs=$PAYLOAD diff=$PAYLOAD conflict-marker-size=$PAYLOAD" \
        "two merge=$PAYLOAD filter=$PAYLOAD" "three lcs=$long" "$PAYLOAD -diff" >.gitattributes
    local name
    for name in one two three; do
        diverge $name "a $PAYLOAD c\n" "A $PAYLOAD c\n" "a $PAYLOAD C\n"
        clone_beside_a_witness
        git branch -q "$PAYLOAD" side
        use_every_command
        git lcs install --hooks
        git reset -q --hard origin/main
        git merge --edit "$PAYLOAD" || true
        expect_has $name "$PAYLOAD C"
        expect_no_harm
        cd ../repo || exit
        rm -rf ../clone
    done
}

# Our side has symlinks where theirs edits a file and the file in a folder.
test_symlinks_that_lead_outside_are_not_written_through() {
    new_repo
    write file 'a b c\n'
    write folder/file 'a b c\n'
    ln -s ../outside/file link
    commit_all
    git checkout -q -b side
    write file 'a b C\n'
    write folder/file 'a b C\n'
    ln -sf ../outside/other link
    commit_all
    git checkout -q main
    rm -r file folder link
    ln -s ../outside/file file
    ln -s ../outside folder
    ln -s ../outside/new link
    commit_all
    clone_beside_a_witness
    use_every_command
    expect_no_harm
}

# Reading either would wait for ever.
test_attributes_and_mailmap_that_are_symlinks_are_not_read() {
    new_repo
    mkfifo ../pipe
    diverge file 'a b c\n' 'A b c\n' 'a b C\n'
    ln -s ../pipe .gitattributes
    ln -s ../pipe .mailmap
    commit_all
    clone_beside_a_witness
    use_every_command
    expect_no_harm
}

test_a_symlink_in_the_place_of_the_temporary_file() {
    new_repo
    diverge file 'a b c\n' 'A b c\n' 'a b C\n'
    clone_beside_a_witness
    expect_status 1 git merge side
    # shellcheck disable=SC2016 # the process id that git-lcs will have
    bash -c 'ln -s ../outside/file .git-lcs-$$-0.tmp && exec git-lcs resolve'
    expect_file file 'A b C\n'
    expect_no_harm
}

test_hooks_are_not_installed_through_a_symlink_of_the_clone() {
    new_repo
    ln -s ../outside .githooks
    diverge file 'a\n' 'b\n' 'c\n'
    clone_beside_a_witness
    local setting
    for setting in .githooks ./.githooks/new "$PWD/.githooks"; do
        git config core.hooksPath "$setting"
        expect_status 128 git lcs install --hooks 2>../errors
        expect_has ../errors 'leads out of the work tree'
    done
    expect_no_harm

    mkdir hooks
    ln -s ../../outside/file hooks/pre-commit
    ln -s ../../outside/new hooks/prepare-commit-msg
    git config core.hooksPath hooks
    git lcs install --hooks
    git lcs uninstall
    expect_no_harm
}
