/* Two insertions at one place: in a sorted list their order is known; elsewhere it is a choice. */
#include "merge/rules.h"

enum {
    NEIGHBOURS_READ = 4,  /* On each side of the insertions. */
    LEAST_NEIGHBOURS = 3, /* Fewer are too often in order by chance. */
};

typedef enum letter_case {
    CASE_MATTERS,
    CASE_IGNORED,
} letter_case;

/* Within a name, a punctuation mark sorts first: "a" before "a-b" whatever quote follows the a. */
static int sort_key(char byte, letter_case rule)
{
    if (rule == CASE_IGNORED && byte >= 'A' && byte <= 'Z')
        return byte - 'A' + 'a';
    return strchr("\"'>;,\r\n", byte) ? 0 : (unsigned char)byte;
}

static bool sorts_before(lcs_text a, lcs_text b, letter_case rule)
{
    for (size_t i = 0; i < a.size && i < b.size; i++) {
        if (sort_key(a.data[i], rule) != sort_key(b.data[i], rule))
            return sort_key(a.data[i], rule) < sort_key(b.data[i], rule);
    }
    return a.size < b.size;
}

static lcs_text last_byte(lcs_text line)
{
    const lcs_text trimmed = lcs_text_trim(line);
    return lcs_text_slice(trimmed, trimmed.size - 1, trimmed.size);
}

/* Items of one list are indented alike, and neither opens a block nor runs on to the next line. */
static bool is_item_like(lcs_text line, lcs_text model)
{
    return lcs_has_substance(line) && lcs_text_equal(lcs_indent_of(line), lcs_indent_of(model)) &&
           !strchr("{([:", last_byte(line).data[0]);
}

/* The items around the insertion on one side, which must hold it in order. */
static bool is_sorted_around(lcs_text file, lcs_text inserted, lcs_text model, letter_case rule)
{
    lcs_text rest = inserted;
    lcs_text first = lcs_text_take_line(&rest);
    lcs_text last = first;
    if (!is_item_like(first, model))
        return false;
    while (rest.size) {
        const lcs_text line = lcs_text_take_line(&rest);
        if (!is_item_like(line, model) || !sorts_before(last, line, rule))
            return false;
        last = line;
    }
    size_t above = 0;
    size_t below = 0;
    for (lcs_text line;
         above < NEIGHBOURS_READ && is_item_like(line = lcs_line_above(file, first), model) &&
         sorts_before(line, first, rule);
         above++)
        first = line;
    if (above == 0 && is_item_like(lcs_line_above(file, first), model))
        return false;
    for (lcs_text line;
         below < NEIGHBOURS_READ && is_item_like(line = lcs_line_below(file, last), model) &&
         sorts_before(last, line, rule);
         below++)
        last = line;
    if (below == 0 && is_item_like(lcs_line_below(file, last), model))
        return false;
    return above + below >= LEAST_NEIGHBOURS;
}

static void add_in_order(lcs_buffer *out, lcs_text ours, lcs_text theirs, letter_case rule)
{
    while (ours.size && theirs.size) {
        const lcs_text our_line = lcs_text_slice(ours, 0, lcs_line_end(ours, 0));
        const lcs_text their_line = lcs_text_slice(theirs, 0, lcs_line_end(theirs, 0));
        if (lcs_text_equal(our_line, their_line))
            lcs_text_take_line(&theirs);
        lcs_buffer_add(
            out, lcs_text_take_line(sorts_before(their_line, our_line, rule) ? &theirs : &ours));
    }
    lcs_buffer_add(out, ours);
    lcs_buffer_add(out, theirs);
}

lcs_status lcs_rule_sorted(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                           const lcs_span *span)
{
    const lcs_text ours = lcs_span_text(passage, span, LCS_OURS);
    const lcs_text theirs = lcs_span_text(passage, span, LCS_THEIRS);
    *applies = false;
    for (letter_case rule = CASE_MATTERS; !*applies && rule <= CASE_IGNORED; rule++) {
        *applies = is_sorted_around(passage->files.of[LCS_OURS], ours, ours, rule) &&
                   is_sorted_around(passage->files.of[LCS_THEIRS], theirs, ours, rule);
        if (*applies) {
            add_in_order(&out->text, ours, theirs, rule);
            lcs_proposal_credit(out, LCS_RULE_SORTED_LIST);
        }
    }
    return LCS_OK;
}

lcs_status lcs_rule_both(lcs_proposal *out, bool *applies, const lcs_passage *passage,
                         const lcs_span *span)
{
    *applies = passage->options->keep_both_insertions;
    if (!*applies)
        return LCS_OK;
    const lcs_text ours = lcs_span_text(passage, span, LCS_OURS);
    const lcs_text theirs = lcs_span_text(passage, span, LCS_THEIRS);
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, ours, theirs, NULL);
    size_t copied = 0;
    for (size_t i = 0; i < diff.count; i++) {
        lcs_buffer_add(&out->text, lcs_text_slice(ours, copied, diff.changes[i].before_bytes.end));
        lcs_buffer_add(&out->text, lcs_text_range(theirs, diff.changes[i].after_bytes));
        copied = diff.changes[i].before_bytes.end;
    }
    lcs_buffer_add(&out->text, lcs_text_slice(ours, copied, ours.size));
    lcs_proposal_credit(out, LCS_RULE_BOTH_INSERTIONS);
    lcs_diff_dispose(&diff);
    return status;
}
