/* The guards: signs that a merge which can be made should not be. Each is the same for both sides.
 */
#ifndef LCS_MERGE_GUARDS_H
#define LCS_MERGE_GUARDS_H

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

/** Judge the place of an `insertion` by `side`, given what the `other` side did around it. */
lcs_guard lcs_guard_insertion(const lcs_passage *passage, lcs_side side, const lcs_edit *insertion,
                              const lcs_script *other);

/** How often each word occurs in the three whole files. All zeros until it is first needed. */
typedef struct lcs_census {
    lcs_interner words;
    uint32_t (*counts)[LCS_SIDE_COUNT];
    size_t capacity;
    bool is_taken;
} lcs_census;

/** Judge a proposal by how often each word and line occurs in it and on each side. */
lcs_status lcs_guard_counts(lcs_proposal *proposal, lcs_passage *passage, lcs_census *census);

void lcs_census_dispose(lcs_census *census);

#endif
