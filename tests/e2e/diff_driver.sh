# Real Git calling `git-lcs-driver diff`.

use_driver() {
    git config diff.lcs.command 'git-lcs-driver diff --'
    echo '* diff=lcs' >.git/info/attributes
}

# expect_as_git <git diff argument>...: the same bytes with the driver as without.
expect_as_git() {
    git diff "$@" >../ours || [ $? -eq 1 ]
    git diff --no-ext-diff "$@" >../theirs || [ $? -eq 1 ]
    [ -s ../theirs ] || fail "nothing differs in: $*"
    expect_same ../ours ../theirs
}

# Commit files of every kind, then stage a change of every kind.
change_everything() {
    local odd
    seq 1 40 >numbers
    seq 101 140 >'old name'
    write gone 'bye\n'
    write empty-gone ''
    write mode 'same\n'
    write unended 'a\nb'
    write binary 'a\0b'
    write retyped 'file\n'
    ln -s here link
    for odd in -dash 'with space' $'tab\there' $'new\nline' 'quo"te' $'caf\xc3\xa9' $'latin\xe9'; do
        write "./$odd" 'one\n'
    done
    commit_all
    for odd in -dash 'with space' $'tab\there' $'new\nline' 'quo"te' $'caf\xc3\xa9' $'latin\xe9'; do
        write "./$odd" 'two\n'
    done
    sed -i -e 's/^3$/three/' -e '/^20$/d' -e 's/^38$/&\nmore/' numbers
    git mv 'old name' 'new name'
    echo 141 >>'new name'
    rm gone empty-gone retyped link
    write fresh 'hello\r\n'
    chmod +x mode
    write unended 'a\nc'
    write binary 'a\0c'
    ln -s target retyped
    ln -s there link
    git add -A
}

test_every_kind_of_change_gives_gits_bytes() {
    new_repo
    use_driver
    change_everything
    expect_as_git --cached
    expect_as_git HEAD
    git config core.quotePath false
    git config core.abbrev 12
    git config diff.context 1
    git config diff.noprefix true
    expect_as_git --cached
}

test_colour_without_emphasis_gives_gits_bytes() {
    new_repo
    use_driver
    change_everything
    git config color.ui always
    git config lcs.diff.emphasis false
    expect_as_git --cached
}

test_diff_external_splits_a_change_of_type() {
    new_repo
    git config diff.external 'git-lcs-driver diff --'
    change_everything
    expect_as_git --cached
}

test_work_tree_files_are_hashed_in_either_format() {
    local format
    for format in sha1 sha256; do
        mkdir "with space $format"
        (
            cd "with space $format" || exit
            new_repo --object-format=$format
            use_driver
            write sub/file 'one\n'
            commit_all
            write sub/file 'two\n'
            write new 'new\n'
            git add -N new
            expect_as_git
        )
    done
}

test_copies_and_pure_renames() {
    new_repo
    use_driver
    seq 1 30 >first
    seq 51 80 >second
    commit_all
    git mv second moved
    cp first copy
    echo 31 >>first
    git add -A
    expect_as_git --cached -C
    expect_has ../ours 'copy from first'
    expect_has ../ours 'rename to moved'
}

test_submodule() {
    new_repo
    git config diff.external 'git-lcs-driver diff --'
    git init -q inner
    git -C inner commit -q --allow-empty -m one
    commit_all 2>/dev/null
    git -C inner commit -q --allow-empty -m two
    expect_as_git
}

test_unmerged_path() {
    new_repo
    diverge file 'base\n' 'ours\n' 'theirs\n'
    expect_status 1 git merge -q side
    use_driver
    expect_as_git --cached
    expect_file ../ours '* Unmerged path file\n'
}

test_no_index() {
    new_repo
    git config diff.external 'git-lcs-driver diff --'
    write a 'one\n'
    write b 'two\n'
    expect_as_git --no-index a b
    expect_as_git --no-index /dev/null b
    expect_as_git --no-index a /dev/null
}

test_eight_arguments_name_two_files() {
    local zeros=0000000000000000000000000000000000000000
    write a 'same\n'
    write b 'same\n'
    git-lcs-driver diff -- a a $zeros 100644 b $zeros 100755 b >out
    expect_file out 'diff --git a/a b/b\nold mode 100644\nnew mode 100755\n'
}

