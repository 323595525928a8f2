/*
 * info/attributes beats every other attributes file, so `*.json diff=lcs` there would undo a
 * project's `package-lock.json -diff`. We follow our lines with theirs, restated through a macro:
 *
 *     [attr]lcs-no-diff -diff
 *     *.min.js lcs-no-diff         where they turn diffs off
 *     main.min.js -lcs-no-diff     where they turn them on again, which leaves the lines above
 *
 * A driver that does more than name a language, as for textconv or Git LFS, gets a macro too.
 */
#ifndef LCS_CLI_SETUP_EXCEPTIONS_H
#define LCS_CLI_SETUP_EXCEPTIONS_H

#include "cli/setup/session.h"

/** Append the lines for the user's attributes file and the work tree's .gitattributes files. */
void setup_add_exceptions(lcs_buffer *out, setup_session *session);

/**
 * Append a line for each pattern that those files give a filter but no `diff` attribute. It keeps
 * the files from our driver, for which Git would run the filter.
 */
void setup_add_filter_exceptions(lcs_buffer *out, setup_session *session);

/** Whether `line`, without its line end, is one that those two write. */
bool setup_is_exception(lcs_text line);

/** Append `pattern` as the start of an attributes line, in quotes if it needs them. */
void setup_add_pattern(lcs_buffer *out, lcs_text pattern);

#endif
