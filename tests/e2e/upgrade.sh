# What an earlier release installed. fixtures/installs has the files before and after it did.

# use_stored <scope> <before or after>
use_stored() {
    local folder=.git
    [ "$1" = repository ] || folder=$HOME
    cp -r "$FIXTURES/installs/cf33084/$1/$2/." "$folder"
}

# installed_by_release <scope>: $before is how all was until then.
installed_by_release() {
    new_repo --template=
    write .gitattributes '*.png binary\n'
    diverge a.md 'red fox in the barn\n' 'grey fox in the barn\n' 'red fox in the yard\n'
    use_stored "$1" before
    before=$(settings_snapshot)
    use_stored "$1" after
}

settings_snapshot() {
    snapshot .git | grep -E '\./(config|info|hooks)'
    snapshot "$HOME"
}

expect_working() {
    git merge side
    expect_file a.md 'grey fox in the yard\n'
    git -c lcs.diff.pipeStyle=word-diff diff HEAD^ >../words
    expect_has ../words '[-barn-]{+yard+}'
    git reset -q --hard HEAD^
}

# check_scope <scope> [<option>]
check_scope() {
    installed_by_release "$1"
    expect_working
    git lcs uninstall "${@:2}"
    expect_equal "$(settings_snapshot)" "$before"

    use_stored "$1" after
    git lcs install "${@:2}"
    git lcs doctor >../out
    expect_has ../out "'git diff' uses it for all files"
    expect_has ../out 'for *.md'
    PATH=/usr/bin:/bin expect_working
    [ "$1" = global ] || expect_same .git/hooks/prepare-commit-msg "$SOURCE/hooks/prepare-commit-msg"
    git lcs uninstall "${@:2}"
    expect_equal "$(settings_snapshot)" "$before"
}

test_in_a_repository_it_works_is_renewed_and_is_undone() {
    check_scope repository
}

test_globally_it_works_is_renewed_and_is_undone() {
    check_scope global --global
}

test_its_parts_are_undone_alone() {
    installed_by_release repository
    git lcs uninstall --diff --hooks
    expect_status 1 git config diff.external
    expect_file .git/info/attributes '*.mine -diff\n'
    [ ! -e .git/hooks ]
    git merge side
    git lcs uninstall
    expect_equal "$(settings_snapshot)" "$before"
}
