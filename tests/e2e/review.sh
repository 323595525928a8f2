# git lcs review, on merge commits and on all that can be in progress.

# shellcheck source=tests/support/merging.bash
source "$SOURCE/tests/support/merging.bash"

MERGED_PLACE='file:1: merged: separate edits within a line (words)
    ours | [-one-]{+ONE+} two three four five six
  theirs | one two three four five [-six-]{+SIX+}
  result | ONE two three four five SIX'

# shellcheck disable=SC2016 # the backquotes are output
CONFLICT_PLACE='file:52: conflict: both sides changed the same text (overlap)
 because | `one` became `ONE`, and `UNO`
    ours | [-one-]{+ONE+} two three four five six
  theirs | [-one-]{+UNO+} two three four five six'

installed_repo() {
    new_repo "$@"
    git lcs install >/dev/null
}

expect_names() {
    expect_equal "$(git lcs review --name-only "${@:2}")" "$1"
}

test_a_merge_in_progress() {
    installed_repo
    diverge_in_two_places file
    expect_status 1 git merge side
    expect_equal "$(git lcs review)" "Merging $(git rev-parse --short side) theirs

 file  merged: 1 words; conflict: 1 overlap

$MERGED_PLACE

$CONFLICT_PLACE

1 place merged more finely than Git would, 1 conflict."

    git add file
    git lcs review >../out
    expect_has ../out '1 place merged more finely than Git would, 0 conflicts.'
}

test_a_merge_commit_is_reviewed_and_nothing_is_stored() {
    installed_repo --object-format=sha256
    diverge file "$BASE" "$OURS" "$THEIRS"
    git merge -q side
    find .git -type f -exec cksum {} + | sort >../before
    expect_equal "$(git lcs review)" "Merge $(git rev-parse --short HEAD) Merge branch 'side'

$MERGED_PLACE

1 place merged more finely than Git would, 0 conflicts."
    find .git -type f -exec cksum {} + | sort >../after
    expect_same ../after ../before
    expect_names '' --in-progress
    commit_all
    expect_names ''
    expect_names file HEAD^
    expect_status 128 git lcs review HEAD
    expect_status 128 git lcs review nowhere
}

test_a_commit_with_another_result_is_pointed_out() {
    new_repo
    diverge file "$BASE" "$OURS" "$THEIRS"
    git merge -q -s ours side
    git lcs review >../out
    expect_has ../out 'file: note: the commit has another result'
}

test_many_files_are_summed_up_and_long_unchanged_text_is_cut() {
    installed_repo
    sides "lines a >gone; write other '$BASE$FAR$BASE'; write long 'one $(seq -s ' ' 200) six\n'" \
        "rm gone; write other '$OURS$FAR$OURS'; sed -i s/one/ONE/ long" \
        "sed -i 1d gone; write other '$THEIRS$FAR$THEIRS'; sed -i s/one/UNO/ long"
    expect_status 1 git merge side
    git lcs review >../out
    expect_equal "$(sed -n 3,5p ../out)" ' gone   conflict: 1 whole file
 long   conflict: 1 overlap
 other  merged: 2 words'
    expect_has ../out ' [...] '
    expect_lacks ../out ' 100 '
}

test_nothing_to_review() {
    new_repo
    expect_names ''
    commit_all
    git lcs review >../out
    expect_has ../out 'Nothing to review'
}

# `other` conflicts, so that the operation stops with `file` merged.
stop_with() {
    git config lcs.merge.quiet true
    sides "write file '$BASE'; write other '$BASE'" "write file '$OURS'; write other '$OURS'" \
        "write file '$THEIRS'; write other '$RIVAL'"
    expect_status 1 "$@"
    git lcs review >../out
    expect_has ../out 'file:1: merged'
    expect_has ../out 'other:1: conflict'
    expect_names file
}

test_a_cherry_pick() {
    installed_repo
    stop_with git cherry-pick side
    expect_has ../out Cherry-picking
}

test_a_squash() {
    installed_repo
    stop_with git merge --squash side
}

test_a_cherry_pick_of_a_merge() {
    installed_repo
    sides "write file '$BASE'" "write file '$OURS'" "write file '$THEIRS'"
    local merge
    merge=$(git commit-tree -m merge -p main -p side^ 'side^{tree}')
    git config lcs.merge.confirm true
    expect_status 1 git cherry-pick -m 2 "$merge" side
    git add file
    expect_names file
}

test_a_rebase_by_merging() {
    installed_repo
    stop_with git rebase --merge side
    expect_has ../out Rebasing
}

test_a_rebase_by_applying() {
    installed_repo
    stop_with git rebase --apply side
    expect_has ../out Rebasing
}

