# Every kind of repository that Git makes gives Git's result, and damage gives a clear failure.
# shellcheck source=tests/support/repos.bash
source "$SOURCE/tests/support/repos.bash"

check_commits() {
    each_same_as_git <<'END'
log -p --stat --decorate
log --oneline --name-status -- src
show HEAD^
diff HEAD~2 HEAD
diff --raw HEAD^^...HEAD^^2
END
}

check_everything() {
    check_commits
    make_changes
    each_same_as_git <<<$'diff\ndiff --cached\ndiff --stat HEAD~2'
}

test_packed() {
    make_history
    git gc -q
    git multi-pack-index write
    check_everything
}

test_sha256() {
    GIT_DEFAULT_HASH=sha256 make_history
    expect_equal "$(git rev-parse --show-object-format)" sha256
    check_everything
}

test_bare() {
    clone_history --bare
    write info/attributes '*.txt -diff\n'
    check_commits
    each_same_as_git <<<'fails diff'
}

test_inside_the_git_directory() {
    make_history
    cd .git || exit
    same_as_git diff v1 HEAD
}

test_linked_worktree() {
    make_history
    git worktree add -q ../linked
    cd ../linked || exit
    git config extensions.worktreeConfig true
    git config --worktree diff.context 1
    check_everything
}

test_separate_git_directory() {
    make_history
    make_changes
    mv .git ../store
    cd src || exit
    GIT_OPTIONS='--git-dir=../../store --work-tree=..' same_as_git diff HEAD
    cd ../.. || exit
    GIT_OPTIONS='--git-dir=store --work-tree=repo' same_as_git diff HEAD -- src
}

test_alternates() {
    make_history
    git clone -q --shared . ../clone
    cd ../clone || exit
    check_everything
}

test_shallow() {
    clone_history --depth=4
    check_everything
    same_as_git show "$(head -1 .git/shallow)"
}

test_partial_without_blobs() {
    clone_history --filter=blob:none
    expect_has <(git rev-list --objects --missing=print HEAD) '?'
    check_everything
}

test_partial_clone_fetches_a_diffs_blobs_at_once() {
    clone_history --filter=blob:none --bare
    GIT_TRACE=$HOME/trace git lcs diff v1 HEAD >/dev/null
    expect_equal "$(grep -c 'built-in: git fetch' "$HOME/trace")" 1
}

test_partial_without_trees() {
    clone_history --filter=tree:0
    check_everything
}

test_sparse_checkout() {
    make_history
    git sparse-checkout set src
    check_everything
}

test_sparse_index() {
    clone_history --filter=blob:none --sparse
    git sparse-checkout set --sparse-index src
    check_everything
}

test_split_index() {
    make_history
    git update-index --index-version 4 --split-index
    check_everything
}

test_replace_refs() {
    make_history
    git replace --graft moved v1
    git replace HEAD:src/util.c "$(lines replaced 1 3 | git hash-object -w --stdin)"
    check_commits
    GIT_OPTIONS=--no-replace-objects same_as_git log -p --decorate
    expect_status 128 without_git log 2>../errors
    expect_has ../errors "needs 'git'"
}

test_grafts() {
    make_history
    git rev-parse moved >.git/info/grafts
    check_commits
}

test_clean_filter_and_ident() {
    new_repo
    git config filter.shout.clean 'tr A-Z a-z'
    git config filter.shout.smudge 'tr a-z A-Z'
    write .gitattributes '*.up filter=shout\n*.id ident\n'
    write edited.up 'ONE\nTWO\n'
    write touched.up 'SAME\n'
    # shellcheck disable=SC2016
    write file.id '$Id$\n'
    commit_all
    rm file.id
    git checkout -q file.id
    echo MORE | tee -a file.id >>edited.up
    touch -d 2001-01-01 touched.up
    local objects
    objects=$(git count-objects)
    same_as_git diff
    expect_has "$HOME/ours" +more
    expect_equal "$(git count-objects)" "$objects"
}

test_working_tree_encoding() {
    new_repo
    write .gitattributes '*.txt working-tree-encoding=UTF-16LE\n'
    lines wide 1 3 | iconv -t UTF-16LE >file.txt
    commit_all
    lines wide 2 4 | iconv -t UTF-16LE >file.txt
    same_as_git diff
    expect_has "$HOME/ours" '+wide line 4'
}

