/* Edits to different words that still bear on each other. */
#include <strings.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "merge/guards.h"

enum {
    /* Numbers this few words apart on one line are likely parts of one version, date or size. */
    NUMBER_REACH = 24
};

static bool has_any(lcs_text text, const char *bytes)
{
    for (size_t i = 0; i < text.size; i++) {
        if (strchr(bytes, text.data[i]))
            return true;
    }
    return false;
}

static bool is_number(lcs_text word)
{
    return lcs_is_digit(word.data[0]) ||
           (word.size > 1 && lcs_is_digit(word.data[1]) && strchr("vV.", word.data[0]));
}

static bool has_number(const lcs_sheet *sheet, lcs_range words)
{
    for (size_t word = words.start; word < words.end; word++) {
        if (is_number(lcs_sheet_word(sheet, word)))
            return true;
    }
    return false;
}

/* The base's text from the end of word `words.start - 1` to the start of word `words.end`. */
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
static bool has_border(const lcs_sheet *base, lcs_range words)
{
    size_t depth = 0;
    bool follows_operand = false;
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(base, word);
        const bool is_operand = lcs_has_substance(text);
        if (depth == 0 && ((is_operand && follows_operand) || is_mark(text, ",;:=#") ||
                           lcs_text_equal(text, lcs_text_of("//"))))
            return true;
        depth += is_mark(text, "([{");
        depth -= depth && is_mark(text, ")]}");
        follows_operand = is_operand || is_mark(text, ")]}");
    }
    return depth > 0;
}

/* Whether the unchanged `words` part two edits: by a word of substance, and in code by a border. */
static bool keeps_apart(const lcs_passage *passage, lcs_range words)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    size_t word = words.start;
    while (word < words.end && !lcs_has_substance(lcs_sheet_word(base, word)))
        word++;
    return word < words.end &&
           (passage->options->profile == LCS_PROFILE_PROSE || has_border(base, words));
}

/* Comment signs, quotes and continuations: with them, where a line breaks changes what it means. */
static bool has_scope_mark(const lcs_passage *passage, lcs_side side, lcs_range words)
{
    const bool is_prose = passage->options->profile == LCS_PROFILE_PROSE;
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(&passage->sheets[side], word);
        if (has_any(text, is_prose ? "%#>|" : "%#/;!\\'\"`") || lcs_text_starts_with(text, "--"))
            return true;
    }
    return false;
}

static size_t count_breaks(const lcs_passage *passage, const lcs_chunk *chunk, lcs_side side)
{
    const lcs_text text = lcs_text_range(passage->sheets[side].text, chunk->bytes[side]);
    return lcs_text_count_lines(lcs_text_slice(text, 0, lcs_line_start(text, text.size)));
}

static lcs_guard see_own_edit(lcs_word_watch *watch, const lcs_passage *passage,
                              const lcs_chunk *chunk, lcs_side side)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const lcs_range replaced = chunk->words[LCS_BASE];
    struct lcs_side_watch *own = &watch->sides[side];
    const struct lcs_side_watch *other = &watch->sides[lcs_other_side(side)];
    own->has_reworded = true;
    own->reworded_until = replaced.end;
    own->has_changed_scope = own->has_changed_scope ||
                             has_scope_mark(passage, LCS_BASE, replaced) ||
                             has_scope_mark(passage, side, chunk->words[side]);
    if (has_number(base, replaced) && has_number(&passage->sheets[side], chunk->words[side])) {
        const lcs_range between = {other->number_until, replaced.start};
        own->has_changed_number = true;
        own->number_until = replaced.end;
        if (other->has_changed_number && lcs_range_size(between) <= NUMBER_REACH &&
            is_on_one_line(base, between))
            return LCS_GUARD_ONE_VALUE;
    }
    if (other->has_reworded &&
        !keeps_apart(passage, (lcs_range){other->reworded_until, replaced.start}))
        return LCS_GUARD_ONE_VALUE;
    return LCS_GUARD_NONE;
}

