# Git's own command lines, with `lcs` put in.
# shellcheck source=tests/support/repos.bash
source "$SOURCE/tests/support/repos.bash"

# The options that the installed Git lists, one a line. Those that need a value end in "=".
listed_options() {
    {
        { "$@" 2>&1 || true; } | grep -E '^ +-' | sed -E 's/^ +//; s/  .*//; s/\[no-\]//; s/, | \| /\n/g' |
            sed -E 's/\[.*//; s/[ =][<(].*/=/'
    } | grep -E '^-[-A-Za-z0-9]+=?$'
}

# Git keeps no whole list for log, but its completion script comes near.
completed_options() {
    sed -n -E '/^__git_(log_(common|gitk|shortlog|show)|diff_common)_options=/,/^"|[^=]"$/p
               /^_git_(log|show) \(\)/,/^}/p' /usr/share/bash-completion/completions/git |
        grep -o -E -- '(^|[[:space:]"])--[a-z][-a-z]*=?' | tr -d '\t "'
}

value_for() {
    case $1 in
    --color | --color-moved) echo "$2" ;;
    --color-moved-ws) echo ignore-all-space ;;
    --ws-error-highlight) echo all ;;
    --diff-algorithm) echo patience ;;
    --diff-filter) echo M ;;
    --diff-merges) echo separate ;;
    --submodule) echo log ;;
    --date) echo human ;;
    --decorate) echo full ;;
    --pretty | --format) echo email ;;
    --no-walk) echo sorted ;;
    --output | -O) echo ../elsewhere ;;
    --find-object) git rev-parse v1:doomed ;;
    --rotate-to | --skip-to) echo src/main.c ;;
    --since | --after | --until | --before | --*-age) echo 1700010000 ;;
    --stat-*width) echo 20 ;;
    -L) echo 1,5:src/main.c ;;
    --word-diff-regex) echo '[a-z]+' ;;
    -S | -G | -I | --ignore-matching-lines | --grep | --anchored) echo ide ;;
    *) echo 2 ;;
    esac
}

# compare_each <argument>...: for each option on standard input, put in after the first argument.
compare_each() {
    local option words count=0
    git config lcs.diff.emphasis false
    git config diff.wordRegex '[^[:space:]]+'
    while read -r option; do
        words=("$option")
        if [[ $option == --*= ]]; then
            words=("$option$(value_for "${option%=}" always)")
        elif [[ $option == *= ]]; then
            words=("${option%=}" "$(value_for "${option%=}")")
        fi
        echo 'src*' >../elsewhere
        count=$((count + 1))
        (same_as_git "$1" "${words[@]}" "${@:2}") </dev/null 2>../difference ||
            { ! git "$1" "${words[@]}" "${@:2}" </dev/null >/dev/null 2>&1 && [ ! -s "$HOME/ours" ] &&
                [ ! -s "$HOME/theirs" ] && [ -s "$HOME/errors" ]; } || cat ../difference >>../differences
        if grep -q 'left to Git' "$HOME/errors"; then echo "$option" >>../left; fi
    done
    [ $count -gt 50 ] || fail "only $count options were found"
    [ ! -e ../differences ] || fail "$(cat ../differences)"
}

# Nothing that `-h` lists may be among the options that went to Git.
expect_listed_options_stay() {
    [ -s ../left ] || fail 'no option went to Git'
    listed_options git-lcs "$1" -h >../listed
    expect_equal "$(grep -x -F -f ../listed ../left || true)" ''
}

# --binary: our patch has no deltas, and another compressor.
diff_options() {
    listed_options git diff --no-index -h | grep -v -x -e --binary
}

test_each_option_of_diff() {
    make_history
    diff_options | sort -u | compare_each diff v1 HEAD
    expect_listed_options_stay diff
}

test_each_option_of_log() {
    make_history
    {
        diff_options
        listed_options git log -h
        listed_options git rev-list -h
        completed_options | grep -v -x -e --binary
    } | sort -u | compare_each log -p main
    expect_listed_options_stay log
}

# stays <line>...: as each_same_as_git, and none goes to Git.
each_stays() {
    local line
    while IFS= read -r line; do
        each_same_as_git <<<"$line"
        expect_lacks "$HOME/errors" 'left to'
    done
}

