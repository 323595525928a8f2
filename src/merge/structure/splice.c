/*
 * A cut is a line start between two regions at which the weave's anchors agree with the merge by
 * line. What lies between two cuts, a stretch, can be taken from either merge.
 *
 *     by line    = = [ours] = = [conflict] = [theirs] = =
 *     cuts       ^          ^                         ^       none inside an item that is doubted
 */
#include "merge/structure/splice.h"

#include <stdlib.h>

#include "merge/rules/rules.h"
#include "merge/structure/weave.h"

typedef struct splicer {
    lcs_regions *regions;
    const lcs_regions *by_line;
    lcs_regions spliced; /* Only its items are used. */
    lcs_weave weave;
    lcs_text texts[LCS_COLUMN_COUNT];
    const lcs_anchor *anchors;
    size_t anchor_count;
    size_t next_anchor;
    const lcs_note *notes;
    size_t note_count;
    size_t next_note;
} splicer;

typedef struct stretch {
    lcs_range regions;
    lcs_range bytes[LCS_COLUMN_COUNT];
} stretch;

/* How many bytes all four texts have alike from an anchor on, or back, as far as the next one. */
static size_t reach_of(const splicer *state, size_t index, bool is_forward)
{
    if (is_forward ? index + 1 == state->anchor_count : index == 0)
        return 0;
    const lcs_anchor *from = &state->anchors[index - !is_forward];
    const lcs_text woven =
        lcs_text_slice(state->texts[LCS_MERGED], from[0].at[LCS_MERGED], from[1].at[LCS_MERGED]);
    size_t reach = woven.size;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text =
            lcs_text_slice(state->texts[side], from[0].at[side], from[1].at[side]);
        reach = lcs_min(reach, is_forward ? lcs_common_prefix(text, woven)
                                          : lcs_common_suffix(text, woven, 0));
    }
    return reach;
}

/* The two ends of a move stand or fall together. */
static bool parts_a_move(const splicer *state, size_t woven)
{
    const lcs_move *moves = (const lcs_move *)(const void *)state->weave.moves.data;
    for (size_t i = 0; i < state->weave.moves.size / sizeof *moves; i++) {
        if (!moves[i].is_abandoned && woven >= lcs_min(moves[i].departure, moves[i].arrival) &&
            woven <= lcs_max(moves[i].departure, moves[i].arrival))
            return true;
    }
    return false;
}

/* The first cut between the region `index` and the one above it, not before `last`. */
static bool find_cut(lcs_anchor *out, splicer *state, size_t index, const lcs_anchor *last)
{
    const lcs_region *above = &state->by_line->items[index - 1];
    const lcs_range gap = {above->bytes[LCS_BASE].end, above[1].bytes[LCS_BASE].start};
    const lcs_text base = state->texts[LCS_BASE];
    while (state->next_anchor + 1 < state->anchor_count &&
           state->anchors[state->next_anchor + 1].at[LCS_BASE] < gap.start)
        state->next_anchor++;
    for (size_t i = state->next_anchor;
         i < state->anchor_count && (i == 0 || state->anchors[i - 1].at[LCS_BASE] <= gap.end);
         i++) {
        const size_t *at = state->anchors[i].at;
        if (at[LCS_OURS] + gap.start != at[LCS_BASE] + above->bytes[LCS_OURS].end ||
            at[LCS_THEIRS] + gap.start != at[LCS_BASE] + above->bytes[LCS_THEIRS].end)
            continue;
        size_t cut = lcs_max(gap.start, at[LCS_BASE] - reach_of(state, i, false));
        if (cut && base.data[cut - 1] != '\n')
            cut = lcs_line_end(base, cut);
        for (size_t column = 0; column < LCS_COLUMN_COUNT; column++)
            out->at[column] = at[column] + cut - at[LCS_BASE];
        if (cut <= lcs_min(gap.end, at[LCS_BASE] + reach_of(state, i, true)) &&
            out->at[LCS_MERGED] >= last->at[LCS_MERGED] &&
            (!out->at[LCS_MERGED] ||
             state->texts[LCS_MERGED].data[out->at[LCS_MERGED] - 1] == '\n') &&
            !parts_a_move(state, out->at[LCS_MERGED]))
            return true;
    }
    return false;
}

static lcs_text text_of(const splicer *state, const stretch *part, size_t column)
{
    return lcs_text_range(state->texts[column], part->bytes[column]);
}

