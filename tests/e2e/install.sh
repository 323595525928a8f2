# What install writes, and that uninstall takes it back. through-git.sh runs the drivers.

# expect_round_trip <folder> <install argument>...
expect_round_trip() {
    local folder=$1 before installed scope=()
    shift
    [ "${1-}" != --global ] || scope=(--global)
    before=$(snapshot "$folder")
    git lcs install "$@"
    installed=$(snapshot "$folder")
    expect_equal "$(git config merge.default)" lcs
    expect_equal "$(git lcs install "$@" | cut -c 1-28)" 'git-lcs is already installed'
    expect_equal "$(snapshot "$folder")" "$installed"
    git lcs uninstall "${scope[@]}"
    expect_equal "$(snapshot "$folder")" "$before"
}

diff_attribute() {
    git check-attr -z diff -- "$1" | tail -z -n 1 | tr -d '\0'
}

test_install_registers_both_drivers_and_turns_on_merging() {
    new_repo
    git lcs install
    [[ $(git config merge.lcs.driver) == "d=git-lcs-driver; "*" merge %O %A %B %L %P %S %X %Y;"* ]]
    expect_equal "$(git config merge.lcs.recursive)" text
    [[ $(git config diff.lcs.command) == "d=git-lcs-driver; "*" diff -- "* ]]
    expect_status 1 git config diff.external
    expect_equal "$(git status --porcelain --ignored)" ''
    expect_equal "$(ls -A "$HOME")" ''
}

test_each_form_is_undone_exactly() {
    new_repo
    expect_round_trip .
    expect_round_trip . --diff
    expect_round_trip . --hooks --diff '*.md' 'my docs/**'
}

test_folders_that_did_not_exist_are_removed() {
    new_repo --template=
    expect_round_trip . --hooks --diff '*.md'
}

test_global_files_that_did_not_exist_are_removed() {
    expect_round_trip "$HOME" --global --diff '*.md'
    XDG_CONFIG_HOME=$HOME/xdg GIT_CONFIG_GLOBAL=$HOME/other expect_round_trip "$HOME" --global --diff x
}

test_a_hand_written_configuration_comes_back_byte_for_byte() {
    write "$HOME/.gitconfig" '[Merge]\n  default=union  # "mine"\n[diff]\n external = "a b"\n# end'
    write "$HOME/.config/git/attributes" '\xef\xbb\xbf*.png binary\r\n*.x -diff'
    chmod 600 "$HOME/.gitconfig"
    expect_round_trip "$HOME" --global --diff
    expect_round_trip "$HOME" --global --diff '*.md'
    write "$HOME/.gitconfig" '[user]\n\tname = A\n; a last word\n'
    expect_round_trip "$HOME" --global --diff
    write "$HOME/.gitconfig" '[merge]\n\tdefault = text\n\tdefault = union\n[merge "lcs"]\n\tdriver = x\n'
    expect_round_trip "$HOME" --global
    write "$HOME/.gitconfig" '[merge]\r\n\tdefault = text\r\n'
    expect_round_trip "$HOME" --global
}

test_global_goes_where_git_puts_it_and_through_symlinks() {
    write "$HOME/dotfiles/config" '[core]\n\tattributesFile = ~/attributes\n'
    write "$HOME/dotfiles/attributes" '*.png binary\n'
    mkdir -p "$HOME/.config/git"
    ln -s ../../dotfiles/config "$HOME/.config/git/config"
    ln -s dotfiles/attributes "$HOME/attributes"
    expect_round_trip "$HOME" --global --diff '*'
    new_repo
    git config core.attributesFile elsewhere
    git lcs install --global --diff '*'
    git config --unset core.attributesFile
    expect_has "$HOME/dotfiles/config" 'default = lcs'
    expect_equal "$(diff_attribute a.c) $(diff_attribute a.png)" 'lcs unset'
}

test_later_edits_survive_uninstall() {
    new_repo
    git config merge.default union
    git lcs install --hooks --diff '*.md'
    git config merge.default text
    git config merge.conflictStyle diff3
    git config merge.lcs.recursive binary
    git config lcs.threads 1
    echo '# a note' >>.git/config
    sed -i '1a *.y -text' .git/info/attributes
    echo '*.z -text' >>.git/info/attributes
    echo '# mine' >>.git/hooks/pre-commit

    git lcs uninstall >../out
    expect_has ../out 'Kept merge.default'
    expect_has ../out 'Unset merge.lcs.recursive'
    expect_lacks ../out 'Kept merge.lcs.recursive'
    expect_equal "$(git config --get-regexp '^(merge|diff|lcs)' | sort | tr '\n' ,)" \
        'lcs.threads 1,merge.conflictstyle diff3,merge.default text,'
    expect_has .git/config '# a note'
    expect_lacks .git/config lcs-install
    expect_file .git/info/attributes '*.y -text\n*.z -text\n'
    expect_has .git/hooks/pre-commit '# mine'
    [ ! -e .git/hooks/prepare-commit-msg ]
}

