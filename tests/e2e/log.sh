# git lcs log and show beside Git's.
# shellcheck source=tests/support/repos.bash
source "$SOURCE/tests/support/repos.bash"

test_which_commits() {
    make_history
    each_same_as_git <<'END'
log
log -p
log --oneline -p -3
log -n 2 --skip=1 --stat
log -0
log --oneline -2 -n -1
log --stat -p v1..side
log --oneline side...merged^
log --no-merges --name-status -z
log --merges --parents
log --first-parent -p
log --reverse -3 --shortstat
log --all --oneline
log --branches --tags --topo-order --oneline ^v1
log --author=new --grep=change -i --graph
log --author=Old --no-mailmap
log --since=1700010000 --until=1700020000 --oneline
log --no-walk side v1
log -p docs
log --oneline -- doomed
log --full-history --full-diff --stat -- docs/side.txt
log --follow -p src/util.c
log --follow --oneline -2 docs/manual.txt
log -S'side ten' --oneline
log -i -G'SIDE TEN' -p -1
log --diff-filter=D --summary
log -p --exit-code -1
fails log nonsense
fails log --follow
END
}

test_formats_of_the_walker() {
    local ALONE=1
    make_history
    git config pretty.mine 'format:%h by %aN'
    each_same_as_git <<'END'
log --pretty=oneline --notes
log --pretty=short --abbrev-commit
log --pretty=full --no-mailmap
log --pretty=fuller --date=iso --stat
log --pretty=raw
log --pretty=reference
log --pretty --no-notes
log --pretty=mine -p
log --format= --name-only
log --format=%s -z
log --format='%H %T %t %P %p|%an %aN %ae %aE %al %cn|%ad %aD %at %ai %aI %as %cd %cr'
log --format='%s|%f|%b|%B|%N|%e|%d|%D|%x41%%%n%z%'
log --format='%s%+b%-N% d'
log --format='%<(12,trunc)%s|%>(12,ltrunc)%s|%><(12,mtrunc)%s|%<|(50)%an|'
log --color --format='%Cred%h%Creset %C(bold blue)%s%C(auto)%d %h'
log --format='%C(always,red)%h%C(green)%s'
log --decorate
log --decorate=full --oneline
log --color --decorate --all --stat
fails log --pretty=nonsense
END
    local style
    for style in relative local iso-strict rfc short raw unix iso-local 'format:%Y/%j %H %z'; do
        TZ=EST5 same_as_git log -2 --date="$style"
    done
    expect_status 128 without_git log --format='%G?' 2>../errors
    expect_has ../errors '%G? is not supported'
}

test_settings_of_the_walker() {
    local ALONE=1
    make_history
    git notes --ref=other add -m Elsewhere
    local setting
    for setting in format.pretty=fuller log.date=short log.decorate log.abbrevCommit \
        log.mailmap=false log.showRoot=false core.notesRef=refs/notes/other; do
        GIT_OPTIONS="-c $setting" same_as_git log --raw
    done
    GIT_OPTIONS='-c log.diffMerges=first-parent' same_as_git log -m -p
    GIT_OPTIONS='-c log.follow' same_as_git log --oneline src/util.c
    GIT_OPTIONS='-c log.excludeDecoration=refs/tags -c color.decorate.branch=blue' \
        same_as_git log --decorate --color --oneline
}

test_graph() {
    make_history
    each_same_as_git <<'END'
log --graph --oneline --all
log --graph
log --graph -p
log --graph --color --oneline --decorate --name-status
log --graph --pretty=format:%s
log --graph --oneline -- src/main.c
END
    COLUMNS=40 same_as_git log --graph --stat
}

test_merges() {
    make_history
    each_same_as_git <<'END'
show merged
show --color merged
show -U0 merged
show -U12 --full-index merged
show -c merged
show -m --oneline merged
show --first-parent merged
show -m --first-parent merged
show --stat merged
show --stat -p merged
show --raw -p merged
show --name-status merged
show --name-only -z merged
show -s merged
show --oneline merged
log --cc
log -m
log --diff-merges=first-parent
END
}

test_merges_by_the_walker() {
    ALONE=1 test_merges
}

