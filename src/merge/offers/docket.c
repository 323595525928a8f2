#include "merge/offers/docket.h"

#include "merge/merge.h"
#include "merge/offers/slate.h"
#include "util/array.h"
#include "util/error.h"

static lcs_status read_files(lcs_docket *docket, const lcs_language *language)
{
    const lcs_status status =
        lcs_study_make(&docket->study, &docket->regions, language, docket->options.profile);
    lcs_find_file_signs(docket);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

lcs_status lcs_docket_open(lcs_docket *out, const lcs_merge_input *input,
                           const lcs_merge_options *options, const lcs_language *language,
                           lcs_error *error)
{
    *out = (lcs_docket){.options = options ? *options : (lcs_merge_options){0}};
    out->options.favor = LCS_FAVOR_NONE;
    lcs_status status = lcs_format_decode(
        &out->format, (lcs_versions){{input->base, input->ours, input->theirs}}, error);
    if (status != LCS_OK)
        return status;
    if (!out->options.pattern) {
        status = lcs_pattern_compile(&out->default_pattern, NULL, NULL);
        out->options.pattern = out->default_pattern;
    }
    if (status == LCS_OK)
        status =
            lcs_merge_regions(&out->regions, &out->study, &out->format, &out->options, language);
    return lcs_explain(error, status == LCS_OK ? read_files(out, language) : status);
}

lcs_status lcs_docket_add(lcs_docket *docket, lcs_dispute dispute)
{
    lcs_dispute *disputes =
        lcs_array_grow(docket->disputes, &docket->capacity, docket->count + 1, sizeof *disputes);
    if (!disputes)
        return LCS_ENOMEM;
    docket->disputes = disputes;
    dispute.at = docket->settled.size;
    disputes[docket->count++] = dispute;
    return docket->settled.status;
}

/* A file that both sides added is one region, of which most may be the same on both. */
static lcs_status add_differences(lcs_docket *docket, const lcs_region *region)
{
    const lcs_versions texts = lcs_region_texts(&docket->regions, region);
    const lcs_text ours = texts.of[LCS_OURS];
    const lcs_diff_options options = {.align = docket->options.align};
    lcs_diff diff;
    lcs_status status = lcs_diff_compute(&diff, ours, texts.of[LCS_THEIRS], &options);
    size_t copied = 0;
    for (size_t i = 0; status == LCS_OK && i < diff.count; i++) {
        const lcs_change *change = &diff.changes[i];
        lcs_dispute dispute = {.region = region};
        dispute.texts.of[LCS_OURS] = lcs_text_range(ours, change->before_bytes);
        dispute.texts.of[LCS_THEIRS] = lcs_text_range(texts.of[LCS_THEIRS], change->after_bytes);
        lcs_buffer_add(&docket->settled, lcs_text_slice(ours, copied, change->before_bytes.start));
        copied = change->before_bytes.end;
        status = lcs_docket_add(docket, dispute);
    }
    lcs_buffer_add(&docket->settled, lcs_text_slice(ours, copied, ours.size));
    lcs_diff_dispose(&diff);
    return status;
}

lcs_status lcs_docket_add_regions(lcs_docket *docket)
{
    const lcs_regions *regions = &docket->regions;
    const lcs_text ours = regions->texts.of[LCS_OURS];
    lcs_status status = LCS_OK;
    size_t copied = 0;
    for (size_t i = 0; status == LCS_OK && i < regions->count; i++) {
        const lcs_region *region = &regions->items[i];
        lcs_buffer_add(&docket->settled,
                       lcs_text_slice(ours, copied, region->bytes[LCS_OURS].start));
        copied = region->bytes[LCS_OURS].end;
        if (region->kind != LCS_REGION_CONFLICT)
            lcs_buffer_add(&docket->settled, lcs_region_result(regions, region));
        else if (!regions->texts.of[LCS_BASE].size)
            status = add_differences(docket, region);
        else
            status =
                lcs_docket_add(docket, (lcs_dispute){.texts = lcs_region_texts(regions, region),
                                                     .region = region});
    }
    lcs_buffer_add(&docket->settled, lcs_text_slice(ours, copied, ours.size));
    return status == LCS_OK ? docket->settled.status : status;
}

void lcs_docket_dispose(lcs_docket *docket)
{
    free(docket->disputes);
    lcs_buffer_dispose(&docket->settled);
    lcs_syntax_dispose(&docket->draft_syntax);
    lcs_buffer_dispose(&docket->draft);
    lcs_study_dispose(&docket->study);
    lcs_regions_dispose(&docket->regions);
    lcs_format_dispose(&docket->format);
    lcs_pattern_free(docket->default_pattern);
    *docket = (lcs_docket){0};
}
