/* The guards: signs that a merge which can be made should not be. Each is the same for both sides.
 */
#ifndef LCS_MERGE_GUARDS_H
#define LCS_MERGE_GUARDS_H

#include "merge/census.h"
#include "merge/chunk.h"
#include "merge/script.h"

/** What a merge by word has met so far. All zeros to start with. */
typedef struct lcs_word_watch {
    struct lcs_side_watch {
        bool has_reworded;
        size_t reworded_until; /**< The base word after this side's last own edit. */
        bool has_changed_number;
        size_t number_until;
        bool has_moved_break;
        bool has_rewrapped; /**< It moved one between unchanged words; the other side did not. */
        bool has_new_break;
        bool
            has_changed_scope; /**< It added or removed a mark that reaches to the end of a line. */
    } sides[LCS_SIDE_COUNT];
} lcs_word_watch;

/** Judge the next chunk that a side changed, against those before it. */
lcs_guard lcs_word_watch_see(lcs_word_watch *watch, const lcs_passage *passage,
                             const lcs_chunk *chunk);

/** Judge what only the whole span shows. */
lcs_guard lcs_word_watch_finish(const lcs_word_watch *watch, const lcs_passage *passage,
                                const lcs_span *span);

/** Judge changes to a number that is written over several lines, a part on each. */
lcs_guard lcs_guard_split_value(const lcs_passage *passage,
                                const lcs_script scripts[LCS_SIDE_COUNT]);

/** Judge the place of an `edit` by `side`, given what the `other` side did around it. */
lcs_guard lcs_guard_surroundings(const lcs_passage *passage, lcs_side side, const lcs_edit *edit,
                                 const lcs_script *other);

/** Judge whether an `insertion` copies a neighbouring line that the `other` side corrected. */
lcs_guard lcs_guard_stale_copy(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                               const lcs_script *other);

/** Refuse a new use of a name that the other side replaced throughout the passage. */
lcs_status lcs_guard_renamed(lcs_proposal *proposal, const lcs_passage *passage,
                             const lcs_script scripts[LCS_SIDE_COUNT]);

/* For these two, `merged` is the proposal's text, read with the passage's vocabulary. */

/** Judge a proposal by how often each word and line occurs in it and on each side. */
lcs_status lcs_guard_counts(lcs_proposal *proposal, const lcs_sheet *merged,
                            const lcs_passage *passage, lcs_census *census);

/** Judge whether a proposal is each side with the other's change, and nothing else. */
lcs_status lcs_guard_faithful(lcs_proposal *proposal, const lcs_sheet *merged,
                              const lcs_passage *passage);

#endif
