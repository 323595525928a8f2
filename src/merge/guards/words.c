/* Edits to different words that still bear on each other. */
#include "merge/guards/guards.h"
#include "merge/values.h"

enum {
    /* Values this few words apart on a line are likely parts of one version, date or condition. */
    VALUE_REACH = 24
};

static bool has_word(const lcs_sheet *sheet, lcs_range words, bool (*is_wanted)(lcs_text))
{
    for (size_t word = words.start; word < words.end; word++) {
        if (is_wanted(lcs_sheet_word(sheet, word)))
            return true;
    }
    return false;
}

static bool has_in_chunk(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side,
                         bool (*is_wanted)(lcs_text))
{
    return has_word(&passage->sheets[side], chunk->words[side], is_wanted);
}

static bool is_sign(lcs_text word)
{
    return word.size == 1 && lcs_has_any(word, "-~");
}

static bool is_of_kind(const lcs_sheet *sheet, size_t word, lcs_lexeme_kind kind)
{
    const lcs_lexeme *lexeme = lcs_sheet_lexeme(sheet, word);
    return lexeme && lexeme->kind == kind;
}

static bool starts_lexeme(const lcs_sheet *sheet, size_t word, lcs_lexeme_kind kind)
{
    return is_of_kind(sheet, word, kind) &&
           lcs_sheet_lexeme(sheet, word)->start ==
               lcs_offset_of(sheet->syntax, lcs_sheet_word(sheet, word));
}

/* With a continuation, a comment, a string or a mark of a whole line, a line break has a meaning.
 */
static bool has_scope_mark(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side)
{
    const lcs_sheet *sheet = &passage->sheets[side];
    for (size_t word = chunk->words[side].start; word < chunk->words[side].end; word++) {
        if (!lcs_sheet_lexeme(sheet, word) || starts_lexeme(sheet, word, LCS_LEXEME_COMMENT) ||
            (!passage->is_prose && starts_lexeme(sheet, word, LCS_LEXEME_STRING)) ||
            lcs_has_any(lcs_sheet_word(sheet, word), passage->is_prose ? "#>|" : "#;"))
            return true;
    }
    return false;
}

/* Whether `words` are none, or share one line with the word before them and the word after. */
static bool is_on_one_line(const lcs_sheet *base, lcs_range words)
{
    if (words.start == words.end)
        return true;
    const size_t start = base->word_bytes[words.start ? words.start - 1 : 0].start;
    const size_t end = base->word_bytes[lcs_min(words.end, base->word_count - 1)].end;
    return !memchr(base->text.data + start, '\n', end - start);
}

static bool is_mark(lcs_text word, const char *marks)
{
    return word.size == 1 && strchr(marks, word.data[0]);
}

/*
 * Whether the unchanged `words` lead out of one expression: by a separator, a bracket that stays
 * open, or a word with no operator before it, as in a comment. What a closed bracket holds does not
 * count, or both edits in `[!]same(a, b) == [false]` would pass.
 */
static bool has_border(const lcs_sheet *base, lcs_range words, const struct lcs_side_watch *earlier)
{
    bool follows_operand = earlier->ends_in_operand && !earlier->is_operator;
    size_t depth = 0;
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(base, word);
        const bool is_operand = lcs_has_substance(text);
        if (depth == 0 && ((is_operand && follows_operand) || is_mark(text, ",;:=")))
            return true;
        const bool closes = is_of_kind(base, word, LCS_LEXEME_CLOSE);
        depth += is_of_kind(base, word, LCS_LEXEME_OPEN);
        depth -= depth && closes;
        follows_operand = is_operand || closes;
    }
    /* An operator before a bracket works on all that is in it. */
    return depth > 0 && !earlier->is_operator;
}

/* Whether `words`, or the place where there are none, lie within one URL. */
static bool is_within_url(const lcs_sheet *base, lcs_range words)
{
    const size_t longest_url = 2000;
    const size_t first = base->word_bytes[lcs_min(words.start, base->word_count - 1)].start;
    size_t start = first;
    size_t end = first;
    while (start && first - start < longest_url && !lcs_ends_url(base->text.data[start - 1]))
        start--;
    while (end < base->text.size && end - first < longest_url &&
           !lcs_ends_url(base->text.data[end]))
        end++;
    return lcs_text_contains(lcs_text_slice(base->text, start, end), lcs_text_of("://")) &&
           (!lcs_range_size(words) || base->word_bytes[words.end - 1].end <= end);
}

