/* The steps of a merge, in order: decode, by line, more finely, write. */
#include "merge/merge.h"

#include <stdlib.h>

#include "merge/by_line.h"
#include "merge/finer.h"
#include "merge/guards/guards.h"
#include "merge/markers.h"
#include "merge/outcome.h"
#include "merge/places.h"
#include "util/error.h"

typedef struct merge_run {
    const lcs_merge_options *options;
    const lcs_language *language;
    lcs_versions inputs;
    bool leaves_marks;
    lcs_format format;
    lcs_regions regions;
    bool was_in_conflict;
    lcs_verdict warning;
    bool hides_marker; /* The result would start with a byte-order mark and then a marker. */
} merge_run;

/* What is clean only in the unified format was merged more finely than Git would. */
static void credit_layout(lcs_regions *regions, const lcs_regions *as_saved)
{
    size_t next = 0;
    for (size_t i = 0; i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        while (next < as_saved->count &&
               (as_saved->items[next].kind != LCS_REGION_CONFLICT ||
                as_saved->items[next].base_lines.end < region->base_lines.start))
            next++;
        if (next < as_saved->count && region->kind != LCS_REGION_CONFLICT &&
            as_saved->items[next].base_lines.start <= region->base_lines.end)
            region->rule = LCS_RULE_LAYOUT;
    }
}

static lcs_status unify_format(merge_run *run)
{
    bool changed = false;
    lcs_status status = lcs_format_unify(&run->format, &changed, run->leaves_marks);
    if (status != LCS_OK || !changed)
        return status;
    lcs_regions as_saved = run->regions;
    status = lcs_merge_by_line(&run->regions, run->format.texts, &run->options->align);
    credit_layout(&run->regions, &as_saved);
    lcs_regions_dispose(&as_saved);
    return status;
}

/* Git merges no such file that both sides changed. */
static void credit_decoding(merge_run *run)
{
    if (!run->format.is_decoded)
        return;
    run->was_in_conflict = true;
    for (size_t i = 0; i < run->regions.count; i++) {
        lcs_region *region = &run->regions.items[i];
        if (region->kind != LCS_REGION_CONFLICT && region->rule == LCS_RULE_NONE)
            region->rule = LCS_RULE_DECODED;
    }
}

static lcs_status find_regions(merge_run *run, lcs_study *study)
{
    lcs_status status = lcs_merge_by_line(&run->regions, run->format.texts, &run->options->align);
    run->was_in_conflict = lcs_regions_count_conflicts(&run->regions) > 0;
    if (status == LCS_OK && run->was_in_conflict && run->options->profile != LCS_PROFILE_LINES)
        status = unify_format(run);
    if (status == LCS_OK && run->was_in_conflict)
        status = lcs_merge_finer(&run->regions, study, run->options, run->language);
    else if (status == LCS_OK)
        status = lcs_check_clean_keys(&run->warning, &run->regions, run->language);
    if (status != LCS_OK)
        return status;
    lcs_guard_charsets(&run->regions, run->format.has_mark);
    credit_decoding(run);
    return LCS_OK;
}

lcs_status lcs_merge_regions(lcs_regions *out, lcs_study *study, lcs_format *format,
                             const lcs_merge_options *options, const lcs_language *language)
{
    merge_run run = {.options = options, .language = language, .format = *format};
    const lcs_status status = find_regions(&run, study);
    *format = run.format;
    *out = run.regions;
    return status;
}

static lcs_status write_result(lcs_merge_result *out, merge_run *run)
{
    lcs_written written;
    lcs_status status = lcs_write_merge(&written, &run->regions, run->options);
    if (status == LCS_OK)
        status = lcs_list_places(out, &run->regions, &written, run->was_in_conflict);
    if (status == LCS_OK)
        status = lcs_format_restore(&run->format, &written.text, written.ends_in_marker);
    run->hides_marker = written.starts_with_marker && run->format.has_mark &&
                        run->format.encoding == LCS_ENCODING_BYTES;
    out->text = lcs_buffer_text(&written.text);
    /* The public struct cannot grow, so the warning is stored right after the text. */
    lcs_buffer_add(&written.text,
                   (lcs_text){run->warning.evidence, strlen(run->warning.evidence) + 1});
    status = status == LCS_OK ? written.text.status : status;
    out->text.data = out->storage = written.text.data;
    out->conflict_count = written.conflict_count;
    free(written.region_starts);
    return status;
}