test_a_piped_patch_applies_whatever_the_style() {
    new_repo
    use_driver
    change_everything
    git config lcs.diff.style side-by-side
    git diff --cached -- . ':!binary' >../patch
    git restore --staged --worktree binary
    local tree
    tree=$(git write-tree)
    git reset -q --hard
    git apply --index --whitespace=nowarn ../patch
    expect_equal "$(git write-tree)" "$tree"
}

test_patch_accepts_the_output() {
    new_repo
    use_driver
    write 'with space' 'one\ntwo'
    write gone 'bye\n'
    commit_all
    write 'with space' 'one\nthree\n'
    git mv gone moved
    git diff HEAD >../patch
    git reset -q --hard
    patch -s -p1 <../patch
    expect_file 'with space' 'one\nthree\n'
    expect_file moved 'bye\n'
}

test_style_and_context_come_from_settings() {
    new_repo
    use_driver
    write file 'a\nb\nthe old word\nc\nd\n'
    commit_all
    write file 'a\nb\nthe new word\nc\nd\n'
    GIT_PAGER_IN_USE=true git -c color.ui=never -c lcs.diff.style=word-diff -c lcs.diff.context=1 \
        diff | tail -n +5 >../out
    expect_file ../out '@@ -2,3 +2,3 @@ a\nb\nthe [-old-]{+new+} word\nc\n'
    GIT_DIFF_OPTS=-u0 git -c lcs.diff.pipeStyle=word-diff diff | tail -n +5 >../out
    expect_file ../out '@@ -3 +3 @@ b\nthe [-old-]{+new+} word\n'
}

test_a_profile_attribute_picks_the_word_pattern() {
    new_repo
    use_driver
    echo '*.seq lcs=bases' >>.git/info/attributes
    write a.seq 'ACGT\n'
    commit_all
    write a.seq 'ACCT\n'
    git -c lcs.diff.pipeStyle=word-diff -c lcs.bases.wordRegex=. diff >../out
    expect_has ../out 'AC[-G-]{+C+}T'
}

test_the_file_name_gives_the_language() {
    new_repo
    use_driver
    write a.py 'class A:\n    def method(self):\n        a\n        b\n        c\n        d\n'
    commit_all
    sed -i 's/ d$/ e/' a.py
    git diff >../out
    expect_has ../out '@@ def method(self):'
    git -c diff.python.xfuncname='^class (\w+)' diff >../out
    expect_has ../out '@@ -3,4 +3,4 @@ A'
}

test_a_bad_setting_warns_and_the_diff_goes_on() {
    local setting
    new_repo
    use_driver
    write file 'the old word\n'
    commit_all
    write file 'the new word\n'
    for setting in lcs.diff.context=many lcs.algorithm=guess lcs.code.wordRegex='(' \
        diff.lcs.xfuncname='[' color.diff.oldEmphasis=plaid; do
        git -c lcs.diff.pipeStyle=word-diff -c "$setting" diff >../out 2>../err
        expect_has ../out 'the [-old-]{+new+} word'
        grep -qiF "${setting%%=*}" ../err || fail "no warning names $setting"
    done
}

test_without_git_the_defaults_hold() {
    local zeros=0000000000000000000000000000000000000000 driver
    driver=$(command -v git-lcs-driver)
    write a 'one\n'
    PATH=/nonexistent "$driver" diff -- a /dev/null . . a $zeros 100644 >out 2>err
    expect_has out '+one'
    expect_has err warning
}

test_exit_status() {
    local zeros=0000000000000000000000000000000000000000
    write a 'one\n'
    write b 'two\n'
    expect_status 0 git-lcs-driver diff -- a a $zeros 100644 b $zeros 100644
    expect_status 1 git-lcs-driver diff --exit-code -- a a $zeros 100644 b $zeros 100644
    expect_status 0 git-lcs-driver diff --exit-code -- a a $zeros 100644 a $zeros 100644
    expect_status 2 git-lcs-driver diff -- a a
    expect_status 2 git-lcs-driver diff -- a a id 100644 b $zeros 100644
    expect_status 2 git-lcs-driver diff -- a a $zeros 100644 b $zeros 100644 >/dev/full
    expect_status 2 git-lcs-driver diff -- a missing $zeros 100644 b $zeros 100644 2>err
    expect_has err missing
}

test_leaving_the_pager_is_no_failure() {
    new_repo
    use_driver
    commit_all
    seq 1 100000 >long
    git add long
    git diff --cached 2>../err | head -n 1 >/dev/null
    expect_file ../err ''
}
