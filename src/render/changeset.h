/*
 * All that is printed about a set of file pairs: lists, stats, then patches, in Git's order.
 * Files leave as they arrive, unless a stat or the search for moved lines has to see them all.
 */
#ifndef LCS_RENDER_CHANGESET_H
#define LCS_RENDER_CHANGESET_H

#include "pair/commit_facts.h"
#include "render/file_view.h"

typedef struct changeset_findings {
    bool differs;
    bool fails_check;
} changeset_findings;

/** One thread fills a changeset. Callers read `found` and nothing else. */
typedef struct changeset {
    lcs_buffer *out;
    const view_options *options;
    file_view **held;
    size_t held_count;
    size_t held_capacity;
    size_t shown_count;
    changeset_findings found; /**< In any file so far. Still valid after the end. */
} changeset;

/** Whether anything that comes before the patches, or colours them, depends on all the files. */
bool changeset_must_hold(const view_options *options);

/**
 * In the JSON style a changeset is one line, which holds `commit` unless that is NULL: begin and
 * end one for every commit, even with no files, and print no header. Other styles ignore `commit`.
 */
void changeset_begin(changeset *set, lcs_buffer *out, const view_options *options,
                     const commit_facts *commit);

/** Add the next file and pass on its warnings. Takes `view`, even on failure. */
lcs_status changeset_add(changeset *set, file_view *view);

/** file_view_make() and changeset_add() in one, sparing the copy of the output where it can. */
lcs_status changeset_add_pair(changeset *set, const file_pair *pair, const path_style *style);

/** Print what was held back, release it, and return the status of the output. */
lcs_status changeset_end(changeset *set);

/** Release a changeset without printing any more. Harmless after changeset_end(). */
void changeset_dispose(changeset *set);

#endif
