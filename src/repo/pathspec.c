#include "repo/pathspec.h"

#include <fnmatch.h>
#include <limits.h>
#include <stdio.h>
#include <strings.h>

#include "util/array.h"
#include "util/buffer.h"
#include "util/error.h"

enum {
    MAGIC_TOP = 1 << 0,
    MAGIC_EXCLUDE = 1 << 1,
    MAGIC_LITERAL = 1 << 2,
    MAGIC_GLOB = 1 << 3,
    MAGIC_ICASE = 1 << 4,
};

static const config_choice magic_words[] = {
    {"top", MAGIC_TOP},   {"exclude", MAGIC_EXCLUDE}, {"literal", MAGIC_LITERAL},
    {"glob", MAGIC_GLOB}, {"icase", MAGIC_ICASE},     {0},
};

static bool is_asked_for(const char *variable)
{
    const char *value = getenv(variable);
    bool is_on = false;
    return value && config_parse_bool(&is_on, value) && is_on;
}

static lcs_status take_long_magic(unsigned *magic, const char **word, lcs_error *error)
{
    const char *end = strchr(*word, ')');
    if (!end)
        return lcs_fail(error, LCS_EINVAL, "missing ')' in the pathspec '%s'", *word);
    lcs_status status = LCS_OK;
    for (lcs_text rest = {*word + 2, (size_t)(end - *word) - 2}; status == LCS_OK && rest.size;) {
        const lcs_text taken = lcs_text_take(&rest, ',');
        char name[NAME_MAX];
        snprintf(name, sizeof name, "%.*s", (int)taken.size, taken.data);
        int flag = 0;
        status = config_parse_choice(&flag, name, magic_words, "pathspec magic", error);
        *magic |= (unsigned)flag;
    }
    *word = end + 1;
    return status;
}

static lcs_status take_magic(unsigned *magic, const char **word, lcs_error *error)
{
    lcs_status status = LCS_OK;
    *magic = is_asked_for("GIT_ICASE_PATHSPECS") ? MAGIC_ICASE : 0;
    if (is_asked_for("GIT_LITERAL_PATHSPECS")) {
        *magic |= MAGIC_LITERAL;
    } else if (strncmp(*word, ":(", 2) == 0) {
        status = take_long_magic(magic, word, error);
    } else if (**word == ':') {
        while (*++*word && strchr("/!^", **word))
            *magic |= **word == '/' ? MAGIC_TOP : MAGIC_EXCLUDE;
        *word += **word == ':';
    }
    if (!(*magic & MAGIC_LITERAL) && is_asked_for("GIT_GLOB_PATHSPECS"))
        *magic |= MAGIC_GLOB;
    if (!(*magic & MAGIC_GLOB) && is_asked_for("GIT_NOGLOB_PATHSPECS"))
        *magic |= MAGIC_LITERAL;
    return status;
}

/* Append `path` to the folder in `out`, resolving dots. False if it climbs above the top. */
static bool descend(lcs_buffer *out, size_t *folder_size, lcs_text path)
{
    while (path.size) {
        const size_t size = path.size;
        const lcs_text name = lcs_text_take(&path, '/');
        if (lcs_text_is(name, "..")) {
            if (out->size == 0)
                return false;
            out->size = lcs_past_last((lcs_text){out->data, out->size - 1}, '/');
            *folder_size = lcs_min(*folder_size, out->size);
        } else if (name.size && !lcs_text_is(name, ".")) {
            lcs_buffer_add(out, (lcs_text){name.data, size - path.size});
        }
    }
    return true;
}

/* What follows the top of the work tree in an absolute path, or NULL if it is outside. */
static const char *below_top(const char *word, const repo_layout *layout)
{
    char top[PATH_MAX];
    if (!layout->top || !realpath(*layout->top ? layout->top : ".", top))
        return NULL;
    for (size_t size = 1; size <= strlen(word) && size < PATH_MAX; size++) {
        if (word[size] != '/' && word[size] != '\0')
            continue;
        char leading[PATH_MAX];
        char resolved[PATH_MAX];
        snprintf(leading, sizeof leading, "%.*s", (int)size, word);
        if (realpath(leading, resolved) && strcmp(resolved, top) == 0)
            return word + size;
    }
    return NULL;
}

