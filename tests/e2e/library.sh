# libgitlcs as it is installed: its symbols, its package files, and the examples built on it.

# Install and build once, for all the tests, and set PREFIX and EXAMPLES.
use_installed_library() {
    PREFIX=$GIT_CEILING_DIRECTORIES/prefix
    EXAMPLES=$GIT_CEILING_DIRECTORIES/examples
    if [ ! -d "$EXAMPLES" ]; then
        cmake --install "$BUILD" --prefix "$PREFIX.first" >/dev/null
        mv "$PREFIX.first" "$PREFIX"
        cmake -S "$PREFIX/share/doc/git-lcs/examples" -B "$EXAMPLES" \
            -DCMAKE_PREFIX_PATH="$PREFIX" -DCMAKE_C_FLAGS='-Wall -Wextra -Werror' >/dev/null
        cmake --build "$EXAMPLES" >/dev/null
    fi
    LIBRARIES=$(dirname "$(find "$PREFIX" -name libgitlcs.a)")
    export PKG_CONFIG_PATH=$LIBRARIES/pkgconfig
}

# symbols <nm option>... <library>
symbols() {
    nm --extern-only --format=just-symbols "$@" | sed -E '/^$|:$/d; s/@.*//' | sort -u
}

test_the_exported_symbols_are_those_of_the_headers() {
    use_installed_library
    cat "$PREFIX"/include/lcs/*.h | sed -nE 's/^LCS_API .*[ *](lcs_[a-z0-9_]+)\(.*/\1/p' |
        sort >declared
    expect_has declared lcs_merge
    symbols --dynamic --defined-only "$LIBRARIES"/libgitlcs{,-libgit2}.so >exported
    expect_same exported declared
    expect_equal "$(symbols --defined-only "$LIBRARIES/libgitlcs.a" | sed '/^lcs_/d')" ''
}

test_the_library_needs_no_libgit2_and_cannot_print_or_exit() {
    use_installed_library
    symbols --dynamic --undefined-only "$LIBRARIES/libgitlcs.so" >needed
    expect_has needed malloc
    expect_status 1 grep -E '^(git_.*|_?exit|getenv|stdout|stderr|printf|puts|write)$' needed
    readelf --dynamic "$LIBRARIES/libgitlcs.so" >dynamic
    expect_lacks dynamic libgit2
}

test_pkg_config_serves_shared_and_static_links() {
    use_installed_library
    read -r -a flags < <(pkg-config --cflags --libs gitlcs)
    cc -o shared "$SOURCE/contrib/examples/diff.c" "${flags[@]}"
    expect_equal "$(LD_LIBRARY_PATH=$LIBRARIES ./shared a b)" '[-a-]{+b+}'
    read -r -a flags < <(pkg-config --static --cflags --libs gitlcs)
    cc -static -o static "$SOURCE/contrib/examples/diff.c" "${flags[@]}"
    expect_equal "$(./static a b)" '[-a-]{+b+}'
    read -r -a flags < <(pkg-config --cflags --libs gitlcs-libgit2)
    cc -o merge "$SOURCE/contrib/examples/libgit2-merge.c" "${flags[@]}"
}

test_each_header_stands_alone_in_c_and_cpp() {
    use_installed_library
    for header in "$PREFIX"/include/lcs/*.h; do
        cc -std=c99 -pedantic-errors -fsyntax-only -I "$PREFIX/include" -x c "$header"
        c++ -std=c++11 -pedantic-errors -fsyntax-only -I "$PREFIX/include" -x c++ "$header"
    done
    write main.cpp '#include <cstdio>\n#include <lcs/merge.h>\nint main() { puts(lcs_version()); }\n'
    c++ -I "$PREFIX/include" main.cpp -L "$LIBRARIES" -lgitlcs
    expect_equal "git-lcs $(LD_LIBRARY_PATH=$LIBRARIES ./a.out)" "$(git lcs --version)"
}

test_the_examples() {
    use_installed_library
    expect_equal "$("$EXAMPLES/diff" 'the quick fox' 'the slow fox')" 'the [-quick-]{+slow+} fox'
    expect_equal "$("$EXAMPLES/merge" 'a cat sat on the mat' 'a dog sat on the mat' \
        'a cat sat on the rug')" 'a dog sat on the rug'
    expect_status 1 "$EXAMPLES/merge" cat dog hen
    [[ $("$EXAMPLES/increasing" 50 3 10 10 7 40 2 80 11) =~ ^3\ (10|7)\ 40\ 80$ ]]
    expect_equal "$("$EXAMPLES/increasing" 9 1 2 2 0 3)" '1 2 3'
    expect_equal "$("$EXAMPLES/palindrome" character)" carac
    [[ $("$EXAMPLES/palindrome" abcab) =~ ^(a[bc]a|b[ac]b)$ ]]
}

test_libgit2_merges_through_the_driver() {
    use_installed_library
    new_repo
    diverge notes.txt 'a cat sat on the mat\n' 'a dog sat on the mat\n' 'a cat sat on the rug\n'
    chmod +x notes.txt
    commit_all
    tree=$("$EXAMPLES/libgit2-merge" side main)
    expect_equal "$(git cat-file blob "$tree:notes.txt")" 'a dog sat on the rug'
    expect_equal "$(git ls-tree --format='%(objectmode)' "$tree")" 100755

    write .gitattributes '*.txt lcs=lines\n'
    expect_status 1 "$EXAMPLES/libgit2-merge" main side
    rm .gitattributes
    git config lcs.merge.confirm true
    expect_status 1 "$EXAMPLES/libgit2-merge" main side
}

test_libgit2_keeps_conflicts_and_follows_renames() {
    use_installed_library
    new_repo
    diverge file 'red\n' 'green\n' 'blue\n'
    expect_status 1 "$EXAMPLES/libgit2-merge" main side
    rest=$(seq 20)
    diverge old.txt "a cat on the mat\n$rest" "a dog on the mat\n$rest" "a cat on the rug\n$rest"
    git mv old.txt new.txt
    commit_all
    tree=$("$EXAMPLES/libgit2-merge" side main)
    expect_equal "$(git cat-file blob "$tree:new.txt")" "a dog on the rug"$'\n'"$rest"
}
