#include "merge/finer.h"

#include "merge/guards.h"
#include "merge/rules.h"
#include "text/encoding.h"


enum {
    LARGEST_PASSAGE = 32 << 20,
    NEARBY_LINES = 6
};

typedef struct finer_merge {
    lcs_regions *regions;
    lcs_merge_options options;
    lcs_census census;
    bool pattern_is_stuck;
} finer_merge;

static lcs_span whole_span(const lcs_passage *passage)
{
    lcs_span span;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        span.lines[side] = (lcs_range){0, passage->sheets[side].line_count};
    return span;
}

/* A result that changes with the way ties are broken is a guess. */
static lcs_status propose_by_lines(lcs_proposal *out, const lcs_passage *passage)
{
    lcs_status status = lcs_rule_lines(out, passage, LCS_BIAS_EARLY);
    if (status != LCS_OK || out->guard != LCS_GUARD_NONE)
        return status;
    lcs_proposal late = {0};
    status = lcs_rule_lines(&late, passage, LCS_BIAS_LATE);
    lcs_proposal_refuse(out, late.guard);
    if (!lcs_text_equal(lcs_buffer_text(&out->text), lcs_buffer_text(&late.text)))
        lcs_proposal_refuse(out, LCS_GUARD_AMBIGUOUS);
    if (status == LCS_OK)
        status = late.text.status;
    lcs_buffer_dispose(&late.text);
    return status;
}

static lcs_status judge(lcs_proposal *proposal, lcs_passage *passage, lcs_census *census)
{
    if (proposal->text.status != LCS_OK || proposal->guard != LCS_GUARD_NONE)
        return proposal->text.status;
    return lcs_guard_counts(proposal, passage, census);
}

static lcs_status propose(lcs_proposal *out, lcs_passage *passage, lcs_census *census)
{
    lcs_status status = propose_by_lines(out, passage);
    if (status == LCS_OK)
        status = judge(out, passage, census);
    if (status != LCS_OK || out->guard == LCS_GUARD_NONE || out->guard == LCS_GUARD_DUPLICATE)
        return status;

    /* One change can be paired with the base in two ways when the other side went further. */
    const lcs_span span = whole_span(passage);
    const lcs_guard guard = out->guard;
    bool applies = false;
    lcs_buffer_dispose(&out->text);
    *out = (lcs_proposal){0};
    status = lcs_rule_contained(out, &applies, passage, &span);
    if (!applies)
        out->guard = guard;
    return status == LCS_OK ? judge(out, passage, census) : status;
}

static lcs_guard reason_not_to_try(const finer_merge *state, const lcs_region *region)
{
    if (state->options.profile == LCS_PROFILE_LINES)
        return LCS_GUARD_BY_LINE;
    if (state->regions->texts.of[LCS_BASE].size == 0)
        return LCS_GUARD_ADDED_FILE;
    if (state->pattern_is_stuck)
        return LCS_GUARD_PATTERN_LIMIT;
    const lcs_versions texts = lcs_region_texts(state->regions, region);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (texts.of[side].size > LARGEST_PASSAGE)
            return LCS_GUARD_TOO_LARGE;
        if (lcs_text_has_controls(texts.of[side]))
            return LCS_GUARD_ENCODING;
    }
    return LCS_GUARD_NONE;
}

static lcs_status try_region(finer_merge *state, lcs_region *region)
{
    lcs_proposal proposal = {.guard = reason_not_to_try(state, region)};
    lcs_passage passage = {0};
    
    lcs_status status = LCS_OK;
    if (proposal.guard == LCS_GUARD_NONE) {
        status = lcs_passage_read(&passage, state->regions, region, &state->options);
        if (status == LCS_OK)
            status = propose(&proposal, &passage, &state->census);
    }
    if (status == LCS_EMATCHLIMIT) {
        state->pattern_is_stuck = true;
        proposal.guard = LCS_GUARD_PATTERN_LIMIT;
        status = LCS_OK;
    }
    if (status == LCS_OK && proposal.guard == LCS_GUARD_NONE)
        status = lcs_region_resolve(state->regions, region, proposal.rule,
                                    lcs_buffer_text(&proposal.text));
    else
        lcs_region_refuse(region, proposal.guard);
    if (status == LCS_OK &&
        (region->guard == LCS_GUARD_DELETE_EDIT || region->guard == LCS_GUARD_SURROUNDINGS))
        status = lcs_rule_moved(state->regions, region);
    lcs_passage_dispose(&passage);
    lcs_buffer_dispose(&proposal.text);
    return status;
}

static void refuse_if_near(lcs_region *region, const lcs_region **conflict)
{
    if (*conflict && region->kind == LCS_REGION_MERGED && region->rule != LCS_RULE_MOVED_BLOCK) {
        const lcs_range a = region->base_lines;
        const lcs_range b = (*conflict)->base_lines;
        if (lcs_max(a.start, b.start) <= lcs_min(a.end, b.end) + NEARBY_LINES)
            lcs_region_refuse(region, LCS_GUARD_NEARBY_CONFLICT);
    }
    if (region->kind == LCS_REGION_CONFLICT)
        *conflict = region;
}

/* Changes so close to a conflict are most often part of it, and a person will be looking anyway. */
static void refuse_near_conflicts(lcs_regions *regions)
{
    const lcs_region *conflict = NULL;
    for (size_t i = 0; i < regions->count; i++)
        refuse_if_near(&regions->items[i], &conflict);
    conflict = NULL;
    for (size_t i = regions->count; i-- > 0;)
        refuse_if_near(&regions->items[i], &conflict);
}

lcs_status lcs_merge_finer(lcs_regions *regions, const lcs_merge_options *options)
{
    finer_merge state = {.regions = regions, .options = *options, .census.regions = regions};
    lcs_pattern *default_pattern = NULL;
    lcs_status status = LCS_OK;
    if (!options->pattern && options->profile != LCS_PROFILE_LINES) {
        status = lcs_pattern_compile(&default_pattern, NULL, NULL);
        state.options.pattern = default_pattern;
    }
    for (size_t i = 0; status == LCS_OK && i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        if (region->kind == LCS_REGION_CONFLICT && region->guard == LCS_GUARD_NONE)
            status = try_region(&state, region);
    }
    /* With a favoured side nobody looks, and a refusal would drop the other side's edit. */
    if (options->favor == LCS_FAVOR_NONE)
        refuse_near_conflicts(regions);
    lcs_census_dispose(&state.census);
    lcs_pattern_free(default_pattern);
    return status;
}
