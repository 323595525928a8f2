#include "merge/places.h"

#include "util/array.h"

static bool is_place(const lcs_region *region)
{
    return region->kind == LCS_REGION_CONFLICT || region->rule != LCS_RULE_NONE;
}

static lcs_merge_place borrow_place(const lcs_regions *regions, const lcs_region *region)
{
    const lcs_versions texts = lcs_region_texts(regions, region);
    lcs_merge_place place = {.rule = region->rule,
                             .guard = region->guard,
                             .base = texts.of[LCS_BASE],
                             .ours = texts.of[LCS_OURS],
                             .theirs = texts.of[LCS_THEIRS]};
    if (region->kind != LCS_REGION_CONFLICT)
        place.merged = lcs_region_result(regions, region);
    return place;
}

static void move_text(lcs_text *text, char **room)
{
    if (text->size)
        memcpy(*room, text->data, text->size);
    text->data = *room;
    *room += text->size;
}

lcs_status lcs_list_places(lcs_merge_result *out, const lcs_regions *regions,
                           const lcs_written *written, bool was_in_conflict)
{
    size_t count = 0;
    size_t text_size = 0;
    for (size_t i = 0; i < regions->count; i++) {
        if (!is_place(&regions->items[i]))
            continue;
        const lcs_merge_place place = borrow_place(regions, &regions->items[i]);
        text_size += place.base.size + place.ours.size + place.theirs.size + place.merged.size +
                     lcs_range_size(regions->items[i].evidence) + 1;
        count++;
    }
    out->places = lcs_array_new((count + 1) * sizeof *out->places + text_size, 1);
    if (!out->places)
        return LCS_ENOMEM;

    char *room = (char *)(out->places + count + 1);
    size_t line = 1;
    size_t counted = 0;
    for (size_t i = 0; i < regions->count; i++) {
        if (!is_place(&regions->items[i]))
            continue;
        const size_t start = lcs_max(written->region_starts[i], counted);
        line +=
            lcs_text_count_lines(lcs_text_slice(lcs_buffer_text(&written->text), counted, start));
        counted = start;
        lcs_merge_place *place = &out->places[out->place_count++];
        *place = borrow_place(regions, &regions->items[i]);
        place->line = line;
        move_text(&place->base, &room);
        move_text(&place->ours, &room);
        move_text(&place->theirs, &room);
        move_text(&place->merged, &room);
        lcs_text evidence =
            lcs_text_range(lcs_buffer_text(&regions->merged), regions->items[i].evidence);
        move_text(&evidence, &room);
        *room++ = '\0';
    }
    /* Both sides changed only how the file is saved, which leaves no region to point at. */
    if (was_in_conflict && count == 0)
        out->places[out->place_count++] = (lcs_merge_place){.rule = LCS_RULE_LAYOUT, .line = 1};
    return LCS_OK;
}

/* The public struct cannot grow, so the evidence is stored right after the merged text. */
const char *lcs_place_evidence(const lcs_merge_place *place)
{
    return place->merged.data ? place->merged.data + place->merged.size : "";
}
