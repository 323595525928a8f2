# git lcs merge-file, beside git merge-file.

# sides <base> <ours> <theirs>
sides() {
    write base "$1"
    write ours "$2"
    write theirs "$3"
}

# as_git <option>...: the same bytes and the same exit status.
as_git() {
    local status=0
    git merge-file -p "$@" ours base theirs >expected || status=$?
    expect_status $status git lcs merge-file -p --by=line "$@" ours base theirs >actual
    expect_same actual expected
}

as_git_in_every_style() {
    local option
    for option in -q --diff3 --zdiff3 --ours --theirs --union --marker-size=12; do
        as_git "$option"
    done
    as_git --diff3 -L one -L 'two words'
}

test_markers_are_gits() {
    sides 'a\nb\nc\n' 'a\ntop\nB\nmid\nB2\nend\nc\n' 'a\ntop\nX\nmid\nX2\nend\nc\n'
    as_git_in_every_style
    sides 'a\r\nb\r\n' 'a\r\nB\r\n' 'a\r\nX\r\n'
    as_git_in_every_style
    sides 'a\nb' 'a\nB' 'a\nX'
    as_git_in_every_style
    sides '' 'a\nshared\n' 'b\nshared\n'
    as_git_in_every_style
    sides 'a\nb\nc\n' 'a\nc\n' 'a\nX\nc\n'
    as_git_in_every_style
}

test_near_conflicts_are_joined_as_git_joins_them() {
    local gap
    for gap in '1\n2\n3\n' '1\n2\n3\n4\n' '{\n}\n(\n)\n;\n'; do
        sides "a\n${gap}z\n" "A\n${gap}Z\n" "B\n${gap}Y\n"
        as_git_in_every_style
    done
    sides 'a\n1\nm\n2\nz\n' 'A\n1\nM\n2\nZ\n' 'B\n1\nm\n2\nY\n'
    as_git_in_every_style
    sides 'a\n1\nm\n2\nz\n' 'A\n1\nM\n2\nZ\n' 'B\n1\nM\n2\nY\n'
    as_git_in_every_style
}

test_the_count_of_conflicts_stops_at_127() {
    seq 1000 >base
    sed '0~5s/$/ ours/' base >ours
    sed '0~5s/$/ theirs/' base >theirs
    expect_status 127 git lcs merge-file -p ours base theirs >/dev/null
}

test_the_result_replaces_ours_and_keeps_its_mode() {
    sides 'red fox in the barn\n' 'grey fox in the barn\n' 'red fox in the yard\n'
    chmod 750 ours
    ln -s ours link
    git lcs merge-file link base theirs 2>report
    expect_file ours 'grey fox in the yard\n'
    expect_equal "$(stat -c %a ours) $(readlink link)" '750 ours'
    expect_file report 'git-lcs: link:1: merged separate edits within a line (words)\n'
    expect_equal "$(ls -A)" "$(printf '%s\n' base link ours report theirs)"
}

test_paths_attributes_and_settings_pick_the_profile() {
    new_repo
    sides 'left 1\nright 2\n' 'left 3\nright 2\n' 'left 1\nright 4\n'
    git lcs merge-file -p --path=a.txt ours base theirs
    expect_status 1 git lcs merge-file -p --path=a.lock ours base theirs
    write .gitattributes '*.lock lcs=code\n*.txt -lcs\n'
    git lcs merge-file -p --path=a.lock ours base theirs
    expect_status 1 git lcs merge-file -p --path=a.txt ours base theirs
    expect_status 1 git -c lcs.merge.by=line lcs merge-file -p ours base theirs
    git -c lcs.merge.by=line lcs merge-file -p --by=word ours base theirs
    GIT_LCS_MERGE_BY=line expect_status 1 git lcs merge-file -p ours base theirs
}

test_keeping_both_insertions_is_a_profile_setting() {
    sides '# Log\n' '# Log\nOne.\n' '# Log\nTwo.\n'
    expect_status 1 git lcs merge-file -p --path=LOG.md ours base theirs
    git -c lcs.log.path='LOG*' -c lcs.log.keepBoth lcs merge-file --path=LOG.md ours base theirs
    expect_file ours '# Log\nOne.\nTwo.\n'
}

test_bad_input_is_named_and_ours_is_untouched() {
    sides 'a\n' 'b\n' 'c\0\n'
    expect_status 255 git lcs merge-file ours base theirs 2>errors
    expect_has errors 'cannot merge ours: their side is binary'
    expect_status 255 git lcs merge-file ours absent theirs 2>errors
    expect_has errors "cannot read 'absent': No such file"
    expect_status 255 git lcs merge-file --word-diff-regex='a(b' ours base base 2>errors
    expect_has errors 'missing closing parenthesis'
    expect_status 129 git lcs merge-file --frobnicate ours base theirs
    expect_status 129 git lcs merge-file ours base
    expect_file ours 'b\n'
}

test_json_gives_pieces_and_offers() {
    write base 'top\nvalue a\n'
    write ours 'top\nvalue b\n'
    write theirs 'top\nvalue \xe9\n'
    expect_status 1 git lcs merge-file --json ours base theirs >out
    expect_file ours 'top\nvalue b\n'
    expect_equal "$(jq -c '.pieces | .[0], [.[1] | .base, .ours, .guard, .theirs_base64]' out)" \
        '{"text":"top\n"}
["value a\n","value b\n","overlap","dmFsdWUg6Qo="]'
    expect_equal "$(jq -r '.pieces[1].offers[] | select(.label == "ours").text' out)" 'value b'
    git lcs merge-file --json ours base base >out
    expect_file out '{"pieces":[{"text":"top\\nvalue b\\n"}]}\n'
}
