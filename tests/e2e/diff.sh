# git lcs diff beside git diff.
# shellcheck source=tests/support/repos.bash
source "$SOURCE/tests/support/repos.bash"

test_options_give_gits_bytes() {
    make_history
    local option
    for option in '' -U0 -U1 '-U1 --inter-hunk-context=12' -w -b --ignore-space-at-eol \
        --ignore-cr-at-eol --ignore-blank-lines -R -a -M -M90% -M9 -M100% -C --no-renames --stat \
        '--stat -p' --numstat --shortstat --summary --name-only --name-status --raw '--raw -z' \
        '--numstat -z' '--name-status -z -R' --full-index --no-prefix --abbrev=12 --exit-code \
        --quiet -s --diff-filter=RM --diff-filter=d '-S"main line 30"' '-G"^changed f.ve$"' \
        --relative=src --relative=src/ '--word-diff --word-diff-regex="[^ ]+"'; do
        echo "diff $option v1 HEAD"
    done | each_same_as_git
}

test_whole_functions() {
    new_repo
    local name edit
    for name in a b c d; do
        printf '/* About %s. */\nint %s(void)\n' $name $name
        lines "    $name" 1 12
        [ $name = c ] || printf '\n\n'
    done >file
    commit_all
    for edit in '/b line 6$/d' '/^int b/s/int/long/' '/About c/s/$/!/' '/a line 1$/d; /a line 12$/d' \
        '/a line 6$/d; /d line 6$/d' '/c line 2$/d; /d line 9$/d' '$ a\  more' '$ a int e(void)' '1i\  top' \
        '/c line 2$/d; $ a int e(void)'; do
        git checkout -q file
        sed -i "$edit" file
        each_same_as_git <<<$'diff -W\ndiff -W -U0\ndiff -W -R'
    done
}

test_revisions_in_every_form() {
    make_history
    each_same_as_git <<'END'
diff v1..side
diff merged^...side
diff side...merged^
diff moved..
diff HEAD ^moved
diff moved^!
diff merged^!
diff merged merged^@
diff --merge-base merged^ side
diff 'v1^{tree}' 'moved^{tree}'
diff v1:src HEAD:src
diff v1:src/main.c HEAD:src/main.c
diff v1:script HEAD:script
diff v1:docs/guide.txt :docs/manual.txt
diff v1:src/main.c src/main.c
diff --exit-code HEAD HEAD
fails diff --cached v1 HEAD
fails diff nonsense HEAD
fails diff HEAD nonsense --
END
}

test_pathspecs() {
    make_history
    each_same_as_git <<'END'
diff --raw v1 HEAD src
diff --raw v1 HEAD -- src/ docs/manual.txt
diff --raw v1 HEAD -- sr script/
diff --raw v1 HEAD '*.c'
diff --raw v1 HEAD ':!src'
diff --raw v1 HEAD -- . ':(exclude)*.txt' ':^data.bin'
diff --raw v1 HEAD ':(glob)src/*.c'
diff --raw v1 HEAD ':(glob)**/util.c' ':(glob)docs/**'
diff --raw v1 HEAD ':(icase)SRC/M*'
diff --raw v1 HEAD -- ':(literal)*.c'
diff --raw v1 HEAD -- "$PWD/docs"
fails diff v1 HEAD -- ''
fails diff v1 HEAD -- ../outside
END
    cd src || exit
    each_same_as_git <<'END'
diff v1 HEAD .
diff v1 HEAD -- ../docs main.c
diff --stat v1 HEAD ..
diff --raw v1 HEAD :/docs
diff --raw v1 HEAD -- ':!main.c'
diff --relative v1 HEAD
diff v1:./main.c HEAD:./main.c
END
}

test_index_and_work_tree() {
    make_history
    make_changes
    each_same_as_git <<'END'
diff
diff --raw --no-renames
diff -R --stat
diff --cached
diff --staged v1 -- src
diff HEAD
diff --name-status moved src/main.c
diff --merge-base side
diff --quiet
diff --quiet -- script
END
    cd src || exit
    each_same_as_git <<<$'diff\ndiff HEAD .\ndiff --cached --relative'
}