/* The side that holds every change, or NULL if each has some of its own. */
static const lcs_text *sole_change(const lcs_versions *inputs)
{
    const lcs_text *texts = inputs->of;
    if (lcs_text_equal(texts[LCS_BASE], texts[LCS_OURS]))
        return &texts[LCS_THEIRS];
    const bool is_ours = lcs_text_equal(texts[LCS_THEIRS], texts[LCS_BASE]) ||
                         lcs_text_equal(texts[LCS_THEIRS], texts[LCS_OURS]);
    return is_ours ? &texts[LCS_OURS] : NULL;
}

static lcs_status copy_result(lcs_merge_result *out, lcs_text text)
{
    out->storage = lcs_text_copy(text);
    out->text = (lcs_text){out->storage, text.size};
    return out->storage ? LCS_OK : LCS_ENOMEM;
}

static lcs_status merge_texts(lcs_merge_result *out, merge_run *run)
{
    lcs_study study = {0};
    const lcs_status status = find_regions(run, &study);
    lcs_study_dispose(&study);
    return status == LCS_OK ? write_result(out, run) : status;
}

static lcs_status run_merge(lcs_merge_result *out, merge_run *run, lcs_error *error)
{
    *out = (lcs_merge_result){0};
    lcs_status status = lcs_format_decode(&run->format, run->inputs, error);
    /* Such a side is the result byte for byte, whatever it did to the encoding. */
    const lcs_text *whole = sole_change(&run->inputs);
    if (whole && (status == LCS_OK || status == LCS_EENCODING))
        status = lcs_explain(error, copy_result(out, *whole));
    else if (status == LCS_OK)
        status = lcs_explain(error, merge_texts(out, run));
    if (status != LCS_OK)
        lcs_merge_dispose(out);
    lcs_regions_dispose(&run->regions);
    lcs_format_dispose(&run->format);
    return status;
}

lcs_status lcs_merge(lcs_merge_result *out, const lcs_merge_input *input,
                     const lcs_merge_options *options, lcs_error *error)
{
    return lcs_merge_as(out, input, options, NULL, error);
}

lcs_status lcs_merge_as(lcs_merge_result *out, const lcs_merge_input *input,
                        const lcs_merge_options *options, const lcs_language *language,
                        lcs_error *error)
{
    static const lcs_merge_options defaults = {0};
    const lcs_versions inputs = {{input->base, input->ours, input->theirs}};
    merge_run run = {
        .options = options ? options : &defaults, .language = language, .inputs = inputs};
    const lcs_status status = run_merge(out, &run, error);
    if (status != LCS_OK || !run.hides_marker)
        return status;
    /* Git and editors look for markers at the start of a line, so the mark goes inside them. */
    lcs_merge_result again;
    run = (merge_run){
        .options = run.options, .language = language, .inputs = inputs, .leaves_marks = true};
    const lcs_status second_status = run_merge(&again, &run, error);
    /* Taken for text, the marks can hide the conflict and end up in the middle of the file. */
    if (second_status == LCS_OK && again.conflict_count == 0) {
        lcs_merge_dispose(&again);
        return LCS_OK;
    }
    lcs_merge_dispose(out);
    *out = again;
    return second_status;
}

const char *lcs_merge_warning(const lcs_merge_result *result)
{
    return result->storage ? (const char *)result->storage + result->text.size : "";
}

void lcs_merge_dispose(lcs_merge_result *result)
{
    free(result->storage);
    free(result->places);
    *result = (lcs_merge_result){0};
}