test_headers_and_selection_are_gits() {
    make_history
    git config pretty.mine 'format:%h%n%b'
    git config lcs.diff.emphasis false
    each_stays <<'END'
log -p -g --date=human
log --stat -p --pretty=email --notes
log --stat -p --pretty=mi
log -p --pretty=ref --cc
log -p --format='%G? %(trailers)%w(20,2,4)%B'
log -p --format='%h %<|(30)%s|' --graph
log -p --format='%C(auto)%h%d %B' --graph --color
log --stat -p --format=format:%B --graph --cc
log --stat -p --graph --cc --color
log --stat -p --graph --oneline -m
log -p --graph --line-prefix='> ' --left-right --boundary side...merged^
log --stat --cc --format=
log -p --format='%s 100%'
log -p --format='%s%C(auto'
log -p --format='%s%<(10)'
log -p --format=%s --encoding=latin1
log -p --pretty=format:
log --stat -p --cc -z
log -p -z --format=%s
log -p --left-right --cherry-mark --oneline side...merged^
log -p main --not side --tags
log -p --source --all --oneline
log --stat --cc -- src
log --diff-merges=separate --format=%s
log --diff-merges=cc --graph
log -p -C -C --relative=src
log -p -R --format=%B --graph
log -q -p -1
log -p --no-abbrev --raw --cc -2
log -p --abbrev=4 --raw --no-merges -2
log -p -m --first-parent
show --format= v1 HEAD:src/main.c HEAD
show -m --first-parent --stat merged
END
    expect_same <(git lcs log --json --encoding=UTF-16) <(git lcs log --json)
    # Git wants its options before a path; git-lcs takes them anywhere.
    expect_same <(git lcs log -p src --oneline -2) <(git log -p --oneline -2 src)
}

test_standard_input_reaches_git() {
    make_history
    git lcs log -p --stdin <<<'side' >../ours
    git log -p --stdin <<<'side' >../theirs
    expect_same ../ours ../theirs
}

test_text_that_looks_like_a_list_of_files_is_kept() {
    make_history
    git show --raw --shortstat >listing
    git show --raw --shortstat --format= >>listing
    tick_commit "$(echo Quote && echo && cat listing)"
    git checkout -q side
    lines more 1 2 >again
    tick_commit Again
    git checkout -q main
    git merge -q --cleanup=verbatim -m "$(echo Merge && echo && cat listing)" side
    each_stays <<'END'
show HEAD HEAD:listing HEAD~
log --stat -p --cc --format=%B
log --stat -p --cc --graph
log -p --format=%B --graph
log -p --pretty=email
END
}

test_odd_paths_come_through() {
    new_repo
    lines a 1 9 >$'tab\tand "quote" \\ é\nline'
    tick_commit add
    git mv tab* $'other\nname'
    lines b 1 1 >>$'other\nname'
    tick_commit move
    each_stays <<<$'log -p --stat\nlog -p -z --numstat'
    GIT_OPTIONS='-c core.quotePath=false' same_as_git log -p
}

test_check() {
    new_repo
    write .gitattributes 'tabs whitespace=tab-in-indent\nfree -whitespace\nwide conflict-marker-size=9\n'
    write old 'kept \n\n'
    tick_commit base
    local file
    for file in old tabs free wide; do
        printf 'end \n \tmixed\n\ttab\n          deep\ncr\r\n=======\n========= \n<<<<<<<<< x\n\n \n' >>$file
    done
    write binary '\0 \n'
    write unended 'last '
    git add .
    expect_status 2 git lcs diff --cached --check >/dev/null
    each_stays <<<$'diff --cached --check\ndiff --cached --check --color --exit-code\ndiff --cached --check -w\ndiff --check'
    GIT_OPTIONS='-c core.whitespace=indent,cr-at-eol,-blank-at-eof,-space' same_as_git diff --cached --check
    git config lcs.diff.emphasis false
    tick_commit more
    each_stays <<<$'log --check\nshow --color --ws-error-highlight=all'
}

