# A full disk, a read-only folder, a closed pipe, a kill, a crash, damaged objects, no Git.
# shellcheck disable=SC2015 # a judge complains unless all its conditions hold

# shellcheck source=tests/support/faults.bash
source "$SOURCE/tests/support/faults.bash"

conflicted_story() {
    new_repo
    diverge story.py "$STORY_BASE" "$STORY_OURS" "$STORY_THEIRS"
    expect_status 1 git merge side
    cp story.py ~/marked
}

judge_full_disk() {
    ! has_litter || misbehaved 'a temporary file stayed'
    is_said 'No space left' || misbehaved 'the cause is not named'
    case $status in
    1) has_both_sides_marked ours || misbehaved 'a side was lost' ;;
    3 | 255) holds ours "$STORY_OURS" || misbehaved 'our file changed' ;;
    *) misbehaved 'a wrong status' ;;
    esac
}

test_a_disk_that_fills_at_each_write_of_a_merge() {
    write_story
    each_fault disk restore_ours judge_full_disk git-lcs-driver merge base ours theirs
    each_fault disk restore_ours judge_full_disk git-lcs merge-file ours base theirs
}

test_resolve_on_a_full_disk_and_when_killed() {
    conflicted_story
    FAULT='disk 1' expect_status 128 "$BUILD/faulty/git-lcs" resolve 2>../errors
    expect_has ../errors 'No space left'
    expect_equal "$(git status --porcelain)" 'UU story.py'
    FAULT='kill 1' expect_status 137 "$BUILD/faulty/git-lcs" resolve
    expect_same story.py ~/marked
    git lcs resolve
    expect_file story.py "$STORY_MERGED"
}

test_the_limit_on_file_size_leaves_ours_whole() {
    write_story
    seq 1000 >>theirs
    # shellcheck disable=SC2016 # the inner shell's arguments
    expect_status 153 bash -c 'ulimit -c 0 -f 1 && "$@"; exit' - git-lcs merge-file ours base theirs
    expect_file ours "$STORY_OURS"
    expect_equal "$(ls -A)" $'base\nours\ntheirs'
}

judge_signal() {
    holds ours "$STORY_OURS" || holds ours "$STORY_MERGED" || has_both_sides_marked ours ||
        misbehaved 'a broken file'
    [ "$status" -eq 137 ] || { [ "$status" -eq 143 ] && ! has_litter; } ||
        misbehaved 'a wrong status, or a temporary file stayed'
}

test_a_signal_in_the_middle_of_each_write() {
    write_story
    local signal
    for signal in term kill; do
        each_fault $signal restore_ours judge_signal git-lcs-driver merge base ours theirs
        each_fault $signal restore_ours judge_signal git-lcs merge-file ours base theirs
    done
}

test_a_killed_install_leaves_the_configuration_whole() {
    new_repo
    cp .git/config ../before
    FAULT='kill 1' expect_status 137 "$BUILD/faulty/git-lcs" install
    expect_same .git/config ../before
    expect_status 128 git lcs install 2>../errors
    expect_has ../errors 'config.lock'
}

start_afresh() {
    git reset -q --hard start
}

judge_merge_by_git() {
    if is_said 'not in the journal'; then
        [ "$status" -eq 0 ] && holds story.py "$STORY_MERGED" || misbehaved 'the journal cost the merge'
        return
    fi
    [ "$status" -eq 1 ] && has_both_sides_marked story.py || misbehaved 'a side was lost'
    [ "$(git status --porcelain)" = 'UU story.py' ] || misbehaved 'another state'
}

test_git_is_left_a_conflict_whenever_the_driver_dies_or_cannot_write() {
    new_repo
    diverge story.py "$STORY_BASE" "$STORY_OURS" "$STORY_THEIRS"
    git tag start
    export PATH=$BUILD/faulty:$PATH
    git lcs install
    each_fault disk start_afresh judge_merge_by_git git merge side
    stride=23 each_fault crash start_afresh judge_merge_by_git git merge side
    expect_file story.py "$STORY_MERGED"
}

test_a_read_only_folder() {
    conflicted_story
    write_story
    chmod a-w . .git
    local before
    before=$(snapshot . | grep -v objects)
    expect_status 255 unprivileged git lcs merge-file ours base theirs 2>../errors
    expect_has ../errors "ours': Permission denied"
    expect_status 3 unprivileged git-lcs-driver merge base ours theirs
    expect_status 128 unprivileged git lcs resolve
    expect_status 128 unprivileged git lcs install
    unprivileged git lcs merge-file -p ours base theirs >~/result
    expect_file ~/result "$STORY_MERGED"
    unprivileged git lcs review >../review
    expect_has ../review 'ONE two SIX'
    expect_equal "$(snapshot . | grep -v objects)" "$before"
}

test_a_read_only_object_store() {
    conflicted_story
    chmod -R a-w .git/objects
    expect_status 128 unprivileged git lcs merge-tree main side >../tree
    expect_file ../tree ''
    expect_status 128 unprivileged git lcs resolve
    expect_same story.py ~/marked
}

