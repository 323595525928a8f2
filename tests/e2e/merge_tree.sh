# git lcs merge-tree, held to `git merge-tree --write-tree`.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

# The exit status, the tree and the conflicted stages.
outcome() {
    local status=0
    "$@" || status=$?
    echo "status $status"
}

# The paths and types of the messages, which unlike their wording are meant for programs.
message_types() {
    { "$@" -z --name-only --messages main side || true; } | tr '\0' '\n' | sed '1,/^$/d' |
        grep -E '^(Auto-merging|Path updated due.*|CONFLICT ?\([^:]*|[0-9]|[^ ]+)$' || true
}

# expect_as_git <status> [<option>...]: in both directions.
expect_as_git() {
    local status=$1 pair
    shift
    for pair in 'main side' 'side main'; do
        read -r -a pair <<<"$pair"
        outcome git lcs merge-tree --no-messages "$@" "${pair[@]}" >"$HOME/actual"
        git ls-tree -r "$(head -n 1 "$HOME/actual")" >/dev/null
        git fsck --no-dangling --no-progress 2>/dev/null
        outcome git merge-tree --no-messages "$@" "${pair[@]}" >"$HOME/expected"
        expect_same "$HOME/actual" "$HOME/expected"
        expect_has "$HOME/actual" "status $status"
    done
}

# like_git <status> <base commands> <our commands> <their commands>
like_git() (
    cd "$(mktemp -d -p .)" || exit
    new_repo
    echo "case: $*"
    sides "$2" "$3" "$4"
    expect_as_git "$1"
    expect_equal "$(message_types git lcs merge-tree)" "$(message_types git merge-tree)"
)

test_contents() {
    like_git 0 'lines a >a' 'sed -i 1d a' 'sed -i 20d a; lines b >b'
    like_git 1 'lines a >a' 'sed -i 1s/a/x/ a' 'sed -i 1s/a/y/ a'
    like_git 1 'lines a >a' 'sed -i 1d a' 'rm a'
    like_git 0 'lines a >a' 'rm a' 'rm a'
    like_git 1 : 'lines x >a' 'lines y >a'
    like_git 0 : 'lines x >a' 'lines x >a; touch b'
    like_git 1 'write a "\0a"' 'write a "\0b"' 'write a "\0c"'
}

test_modes_and_types() {
    like_git 0 'lines a >a' 'chmod +x a' 'sed -i 1d a'
    like_git 1 : 'lines a >a; chmod +x a' 'lines a >a'
    like_git 1 'lines a >a' 'chmod +x a' 'rm a'
    like_git 1 'ln -s x a' 'ln -sf y a' 'ln -sf z a'
    like_git 1 'lines a >a' 'ln -sf y a' 'sed -i 1d a'
    like_git 0 'lines a >a' 'ln -sf y a' 'touch b'
}

test_renames() {
    local start='lines a >a'
    like_git 0 "$start" 'mv a b; sed -i 1d b' 'sed -i 20d a'
    like_git 1 "$start" 'mv a b; sed -i 1s/a/x/ b' 'sed -i 1s/a/y/ a'
    like_git 0 "$start" 'mv a b; sed -i 1d b' 'mv a b; sed -i 20d b'
    like_git 1 "$start" 'mv a b; sed -i 1d b' 'mv a c; sed -i 20d c'
    like_git 1 "$start" 'mv a b' 'rm a'
    like_git 1 "$start" 'mv a b; sed -i 1d b' 'rm a'
    like_git 1 "$start" 'mv a b' 'sed -i 1d a; lines b >b'
    like_git 1 "$start" 'mv a b; sed -i 1s/a/x/ b' 'sed -i 1s/a/y/ a; lines b >b'
    like_git 1 "$start; lines b >b" 'mv a c; sed -i 1d b' 'mv b c; sed -i 1d a'
    like_git 1 "$start" 'mv a b' 'ln -sf x a'
    like_git 1 'ln -s x a' 'mv a b' 'rm a; lines a >a; lines b >b'
    like_git 1 'touch a' 'mv a b' 'lines a >a'
}