static lcs_status parse_item(pathspec_item *out, const repo_layout *layout, const char *word,
                             lcs_error *error)
{
    if (!*word)
        return lcs_fail(error, LCS_EINVAL, "an empty pathspec matches nothing: use '.' for all");
    const char *path = word;
    const lcs_status status = take_magic(&out->magic, &path, error);
    if (status != LCS_OK)
        return status;
    lcs_buffer pattern = {0};
    if (*path == '/')
        path = below_top(path, layout);
    else if (!(out->magic & MAGIC_TOP))
        lcs_buffer_add_string(&pattern, layout->prefix);
    size_t folder_size = pattern.size;
    const bool is_inside = path && descend(&pattern, &folder_size, lcs_text_of(path));
    lcs_buffer_add_byte(&pattern, '\0');
    out->pattern = pattern.data;
    if (pattern.status != LCS_OK)
        return lcs_explain(error, pattern.status);
    if (!is_inside)
        return lcs_fail(error, LCS_EINVAL, "'%s' is outside the repository", word);
    const char *wildcards = out->magic & MAGIC_LITERAL ? "" : "*?[\\";
    out->plain_size = folder_size + strcspn(out->pattern + folder_size, wildcards);
    return LCS_OK;
}

lcs_status pathspec_parse(pathspec *out, const repo_layout *layout, const char *const *words,
                          size_t count, lcs_error *error)
{
    *out = (pathspec){lcs_array_zeroed(count, sizeof *out->items), words, 0};
    lcs_status status = out->items ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
    for (; status == LCS_OK && out->count < count; out->count++)
        status = parse_item(&out->items[out->count], layout, words[out->count], error);
    return status;
}

lcs_status pathspec_set_file(pathspec *paths, const char *path)
{
    char *pattern = strdup(path);
    if (!pattern)
        return LCS_ENOMEM;
    free(paths->items[0].pattern);
    paths->items[0] = (pathspec_item){pattern, strlen(pattern), MAGIC_LITERAL};
    return LCS_OK;
}

void pathspec_dispose(pathspec *paths)
{
    for (size_t i = 0; i < paths->count; i++)
        free(paths->items[i].pattern);
    free(paths->items);
    *paths = (pathspec){0};
}

static bool starts_alike(const pathspec_item *item, const char *path, size_t size)
{
    return (item->magic & MAGIC_ICASE ? strncasecmp : strncmp)(item->pattern, path, size) == 0;
}

/* Name by name: a wildcard stops at a slash, and a name "**" stands for any number of them. */
static bool glob_matches(lcs_text pattern, lcs_text path, int flags)
{
    if (pattern.size == 0 || path.size == 0)
        return pattern.size == path.size;
    const lcs_text wanted = lcs_text_take(&pattern, '/');
    if (lcs_text_is(wanted, "**")) {
        while (pattern.size && path.size && !glob_matches(pattern, path, flags))
            lcs_text_take(&path, '/');
        return path.size > 0;
    }
    const lcs_text name = lcs_text_take(&path, '/');
    char strings[2][NAME_MAX + 1];
    snprintf(strings[0], sizeof strings[0], "%.*s", (int)wanted.size, wanted.data);
    snprintf(strings[1], sizeof strings[1], "%.*s", (int)name.size, name.data);
    return fnmatch(strings[0], strings[1], flags) == 0 && glob_matches(pattern, path, flags);
}

static bool item_matches(const pathspec_item *item, const char *path, bool is_submodule)
{
    const size_t whole_size = strlen(item->pattern);
    if (whole_size == 0)
        return true;
    const bool wants_folder = item->pattern[whole_size - 1] == '/';
    const size_t size = whole_size - wants_folder;
    if (starts_alike(item, path, size) &&
        (path[size] == '/' || (path[size] == '\0' && (!wants_folder || is_submodule))))
        return true;
    if (item->plain_size == whole_size || !starts_alike(item, path, item->plain_size))
        return false;
    const int flags = item->magic & MAGIC_ICASE ? FNM_CASEFOLD : 0;
    const size_t skipped = lcs_past_last((lcs_text){item->pattern, item->plain_size}, '/');
    if (item->magic & MAGIC_GLOB)
        return !wants_folder && glob_matches(lcs_text_of(item->pattern + skipped),
                                             lcs_text_of(path + skipped), flags);
    return fnmatch(item->pattern + skipped, path + skipped, flags) == 0;
}

bool pathspec_matches(const pathspec *paths, const char *path, bool is_submodule)
{
    bool only_excludes = true;
    bool is_included = false;
    for (size_t i = 0; i < paths->count; i++) {
        const bool excludes = paths->items[i].magic & MAGIC_EXCLUDE;
        const bool matches = item_matches(&paths->items[i], path, is_submodule);
        if (excludes && matches)
            return false;
        only_excludes = only_excludes && excludes;
        is_included = is_included || matches;
    }
    return is_included || only_excludes;
}

bool pathspec_reaches(const pathspec *paths, lcs_text folder)
{
    bool only_excludes = true;
    for (size_t i = 0; i < paths->count; i++) {
        const pathspec_item *item = &paths->items[i];
        if (item->magic & MAGIC_EXCLUDE)
            continue;
        if (starts_alike(item, folder.data, lcs_min(item->plain_size, folder.size)))
            return true;
        only_excludes = false;
    }
    return only_excludes;
}