lcs_guard lcs_word_watch_see(lcs_word_watch *watch, const lcs_passage *passage,
                             const lcs_chunk *chunk)
{
    const lcs_sheet *sheets = passage->sheets;
    const size_t old_breaks = count_breaks(passage, chunk, LCS_BASE);
    const bool is_shared = lcs_words_equal(&sheets[LCS_OURS], chunk->words[LCS_OURS],
                                           &sheets[LCS_THEIRS], chunk->words[LCS_THEIRS]);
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
    return guard;
}

static bool has_version_part(const lcs_sheet *sheet, lcs_range words)
{
    static const char *const parts[] = {"major", "minor", "micro", "patch", "revision"};
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(sheet, word);
        for (size_t i = 0; i < LCS_COUNT_OF(parts); i++) {
            const size_t size = strlen(parts[i]);
            if (text.size >= size && strncasecmp(text.data + text.size - size, parts[i], size) == 0)
                return true;
        }
    }
    return false;
}

/* The line is a bare number, or sets a part of a version. */
static bool changes_number_part(const lcs_passage *passage, lcs_side side, const lcs_script *script)
{
    const size_t most_bare_words = 2;
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    for (size_t i = 0; i < script->count; i++) {
        const lcs_edit *edit = &script->edits[i];
        const lcs_range words = lcs_sheet_words(base, edit->before);
        const bool is_bare =
            lcs_range_size(words) && lcs_range_size(words) <= most_bare_words &&
            is_number(lcs_sheet_word(base, words.start)) &&
            lcs_text_ends_with(lcs_text_trim(lcs_sheet_lines(base, edit->before)), ",");
        if (edit->kind != LCS_EDIT_RESPACE && has_number(base, words) &&
            has_number(&passage->sheets[side],
                       lcs_sheet_words(&passage->sheets[side], edit->after)) &&
            (is_bare || has_version_part(base, words)))
            return true;
    }
    return false;
}

lcs_guard lcs_guard_split_value(const lcs_passage *passage,
                                const lcs_script scripts[LCS_SIDE_COUNT])
{
    const bool is_split = passage->options->profile == LCS_PROFILE_CODE &&
                          changes_number_part(passage, LCS_OURS, &scripts[LCS_OURS]) &&
                          changes_number_part(passage, LCS_THEIRS, &scripts[LCS_THEIRS]);
    return is_split ? LCS_GUARD_ONE_VALUE : LCS_GUARD_NONE;
}

static bool is_reindented(const lcs_passage *passage, const lcs_span *span, lcs_side side)
{
    return !lcs_text_equal(lcs_indent_of(lcs_span_text(passage, span, LCS_BASE)),
                           lcs_indent_of(lcs_span_text(passage, span, side)));
}

/* Two checksums of the words of substance, of which only the second depends on their order. */
typedef struct fingerprint {
    uint64_t of_words;
    uint64_t of_order;
} fingerprint;

static fingerprint fingerprint_of(const lcs_passage *passage, const lcs_span *span, lcs_side side)
{
    const lcs_sheet *sheet = &passage->sheets[side];
    const lcs_range words = lcs_sheet_words(sheet, span->lines[side]);
    fingerprint sums = {0};
    for (size_t word = words.start; word < words.end; word++) {
        const lcs_text text = lcs_sheet_word(sheet, word);
        if (lcs_has_substance(text)) {
            sums.of_words += XXH3_64bits(text.data, text.size);
            sums.of_order += sums.of_words;
        }
    }
    return sums;
}

/* The base's words in another order, which no alignment follows. */
static bool is_reordered(const lcs_passage *passage, const lcs_span *span, lcs_side side)
{
    const fingerprint before = fingerprint_of(passage, span, LCS_BASE);
    const fingerprint after = fingerprint_of(passage, span, side);
    return before.of_words == after.of_words && before.of_order != after.of_order;
}

lcs_guard lcs_word_watch_finish(const lcs_word_watch *watch, const lcs_passage *passage,
                                const lcs_span *span)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const struct lcs_side_watch *own = &watch->sides[side];
        const lcs_side other = lcs_other_side(side);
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
