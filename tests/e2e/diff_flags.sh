# With `install --diff`, `git diff` does with its options, filters and submodules what Git does.

# shellcheck source=tests/support/twins.bash
source "$SOURCE/tests/support/twins.bash"

edited_program() {
    new_repo
    write 'sub dir/a.c' 'int one(void)\n{\n    a(b, c); \n    d;\n    e;\n    f;\n    g;\n    h;\n}\n\nint two(void)\n{\n    x  y;\n}\n'
    write image 'a\0b'
    write gone 'bye\n'
    write spaced 'a b\n'
    seq 30 >old
    commit_all
    sed -i 's/b, c/b, z/; s/x  y/x y/; s/h;/H; /' 'sub dir/a.c'
    write image 'a\0c'
    write spaced 'a  b\n\n'
    git rm -q gone
    git mv old new
    echo 31 >>new
    make_twins --diff
}

# configure_both <key> <value>
configure_both() {
    git config "$@"
    git -C ../plain config "$@"
}

expect_driver_ran() {
    GIT_TRACE=~/trace git diff "$@" >/dev/null
    expect_has ~/trace git-lcs-driver
    rm ~/trace
}

test_options_that_shape_a_patch() {
    edited_program
    expect_driver_ran
    local options
    for options in -w -b -U0 --unified=1 -W -wU1 --ignore-blank-lines --ignore-space-at-eol \
        --word-diff --word-diff=porcelain --color-words --color-words=. '--word-diff-regex=[a-z]+|.' \
        --color '--color --ws-error-highlight=all' --minimal --patience --no-prefix -a -R -D \
        '--src-prefix x/ --dst-prefix=y/' '-R --src-prefix=x/' --full-index --abbrev=12 \
        '--inter-hunk-context=9 -U1' '--stat -p' '--raw -U1' '-S -w' '-G. -M30%' '--diff-filter M'; do
        # shellcheck disable=SC2086 # split into arguments
        (set -f && expect_same_output "git diff HEAD $(printf '%q ' $options)")
        expect_lacks ~/installed.errors git-lcs
    done
    expect_same_output 'git -c color.ui=always diff --no-color'
    expect_same_output 'git -c "alias.d=diff -w" d -U1'
    expect_same_output 'git show --ext-diff -U1 --format=%s --no-prefix'
    expect_same_output 'git diff-index --ext-diff -p -w HEAD'
    expect_same_output 'git diff -- spaced -w'
}

test_a_binary_patch_applies() {
    edited_program
    git diff --binary HEAD >../patch
    git reset -q --hard
    git apply ../patch
    expect_file image 'a\0c'
}

test_prefixes_and_relative_paths() {
    edited_program
    configure_both diff.mnemonicPrefix true
    local words
    for words in '' HEAD --cached 'HEAD spaced' spaced '-R HEAD' --dst-prefix=x/ \
        '--no-index spaced new' "HEAD $(git write-tree)"; do
        expect_same_output "git write-tree >/dev/null; git diff $words"
    done
    expect_same_output 'cd "sub dir" && git diff --relative'
    expect_same_diff '--relative=sub dir'
}

test_settings_that_shape_a_patch() {
    edited_program
    expect_same_output 'git -c diff.wsErrorHighlight=old diff --color'
    expect_same_output 'git -c core.bigFileThreshold=40 diff --cached'
    expect_same_output 'git -c diff.wordRegex=[a-z] diff --word-diff'
    in_both 'echo "*.c -whitespace" >.git/info/attributes'
    expect_same_diff --color
}

test_ids_grow_with_the_repository() {
    new_repo
    seq -f $'blob\ndata 6\n%06g' 17000 | git fast-import --quiet
    write file 'a\n'
    commit_all
    write file 'b\n'
    make_twins --diff
    expect_same_diff
    grep -qE '^index [0-9a-f]{8}\.\.' ~/installed.out
}

test_what_only_git_can_do_is_left_to_it_with_one_line() {
    edited_program
    cp new copy
    cp new ../plain/copy
    in_both 'git add copy; echo "*.c diff=cpp" >.git/info/attributes'
    git config diff.external mine
    git lcs install --diff
    local options
    for options in -Ix -B --line-prefix=: --anchored=d '--output-indicator-new=! --color -R' \
        '-Ix -C --stat -p' '-Ix --cached --no-prefix'; do
        expect_same_output "git diff HEAD $options"
        expect_equal "$(grep -c "left to Git's own diff" ~/installed.errors)" 1
    done
    expect_same_output 'ln -s new link; git add -N link; git diff -Ix link'
    expect_same_output 'git diff --word-diff'
    expect_same_output 'git diff -W'
    expect_same_output 'git diff --word-diff-regex="[a-z]|[a-z, ]+"'
    expect_same_output 'cd "sub dir" && git diff -Ix --relative'
    expect_same_output 'git diff --anchored=a --no-index spaced new'
}