test_line_ends() {
    new_repo
    write staged-lf 'one\n'
    write staged-crlf 'one\r\n'
    write lone-cr 'one\n'
    commit_all
    write staged-lf 'one\r\ntwo\r\n'
    write staged-crlf 'one\r\ntwo\r\n'
    write lone-cr 'one\r\ntwo\rthree\r\n'
    local rule automatic
    for rule in '' text -text text=auto eol=lf 'text=auto eol=crlf' crlf=input; do
        write .git/info/attributes "* $rule\n"
        for automatic in false true input; do
            GIT_OPTIONS="-c core.autocrlf=$automatic" same_as_git diff
        done
    done
}

test_commits_need_no_git() {
    make_history
    write .gitattributes '*.txt -diff\n'
    git config diff.context 1
    git clone -q --depth=3 "file://$PWD" ../shallow
    local line words
    while read -r line; do
        read -ra words <<<"$line"
        without_git "${words[@]}" >../ours
        git "${words[@]}" >../theirs
        expect_same ../ours ../theirs
    done <<'END'
diff v1 HEAD
diff side...merged^ -- src
show v1 merged HEAD:src
log -p --decorate --all
log --oneline --reverse --skip=1 -4 --no-merges
log --first-parent --stat moved..
log --oneline -- docs/side.txt doomed
END
    expect_status 128 without_git diff 2>../errors
    expect_has ../errors "needs 'git'"
    cd ../shallow/src || exit
    expect_same <(without_git log -p --decorate .) <(git log -p --decorate .)
}

test_settings_need_no_git() {
    make_history
    git config --global diff.context 9
    git config diff.context 2
    expect_same <(without_git show) <(git show -U2)
    export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=diff.context GIT_CONFIG_VALUE_0=1
    expect_same <(without_git show) <(git show -U1)
    export GIT_CONFIG_PARAMETERS="'diff.context=0' 'diff.noprefix'= 'format.pretty'='it'\\''s=%s'"
    expect_same <(without_git show) <(git show)
    expect_has <(without_git show) "it's=Finish"
    GIT_CONFIG_PARAMETERS="'open" expect_status 128 without_git show 2>../errors
    expect_has ../errors GIT_CONFIG_PARAMETERS
}

# expect_damage_reported <remove|garble> <object> [<runner>]: every way of reading it must name it and fail.
expect_damage_reported() {
    local id file runner
    id=$(git rev-parse "$2")
    file=.git/objects/${id:0:2}/${id:2}
    mv "$file" ../saved
    [ "$1" = remove ] || { head -c 30 ../saved && echo garbled; } >"$file"
    for runner in "${3:-git-lcs}" without_git; do
        expect_status 128 "$runner" log -p >/dev/null 2>../errors
        expect_has ../errors "$id"
    done
    mv -f ../saved "$file"
}

test_missing_or_corrupt_objects() {
    make_history
    local object
    for object in moved:src/main.c moved:src 'moved^{commit}'; do
        expect_damage_reported remove "$object"
        expect_damage_reported garble "$object"
    done
    # Git reads the notes itself, and names their commit.
    expect_damage_reported remove 'notes/commits^{tree}' without_git
    expect_damage_reported garble 'notes/commits^{tree}' without_git
}

test_an_object_shorter_than_its_header_says() {
    local format id
    for format in sha1 sha256; do
        new_repo --object-format=$format
        write file 'short\n'
        commit_all
        id=$(git rev-parse HEAD:file)
        rm -f ".git/objects/${id:0:2}/${id:2}"
        python3 -c "import sys, zlib; sys.stdout.buffer.write(zlib.compress(b'blob 5000\0' + b'a' * 99))" \
            >".git/objects/${id:0:2}/${id:2}"
        expect_status 128 timeout 60 git-lcs show 2>../errors
        expect_has ../errors "$id"
    done
}

# Git's answer stops halfway for long enough to be doubted, but is whole.
test_a_slow_object_is_read_whole_and_so_is_the_next() {
    new_repo --object-format=sha256
    write a 'first\n'
    write b 'second\n'
    commit_all
    mkdir ../slow
    cat >../slow/git <<END
#!/usr/bin/env bash
[ "\$*" = 'cat-file --batch' ] || exec '$(command -v git)' "\$@"
'$(command -v git)' "\$@" | perl -pe '\$| = 1; select undef, undef, undef, 0.6 if /^first/'
END
    chmod +x ../slow/git
    PATH=$PWD/../slow:$PATH git-lcs show >../ours
    git show | expect_same ../ours -
}

test_malformed_tree() {
    make_history
    local tree
    tree=$(printf '100644 name\0short' | git hash-object -w -t tree --literally --stdin)
    expect_status 128 git lcs diff HEAD "$tree" 2>../errors
    expect_has ../errors "tree $tree is corrupt"
}

test_outside_any_repository() {
    expect_status 128 git lcs log 2>errors
    expect_has errors 'not a git repository'
}