/* Take off the front what the merge by line has as well, as far as the first conflict. */
static void trim_front(const splicer *state, stretch *part)
{
    for (;; part->regions.start++) {
        const lcs_region *region = &state->by_line->items[part->regions.start];
        const lcs_text same = lcs_text_slice(state->texts[LCS_BASE], part->bytes[LCS_BASE].start,
                                             region->bytes[LCS_BASE].start);
        const size_t size =
            lcs_line_start(same, lcs_common_prefix(same, text_of(state, part, LCS_MERGED)));
        for (size_t column = 0; column < LCS_COLUMN_COUNT; column++)
            part->bytes[column].start += size;
        if (size < same.size || region->kind == LCS_REGION_CONFLICT)
            return;
        const lcs_text result = lcs_region_result(state->by_line, region);
        if (lcs_common_prefix(result, text_of(state, part, LCS_MERGED)) < result.size)
            return;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            part->bytes[side].start = region->bytes[side].end;
        part->bytes[LCS_MERGED].start += result.size;
    }
}

/* The size of the whole lines with which both end. */
static size_t common_last_lines(lcs_text a, lcs_text b)
{
    const size_t size = lcs_common_suffix(a, b, 0);
    const bool is_whole = (size == a.size || a.data[a.size - size - 1] == '\n') &&
                          (size == b.size || b.data[b.size - size - 1] == '\n');
    return is_whole ? size : a.size - lcs_line_end(a, a.size - size);
}

static void trim_back(const splicer *state, stretch *part)
{
    for (;; part->regions.end--) {
        const lcs_region *region = &state->by_line->items[part->regions.end - 1];
        const lcs_text same = lcs_text_slice(state->texts[LCS_BASE], region->bytes[LCS_BASE].end,
                                             part->bytes[LCS_BASE].end);
        const size_t size = common_last_lines(same, text_of(state, part, LCS_MERGED));
        for (size_t column = 0; column < LCS_COLUMN_COUNT; column++)
            part->bytes[column].end -= size;
        if (size < same.size || region->kind == LCS_REGION_CONFLICT)
            return;
        const lcs_text result = lcs_region_result(state->by_line, region);
        if (common_last_lines(result, text_of(state, part, LCS_MERGED)) < result.size)
            return;
        for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
            part->bytes[side].end = region->bytes[side].start;
        part->bytes[LCS_MERGED].end -= result.size;
    }
}

/* Whether the other rules merged all of it, and as the weave did; or but for their own layout. */
static bool is_agreed(splicer *state, const stretch *part, bool *is_exact)
{
    lcs_buffer text = {0};
    size_t copied = part->bytes[LCS_BASE].start;
    bool has_layout = false;
    bool is_merged = true;
    for (size_t i = part->regions.start; is_merged && i < part->regions.end; i++) {
        const lcs_region *region = &state->regions->items[i];
        is_merged = region->kind != LCS_REGION_CONFLICT;
        has_layout = has_layout || region->rule == LCS_RULE_LAYOUT;
        lcs_buffer_add(
            &text, lcs_text_slice(state->texts[LCS_BASE], copied, region->bytes[LCS_BASE].start));
        lcs_buffer_add(&text, lcs_region_result(state->regions, region));
        copied = region->bytes[LCS_BASE].end;
    }
    lcs_buffer_add(&text,
                   lcs_text_slice(state->texts[LCS_BASE], copied, part->bytes[LCS_BASE].end));
    const lcs_text woven = text_of(state, part, LCS_MERGED);
    *is_exact = lcs_text_equal(lcs_buffer_text(&text), woven);
    is_merged =
        is_merged &&
        (*is_exact || (has_layout && lcs_text_equal_unspaced(lcs_buffer_text(&text), woven)));
    lcs_weave_fail(&state->weave, text.status);
    lcs_buffer_dispose(&text);
    return is_merged;
}

/* With `revokes`, the regions that other rules merged too. */
static void refuse_stretch(splicer *state, const stretch *part, const lcs_verdict *verdict,
                           bool revokes)
{
    for (size_t i = part->regions.start; i < part->regions.end; i++) {
        lcs_region *region = &state->regions->items[i];
        /* The outline knows more of a place than that the order is a guess, or the lines are gone.
         */
        const bool is_vague = region->guard == LCS_GUARD_SAME_PLACE ||
                              (revokes && region->guard == LCS_GUARD_DELETE_EDIT &&
                               verdict->guard != LCS_GUARD_SURROUNDINGS);
        region->is_overruled = revokes;
        if (region->kind == LCS_REGION_MERGED ? revokes : is_vague)
            lcs_region_refuse_for(state->regions, region, verdict);
    }
}

