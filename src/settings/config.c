#include "settings/config.h"

#include <errno.h>
#include <inttypes.h>
#include <strings.h>

#include "os/process.h"
#include "util/array.h"
#include "util/error.h"

/* Git still reads three older spellings, each as long as the one that replaced it. */
static void respell(char *key)
{
    static const char *const spellings[][2] = {{"diff.color", "color.diff"},
                                               {"diff.color.", "color.diff."},
                                               {"pager.color", "color.pager"}};
    for (size_t i = 0; i < LCS_COUNT_OF(spellings); i++) {
        const lcs_text old = lcs_text_of(spellings[i][0]);
        if (strncasecmp(key, old.data, old.size + !lcs_text_ends_with(old, ".")) == 0)
            memcpy(key, spellings[i][1], old.size);
    }
}

lcs_status config_add(config *settings, lcs_text key, lcs_text value)
{
    config_entry *entries = lcs_array_grow(settings->entries, &settings->capacity,
                                           settings->count + 1, sizeof *entries);
    if (!entries)
        return LCS_ENOMEM;
    settings->entries = entries;
    const config_entry entry = {lcs_text_copy(key), value.data ? lcs_text_copy(value) : NULL};
    if (!entry.key || (value.data && !entry.value)) {
        free(entry.key);
        free(entry.value);
        return LCS_ENOMEM;
    }
    respell(entry.key);
    entries[settings->count++] = entry;
    return LCS_OK;
}

lcs_status config_load_from_git(config *settings, lcs_error *error)
{
    return config_load_source(settings, NULL, error);
}

lcs_status config_load_source(config *settings, const char *source, lcs_error *error)
{
    /* GIT_CONFIG would make `git config`, and no other command, read that file alone. */
    const os_command command = {.argv =
                                    (const char *[]){"git", "config", "--list", "-z", source, NULL},
                                .environment = (const char *[]){"LC_ALL=C", "GIT_CONFIG", NULL},
                                .hide_errors = source != NULL};
    lcs_buffer listing = {0};
    int exit_code = 0;
    lcs_status status = os_process_run(&listing, &exit_code, &command, (lcs_text){0}, error);
    settings->is_from_git = status == LCS_OK;
    if (status == LCS_OK && exit_code != 0)
        status = lcs_fail(error, LCS_EIO, "cannot read Git's configuration");
    for (lcs_text rest = lcs_buffer_text(&listing); status == LCS_OK && rest.size;) {
        lcs_text value = lcs_text_take(&rest, '\0');
        const size_t entry_size = value.size;
        const lcs_text key = lcs_text_take(&value, '\n');
        const bool is_bare = key.size == entry_size;
        status = lcs_explain(error, config_add(settings, key, is_bare ? (lcs_text){0} : value));
    }
    lcs_buffer_dispose(&listing);
    return status;
}

void config_dispose(config *settings)
{
    for (size_t i = 0; i < settings->count; i++) {
        free(settings->entries[i].key);
        free(settings->entries[i].value);
    }
    free(settings->entries);
    *settings = (config){0};
}

typedef struct key_parts {
    lcs_text section;
    lcs_text subsection; /* `data` is NULL if there is none. */
    const char *name;
} key_parts;

static key_parts split_key(const char *key)
{
    const char *first = strchr(key, '.');
    const char *last = strrchr(key, '.');
    if (!first || !last)
        return (key_parts){lcs_text_of(key), {0}, ""};
    key_parts parts = {{key, (size_t)(first - key)}, {0}, last + 1};
    if (first != last)
        parts.subsection = (lcs_text){first + 1, (size_t)(last - first) - 1};
    return parts;
}

static key_parts join_key(const char *section, const char *subsection, const char *name)
{
    return (key_parts){lcs_text_of(section), subsection ? lcs_text_of(subsection) : (lcs_text){0},
                       name};
}

static bool keys_equal(key_parts a, key_parts b)
{
    return lcs_text_equal_caseless(a.section, b.section) &&
           !a.subsection.data == !b.subsection.data && lcs_text_equal(a.subsection, b.subsection) &&
           strcasecmp(a.name, b.name) == 0;
}

static const config_entry *find_last(const config *settings, key_parts wanted)
{
    for (size_t i = settings->count; i-- > 0;) {
        if (keys_equal(split_key(settings->entries[i].key), wanted))
            return &settings->entries[i];
    }
    return NULL;
}