test_files_against_folders() {
    like_git 1 : 'lines a >a' 'write a/b b'
    like_git 1 'lines a >a' 'sed -i 1d a' 'rm a; write a/b b'
    like_git 0 'write a/b b' 'rm -r a; lines a >a' 'rm -r a; touch c'
    like_git 1 'write a/b b; touch a~main a~side' 'rm -r a; lines a >a' 'write a/b c'
    like_git 1 'lines a >a' 'mv a b' 'sed -i 1d a; write b/c c'
}

test_renamed_folders() {
    local start='mkdir -p d/e; lines a >d/a; lines b >d/b; lines c >d/e/c; lines z >z'
    like_git 1 "$start" 'mv d x' 'lines n >d/n'
    like_git 1 "$start" 'mv d x' 'lines n >d/e/n'
    like_git 1 "$start" 'mv d x; sed -i 1d z' 'mv z d/z'
    like_git 1 "$start" 'mv d/* .' 'lines n >d/n'
    like_git 1 "$start" 'mv d x; lines m >x/n' 'lines n >d/n'
    like_git 1 "$start" 'mv d x' 'lines n >d/n; mkdir x; lines m >x/n'
    like_git 1 "$start" 'mkdir x y; mv d/a x; mv d/b y; rm -r d' 'lines n >d/n'
    like_git 0 "$start" 'mkdir x; mv d/a d/b x' 'lines n >d/n'
    like_git 0 "$start; git config merge.directoryRenames true" 'mv d x' 'lines n >d/n'
    like_git 0 "$start; git config merge.directoryRenames false" 'mv d x' 'lines n >d/n'
}

test_an_edit_to_one_of_several_identical_renamed_files_is_a_conflict() {
    like_git 0 'mkdir d; lines a | tee d/a >d/b' 'mv d x' 'sed -i 1d d/b'
    new_repo
    sides 'mkdir -p d/1 d/2; lines a | tee d/1/a >d/2/a' 'mv d x' 'sed -i 1d d/2/a'
    expect_status 1 git lcs merge-tree main side >../out
    expect_has ../out 'CONFLICT (ambiguous rename): the change to d/2/a went to x/2/a'
}

test_renames_can_be_turned_off() {
    new_repo
    sides 'lines a >a' 'mv a b' 'sed -i 1d a'
    expect_status 1 git -c merge.renames=false lcs merge-tree main side
}

test_attributes() {
    local start='lines a >a; echo >.gitattributes a'
    like_git 1 "$start binary" 'sed -i 1d a' 'sed -i 20d a'
    like_git 1 "$start -merge" 'sed -i 1d a' 'sed -i 20d a'
    like_git 0 "$start merge=union" 'sed -i 1s/a/x/ a' 'sed -i 1s/a/y/ a'
    like_git 1 "$start merge" 'sed -i 1s/a/x/ a' 'sed -i 1s/1/y/ a'
    like_git 1 "$start merge=undefined" 'sed -i 1s/a/x/ a' 'sed -i 1s/1/y/ a'
    like_git 1 "$start conflict-marker-size=12; git config merge.conflictStyle diff3" \
        'sed -i 1s/a/x/ a' 'sed -i 1s/a/y/ a'
}

test_another_driver_s_file_is_a_conflict() {
    new_repo
    git config merge.mine.driver true
    sides 'lines a >a; echo a merge=mine >.gitattributes' 'sed -i 1d a' 'sed -i 20d a'
    expect_status 1 git lcs merge-tree main side >../out
    expect_has ../out 'names another driver'
}

set_submodule() {
    mkdir -p sub
    git update-index --add --cacheinfo "160000,$(echo "$1" | git hash-object --stdin),sub"
}

test_submodules() {
    like_git 0 'set_submodule a' 'set_submodule b' 'touch c'
    like_git 1 'set_submodule a' 'set_submodule b' 'set_submodule c'
    like_git 1 'set_submodule a' 'set_submodule b' 'git rm -q --cached sub; rmdir sub'
}