test_mnemonic_prefixes() {
    make_history
    make_changes
    git config diff.mnemonicPrefix true
    each_same_as_git <<'END'
diff
diff -R HEAD
diff --cached
diff --src-prefix=a/ --dst-prefix=b/
diff v1 HEAD
diff --no-index script link
END
}

test_the_index_is_left_alone() {
    make_history
    make_changes
    cp .git/index ../index
    git lcs diff HEAD >/dev/null
    expect_same .git/index ../index
}

test_unborn_branch() {
    new_repo
    lines new 1 3 >file
    git add file
    lines more 1 2 >>file
    each_same_as_git <<<$'diff --cached\ndiff\nfails diff HEAD\nfails log\nfails show\nlog --all'
}

test_operand_that_is_both_revision_and_file() {
    make_history
    : >side
    expect_status 128 git lcs diff side 2>../errors
    expect_has ../errors "ambiguous argument 'side'"
    each_same_as_git <<<$'diff side --\ndiff -- side'
}

test_conflicted_merge() {
    new_repo
    lines a 1 20 >both
    lines b 1 3 >kept
    lines c 1 3 >clean
    printf 'x\0' >binary
    tick_commit base
    git checkout -q -b side
    sed -i 's/ 5$/ theirs/; s/ 18$/ far/' both
    lines theirs 1 2 | tee -a kept >added
    printf 'theirs' >>binary
    tick_commit theirs
    git checkout -q main
    sed -i 's/ 5$/ ours/' both
    lines ours 1 2 >added
    printf 'ours' >>binary
    git rm -q kept
    tick_commit ours
    expect_status 1 git merge -q side >/dev/null 2>&1
    echo edited >>clean
    each_same_as_git <<'END'
diff
diff -U0
diff -c
diff --cc
diff -R -- both
log --merge -p --oneline
log --merge --stat -- added
diff --color -- both binary
diff --name-only
diff --name-status --diff-filter=U
diff --numstat
diff --cached
diff --cached --numstat
diff HEAD
diff --ours
diff --theirs
diff --base
END
    git checkout -q --ours both
    rm added
    same_as_git diff
}

test_attributes_and_textconv() {
    make_history
    write .gitattributes '*.c diff=upper\n*.txt -diff\n*.bin diff\nlink binary\n'
    git config diff.upper.textconv 'tr a-z A-Z <'
    git config diff.upper.xfuncname '^MAIN LINE (1.*)'
    make_changes
    each_same_as_git <<'END'
diff v1 HEAD
diff --stat v1 HEAD
diff --no-textconv v1 HEAD
diff
show --textconv HEAD:src/main.c
show merged
END
    git config diff.upper.textconv false
    expect_status 128 git lcs diff 2>../errors >/dev/null
    expect_has ../errors "textconv 'false' failed"
}

test_textconv_gets_a_hostile_name_as_data_and_leaves_no_file() {
    new_repo
    write .gitattributes '* diff=shown\n'
    git config diff.shown.textconv cat
    # shellcheck disable=SC2016
    write '-$(touch pwned); "x' 'text\n'
    commit_all
    mkdir ../temporary
    TMPDIR=$(realpath ../temporary) same_as_git show
    expect_equal "$(find .. -name pwned -o -path '../temporary/*')" ''
}

test_settings() {
    make_history
    local setting
    for setting in diff.renames=false diff.renames=copies diff.renameLimit=1 core.abbrev=10 \
        core.abbrev=no core.quotePath=false diff.context=1 diff.noprefix; do
        GIT_OPTIONS="-c $setting" same_as_git diff v1 HEAD
    done
    GIT_OPTIONS='-C src -c diff.relative' same_as_git diff v1 HEAD
    GIT_OPTIONS='-c core.bigFileThreshold=100' same_as_git diff --no-renames v1 HEAD
}