bool config_key_is(const char *key, const char *section, const char *subsection, const char *name)
{
    return keys_equal(split_key(key), join_key(section, subsection, name));
}

bool config_keys_equal(const char *a, const char *b)
{
    return keys_equal(split_key(a), split_key(b));
}

const config_entry *config_find(const config *settings, const char *key)
{
    return find_last(settings, split_key(key));
}

const config_entry *config_find_in(const config *settings, const char *section,
                                   const char *subsection, const char *name)
{
    return find_last(settings, join_key(section, subsection, name));
}

static bool parse_number(size_t *size, bool *is_negative, const char *text)
{
    static const char units[] = "kKmMgG";
    char *end = NULL;
    errno = 0;
    const intmax_t number = strtoimax(text, &end, 0);
    const char *unit = *end ? strchr(units, *end) : NULL;
    const size_t shift = unit ? 10 * ((size_t)(unit - units) / 2 + 1) : 0;
    const uintmax_t magnitude = number < 0 ? -(uintmax_t)number : (uintmax_t)number;
    if (errno || end == text || end[unit != NULL] || magnitude > SIZE_MAX >> shift)
        return false;
    *size = (size_t)magnitude << shift;
    *is_negative = number < 0;
    return true;
}

bool config_parse_bool(bool *value, const char *text)
{
    static const config_choice spellings[] = {{"true", 1}, {"yes", 1}, {"on", 1}, {"false", 0},
                                              {"no", 0},   {"off", 0}, {"", 0}};
    for (size_t i = 0; i < LCS_COUNT_OF(spellings); i++) {
        if (strcasecmp(text ? text : "true", spellings[i].name) == 0) {
            *value = spellings[i].value;
            return true;
        }
    }
    size_t number = 0;
    if (!text || !parse_number(&number, &(bool){false}, text))
        return false;
    *value = number != 0;
    return true;
}

bool config_is_true(const config *settings, const char *key)
{
    bool value = false;
    return config_get_bool(&value, config_find(settings, key), NULL) == LCS_OK && value;
}

lcs_status config_parse_choice(int *value, const char *text, const config_choice *choices,
                               const char *what, lcs_error *error)
{
    for (const config_choice *choice = choices; choice->name; choice++) {
        if (strcasecmp(text, choice->name) == 0) {
            *value = choice->value;
            return LCS_OK;
        }
    }
    lcs_error_set(error, "bad value '%s' for %s: expected %s", text, what, choices->name);
    for (const config_choice *choice = choices + 1; error && choice->name; choice++)
        lcs_error_set(error, "%s%s%s", error->message, choice[1].name ? ", " : " or ",
                      choice->name);
    return LCS_EINVAL;
}

lcs_status config_get_string(const char **value, const config_entry *entry, lcs_error *error)
{
    if (entry && !entry->value)
        return lcs_fail(error, LCS_EINVAL, "missing value for %s", entry->key);
    if (entry)
        *value = entry->value;
    return LCS_OK;
}

lcs_status config_get_bool(bool *value, const config_entry *entry, lcs_error *error)
{
    if (!entry || config_parse_bool(value, entry->value))
        return LCS_OK;
    return lcs_fail(error, LCS_EINVAL, "bad value '%s' for %s: expected true or false",
                    entry->value, entry->key);
}

static lcs_status get_number(size_t *value, const config_entry *entry, bool may_be_negative,
                             lcs_error *error)
{
    const char *text = NULL;
    const lcs_status status = config_get_string(&text, entry, error);
    if (!text)
        return status;
    size_t size = 0;
    bool is_negative = false;
    if (!parse_number(&size, &is_negative, text) || (is_negative && !may_be_negative))
        return lcs_fail(error, LCS_EINVAL, "bad value '%s' for %s: expected a number", text,
                        entry->key);
    *value = is_negative ? 0 : size;
    return LCS_OK;
}

lcs_status config_get_size(size_t *value, const config_entry *entry, lcs_error *error)
{
    return get_number(value, entry, false, error);
}

lcs_status config_get_limit(size_t *value, const config_entry *entry, lcs_error *error)
{
    return get_number(value, entry, true, error);
}

lcs_status config_get_choice(int *value, const config_entry *entry, const config_choice *choices,
                             lcs_error *error)
{
    const char *text = NULL;
    const lcs_status status = config_get_string(&text, entry, error);
    return text ? config_parse_choice(value, text, choices, entry->key, error) : status;
}