static lcs_region region_of(const splicer *state, const stretch *part)
{
    const lcs_region *first = &state->by_line->items[part->regions.start];
    const lcs_region *last = &state->by_line->items[part->regions.end - 1];
    const lcs_text base = state->texts[LCS_BASE];
    lcs_region region = {.origin = part->regions};
    memcpy(region.bytes, part->bytes, sizeof region.bytes);
    region.base_lines = (lcs_range){
        first->base_lines.start -
            lcs_text_count_lines(
                lcs_text_slice(base, part->bytes[LCS_BASE].start, first->bytes[LCS_BASE].start)),
        last->base_lines.end + lcs_text_count_lines(lcs_text_slice(base, last->bytes[LCS_BASE].end,
                                                                   part->bytes[LCS_BASE].end))};
    return region;
}

/* A refused `text` for `bytes` can still be offered, if those are all of one conflict. */
static void keep_woven(lcs_region *region, const lcs_range bytes[LCS_SIDE_COUNT], lcs_range text)
{
    region->has_woven = memcmp(region->bytes, bytes, sizeof region->bytes) == 0;
    region->woven = text;
}

/* Gives `*merged` an origin if the weave's text is to stand for the regions of `part`, trimmed. */
static lcs_status take_woven(lcs_region *merged, splicer *state, stretch part,
                             lcs_proposal *proposal)
{
    trim_front(state, &part);
    trim_back(state, &part);
    bool is_exact = false;
    if (is_agreed(state, &part, &is_exact)) {
        for (size_t i = part.regions.start; is_exact && i < part.regions.end; i++)
            state->regions->items[i].origin = (lcs_range){i, i + 1};
        return LCS_OK;
    }
    lcs_buffer_add(&proposal->text, text_of(state, &part, LCS_MERGED));
    const lcs_status status = lcs_propose_by_structure(proposal, state->weave.proposer, part.bytes);
    if (status != LCS_OK || lcs_is_refused(proposal)) {
        refuse_stretch(state, &part, &proposal->verdict, true);
        lcs_buffer *texts = &state->regions->merged;
        const size_t start = texts->size;
        lcs_buffer_add(texts, text_of(state, &part, LCS_MERGED));
        keep_woven(&state->regions->items[part.regions.start], part.bytes,
                   (lcs_range){start, texts->size});
        return status;
    }
    *merged = region_of(state, &part);
    return lcs_region_resolve(state->regions, merged, proposal->rule,
                              lcs_buffer_text(&proposal->text));
}

/* The rule that the weave's text goes by, and its gravest doubt. */
static const lcs_doubt *read_notes(lcs_proposal *proposal, splicer *state, const stretch *part)
{
    const lcs_doubt *gravest = NULL;
    const bool is_last = part->regions.end == state->by_line->count;
    for (; state->next_note < state->note_count &&
           (is_last || state->notes[state->next_note].at < part->bytes[LCS_MERGED].end);
         state->next_note++) {
        const lcs_note *note = &state->notes[state->next_note];
        lcs_proposal_credit(proposal, note->rule);
        if (note->doubt.guard != LCS_GUARD_NONE &&
            (!gravest || (note->doubt.is_firm && !gravest->is_firm)))
            gravest = &note->doubt;
    }
    return gravest;
}

/* Where the two alignments by line disagree, no rule is tried. */
static bool has_open_conflicts(const splicer *state, lcs_range regions)
{
    bool has_conflict = false;
    for (const lcs_region *region = state->by_line->items + regions.start;
         region < state->by_line->items + regions.end; region++) {
        if (region->guard != LCS_GUARD_NONE)
            return false;
        has_conflict = has_conflict || region->kind == LCS_REGION_CONFLICT;
    }
    return has_conflict;
}

