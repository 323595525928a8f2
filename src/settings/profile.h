/* Which profile a path has: its kind of text, its language and its word pattern. */
#ifndef LCS_SETTINGS_PROFILE_H
#define LCS_SETTINGS_PROFILE_H

#include "lcs/merge.h"
#include "settings/attributes.h"
#include "settings/config.h"

/** Borrows from the configuration. */
typedef struct profile {
    char name[sizeof(attribute){0}.value]; /**< Its settings are lcs.<name>.*. */
    lcs_profile kind;                      /**< The built-in profile that it is, or extends. */
    const char *word_regex;                /**< lcs.<name>.wordRegex, or NULL. */
    const lcs_language *language; /**< lcs.<name>.language, else by the file's name; or NULL. */
} profile;

/**
 * Pick by the `lcs` attribute, else by the last lcs.<name>.path pattern that matches, else by the
 * file's name. `path` may be NULL. LCS_EINVAL if the attribute names no profile.
 */
lcs_status profile_pick(profile *out, const config *settings, const char *path,
                        const attributes *path_attributes, lcs_error *error);

/** The entry lcs.<name>.<key>, else that of the built-in profile it extends, else NULL. */
const config_entry *profile_find(const profile *chosen, const config *settings, const char *key);

#endif
