/* Standard input to standard output, through the highlighter. */
#ifndef LCS_CLI_PATCH_FILTER_H
#define LCS_CLI_PATCH_FILTER_H

#include "render/highlight/highlighter.h"
#include "settings/config.h"

typedef struct patch_filter {
    const config *settings;
    view_options options; /**< Finished. */
    plain_input plain;    /**< This and the next are as in the highlighter. */
    bool escapes_text;
    bool only_copies;
} patch_filter;

lcs_status patch_filter_run(const patch_filter *filter, lcs_error *error);

#endif
