# The man pages, the installed manual, the completions in their shells, and the demo.

commands() {
    git-lcs --git-completion-helper | cut -f 1
}

# Put the completions where each shell looks, in a repository that has a branch and a file.
completion_repo() {
    mkdir -p "$HOME"/{.local/share/bash-completion/completions,.config/fish/{completions,conf.d},zsh}
    cp "$SOURCE/contrib/completion/git-lcs.bash" "$HOME/.local/share/bash-completion/completions/git-lcs"
    cp "$SOURCE/contrib/completion/git-lcs.fish" "$HOME/.config/fish/completions"
    cp "$SOURCE/contrib/completion/git-lcs.conf.fish" "$HOME/.config/fish/conf.d"
    cp "$SOURCE/contrib/completion/git-lcs.zsh" "$HOME/zsh/_git-lcs"
    # Otherwise fish starts to derive completions from every man page.
    mkdir -p "$HOME/.local/share/fish/generated_completions"
    new_repo
    write notes.txt ''
    commit_all
    git branch topic
}

# Each complete_in_* prints the last word of the line $1, completed.

complete_in_bash() {
    # shellcheck disable=SC2016 # for the inner shell
    bash -c '
        source /usr/share/bash-completion/bash_completion
        COMP_LINE=$1 COMP_POINT=${#1}
        read -r -a COMP_WORDS <<<"$1"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _completion_loader "${COMP_WORDS[0]}"
        "$(complete -p "${COMP_WORDS[0]}" | sed "s/.* -F //; s/ .*//")"
        echo ${COMPREPLY[*]}' bash "$1"
}

complete_in_fish() {
    # shellcheck disable=SC2016 # for fish
    fish -c 'complete -C $argv[1]' "$1" | cut -f 1
}

# zsh completes only on a terminal, which its zpty module supplies.
complete_in_zsh() {
    # shellcheck disable=SC2016 # for zsh
    write "$HOME/.zshrc" 'fpath=(~/zsh $fpath); autoload compinit; compinit -u; bindkey -e
        report() { print -r -- ${${(z)BUFFER}[-1]} >~/completed; exit }; zle -N report
        bindkey "^G" report; PS1=ready'
    # shellcheck disable=SC2016 # for zsh
    timeout 60 zsh -f -c '
        zmodload zsh/zpty
        zpty shell zsh -d -i
        zpty -r shell output "*ready*"
        zpty -w -n shell "$1"$'"'\t\a'"'
        zpty -r shell >/dev/null' zsh "$1" || true
    cat "$HOME/completed" && rm "$HOME/completed"
}

expect_completions() {
    completion_repo
    expect_equal "$("$1" 'git lcs doc')" doctor
    expect_equal "$("$1" 'git -C . lcs install --ho')" --hooks
    expect_equal "$("$1" 'git-lcs uninstall --gl')" --global
    expect_equal "$("$1" 'git lcs merge-file --pat')" --path=
    expect_equal "$("$1" 'git lcs diff top')" topic
    expect_equal "$("$1" 'git lcs log main..top')" main..topic
}

test_bash_completion() {
    expect_completions complete_in_bash
}

test_zsh_completion() {
    expect_completions complete_in_zsh
    expect_equal "$(complete_in_zsh 'git lcs merge-file no')" notes.txt
}

test_fish_completion() {
    expect_completions complete_in_fish
    expect_equal "$(complete_in_fish 'git lcs merge-file note')" notes.txt
}

render() {
    groff -man -ww -Tascii -P-cbou -rLL=300n "$BUILD/man1/$1.1" >page 2>warnings
    expect_file warnings ''
}

test_each_command_has_a_man_page_with_all_its_help() {
    render git-lcs
    mv page index
    for command in $(commands); do
        expect_has index "git-lcs-$command(1)"
        render "git-lcs-$command"
        words=$(tr -s ' \n' ' ' <page)
        git-lcs "$command" -h | sed -E 's/^ *(usage:|or:)//; s/<([^ <>]+)>/\1/g; s/ +/ /g; s/\.$//' >help
        while read -r line; do
            [[ $words == *"$line"* ]] || fail "the page of $command lacks '$line'"
        done <help
    done
}

test_each_man_page_has_a_description_examples_and_exit_statuses() {
    for file in "$BUILD"/man1/*.1; do
        render "$(basename "$file" .1)"
        expect_equal "$file: $(grep -c -x -E 'DESCRIPTION|EXAMPLES|EXIT STATUS' page)" "$file: 3"
    done
}

test_no_example_of_a_man_page_has_a_wrong_command_line() {
    new_repo
    diverge README.md 'a b c\n' 'A b c\n' 'a b C\n'
    git branch topic side
    sed -n 's/^\.B .*\(git lcs \)/\1/p' "$SOURCE"/docs/man/commands/*.in >~/examples
    expect_has ~/examples 'git lcs show'
    while read -r example; do
        eval "$example" </dev/null >/dev/null || [ $? -ne 129 ] || fail "$example"
    done <~/examples
}

# dead_links <folder>: each link in its pages to a file or a heading that is not there.
dead_links() {
    python3 - "$1" <<'END'
import pathlib, re, sys

def prose(page: pathlib.Path) -> str:
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())

def anchors(page: pathlib.Path) -> list[str]:
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]

for page in sorted(pathlib.Path(sys.argv[1]).rglob("*.md")):
    for link in re.findall(r"\]\((?![a-z]+:)([^)\s]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            print(f"{page.name}: {link}")
END
}

test_the_installed_manual_has_no_dead_link() {
    cmake --install "$BUILD" --prefix prefix >/dev/null
    manual=prefix/share/doc/git-lcs
    expect_has $manual/docs/library.md '/include/lcs/merge.h)'
    expect_equal "$(dead_links $manual)" ''
    expect_equal "$(dead_links "$SOURCE/docs")" ''

    write $manual/new.md '# A heading\n[a](#a-heading) [b](#other) [c](docs/gone.md)\n'
    expect_equal "$(dead_links $manual)" $'new.md: #other\nnew.md: docs/gone.md'
}

test_the_demo_shows_a_conflict_then_a_merge_and_touches_nothing() {
    git config --global merge.default union
    cp "$HOME/.gitconfig" before
    mkdir temporary
    TMPDIR=$PWD/temporary "$SOURCE/contrib/demo" "$BUILD" >out
    expect_has out 'CONFLICT (content)'
    expect_has out 'The swift brown fox jumps over the sleepy dog.'
    expect_has out 'The [-quick-]{+swift+} brown fox jumps over the [-lazy-]{+sleepy+} dog.'
    expect_has out '"maple": "^2.0.0",'
    expect_has out 'def search():'
    expect_same "$HOME/.gitconfig" before
    expect_equal "$(ls -A temporary)" ''
}
