/* Tell the user what a merge did beyond Git's. */
#ifndef LCS_RENDER_SUMMARY_MERGE_REPORT_H
#define LCS_RENDER_SUMMARY_MERGE_REPORT_H

#include "lcs/merge.h"
#include "render/options.h"

/** How many places a rule merged. */
size_t merge_count_finer(const lcs_merge_result *result);

/** A line for each place that a rule merged, up to a few, and then a count of the rest. */
void merge_report_finer(message_printer say, const char *path, const lcs_merge_result *result);

/** Warn of the conflicts whose cause the markers do not show: encodings, a stuck pattern. */
void merge_report_warnings(message_printer say, const char *path, const lcs_merge_result *result);

#endif
