/* Show the places of a merge: what each side did to the base, word by word, and the result. */
#ifndef LCS_CLI_MERGING_PLACES_H
#define LCS_CLI_MERGING_PLACES_H

#include "cli/merging/block.h"
#include "lcs/merge.h"

typedef struct place_printer {
    lcs_buffer *out;
    const view_options *view;
    const char *path;
    const lcs_pattern *pattern; /**< NULL for the default. */
} place_printer;

/** Fill `lines` with what `side` did to `base`. `pattern` may be NULL. */
lcs_status place_add_side(block lines, const lcs_pattern *pattern, lcs_text base, lcs_text side);

/** An empty line, then "<path>: <verdict>: <reason>". */
void place_add_verdict(const place_printer *printer, const char *verdict, const char *reason);

lcs_status place_print(const place_printer *printer, const lcs_merge_place *place);

#endif
