/*
 * Git's configuration as a flat list of keys and values, the later ones winning.
 *
 * Keys are compared as Git compares them: without regard to case, but for a subsection. Each typed
 * getter leaves `*value` alone if the key is unset, and names the key if its value is bad.
 */
#ifndef LCS_SETTINGS_CONFIG_H
#define LCS_SETTINGS_CONFIG_H

#include "util/text.h"

typedef struct config_entry {
    char *key;
    char *value; /**< NULL for a bare key, which means true. */
} config_entry;

/** All zeros is an empty list. Read-only once loaded, so threads may share it. */
typedef struct config {
    config_entry *entries;
    size_t count;
    size_t capacity;
    bool is_from_git; /**< So there is a Git on the PATH. */
} config;

/** A name that a setting or an option may take. Tables of them end in a NULL name. */
typedef struct config_choice {
    const char *name;
    int value;
} config_choice;

/** Append all that `git config` sees from here, `git -c` included. LCS_ENOTFOUND without Git. */
lcs_status config_load_from_git(config *settings, lcs_error *error);

/** The same for one source, such as "--file=x", or for all if it is NULL. LCS_EIO if it is absent.
 */
lcs_status config_load_source(config *settings, const char *source, lcs_error *error);

/** Append a copy of one entry. `value.data` is NULL for a bare key. */
lcs_status config_add(config *settings, lcs_text key, lcs_text value);

void config_dispose(config *settings);

/** Whether `key` is `section`.`subsection`.`name`; `subsection` may be NULL. */
bool config_key_is(const char *key, const char *section, const char *subsection, const char *name);

bool config_keys_equal(const char *a, const char *b);

/** The last entry for `key`, or NULL. */
const config_entry *config_find(const config *settings, const char *key);

/** The last entry for `section`.`subsection`.`name`, or NULL. */
const config_entry *config_find_in(const config *settings, const char *section,
                                   const char *subsection, const char *name);

/** Git's spellings of true and false; NULL is true. False if `text` is neither. */
bool config_parse_bool(bool *value, const char *text);

/** False also if `key` is unset, or has a bad value. */
bool config_is_true(const config *settings, const char *key);

/** Look `text` up in `choices`. The error lists them, and names `what` was being read. */
lcs_status config_parse_choice(int *value, const char *text, const config_choice *choices,
                               const char *what, lcs_error *error);

/* The getters take an entry from config_find() or config_find_in(), which may be NULL. */

lcs_status config_get_string(const char **value, const config_entry *entry, lcs_error *error);
lcs_status config_get_bool(bool *value, const config_entry *entry, lcs_error *error);

/** A number that is not negative, in any of C's bases, with an optional k, m or g. */
lcs_status config_get_size(size_t *value, const config_entry *entry, lcs_error *error);

/** The same for a limit, which a negative number lifts as 0 does. */
lcs_status config_get_limit(size_t *value, const config_entry *entry, lcs_error *error);

lcs_status config_get_choice(int *value, const config_entry *entry, const config_choice *choices,
                             lcs_error *error);

#endif
