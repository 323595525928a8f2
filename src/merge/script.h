/* What one side did to a passage, line by line. */
#ifndef LCS_MERGE_SCRIPT_H
#define LCS_MERGE_SCRIPT_H

#include "merge/passage.h"

typedef enum lcs_edit_kind {
    LCS_EDIT_INSERT,
    LCS_EDIT_DELETE,
    LCS_EDIT_RESPACE, /**< One line, with the same words. */
    LCS_EDIT_REVISE,  /**< One line, for a similar one. */
    LCS_EDIT_REFLOW,  /**< Lines among which words have moved. */
    LCS_EDIT_REWRITE, /**< Lines, for unlike ones. */
} lcs_edit_kind;

/** The lines `before`, of the base, give way to the lines `after`, of the side. */
typedef struct lcs_edit {
    lcs_edit_kind kind;
    lcs_range before;
    lcs_range after;
} lcs_edit;

typedef struct lcs_script {
    lcs_edit *edits; /**< In order. Unlike the changes of a diff, they may touch. */
    size_t count;
    size_t *partners; /**< For each base line, the equal or similar line of the side. */
} lcs_script;

/** Dispose of `out` whatever the status. */
lcs_status lcs_script_find(lcs_script *out, const lcs_passage *passage, lcs_side side,
                           lcs_bias bias);
void lcs_script_dispose(lcs_script *script);

/** The edit that takes in the base's `line`, or NULL if the side kept it. */
const lcs_edit *lcs_script_edit_of(const lcs_script *script, size_t line);

#endif
