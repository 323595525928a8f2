/* Put a question before a person. */
#ifndef LCS_CLI_RESOLVING_SHOW_H
#define LCS_CLI_RESOLVING_SHOW_H

#include "cli/resolving/question.h"

typedef struct question_frame {
    size_t number;
    size_t total;
    lcs_text legend; /**< Whole lines, ready to print, that say whose side is whose. */
    bool is_in_full; /**< Nothing is left out to save room. */
} question_frame;

lcs_status show_question(lcs_buffer *out, const question *asked, const question_frame *frame);

void show_prompt(lcs_buffer *out, const question *asked, const question_frame *frame);

void show_help(lcs_buffer *out);

#endif
