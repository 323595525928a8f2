#include "repo/config.h"

#include <limits.h>
#include <stdio.h>

#include "repo/libgit2.h"
#include "util/buffer.h"
#include "util/error.h"

static int add_entry(const git_config_entry *entry, void *settings)
{
    const lcs_text value = entry->value ? lcs_text_of(entry->value) : (lcs_text){0};
    return config_add(settings, lcs_text_of(entry->name), value) == LCS_OK ? 0 : GIT_EUSER;
}

/* libgit2 lists a level at a time from the lowest, so the later entries win as they should. */
static lcs_status load_files(config *settings, lcs_error *error)
{
    lcs_status status = libgit2_load(error);
    if (status != LCS_OK)
        return status;
    if (getenv("GIT_CONFIG_NOSYSTEM"))
        libgit2.libgit2_opts(GIT_OPT_SET_SEARCH_PATH, GIT_CONFIG_LEVEL_SYSTEM, "");
    git_repository *handle = NULL;
    git_config *files = NULL;
    int code = 0;
    if (libgit2.repository_open_ext(&handle, NULL, GIT_REPOSITORY_OPEN_FROM_ENV, NULL) == 0)
        code = libgit2.repository_config(&files, handle);
    else
        code = libgit2.config_open_default(&files);
    if (code == 0)
        code = libgit2.config_foreach(files, add_entry, settings);
    status = code == GIT_EUSER ? lcs_explain(error, LCS_ENOMEM) : LCS_OK;
    if (code < 0 && code != GIT_EUSER)
        status = libgit2_fail(error, code, "read Git's configuration");
    libgit2.config_free(files);
    libgit2.repository_free(handle);
    return status;
}

static const char *numbered_variable(const char *stem, size_t number)
{
    char name[NAME_MAX];
    snprintf(name, sizeof name, "%s%zu", stem, number);
    return getenv(name);
}

static lcs_status load_numbered(config *settings, lcs_error *error)
{
    const char *digits = getenv("GIT_CONFIG_COUNT");
    size_t count = 0;
    if (digits && *digits && !lcs_text_to_size(&count, lcs_text_of(digits)))
        return lcs_fail(error, LCS_EINVAL, "bad value '%s' for GIT_CONFIG_COUNT", digits);
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < count; i++) {
        const char *key = numbered_variable("GIT_CONFIG_KEY_", i);
        const char *value = numbered_variable("GIT_CONFIG_VALUE_", i);
        if (!key || !value)
            return lcs_fail(error, LCS_EINVAL, "GIT_CONFIG_%s_%zu is not set",
                            key ? "VALUE" : "KEY", i);
        status = lcs_explain(error, config_add(settings, lcs_text_of(key), lcs_text_of(value)));
    }
    return status;
}

/* Take one word in the shell's single quotes, such as 'it'\''s'. False if a quote stays open. */
static bool take_quoted(lcs_buffer *word, const char **rest)
{
    const char *at = *rest;
    while (*at == '\'' || (*at == '\\' && at[1])) {
        const char *end = *at == '\\' ? at + 2 : strchr(at + 1, '\'');
        if (!end)
            return false;
        lcs_buffer_add(word, (lcs_text){at + 1, (size_t)(end - at) - 1});
        at = end + (*at == '\'');
    }
    *rest = at;
    return true;
}

/* The forms are 'key'='value' and 'key'=, and from older Gits 'key=value' and 'key'. */
static lcs_status load_parameter(config *settings, const char **rest)
{
    lcs_buffer word = {0};
    bool is_valid = take_quoted(&word, rest) && word.size;
    size_t key_size = strcspn(lcs_buffer_string(&word), "=");
    if (is_valid && **rest == '=') {
        key_size = word.size;
        if (*++*rest == '\'')
            lcs_buffer_add_byte(&word, '=');
        is_valid = take_quoted(&word, rest);
    }
    const lcs_text both = lcs_buffer_text(&word);
    lcs_status status = word.status == LCS_OK && !is_valid ? LCS_EINVAL : word.status;
    if (status == LCS_OK)
        status = config_add(settings, lcs_text_slice(both, 0, key_size),
                            key_size < both.size ? lcs_text_slice(both, key_size + 1, both.size)
                                                 : (lcs_text){0});
    lcs_buffer_dispose(&word);
    return status;
}

static lcs_status load_parameters(config *settings, lcs_error *error)
{
    lcs_status status = LCS_OK;
    const char *rest = getenv("GIT_CONFIG_PARAMETERS");
    while (status == LCS_OK && rest && *(rest += strspn(rest, " ")))
        status = load_parameter(settings, &rest);
    if (status == LCS_EINVAL)
        return lcs_fail(error, status, "bad quoting in GIT_CONFIG_PARAMETERS");
    return lcs_explain(error, status);
}

lcs_status repo_load_config(config *settings, lcs_error *error)
{
    lcs_status status = config_load_from_git(settings, error);
    if (status != LCS_ENOTFOUND)
        return status;
    status = load_files(settings, error);
    if (status == LCS_OK)
        status = load_numbered(settings, error);
    return status == LCS_OK ? load_parameters(settings, error) : status;
}
