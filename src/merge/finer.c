#include "merge/finer.h"

#include "merge/excerpt.h"
#include "merge/outcome.h"
#include "merge/paragraphs.h"
#include "merge/structure/splice.h"
#include "util/array.h"
#include "util/parallel.h"

enum {
    NEARBY_LINES = 6,
    SMALLEST_SPLIT_SIZE = 1 << 18,
    SMALLEST_EXCERPTED_SIZE = 1 << 20,
    /* A refusal changes the result, which is then read again. */
    MOST_CHECKS = 4,
};

/* Some of the regions, for one thread to work on. */
typedef struct share {
    lcs_proposer proposer;
    lcs_regions *regions;
    lcs_range indexes;
    lcs_proposal *proposals; /* By region, for those that are open. */
} share;

/* Each share has its own bounds on work, so the split depends on the input and never on threads. */
typedef struct shares {
    share first;
    share second;
    bool is_split; /* If not, the first has every region. */
} shares;

static bool is_open(const lcs_region *region)
{
    return region->kind == LCS_REGION_CONFLICT && region->guard == LCS_GUARD_NONE;
}

static lcs_status propose_share(void *context)
{
    share *part = context;
    lcs_status status = LCS_OK;
    for (size_t i = part->indexes.start; status == LCS_OK && i < part->indexes.end; i++) {
        const lcs_region *region = &part->regions->items[i];
        if (is_open(region))
            status = lcs_propose(&part->proposals[i], &part->proposer, region->bytes);
    }
    return status;
}

static bool is_worth_splitting(const lcs_regions *regions)
{
    size_t open_size = 0;
    for (size_t i = 0; i < regions->count; i++)
        open_size +=
            is_open(&regions->items[i]) ? lcs_range_size(regions->items[i].bytes[LCS_BASE]) : 0;
    return open_size >= SMALLEST_SPLIT_SIZE;
}

static lcs_status run_shares(shares *both, lcs_status (*run)(void *context), size_t middle)
{
    const size_t count = both->first.regions->count;
    both->first.indexes = (lcs_range){0, both->is_split ? middle : count};
    both->second.indexes = (lcs_range){both->first.indexes.end, count};
    return lcs_run_both((lcs_task){run, &both->first}, (lcs_task){run, &both->second},
                        both->is_split && middle > 0 &&
                            both->first.proposer.options.align.threads > 1);
}

static void settle(lcs_regions *regions, lcs_region *region, const lcs_proposal *proposal)
{
    if (lcs_is_refused(proposal))
        lcs_region_refuse_for(regions, region, &proposal->verdict);
    else
        lcs_region_resolve(regions, region, proposal->rule, lcs_buffer_text(&proposal->text));
}

static lcs_status settle_all(lcs_regions *regions, shares *both)
{
    lcs_proposal *proposals = lcs_array_zeroed(regions->count, sizeof *proposals);
    if (!proposals)
        return LCS_ENOMEM;
    both->first.proposals = both->second.proposals = proposals;
    lcs_status status = run_shares(both, propose_share, regions->count / 2);
    for (size_t i = 0; i < regions->count; i++) {
        if (status == LCS_OK && is_open(&regions->items[i]))
            settle(regions, &regions->items[i], &proposals[i]);
        lcs_buffer_dispose(&proposals[i].text);
    }
    free(proposals);
    return status;
}

static bool is_finer(const lcs_region *region)
{
    return region->kind == LCS_REGION_MERGED;
}

static void revoke_rule(lcs_region *region, lcs_guard guard)
{
    if (is_finer(region))
        lcs_region_refuse(region, guard);
}

static lcs_text gap_between(const lcs_regions *regions, const lcs_region *above,
                            const lcs_region *below)
{
    return lcs_text_slice(regions->texts.of[LCS_BASE], above->bytes[LCS_BASE].end,
                          below->bytes[LCS_BASE].start);
}

