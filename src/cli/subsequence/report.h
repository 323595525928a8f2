/* The answers of `common`, as text or as one JSON object. docs/common.md gives both forms. */
#ifndef LCS_CLI_SUBSEQUENCE_REPORT_H
#define LCS_CLI_SUBSEQUENCE_REPORT_H

#include "cli/subsequence/inputs.h"

typedef struct common_report {
    lcs_buffer *out;
    const common_inputs *inputs;
    bool is_json;
    bool is_for_terminal;
} common_report;

/** What --by takes. The value is an lcs_unit. */
extern const config_choice common_units[];

/** For two inputs with a common subsequence of `length` tokens: m + n - 2L, and 2L / (m + n). */
size_t common_distance(const common_inputs *inputs, size_t length);
double common_similarity(const common_inputs *inputs, size_t length);

/** In JSON, open the object with the figures that every answer has. */
void common_report_begin(const common_report *report, size_t length);
void common_report_end(const common_report *report);

/** The answer itself; in JSON, the field `name`. */
void common_report_sequence(const common_report *report, const char *name, lcs_sequence sequence);

/** In JSON, where the subsequence is in both inputs. */
void common_report_matches(const common_report *report, const lcs_alignment *alignment);

/** One of several answers, counted from 0. End them with common_report_end_list(). */
void common_report_listed(const common_report *report, size_t index, lcs_sequence sequence);
void common_report_end_list(const common_report *report, bool is_complete);

#endif
