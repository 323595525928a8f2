#include "merge/excerpt.h"

#include "util/array.h"

enum {
    CONTEXT_SIZE = 2048
};

static lcs_range middle_of(lcs_text base, lcs_range gap)
{
    if (lcs_range_size(gap) <= 2 * (size_t)CONTEXT_SIZE)
        return (lcs_range){gap.end, gap.end};
    const size_t start = lcs_line_end(base, gap.start + CONTEXT_SIZE);
    return (lcs_range){start, lcs_max(start, lcs_line_start(base, gap.end - CONTEXT_SIZE))};
}

static void add_gap(lcs_excerpt *out, lcs_text base, lcs_range gap)
{
    const lcs_range middle = middle_of(base, gap);
    if (lcs_range_size(middle))
        out->omitted[out->omitted_count++] = middle;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_buffer_add(&out->texts[side], lcs_text_slice(base, gap.start, middle.start));
        lcs_buffer_add(&out->texts[side], lcs_text_slice(base, middle.end, gap.end));
    }
}

lcs_status lcs_excerpt_take(lcs_excerpt *out, const lcs_regions *whole)
{
    const lcs_text base = whole->texts.of[LCS_BASE];
    *out = (lcs_excerpt){.omitted = lcs_array_new(whole->count + 1, sizeof(lcs_range))};
    if (!out->omitted)
        return LCS_ENOMEM;
    lcs_status status = LCS_OK;
    size_t copied = 0;
    for (size_t i = 0; status == LCS_OK && i < whole->count; i++) {
        lcs_region region = whole->items[i];
        add_gap(out, base, (lcs_range){copied, region.bytes[LCS_BASE].start});
        copied = region.bytes[LCS_BASE].end;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
            const size_t start = out->texts[side].size;
            lcs_buffer_add(&out->texts[side],
                           lcs_text_range(whole->texts.of[side], region.bytes[side]));
            region.bytes[side] = (lcs_range){start, out->texts[side].size};
        }
        status = lcs_regions_add(&out->regions, &region);
    }
    add_gap(out, base, (lcs_range){copied, base.size});
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        out->regions.texts.of[side] = lcs_buffer_text(&out->texts[side]);
        status = status == LCS_OK ? out->texts[side].status : status;
    }
    return status;
}

bool lcs_excerpt_put_back(lcs_regions *whole, lcs_excerpt *excerpt)
{
    const lcs_range *next = excerpt->omitted;
    const lcs_range *end = next + excerpt->omitted_count;
    size_t shift = 0;
    for (size_t i = 0; i < excerpt->regions.count; i++) {
        lcs_range *bytes = excerpt->regions.items[i].bytes;
        for (; next < end && next->start <= bytes[LCS_BASE].start + shift; next++)
            shift += lcs_range_size(*next);
        if (next < end && next->start < bytes[LCS_BASE].end + shift)
            return false;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            bytes[side] = lcs_range_shifted(bytes[side], shift);
    }
    excerpt->regions.texts = whole->texts;
    lcs_regions_dispose(whole);
    *whole = excerpt->regions;
    excerpt->regions = (lcs_regions){0};
    return true;
}

void lcs_excerpt_dispose(lcs_excerpt *excerpt)
{
    lcs_regions_dispose(&excerpt->regions);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&excerpt->texts[side]);
    free(excerpt->omitted);
}
