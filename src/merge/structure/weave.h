/*
 * The merge of three outlines into one text. It goes down only where both sides changed an item,
 * and never stops: what it cannot merge it leaves out, with a NUL in its place. splice.c then takes
 * the parts that the merge by line needs.
 */
#ifndef LCS_MERGE_STRUCTURE_WEAVE_H
#define LCS_MERGE_STRUCTURE_WEAVE_H

#include "merge/propose.h"

/** One item or list as each side has it; NULL where a side does not. */
typedef struct lcs_trio {
    const lcs_node *of[LCS_SIDE_COUNT];
} lcs_trio;

/** Offsets in the three files and in the woven text that stand for one place. */
typedef struct lcs_anchor {
    size_t at[LCS_COLUMN_COUNT];
} lcs_anchor;

/** Why something was left out: `cited`, then `words`, is the evidence. */
typedef struct lcs_doubt {
    lcs_guard guard; /**< LCS_GUARD_NONE if the outline has nothing to add to the other rules. */
    bool is_firm;    /**< No other rule may merge this place either. */
    lcs_text cited;
    const char *words;
} lcs_doubt;

/** A rule that took part, or a doubt, at an offset in the woven text. */
typedef struct lcs_note {
    size_t at;
    lcs_rule rule;
    lcs_doubt doubt;
} lcs_note;

/** An item that `mover` put elsewhere unchanged, and the other side edited where it was. */
typedef struct lcs_move {
    lcs_side mover;
    lcs_trio items;
    size_t departure; /**< Offsets in the woven text. */
    size_t arrival;
    bool has_departed;
    bool has_arrived;
    bool is_abandoned;
} lcs_move;

/** A side's lines that start with `from` are to start with `to`. */
typedef struct lcs_shift {
    lcs_text from;
    lcs_text to;
} lcs_shift;

/** The base's bytes that a side has lately changed among items whose order matters. */
typedef struct lcs_watch {
    lcs_range bytes[LCS_SIDE_COUNT];
    bool is_set[LCS_SIDE_COUNT];
} lcs_watch;

/** Within the statement being woven. */
typedef struct lcs_growth {
    bool has_shared_change;
    bool has_shared_count;        /**< That change adds to a whole number. */
    bool has_grown_on_both_sides; /**< One list of positional items. */
    bool has_two_additions;       /**< Any list between commas. */
    size_t at;
} lcs_growth;

typedef struct lcs_weave {
    lcs_proposer *proposer;
    const lcs_syntax *of; /**< By side. */
    lcs_buffer text;      /**< Its status is that of the whole weave. */
    lcs_buffer anchors;   /**< Of lcs_anchor, rising in all four. */
    lcs_buffer notes;     /**< Of lcs_note, in no order. */
    lcs_buffer moves;     /**< Of lcs_move. */
    bool has_new_move;
    size_t moving; /**< How many moved items are being woven; they have no anchors. */
    struct lcs_sum_entry *by_sum[LCS_SIDE_COUNT]; /**< Made when first needed. */
    size_t by_sum_count[LCS_SIDE_COUNT];
    size_t words_compared;
    lcs_shift shifts[LCS_SIDE_COUNT];
    lcs_watch watch;
    lcs_growth growth;
    /** The item around that a side renamed, if that bars the other's insertions; else NULL. */
    const lcs_node *retitled[LCS_SIDE_COUNT];
} lcs_weave;

/** Weave the whole files. Dispose of `out` whatever the status. */
lcs_status lcs_weave_files(lcs_weave *out, lcs_proposer *proposer);
void lcs_weave_dispose(lcs_weave *weave);

/* weave.c: writing. */

static inline void lcs_weave_fail(lcs_weave *weave, lcs_status status)
{
    if (weave->text.status == LCS_OK)
        weave->text.status = status;
}

static inline lcs_range lcs_range_of(lcs_extent extent)
{
    return (lcs_range){extent.start, extent.end};
}

static inline lcs_text lcs_weave_bytes(const lcs_weave *weave, lcs_side side, lcs_range bytes)
{
    return lcs_text_range(weave->of[side].text, bytes);
}

/** The side whose text stands for all three, or LCS_BASE if each side has a change of its own. */
lcs_side lcs_weave_pick(const lcs_weave *weave, const lcs_range bytes[LCS_SIDE_COUNT]);