test_options_that_shape_a_diff() {
    make_history
    printf '# first\ndocs\n*.c\n' >../order
    each_stays <<'END'
diff -I'^changed' -I'line 5$' v1 HEAD
diff -I. --exit-code --stat v1 HEAD -- src/main.c
log -p -I'ten$' --no-merges
diff -D v1 HEAD
log -D -p --compact-summary
diff --compact-summary -R v1 HEAD
diff -O../order --stat -p v1 HEAD
diff --line-prefix=': ' --patch-with-raw v1 HEAD
diff -a -Gmore v1 HEAD
END
    local command
    for command in 'diff v1 HEAD' 'log -p' 'log'; do
        # shellcheck disable=SC2086
        git -c lcs.diff.style=json --paginate lcs $command --output=../ours >../screen
        expect_file ../screen ''
        # shellcheck disable=SC2086
        git $command | expect_same ../ours -
    done
    expect_status 128 git lcs diff --output=no/folder 2>../errors
    expect_has ../errors "cannot write 'no/folder'"
    git config diff.upper.textconv 'tr a-z A-Z <'
    echo '*.c diff=upper' >.gitattributes
    each_stays <<<$'diff -SCHANGED v1 HEAD\ndiff -Gchanged v1 HEAD'
}

test_submodule_formats() {
    git init -q -b main inner
    (cd inner && lines inner 1 9 >file && tick_commit First)
    new_repo
    git config lcs.diff.emphasis false
    git config --global lcs.diff.emphasis false
    git -c protocol.file.allow=always submodule -q add ../inner sub
    tick_commit Add
    (cd sub && lines more 1 2 >>file && tick_commit Second)
    tick_commit Raise
    (cd sub && git checkout -q HEAD~ && lines other 1 1 >>file && tick_commit Aside)
    lines dirty 1 1 >>sub/file
    git add sub
    same_as_git diff --stat
    git reset -q
    local format
    for format in short log diff; do
        each_stays <<END
diff --submodule=$format
diff --submodule=$format --color --stat -p HEAD~
log -p --submodule=$format
END
    done
    GIT_OPTIONS='-c diff.submodule=log' same_as_git show
    each_stays <<<'show --submodule --relative=sub'
    local own
    for own in none dirty all; do
        git config -f .gitmodules submodule.sub.ignore $own
        same_as_git diff -- sub
        GIT_OPTIONS='-c diff.ignoreSubmodules=all' same_as_git diff HEAD~ -- sub
        GIT_OPTIONS='-c submodule.sub.ignore=untracked' same_as_git diff -- sub
        each_stays <<<$'diff HEAD~ HEAD\ndiff --ignore-submodules=none HEAD~ HEAD'
    done
    git checkout -q .gitmodules
    rm -rf sub
    write sub 'a file\n'
    tick_commit Replace
    each_stays <<<$'show --submodule\nshow -R --submodule=diff'
}

test_settings_that_git_accepts() {
    make_history
    make_changes
    git config lcs.diff.emphasis false
    echo 'src/m*' >../order
    local setting
    for setting in diff.renameLimit=-1 diff.statGraphWidth=-1 diff.context=+1 diff.context=0x2 \
        diff.context=010 diff.renames=0x1 diff.color=always 'color.ui=always -c diff.color.new=blue' \
        diff.orderFile=../order diff.submodule=other diff.colorMovedWS=other log.date=auto:human \
        log.diffMerges=remerge log.showSignature log.decorate=other; do
        GIT_OPTIONS="-c $setting" same_as_git diff --stat -p HEAD~3
        GIT_OPTIONS="-c $setting" same_as_git log -m --stat -p -3
    done
    GIT_PRINT_SHA1_ELLIPSIS=yes same_as_git log --raw -p --cc -3
    GIT_OPTIONS='-c grep.patternType=extended' same_as_git log -p --grep='Start|Move'
    git config diff.mnemonicPrefix true
    same_as_git diff --src-prefix=x/
    git lcs diff --default-prefix >../ours
    expect_has ../ours 'diff --git a/empty b/empty'
    git -c diff.srcPrefix=x/ lcs diff >../ours
    expect_has ../ours 'diff --git i/empty w/empty'
}

test_the_rest_goes_to_git_and_says_so() {
    make_history
    echo '*.c source' >.gitattributes
    local line
    while IFS= read -r line; do
        each_same_as_git <<<"fails $line"
        expect_equal "$(grep -c 'is left to Git' "$HOME/errors")" 1
    done <<'END'
diff -C -C v1 HEAD
diff v1 HEAD -- ':(attr:source)'
diff --no-index --nums src/main.c src/util.c
diff --exit-code --no-exit-code v1
log -L1,3:src/main.c
log --diff-merges=remerge
log -p --graph --format=
show --dirstat
log -p --format=%s --encoding=UTF-16
log -p --pretty=reference --encoding=IBM037
log --cc --stat --follow src/util.c
log --cc --stat --full-history -- ':(attr:source)'
diff --cc HEAD^
diff -c --raw
diff -z --name-only --line-prefix=x v1
END
    expect_status 129 git lcs log --dirstat --side-by-side 2>../errors
    expect_has ../errors "'--dirstat' is left to 'git log', which does not have '--side-by-side'"
    expect_status 129 without_git log --dirstat 2>../errors
    expect_has ../errors "unknown option '--dirstat'"
}

