#include "merge/paragraphs.h"

enum {
    SHORTEST_TELLING_TEXT = 16 /* In bytes. */
};

/* Whether the sides may have the blank lines above the region `index` between other paragraphs. */
static bool is_chance_gap(const lcs_regions *regions, size_t index)
{
    lcs_versions above;
    lcs_versions below;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text file = regions->texts.of[side];
        const lcs_range gap = lcs_gap_above(regions, index, side);
        if (!lcs_is_blank(lcs_text_range(file, gap)))
            return false;
        above.of[side] =
            lcs_text_slice(file, gap.start - lcs_min(gap.start, SHORTEST_TELLING_TEXT), gap.start);
        below.of[side] =
            lcs_text_slice(file, gap.end, lcs_min(gap.end + SHORTEST_TELLING_TEXT, file.size));
    }
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        if (!lcs_text_equal(above.of[LCS_BASE], above.of[side]) &&
            !lcs_text_equal(below.of[LCS_BASE], below.of[side]))
            return true;
    }
    return false;
}

static size_t count_paragraphs(lcs_text text)
{
    size_t count = 0;
    for (bool follows_blank = true; text.size;) {
        const bool is_blank = lcs_is_blank(lcs_text_take_line(&text));
        count += follows_blank && !is_blank;
        follows_blank = is_blank;
    }
    return count;
}

static bool is_parted_anew(lcs_versions texts)
{
    const size_t count = count_paragraphs(texts.of[LCS_BASE]);
    return count != count_paragraphs(texts.of[LCS_OURS]) ||
           count != count_paragraphs(texts.of[LCS_THEIRS]);
}

/* Whether the pairing of lines stands against the run, and neither the outline nor its alignment.
 */
static bool may_be_mispaired(const lcs_regions *regions, lcs_range run, const lcs_regions *by_line,
                             lcs_range origin)
{
    bool has_clash = false;
    for (const lcs_region *region = regions->items + run.start; region < regions->items + run.end;
         region++) {
        if (region->is_overruled)
            return false;
        has_clash |= region->guard == LCS_GUARD_OVERLAP || region->guard == LCS_GUARD_DELETE_EDIT;
        /* Unlike paragraphs may share enough words for a merge, which a later check refuses. */
        has_clash |= lcs_range_size(run) > 1 &&
                     (region->guard == LCS_GUARD_AMBIGUOUS || region->rule == LCS_RULE_WORDS);
    }
    for (size_t i = origin.start; i < origin.end; i++)
        has_clash &= by_line->items[i].guard == LCS_GUARD_NONE;
    return has_clash;
}

/* Gives `*whole` the `origin` if it is to stand for the regions of `run`. */
static lcs_status merge_run(lcs_region *whole, lcs_regions *regions, lcs_range run,
                            lcs_range origin, lcs_proposer *proposer)
{
    const lcs_region *first = &regions->items[run.start];
    const lcs_region *last = &regions->items[run.end - 1];
    whole->base_lines = (lcs_range){first->base_lines.start, last->base_lines.end};
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        whole->bytes[side] = (lcs_range){first->bytes[side].start, last->bytes[side].end};
    if (!is_parted_anew(lcs_region_texts(regions, whole)))
        return LCS_OK;
    lcs_proposal proposal;
    lcs_status status = lcs_propose_by_words(&proposal, proposer, whole->bytes);
    if (status == LCS_OK && !lcs_is_refused(&proposal)) {
        whole->origin = origin;
        status = lcs_region_resolve(regions, whole, proposal.rule, lcs_buffer_text(&proposal.text));
    }
    lcs_buffer_dispose(&proposal.text);
    return status;
}

lcs_status lcs_merge_paragraphs(lcs_regions *regions, const lcs_regions *by_line,
                                lcs_proposer *proposer)
{
    if (proposer->options.profile != LCS_PROFILE_PROSE)
        return LCS_OK;
    lcs_status status = LCS_OK;
    size_t kept = 0;
    lcs_range origin = {0};
    for (lcs_range run = {0}; status == LCS_OK && run.end < regions->count;) {
        run.start = run.end;
        origin.start = origin.end;
        do
            origin.end += lcs_max(lcs_range_size(regions->items[run.end++].origin), 1);
        while (run.end < regions->count && is_chance_gap(regions, run.end));
        lcs_region whole = {0};
        if (may_be_mispaired(regions, run, by_line, origin))
            status = merge_run(&whole, regions, run, origin, proposer);
        if (lcs_range_size(whole.origin))
            regions->items[kept++] = whole;
        for (size_t i = run.start; !lcs_range_size(whole.origin) && i < run.end; i++)
            regions->items[kept++] = regions->items[i];
    }
    regions->count = kept;
    return status;
}