test_octopus_that_adds_deletes_and_changes_modes() {
    new_repo
    lines base 1 30 | tee file gone >mode
    tick_commit base
    local branch
    for branch in 8 16 24; do
        git checkout -q -b "b$branch" main
        sed -i "s/ $branch\$/ $branch changed/" file
        tick_commit "$branch"
    done
    git merge -q --no-commit b8 b16 >/dev/null 2>&1
    sed -i '/ 30$/d; s/ 16 changed/ evil/; 1d' file
    rm gone
    chmod +x mode
    lines fresh 1 2 >new
    tick_commit octopus
    each_same_as_git <<<$'show\nshow -c -U1\nshow --raw\nshow --color\nlog --graph'
}

test_show_any_object() {
    make_history
    git tag -a -m 'Of a tag' outer v1 2>/dev/null
    git tag -a -m 'Of a blob' blob HEAD:script
    each_same_as_git <<'END'
show
show v1
show --oneline -s outer
show --pretty=fuller blob
show HEAD:src/main.c HEAD:data.bin
show HEAD: HEAD:src moved
show side moved -- src
show -2
show v1..moved
fails show HEAD:absent
END
}

test_any_object_by_the_walker() {
    ALONE=1 test_show_any_object
    ALONE=1 each_same_as_git <<<$'log --no-walk v1 side\nlog --no-walk=unsorted v1 side'
}

test_message_in_another_encoding() {
    new_repo
    git -c i18n.commitEncoding=ISO-8859-1 commit -q --allow-empty -m $'caf\xe9'
    same_as_git log -p
    ALONE=1 same_as_git log
    expect_has "$HOME/ours" café
}

test_json_has_a_line_for_each_commit() {
    make_history
    git lcs log --json >../lines
    expect_equal "$(jq -r .commit.id ../lines)" "$(git rev-list HEAD)"
}

test_threads_keep_order_and_bytes() {
    new_repo
    local round file
    for round in $(seq 12); do
        for file in $(seq 30); do
            lines "file $file" "$round" $((round * file + 300)) >"file$file"
        done
        tick_commit "Round $round"
        [ "$round" -ne 9 ] || git gc -q
    done
    local threads
    for threads in 1 2 5; do
        GIT_OPTIONS="-c lcs.threads=$threads" same_as_git log -p --stat
    done
}

# on_terminal <shell command>: what it prints to a terminal, in ../screen.
on_terminal() {
    script -qec "$1" /dev/null </dev/null | tr -d '\r' >../screen
}

test_terminal_gets_pager_colours_and_decorations() {
    make_history
    # shellcheck disable=SC2016
    git config core.pager 'sed "s/^/$LESS:/"'
    on_terminal 'git lcs log -1 --oneline'
    mv ../screen ../ours
    on_terminal 'git log -1 --oneline'
    expect_same ../ours ../screen
    expect_has ../ours $'FRX:\033[33m'
    expect_has ../ours 'HEAD -> '
    on_terminal 'git --no-pager lcs show; git -c pager.show=false lcs show; git lcs diff --exit-code'
    expect_lacks ../screen FRX:
}

test_terminal_is_not_sent_a_commits_control_sequences() {
    new_repo
    git commit -q --allow-empty -m $'title \033]0;owned\a'
    git branch $'x\xc2\x9b2J'
    on_terminal 'git --no-pager lcs log'
    expect_has ../screen 'x<U+009B>2J'
    expect_has ../screen 'title ^[]0;owned^G'
}

test_closed_pipe_ends_quietly() {
    new_repo
    lines long 1 200000 >file
    commit_all
    {
        expect_status 141 git-lcs log -p 2>../errors
    } | head -1 >/dev/null
    expect_file ../errors ''
    git config core.pager 'head -1'
    on_terminal 'git lcs log -p; echo "status $?"'
    expect_equal "$(tail -n +2 ../screen)" 'status 141'
}

test_full_disk_is_reported() {
    make_history
    expect_status 128 git lcs log -p >/dev/full 2>../errors
    expect_has ../errors 'No space left'
}

test_a_pager_that_is_not_installed_loses_no_output() {
    make_history
    on_terminal 'git -c core.pager=no-such-pager lcs log -1; echo "status $?"'
    expect_has ../screen "cannot run 'no-such-pager'"
    expect_has ../screen Finish
    expect_has ../screen 'status 0'
}
