#include "render/compare/comparison.h"

#include "render/compare/headings.h"
#include "render/compare/whole_functions.h"
#include "render/compare/word_changes.h"
#include "text/line_ends.h"
#include "util/array.h"

enum {
    /* Words take several times the memory of their text, and a patch can do without them. */
    LARGEST_EMPHASIZED_CHANGE = 16 << 20
};

static content_kind kind_of(const file_side *side, const path_style *style)
{
    if (side->mode == MODE_ABSENT)
        return CONTENT_TEXT;
    return side->kind == CONTENT_DETECT && file_side_is_regular(side) ? style->kind : side->kind;
}

static bool is_binary(const file_side *side, const path_style *style)
{
    const content_kind kind = kind_of(side, style);
    return kind == CONTENT_DETECT ? lcs_text_is_binary(side->content) : kind == CONTENT_BINARY;
}

static lcs_status compare_lines(comparison *files, const view_options *options)
{
    if (files->is_binary)
        return LCS_OK;
    const lcs_text before = files->before.text;
    const lcs_text after = files->after.text;
    const lcs_status status = lcs_diff_compute(&files->lines, before, after, &options->lines);
    if (status != LCS_OK)
        return status;
    if (files->lines.over_budget)
        files->notices |= NOTICE_OVER_BUDGET;
    return hunks_gather(&files->hunks, &files->lines, before, after, options);
}

static lcs_status finish(comparison *files, lcs_status status)
{
    if (status != LCS_OK)
        comparison_dispose(files);
    return status;
}

lcs_status comparison_for_counting(comparison *out, const file_pair *pair, const path_style *style,
                                   const view_options *options)
{
    *out = (comparison){
        .pair = *pair,
        .before.text = pair->before.content,
        .after.text = pair->after.content,
        .is_binary = is_binary(&pair->before, style) || is_binary(&pair->after, style),
    };
    return finish(out, compare_lines(out, options));
}

/* Sets `files->is_binary` if there is no text to be had. */
static lcs_status choose_text(comparison *files, compared_side *out, const file_side *side,
                              const path_style *style, const view_options *options)
{
    out->text = file_side_text(side);
    if (side->is_converted || options->force_text || !is_binary(side, style))
        return LCS_OK;
    /* A patch of the decoded text would not apply, so that style keeps the binary notice. */
    lcs_status status = LCS_OK;
    if (options->style != STYLE_PATCH && kind_of(side, style) == CONTENT_DETECT)
        status = lcs_encoding_decode(&out->decoded, &out->encoding, side->content);
    if (out->encoding == LCS_ENCODING_BYTES)
        files->is_binary = true;
    return status;
}

static void use_decoded_text(compared_side *side)
{
    const lcs_text text = lcs_buffer_text(&side->decoded);
    if (side->encoding != LCS_ENCODING_BYTES)
        side->text = lcs_text_slice(text, strlen(LCS_UTF8_MARK), text.size);
}

static lcs_status end_lines_with_lf(compared_side *side)
{
    lcs_buffer lines = {0};
    lcs_add_with_line_ends(&lines, side->text, LCS_ENDS_CR, LCS_ENDS_LF);
    lcs_buffer_dispose(&side->decoded);
    side->decoded = lines;
    side->text = lcs_buffer_text(&lines);
    return lines.status;
}

/* To Git a file with lone CRs is one line. So it stays in a patch, and in JSON, which is exact. */
static lcs_status split_at_lone_crs(comparison *files, const view_options *options)
{
    const lcs_text before = files->before.text;
    const lcs_text after = files->after.text;
    if (options->style == STYLE_PATCH || options->style == STYLE_JSON ||
        lcs_text_has(before, '\n') || lcs_text_has(after, '\n') ||
        !(lcs_text_has(before, '\r') || lcs_text_has(after, '\r')))
        return LCS_OK;
    const lcs_status status = end_lines_with_lf(&files->before);
    return status == LCS_OK ? end_lines_with_lf(&files->after) : status;
}

