#include "cli/subsequence/report.h"

#include "render/json/json_string.h"
#include "render/text/quote.h"

const config_choice common_units[] = {
    [LCS_BY_LINE] = {"line", LCS_BY_LINE},
    [LCS_BY_WORD] = {"word", LCS_BY_WORD},
    [LCS_BY_CHAR] = {"char", LCS_BY_CHAR},
    {0},
};

size_t common_distance(const common_inputs *inputs, size_t length)
{
    return inputs->sequences[0].count + inputs->sequences[1].count - 2 * length;
}

double common_similarity(const common_inputs *inputs, size_t length)
{
    const size_t total = inputs->sequences[0].count + inputs->sequences[1].count;
    return total ? 2 * (double)length / (double)total : 1;
}

void common_report_begin(const common_report *report, size_t length)
{
    const common_inputs *inputs = report->inputs;
    if (!report->is_json)
        return;
    lcs_buffer_printf(report->out, "{\"by\":\"%s\",\"lengths\":[", common_units[inputs->unit].name);
    for (size_t i = 0; i < inputs->count; i++)
        lcs_buffer_printf(report->out, "%s%zu", i ? "," : "", inputs->sequences[i].count);
    lcs_buffer_printf(report->out, "],\"length\":%zu", length);
    if (inputs->count == 2)
        lcs_buffer_printf(report->out, ",\"distance\":%zu,\"similarity\":%.15g",
                          common_distance(inputs, length), common_similarity(inputs, length));
}

void common_report_end(const common_report *report)
{
    if (report->is_json)
        lcs_buffer_add_string(report->out, "}\n");
}

/* Lines get their LF back, and words a space between them. The caller disposes of the result. */
static lcs_buffer spell(const common_report *report, lcs_sequence sequence)
{
    const common_inputs *inputs = report->inputs;
    lcs_buffer text = {0};
    for (size_t i = 0; i < sequence.count; i++) {
        if (inputs->unit == LCS_BY_WORD && i > 0)
            lcs_buffer_add_byte(&text, ' ');
        lcs_buffer_add(&text, inputs->tokens.texts[sequence.symbols[i]]);
        if (inputs->unit == LCS_BY_LINE)
            lcs_buffer_add_byte(&text, '\n');
    }
    if (text.status != LCS_OK) {
        report->out->status = text.status;
        lcs_buffer_dispose(&text);
    }
    return text;
}

static void add_plain(const common_report *report, lcs_text text)
{
    quote_text(report->out, text, &(view_options){.is_for_terminal = report->is_for_terminal});
    if (report->inputs->unit != LCS_BY_LINE && !lcs_text_ends_with(text, "\n"))
        lcs_buffer_add_byte(report->out, '\n');
}

void common_report_sequence(const common_report *report, const char *name, lcs_sequence sequence)
{
    lcs_buffer text = spell(report, sequence);
    if (report->is_json) {
        lcs_buffer_add_byte(report->out, ',');
        json_add_text_field(report->out, name, lcs_buffer_text(&text));
    } else {
        add_plain(report, lcs_buffer_text(&text));
    }
    lcs_buffer_dispose(&text);
}

void common_report_matches(const common_report *report, const lcs_alignment *alignment)
{
    if (!report->is_json)
        return;
    lcs_buffer_add_string(report->out, ",\"matches\":[");
    for (size_t i = 0; i < alignment->count; i++) {
        const lcs_match match = alignment->matches[i];
        lcs_buffer_printf(report->out, "%s{\"before\":%zu,\"after\":%zu,\"length\":%zu}",
                          i ? "," : "", match.before, match.after, match.length);
    }
    lcs_buffer_add_byte(report->out, ']');
}

static bool needs_quotes(lcs_text text)
{
    return lcs_text_starts_with(text, "\"") || lcs_text_has(text, '\n');
}

void common_report_listed(const common_report *report, size_t index, lcs_sequence sequence)
{
    lcs_buffer spelled = spell(report, sequence);
    const lcs_text text = lcs_buffer_text(&spelled);
    if (report->is_json) {
        lcs_buffer_add_string(report->out, index ? ",{" : ",\"all\":[{");
        json_add_text_field(report->out, "lcs", text);
        lcs_buffer_add_byte(report->out, '}');
    } else if (report->inputs->unit == LCS_BY_LINE) {
        lcs_buffer_add_string(report->out, index ? "--\n" : "");
        add_plain(report, text);
    } else if (needs_quotes(text)) {
        json_add_string(report->out, text);
        lcs_buffer_add_byte(report->out, '\n');
    } else {
        add_plain(report, text);
    }
    lcs_buffer_dispose(&spelled);
}

void common_report_end_list(const common_report *report, bool is_complete)
{
    if (report->is_json)
        lcs_buffer_printf(report->out, "],\"complete\":%s", is_complete ? "true" : "false");
}
