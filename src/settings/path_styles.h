/* The patterns for the words, functions and syntax of each path, each compiled only once. */
#ifndef LCS_SETTINGS_PATH_STYLES_H
#define LCS_SETTINGS_PATH_STYLES_H

#include "render/options.h"
#include "render/path_style.h"
#include "settings/attributes.h"
#include "settings/config.h"

typedef struct path_styles path_styles;

/** Borrows `settings` and the finished `options` until path_styles_free(). */
lcs_status path_styles_new(path_styles **out, const config *settings, const view_options *options);

/**
 * Any thread may ask; `*out` is valid until path_styles_free(). After a bad pattern or profile,
 * which the error names, `*out` is still fit for use, with the default in its place.
 */
lcs_status path_styles_find(path_style *out, path_styles *styles, const char *path,
                            const attributes *path_attributes, lcs_error *error);

/** Accepts NULL. */
void path_styles_free(path_styles *styles);

#endif
