#include "cli/subsequence/answer.h"

#include <inttypes.h>

#include "align/distinct.h"
#include "align/subsequence.h"
#include "align/weighted.h"
#include "cli/subsequence/table.h"
#include "os/output.h"
#include "render/text/characters.h"
#include "util/array.h"
#include "util/error.h"

static void report_figure(const common_report *report, common_question question, size_t length)
{
    if (report->is_json)
        return;
    if (question == COMMON_SIMILARITY)
        lcs_buffer_printf(report->out, "%.6f\n", common_similarity(report->inputs, length));
    else if (question == COMMON_DISTANCE)
        lcs_buffer_printf(report->out, "%zu\n", common_distance(report->inputs, length));
    else
        lcs_buffer_printf(report->out, "%zu\n", length);
}

static lcs_status answer_figure(const common_report *report, const common_request *request)
{
    const lcs_sequence *pair = report->inputs->sequences;
    size_t length = 0;
    const lcs_status status = lcs_align_length(&length, pair[0], pair[1], &request->align);
    if (status == LCS_OK) {
        common_report_begin(report, length);
        report_figure(report, request->question, length);
    }
    return status;
}

static lcs_status report_alignment(const common_report *report, common_question question,
                                   const lcs_alignment *alignment)
{
    const lcs_sequence *pair = report->inputs->sequences;
    const bool is_woven = question == COMMON_SUPERSEQUENCE;
    const size_t count =
        is_woven ? pair[0].count + pair[1].count - alignment->length : alignment->length;
    lcs_symbol *symbols = lcs_array_new(count, sizeof *symbols);
    if (!symbols)
        return LCS_ENOMEM;
    if (is_woven)
        lcs_spell_supersequence(symbols, alignment, pair[0], pair[1]);
    else
        lcs_spell_subsequence(symbols, alignment, pair[0]);
    if (question == COMMON_TABLE)
        common_draw_table(report->out, report->inputs, alignment);
    common_report_sequence(report, is_woven ? "supersequence" : "lcs",
                           (lcs_sequence){symbols, count});
    common_report_matches(report, alignment);
    free(symbols);
    return LCS_OK;
}

static lcs_status answer_aligned(const common_report *report, const common_request *request)
{
    const lcs_sequence *pair = report->inputs->sequences;
    lcs_alignment alignment;
    lcs_status status = lcs_align(&alignment, pair[0], pair[1], &request->align);
    if (status == LCS_OK) {
        common_report_begin(report, alignment.length);
        status = report_alignment(report, request->question, &alignment);
    }
    lcs_alignment_dispose(&alignment);
    return status;
}

/* In code points. A line has its LF too, so that an empty one weighs something. */
static uint32_t weigh(lcs_text token, lcs_unit unit)
{
    uint32_t weight = unit != LCS_BY_WORD;
    for (size_t at = 0; unit != LCS_BY_CHAR && at < token.size;
         at += lcs_character_at(token, at).size)
        weight++;
    return weight;
}

static lcs_status answer_weighted(const common_report *report, common_question question)
{
    const common_inputs *inputs = report->inputs;
    const lcs_sequence *pair = inputs->sequences;
    uint32_t *weights = lcs_array_new(inputs->tokens.count, sizeof *weights);
    if (!weights)
        return LCS_ENOMEM;
    for (size_t i = 0; i < inputs->tokens.count; i++)
        weights[i] = weigh(inputs->tokens.texts[i], inputs->unit);
    lcs_alignment alignment;
    lcs_status status = lcs_align_weighted(&alignment, pair[0], pair[1], weights);
    if (status == LCS_OK) {
        const uint64_t weight = lcs_alignment_weight(&alignment, pair[0], weights);
        common_report_begin(report, alignment.length);
        if (report->is_json)
            lcs_buffer_printf(report->out, ",\"weight\":%" PRIu64, weight);
        if (question == COMMON_LENGTH)
            report_figure(report, question, (size_t)weight);
        else
            status = report_alignment(report, question, &alignment);
    }
    lcs_alignment_dispose(&alignment);
    free(weights);
    return status;
}

