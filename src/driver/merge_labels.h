/* The labels that Git would give the markers. Before 2.44 it does not pass them on. */
#ifndef LCS_DRIVER_MERGE_LABELS_H
#define LCS_DRIVER_MERGE_LABELS_H

#include "driver/merge_flags.h"
#include "merge/region.h"

/** All zeros is fit to be disposed of. What cannot be known stays empty. */
typedef struct merge_labels {
    lcs_buffer of[LCS_SIDE_COUNT];
    lcs_buffer commits[LCS_SIDE_COUNT];
} merge_labels;

typedef struct label_query {
    const git_caller *caller;
    const merge_flags *flags;
    const char *path;
    lcs_versions texts;
    bool shows_base;
} label_query;

/** This takes a few calls of Git, so wait for a conflict. */
void merge_labels_find(merge_labels *out, const label_query *query);

/** NULL if it is not known. */
const char *merge_label(merge_labels *labels, lcs_side side);

void merge_labels_dispose(merge_labels *labels);

#endif