test_renames_pair_up_as_in_git() {
    new_repo
    mkdir old new
    local n
    for n in 1 2 3 4 5 6; do
        { lines shared 1 12 && lines "own$n" 1 $((n * 3)); } >old/file$n
        lines same 1 4 >old/twin$n
    done
    lines crlf 1 9 | sed 's/$/\r/' >old/dos
    tick_commit old
    for n in 1 2 3 4 5 6; do
        { cat old/file$n && lines extra 1 $((n * n)); } >new/file$((n % 4 ? n : n + 10))
    done
    cp old/twin1 new/twin4
    cp old/twin1 new/other
    lines crlf 1 9 >new/unix
    echo edited >>old/file1
    rm old/file[2-6] old/twin[2-6] old/dos
    tick_commit new
    each_same_as_git <<<$'show --raw\nshow --raw -M30\nshow --raw -C\nshow --raw -R\nshow --raw -l2'
}

test_submodules() {
    make_history
    git init -q -b main ../inner
    git -C ../inner commit -q --allow-empty -m first
    git -c protocol.file.allow=always submodule -q add ../inner module
    tick_commit 'Add a submodule'
    each_same_as_git <<<$'show\nshow -- module/\ndiff\nshow --ignore-submodules'
    write module/file 'new\n'
    same_as_git diff
    git -C module add file
    same_as_git diff
    git -C module commit -q -m second
    each_same_as_git <<<$'diff\ndiff HEAD --stat'
    write module/file 'edited\n'
    each_same_as_git <<<$'diff\ndiff --ignore-submodules=dirty'
}

test_files_and_folders_outside_a_repository() {
    mkdir -p a/sub a/turns b/sub
    lines same 1 3 | tee a/same >b/same
    lines file 1 9 >a/sub/file
    lines file 2 10 >b/sub/file
    lines moving 1 9 | tee a/from >b/to
    lines gone 1 2 >a/turns/inner
    lines come 1 2 >b/turns
    ln -s same a/link
    ln -s sub b/link
    each_same_as_git <<'END'
diff --no-index a b
diff --no-index --stat a/ b/
diff --no-index --name-status --no-renames a b
diff --no-index -R a/sub b/sub
diff --no-index --raw --no-renames a b
diff a/sub/file b/sub/file
diff --no-index a/sub/file b/sub
diff --no-index a/same b/same
diff --no-index --quiet -- a/from a/same
diff --no-index /dev/null a/same
diff --no-index a/same /dev/null
END
    expect_status 1 git lcs diff --no-index --numstat - <(lines same 1 4) <a/same >counts
    expect_equal "$(cut -f1,2 counts)" $'1\t0'
    expect_status 128 git lcs diff --no-index a/same absent 2>errors
    expect_has errors "'absent'"
    expect_status 129 git lcs diff --no-index a 2>errors
}

test_a_path_outside_the_work_tree_implies_no_index() {
    make_history
    lines main 1 39 >../outside.c
    each_same_as_git <<<$'diff src/main.c ../outside.c\ndiff --no-index script src/util.c'
}

test_each_patch_applies_to_the_parent() {
    make_history
    local commit
    for commit in $(git rev-list --min-parents=1 HEAD); do
        git read-tree "$commit^"
        git lcs diff --binary "$commit^" "$commit" | git apply --cached --whitespace=nowarn
        expect_equal "$(git write-tree)" "$(git rev-parse "$commit^{tree}")"
    done
}

# Among so many blobs, some share their first four digits: in a pack, loose, or one in each.
test_short_ids_are_as_long_as_gits_wherever_the_objects_are() {
    new_repo
    local number
    for number in {1..600}; do echo "$number" >"packed$number"; done
    commit_all
    git gc -q
    for number in {1..600}; do echo "-$number" >"loose$number"; done
    commit_all
    local empty
    empty=$(git hash-object -t tree /dev/null)
    git diff --raw --abbrev=4 "$empty" HEAD >../expected
    grep -q ' 0000 [0-9a-f]\{5\} A.loose' ../expected
    git lcs diff --raw --abbrev=4 "$empty" HEAD | expect_same - ../expected
    git lcs log -p --abbrev=4 | expect_same - <(git log -p --abbrev=4)
}