/* One mark parts a function's new name from its argument, and a new type from the value. */
static bool is_parted_by_mark(const lcs_sheet *base, lcs_range words,
                              const struct lcs_side_watch *earlier,
                              const struct lcs_side_watch *later)
{
    if (lcs_range_size(words) != 1 || earlier->is_operator || later->is_operator)
        return false;
    const lcs_text mark = lcs_sheet_word(base, words.start);
    return (earlier->is_similar_name && is_of_kind(base, words.start, LCS_LEXEME_OPEN)) ||
           (earlier->is_annotation && is_mark(mark, "="));
}

/* Two edits are parted by a word of substance and, in code, a border; or by a comment's start. */
static bool keeps_apart(const lcs_passage *passage, lcs_range words,
                        const struct lcs_side_watch *earlier, const struct lcs_side_watch *later)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    if (!base->word_count || is_within_url(base, words))
        return false;
    if (passage->is_prose)
        return has_word(base, words, lcs_has_substance);
    if ((has_word(base, words, lcs_has_substance) && has_border(base, words, earlier)) ||
        is_parted_by_mark(base, words, earlier, later))
        return true;
    for (size_t word = words.start; word < words.end; word++) {
        if (starts_lexeme(base, word, LCS_LEXEME_COMMENT))
            return true;
    }
    return false;
}

static size_t count_breaks(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side)
{
    return lcs_text_count_breaks(lcs_text_range(passage->sheets[side].text, chunk->bytes[side]));
}

static bool replaces_number(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side)
{
    return has_in_chunk(passage, chunk, LCS_BASE, lcs_is_number) &&
           has_in_chunk(passage, chunk, side, lcs_is_number);
}

static bool touches(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side,
                    bool (*is_wanted)(lcs_text))
{
    return has_in_chunk(passage, chunk, LCS_BASE, is_wanted) ||
           has_in_chunk(passage, chunk, side, is_wanted);
}

static lcs_guard see_own_edit(lcs_word_watch *watch, const lcs_passage *passage,
                              const lcs_chunk *chunk, lcs_side side)
{
    const lcs_range replaced = chunk->words[LCS_BASE];
    struct lcs_side_watch *own = &watch->sides[side];
    const struct lcs_side_watch *other = &watch->sides[lcs_other_side(side)];
    own->has_reworded = true;
    own->reworded_until = replaced.end;
    own->ends_in_operand =
        lcs_range_size(replaced) &&
        lcs_has_substance(lcs_sheet_word(&passage->sheets[LCS_BASE], replaced.end - 1));
    own->is_operator =
        touches(passage, chunk, side, lcs_is_logic) || touches(passage, chunk, side, is_sign);
    own->has_added_words |= lcs_range_size(chunk->words[side]) > lcs_range_size(replaced);
    const lcs_text old = lcs_sheet_text(&passage->sheets[LCS_BASE], replaced);
    const lcs_text fresh = lcs_sheet_text(&passage->sheets[side], chunk->words[side]);
    own->is_similar_name = lcs_range_size(replaced) == 1 &&
                           lcs_range_size(chunk->words[side]) == 1 &&
                           lcs_names_resemble(old, fresh);
    own->is_annotation = !old.size && lcs_text_starts_with(fresh, ":");
    own->has_changed_scope |=
        has_scope_mark(passage, chunk, LCS_BASE) || has_scope_mark(passage, chunk, side);
    const bool sets_number =
        lcs_range_size(replaced) && has_in_chunk(passage, chunk, side, lcs_is_number);
    if (sets_number || touches(passage, chunk, side, lcs_is_unit) ||
        (!passage->is_prose && touches(passage, chunk, side, lcs_is_logic))) {
        const lcs_range between = {other->value_until, replaced.start};
        own->has_changed_value = true;
        own->value_until = replaced.end;
        if (other->has_changed_value && lcs_range_size(between) <= VALUE_REACH &&
            is_on_one_line(&passage->sheets[LCS_BASE], between))
            return LCS_GUARD_ONE_VALUE;
    }
    if (other->has_reworded &&
        !keeps_apart(passage, (lcs_range){other->reworded_until, replaced.start}, other, own))
        return LCS_GUARD_ONE_VALUE;
    return LCS_GUARD_NONE;
}

