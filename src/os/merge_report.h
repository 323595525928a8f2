/* Tell the user, on standard error, what a merge did beyond Git's. */
#ifndef LCS_OS_MERGE_REPORT_H
#define LCS_OS_MERGE_REPORT_H

#include "lcs/merge.h"

/** How many places a rule merged. */
size_t merge_count_finer(const lcs_merge_result *result);

/** A line for each place that a rule merged, up to a few, and then a count of the rest. */
void merge_report_finer(const char *path, const lcs_merge_result *result);

/** Warn of the conflicts whose cause the markers do not show: encodings, a stuck pattern. */
void merge_report_warnings(const char *path, const lcs_merge_result *result);

#endif
