/*
 * The file is taken once with ours for every conflict and once with theirs, and both are aligned
 * with the base. A *cut* is a point outside the markers at which all three are in step. Git moves
 * lines that both sides share out of the markers, so a dispute runs from the last cut before its
 * markers to the first one after them, and may take in several sets.
 */
#include "cli/resolving/bases.h"

#include "text/utf8.h"
#include "util/array.h"

typedef struct cut {
    size_t in_file;
    size_t at[LCS_SIDE_COUNT];
} cut;

/* The text between two sets of markers. */
typedef struct stretch {
    size_t size;
    cut start; /* But for its place in the base. */
    bool has_cuts;
    cut first;
    cut last;
} stretch;

static void project(marked_file *file, stretch *stretches, const marked_conflicts *found)
{
    const lcs_text text = lcs_buffer_text(&file->text);
    /* The base has been relieved of its byte-order mark. */
    size_t start = lcs_text_starts_with(text, LCS_UTF8_MARK) ? strlen(LCS_UTF8_MARK) : 0;
    for (size_t i = 0; i <= found->count; i++) {
        const marked_conflict *next = i < found->count ? &found->items[i] : NULL;
        const lcs_text shared = lcs_text_slice(text, start, next ? next->bytes.start : text.size);
        stretches[i] = (stretch){.size = shared.size, .start.in_file = start};
        for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
            stretches[i].start.at[side] = file->sides[side].size;
            lcs_buffer_add(&file->sides[side], shared);
            if (next)
                lcs_buffer_add(&file->sides[side], next->sides.of[side]);
        }
        start = next ? next->bytes.end : start;
    }
}

static cut cut_into(const stretch *part, size_t distance, size_t in_base)
{
    const cut *start = &part->start;
    return (cut){start->in_file + distance,
                 {in_base, start->at[LCS_OURS] + distance, start->at[LCS_THEIRS] + distance}};
}

static void find_cuts(stretch *part, size_t *gap, const lcs_regions *regions)
{
    const size_t start = part->start.at[LCS_OURS];
    for (size_t i = *gap; i <= regions->count; i++) {
        const lcs_range ours = lcs_gap_above(regions, i, LCS_OURS);
        if (ours.start > start + part->size)
            break;
        if (ours.end < start || lcs_gap_above(regions, i, LCS_THEIRS).start + start !=
                                    part->start.at[LCS_THEIRS] + ours.start)
            continue;
        const size_t base = lcs_gap_above(regions, i, LCS_BASE).start;
        const size_t from = lcs_max(ours.start, start);
        const size_t to = lcs_min(ours.end, start + part->size);
        if (!part->has_cuts)
            part->first = cut_into(part, from - start, base + (from - ours.start));
        part->last = cut_into(part, to - start, base + (to - ours.start));
        part->has_cuts = true;
        *gap = i;
    }
}

static lcs_status find_all_cuts(stretch *stretches, size_t count, lcs_versions texts,
                                const lcs_align_options *align)
{
    /* Without a base there is nothing to be in step with. */
    for (size_t i = 0; !texts.of[LCS_BASE].size && i < count; i++) {
        stretches[i].has_cuts = true;
        stretches[i].first = cut_into(&stretches[i], 0, 0);
        stretches[i].last = cut_into(&stretches[i], stretches[i].size, 0);
    }
    if (!texts.of[LCS_BASE].size)
        return LCS_OK;
    lcs_regions regions;
    const lcs_status status = lcs_regions_find(&regions, texts, align);
    size_t gap = 0;
    for (size_t i = 0; status == LCS_OK && i < count; i++)
        find_cuts(&stretches[i], &gap, &regions);
    lcs_regions_dispose(&regions);
    return status;
}

/* A conflict of the merge of the stages that lies there, or else a place that it merged. */
static const lcs_region *region_at(const lcs_regions *regions, lcs_range base)
{
    const lcs_region *found = NULL;
    for (size_t i = 0; i < regions->count; i++) {
        const lcs_region *region = &regions->items[i];
        if (region->bytes[LCS_BASE].start > base.end || region->bytes[LCS_BASE].end < base.start)
            continue;
        if (region->kind == LCS_REGION_CONFLICT)
            return region;
        found = region->rule == LCS_RULE_NONE ? found : region;
    }
    return found;
}

static lcs_status add_dispute(marked_file *file, lcs_versions texts, const stretch *above,
                              const stretch *below)
{
    const lcs_text text = lcs_buffer_text(&file->text);
    const cut *from = &above->last;
    const cut *to = &below->first;
    const marked_place place = {{from->in_file, to->in_file},
                                {above->start.in_file + above->size, below->start.in_file}};
    lcs_dispute dispute = {
        .region =
            region_at(&file->docket.regions, (lcs_range){from->at[LCS_BASE], to->at[LCS_BASE]}),
        .kept_start = lcs_text_slice(text, place.bytes.start, place.marked.start),
        .kept_end = lcs_text_slice(text, place.marked.end, place.bytes.end),
    };
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        dispute.texts.of[side] = lcs_text_slice(texts.of[side], from->at[side], to->at[side]);
    file->places[file->docket.count] = place;
    return lcs_docket_add(&file->docket, dispute);
}

/* The start and the end of the file are always cuts. */
static lcs_status add_disputes(marked_file *file, lcs_versions texts, const stretch *stretches,
                               size_t count)
{
    const lcs_text text = lcs_buffer_text(&file->text);
    const stretch *above = stretches;
    lcs_status status = LCS_OK;
    size_t copied = 0;
    for (size_t i = 1; status == LCS_OK && i < count; i++) {
        if (!stretches[i].has_cuts)
            continue;
        lcs_buffer_add(&file->docket.settled, lcs_text_slice(text, copied, above->last.in_file));
        status = add_dispute(file, texts, above, &stretches[i]);
        above = &stretches[i];
        copied = above->first.in_file;
    }
    lcs_buffer_add(&file->docket.settled, lcs_text_slice(text, copied, text.size));
    return status == LCS_OK ? file->docket.settled.status : status;
}

lcs_status bases_recover(marked_file *file, const marked_conflicts *found)
{
    const size_t count = found->count + 1;
    stretch *stretches = lcs_array_new(count, sizeof *stretches);
    file->places = lcs_array_new(found->count, sizeof *file->places);
    lcs_status status = stretches && file->places ? LCS_OK : LCS_ENOMEM;
    if (status == LCS_OK)
        project(file, stretches, found);
    if (file->sides[LCS_OURS].status != LCS_OK || file->sides[LCS_THEIRS].status != LCS_OK)
        status = LCS_ENOMEM;
    const lcs_versions texts = {{file->docket.format.texts.of[LCS_BASE],
                                 lcs_buffer_text(&file->sides[LCS_OURS]),
                                 lcs_buffer_text(&file->sides[LCS_THEIRS])}};
    if (status == LCS_OK)
        status = find_all_cuts(stretches, count, texts, &file->docket.options.align);
    if (status == LCS_OK)
        status = add_disputes(file, texts, stretches, count);
    free(stretches);
    return status;
}