test_installs_add_up_and_one_uninstall_undoes_them() {
    new_repo
    git config diff.external mine
    before=$(snapshot .)
    git lcs install --diff '*.md'
    git lcs install --diff
    git lcs install --diff '*.txt' '#odd "name"'
    git lcs install
    expect_equal "$(diff_attribute a.md) $(diff_attribute a.txt) $(diff_attribute a.c)" \
        'lcs lcs unspecified'
    expect_equal "$(diff_attribute '#odd "name"')" lcs
    expect_equal "$(git config diff.external)" "$(git config diff.lcs.command)"
    git lcs uninstall
    expect_equal "$(snapshot .)" "$before"
    git lcs uninstall >../out
    expect_has ../out 'nothing to undo'
    expect_equal "$(snapshot .)" "$before"
}

test_patterns_leave_undiffed_files_undiffed() {
    new_repo
    write "$HOME/.config/git/attributes" '*.global -diff\n'
    write .gitattributes '[attr]made -diff\n*.png binary\n*.min.js -diff\nmain.min.js diff\n'
    printf '*.gen made\n#*.c -diff\n*.c diff=cpp\n' >>.gitattributes
    write 'a [b]/.gitattributes' '*.js -diff\n/top -diff\n"x y" binary\n'
    write 'a [b]/-c/.gitattributes' 'on.js !diff\n'
    write .git/info/attributes '*.mine -diff\n'
    git lcs install --diff '*'
    for path in a.{global,png,min.js,gen,mine} 'a [b]'/{a.js,d/a.js,top,'x y'}; do
        expect_equal "$path $(diff_attribute "$path")" "$path unset"
    done
    for path in a.js a.c main.min.js top 'a [b]'/{d/top,-c/on.js}; do
        expect_equal "$path $(diff_attribute "$path")" "$path lcs"
    done
    git lcs uninstall
    expect_file .git/info/attributes '*.mine -diff\n'
}

test_linked_worktrees_subfolders_and_bare_repositories() {
    new_repo
    commit_all
    git worktree add -q ../linked
    mkdir ../linked/sub
    git clone -q --bare . ../bare.git
    (cd ../linked/sub && expect_round_trip ../.. --hooks --diff '*.md')
    (cd ../bare.git && expect_round_trip . --hooks --diff '*.md')
    git -C ../linked/sub lcs install --diff '*.md'
    expect_equal "$(git config merge.default) $(diff_attribute a.md)" 'lcs lcs'
}

test_a_copied_repository_uninstalls_only_its_own_files() {
    new_repo
    git config core.hooksPath my-hooks
    before=$(snapshot .)
    git lcs install --hooks --diff '*.md'
    installed=$(snapshot .)
    cp -a . ../copy
    git -C ../copy lcs uninstall
    expect_equal "$(snapshot .)" "$installed"
    expect_equal "$(snapshot ../copy)" "$before"
}

test_a_locked_configuration_changes_nothing() {
    new_repo
    touch .git/config.lock
    before=$(snapshot .)
    expect_status 128 git lcs install --hooks --diff '*.md' 2>../err
    expect_has ../err 'config.lock'
    expect_equal "$(snapshot .)" "$before"
    rm .git/config.lock
    git lcs install --hooks --diff '*.md'
    touch .git/config.lock
    before=$(snapshot .)
    expect_status 128 git lcs uninstall
    expect_equal "$(snapshot .)" "$before"
}

test_a_failure_half_way_is_taken_back() {
    new_repo --template=
    write .git/hooks 'not a folder'
    before=$(snapshot .)
    expect_status 128 git lcs install --hooks --diff '*.md' >../out
    expect_file ../out ''
    expect_equal "$(snapshot .)" "$before"

    rm .git/hooks
    git lcs install --hooks --diff '*.md'
    rm .git/info/attributes
    mkdir .git/info/attributes
    before=$(snapshot .)
    expect_status 128 git lcs uninstall
    expect_equal "$(snapshot .)" "$before"
}

test_the_record_of_the_first_release_is_understood() {
    new_repo
    cp .git/config ../expected
    printf '[merge]\n default=union\n' >>../expected
    printf '%s\n' '[merge]' '	default = lcs' '[lcs-install]' '	set = merge.default 3950f3b4' \
        '	earlier = merge.default union' '	line = "merge.default  default=union "' >>.git/config
    git lcs uninstall
    expect_same .git/config ../expected
}

