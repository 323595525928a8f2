/* Where an installation lives: in one repository, or in the user's own Git files. */
#ifndef LCS_CLI_SETUP_SCOPE_H
#define LCS_CLI_SETUP_SCOPE_H

#include <limits.h>

#include "util/buffer.h"

/** An empty path stands for a place that does not exist. */
typedef struct setup_path {
    char text[PATH_MAX];
} setup_path;

typedef struct setup_scope {
    bool is_global;
    setup_path config;
    setup_path attributes;      /**< Where the diff patterns go. */
    setup_path user_attributes; /**< core.attributesFile, or its default; never our stand-in. */
    setup_path stand_in;        /**< Where a repository's would be. */
    setup_path hooks;
    setup_path work_tree;
    bool has_diverted_hooks; /**< A symlink in the work tree leads core.hooksPath out of it. */
} setup_scope;

/** LCS_ENOTFOUND outside a repository, unless `is_global`. */
lcs_status setup_scope_find(setup_scope *out, bool is_global, lcs_error *error);

/** Whether Git, in this scope, has a setting that matches `key`, with a value that matches `value`.
 */
lcs_status setup_scope_has_setting(bool *out, const setup_scope *scope, const char *key,
                                   const char *value, lcs_error *error);

/** The value that Git, in this scope, has for `key`; empty if it has none. */
lcs_status setup_scope_get(setup_path *out, const setup_scope *scope, const char *key,
                           lcs_error *error);

/** `path` as the record holds it: relative to the configuration's folder, if they move together. */
lcs_status setup_scope_shorten(setup_path *out, const setup_scope *scope, const char *path,
                               lcs_error *error);

/** The reverse of setup_scope_shorten(). */
lcs_status setup_scope_expand(setup_path *out, const setup_scope *scope, lcs_text recorded,
                              lcs_error *error);

/** Fails rather than cut a path short. The arguments may hold the old content of `out`. */
lcs_status setup_path_format(setup_path *out, lcs_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/** The folder that holds `path`: empty for the root, and for a name with no slash. */
setup_path setup_path_parent(const char *path);

/** Resolve symlinks, so that a file kept among the user's dotfiles is changed where it is. */
lcs_status setup_path_follow(setup_path *path, lcs_error *error);

#endif