test_edits_merge_by_word_in_a_bare_repository() {
    new_repo
    diverge 'a dir/file' "$BASE" "$OURS" "$THEIRS"
    git clone -q --bare . ../bare.git
    cd ../bare.git || exit
    git lcs merge-tree main side >../out 2>../err
    git cat-file blob "$(cat ../out):a dir/file" >../merged
    expect_file ../merged "$MERGED"
    expect_has ../err 'a dir/file:1: merged'
    expect_status 1 git -c lcs.merge.by=line lcs merge-tree main side
    expect_status 1 git -c lcs.merge.confirm lcs merge-tree main side
}

test_it_needs_no_git() {
    new_repo
    criss_cross
    expect_equal "$(PATH=$BUILD git-lcs merge-tree main side)" "$(git lcs merge-tree main side)"
}

test_several_bases_are_merged_first() {
    new_repo
    criss_cross
    git cat-file blob "$(git lcs merge-tree main side):file" >../merged
    expect_file ../merged "AA b c d e F\n${GAP}ONE 2 three four five SIX\n"
}

test_bases_in_conflict_keep_their_markers() {
    new_repo
    git config merge.conflictStyle diff3
    diverge file "$BASE" "$OURS" "$THEIRS"
    git merge -q -s ours side
    git checkout -q side
    git merge -q -s ours main^
    GIT_LCS_MERGE_BY=line expect_as_git 1
    expect_status 1 git lcs merge-tree main side
}

test_the_output_formats() {
    new_repo
    sides "write sub/f '$BASE'; write 'é\"' '$BASE'" "write sub/f '$OURS'; write 'é\"' '$OURS'" \
        "write sub/f '$RIVAL'; write 'é\"' '$RIVAL'"
    cd sub || exit
    for options in --write-tree -z --name-only '--name-only -z' --no-messages; do
        read -r -a options <<<"$options"
        expect_status 1 git lcs merge-tree "${options[@]}" main side >"$HOME/actual"
        expect_status 1 git merge-tree "${options[@]}" main side >"$HOME/expected"
        expect_same "$HOME/actual" "$HOME/expected"
    done
    expect_equal "$(git lcs merge-tree --messages main main^ | od -c)" \
        "$(git merge-tree --messages main main^ | od -c)"
    expect_equal "$(git status --porcelain)" ''
}

test_unrelated_histories_and_wrong_arguments() {
    new_repo
    write a a
    commit_all
    git switch -q --orphan side
    write b b
    commit_all
    expect_status 128 git lcs merge-tree main side
    expect_as_git 0 --allow-unrelated-histories
    expect_status 128 git lcs merge-tree main nowhere
    expect_status 129 git lcs merge-tree main
}

test_a_chosen_base() {
    new_repo
    sides 'touch a' 'touch b' 'touch c; commit_all; touch d'
    expect_equal "$(git ls-tree --name-only "$(git lcs merge-tree --merge-base=side^ main side)")" \
        $'a\nb\nd'
}

test_repositories_that_libgit2_cannot_read() {
    new_repo --object-format=sha256
    sides 'mkdir d; lines a >d/a' 'mv d/a d/b; sed -i 1d d/b' 'sed -i 20d d/a'
    expect_as_git 0
    git config uploadpack.allowFilter true
    git clone -q --bare --filter=blob:none "file://$PWD" ../partial
    git clone -q --bare --depth=1 --no-single-branch "file://$PWD" ../shallow
    (cd ../partial && expect_as_git 0)
    expect_status 128 git -C ../shallow lcs merge-tree main side
}

test_replace_refs_count() {
    new_repo
    sides 'lines a >a' 'sed -i 1d a' 'sed -i 20d a'
    git replace side:a "$(lines a | sed 1s/a/x/ | git hash-object -w --stdin)"
    GIT_LCS_MERGE_BY=line expect_as_git 1
}

test_a_corrupt_tree_is_refused() {
    new_repo
    sides 'touch a' 'touch b' 'touch c'
    local twice
    twice=$({ git cat-file tree side; git cat-file tree side; } |
        git hash-object -w -t tree --literally --stdin)
    expect_status 128 git lcs merge-tree main "$(git commit-tree -p side -m bad "$twice")" 2>../err
    expect_has ../err "tree $twice is corrupt"
}
