#include "cli/setup/validate.h"

#include <strings.h>

#include "settings/merge.h"

static void note(lcs_buffer *faults, lcs_status status, const lcs_error *error)
{
    if (status == LCS_OK)
        return;
    for (lcs_text rest = lcs_buffer_text(faults); rest.size;) {
        if (lcs_text_equal(lcs_text_take(&rest, '\0'), lcs_text_of(error->message)))
            return;
    }
    lcs_buffer_add(faults, (lcs_text){error->message, strlen(error->message) + 1});
}

/* The attributes of a path that has the profile which a key lcs.<profile>.<name> belongs to. */
static attributes attributes_for(const char *key)
{
    attributes result = {0};
    const char *first = strchr(key, '.');
    const char *last = strrchr(key, '.');
    if (strncasecmp(key, "lcs.", strlen("lcs.")) == 0 && first != last)
        result.of[ATTRIBUTE_LCS] =
            attribute_parse((lcs_text){first + 1, (size_t)(last - first) - 1});
    return result;
}

static void validate_merge(lcs_buffer *faults, const config *one)
{
    const attributes path_attributes = attributes_for(one->entries->key);
    lcs_error error;
    merge_settings merge;
    note(faults, merge_settings_load(&merge, one, NULL, &path_attributes, &error), &error);
    merge_settings_dispose(&merge);
}

static bool is_overridden(const config *settings, const config_entry *entry)
{
    return config_find(settings, entry->key) != entry;
}

void setup_validate(lcs_buffer *faults, const config *settings)
{
    /* A loader stops at the first fault, so each gets the settings one at a time. */
    for (size_t i = 0; i < settings->count; i++) {
        const config one = {.entries = &settings->entries[i], .count = 1};
        if (is_overridden(settings, one.entries))
            continue;
        validate_merge(faults, &one);
    }
}
