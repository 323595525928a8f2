#include <criterion/criterion.h>
#include <stdlib.h>

#include "repo/pathspec.h"

static bool chooses(const char *prefix, const char *word, const char *path)
{
    const repo_layout layout = {.prefix = strdup(prefix)};
    pathspec paths;
    cr_assert_eq(pathspec_parse(&paths, &layout, &word, 1, NULL), LCS_OK, "%s", word);
    const bool matches = pathspec_matches(&paths, path, false);
    /* A walk must never be turned away from a folder that holds a match. */
    for (const char *slash = path; matches && (slash = strchr(slash, '/')); slash++)
        cr_assert(pathspec_reaches(&paths, (lcs_text){path, (size_t)(slash - path) + 1}));
    pathspec_dispose(&paths);
    free(layout.prefix);
    return matches;
}

Test(pathspec, a_name_chooses_a_file_or_a_whole_folder)
{
    cr_assert(chooses("", "src", "src"));
    cr_assert(chooses("", "src", "src/a/b.c"));
    cr_assert_not(chooses("", "src", "src2/b.c"));
    cr_assert_not(chooses("", "src/", "src"));
}

Test(pathspec, words_start_from_the_current_folder)
{
    cr_assert(chooses("a/b/", "../c/.//d", "a/c/d"));
    cr_assert(chooses("a/b/", ".", "a/b/c"));
    cr_assert_not(chooses("a/b/", ".", "a/c"));
    cr_assert(chooses("a/b/", ":/c", "c"));
}

Test(pathspec, the_current_folder_holds_no_wildcards)
{
    cr_assert(chooses("[id]/", "*.c", "[id]/a.c"));
    cr_assert_not(chooses("[id]/", "*.c", "i/a.c"));
}

Test(pathspec, a_star_crosses_slashes_unless_it_is_a_glob)
{
    cr_assert(chooses("", "s*.c", "src/a/b.c"));
    cr_assert_not(chooses("", ":(glob)s*.c", "src/a/b.c"));
    cr_assert(chooses("", ":(glob)src/**/b.c", "src/b.c"));
    cr_assert(chooses("", ":(glob,icase)SRC/**/B.*", "src/a/a/b.c"));
}

Test(pathspec, an_exclusion_alone_keeps_the_rest)
{
    cr_assert(chooses("", ":!docs", "src/a.c"));
    cr_assert_not(chooses("", ":!docs", "docs/a.md"));
}

Test(pathspec, bad_words_are_refused)
{
    const char *const words[] = {"", "..", "/elsewhere", ":(glob", ":(attr:text)a"};
    const repo_layout layout = {.prefix = (char[]){""}};
    for (size_t i = 0; i < LCS_COUNT_OF(words); i++) {
        pathspec paths;
        cr_assert_eq(pathspec_parse(&paths, &layout, &words[i], 1, NULL), LCS_EINVAL, "%s",
                     words[i]);
        pathspec_dispose(&paths);
    }
}
