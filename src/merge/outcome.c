#include "merge/outcome.h"

#include "merge/guards/guards.h"
#include "merge/new_keys.h"
#include "util/array.h"

/* The result with one side in the place of each conflict, and where each region is in it. */
typedef struct draft {
    lcs_buffer text;
    lcs_range *bytes;
    lcs_syntax syntax;
} draft;

static void dispose_draft(draft *result)
{
    lcs_syntax_dispose(&result->syntax);
    lcs_buffer_dispose(&result->text);
    free(result->bytes);
}

static lcs_status write_draft(draft *out, lcs_model *ours, const lcs_regions *regions,
                              lcs_side favoured)
{
    *out = (draft){.bytes = lcs_array_new(regions->count, sizeof(lcs_range))};
    if (!out->bytes)
        return LCS_ENOMEM;
    for (size_t i = 0;; i++) {
        const lcs_range gap = lcs_gap_above(regions, i, LCS_OURS);
        lcs_model_add(ours, gap, out->text.size);
        lcs_buffer_add(&out->text, lcs_text_range(regions->texts.of[LCS_OURS], gap));
        if (i == regions->count)
            return out->text.status;
        const lcs_region *region = &regions->items[i];
        const lcs_versions texts = lcs_region_texts(regions, region);
        const lcs_text text = region->kind == LCS_REGION_CONFLICT
                                  ? texts.of[favoured]
                                  : lcs_region_result(regions, region);
        if (lcs_text_equal(text, texts.of[LCS_OURS]))
            lcs_model_add(ours, region->bytes[LCS_OURS], out->text.size);
        out->bytes[i] = (lcs_range){out->text.size, out->text.size + text.size};
        lcs_buffer_add(&out->text, text);
    }
}

static lcs_outcome outcome_of(const lcs_reading *reading, const draft *result)
{
    return (lcs_outcome){.of = {&reading->of[LCS_BASE], &reading->of[LCS_OURS],
                                &reading->of[LCS_THEIRS], &result->syntax}};
}

static lcs_status judge_draft(lcs_verdict *verdict, draft *out, const lcs_regions *regions,
                              lcs_reading *reading, lcs_side favoured)
{
    *verdict = (lcs_verdict){0};
    lcs_model ours = {.syntax = &reading->of[LCS_OURS]};
    lcs_status status = write_draft(out, &ours, regions, favoured);
    if (status == LCS_OK)
        status = lcs_syntax_read_like(&out->syntax, &reading->grammar, lcs_buffer_text(&out->text),
                                      &ours);
    lcs_model_dispose(&ours);
    if (status == LCS_EINVAL)
        lcs_refuse_for(verdict, LCS_GUARD_MALFORMED,
                       "a string, a bracket or a tag would be left open");
    else if (status == LCS_ETOOBIG)
        lcs_refuse(verdict, LCS_GUARD_TOO_LARGE);
    if (status != LCS_OK)
        return verdict->guard != LCS_GUARD_NONE ? LCS_OK : status;
    const lcs_outcome outcome = outcome_of(reading, out);
    return lcs_judge_file(verdict, &outcome);
}

static lcs_status judge_place(lcs_verdict *verdict, const lcs_region *region, lcs_range merged,
                              const draft *result, const lcs_proposer *proposer)
{
    lcs_outcome outcome = outcome_of(proposer->reading, result);
    outcome.options = &proposer->options;
    memcpy(outcome.bytes, region->bytes, sizeof region->bytes);
    outcome.bytes[LCS_MERGED] = merged;
    const lcs_status status = lcs_judge_place(verdict, &outcome);
    if (status == LCS_EMATCHLIMIT)
        lcs_refuse(verdict, LCS_GUARD_PATTERN_LIMIT);
    return status == LCS_EMATCHLIMIT ? LCS_OK : status;
}

lcs_status lcs_check_outcome(bool *has_refused, lcs_regions *regions, const lcs_proposer *proposer)
{
    *has_refused = false;
    size_t first = 0;
    while (first < regions->count && regions->items[first].kind != LCS_REGION_MERGED)
        first++;
    if (first == regions->count)
        return LCS_OK;

    const lcs_favor favor = proposer->options.favor;
    draft result;
    lcs_verdict of_file;
    lcs_status status = judge_draft(&of_file, &result, regions, proposer->reading,
                                    favor == LCS_FAVOR_THEIRS ? LCS_THEIRS : LCS_OURS);
    /* The fault may lie in the side that stood in for the conflicts, which a person will settle. */
    if (status == LCS_OK && of_file.guard != LCS_GUARD_NONE && favor == LCS_FAVOR_NONE &&
        lcs_regions_count_conflicts(regions)) {
        dispose_draft(&result);
        status = judge_draft(&of_file, &result, regions, proposer->reading, LCS_THEIRS);
    }
    for (size_t i = first; status == LCS_OK && i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        if (region->kind != LCS_REGION_MERGED)
            continue;
        lcs_verdict verdict = of_file;
        if (verdict.guard == LCS_GUARD_NONE)
            status = judge_place(&verdict, region, result.bytes[i], &result, proposer);
        if (verdict.guard != LCS_GUARD_NONE) {
            lcs_region_refuse_for(regions, region, &verdict);
            *has_refused = true;
        }
    }
    dispose_draft(&result);
    return status;
}

lcs_status lcs_check_clean_keys(lcs_verdict *out, const lcs_regions *regions,
                                const lcs_language *language)
{
    bool may_repeat = false;
    /* The rows of a table may well share a first cell. */
    const bool has_keys = language && (language->traits & LCS_DATA) && !language->cell_marks;
    lcs_status status = has_keys ? lcs_may_repeat_key(&may_repeat, regions, language) : LCS_OK;
    if (status != LCS_OK || !may_repeat)
        return status;
    lcs_reading reading;
    draft result = {0};
    status = lcs_reading_take(&reading, regions, language, LCS_PROFILE_CODE);
    if (status == LCS_OK && reading.grammar.language == language)
        status = judge_draft(out, &result, regions, &reading, LCS_OURS);
    if (out->guard != LCS_GUARD_DUPLICATE)
        *out = (lcs_verdict){0};
    dispose_draft(&result);
    lcs_reading_dispose(&reading);
    return status == LCS_ETOOBIG ? LCS_OK : status;
}
