/* Divide and conquer without recursion, for methods whose depth the input decides. */
#ifndef LCS_ALIGN_AGENDA_H
#define LCS_ALIGN_AGENDA_H

#include "align/search.h"

/** A stack of boxes still to align, each with the match that follows it. */
typedef struct lcs_agenda {
    lcs_search *search;
    struct lcs_agenda_item *items;
    size_t count;
    size_t capacity;
} lcs_agenda;

/** Align `box`, which has symbols on both sides, or push its parts, the last one first. */
typedef void (*lcs_divider)(void *context, lcs_agenda *agenda, lcs_box box);

/** `then` may be empty. */
void lcs_agenda_push(lcs_agenda *agenda, lcs_box box, lcs_match then);

/** Turn round the parts from place `first` on, for a divider that finds the first one first. */
void lcs_agenda_reverse(lcs_agenda *agenda, size_t first);

void lcs_agenda_run(lcs_search *search, lcs_box box, lcs_divider divide, void *context);

#endif
