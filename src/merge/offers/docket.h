/* A merged file and the conflicts in it that wait for offers. */
#ifndef LCS_MERGE_OFFERS_DOCKET_H
#define LCS_MERGE_OFFERS_DOCKET_H

#include "merge/format.h"
#include "merge/study.h"

typedef struct lcs_dispute {
    size_t at; /**< Where it belongs in the docket's `settled`. */
    lcs_versions texts;
    /** The merge's own region for these lines of the base, which says why they conflict; or NULL.
     */
    const lcs_region *region;
    /** What both sides start and end with outside the markers, and so every offer must. */
    lcs_text kept_start;
    lcs_text kept_end;
    lcs_text standing; /**< What stands for it while the offers for another are judged. */
} lcs_dispute;

/** It points into itself, so it must not be copied. */
typedef struct lcs_docket {
    lcs_merge_options options; /**< With a pattern, and no favoured side. */
    lcs_pattern *default_pattern;
    lcs_format format;
    lcs_regions regions;
    lcs_study study; /**< It has failed if the files are too large. */
    uint32_t signs;  /**< This and the habits are those of slate.h that the whole files show. */
    uint32_t habits[LCS_SIDE_COUNT];
    size_t bytes_read; /**< In judging drafts, which is bounded. */
    lcs_buffer draft;  /**< The last one that could be read, a model for the next. */
    lcs_syntax draft_syntax;
    lcs_buffer settled; /**< The result without its conflicts. */
    lcs_dispute *disputes;
    size_t count;
    size_t capacity;
} lcs_docket;

/** Merge and read the files; there are no disputes yet. Dispose of `out` whatever the status. */
lcs_status lcs_docket_open(lcs_docket *out, const lcs_merge_input *input,
                           const lcs_merge_options *options, const lcs_language *language,
                           lcs_error *error);

/** Add a conflict after all that is settled so far. Its texts are borrowed. */
lcs_status lcs_docket_add(lcs_docket *docket, lcs_dispute dispute);

/** Add all of the merge's own result. */
lcs_status lcs_docket_add_regions(lcs_docket *docket);

void lcs_docket_dispose(lcs_docket *docket);

static inline bool lcs_ends_file(const lcs_docket *docket, const lcs_dispute *dispute)
{
    return dispute == &docket->disputes[docket->count - 1] && dispute->at == docket->settled.size;
}

static inline lcs_guard lcs_dispute_guard(const lcs_dispute *dispute)
{
    return dispute->region ? dispute->region->guard : LCS_GUARD_NONE;
}

#endif