static bool needs_confirming(const lcs_regions *regions, const lcs_region *above,
                             const lcs_region *below)
{
    return (is_finer(above) || is_finer(below)) && !lcs_range_size(above->origin) &&
           !lcs_range_size(below->origin) && above->kind != LCS_REGION_CONFLICT &&
           below->kind != LCS_REGION_CONFLICT &&
           !lcs_has_substance(gap_between(regions, above, below));
}

/*
 * A blank line or a brace between two regions may have been matched by chance, so that text seems
 * deleted from one and added to the other. Merged as one passage, they must give the same text.
 */
static lcs_status confirm_pair(lcs_regions *regions, lcs_region *above, lcs_region *below,
                               lcs_proposer *proposer)
{
    lcs_region both = *above;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        both.bytes[side].end = below->bytes[side].end;
    lcs_buffer apart = {0};
    lcs_buffer_add(&apart, lcs_region_result(regions, above));
    lcs_buffer_add(&apart, gap_between(regions, above, below));
    lcs_buffer_add(&apart, lcs_region_result(regions, below));
    lcs_proposal together;
    lcs_status status = lcs_propose(&together, proposer, both.bytes);
    if (status == LCS_OK)
        status = apart.status;
    if (!lcs_text_equal(lcs_buffer_text(&together.text), lcs_buffer_text(&apart)))
        lcs_refuse(&together.verdict, LCS_GUARD_AMBIGUOUS);
    if (together.verdict.guard != LCS_GUARD_NONE) {
        revoke_rule(above, together.verdict.guard);
        revoke_rule(below, together.verdict.guard);
    }
    lcs_buffer_dispose(&together.text);
    lcs_buffer_dispose(&apart);
    return status;
}

static lcs_status confirm_share(void *context)
{
    share *part = context;
    lcs_status status = LCS_OK;
    for (size_t i = part->indexes.start + 1; status == LCS_OK && i < part->indexes.end; i++) {
        lcs_region *below = &part->regions->items[i];
        if (needs_confirming(part->regions, below - 1, below))
            status = confirm_pair(part->regions, below - 1, below, &part->proposer);
    }
    return status;
}

/* The shares meet where there is no pair to confirm, and a refusal never makes a new one. */
static lcs_status confirm_all(const lcs_regions *regions, shares *both)
{
    size_t middle = regions->count / 2;
    while (middle > 0 && middle < regions->count &&
           needs_confirming(regions, &regions->items[middle - 1], &regions->items[middle]))
        middle++;
    return run_shares(both, confirm_share, middle);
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
static void refuse_near_conflicts(lcs_regions *regions, const lcs_merge_options *options)
{
    /* With a favoured side nobody looks, and a refusal would drop the other side's edit. */
    if (options->favor != LCS_FAVOR_NONE)
        return;
    const lcs_region *conflict = NULL;
    for (size_t i = 0; i < regions->count; i++)
        refuse_if_near(&regions->items[i], &conflict);
    conflict = NULL;
    for (size_t i = regions->count; i-- > 0;)
        refuse_if_near(&regions->items[i], &conflict);
}

static void refuse_all(lcs_regions *regions, lcs_guard guard)
{
    for (size_t i = 0; i < regions->count; i++) {
        if (is_open(&regions->items[i]) || is_finer(&regions->items[i]))
            lcs_region_refuse(&regions->items[i], guard);
    }
}

static lcs_status check_until_settled(lcs_regions *regions, const lcs_regions *by_line,
                                      const lcs_proposer *proposer)
{
    lcs_status status = LCS_OK;
    bool has_refused = true;
    for (size_t round = 0; status == LCS_OK && has_refused; round++) {
        refuse_near_conflicts(regions, &proposer->options);
        if (round == MOST_CHECKS)
            refuse_all(regions, LCS_GUARD_AMBIGUOUS);
        status = lcs_unsplice_refused(regions, by_line);
        if (status == LCS_OK)
            status = lcs_check_outcome(&has_refused, regions, proposer);
    }
    return status;
}

static lcs_status run_rules(lcs_regions *regions, const lcs_proposer *proposer)
{
    const share part = {.proposer = *proposer, .regions = regions};
    shares both = {part, part, is_worth_splitting(regions)};
    lcs_regions by_line = {.texts = regions->texts};
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < regions->count; i++)
        status = lcs_regions_add(&by_line, &regions->items[i]);
    if (status == LCS_OK)
        status = settle_all(regions, &both);
    if (status == LCS_OK)
        status = lcs_splice_structure(regions, &by_line, &both.first.proposer);
    if (status == LCS_OK)
        status = lcs_merge_paragraphs(regions, &by_line, &both.first.proposer);
    /* To spare the costly checks some work. */
    refuse_near_conflicts(regions, &proposer->options);
    if (status == LCS_OK)
        status = confirm_all(regions, &both);
    if (status == LCS_OK)
        status = check_until_settled(regions, &by_line, proposer);
    lcs_regions_dispose(&by_line);
    return status == LCS_OK ? regions->merged.status : status;
}

