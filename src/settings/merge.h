/* The settings of a merge, for one path. */
#ifndef LCS_SETTINGS_MERGE_H
#define LCS_SETTINGS_MERGE_H

#include "lcs/merge.h"
#include "settings/attributes.h"
#include "settings/config.h"

/** Longer markers would let a repository's attribute make a small merge fill the memory. */
#define MERGE_LONGEST_MARKER 200

typedef struct merge_settings {
    lcs_merge_options options;    /**< Ready for lcs_merge(), but for the labels. */
    const lcs_language *language; /**< For lcs_merge_as(); NULL if it is not known. */
    bool wants_confirmation;      /**< lcs.merge.confirm */
    bool is_quiet;                /**< lcs.merge.quiet */
    lcs_profile path_profile;     /**< The path's own profile, even when merging by line. */
    lcs_pattern *pattern;
} merge_settings;

/** What --by, lcs.merge.by and GIT_LCS_MERGE_BY take. The value is true for "word". */
extern const config_choice merge_units[];

/** What merge.conflictStyle and Git's --conflict take. */
extern const config_choice merge_styles[];

/**
 * Read the settings for `path`, which may be NULL. Dispose of `out` whatever the status. If a
 * setting is bad, `out` still holds safe ones: by line, with no favoured side.
 */
lcs_status merge_settings_load(merge_settings *out, const config *settings, const char *path,
                               const attributes *path_attributes, lcs_error *error);

/** The value of conflict-marker-size, or 0 for the default if it is no number or too large. */
size_t merge_parse_marker_size(const char *value);

/** Use the path's own profile, or else `lines`. */
void merge_settings_set_finer(merge_settings *merge, bool is_finer);

/** Use `regex` for words from now on. */
lcs_status merge_settings_set_pattern(merge_settings *merge, const char *regex, lcs_error *error);

void merge_settings_dispose(merge_settings *merge);

#endif
