#include "diff/symbols.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "diff/whitespace.h"
#include "text/interner.h"
#include "text/read_ahead.h"
#include "util/array.h"
#include "util/parallel.h"

static lcs_status make_room(lcs_items *side)
{
    if (!side->symbols)
        side->symbols = lcs_array_new(lcs_range_size(side->middle), sizeof *side->symbols);
    return side->symbols ? LCS_OK : LCS_ENOMEM;
}

static lcs_status intern_side(lcs_items *side, lcs_interner *interner, lcs_whitespace whitespace,
                              char **room)
{
    side->is_normalized = whitespace != LCS_WHITESPACE_EXACT;
    lcs_status status = make_room(side);
    for (size_t i = 0; i < lcs_range_size(side->middle) && status == LCS_OK; i++) {
        lcs_text item = lcs_item_text(side, side->middle.start + i);
        if (side->is_normalized)
            item = lcs_normalize_line(*room, item, whitespace);
        const size_t known = interner->count;
        status = lcs_interner_add(&side->symbols[i], interner, item);
        if (*room && interner->count > known)
            *room += item.size;
    }
    return status;
}

lcs_status lcs_sides_intern(lcs_items sides[2], lcs_whitespace whitespace)
{
    char *copies = NULL;
    if (whitespace >= LCS_WHITESPACE_IGNORE_CHANGE) {
        copies = lcs_array_new(sides[0].text.size + sides[1].text.size, 1);
        if (!copies)
            return LCS_ENOMEM;
    }
    char *room = copies;
    lcs_interner interner;
    lcs_status status = lcs_interner_init(&interner, lcs_range_size(sides[0].middle));
    for (size_t i = 0; i < 2 && status == LCS_OK; i++)
        status = intern_side(&sides[i], &interner, whitespace, &room);
    lcs_interner_dispose(&interner);
    free(copies);
    return status;
}

lcs_symbol lcs_fingerprint(lcs_text text)
{
    return (lcs_symbol)XXH3_64bits(text.data, text.size);
}

__attribute__((flatten)) static lcs_status fingerprint_side(void *context)
{
    const lcs_items side = *(const lcs_items *)context;
    for (size_t i = 0; i < lcs_range_size(side.middle); i++) {
        lcs_read_ahead(side.text, side.starts[side.middle.start + i]);
        side.symbols[i] = lcs_fingerprint(lcs_item_text(&side, side.middle.start + i));
    }
    return LCS_OK;
}

lcs_status lcs_sides_fingerprint(lcs_items sides[2], bool use_thread)
{
    if (make_room(&sides[0]) != LCS_OK || make_room(&sides[1]) != LCS_OK)
        return LCS_ENOMEM;
    return lcs_run_both((lcs_task){fingerprint_side, &sides[0]},
                        (lcs_task){fingerprint_side, &sides[1]}, use_thread);
}

static lcs_text span_of(const lcs_items *side, size_t start, size_t count)
{
    return lcs_text_range(side->text, lcs_items_bytes(side, (lcs_range){start, start + count}));
}

/* Whether the items of `match` have the same bounds, measured from the first one's start. */
static bool is_cut_alike(const lcs_items sides[2], lcs_match match)
{
    const uint32_t shift = sides[1].starts[match.after] - sides[0].starts[match.before];
    uint32_t differences = 0;
    for (size_t i = 0; i < match.length; i++)
        differences |=
            (sides[1].starts[match.after + i] - sides[0].starts[match.before + i] - shift) |
            (sides[1].ends[match.after + i] - sides[0].ends[match.before + i] - shift);
    return differences == 0;
}

static bool confirm(const lcs_items sides[2], lcs_match match, lcs_unit unit)
{
    if (lcs_text_equal(span_of(&sides[0], match.before, match.length),
                       span_of(&sides[1], match.after, match.length)) &&
        (unit == LCS_BY_LINE || is_cut_alike(sides, match)))
        return true;
    /* Only the gaps may differ. */
    for (size_t i = 0; i < match.length; i++)
        if (!lcs_text_equal(lcs_item_text(&sides[0], match.before + i),
                            lcs_item_text(&sides[1], match.after + i)))
            return false;
    return true;
}

bool lcs_sides_confirm(const lcs_items sides[2], const lcs_alignment *alignment, lcs_unit unit)
{
    for (size_t i = 0; i < alignment->count; i++) {
        lcs_match match = alignment->matches[i];
        match.before += sides[0].middle.start;
        match.after += sides[1].middle.start;
        if (!confirm(sides, match, unit))
            return false;
    }
    return true;
}