test_a_rebase_stopped_for_editing() {
    installed_repo
    diverge file "$BASE" "$OURS" "$THEIRS"
    GIT_SEQUENCE_EDITOR='sed -i s/^pick/edit/' git rebase -i side
    git lcs review >../out
    expect_has ../out 'result | ONE two three four five SIX'
    expect_has ../out '(words)'
}

test_a_revert() {
    installed_repo
    for text in "$OURS" "$BASE" "$THEIRS"; do
        write file "$text"
        commit_all
    done
    git revert --no-commit HEAD^
    git lcs review >../out
    expect_has ../out Reverting
    expect_has ../out 'result | ONE two three four five SIX'
}

test_conflicts_after_stash_pop() {
    new_repo
    write file "$BASE"
    write gone "$BASE"
    commit_all
    write file "$THEIRS"
    write gone "$THEIRS"
    git stash -q
    write file "$OURS"
    rm gone
    commit_all
    expect_status 1 git stash pop
    git lcs review >../out
    expect_has ../out 'result | ONE two three four five SIX'
    expect_has ../out 'file: note: still unmerged'
    expect_has ../out 'gone: conflict: our side deleted it'
}

test_the_names_are_there_when_git_prepares_a_message() {
    installed_repo
    diverge file "$BASE" "$OURS" "$THEIRS"
    write .git/hooks/prepare-commit-msg \
        '#!/bin/sh\ngit lcs review --name-only --in-progress >>../names\n'
    chmod +x .git/hooks/prepare-commit-msg
    local start command
    start=$(git rev-parse main)
    for command in 'merge side' 'cherry-pick side' 'cherry-pick -e side' 'rebase side'; do
        : >../names
        read -r -a command <<<"$command"
        git "${command[@]}"
        commit_all 'no merge'
        expect_file ../names 'file\n'
        git reset -q --hard "$start"
    done
}

test_the_names_are_there_when_a_rebase_goes_on() {
    installed_repo
    stop_with git rebase side
    write .git/hooks/prepare-commit-msg \
        '#!/bin/sh\ngit lcs review --name-only --in-progress >>../names\n'
    chmod +x .git/hooks/prepare-commit-msg
    git add other
    git rebase --continue
    expect_file ../names 'file\n'
    expect_names '' --in-progress
    expect_names file
}

test_renames_and_conflicts_of_paths() {
    new_repo
    sides "{ printf '$BASE'; lines a; } >old; lines b >gone; write bin '\0'" \
        "mv old new; sed -i 1s/one/ONE/ new; rm gone; write bin '\0a'" \
        "sed -i 1s/six/SIX/ old; sed -i 1d gone; write bin '\0b'"
    git merge -q -s ours side
    git lcs review >../out
    expect_has ../out 'new:1: merged'
    expect_has ../out 'gone: conflict: theirs changed gone, but ours deleted it'
    expect_has ../out 'bin: conflict'
    expect_has ../out '2 conflicts.'
}

test_changes_of_white_space_are_shown() {
    new_repo
    diverge file 'a  b c\n' 'a   b x\n' 'a  b y\n'
    expect_status 1 git merge side
    git lcs review >../out
    expect_has ../out 'ours | a  {+ +}b [-c-]{+x+}'
}

test_criss_cross_bases() {
    installed_repo
    criss_cross
    git merge -q side
    git lcs review >../out
    expect_has ../out 'ours | [-A-]{+AA+} b c d e f'
    expect_has ../out 'theirs | one 2 three four five [-six-]{+SIX+}'
}

test_paths_quoting_and_color() {
    installed_repo
    sides "write sub/f '$BASE'; write é '$BASE'" "write sub/f '$OURS'; write é '$OURS'" \
        "write sub/f '$THEIRS'; write é '$THEIRS'"
    git merge -q side
    expect_names $'sub/f\n"\\303\\251"'
    git lcs review --name-only -z >../out
    expect_file ../out 'sub/f\0é\0'
    git lcs review --color >../out
    expect_has ../out $'\e[31m[-one-]\e[m\e[32m{+ONE+}\e[m'
    cd sub || exit
    expect_names sub/f -- .
    expect_names sub/f HEAD -- f
}

test_an_index_with_another_result_is_pointed_out() {
    installed_repo
    diverge sub/file "$BASE" "$OURS" "$THEIRS"
    git merge --no-commit side
    git -C sub lcs review >../out
    expect_lacks ../out note:
    write sub/file 'mine\n'
    git add sub
    git -C sub lcs review >../out
    expect_has ../out 'sub/file: note: the index has another result'
}

test_a_path_in_place_of_the_merge_gets_a_hint() {
    new_repo
    touch file
    commit_all
    for command in review replay; do
        expect_status 128 git lcs $command file 2>../err
        expect_has ../err "put '--' before the paths"
    done
}
