/* Report the merges that the journal holds, and give their versions back. */
#ifndef LCS_CLI_MERGING_RECORDED_PRINT_H
#define LCS_CLI_MERGING_RECORDED_PRINT_H

#include "cli/merging/recorded.h"
#include "cli/merging/review.h"

lcs_status recorded_print(lcs_buffer *out, const workspace *space, const recorded_merges *merges,
                          const review_format *format, lcs_error *error);

/** Append the version named "<id>:<side>", as Git would check it out. */
lcs_status recorded_print_version(lcs_buffer *out, const workspace *space,
                                  const recorded_merges *merges, const char *name,
                                  lcs_error *error);

#endif