static lcs_guard reason_not_to_try(lcs_versions texts, const lcs_merge_options *options)
{
    /* Keys and signatures share the ending `.asc` with AsciiDoc. */
    if (options->profile == LCS_PROFILE_LINES ||
        lcs_text_starts_with(texts.of[LCS_BASE], "-----BEGIN "))
        return LCS_GUARD_BY_LINE;
    if (texts.of[LCS_BASE].size == 0)
        return LCS_GUARD_ADDED_FILE;
    return texts.of[LCS_OURS].size && texts.of[LCS_THEIRS].size ? LCS_GUARD_NONE
                                                                : LCS_GUARD_DELETE_EDIT;
}

static lcs_status read_and_merge(lcs_regions *regions, lcs_study *study,
                                 const lcs_merge_options *options, const lcs_language *language)
{
    lcs_pattern *default_pattern = NULL;
    lcs_proposer proposer = {&study->reading, &study->census, .options = *options};
    lcs_status status = lcs_study_make(study, regions, language, options->profile);
    if (status == LCS_OK && !options->pattern) {
        status = lcs_pattern_compile(&default_pattern, NULL, NULL);
        proposer.options.pattern = default_pattern;
    }
    if (status == LCS_OK) {
        status = run_rules(regions, &proposer);
    } else if (status == LCS_ETOOBIG) {
        refuse_all(regions, LCS_GUARD_TOO_LARGE);
        status = LCS_OK;
    }
    lcs_pattern_free(default_pattern);
    return status;
}

static bool is_worth_an_excerpt(lcs_versions texts, const lcs_language *language)
{
    const size_t size = lcs_max(texts.of[LCS_BASE].size,
                                lcs_max(texts.of[LCS_OURS].size, texts.of[LCS_THEIRS].size));
    return !language && size >= SMALLEST_EXCERPTED_SIZE && size <= LCS_LARGEST_SYNTAX;
}

lcs_status lcs_merge_finer(lcs_regions *regions, lcs_study *study, const lcs_merge_options *options,
                           const lcs_language *language)
{
    const lcs_guard guard = reason_not_to_try(regions->texts, options);
    if (guard != LCS_GUARD_NONE || !lcs_regions_count_conflicts(regions)) {
        refuse_all(regions, guard);
        return LCS_OK;
    }
    if (!is_worth_an_excerpt(regions->texts, language))
        return read_and_merge(regions, study, options, language);
    lcs_excerpt excerpt;
    lcs_status status = lcs_excerpt_take(&excerpt, regions);
    if (status == LCS_OK)
        status = read_and_merge(&excerpt.regions, study, options, language);
    lcs_study_dispose(study);
    const bool needs_whole = status == LCS_OK && !lcs_excerpt_put_back(regions, &excerpt);
    lcs_excerpt_dispose(&excerpt);
    return needs_whole ? read_and_merge(regions, study, options, language) : status;
}
