/* A merge as a row of pieces, with whole resolutions on offer for each conflict that remains. */
#ifndef LCS_OFFERS_H
#define LCS_OFFERS_H

#include "lcs/merge.h"

/** As many as there are keys from 1 to 9. */
#define LCS_MOST_OFFERS 9

typedef struct lcs_offer {
    const char *label; /**< Static and short, such as "both, ours first". */
    lcs_text text;
} lcs_offer;

/** Settled text, or a conflict. Every text is in the encoding and line ends of the result. */
typedef struct lcs_piece {
    lcs_text text; /**< Empty for a conflict. */
    lcs_text base; /**< This and the rest are for a conflict. */
    lcs_text ours;
    lcs_text theirs;
    lcs_guard guard;
    const char *evidence; /**< As lcs_place_evidence() gives it. */
    size_t offer_count;   /**< 0 for settled text, and at least 1 for a conflict. */
    lcs_offer *offers;    /**< Distinct, and the likeliest first. */
} lcs_piece;

/** Joining each text, or one offer in its place, gives a whole file. Owns all that it points to. */
typedef struct lcs_pieces {
    lcs_piece *items;
    size_t count;
} lcs_pieces;

/**
 * Merge as lcs_merge_as() does, and fail as it does. A conflict is never cut or joined to suit a
 * style of markers. An offer that would leave the file ill formed, with the first offer taken for
 * the conflicts before it, is left out unless all would.
 *
 * On success the caller releases `*out` with lcs_pieces_dispose(); on failure it is empty.
 */
LCS_API lcs_status lcs_merge_pieces(lcs_pieces *out, const lcs_merge_input *input,
                                    const lcs_merge_options *options, const lcs_language *language,
                                    lcs_error *error);

/** Release the pieces and leave `pieces` empty. */
LCS_API void lcs_pieces_dispose(lcs_pieces *pieces);

#endif
