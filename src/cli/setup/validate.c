#include "cli/setup/validate.h"

#include <strings.h>

#include "cli/setup/keys.h"
#include "journal/store.h"
#include "settings/merge.h"
#include "settings/path_styles.h"
#include "settings/view.h"
#include "util/error.h"

/* Attributes that bring the setting into play, if it is lcs.<profile>.* or diff.<driver>.*. */
static attributes attributes_for(const char *key)
{
    attributes result = {0};
    const char *first = strchr(key, '.');
    const char *last = strrchr(key, '.');
    if (first == last)
        return result;
    const attribute named = attribute_parse((lcs_text){first + 1, (size_t)(last - first) - 1});
    if (strncasecmp(key, "lcs.", strlen("lcs.")) == 0)
        result.of[ATTRIBUTE_LCS] = named;
    if (strncasecmp(key, "diff.", strlen("diff.")) == 0)
        result.of[ATTRIBUTE_DIFF] = named;
    return result;
}

static lcs_status try_merge(const config *one, const attributes *path_attributes, lcs_error *error)
{
    merge_settings merge;
    const lcs_status status = merge_settings_load(&merge, one, NULL, path_attributes, error);
    merge_settings_dispose(&merge);
    return status;
}

static lcs_status try_diff(const config *one, const attributes *path_attributes, lcs_error *error)
{
    const config_entry *entry = one->entries;
    view_options options;
    lcs_status status = view_settings_load(&options, one, error);
    /* The loader reads only one of these two, by where the output goes. */
    if (status == LCS_OK &&
        (config_find(one, "lcs.diff.style") || config_find(one, "lcs.diff.pipeStyle")))
        status = view_set_style(&options, entry->value ? entry->value : "", entry->key, error);
    if (status != LCS_OK)
        return status;

    /* A word diff needs all the patterns. */
    options.outputs = VIEW_PATCH;
    options.style = STYLE_WORDS_PLAIN;
    path_styles *styles = NULL;
    path_style style;
    status = lcs_explain(error, path_styles_new(&styles, one, &options));
    if (status == LCS_OK)
        status = path_styles_find(&style, styles, "", path_attributes, error);
    path_styles_free(styles);
    return status;
}

static void note(lcs_buffer *faults, const char *message)
{
    for (lcs_text rest = lcs_buffer_text(faults); rest.size;) {
        if (lcs_text_is(lcs_text_take(&rest, '\0'), message))
            return;
    }
    lcs_buffer_add(faults, (lcs_text){message, strlen(message) + 1});
}

void setup_validate(lcs_buffer *faults, const config *settings)
{
    /* A loader names only one fault, so each gets the settings one at a time. */
    for (size_t i = 0; i < settings->count; i++) {
        const config one = {.entries = &settings->entries[i], .count = 1};
        const attributes path_attributes = attributes_for(one.entries->key);
        const bool is_in_force = config_find(settings, one.entries->key) == one.entries;
        lcs_error error;
        if (is_in_force && (setup_check_key(one.entries->key, &error) != LCS_OK ||
                            journal_limits_load(&(journal_limits){0}, &one, &error) != LCS_OK ||
                            try_merge(&one, &path_attributes, &error) != LCS_OK ||
                            try_diff(&one, &path_attributes, &error) != LCS_OK))
            note(faults, error.message);
    }
}
