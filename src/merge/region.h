/*
 * The stretches of a merge where a side differs from the base.
 *
 *     base    a b c d e        Between regions, and around them, all three texts are equal.
 *     ours    a B c D e        Changes that overlap or touch in the base form one region:
 *     theirs  a b c d E        here `b` is ours alone, and `d e` is a conflict.
 */
#ifndef LCS_MERGE_REGION_H
#define LCS_MERGE_REGION_H

#include "lcs/diff.h"
#include "lcs/merge.h"
#include "merge/verdict.h"
#include "util/buffer.h"

typedef enum lcs_side {
    LCS_BASE,
    LCS_OURS,
    LCS_THEIRS,
    LCS_SIDE_COUNT,
} lcs_side;

/** One text for each side. */
typedef struct lcs_versions {
    lcs_text of[LCS_SIDE_COUNT];
} lcs_versions;

/** In a table with a column for each side, a fourth for the merged text. */
enum {
    LCS_MERGED = LCS_SIDE_COUNT,
    LCS_COLUMN_COUNT,
};

typedef enum lcs_region_kind {
    LCS_REGION_OURS,   /**< Only ours changed. */
    LCS_REGION_THEIRS, /**< Only theirs changed. */
    LCS_REGION_SAME,   /**< Both made the same change. */
    LCS_REGION_MERGED, /**< A rule made new text. */
    LCS_REGION_CONFLICT,
} lcs_region_kind;

typedef struct lcs_region {
    lcs_range bytes[LCS_SIDE_COUNT];
    lcs_range base_lines;
    lcs_region_kind kind;
    lcs_rule rule;
    lcs_guard guard;
    lcs_range merged;   /**< Where a rule's text is in the list's `merged`; a refusal leaves it. */
    lcs_range evidence; /**< For a conflict: where the words for it are, in `merged` too. */
    bool is_overruled;  /**< The outline found a fault here, so nothing else is to be tried. */
    /** For a conflict: a text that the structure gave and a guard refused, in `merged` too. */
    bool has_woven;
    lcs_range woven;
    /** If woven, or a run of paragraphs: the regions of the merge by line that it stands for. */
    lcs_range origin;
} lcs_region;

/** Regions in order. Borrows `texts`, which the byte ranges point into. */
typedef struct lcs_regions {
    lcs_versions texts;
    lcs_region *items;
    size_t count;
    size_t capacity;
    lcs_buffer merged;
} lcs_regions;

static inline lcs_side lcs_other_side(lcs_side side)
{
    return side == LCS_OURS ? LCS_THEIRS : LCS_OURS;
}

static inline const char *lcs_side_name(lcs_side side)
{
    return side == LCS_BASE ? "base" : side == LCS_OURS ? "ours" : "theirs";
}

/** Align each side with the base by line. Dispose of `out` whatever the status. */
lcs_status lcs_regions_find(lcs_regions *out, lcs_versions texts, const lcs_align_options *align);

lcs_status lcs_regions_add(lcs_regions *regions, const lcs_region *region);
void lcs_regions_dispose(lcs_regions *regions);
size_t lcs_regions_count_conflicts(const lcs_regions *regions);

/** What all three have above the region `index`, or at the count below the last. */
static inline lcs_range lcs_gap_above(const lcs_regions *regions, size_t index, lcs_side side)
{
    return (lcs_range){index ? regions->items[index - 1].bytes[side].end : 0,
                       index < regions->count ? regions->items[index].bytes[side].start
                                              : regions->texts.of[side].size};
}

lcs_versions lcs_region_texts(const lcs_regions *regions, const lcs_region *region);

/** What a region that is no conflict puts in the result. */
lcs_text lcs_region_result(const lcs_regions *regions, const lcs_region *region);

/** Make `region` LCS_REGION_MERGED, with a copy of `text`. */
lcs_status lcs_region_resolve(lcs_regions *regions, lcs_region *region, lcs_rule rule,
                              lcs_text text);

void lcs_region_refuse(lcs_region *region, lcs_guard guard);

/** The same, with the verdict's evidence. A failure shows in the status of `regions->merged`. */
void lcs_region_refuse_for(lcs_regions *regions, lcs_region *region, const lcs_verdict *verdict);

#endif
