/* The parts of a commit message, as Git's formats show them. */
#ifndef LCS_CLI_LOG_WALKER_COMMIT_MESSAGE_H
#define LCS_CLI_LOG_WALKER_COMMIT_MESSAGE_H

#include "render/options.h"

/** The first paragraph, on one line. */
void message_add_subject(lcs_buffer *out, lcs_text message, const view_options *view);

/** The subject's first line as a file name: "Fix-a-typo". */
void message_add_slug(lcs_buffer *out, lcs_text message);

/** The first paragraph as it stands. */
lcs_text message_first_paragraph(lcs_text message);

/** What follows the first paragraph. */
lcs_text message_body(lcs_text message);

/** Each line, indented by four, with no blank ones at either end. */
void message_add_indented(lcs_buffer *out, lcs_text message, bool expands_tabs,
                          const view_options *view);

#endif
