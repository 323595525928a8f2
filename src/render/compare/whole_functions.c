/*
 * A function runs from its heading, with the comment that stands directly above that, to the last
 * line before the next heading that is not blank. All of this is read in the old text.
 *
 * No search passes the neighbouring change. So the time is linear, and the lines that
 * a hunk gains are the same on both sides.
 */
#include "render/compare/whole_functions.h"

#include "render/compare/headings.h"

typedef struct widening {
    const comparison *files;
    lcs_text text;
    size_t context;
    heading_search search;
} widening;

static lcs_text line_at(lcs_text text, size_t start)
{
    lcs_text rest = lcs_text_slice(text, start, text.size);
    return lcs_text_take(&rest, '\n');
}

static bool is_heading(widening *state, lcs_text line)
{
    return heading_search_try(&state->search, &line);
}

static bool has_heading(widening *state, lcs_text lines)
{
    while (lines.size) {
        if (is_heading(state, lcs_text_take(&lines, '\n')))
            return true;
    }
    return false;
}

/* Where the function of `change` starts, but not before `limit`. */
static size_t find_start(widening *state, const lcs_change *change, size_t limit)
{
    const lcs_text text = state->text;
    size_t start = change->before_bytes.start;
    /* A function that is appended to the file is whole already. */
    if (start == text.size &&
        has_heading(state, lcs_text_range(state->files->after.text, change->after_bytes)))
        return start;
    while (start > limit && (start == text.size || !is_heading(state, line_at(text, start))))
        start = lcs_line_start(text, start - 1);
    while (start > limit) {
        const size_t above = lcs_line_start(text, start - 1);
        if (lcs_is_blank(line_at(text, above)) || is_heading(state, line_at(text, above)))
            break;
        start = above;
    }
    return start;
}

/* Where the function of `change` ends, but not after `limit`. */
static size_t find_end(widening *state, const lcs_change *change, size_t limit)
{
    const lcs_text text = state->text;
    size_t end = change->before_bytes.end;
    for (size_t at = end; at <= limit && at < text.size; at = lcs_line_end(text, at)) {
        if (is_heading(state, line_at(text, at)))
            return end;
        if (!lcs_is_blank(line_at(text, at)))
            end = lcs_line_end(text, at);
    }
    return limit;
}

static void widen(widening *state, hunk *subject)
{
    const lcs_diff *diff = &state->files->lines;
    const lcs_change *first = subject->changes;
    const lcs_change *last = first + subject->change_count - 1;
    const bool is_last = last + 1 == diff->changes + diff->count;
    const size_t start =
        find_start(state, first, first == diff->changes ? 0 : first[-1].before_bytes.end);
    const size_t end =
        find_end(state, last, is_last ? state->text.size : last[1].before_bytes.start);

    const lcs_text after = state->files->after.text;
    lcs_change *span = &subject->span;
    for (; span->before_bytes.start > start; span->before.start--, span->after.start--) {
        span->before_bytes.start = lcs_line_start(state->text, span->before_bytes.start - 1);
        span->after_bytes.start = lcs_line_start(after, span->after_bytes.start - 1);
    }
    for (; span->before_bytes.end < end; span->before.end++, span->after.end++) {
        span->before_bytes.end = lcs_line_end(state->text, span->before_bytes.end);
        span->after_bytes.end = lcs_line_end(after, span->after_bytes.end);
    }
}

/* As in Git, lines that are appended count here as a change to the last old line. */
static bool meet(widening *state, const hunk *upper, const hunk *lower)
{
    if (lower->span.before.start <= upper->span.before.end)
        return true;
    const lcs_text text = state->text;
    if (lower->changes->before_bytes.start < text.size)
        return false;
    const size_t below = lcs_line_end(text, upper->span.before_bytes.end);
    return lower->changes->before.start - 1 <= upper->span.before.end + state->context ||
           !has_heading(state, lcs_text_slice(text, below, text.size));
}

/* Blank lines that --ignore-blank-lines had left out between the two are then shown. */
static void join(hunk *upper, const hunk *lower)
{
    upper->change_count = (size_t)(lower->changes - upper->changes) + lower->change_count;
    upper->span.before.end = lower->span.before.end;
    upper->span.after.end = lower->span.after.end;
    upper->span.before_bytes.end = lower->span.before_bytes.end;
    upper->span.after_bytes.end = lower->span.after_bytes.end;
}

lcs_status whole_functions_include(comparison *files, const heading_rules *rules, size_t context)
{
    widening state = {.files = files, .text = files->before.text, .context = context};
    if (heading_search_begin(&state.search, rules) != LCS_OK)
        return LCS_ENOMEM;
    hunk *hunks = files->hunks.items;
    size_t kept = 0;
    for (size_t i = 0; i < files->hunks.count; i++) {
        widen(&state, &hunks[i]);
        if (kept && meet(&state, &hunks[kept - 1], &hunks[i]))
            join(&hunks[kept - 1], &hunks[i]);
        else
            hunks[kept++] = hunks[i];
    }
    files->hunks.count = kept;
    return heading_search_end(&state.search);
}