test_a_question_about_the_exit_code_prints_nothing() {
    edited_program
    git diff -w --quiet >../out || true
    git diff -b -s --exit-code >>../out || true
    expect_file ../out ''
}

# A global attributes file keeps install to diff.external, which takes every file.
through_diff_external() {
    write ~/.config/git/attributes '*.none -diff\n'
    make_twins --diff
    git config diff.external >/dev/null
}

test_textconv() {
    new_repo
    through_diff_external
    configure_both diff.gz.textconv 'gzip -dc <'
    in_both 'echo "*.gz diff=gz" >.gitattributes; seq 9 | gzip -n >a.gz; echo x | gzip -n >b.gz
        git add .; git commit -qm one; seq 2 10 | gzip -n >a.gz; git rm -q b.gz'
    expect_driver_ran
    expect_same_diff HEAD
    expect_has ~/installed.out +10
    expect_same_diff --no-textconv
    expect_same_output 'git diff-files -p --ext-diff'
}

test_a_filters_plain_text_stays_out_of_the_patch() {
    new_repo
    through_diff_external
    configure_both filter.crypt.clean 'tr a-z n-za-m'
    configure_both filter.crypt.smudge 'tr a-z n-za-m'
    in_both 'mkdir vault; echo "vault/* filter=crypt" >.gitattributes; echo secret >vault/key
        { seq 20000; echo secret; } >vault/large; ln -s one vault/link; git add .; git commit -qm one
        sed -i s/secret/secrets/ vault/key vault/large; git commit -qam two
        echo secretly >>vault/key; echo secret >vault/new; git add -N vault/new; ln -sf two vault/link'
    expect_driver_ran
    local command
    for command in 'git diff' 'git diff -R HEAD^' 'git diff HEAD^ HEAD' 'git diff -Ix HEAD^' \
        'cd vault; git diff --relative HEAD^' 'cd vault; git -c diff.relative diff HEAD^ HEAD' \
        'git mv vault/large vault/moved; git diff HEAD^'; do
        expect_same_output "$command"
        expect_has ~/installed.out +frperg
        expect_lacks ~/installed.out secret
    done
    git diff | git apply --cached --check --exclude=vault/new

    write ../bin/git "#!/bin/sh\n[ \$1 != check-attr ] || exit 3\nexec '$(command -v git)' \"\$@\"\n"
    chmod +x ../bin/git
    GIT_EXEC_PATH=$PWD/../bin expect_status 128 git diff >../out
    expect_file ../out ''
}

test_line_ends_encodings_and_ident() {
    new_repo
    write .gitattributes '*.bat text eol=crlf\n*.auto text=auto\n*.wide working-tree-encoding=UTF-16LE\n*.id ident\n'
    write a.bat 'a\r\nb\r\n'
    write a.wide 'a\0\n\0'
    # shellcheck disable=SC2016 # Git's keyword
    write a.id '$Id$\na\n'
    write kept 'a\r\nb\r\n'
    write plain 'a\nb\n'
    commit_all
    git config core.autocrlf true
    rm a.id plain
    git checkout -q .
    sed -i s/b/c/ a.bat kept plain
    echo b >>a.id
    write a.wide 'b\0\n\0'
    make_twins --diff
    expect_driver_ran
    expect_same_diff
    git diff | git apply --cached --whitespace=nowarn
    git -C ../plain add -u
    expect_same_diff --cached
}

# Two commits of a file in Git LFS, whose objects are then lost.
commit_to_lfs() {
    git lfs install --local >/dev/null
    git lfs track '*.dat' >/dev/null
    local word
    for word in one two; do
        echo $word | tee a.dat >text
        commit_all
    done
    rm -r .git/lfs/objects
}

expect_pointers() {
    git diff --no-ext-diff HEAD^ HEAD >../expected
    git diff HEAD^ HEAD >../patch
    expect_same ../patch ../expected
    expect_has ../patch '+oid sha256:'
    expect_driver_ran HEAD^ HEAD
    git lcs doctor
}

