#include "merge/offers/pieces.h"

#include "util/array.h"
#include "util/error.h"

/* The texts of a piece are its own, and are const only to its readers. */
static void release(const char *bytes)
{
    const union {
        const char *borrowed;
        char *owned;
    } pointer = {bytes};
    free(pointer.owned);
}

static lcs_status save(lcs_text *out, lcs_text text, const lcs_format *format)
{
    lcs_buffer copy = {0};
    lcs_buffer_add(&copy, text);
    const lcs_status status =
        copy.status == LCS_OK ? lcs_format_restore(format, &copy, false) : copy.status;
    *out = lcs_buffer_text(&copy);
    return status;
}

static lcs_status describe(lcs_piece *out, const lcs_docket *docket, const lcs_dispute *dispute,
                           const lcs_format *format)
{
    const lcs_range evidence = dispute->region ? dispute->region->evidence : (lcs_range){0};
    lcs_text *const texts[] = {&out->base, &out->ours, &out->theirs};
    out->guard = lcs_dispute_guard(dispute);
    out->evidence =
        lcs_text_copy(lcs_text_range(lcs_buffer_text(&docket->regions.merged), evidence));
    lcs_status status = out->evidence ? LCS_OK : LCS_ENOMEM;
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = save(texts[side], dispute->texts.of[side], format);
    return status;
}

lcs_status lcs_piece_of_dispute(lcs_piece *out, lcs_buffer *first, lcs_docket *docket,
                                lcs_dispute *dispute, const lcs_format *format)
{
    lcs_slate slate;
    lcs_status status = lcs_slate_draw_up(&slate, docket, dispute);
    lcs_slate_shorten(&slate);
    *out = (lcs_piece){.offers = lcs_array_zeroed(slate.count, sizeof *out->offers)};
    if (status == LCS_OK)
        status = out->offers ? describe(out, docket, dispute, format) : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && i < slate.count; i++) {
        lcs_offer *offer = &out->offers[out->offer_count++];
        offer->label = slate.candidates[i].label;
        status = save(&offer->text, lcs_buffer_text(&slate.candidates[i].text), format);
    }
    lcs_buffer_add(first, lcs_buffer_text(&slate.candidates[0].text));
    dispute->standing = lcs_buffer_text(first);
    lcs_slate_dispose(&slate);
    return status == LCS_OK ? first->status : status;
}

void lcs_piece_dispose(lcs_piece *piece)
{
    for (size_t i = 0; i < piece->offer_count; i++)
        release(piece->offers[i].text.data);
    free(piece->offers);
    release(piece->text.data);
    release(piece->base.data);
    release(piece->ours.data);
    release(piece->theirs.data);
    release(piece->evidence);
    *piece = (lcs_piece){0};
}

/* The byte-order mark belongs to the first piece, and a missing final newline to the last. */
static lcs_format format_within(const lcs_docket *docket, bool is_first, bool is_last)
{
    lcs_format format = docket->format;
    format.has_mark = format.has_mark && is_first;
    format.lacks_final_newline = format.lacks_final_newline && is_last;
    return format;
}

static lcs_status add_settled(lcs_pieces *out, const lcs_docket *docket, size_t next)
{
    const size_t start = next ? docket->disputes[next - 1].at : 0;
    const size_t end = next < docket->count ? docket->disputes[next].at : docket->settled.size;
    const lcs_format format = format_within(docket, next == 0, next == docket->count);
    if (start == end && !format.has_mark)
        return LCS_OK;
    return save(&out->items[out->count++].text,
                lcs_text_slice(lcs_buffer_text(&docket->settled), start, end), &format);
}

static lcs_status cut(lcs_pieces *out, lcs_docket *docket)
{
    out->items = lcs_array_zeroed(2 * docket->count + 1, sizeof *out->items);
    lcs_buffer *firsts = lcs_array_zeroed(docket->count, sizeof *firsts);
    lcs_status status = out->items && firsts ? lcs_choose_standing(docket) : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && i < docket->count; i++) {
        lcs_dispute *dispute = &docket->disputes[i];
        const lcs_format format = format_within(docket, false, lcs_ends_file(docket, dispute));
        status = add_settled(out, docket, i);
        if (status == LCS_OK)
            status = lcs_piece_of_dispute(&out->items[out->count++], &firsts[i], docket, dispute,
                                          &format);
    }
    for (size_t i = 0; firsts && i < docket->count; i++)
        lcs_buffer_dispose(&firsts[i]);
    free(firsts);
    return status == LCS_OK ? add_settled(out, docket, docket->count) : status;
}

static lcs_status keep_whole(lcs_pieces *out, const lcs_merge_input *input,
                             const lcs_merge_options *options, const lcs_language *language,
                             lcs_error *error)
{
    lcs_merge_result result;
    lcs_status status = lcs_merge_as(&result, input, options, language, error);
    if (status != LCS_OK)
        return status;
    out->items = lcs_array_zeroed(1, sizeof *out->items);
    status = out->items ? save(&out->items[out->count++].text, result.text, &(lcs_format){0})
                        : LCS_ENOMEM;
    lcs_merge_dispose(&result);
    return lcs_explain(error, status);
}

lcs_status lcs_merge_pieces(lcs_pieces *out, const lcs_merge_input *input,
                            const lcs_merge_options *options, const lcs_language *language,
                            lcs_error *error)
{
    *out = (lcs_pieces){0};
    lcs_docket docket = {0};
    const bool is_favoured = options && options->favor != LCS_FAVOR_NONE;
    lcs_status status =
        is_favoured ? LCS_OK : lcs_docket_open(&docket, input, options, language, error);
    if (status == LCS_OK)
        status = lcs_explain(error, lcs_docket_add_regions(&docket));
    if (status == LCS_OK && docket.count)
        status = lcs_explain(error, cut(out, &docket));
    /* The encodings need not agree if only one side changed the file. */
    else if (status == LCS_OK || status == LCS_EENCODING)
        status = keep_whole(out, input, options, language, error);
    if (status != LCS_OK)
        lcs_pieces_dispose(out);
    lcs_docket_dispose(&docket);
    return status;
}

void lcs_pieces_dispose(lcs_pieces *pieces)
{
    for (size_t i = 0; i < pieces->count; i++)
        lcs_piece_dispose(&pieces->items[i]);
    free(pieces->items);
    *pieces = (lcs_pieces){0};
}
