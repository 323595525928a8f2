/* Work out what `common` was asked, by the cheapest exact means. */
#ifndef LCS_CLI_SUBSEQUENCE_ANSWER_H
#define LCS_CLI_SUBSEQUENCE_ANSWER_H

#include "cli/subsequence/report.h"

typedef enum common_question {
    COMMON_ONE = 0,
    COMMON_LENGTH,
    COMMON_ALL,
    COMMON_COUNT,
    /* These are for two inputs only. */
    COMMON_DISTANCE,
    COMMON_SIMILARITY,
    COMMON_SUPERSEQUENCE,
    COMMON_TABLE,
} common_question;

typedef struct common_request {
    common_question question;
    bool is_weighted;
    size_t limit; /**< For COMMON_ALL; 0 for none. */
    lcs_align_options align;
} common_request;

/** Whether the answer comes from the lattice, which lists in the order of the symbols. */
bool common_needs_lattice(const common_request *request, size_t input_count);

lcs_status common_answer(const common_report *report, const common_request *request,
                         lcs_error *error);

#endif