static lcs_status refine_changes(comparison *files, const path_style *style,
                                 const view_options *options)
{
    const lcs_refine_input input = {files->before.text, files->after.text, style->words,
                                    options->lines.whitespace != LCS_WHITESPACE_EXACT};
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < files->hunks.count; i++) {
        const hunk *subject = &files->hunks.items[i];
        for (size_t k = 0; status == LCS_OK && k < subject->change_count; k++) {
            const lcs_span bytes = {subject->changes[k].before_bytes,
                                    subject->changes[k].after_bytes};
            const size_t size = lcs_range_size(bytes.before) + lcs_range_size(bytes.after);
            if (options->style != STYLE_PATCH || size <= LARGEST_EMPHASIZED_CHANGE)
                status = lcs_refine(&files->refinement, &input, bytes);
        }
    }
    if (status != LCS_OK)
        lcs_refinement_dispose(&files->refinement);
    return status;
}

static lcs_status compare_words(comparison *files, const path_style *style,
                                const view_options *options)
{
    lcs_status status = LCS_OK;
    if (view_is_word_diff(options))
        status = word_changes_find(files, style->words, options);
    else if (view_has_emphasis(options))
        status = refine_changes(files, style, options);
    if (status != LCS_EMATCHLIMIT)
        return status;
    files->notices |= NOTICE_MATCH_LIMIT;
    return LCS_OK;
}

static lcs_status find_tints(comparison *files, bool is_after, const path_style *style)
{
    compared_side *side = is_after ? &files->after : &files->before;
    lcs_range *wanted = lcs_array_new(files->hunks.count, sizeof *wanted);
    if (!wanted)
        return LCS_ENOMEM;
    for (size_t i = 0; i < files->hunks.count; i++) {
        const lcs_change *span = &files->hunks.items[i].span;
        wanted[i] = is_after ? span->after_bytes : span->before_bytes;
    }
    const lcs_change *first = &files->hunks.items->span;
    const lcs_tint_request request = {style->language, side->text,
                                      files->is_excerpt &&
                                          (is_after ? first->after : first->before).start > 0,
                                      wanted, files->hunks.count};
    const lcs_status status = lcs_tints_find(&side->tints, style->tinters, &request);
    free(wanted);
    return status;
}

lcs_status comparison_add_details(comparison *files, const path_style *style,
                                  const view_options *options)
{
    lcs_status status = compare_words(files, style, options);
    if (status != LCS_OK || !view_has_syntax(options) || !style->language || !files->hunks.count)
        return status;
    /* Only columns show the unchanged lines of the old side, and a word diff tints no others. */
    if (options->style == STYLE_SIDE_BY_SIDE ||
        (options->style == STYLE_PATCH && files->hunks.removed))
        status = find_tints(files, false, style);
    return status == LCS_OK ? find_tints(files, true, style) : status;
}

lcs_status comparison_for_showing(comparison *out, const file_pair *pair, const path_style *style,
                                  const view_options *options)
{
    *out = (comparison){.pair = *pair};
    lcs_status status = choose_text(out, &out->before, &pair->before, style, options);
    if (status == LCS_OK)
        status = choose_text(out, &out->after, &pair->after, style, options);
    if (status != LCS_OK || out->is_binary)
        return finish(out, status);
    use_decoded_text(&out->before);
    use_decoded_text(&out->after);
    status = split_at_lone_crs(out, options);
    if (status == LCS_OK)
        status = compare_lines(out, options);
    if (status == LCS_OK && options->shows_whole_functions)
        status = whole_functions_include(out, style->headings, options->context);
    if (status == LCS_OK)
        status = headings_find(&out->hunks, out->before.text, style->headings);
    if (status == LCS_OK)
        status = comparison_add_details(out, style, options);
    return finish(out, status);
}

size_t comparison_last_line(const comparison *files)
{
    if (files->hunks.count == 0)
        return 0;
    const lcs_change *last = &files->hunks.items[files->hunks.count - 1].span;
    return lcs_max(last->before.end, last->after.end);
}

bool comparison_has_changes(const comparison *files)
{
    if (files->is_binary)
        return !lcs_text_equal(files->before.text, files->after.text);
    return files->hunks.count > 0;
}

static void dispose_side(compared_side *side)
{
    lcs_buffer_dispose(&side->decoded);
    free(side->moved.items);
    free(side->moved_colors);
    free(side->tints.items);
}

void comparison_dispose(comparison *files)
{
    dispose_side(&files->before);
    dispose_side(&files->after);
    lcs_diff_dispose(&files->lines);
    free(files->words.items);
    lcs_refinement_dispose(&files->refinement);
    free(files->hunks.items);
    *files = (comparison){0};
}