test_merge_file_replaces_only_a_writable_regular_file() {
    write_story
    chmod a-w ours
    expect_status 255 unprivileged git lcs merge-file ours base theirs
    expect_file ours "$STORY_OURS"
    mkfifo pipe
    cat ours >pipe &
    expect_status 255 git lcs merge-file pipe base theirs 2>errors
    expect_has errors 'not a regular file'
    [ -p pipe ]
}

test_an_unreadable_file_is_named() {
    conflicted_story
    write_story
    chmod a-r theirs story.py
    expect_status 128 unprivileged git lcs diff --no-index ours theirs 2>../errors
    expect_has ../errors "theirs': Permission denied"
    expect_status 128 unprivileged git lcs resolve 2>../errors
    expect_has ../errors "story.py': Permission denied"
    expect_status 3 unprivileged git-lcs-driver merge base ours theirs
}

# Each line is a command that prints, in the repository of conflicted_story and write_story.
PRINTERS='diff main side
diff --no-index -y base ours
show
log --json
review
replay
merge-tree main side
merge-file -p ours base theirs
common base ours
highlight
doctor
diff -h'

test_output_to_a_full_disk_or_a_closed_pipe() {
    conflicted_story
    write_story
    git diff main side >../patch
    mkfifo ../pipe
    exec 3<>../pipe
    exec 4>../pipe 3<&-
    local words status
    while read -ra words; do
        status=128
        [ "${words[0]}" != merge-file ] || status=255
        expect_status $status git-lcs "${words[@]}" <../patch >/dev/full 2>../errors
        expect_has ../errors 'cannot write the output'
        expect_status 141 env --default-signal=PIPE git-lcs "${words[@]}" <../patch >&4
    done <<<"$PRINTERS"
}

test_closed_standard_streams_do_not_end_up_in_the_file() {
    write_story
    git-lcs merge-file ours base theirs <&- >&- 2>&-
    expect_file ours "$STORY_MERGED"
    restore_ours
    git-lcs-driver merge base ours theirs <&- >&- 2>&-
    expect_file ours "$STORY_MERGED"
}

test_a_missing_or_corrupt_blob_stops_each_way_of_merging() {
    conflicted_story
    local id file damage words
    id=$(git rev-parse side:story.py)
    file=.git/objects/${id:0:2}/${id:2}
    cp "$file" ../whole
    for damage in 'head -c -6' 'tr a-z b-za' 'head -c 0' false; do
        rm -f "$file"
        $damage <../whole >"$file" || rm "$file"
        for words in resolve review 'merge-tree main side'; do
            # shellcheck disable=SC2086 # split into arguments
            expect_status 128 git lcs $words 2>../errors
            expect_has ../errors "$id"
        done
        expect_same story.py ~/marked
    done
}

test_without_git() {
    conflicted_story
    write_story
    local command
    for command in resolve install uninstall; do
        PATH=$BUILD expect_status 128 git-lcs $command 2>../errors
        grep -qi 'git.*\(PATH\|No such file\)' ../errors
    done
    expect_same story.py ~/marked
    PATH=$BUILD git-lcs merge-file -p ours base theirs >~/result
    expect_file ~/result "$STORY_MERGED"
    # The driver cannot learn whether finer merging is wanted for this file.
    PATH=$BUILD expect_status 1 git-lcs-driver merge base ours theirs 2>../errors
    expect_has ../errors 'by line'
    has_both_sides_marked ours
}

test_attributes_that_git_dies_reading_are_not_taken_for_none() {
    write_story
    write bin/git "#!/bin/sh\n[ \$1 != check-attr ] || kill -KILL \$\$\n"
    chmod +x bin/git
    PATH=$PWD/bin:$PATH expect_status 1 git-lcs-driver merge base ours theirs 7 a.py 2>errors
    expect_has errors "'git check-attr' failed"
}

test_a_bad_setting_stops_each_command_before_it_writes() {
    conflicted_story
    local setting words
    for setting in lcs.merge.by=letter 'lcs.code.wordRegex=(' lcs.algorithm=none; do
        for words in resolve review 'merge-tree main side'; do
            # shellcheck disable=SC2086 # split into arguments
            expect_status 128 git -c "$setting" lcs $words 2>../errors
            grep -qiF "${setting%=*}" ../errors
        done
    done
    write_story
    echo '[broken' >>.git/config
    expect_status 128 git-lcs resolve
    expect_status 128 git-lcs install
    expect_status 255 git-lcs merge-file ours base theirs
    expect_same story.py ~/marked
    expect_file ours "$STORY_OURS"
}

test_a_pattern_that_backtracks_falls_back_to_lines() {
    new_repo
    local run
    run=$(printf 'a%.0s' {1..60})
    diverge story.py "one $run two\n" "ONE $run two\n" "one $run TWO\n"
    git config lcs.code.wordRegex '(a+)+[bc]|\w'
    git lcs install --diff
    expect_status 1 git merge side 2>../errors
    expect_has ../errors 'warning: story.py:1: not merged'
    expect_equal "$(grep -c "^ONE $run two\$\|^one $run TWO\$\|^=======\$" story.py)" 3
    git -c lcs.diff.pipeStyle=word-diff diff main side >../words 2>../errors
    expect_has ../words "[-ONE $run two-]"
    expect_has ../errors 'warning'
    git diff main side | git lcs highlight | sed 's/\x1b\[[0-9;]*m//g' |
        expect_same - <(git diff main side)
}
