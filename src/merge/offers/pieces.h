/* Offers in their public form. */
#ifndef LCS_MERGE_OFFERS_PIECES_H
#define LCS_MERGE_OFFERS_PIECES_H

#include "lcs/offers.h"
#include "merge/offers/slate.h"

/**
 * Fill `out` with a conflict and its offers, saved as `format` says; the first offer then stands
 * for the conflict, so `first` must outlast the docket's use. Dispose of `out` whatever the status.
 */
lcs_status lcs_piece_of_dispute(lcs_piece *out, lcs_buffer *first, lcs_docket *docket,
                                lcs_dispute *dispute, const lcs_format *format);

void lcs_piece_dispose(lcs_piece *piece);

#endif
