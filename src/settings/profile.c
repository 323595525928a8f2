#include "settings/profile.h"

#include <fnmatch.h>
#include <stdio.h>
#include <strings.h>

#include "util/error.h"

/* In the order of their values, which index it. */
static const config_choice kinds[] = {
    {"code", LCS_PROFILE_CODE},
    {"prose", LCS_PROFILE_PROSE},
    {"lines", LCS_PROFILE_LINES},
    {0},
};

/* Files that a tool writes: the right way to merge them is to run the tool again. */
static const char *const generated_names[] = {
    "*.lock",      "*.lockfile",  "*-lock.json",
    "*-lock.yaml", "*.lock.json", "*shrinkwrap.json",
    "*.sum",       "*.sha256",    "*sums",
    "*.min.*",     "*-min.*",     "*.map",
    "*.pb.*",      "*_pb2.py",    "*[._]generated.*",
    "*.resolved",  "*.pbxproj",   "*.snap",
    "*.patch",     "*.diff",      "*.po",
    "*.pot",       "*.ipynb",     "*.svg",
    "*.pem",       "*.crt",       "*.sig",
    NULL,
};

static const char *const prose_names[] = {
    "*.md",    "*.markdown", "*.mdx",     "*.rst",      "*.txt",  "*.text",  "*.tex",
    "*.adoc",  "*.asc",      "*.org",     "*.asciidoc", "*.texi", "*.pod",   "*.rdoc",
    "*.wiki",  "*.textile",  "*.typ",     "news",       "readme", "changes", "todo",
    "copying", "license",    "changelog", NULL,
};

/* Named like prose, but line breaks and indentation carry meaning in them. */
static const char *const code_names[] = {"cmakelists.txt", "*requirements*.txt", "constraints*.txt",
                                         "meson_options.txt", NULL};

static bool matches_any(const char *name, const char *const *patterns)
{
    while (*patterns && fnmatch(*patterns, name, FNM_CASEFOLD) != 0)
        patterns++;
    return *patterns != NULL;
}

static lcs_profile kind_by_name(const char *name)
{
    if (matches_any(name, generated_names))
        return LCS_PROFILE_LINES;
    return matches_any(name, prose_names) && !matches_any(name, code_names) ? LCS_PROFILE_PROSE
                                                                            : LCS_PROFILE_CODE;
}

/* The <name> of a key lcs.<name>.<key>; empty for any other key. */
static lcs_text profile_named_by(const char *key)
{
    const size_t start = sizeof "lcs." - 1;
    const char *last = strrchr(key, '.');
    if (strncasecmp(key, "lcs.", start) != 0 || !last || last < key + start)
        return (lcs_text){0};
    return (lcs_text){key + start, (size_t)(last - key) - start};
}

static lcs_text name_by_path(const config *settings, const char *path)
{
    for (size_t i = settings->count; i-- > 0;) {
        const config_entry *entry = &settings->entries[i];
        const lcs_text name = profile_named_by(entry->key);
        if (name.size && entry->value && strcasecmp(name.data + name.size, ".path") == 0 &&
            fnmatch(entry->value, strchr(entry->value, '/') ? path : lcs_file_name(path), 0) == 0)
            return name;
    }
    return lcs_text_of(kinds[kind_by_name(lcs_file_name(path))].name);
}

static bool is_defined(const config *settings, const char *name)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (lcs_text_is(profile_named_by(settings->entries[i].key), name))
            return true;
    }
    return false;
}

static lcs_status find_kind(profile *chosen, const config *settings, lcs_error *error)
{
    int kind = LCS_PROFILE_CODE;
    lcs_status status = config_parse_choice(&kind, chosen->name, kinds, "", NULL);
    if (status != LCS_OK && !is_defined(settings, chosen->name))
        return lcs_fail(error, LCS_EINVAL,
                        "no profile '%s': use code, prose or lines, or set lcs.%s.extends",
                        chosen->name, chosen->name);
    if (status != LCS_OK)
        status = config_get_choice(&kind, config_find_in(settings, "lcs", chosen->name, "extends"),
                                   kinds, error);
    chosen->kind = (lcs_profile)kind;
    return status;
}

static lcs_status find_language(profile *chosen, const config *settings, const char *path,
                                lcs_error *error)
{
    const char *name = NULL;
    const config_entry *entry = profile_find(chosen, settings, "language");
    const lcs_status status = config_get_string(&name, entry, error);
    chosen->language = name ? lcs_language_named(name) : lcs_language_of_path(path);
    if (status != LCS_OK || !name || chosen->language || strcmp(name, "none") == 0)
        return status;
    return lcs_fail(error, LCS_EINVAL,
                    "%s: no language '%s': use one that the manual lists, or none", entry->key,
                    name);
}

lcs_status profile_pick(profile *out, const config *settings, const char *path,
                        const attributes *path_attributes, lcs_error *error)
{
    const attribute *named = &path_attributes->of[ATTRIBUTE_LCS];
    lcs_text name = lcs_text_of(named->value);
    if (named->state == ATTRIBUTE_UNSET)
        name = lcs_text_of(kinds[LCS_PROFILE_LINES].name);
    else if (named->state != ATTRIBUTE_VALUE)
        name = name_by_path(settings, path ? path : "");

    *out = (profile){0};
    snprintf(out->name, sizeof out->name, "%.*s", (int)name.size, name.data);
    lcs_status status = find_kind(out, settings, error);
    if (status == LCS_OK)
        status = find_language(out, settings, path ? path : "", error);
    if (status != LCS_OK)
        return status;
    return config_get_string(&out->word_regex, profile_find(out, settings, "wordRegex"), error);
}

const config_entry *profile_find(const profile *chosen, const config *settings, const char *key)
{
    const config_entry *own = config_find_in(settings, "lcs", chosen->name, key);
    return own ? own : config_find_in(settings, "lcs", kinds[chosen->kind].name, key);
}