void lcs_word_watch_see(lcs_verdict *verdict, lcs_word_watch *watch, const lcs_passage *passage,
                        const lcs_chunk *chunk)
{
    const lcs_sheet *sheets = passage->sheets;
    const size_t old_breaks = count_breaks(passage, chunk, LCS_BASE);
    const bool is_shared = lcs_words_equal(&sheets[LCS_OURS], chunk->words[LCS_OURS],
                                           &sheets[LCS_THEIRS], chunk->words[LCS_THEIRS]);
    watch->has_shared_number |= is_shared && replaces_number(passage, chunk, LCS_OURS);
    lcs_guard guard = LCS_GUARD_NONE;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const size_t breaks = count_breaks(passage, chunk, side);
        const bool is_reworded = !lcs_words_equal(&sheets[LCS_BASE], chunk->words[LCS_BASE],
                                                  &sheets[side], chunk->words[side]);
        struct lcs_side_watch *own = &watch->sides[side];
        own->has_moved_break |= breaks != old_breaks;
        own->has_new_break |= breaks > old_breaks;
        own->has_rewrapped |= !is_reworded && breaks != old_breaks &&
                              breaks != count_breaks(passage, chunk, lcs_other_side(side));
        if (guard == LCS_GUARD_NONE && !is_shared && is_reworded)
            guard = see_own_edit(watch, passage, chunk, side);
    }
    if (guard != LCS_GUARD_NONE)
        lcs_refuse_for(
            verdict, guard, "both changed %s",
            lcs_cite(lcs_line_around(sheets[LCS_BASE].text, chunk->bytes[LCS_BASE].start)).text);
}

static bool is_reindented(const lcs_passage *passage, const lcs_line_span *span, lcs_side side)
{
    return !lcs_text_equal(lcs_indent_of(lcs_span_text(passage, span, LCS_BASE)),
                           lcs_indent_of(lcs_span_text(passage, span, side)));
}

/* Two checksums of the words of substance, of which only the second depends on their order. */
typedef struct fingerprint {
    uint64_t of_words;
    uint64_t of_order;
} fingerprint;

static fingerprint fingerprint_of(const lcs_passage *passage, const lcs_line_span *span,
                                  lcs_side side)
{
    const lcs_sheet *sheet = &passage->sheets[side];
    const lcs_range words = lcs_sheet_words(sheet, span->lines[side]);
    fingerprint sums = {0};
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(sheet, word);
        if (lcs_has_substance(text)) {
            sums.of_words += lcs_text_sum(text, false);
            sums.of_order += sums.of_words;
        }
    }
    return sums;
}

/* The base's words in another order, which no alignment follows. */
static bool is_reordered(const lcs_passage *passage, const lcs_line_span *span, lcs_side side)
{
    if (lcs_range_size(lcs_sheet_words(&passage->sheets[LCS_BASE], span->lines[LCS_BASE])) !=
        lcs_range_size(lcs_sheet_words(&passage->sheets[side], span->lines[side])))
        return false;
    const fingerprint before = fingerprint_of(passage, span, LCS_BASE);
    const fingerprint after = fingerprint_of(passage, span, side);
    return before.of_words == after.of_words && before.of_order != after.of_order;
}

static lcs_guard judge_span(const lcs_word_watch *watch, const lcs_passage *passage,
                            const lcs_line_span *span)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const struct lcs_side_watch *own = &watch->sides[side];
        const lcs_side other = lcs_other_side(side);
        /* A count that each side raised for an item of its own. */
        if (watch->has_shared_number && own->has_added_words && watch->sides[other].has_added_words)
            return LCS_GUARD_ONE_VALUE;
        if (watch->sides[other].has_reworded && is_reordered(passage, span, side))
            return LCS_GUARD_AMBIGUOUS;
        if ((own->has_rewrapped && watch->sides[other].has_rewrapped) ||
            (own->has_changed_scope && watch->sides[other].has_moved_break) ||
            (own->has_new_break && is_reindented(passage, span, other) &&
             !is_reindented(passage, span, side)))
            return LCS_GUARD_INDENTATION;
    }
    return LCS_GUARD_NONE;
}

void lcs_word_watch_finish(lcs_verdict *verdict, const lcs_word_watch *watch,
                           const lcs_passage *passage, const lcs_line_span *span)
{
    const lcs_guard guard = judge_span(watch, passage, span);
    if (guard != LCS_GUARD_NONE)
        lcs_refuse_for(verdict, guard, "both changed %s",
                       lcs_cite(lcs_span_text(passage, span, LCS_BASE)).text);
}
