#include "render/compare/hunks.h"

#include "render/compare/line_patterns.h"
#include "render/text/quote.h"
#include "util/array.h"

typedef struct grouping {
    lcs_change *changes;
    size_t count;
    lcs_text before;
    lcs_text after;
    const view_options *options;
    bool *minor; /* For each change; NULL if the options make none so. */
} grouping;

static bool are_blank_lines(lcs_text lines, lcs_whitespace whitespace)
{
    return lcs_is_blank(lines) &&
           (whitespace != LCS_WHITESPACE_EXACT || lcs_text_count_breaks(lines) == lines.size);
}

static lcs_status find_minor(bool *out, const grouping *all, const lcs_change *change)
{
    const view_options *options = all->options;
    const lcs_text sides[] = {lcs_text_range(all->before, change->before_bytes),
                              lcs_text_range(all->after, change->after_bytes)};
    *out = options->ignore_blank_lines && are_blank_lines(sides[0], options->lines.whitespace) &&
           are_blank_lines(sides[1], options->lines.whitespace);
    if (*out)
        return LCS_OK;
    const lcs_status status =
        lines_all_match(out, options->ignored_lines, options->ignored_line_count, sides[0]);
    return status == LCS_OK && *out
               ? lines_all_match(out, options->ignored_lines, options->ignored_line_count, sides[1])
               : status;
}

static lcs_status mark_minor(grouping *all)
{
    if (!all->options->ignore_blank_lines && all->options->ignored_line_count == 0)
        return LCS_OK;
    all->minor = lcs_array_new(all->count, sizeof *all->minor);
    lcs_status status = all->minor ? LCS_OK : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && i < all->count; i++)
        status = find_minor(&all->minor[i], all, &all->changes[i]);
    return status;
}

/* Under --ignore-blank-lines or -I, such a change is shown only if it lies in another's hunk. */
static bool is_minor(const grouping *all, size_t index)
{
    return all->minor && all->minor[index];
}

static size_t lines_between(const grouping *all, size_t upper, size_t lower)
{
    return all->changes[lower].before.start - all->changes[upper].before.end;
}

/* The change that opens the next hunk, from `index` on; `count` if there is none. */
static size_t find_first(const grouping *all, size_t index)
{
    size_t first = index;
    for (; index < all->count && is_minor(all, index); index++) {
        if (index + 1 == all->count ||
            lines_between(all, index, index + 1) >= all->options->context)
            first = index + 1;
    }
    return first;
}

/* The change that closes the hunk opened by `first`. */
static size_t find_last(const grouping *all, size_t first)
{
    const size_t reach = 2 * all->options->context + all->options->inter_hunk_context;
    size_t last = first;
    size_t blanks_passed = 0;
    for (size_t next = first + 1; next < all->count; next++) {
        const size_t distance = lines_between(all, next - 1, next);
        const bool is_in_context = distance < all->options->context;
        if (distance > reach ||
            (!is_in_context && lines_between(all, last, next) + blanks_passed > reach))
            break;
        if (!is_minor(all, next) || (is_in_context && last + 1 == next)) {
            last = next;
            blanks_passed = 0;
        } else {
            blanks_passed += lcs_range_size(all->changes[next].after);
        }
    }
    return last;
}

static void extend_up(lcs_range *lines, lcs_range *bytes, lcs_text text, size_t count)
{
    for (; count && bytes->start; count--) {
        bytes->start = lcs_line_start(text, bytes->start - 1);
        lines->start--;
    }
}

static hunk make_hunk(const grouping *all, size_t first, size_t last)
{
    lcs_change *top = &all->changes[first];
    const lcs_change *bottom = &all->changes[last];
    lcs_change span = {{top->before.start, bottom->before.end},
                       {top->after.start, bottom->after.end},
                       {top->before_bytes.start, bottom->before_bytes.end},
                       {top->after_bytes.start, bottom->after_bytes.end}};
    const size_t context = all->options->context;
    const size_t above = lcs_min(context, lcs_min(span.before.start, span.after.start));
    extend_up(&span.before, &span.before_bytes, all->before, above);
    extend_up(&span.after, &span.after_bytes, all->after, above);
    for (size_t below = 0; below < context && span.before_bytes.end < all->before.size &&
                           span.after_bytes.end < all->after.size;
         below++) {
        span.before_bytes.end = lcs_line_end(all->before, span.before_bytes.end);
        span.after_bytes.end = lcs_line_end(all->after, span.after_bytes.end);
        span.before.end++;
        span.after.end++;
    }
    return (hunk){.span = span, .changes = top, .change_count = last - first + 1};
}

lcs_status hunks_gather(hunk_list *out, const lcs_diff *diff, lcs_text before, lcs_text after,
                        const view_options *options)
{
    grouping all = {diff->changes, diff->count, before, after, options, NULL};
    *out = (hunk_list){.items = lcs_array_new(diff->count, sizeof *out->items)};
    const lcs_status status = out->items ? mark_minor(&all) : LCS_ENOMEM;
    for (size_t first = status == LCS_OK ? find_first(&all, 0) : all.count; first < all.count;) {
        const size_t last = find_last(&all, first);
        out->items[out->count++] = make_hunk(&all, first, last);
        for (size_t i = first; i <= last; i++) {
            out->removed += lcs_range_size(all.changes[i].before);
            out->added += lcs_range_size(all.changes[i].after);
        }
        first = find_first(&all, last + 1);
    }
    free(all.minor);
    return status;
}

lcs_change hunk_context(const hunk *subject, size_t index)
{
    lcs_change context = subject->span;
    if (index > 0) {
        const lcs_change *above = &subject->changes[index - 1];
        context.before.start = above->before.end;
        context.after.start = above->after.end;
        context.before_bytes.start = above->before_bytes.end;
        context.after_bytes.start = above->after_bytes.end;
    }
    if (index < subject->change_count) {
        const lcs_change *below = &subject->changes[index];
        context.before.end = below->before.start;
        context.after.end = below->after.start;
        context.before_bytes.end = below->before_bytes.start;
        context.after_bytes.end = below->after_bytes.start;
    }
    return context;
}

static void add_line_range(lcs_buffer *out, const char *lead, lcs_range lines)
{
    if (lcs_range_size(lines) == 1)
        lcs_buffer_printf(out, "%s%zu", lead, hunk_header_number(lines));
    else
        lcs_buffer_printf(out, "%s%zu,%zu", lead, hunk_header_number(lines), lcs_range_size(lines));
}

void hunk_render_header(lcs_buffer *out, const hunk *subject, const view_options *options)
{
    const palette *colors = &options->colors;
    lcs_buffer_add_string(out, colors->of[COLOR_FRAG]);
    add_line_range(out, "@@ -", subject->span.before);
    add_line_range(out, " +", subject->span.after);
    lcs_buffer_add_string(out, " @@");
    lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
    if (subject->heading.size) {
        palette_paint(out, colors, COLOR_CONTEXT, lcs_text_of(" "));
        quote_painted(out, COLOR_FUNC, subject->heading, options);
    }
    lcs_buffer_add_byte(out, '\n');
}
