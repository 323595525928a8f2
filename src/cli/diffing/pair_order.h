/* -O and diff.orderFile: a file of patterns, one to a line, that sorts the pairs. */
#ifndef LCS_CLI_DIFFING_PAIR_ORDER_H
#define LCS_CLI_DIFFING_PAIR_ORDER_H

#include "repo/pairs/pairs.h"

lcs_status pair_order_read(os_file *out, const char *path, lcs_error *error);

/** Sort by the first pattern that matches the path or one of its folders. Ties keep their order. */
lcs_status pair_order_apply(repo_pairs *pairs, lcs_text patterns);

#endif
