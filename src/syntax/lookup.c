/* Find a row of the table by its name or by a file's. */
#include <fnmatch.h>
#include <stdio.h>

#include "syntax/languages.h"
#include "util/text.h"

enum {
    LONGEST_GLOB = 32
};

static bool has_name(const lcs_language *row, const char *name)
{
    return strcmp(name, row->name) == 0;
}

static bool has_glob(const lcs_language *row, const char *name)
{
    for (lcs_text rest = lcs_text_of(row->files); rest.size;) {
        const lcs_text word = lcs_text_take(&rest, ' ');
        if (word.data[0] == '.' && !lcs_text_has(word, '*'))
            continue;
        char glob[LONGEST_GLOB];
        snprintf(glob, sizeof glob, "%.*s", (int)word.size, word.data);
        if (fnmatch(glob, name, FNM_CASEFOLD) == 0)
            return true;
    }
    return false;
}

static bool has_ending(const lcs_language *row, const char *name)
{
    const char *ending = strrchr(name, '.');
    for (lcs_text rest = lcs_text_of(row->files); ending && rest.size;) {
        if (lcs_text_equal_caseless(lcs_text_take(&rest, ' '), lcs_text_of(ending)))
            return true;
    }
    return false;
}

static const lcs_language *find(bool (*fits)(const lcs_language *, const char *), const char *name)
{
    const lcs_language *row = NULL;
    for (size_t i = 0; (row = lcs_language_at(i)) != NULL && !fits(row, name); i++)
        continue;
    return row;
}

const lcs_language *lcs_language_named(const char *name)
{
    return find(has_name, name);
}

/* `Makefile.py` is Python, but `CMakeLists.txt` is no prose. */
const lcs_language *lcs_language_of_path(const char *path)
{
    const char *name = lcs_file_name(path);
    const lcs_language *by_ending = find(has_ending, name);
    if (by_ending && by_ending != lcs_language_named("text"))
        return by_ending;
    const lcs_language *by_name = find(has_glob, name);
    return by_name ? by_name : by_ending;
}

const char *lcs_language_headings(const char *name)
{
    const lcs_language *language = lcs_language_named(name);
    return language ? language->headings : NULL;
}

const char *lcs_driver_of_path(const char *path)
{
    const lcs_language *language = lcs_language_of_path(path);
    if (!language)
        return NULL;
    return language->headings ? language->name : language->driver;
}
