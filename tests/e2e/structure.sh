# Merging by structure, as a user meets it.

test_two_branches_add_a_dependency_an_import_and_a_function() {
    new_repo
    git lcs install >/dev/null
    write package.json '{\n  "needs": {\n    "alder": "1"\n  }\n}\n'
    write tool.py 'import json\n\n\ndef load():\n    return json\n'
    commit_all
    local name
    for name in os re; do
        git checkout -q -b "$name" main
        write package.json "{\n  \"needs\": {\n    \"alder\": \"1\",\n    \"$name\": \"2\"\n  }\n}\n"
        write tool.py "import json\nimport $name\n\n\ndef load():\n    return json\n\n\ndef use_$name():\n    return $name\n"
        commit_all
    done
    git merge -q os
    expect_equal "$(jq -c '.needs | keys_unsorted' package.json)" '["alder","os","re"]'
    expect_equal "$(python3 -B -c 'import tool; print(tool.use_os().__name__, tool.use_re().__name__)')" 'os re'
}

test_a_profile_names_the_language_of_a_path() {
    new_repo
    write base '{\n  "b": 1\n}\n'
    write ours '{\n  "b": 1,\n  "z": 2\n}\n'
    write theirs '{\n  "b": 1,\n  "a": 3\n}\n'
    expect_status 1 git lcs merge-file -p --path=pond.data ours base theirs >out
    git config lcs.ponds.path '*.data'
    git config lcs.ponds.language json
    git lcs merge-file -p --path=pond.data ours base theirs >out
    expect_file out '{\n  "b": 1,\n  "z": 2,\n  "a": 3\n}\n'
    expect_status 1 git -c lcs.code.language=none lcs merge-file -p --path=a.json ours base theirs >out
    expect_status 255 git -c lcs.ponds.language=jsn lcs merge-file -p --path=pond.data ours base theirs 2>err
    expect_has err "lcs.ponds.language: no language 'jsn'"
}

test_a_clean_merge_that_repeats_a_key_keeps_gits_bytes_and_warns() {
    new_repo
    git lcs install >/dev/null
    diverge a.yml 'a: 1\nb: 2\nc: 3\n' 'port: 80\na: 1\nb: 2\nc: 3\n' 'a: 1\nb: 2\nc: 3\nport: 81\n'
    git merge -q side 2>../err
    expect_file a.yml 'port: 80\na: 1\nb: 2\nc: 3\nport: 81\n'
    expect_has ../err "warning: a.yml: merged as Git does, but \`port\` stands twice in one list, at line 5"
}

# expect_doubled <path> <key> <base> <ours> <theirs>
expect_doubled() {
    write base "$3"
    write ours "$4"
    write theirs "$5"
    git lcs merge-file -p --path="$1" ours base theirs >out 2>err
    expect_has err "$2\` stands twice"
}

test_a_doubled_key_is_found_however_each_side_came_by_it() {
    local yaml='a: 1\nb: 2\nc: 3\n' toml='[a]\nx = 1\n[b]\ny = 2\n' json='  "a": 1,\n  "b": 2,\n'
    expect_doubled a.yml port "$yaml" 'port: 1\nb: 2\nc: 3\n' "${yaml}port: 2\n"
    expect_doubled a.yml port "$yaml" "new:\n  x: 1\nport: 1\n$yaml" "${yaml}port: 2\n"
    expect_doubled a.toml t "$toml" "[t]\nx = 1\n$toml" "${toml}[t]\ny = 1\n"
    expect_doubled a.json '"@n/m"' "{\n$json  \"z\": 0\n}\n" \
        "{\n  \"@n/m\": {\n    \"v\": 1\n  },\n$json  \"z\": 0\n}\n" \
        "{\n$json  \"@n/m\": 2,\n  \"z\": 0\n}\n"
}

test_one_key_in_two_lists_gives_no_warning() {
    write base 'a:\n  x: 1\nb:\n  x: 1\n'
    write ours 'a:\n  port: 1\n  x: 1\nb:\n  x: 1\n'
    write theirs 'a:\n  x: 1\nb:\n  x: 1\n  port: 2\n'
    git lcs merge-file -p --path=a.yml ours base theirs >out 2>err
    expect_file err ''
}

test_review_gives_the_evidence() {
    new_repo
    git lcs install >/dev/null
    diverge a.py 'import a\ntotal = 1\nshow(a)\n' 'import a\namount = 1\nshow(a)\n' 'import a\ntotal = 1\nshow(a, total)\n'
    expect_status 1 git merge -q side
    git lcs review >../out
    expect_has ../out "because | ours renamed or removed \`total\`, at line 2 of the base"
}

test_past_the_depth_limit_the_merge_is_by_line() {
    local open close
    open=$(printf '[%.0s' {1..300})
    close=$(printf ']%.0s' {1..300})
    write base "{\"a\": 1,\n\"b\": 2,\n\"c\": $open$close}\n"
    sed 's/1,/3,/' base >ours
    sed 's/2,/4,/' base >theirs
    expect_status 1 git lcs merge-file -p --path=a.json ours base theirs >out
    git merge-file -p ours base theirs >expected || true
    expect_same out expected
}

# trees_merge <language>
trees_merge() {
    local counts
    counts=$(python3 -B "$SOURCE/tests/support/merge_trees.py" "$1" 1 100)
    [ $((100 * ${counts#* })) -ge $((90 * ${counts% *})) ] || fail "compatible, merged: $counts"
}

test_edited_json_trees_merge_rightly() {
    trees_merge json
}

test_edited_yaml_trees_merge_rightly() {
    trees_merge yaml
}

test_edited_toml_trees_merge_rightly() {
    trees_merge toml
}

test_edited_python_trees_merge_rightly() {
    trees_merge python
}