static void list_all(const common_report *report, lcs_listing *listing, size_t limit)
{
    lcs_sequence next;
    bool has_more = lcs_listing_next(&next, listing);
    for (size_t i = 0; has_more && (i < limit || !limit) && report->out->status == LCS_OK; i++) {
        common_report_listed(report, i, next);
        has_more = lcs_listing_next(&next, listing);
    }
    common_report_end_list(report, !has_more);
    if (has_more && !report->is_json && lcs_buffer_flush(report->out) == LCS_OK)
        os_message("there are more than these %zu: raise --limit, or see --count", limit);
}

static lcs_status report_listing(const common_report *report, const common_request *request,
                                 const lcs_lattice *lattice)
{
    lcs_listing listing;
    lcs_sequence first;
    const lcs_status status = lcs_listing_start(&listing, lattice);
    if (status == LCS_OK && request->question == COMMON_ALL)
        list_all(report, &listing, request->limit);
    else if (status == LCS_OK && lcs_listing_next(&first, &listing))
        common_report_sequence(report, "lcs", first);
    lcs_listing_dispose(&listing);
    return status;
}

static lcs_status report_count(const common_report *report, const lcs_lattice *lattice)
{
    /* A string, as readers of JSON round large numbers without a word. */
    lcs_buffer_add_string(report->out, report->is_json ? ",\"count\":\"" : "");
    const lcs_status status = lcs_count_distinct(report->out, lattice);
    lcs_buffer_add_string(report->out, report->is_json ? "\"" : "\n");
    return status;
}

static lcs_status answer_from_lattice(const common_report *report, const common_request *request)
{
    lcs_lattice lattice;
    lcs_status status =
        lcs_lattice_build(&lattice, report->inputs->sequences, report->inputs->count);
    if (status == LCS_OK) {
        common_report_begin(report, lattice.length);
        if (request->question == COMMON_LENGTH)
            report_figure(report, request->question, lattice.length);
        else if (request->question == COMMON_COUNT)
            status = report_count(report, &lattice);
        else
            status = report_listing(report, request, &lattice);
    }
    lcs_lattice_dispose(&lattice);
    return status;
}

bool common_needs_lattice(const common_request *request, size_t input_count)
{
    return input_count > 2 || request->question == COMMON_ALL || request->question == COMMON_COUNT;
}

static lcs_status answer(const common_report *report, const common_request *request)
{
    const common_question question = request->question;
    const lcs_sequence *pair = report->inputs->sequences;
    if (common_needs_lattice(request, report->inputs->count))
        return answer_from_lattice(report, request);
    if (request->is_weighted)
        return answer_weighted(report, question);
    if (question == COMMON_LENGTH || question == COMMON_DISTANCE || question == COMMON_SIMILARITY)
        return answer_figure(report, request);
    if (question == COMMON_TABLE &&
        lcs_max(pair[0].count, pair[1].count) > COMMON_TABLE_MOST_TOKENS)
        return LCS_ETOOBIG;
    return answer_aligned(report, request);
}

static void explain_too_big(lcs_error *error, const common_request *request, size_t input_count)
{
    if (common_needs_lattice(request, input_count))
        lcs_error_set(error,
                      "the inputs are too large and too unlike: %s, and the table would be past "
                      "the limit of %d cells",
                      input_count > 2 ? "the exact LCS of many inputs is NP-hard"
                                      : "--all and --count need a table of lengths",
                      LCS_LATTICE_MOST_CELLS);
    else if (request->question == COMMON_TABLE)
        lcs_error_set(error, "the inputs are too large: --table draws up to %d tokens of each",
                      COMMON_TABLE_MOST_TOKENS);
    else
        lcs_error_set(error, "the inputs are too large for this algorithm: use 'auto'");
}

lcs_status common_answer(const common_report *report, const common_request *request,
                         lcs_error *error)
{
    const lcs_status status = lcs_explain(error, answer(report, request));
    if (status == LCS_OK)
        common_report_end(report);
    if (status == LCS_ETOOBIG)
        explain_too_big(error, request, report->inputs->count);
    return status;
}
