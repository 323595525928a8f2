#include "merge/region.h"

#include "util/array.h"
#include "util/parallel.h"

enum {
    SMALLEST_THREADED_SIZE = 1 << 18
};

/* One side's diff against the base, and how far it has been read. */
typedef struct side_diff {
    lcs_text base;
    lcs_text side;
    lcs_diff_options options;
    lcs_diff diff;
    size_t next;
    /* Where the last change read ends; from there on the two texts run in step. */
    size_t base_end;
    size_t side_end;
} side_diff;

static lcs_status compute_diff(void *context)
{
    side_diff *side = context;
    return lcs_diff_compute(&side->diff, side->base, side->side, &side->options);
}

static const lcs_change *next_change(const side_diff *side)
{
    return side->next < side->diff.count ? &side->diff.changes[side->next] : NULL;
}

static size_t offset_in_side(const side_diff *side, size_t base_offset)
{
    return side->side_end + (base_offset - side->base_end);
}

/* Take the side's next change into `region` if it overlaps or touches it. */
static bool absorb(lcs_region *region, side_diff *side)
{
    const lcs_change *change = next_change(side);
    if (!change || change->before.start > region->base_lines.end)
        return false;
    region->base_lines.end = lcs_max(region->base_lines.end, change->before.end);
    region->bytes[LCS_BASE].end = lcs_max(region->bytes[LCS_BASE].end, change->before_bytes.end);
    side->base_end = change->before_bytes.end;
    side->side_end = change->after_bytes.end;
    side->next++;
    return true;
}

static lcs_region read_region(const lcs_regions *regions, side_diff *ours, side_diff *theirs,
                              const lcs_change *first)
{
    const size_t start = first->before_bytes.start;
    lcs_region region = {
        .bytes = {{start, start},
                  {offset_in_side(ours, start), 0},
                  {offset_in_side(theirs, start), 0}},
        .base_lines = {first->before.start, first->before.start},
    };
    const size_t ours_before = ours->next;
    const size_t theirs_before = theirs->next;
    while (absorb(&region, ours) || absorb(&region, theirs))
        continue;
    region.bytes[LCS_OURS].end = offset_in_side(ours, region.bytes[LCS_BASE].end);
    region.bytes[LCS_THEIRS].end = offset_in_side(theirs, region.bytes[LCS_BASE].end);

    const lcs_versions texts = lcs_region_texts(regions, &region);
    if (theirs->next == theirs_before)
        region.kind = LCS_REGION_OURS;
    else if (ours->next == ours_before)
        region.kind = LCS_REGION_THEIRS;
    else if (lcs_text_equal(texts.of[LCS_OURS], texts.of[LCS_THEIRS]))
        region.kind = LCS_REGION_SAME;
    else
        region.kind = LCS_REGION_CONFLICT;
    return region;
}

lcs_status lcs_regions_find(lcs_regions *out, lcs_versions texts, const lcs_align_options *align)
{
    *out = (lcs_regions){.texts = texts};
    const bool use_thread = align->threads > 1 && texts.of[LCS_BASE].size >= SMALLEST_THREADED_SIZE;
    lcs_diff_options options = {.slide = LCS_SLIDE_DOWN, .align = *align};
    if (use_thread)
        options.align.threads /= 2;
    side_diff ours = {.base = texts.of[LCS_BASE], .side = texts.of[LCS_OURS], .options = options};
    side_diff theirs = ours;
    theirs.side = texts.of[LCS_THEIRS];

    lcs_status status = lcs_run_both((lcs_task){compute_diff, &ours},
                                     (lcs_task){compute_diff, &theirs}, use_thread);
    while (status == LCS_OK) {
        const lcs_change *first = next_change(&ours);
        const lcs_change *other = next_change(&theirs);
        if (!first || (other && other->before.start < first->before.start))
            first = other;
        if (!first)
            break;
        const lcs_region region = read_region(out, &ours, &theirs, first);
        status = lcs_regions_add(out, &region);
    }
    lcs_diff_dispose(&ours.diff);
    lcs_diff_dispose(&theirs.diff);
    return status;
}

lcs_status lcs_regions_add(lcs_regions *regions, const lcs_region *region)
{
    lcs_region *items =
        lcs_array_grow(regions->items, &regions->capacity, regions->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    regions->items = items;
    items[regions->count++] = *region;
    return LCS_OK;
}

void lcs_regions_dispose(lcs_regions *regions)
{
    free(regions->items);
    lcs_buffer_dispose(&regions->merged);
    *regions = (lcs_regions){0};
}

size_t lcs_regions_count_conflicts(const lcs_regions *regions)
{
    size_t count = 0;
    for (size_t i = 0; i < regions->count; i++)
        count += regions->items[i].kind == LCS_REGION_CONFLICT;
    return count;
}

lcs_versions lcs_region_texts(const lcs_regions *regions, const lcs_region *region)
{
    lcs_versions texts;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        texts.of[side] = lcs_text_range(regions->texts.of[side], region->bytes[side]);
    return texts;
}

lcs_text lcs_region_result(const lcs_regions *regions, const lcs_region *region)
{
    if (region->kind == LCS_REGION_MERGED)
        return lcs_text_range(lcs_buffer_text(&regions->merged), region->merged);
    const lcs_side side = region->kind == LCS_REGION_THEIRS ? LCS_THEIRS : LCS_OURS;
    return lcs_text_range(regions->texts.of[side], region->bytes[side]);
}

lcs_status lcs_region_resolve(lcs_regions *regions, lcs_region *region, lcs_rule rule,
                              lcs_text text)
{
    const size_t start = regions->merged.size;
    lcs_buffer_add(&regions->merged, text);
    region->kind = LCS_REGION_MERGED;
    region->rule = rule;
    region->guard = LCS_GUARD_NONE;
    region->evidence = (lcs_range){0};
    region->merged = (lcs_range){start, regions->merged.size};
    return regions->merged.status;
}

void lcs_region_refuse(lcs_region *region, lcs_guard guard)
{
    region->kind = LCS_REGION_CONFLICT;
    region->rule = LCS_RULE_NONE;
    region->guard = guard;
    region->evidence = (lcs_range){0};
}

void lcs_region_refuse_for(lcs_regions *regions, lcs_region *region, const lcs_verdict *verdict)
{
    const size_t start = regions->merged.size;
    lcs_region_refuse(region, verdict->guard);
    lcs_buffer_add_string(&regions->merged, verdict->evidence);
    region->evidence = (lcs_range){start, regions->merged.size};
}