/** Copy a side's bytes, shifted, and with the edits to any item that moved there. */
void lcs_weave_copy(lcs_weave *weave, lcs_side side, lcs_range bytes);

/** Write an item where it was moved to. */
void lcs_weave_moved(lcs_weave *weave, lcs_move *move, lcs_text separator);

/** Set the shifts for items that start here. */
void lcs_weave_align(lcs_weave *weave, lcs_trio items);

void lcs_weave_anchor(lcs_weave *weave, const size_t at[LCS_SIDE_COUNT]);
void lcs_weave_credit(lcs_weave *weave, lcs_rule rule);
void lcs_weave_doubt(lcs_weave *weave, lcs_doubt doubt);
void lcs_weave_note(lcs_weave *weave, lcs_note note);

/**
 * Record that `side`, or both for LCS_BASE, changed these bytes of the base, and doubt it if the
 * other did so on this line or the one above. Those are for the rules that read lines and words.
 */
void lcs_weave_watch(lcs_weave *weave, lcs_side side, lcs_range changed);

/** The same for a text that replaces `bytes[LCS_BASE]`, less what they start and end with. */
void lcs_weave_watch_edit(lcs_weave *weave, lcs_side side, const lcs_range bytes[LCS_SIDE_COUNT]);

/* items.c */

/** Where an item's comments and code end. */
size_t lcs_core_end(const lcs_syntax *syntax, const lcs_node *item);

/** From there to the end of its separator; empty if it has none. */
lcs_range lcs_separator_of(const lcs_syntax *syntax, const lcs_node *item);

/** Whether an item's place among its siblings has a meaning. */
static inline bool lcs_is_ordered(const lcs_node *item)
{
    return item->role == LCS_ROLE_STEP || item->role == LCS_ROLE_REMARK;
}

/** Both sides changed these lexemes alike; note if that raised a number. */
void lcs_weave_note_count(lcs_weave *weave, lcs_range base, lcs_range ours);

/** Write an item that all three have, with `separator` after its code. */
void lcs_weave_item(lcs_weave *weave, lcs_trio items, lcs_text separator);

/* segments.c */

/** Some lexemes of an item that hold no list in common, and the bytes around them. */
typedef struct lcs_segment {
    lcs_range bytes[LCS_SIDE_COUNT];
    lcs_range lexemes[LCS_SIDE_COUNT];
    bool is_watched;
    bool hides_lists; /**< A side lacks one of the base's, so what was within it is anywhere. */
    bool is_firm;     /**< Failing here fails for all rules. */
} lcs_segment;

void lcs_weave_segment(lcs_weave *weave, const lcs_segment *segment);

/* lists.c */

void lcs_weave_list(lcs_weave *weave, lcs_trio lists);

/* pairs.c */

typedef struct lcs_children {
    const lcs_node **at;
    size_t count;
} lcs_children;

/** The children of each, and for each child of the base its partner on each side. */
typedef struct lcs_family {
    lcs_children of[LCS_SIDE_COUNT];
    size_t *partners[LCS_SIDE_COUNT];
} lcs_family;

/** False if the weave has failed. Dispose of `out` either way. */
bool lcs_family_pair(lcs_family *out, lcs_weave *weave, lcs_trio parents);
void lcs_family_dispose(lcs_family *family);

/** The share of their words that two nodes have in common, in percent. */
size_t lcs_likeness(lcs_weave *weave, lcs_side a_side, const lcs_node *a, lcs_side b_side,
                    const lcs_node *b);

/* moves.c */

/** Where `side` has the base's `item`, if each file has just one like it; else NULL. */
const lcs_node *lcs_moved_item(lcs_weave *weave, lcs_side side, const lcs_node *item);

/** Note that an item leaves here. False if its edit cannot follow it. */
bool lcs_move_depart(lcs_weave *weave, lcs_side mover, lcs_trio items);

/** The first move that arrives within these bytes of `side`, or NULL. */
lcs_move *lcs_move_within(lcs_weave *weave, lcs_side side, lcs_range bytes);

/** After a weave: whether what it learned of moves calls for another. */
bool lcs_moves_settle(lcs_weave *weave);

/* tables.c */

/** Pad the rows woven from `start` on, if the sides' tables around `rows` are padded. */
void lcs_weave_pad_table(lcs_weave *weave, size_t start, lcs_trio rows);

#endif
