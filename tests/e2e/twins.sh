# Seeded histories in two repositories, one with git-lcs installed: Git's commands may differ only
# by a finer merge, or by a diff that is no longer. TWIN_SEEDS="$(seq 100)" tries more.

# shellcheck source=tests/support/twins.bash
source "$SOURCE/tests/support/twins.bash"

FILES=(a.c 'doc/b c.md' c.bat d.key)
MERGE_FLAGS=('' '' -Xours -Xtheirs -Xignore-space-change -Xignore-all-space -Xignore-space-at-eol
    -Xpatience -Xdiff-algorithm=myers '-Xtheirs -Xignore-all-space')
MERGES=('git merge @ side' 'git rebase @ side' 'git cherry-pick @ main..side' 'git revert @ side^'
    'git pull --rebase @ . side' 'git pull --no-rebase @ . side' 'git -c "alias.m=merge @" m side'
    'git format-patch -2 --stdout side | git am -3' 'git rebase --apply side'
    'git reset -q main^; git stash -q; git reset -q --hard side; git stash pop'
    'git reset -q main^; git checkout -m side' 'git reset -q main^; git merge @ --autostash side')
STYLES=(merge merge diff3 zdiff3)
DIFFS=('main side' main^ '--cached side' '-R side' 'side -- doc')
DIFF_FLAGS=('' -w -b -U0 -U7 -W --minimal --binary --no-prefix --full-index --color --word-diff
    --color-words --ignore-blank-lines --src-prefix=x/ '--stat -p' --no-color)

# Bash's own generator differs between its releases.
draw() {
    state=$(((state * 1103515245 + 12345) % 2147483648))
    drawn=$(((state >> 8) % $1))
}

# pick <variable> <item>...
pick() {
    draw $(($# - 1))
    printf -v "$1" %s "${@:drawn+2:1}"
}

# Every line is unlike any other, so that there is one shortest diff, and Git finds it too.
edit_files() {
    local file line script
    for file in "${FILES[@]}"; do
        for _ in 1 2; do
            draw 14
            line=$((drawn + 1))
            pick script 's/one/word@/' 's/three/term@/' d 's/$/ /' 's/ two/   two/' 's/^/\t/' \
                'i new@ line' 's/two /two/'
            sed -i "$line${script/@/$state}" "$file"
        done
    done
    commit_all "edit $state"
}

make_history() {
    state=$1
    mkdir "$1"
    cd "$1" || exit
    new_repo
    git config filter.crypt.clean 'tr a-z n-za-m'
    git config filter.crypt.smudge 'tr a-z n-za-m'
    git config core.safecrlf false
    git lcs install --diff >/dev/null
    write .gitattributes '*.bat text eol=crlf\n*.key filter=crypt\n'
    mkdir doc
    seq -f 'call%g(one, two three);' 20 | tee "${FILES[@]}" >/dev/null
    commit_all base
    git checkout -q -b side
    edit_files
    edit_files
    git checkout -q main
    edit_files
    rm "${FILES[@]}"
    git checkout -q .
    tag_branches
    cp -a . ../plain
    git -C ../plain lcs uninstall >/dev/null
}

# With finer merging off, nothing may differ. With it on, only what it has reported.
compare_merge() {
    local command flags style
    pick command "${MERGES[@]}"
    pick flags "${MERGE_FLAGS[@]}"
    pick style "${STYLES[@]}"
    command="export GIT_CONFIG_PARAMETERS=\"'merge.conflictStyle'='$style'\"; ${command//@/$flags}"
    expect_each_like_git "export GIT_LCS_MERGE_BY=line; $command"
    reset_twins
    rm -rf .git/lcs-journal
    run_twin installed "$command"
    describe_repository >>~/installed.out
    if [ -d .git/lcs-journal ]; then
        finer=$((finer + 1))
    else
        diff -a -u ~/plain.out ~/installed.out >&2 || fail "no finer merge, yet another result: $command"
    fi
}

compare_diff() {
    local sides first second
    pick sides "${DIFFS[@]}"
    pick first "${DIFF_FLAGS[@]}"
    pick second "${DIFF_FLAGS[@]}"
    expect_same_output "git diff $first $second $sides"
    expect_lacks ~/installed.errors git-lcs
}

test_a_spread_of_commands_and_options() {
    local seed state drawn finer=0
    for seed in ${TWIN_SEEDS:-1 2 3}; do
        echo "seed $seed"
        make_history "$seed"
        for _ in {1..8}; do
            compare_merge
        done
        reset_twins
        for _ in {1..10}; do
            compare_diff
        done
        cd ../.. || exit
    done
    [ $finer -gt 0 ] || fail 'nothing was merged finely'
}

# Where lines repeat there are many diffs. Ours must apply, and be no longer than Git's.
test_diffs_of_repeated_lines_are_no_longer() {
    local state=1 drawn round side
    new_repo
    for side in before after; do
        for round in {1..12}; do
            for _ in {1..60}; do
                draw 5
                echo "$drawn"
            done >"file$round"
        done
        [ $side = after ] || commit_all
    done
    make_twins --diff
    in_both 'git diff -U1'
    [ "$(grep -c '^[-+]' ~/installed.out)" -le "$(grep -c '^[-+]' ~/plain.out)" ]
    git diff -U1 | git apply --cached
    git diff --exit-code
}