test_what_cannot_work_is_refused() {
    expect_status 128 git lcs install 2>err
    expect_has err 'use --global'
    expect_status 128 git lcs install --global --hooks 2>err
    expect_has err core.hooksPath
    mkdir folder
    GIT_CONFIG_GLOBAL=$PWD/folder expect_status 128 git-lcs install --global
    PATH=/nonexistent expect_status 128 "$BUILD/git-lcs" install --global 2>err
    expect_has err "cannot run 'git'"
    expect_equal "$(ls -A "$HOME")" ''
    new_repo
    expect_status 129 git lcs install '*.md'
    expect_status 129 git lcs install --diff '!*.md'
    expect_status 129 git lcs install --diff docs/
    expect_status 129 git lcs uninstall extra
    expect_status 1 git config merge.default
}

test_a_value_that_runs_on_to_the_next_line_keeps_its_meaning() {
    local text
    for text in '[a]\nb = c\x5c' '[a]\nb = c\\\n' '[merge]\nb = c\\\r\n' '[a]\nb = c\\\n[diff]\n'; do
        write "$HOME/.gitconfig" "$text"
        git config --global --list >before
        git lcs install --global
        expect_equal "$(git config --get-regexp '\.b$' | tr ' ' =)" "$(cat before)"
        git lcs uninstall --global
        git config --global --list >after
        expect_same after before
    done
}

test_a_git_that_dies_while_editing_leaves_no_lock() {
    write bin/git "#!/bin/sh
case \"\$*\" in *--add*) : >\"\$4.lock\"; exit 139 ;; esac
exec '$(command -v git)' \"\$@\"\n"
    chmod +x bin/git
    PATH=$PWD/bin:$PATH expect_status 128 git-lcs install --global
    expect_equal "$(ls -A "$HOME")" ''
}

test_patterns_give_way_to_a_driver_that_does_more_than_name_a_language() {
    new_repo
    write .gitattributes '*.gz diff=gz\n*.dat filter=lfs diff=lfs\nplain.gz diff=cpp\nb.gz -diff\n'
    write sub/.gitattributes 'c.gz diff=lfs\n'
    expect_round_trip . --diff '*'
    git lcs install --diff '*'
    local pair
    for pair in a.gz:gz a.dat:lfs plain.gz:lcs b.gz:unset sub/c.gz:lfs a.c:lcs; do
        expect_equal "${pair%:*}:$(diff_attribute "${pair%:*}")" "$pair"
    done
}

test_the_attribute_for_all_files_has_the_lowest_rank() {
    new_repo
    local scope
    for scope in '' --global; do
        git lcs install --diff $scope
        write .gitattributes '*.gz diff=gz\n'
        expect_equal "$(diff_attribute a.gz) $(diff_attribute a.c)" 'gz lcs-all'
        git lcs uninstall $scope
        expect_equal "$(diff_attribute a.c)" unspecified
    done
}

both_snapshots() {
    snapshot .
    snapshot "$HOME"
}

test_one_part_is_undone_alone() {
    new_repo
    local scope merging hooking
    git config --global core.hooksPath "$PWD/.git/hooks"
    mkdir -p "$HOME/.config/git"
    for scope in '' --global; do
        git lcs install $scope
        merging=$(both_snapshots)
        git lcs install $scope --hooks
        hooking=$(both_snapshots)
        git lcs install $scope --diff
        git lcs install $scope --diff '*.md'
        git lcs uninstall $scope --diff
        expect_equal "$(both_snapshots)" "$hooking"
        git lcs uninstall $scope --hooks
        expect_equal "$(both_snapshots)" "$merging"
        git lcs uninstall $scope --diff --hooks >../out
        expect_has ../out 'nothing of that to undo'
        git lcs install $scope
        expect_equal "$(both_snapshots)" "$merging"
        git lcs uninstall $scope
    done
}

test_undoing_the_diff_part_puts_back_another_driver() {
    new_repo
    git config diff.external mine
    git lcs install --diff --hooks
    git lcs uninstall --diff
    expect_equal "$(git config diff.external) $(git config merge.default)" 'mine lcs'
    [ -x .git/hooks/pre-commit ]
}

test_uninstall_says_when_the_other_scope_keeps_it_on() {
    new_repo
    git lcs install --global --diff
    git lcs install --diff
    git lcs uninstall --diff >../out
    expect_has ../out "still on here, as it is installed for all your repositories"
    git lcs uninstall --hooks >../out
    expect_lacks ../out 'still on'
    git lcs uninstall >../out
    expect_has ../out "run 'git lcs uninstall --global'"
    git lcs install
    git lcs uninstall --global >../out
    expect_has ../out "installed for this repository: run 'git lcs uninstall'"
    git lcs uninstall >../out
    expect_lacks ../out 'still on'
}