test_mistakes_get_a_suggestion() {
    new_repo
    expect_status 129 git lcs dif 2>../errors
    expect_has ../errors "did you mean 'diff'?"
    expect_status 129 git lcs diff --side-by-sdie 2>../errors
    expect_has ../errors "did you mean '--side-by-side'?"
    expect_status 129 git lcs log -oneline 2>../errors
    expect_has ../errors "did you mean '--oneline'?"
    expect_status 129 git lcs show --no-emphasise 2>../errors
    expect_has ../errors "did you mean '--no-emphasis'?"
    expect_status 129 git lcs merge-file --zzz 2>../errors
    expect_lacks ../errors 'did you mean'
}

test_lists_follow_the_installed_git_on_overlooked_changes() {
    new_repo
    write spaced 'a b\n'
    write changed 'a\n'
    tick_commit base
    write spaced 'a  b\n'
    write changed 'b\n'
    same_as_git diff -w --name-only
    mkdir ../newer
    # shellcheck disable=SC2016
    printf '#!/bin/sh\ntest "$1" = version && exec echo git version 2.52.0\nexec "%s" "$@"\n' \
        "$(command -v git)" >../newer/git
    chmod +x ../newer/git
    expect_equal "$(PATH=$PWD/../newer:$PATH git-lcs diff -w --name-only)" changed
}

test_files_compare_beside_a_broken_index() {
    new_repo
    write a '1\n'
    write b '2\n'
    echo junk >.git/index
    expect_status 1 git lcs diff --no-index a b >../ours
    expect_has ../ours +2
}

test_merge_file_takes_blobs() {
    new_repo
    diverge data.json '{\n  "a": 1\n}\n' '{\n  "a": 1,\n  "b": 2\n}\n' '{\n  "a": 1,\n  "c": 3\n}\n'
    local id empty
    id=$(git lcs merge-file -q --object-id main:data.json main~:data.json side:data.json)
    expect_equal "$(git cat-file blob "$id" | jq -c .)" '{"a":1,"b":2,"c":3}'
    empty=$(git hash-object /dev/null)
    expect_status 1 git lcs merge-file -p --by=line --object-id main:data.json "$empty" side:data.json >../out
    expect_has ../out '>>>>>>> side:data.json'
    expect_status 255 git lcs merge-file --object-id main main~ side 2>../errors
    expect_has ../errors blob
    expect_equal "$(git status --porcelain)" ''
}

test_merge_tree_takes_trees_with_a_base() {
    new_repo
    diverge file 'a\nb\nc\nd\n' 'A\nb\nc\nd\n' 'a\nb\nc\nD\n'
    expect_equal "$(git lcs merge-tree --merge-base='main~^{tree}' 'main^{tree}' 'side^{tree}')" \
        "$(git merge-tree main side)"
    diverge file 'a\n' 'b\n' 'c\n'
    expect_status 1 git -c merge.conflictStyle=diff3 lcs merge-tree --merge-base=main~ main side >../out
    expect_has <(git show "$(head -1 ../out):file") '||||||| main~'
    expect_status 128 git lcs merge-tree 'main^{tree}' 'side^{tree}' 2>../errors
    expect_has ../errors commit
}

test_attributes_that_only_the_index_has_count() {
    local format form
    for format in sha1 sha256; do
        new_repo --object-format=$format
        write deep/.gitattributes '*.txt -diff\n'
        write deep/file.txt 'text\n'
        tick_commit add
        write intended ''
        git add -N intended
        same_as_git show
        rm deep/.gitattributes
        for form in --index-version=3 --index-version=4 '--index-version=3 --split-index'; do
            # shellcheck disable=SC2086
            git update-index $form
            git lcs show >../ours
            expect_has ../ours 'Binary files /dev/null and b/deep/file.txt differ'
        done
        cd .. && rm -rf repo
    done
}
