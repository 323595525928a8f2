/* The items of a merged list, in order, before any is written. */
#ifndef LCS_MERGE_STRUCTURE_PLAN_H
#define LCS_MERGE_STRUCTURE_PLAN_H

#include "merge/structure/weave.h"

typedef enum lcs_slot_kind {
    LCS_SLOT_KEPT,
    LCS_SLOT_ADDED,   /**< By `side`, and by the other too if it has an index. */
    LCS_SLOT_DELETED, /**< By `side`; the other has it as it was. */
    LCS_SLOT_MOVED,   /**< By `side`; the other edited it. */
    LCS_SLOT_DOUBT,
} lcs_slot_kind;

typedef struct lcs_slot {
    lcs_slot_kind kind;
    lcs_side side;
    size_t at[LCS_SIDE_COUNT]; /**< Indexes among each side's items, or LCS_UNPAIRED. */
    lcs_range place;           /**< For an addition: the base's items that it may replace. */
    lcs_rule rule;
    bool drops_comments; /**< They head the whole group, and stand above an earlier slot. */
    lcs_doubt doubt;
} lcs_slot;

typedef struct lcs_plan {
    lcs_weave *weave;
    lcs_trio lists;
    lcs_list_kind kind;
    lcs_family family;
    lcs_slot *slots;
    size_t count;
} lcs_plan;

/** False if the weave has failed. Dispose of `out` either way. */
bool lcs_plan_list(lcs_plan *out, lcs_weave *weave, lcs_trio lists);
void lcs_plan_dispose(lcs_plan *plan);

/** The slot's item on `side`, or NULL. */
static inline const lcs_node *lcs_slot_item(const lcs_plan *plan, const lcs_slot *slot,
                                            lcs_side side)
{
    return slot->at[side] == LCS_UNPAIRED ? NULL : plan->family.of[side].at[slot->at[side]];
}

/** The item of a slot that is written, as the side that wrote it has it. */
static inline const lcs_node *lcs_own_item(const lcs_plan *plan, const lcs_slot *slot)
{
    return plan->family.of[slot->side].at[slot->at[slot->side]];
}

static inline bool lcs_slot_is_written(const lcs_slot *slot)
{
    return slot->kind == LCS_SLOT_KEPT || slot->kind == LCS_SLOT_ADDED;
}

/** A tie-break that does not depend on the side: the longer text, else the one that sorts last. */
static inline bool lcs_text_outranks(lcs_text a, lcs_text b)
{
    return a.size != b.size ? a.size > b.size : a.size && memcmp(a.data, b.data, a.size) > 0;
}

/** What one side added at one place. */
typedef struct lcs_run {
    lcs_slot *slots;
    size_t count;
} lcs_run;

/* additions.c */

/** Append both runs to the plan, in order, or return why not. `runs` is by side. */
lcs_doubt lcs_plan_additions(lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT],
                             bool replace_one_item);

/* clashes.c */

/** Whether two items of the runs cannot both stay. `sums` counts the sums of each side's items. */
lcs_doubt lcs_find_clash(const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT],
                         const lcs_tally *sums);

/* numbering.c */

typedef struct lcs_added {
    const lcs_syntax *syntax;
    const lcs_node *item;
} lcs_added;

/** `neighbour` is the base's item beside the place; its `item` may be NULL. */
bool lcs_share_label(lcs_added a, lcs_added b, lcs_added neighbour);

/* gaps.c */

/** Write the white space between two slots; NULL stands for the start or the end of the list. */
void lcs_weave_gap(const lcs_plan *plan, const lcs_slot *above, const lcs_slot *below);

/** The white space before the item `index` of `side`, or at the count that after the last. */
lcs_range lcs_gap_before(const lcs_plan *plan, lcs_side side, size_t index);

#endif
