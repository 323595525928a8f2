/*
 * Where lines repeat, an LCS and Git's histogram alignment can pair them differently, and so merge
 * differently. Both are made, and cut into spans at the lines on which they agree. Span by span:
 *
 *     LCS        histogram   result
 *     clean      the same    that text
 *     clean      other text  a conflict, as nothing says which is right
 *     conflict   clean       the histogram's text: never a conflict where Git has none
 *     any        conflict    the histogram's conflicts: only a rule, past its guards, merges them
 *     conflict   far larger  the LCS's conflicts, for a person: the histogram has lost its way
 */
#include "merge/by_line.h"

enum {
    /* Past this, the histogram would take several times as long as all the rest. */
    LARGEST_CHECKED_SIZE = 4 << 20,
    /* In bytes of conflict. A smaller difference between the alignments is not worth leaving Git's.
     */
    LEAST_SAVING = 16 << 10,
};

/* The regions first..next of one list, which fall in the span being gathered. */
typedef struct list_part {
    const lcs_regions *list;
    size_t first;
    size_t next;
} list_part;

static const lcs_region *upcoming(const list_part *part)
{
    return part->next < part->list->count ? &part->list->items[part->next] : NULL;
}

/* Where the base's `offset`, which lies after the regions taken so far, falls in `side`. */
static size_t offset_in(const list_part *part, lcs_side side, size_t offset)
{
    if (part->next == 0)
        return offset;
    const lcs_region *last = &part->list->items[part->next - 1];
    return last->bytes[side].end + (offset - last->bytes[LCS_BASE].end);
}

/* The part whose next region comes first, or NULL if both lists are at their end. */
static list_part *earlier(list_part *a, list_part *b)
{
    const lcs_region *from_a = upcoming(a);
    const lcs_region *from_b = upcoming(b);
    if (!from_a || !from_b)
        return from_a ? a : from_b ? b : NULL;
    return from_b->base_lines.start < from_a->base_lines.start ? b : a;
}

static bool agree_at(const list_part *a, const list_part *b, size_t offset)
{
    return offset_in(a, LCS_OURS, offset) == offset_in(b, LCS_OURS, offset) &&
           offset_in(a, LCS_THEIRS, offset) == offset_in(b, LCS_THEIRS, offset);
}

/* Take regions from both lists, starting with `first`, until a line that both align alike. */
static lcs_region gather_span(list_part *exact, list_part *histogram, const lcs_region *first)
{
    const size_t start = first->bytes[LCS_BASE].start;
    lcs_region span = {.base_lines = first->base_lines};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        span.bytes[side].start = offset_in(exact, side, start);
    exact->first = exact->next;
    histogram->first = histogram->next;

    size_t end = start;
    for (list_part *part; (part = earlier(exact, histogram)) != NULL; part->next++) {
        const lcs_region *region = &part->list->items[part->next];
        if (region->base_lines.start > span.base_lines.end && agree_at(exact, histogram, end))
            break;
        span.base_lines.end = lcs_max(span.base_lines.end, region->base_lines.end);
        end = lcs_max(end, region->bytes[LCS_BASE].end);
    }
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        span.bytes[side].end = offset_in(exact, side, end);
    return span;
}

/* The bytes of all three sides, so never 0 if there is a conflict. */
static size_t conflict_size(const list_part *part)
{
    size_t size = 0;
    for (size_t i = part->first; i < part->next; i++) {
        const lcs_region *region = &part->list->items[i];
        for (lcs_side side = LCS_BASE; region->kind == LCS_REGION_CONFLICT && side < LCS_SIDE_COUNT;
             side++)
            size += lcs_range_size(region->bytes[side]);
    }
    return size;
}

static void write_span(lcs_buffer *out, const list_part *part, const lcs_region *span)
{
    const lcs_text base = part->list->texts.of[LCS_BASE];
    size_t at = span->bytes[LCS_BASE].start;
    out->size = 0;
    for (size_t i = part->first; i < part->next; i++) {
        const lcs_region *region = &part->list->items[i];
        lcs_buffer_add(out, lcs_text_slice(base, at, region->bytes[LCS_BASE].start));
        lcs_buffer_add(out, lcs_region_result(part->list, region));
        at = region->bytes[LCS_BASE].end;
    }
    lcs_buffer_add(out, lcs_text_slice(base, at, span->bytes[LCS_BASE].end));
}

static lcs_status add_part(lcs_regions *out, const list_part *part)
{
    lcs_status status = LCS_OK;
    for (size_t i = part->first; status == LCS_OK && i < part->next; i++)
        status = lcs_regions_add(out, &part->list->items[i]);
    return status;
}

static lcs_status add_conflicted_part(lcs_regions *out, const list_part *exact,
                                      const list_part *histogram)
{
    const size_t exact_size = conflict_size(exact);
    if (exact_size == 0 || exact_size + LEAST_SAVING > conflict_size(histogram))
        return add_part(out, histogram);
    const size_t first = out->count;
    const lcs_status status = add_part(out, exact);
    for (size_t i = first; i < out->count; i++) {
        if (out->items[i].kind == LCS_REGION_CONFLICT)
            lcs_region_refuse(&out->items[i], LCS_GUARD_AMBIGUOUS);
    }
    return status;
}

static lcs_status combine(lcs_regions *out, list_part exact, list_part histogram)
{
    lcs_buffer by_exact = {0};
    lcs_buffer by_histogram = {0};
    lcs_status status = LCS_OK;
    for (list_part *part; status == LCS_OK && (part = earlier(&exact, &histogram)) != NULL;) {
        lcs_region span = gather_span(&exact, &histogram, &part->list->items[part->next]);
        if (conflict_size(&exact) || conflict_size(&histogram)) {
            status = add_conflicted_part(out, &exact, &histogram);
            continue;
        }
        write_span(&by_exact, &exact, &span);
        write_span(&by_histogram, &histogram, &span);
        if (by_exact.status != LCS_OK || by_histogram.status != LCS_OK) {
            status = LCS_ENOMEM;
        } else if (lcs_text_equal(lcs_buffer_text(&by_exact), lcs_buffer_text(&by_histogram))) {
            status = add_part(out, &histogram);
        } else {
            lcs_region_refuse(&span, LCS_GUARD_AMBIGUOUS);
            status = lcs_regions_add(out, &span);
        }
    }
    lcs_buffer_dispose(&by_exact);
    lcs_buffer_dispose(&by_histogram);
    return status;
}

lcs_status lcs_merge_by_line(lcs_regions *out, lcs_versions texts, const lcs_align_options *align)
{
    bool is_checked = align->algorithm == LCS_ALGORITHM_AUTO && !align->minimal;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        is_checked = is_checked && texts.of[side].size <= LARGEST_CHECKED_SIZE;
    if (!is_checked)
        return lcs_regions_find(out, texts, align);

    lcs_align_options as_git = *align;
    as_git.algorithm = LCS_ALGORITHM_HISTOGRAM;
    lcs_regions exact = {0};
    lcs_regions histogram = {0};
    *out = (lcs_regions){.texts = texts};
    lcs_status status = lcs_regions_find(&exact, texts, align);
    if (status == LCS_OK)
        status = lcs_regions_find(&histogram, texts, &as_git);
    if (status == LCS_OK)
        status = combine(out, (list_part){.list = &exact}, (list_part){.list = &histogram});
    lcs_regions_dispose(&exact);
    lcs_regions_dispose(&histogram);
    return status;
}
