#include "merge/script.h"

#include "merge/pairing.h"
#include "util/array.h"

/* The last word of substance before a line break and the first one after it. */
typedef struct word_pair {
    lcs_symbol first;
    lcs_symbol second;
} word_pair;

static bool find_pair_across(word_pair *pair, const lcs_sheet *sheet, size_t line)
{
    if (line == 0 || line >= sheet->line_count)
        return false;
    const lcs_range above = lcs_sheet_line_words(sheet, line - 1);
    const lcs_range below = lcs_sheet_line_words(sheet, line);
    size_t last = above.end;
    size_t first = below.start;
    while (last > above.start && !lcs_has_substance(lcs_sheet_word(sheet, last - 1)))
        last--;
    while (first < below.end && !lcs_has_substance(lcs_sheet_word(sheet, first)))
        first++;
    if (last == above.start || first == below.end)
        return false;
    *pair = (word_pair){sheet->symbols[last - 1], sheet->symbols[first]};
    return true;
}

static bool line_holds_pair(const lcs_sheet *sheet, size_t line, word_pair pair)
{
    const lcs_range words = lcs_sheet_line_words(sheet, line);
    bool follows_first = false;
    for (size_t word = words.start; word < words.end; word++) {
        if (follows_first && sheet->symbols[word] == pair.second)
            return true;
        if (sheet->symbols[word] == pair.first)
            follows_first = true;
        else if (follows_first && lcs_has_substance(lcs_sheet_word(sheet, word)))
            follows_first = false;
    }
    return false;
}

/* Whether the words around the break above `line` of `from` share a line of `to`, near `near`. */
static bool break_is_closed(const lcs_sheet *from, size_t line, const lcs_sheet *to,
                            lcs_range within, size_t near)
{
    const size_t reach = 3;
    word_pair pair;
    if (!find_pair_across(&pair, from, line))
        return false;
    const size_t end = lcs_min(within.end, near + reach);
    for (size_t i = lcs_max(within.start, near > reach ? near - reach : 0); i < end; i++) {
        if (line_holds_pair(to, i, pair))
            return true;
    }
    return false;
}

/* Edits that words have moved between cannot be taken one without the other. */
static bool words_flow(const lcs_sheet *base, const lcs_sheet *side, const lcs_edit *above,
                       const lcs_edit *below)
{
    if (above->before.end != below->before.start || above->after.end != below->after.start)
        return false;
    const lcs_range before = {above->before.start, below->before.end};
    const lcs_range after = {above->after.start, below->after.end};
    /* A brace put on a line of its own, or taken off one. */
    if ((!lcs_range_size(below->before) || !lcs_range_size(below->after)) &&
        above->kind == LCS_EDIT_REVISE &&
        lcs_words_equal(base, lcs_sheet_words(base, before), side, lcs_sheet_words(side, after)))
        return true;
    return break_is_closed(base, below->before.start, side, after, below->after.start) ||
           break_is_closed(side, below->after.start, base, before, below->before.start);
}

static void add_edit(lcs_script *script, const lcs_sheet *base, const lcs_sheet *side,
                     lcs_edit edit)
{
    lcs_edit *last = script->count ? &script->edits[script->count - 1] : NULL;
    if (last && words_flow(base, side, last, &edit))
        *last = (lcs_edit){LCS_EDIT_REFLOW,
                           {last->before.start, edit.before.end},
                           {last->after.start, edit.after.end}};
    else
        script->edits[script->count++] = edit;
}

static void list_edits(lcs_script *script, const lcs_sheet *base, const lcs_sheet *side)
{
    lcs_range before = {0};
    lcs_range after = {0};
    for (size_t line = 0; line <= base->line_count; line++) {
        const size_t partner = line < base->line_count ? script->partners[line] : side->line_count;
        if (partner == LCS_UNPAIRED)
            continue;
        before.end = line;
        after.end = partner;
        if (lcs_range_size(before))
            add_edit(script, base, side,
                     (lcs_edit){lcs_range_size(after) ? LCS_EDIT_REWRITE : LCS_EDIT_DELETE, before,
                                after});
        else if (lcs_range_size(after))
            add_edit(script, base, side, (lcs_edit){LCS_EDIT_INSERT, before, after});
        before = (lcs_range){line, line + 1};
        after = (lcs_range){partner, partner + 1};
        if (line < base->line_count &&
            !lcs_text_equal(lcs_sheet_lines(base, before), lcs_sheet_lines(side, after))) {
            const bool same_words = lcs_words_equal(base, lcs_sheet_words(base, before), side,
                                                    lcs_sheet_words(side, after));
            add_edit(script, base, side,
                     (lcs_edit){same_words ? LCS_EDIT_RESPACE : LCS_EDIT_REVISE, before, after});
        }
        before.start = before.end;
        after.start = after.end;
    }
}

lcs_status lcs_script_find(lcs_script *out, const lcs_passage *passage, lcs_side side,
                           lcs_bias bias)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    *out = (lcs_script){.edits = lcs_array_new(2 * base->line_count + 1, sizeof(lcs_edit)),
                        .partners = lcs_array_new(base->line_count, sizeof(size_t))};
    if (!out->edits || !out->partners)
        return LCS_ENOMEM;
    const lcs_status status = lcs_pair_lines(out->partners, passage, side, bias);
    if (status == LCS_OK)
        list_edits(out, base, &passage->sheets[side]);
    return status;
}

void lcs_script_dispose(lcs_script *script)
{
    free(script->edits);
    free(script->partners);
    *script = (lcs_script){0};
}

static int compare_end(const void *edit, const void *line)
{
    return ((const lcs_edit *)edit)->before.end <= *(const size_t *)line ? -1 : 1;
}

const lcs_edit *lcs_script_edit_of(const lcs_script *script, size_t line)
{
    const size_t at =
        lcs_array_seek(&line, script->edits, script->count, sizeof *script->edits, compare_end);
    return at < script->count && script->edits[at].before.start <= line ? &script->edits[at] : NULL;
}
