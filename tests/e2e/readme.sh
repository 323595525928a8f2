# The README's examples give the output that it shows.

# The repository that the example starts in.
two_branches() {
    new_repo
    diverge net.c 'send_packet(sock, header, payload);\n' \
        'write_packet(sock, header, payload);\n' 'send_packet(sock, header, body);\n'
    git branch -q -m side topic
}

test_console_blocks_are_true() {
    local line
    # shellcheck disable=SC2016 # the backticks are Markdown
    sed -n '/^```console$/,/^```$/{/^```/!p}' "$SOURCE/README.md" >shown
    expect_has shown '$ git merge'
    (
        two_branches
        git lcs install >/dev/null
        while IFS= read -r line; do
            [[ $line == '$ '* ]] || continue
            echo "$line"
            bash -c "${line#'$ '}" 2>&1 </dev/null
        done <../shown
    ) >printed
    expect_same printed shown
}

test_turning_it_on_and_off_works_as_shown() {
    two_branches
    grep -E '^git lcs ' "$SOURCE/README.md" >../commands
    expect_has ../commands 'git lcs install'
    bash -e ../commands
}

test_links_lead_to_files() {
    local page target
    for page in "$SOURCE/README.md" "$SOURCE"/docs/*.md; do
        while IFS= read -r target; do
            [ -e "$(dirname "$page")/$target" ] || fail "$page links to $target"
        done < <(grep -oE '\]\([^)#:]+' "$page" | cut -c3-)
    done
}