static lcs_status splice_stretch(splicer *state, const stretch *part)
{
    lcs_proposal proposal = {.rule = LCS_RULE_ITEMS};
    lcs_region merged = {0};
    lcs_status status = LCS_OK;
    const lcs_doubt *doubt = read_notes(&proposal, state, part);
    if (doubt) {
        lcs_refuse_for(&proposal.verdict, doubt->guard, "%s %s", lcs_cite(doubt->cited).text,
                       doubt->words);
        refuse_stretch(state, part, &proposal.verdict, doubt->is_firm);
    } else if (has_open_conflicts(state, part->regions) &&
               !lcs_text_has(text_of(state, part, LCS_MERGED), '\0')) {
        status = take_woven(&merged, state, *part, &proposal);
    }
    for (size_t i = part->regions.start; status == LCS_OK && i < part->regions.end; i++) {
        if (i < merged.origin.start || i >= merged.origin.end)
            status = lcs_regions_add(&state->spliced, &state->regions->items[i]);
        else if (i == merged.origin.start)
            status = lcs_regions_add(&state->spliced, &merged);
    }
    lcs_buffer_dispose(&proposal.text);
    return status;
}

static lcs_status splice_all(splicer *state)
{
    const size_t count = state->by_line->count;
    lcs_anchor last = {0};
    lcs_status status = LCS_OK;
    for (size_t first = 0, end = 1; status == LCS_OK && end <= count; end++) {
        lcs_anchor cut = state->anchors[state->anchor_count - 1];
        if (end < count && !find_cut(&cut, state, end, &last))
            continue;
        stretch part = {.regions = {first, end}};
        for (size_t column = 0; column < LCS_COLUMN_COUNT; column++)
            part.bytes[column] = (lcs_range){last.at[column], cut.at[column]};
        status = splice_stretch(state, &part);
        first = end;
        last = cut;
    }
    return status == LCS_OK ? state->weave.text.status : status;
}

static int compare_notes(const void *a, const void *b)
{
    const lcs_note *first = a;
    const lcs_note *second = b;
    if (first->at != second->at)
        return first->at < second->at ? -1 : 1;
    return (int)first->doubt.guard - (int)second->doubt.guard;
}

static void replace_items(lcs_regions *regions, lcs_regions *fresh)
{
    free(regions->items);
    regions->items = fresh->items;
    regions->count = fresh->count;
    regions->capacity = fresh->capacity;
    *fresh = (lcs_regions){0};
}

lcs_status lcs_splice_structure(lcs_regions *regions, const lcs_regions *by_line,
                                lcs_proposer *proposer)
{
    splicer state = {regions, by_line, .next_note = 0};
    lcs_status status = lcs_weave_files(&state.weave, proposer);
    memcpy(state.texts, regions->texts.of, sizeof regions->texts.of);
    state.texts[LCS_MERGED] = lcs_buffer_text(&state.weave.text);
    state.anchors = (const lcs_anchor *)(void *)state.weave.anchors.data;
    state.anchor_count = state.weave.anchors.size / sizeof *state.anchors;
    state.notes = (const lcs_note *)(void *)state.weave.notes.data;
    state.note_count = state.weave.notes.size / sizeof *state.notes;
    if (status == LCS_OK && state.note_count)
        qsort(state.weave.notes.data, state.note_count, sizeof *state.notes, compare_notes);
    if (status == LCS_OK && state.anchor_count) {
        status = splice_all(&state);
        if (status == LCS_OK)
            replace_items(regions, &state.spliced);
    }
    lcs_regions_dispose(&state.spliced);
    lcs_weave_dispose(&state.weave);
    return status;
}

lcs_status lcs_unsplice_refused(lcs_regions *regions, const lcs_regions *by_line)
{
    lcs_regions fresh = {0};
    lcs_status status = LCS_OK;
    for (const lcs_region *region = regions->items;
         status == LCS_OK && region < regions->items + regions->count; region++) {
        if (region->kind != LCS_REGION_CONFLICT || !lcs_range_size(region->origin)) {
            status = lcs_regions_add(&fresh, region);
            continue;
        }
        for (size_t i = region->origin.start; status == LCS_OK && i < region->origin.end; i++) {
            lcs_region old = by_line->items[i];
            if (old.kind == LCS_REGION_CONFLICT) {
                old.guard = region->guard;
                old.evidence = region->evidence;
                keep_woven(&old, region->bytes, region->merged);
            }
            status = lcs_regions_add(&fresh, &old);
        }
    }
    if (status == LCS_OK)
        replace_items(regions, &fresh);
    lcs_regions_dispose(&fresh);
    return status;
}
