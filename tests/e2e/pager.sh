# git lcs highlight as Git's pager, and install --pager.
# shellcheck disable=SC2016 # the pagers are for Git's shell

# on_terminal <shell command>: what it prints to a terminal of 70 columns, in ../screen.
on_terminal() {
    script -qec "stty cols 70 rows 50; $1" /dev/null </dev/null | tr -d '\r' >../screen
}

strip_colors() {
    LC_ALL=C sed -i 's/\x1b\[[0-9;]*m//g' "$@"
}

changed_repo() {
    new_repo
    write a.c 'int total = count + 1;\n'
    commit_all
    write a.c 'int total = count + 2;\n'
    commit_all
    export PAGER='sed "s/^/env:/"'
}

emphasis=$'\e[7m2'

test_the_users_pager_stays_behind_ours() {
    changed_repo
    git lcs install --pager
    on_terminal 'git show'
    expect_has ../screen "$emphasis"
    expect_has ../screen 'env:    change'
    git config --global core.pager 'sed "s/^/global $LESS:/"'
    on_terminal 'git log -p'
    expect_has ../screen "$emphasis"
    expect_has ../screen 'global FRX:    change'
    git lcs install --global --pager
    on_terminal 'LESS=S git show'
    expect_has ../screen 'global S:    change'
    git lcs doctor >../out
    expect_has ../out "Git pages through 'git lcs highlight', and then sed"
}

test_a_pager_for_one_command_does_too() {
    changed_repo
    git config --global pager.show 'sed "s/^/show:/"'
    git config pager.log false
    git lcs install --pager
    on_terminal 'git show'
    expect_has ../screen "$emphasis"
    expect_has ../screen 'show:    change'
    on_terminal 'git log -p'
    expect_lacks ../screen "$emphasis"
    git config pager.diff less
    git lcs doctor >../out
    expect_has ../out 'pager.diff goes past it'
}

test_git_pager_beats_it_and_install_says_so() {
    changed_repo
    GIT_PAGER=less git lcs install --pager >../out
    expect_has ../out 'Git runs GIT_PAGER'
}

test_it_follows_the_style_at_the_terminals_width() {
    changed_repo
    git config core.pager cat
    git config lcs.diff.style side-by-side
    git lcs install --pager
    write a.c 'int total = count + 3;\n'
    git stash -q
    on_terminal 'git stash show -p'
    strip_colors ../screen
    expect_has ../screen '│   1 + int total = count + 3;'
    expect_equal "$(wc -L <../screen)" 70
    on_terminal 'git show | git lcs highlight -y --no-color | cat'
    expect_equal "$(wc -L <../screen)" 70
}

test_no_colour_is_added_where_git_has_none() {
    local pager command
    changed_repo
    git config lcs.diff.syntax true
    git config lcs.diff.lineNumbers true
    git config alias.plain 'show --no-color'
    for pager in 'git lcs highlight | cat' 'git lcs highlight --pager'; do
        git config core.pager "$pager"
        for command in 'show --no-color' '-c color.ui=never show' '-c color.pager=false show' plain; do
            on_terminal "git $command"
            expect_has ../screen '│+int total'
            expect_lacks ../screen $'\e'
        done
        on_terminal 'git show'
        expect_has ../screen "$emphasis"
    done
}

test_other_output_is_as_without_it() {
    changed_repo
    write a.c 'a \e]0;title\a \xff\r\n--- b'
    commit_all
    on_terminal 'git show HEAD:a.c; git branch; git log --stat; git diff --exit-code; git grep a'
    mv ../screen ../before
    git lcs install --pager
    on_terminal 'git show HEAD:a.c; git branch; git log --stat; git diff --exit-code; git grep a'
    expect_same ../screen ../before
}

test_our_own_output_is_not_styled_twice() {
    local pager
    changed_repo
    git config lcs.diff.style side-by-side
    for pager in 'git lcs highlight' 'git lcs highlight --pager'; do
        git config core.pager "$pager"
        on_terminal 'git lcs show --style=patch'
        expect_has ../screen '@@ -1 +1 @@'
    done
    git lcs install --pager --diff
    on_terminal 'git -c lcs.diff.style=patch -c lcs.diff.lineNumbers diff HEAD~'
    strip_colors ../screen
    expect_has ../screen 'env:   1      │-int total'
}

test_git_add_gets_a_line_for_each_line_in_any_style() {
    changed_repo
    git config lcs.diff.style side-by-side
    git config lcs.diff.lineNumbers true
    git config lcs.diff.syntax true
    git lcs install --pager
    write a.c 'long first;\nint total = count + 2;\nlong last;'
    printf 's\nn\ny\n' | GIT_PAGER_IN_USE=true git add -p >../out
    expect_equal "$(git show :a.c)" $'int total = count + 2;\nlong last;'
    strip_colors ../out
    expect_has ../out '        3 │+long last;'
}

test_output_is_still_shown_once_the_programs_are_gone() {
    changed_repo
    mkdir ../bin
    cp "$BUILD"/git-lcs{,-driver} ../bin
    git config core.pager 'sed "s/^/own:/"'
    PATH=${PATH#"$BUILD":}
    ../bin/git-lcs install --pager
    rm ../bin/*
    # Another copy may be installed on this system.
    git config core.pager "$(git config core.pager | sed 's/d=git-lcs/d=no-git-lcs/')"
    git config interactive.diffFilter "$(git config interactive.diffFilter | sed 's/d=git-lcs/d=no-git-lcs/')"
    on_terminal 'git show'
    expect_has ../screen 'own:    change'
    expect_lacks ../screen "$emphasis"
    write a.c 'new\n'
    echo y | GIT_PAGER_IN_USE=true git add -p
    git diff --quiet
}

test_uninstall_restores_all_exactly() {
    local text before between
    new_repo
    for text in '' '[core]\n  pager=less -S # mine\n[pager]\n\tlog = more\n[interactive]\n\tdiffFilter = x' \
        '[core]\n# pager = less\n' '[user]\n\tname = A\n# the end\n'; do
        write ~/.gitconfig "$text"
        before=$(snapshot ~)
        git lcs install --global
        between=$(snapshot ~)
        git lcs install --global --pager
        git lcs uninstall --global --pager
        expect_equal "$(snapshot ~)" "$between"
        git lcs install --global --pager
        git lcs install --global --pager >../out
        expect_has ../out 'already installed'
        git lcs uninstall --global
        expect_equal "$(snapshot ~)" "$before"
    done
}

test_a_pager_that_the_user_has_set_since_is_kept() {
    new_repo
    git lcs install --pager
    git config core.pager most
    git lcs install
    git lcs uninstall --pager >../out
    expect_has ../out 'Kept core.pager'
    expect_equal "$(git config core.pager)" most
    expect_status 1 git config interactive.diffFilter
    git lcs install --pager
    git lcs doctor >../out
    expect_has ../out 'and then most'
}
