/* One thing to decide: a conflict between markers, or the fate of a whole file. */
#ifndef LCS_CLI_RESOLVING_QUESTION_H
#define LCS_CLI_RESOLVING_QUESTION_H

#include "cli/resolving/marked_file.h"
#include "lcs/offers.h"

typedef struct choice {
    const char *label;
    lcs_text text;
    bool deletes;
} choice;

/** It borrows from the file. All zeros is fit to be disposed of. */
typedef struct question {
    const marked_file *file;
    const marked_place *place; /**< NULL for a whole file. */
    const char *reason;
    const char *evidence;
    lcs_versions texts; /**< All empty if they cannot be shown. */
    choice choices[LCS_MOST_OFFERS];
    size_t count;
    choice sides[LCS_SIDE_COUNT]; /**< Each side alone, even where it is not among the choices. */
    bool is_edited;               /**< The whole file holds what no stage has. */

    lcs_piece piece;
    lcs_buffer first_offer;
    lcs_merge_result merged;
} question;

/** Why nothing can be asked about `file`, or NULL. */
const char *question_obstacle(const marked_file *file);

static inline size_t question_count(const marked_file *file)
{
    return question_obstacle(file) ? 0 : lcs_max(file->docket.count, 1);
}

/** `index` is below the count. Dispose of `out` whatever the status. */
lcs_status question_prepare(question *out, marked_file *file, size_t index);

void question_dispose(question *asked);

#endif
