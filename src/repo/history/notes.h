/* The notes on commits, from refs/notes/commits or the ref that the user has chosen instead. */
#ifndef LCS_REPO_HISTORY_NOTES_H
#define LCS_REPO_HISTORY_NOTES_H

#include "repo/object.h"

/** All zeros has no notes. Owns no memory. */
typedef struct repo_notes {
    const char *name; /**< To show beside a note; NULL for the usual ref. */
    repo_id tree;
} repo_notes;

lcs_status repo_notes_open(repo_notes *out, repo *repository, lcs_error *error);

/** Read the note on `commit`. `out` is empty, of the kind REPO_ANY, if there is none. */
lcs_status repo_notes_read(repo_object *out, repo *repository, const repo_notes *notes,
                           const repo_id *commit, lcs_error *error);

#endif