test_lfs_objects_are_not_needed_whichever_comes_first() {
    new_repo
    git lcs install --diff
    commit_to_lfs
    expect_pointers
    git lcs uninstall
    git lcs install --global --diff
    expect_pointers
    git lcs uninstall --global
    git lcs install --diff '*'
    expect_pointers
}

test_lfs_beside_global_attributes() {
    new_repo
    through_diff_external
    commit_to_lfs
    expect_status 1 git lcs doctor
    git lcs install
    expect_pointers
    expect_equal "$(git check-attr diff a.none)" 'a.none: diff: unset'

    write ~/.config/git/attributes '*.other -diff\n'
    git diff HEAD^ HEAD 2>../errors
    expect_has ../errors "run 'git lcs install'"
    expect_status 1 git lcs doctor
    git lcs install
    expect_equal "$(git check-attr diff a.other)" 'a.other: diff: unset'
}

test_a_filter_that_cannot_smudge_is_not_asked_to() {
    new_repo
    write .gitattributes '*.key filter=locked\n'
    diverge a.key 'a\n' 'b\n' 'c\n'
    git config filter.locked.clean cat
    git config filter.locked.smudge false
    git config filter.locked.required true
    make_twins --diff
    expect_same_diff main side
}

test_submodules_are_described_by_git() {
    new_repo
    git init -q ../lib
    write ../lib/file 'one\n'
    (cd ../lib && commit_all one)
    git -c protocol.file.allow=always submodule -q add ../lib 'the lib'
    commit_all
    write 'the lib/file' 'two\n'
    (cd 'the lib' && commit_all two)
    make_twins --diff
    expect_driver_ran
    expect_same_diff --submodule
    expect_same_diff --submodule=diff --color
    configure_both diff.submodule log
    expect_same_diff -R
    expect_same_diff --submodule=short
    in_both 'echo three >"the lib/file"'
    expect_same_diff
    expect_has ~/installed.out 'contains modified content'
    in_both 'git add .'
    expect_same_diff --cached
    expect_same_diff --submodule=diff
    expect_same_output 'git show --ext-diff'
}

# shellcheck disable=SC2016 # for the shells that Git starts
test_other_external_diffs_still_get_their_files() {
    edited_program
    git lcs install --diff '*.c'
    expect_same_output 'git difftool -y -x "wc -l <\"\$LOCAL\"; :"'
    expect_same_output 'GIT_EXTERNAL_DIFF="f() { echo \"\$1 \$#\"; }; f" git diff HEAD'
    expect_same_output 'git -c "diff.external=f() { echo \$1; }; f" diff spaced'
    write ../wrapper '#!/bin/sh\necho wrapped\nexec git-lcs-driver diff -- "$@"\n'
    chmod +x ../wrapper
    GIT_EXTERNAL_DIFF=../wrapper git diff spaced >../out
    expect_equal "$(grep -c '^wrapped\|^diff --git' ../out)" 2
}

test_a_trusted_exit_code_goes_only_to_a_git_that_knows_of_it() {
    edited_program
    git config diff.external mine
    git lcs install --diff
    git config diff.trustExitCode true
    git lcs doctor
    local release zeros=0000000000000000000000000000000000000000
    for release in 2.45.1:0 2.46.0:1; do
        write ../bin/git "#!/bin/sh\n[ \$1 != version ] || exec echo git version ${release%:*}\nexec '$(command -v git)' \"\$@\"\n"
        chmod +x ../bin/git
        PATH=$PWD/../bin:$PATH GIT_DIFF_PATH_COUNTER=1 expect_status "${release#*:}" \
            git-lcs-driver diff --exit-code -- new spaced $zeros 100644 new $zeros 100644
    done
    PATH=$PWD/../bin:$PATH git-lcs doctor
    expect_same_diff
}

test_files_outside_any_repository() {
    write a 'one two\n'
    write b 'one  three\n'
    git diff --no-index -U0 --word-diff a b >expected || true
    git lcs install --global --diff
    expect_status 1 git diff --no-index -U0 --word-diff a b >ours
    expect_same ours expected
    git difftool --no-index -y -x 'echo tool' a b >out || true
    expect_file out 'tool a b\n'
}

test_the_attribute_for_all_files_changes_no_style() {
    new_repo
    write a.py 'class A:\n    def method(self):\n        a\n        b\n        c\n        d\n'
    commit_all
    sed -i 's/ d$/ e/' a.py
    make_twins --diff
    expect_same_diff
    expect_same_output 'git lcs diff --side-by-side'
    expect_has ~/installed.out 'def method'
}
