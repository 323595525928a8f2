#include "merge/finer.h"

#include "merge/propose.h"
#include "merge/rules.h"

enum {
    NEARBY_LINES = 6
};

static lcs_status try_region(lcs_regions *regions, lcs_region *region, lcs_proposer *proposer)
{
    lcs_proposal proposal;
    lcs_status status = lcs_propose(&proposal, proposer, region);
    if (status == LCS_OK && proposal.guard == LCS_GUARD_NONE)
        status =
            lcs_region_resolve(regions, region, proposal.rule, lcs_buffer_text(&proposal.text));
    else
        lcs_region_refuse(region, proposal.guard);
    lcs_buffer_dispose(&proposal.text);
    if (status == LCS_OK &&
        (region->guard == LCS_GUARD_DELETE_EDIT || region->guard == LCS_GUARD_SURROUNDINGS))
        status = lcs_rule_moved(regions, region, proposer);
    return status;
}

/* The two ends of a moved block stand or fall together, so neither is refused afterwards. */
static bool is_revocable(const lcs_region *region)
{
    return region->kind == LCS_REGION_MERGED && region->rule != LCS_RULE_MOVED_BLOCK;
}

static void revoke_rule(lcs_region *region, lcs_guard guard)
{
    if (is_revocable(region))
        lcs_region_refuse(region, guard);
}

/*
 * A blank line or a brace between two regions may have been matched by chance, so that text seems
 * deleted from one and added to the other. Merged as one passage, they must give the same text.
 */
static lcs_status confirm_pair(lcs_regions *regions, lcs_region *above, lcs_region *below,
                               lcs_proposer *proposer)
{
    const lcs_text gap = lcs_text_slice(regions->texts.of[LCS_BASE], above->bytes[LCS_BASE].end,
                                        below->bytes[LCS_BASE].start);
    if ((!is_revocable(above) && !is_revocable(below)) || above->kind == LCS_REGION_CONFLICT ||
        below->kind == LCS_REGION_CONFLICT || lcs_has_substance(gap))
        return LCS_OK;

    lcs_region both = *above;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        both.bytes[side].end = below->bytes[side].end;
    lcs_buffer apart = {0};
    lcs_buffer_add(&apart, lcs_region_result(regions, above));
    lcs_buffer_add(&apart, gap);
    lcs_buffer_add(&apart, lcs_region_result(regions, below));
    lcs_proposal together;
    lcs_status status = lcs_propose(&together, proposer, &both);
    if (status == LCS_OK)
        status = apart.status;
    if (!lcs_text_equal(lcs_buffer_text(&together.text), lcs_buffer_text(&apart)))
        lcs_proposal_refuse(&together, LCS_GUARD_AMBIGUOUS);
    if (together.guard != LCS_GUARD_NONE) {
        revoke_rule(above, together.guard);
        revoke_rule(below, together.guard);
    }
    lcs_buffer_dispose(&together.text);
    lcs_buffer_dispose(&apart);
    return status;
}

static void refuse_if_near(lcs_region *region, const lcs_region **conflict)
{
    if (*conflict) {
        const lcs_range a = region->base_lines;
        const lcs_range b = (*conflict)->base_lines;
        if (lcs_max(a.start, b.start) <= lcs_min(a.end, b.end) + NEARBY_LINES)
            revoke_rule(region, LCS_GUARD_NEARBY_CONFLICT);
    }
    /* Or one conflict would spread through a whole file of close changes. */
    if (region->kind == LCS_REGION_CONFLICT && region->guard != LCS_GUARD_NEARBY_CONFLICT)
        *conflict = region;
}

/* Changes so close to a conflict are often part of it, and a person will be looking anyway. */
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
    lcs_proposer proposer = {.regions = regions, .options = *options, .census.regions = regions};
    lcs_pattern *default_pattern = NULL;
    lcs_status status = LCS_OK;
    if (!options->pattern && options->profile != LCS_PROFILE_LINES) {
        status = lcs_pattern_compile(&default_pattern, NULL, NULL);
        proposer.options.pattern = default_pattern;
    }
    for (size_t i = 0; status == LCS_OK && i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        if (region->kind == LCS_REGION_CONFLICT && region->guard == LCS_GUARD_NONE)
            status = try_region(regions, region, &proposer);
    }
    for (size_t i = 1; status == LCS_OK && i < regions->count; i++)
        status = confirm_pair(regions, &regions->items[i - 1], &regions->items[i], &proposer);
    /* With a favoured side nobody looks, and a refusal would drop the other side's edit. */
    if (options->favor == LCS_FAVOR_NONE)
        refuse_near_conflicts(regions);
    lcs_census_dispose(&proposer.census);
    lcs_pattern_free(default_pattern);
    return status;
}
