# Each allocation of a merge fails in turn: the file is right, marked or untouched.
# shellcheck disable=SC2015 # a judge complains unless all its conditions hold

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

judge_driver() {
    ! has_litter || misbehaved 'a temporary file stayed'
    case $status in
    0) holds ours "$STORY_MERGED" || misbehaved 'a wrong merge' ;;
    1) has_both_sides_marked ours && is_said 'memory' || misbehaved 'a side was lost' ;;
    3) holds ours "$STORY_OURS" && is_said 'NOT IN THE FILE' || misbehaved 'no warning' ;;
    *) misbehaved 'a crash' ;;
    esac
}

test_the_merge_driver() {
    new_repo
    write_story
    each_fault allocation restore_ours judge_driver git-lcs-driver merge base ours theirs 7 a.py
    expect_file ours "$STORY_MERGED"
    git config lcs.prose.wordRegex '\w+|\S'
    stride=5 each_fault memory restore_ours judge_driver git-lcs-driver merge base ours theirs 7 a.md
}

restore_branch() {
    rm -rf .git/rebase-merge
    git reset -q --hard
    git checkout -q -B main start
}

# A warning may cost the options or the labels, but never a side.
judge_rebase() {
    case $status in
    0) holds story.py "$STORY_MERGED" || misbehaved 'a wrong merge' ;;
    1) grep -q ONE story.py && grep -q SIX story.py && is_said 'memory' || misbehaved 'a side was lost' ;;
    *) misbehaved 'a wrong status' ;;
    esac
}

test_the_merge_driver_under_git_with_options_and_a_journal() {
    new_repo
    diverge story.py "$STORY_BASE" "$STORY_OURS" "$STORY_THEIRS"
    git tag start
    git lcs install
    stride=7 each_fault allocation restore_branch judge_rebase git rebase -Xignore-space-change side
    [ -d .git/lcs-journal ]
}

judge_merge_file() {
    ! has_litter || misbehaved 'a temporary file stayed'
    case $status in
    0) holds ours "$STORY_MERGED" || misbehaved 'a wrong merge' ;;
    255) holds ours "$STORY_OURS" && is_said 'memory' || misbehaved 'no clean refusal' ;;
    *) misbehaved 'a wrong status' ;;
    esac
}

test_merge_file() {
    write_story
    each_fault outer restore_ours judge_merge_file git-lcs merge-file ours base theirs
}

restore_conflict() {
    cp ~/marked story.py
    cp ~/index .git/index
}

judge_resolve() {
    ! has_litter || misbehaved 'a temporary file stayed'
    if [ "$status" -eq 0 ]; then
        holds story.py "$STORY_MERGED" && holds <(git show :story.py) "$STORY_MERGED" ||
            misbehaved 'a wrong merge'
    else
        [ "$status" -eq 128 ] && is_said 'memory' || misbehaved 'no clean refusal'
        cmp -s .git/index ~/index || misbehaved 'the index changed'
        cmp -s story.py ~/marked || holds story.py "$STORY_MERGED" || misbehaved 'a broken file'
    fi
}

test_resolve() {
    new_repo
    diverge story.py "$STORY_BASE" "$STORY_OURS" "$STORY_THEIRS"
    expect_status 1 git merge side
    cp story.py ~/marked
    cp .git/index ~/index
    each_fault outer restore_conflict judge_resolve git-lcs resolve
}
