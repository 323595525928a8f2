#include "merge/passage.h"

#include "util/array.h"

enum {
    /* A known word further on than this was moved, and the words between are still to come. */
    LONGEST_SKIP = 256
};

/* The next word of `tokens` at or after `*at`. What the pattern left out is split at spaces. */
static bool next_word(lcs_range *word, size_t *token, size_t *at, const lcs_tokens *tokens)
{
    const char *bytes = tokens->text.data;
    while (*at < tokens->text.size && lcs_is_space(bytes[*at]))
        ++*at;
    if (*at == tokens->text.size)
        return false;
    while (tokens->starts[*token + 1] <= *at)
        ++*token;
    *word = (lcs_range){*at, tokens->starts[*token + 1]};
    if (tokens->is_gap[*token]) {
        while (*at < word->end && !lcs_is_space(bytes[*at]))
            ++*at;
        word->end = *at;
    }
    while (lcs_is_space(bytes[word->end - 1]))
        word->end--;
    *at = word->end;
    return true;
}

/* The offset past the comment sign of the line that `word` is the first of; otherwise 0. */
static size_t end_of_sign(const lcs_passage *passage, lcs_text text, size_t last_end,
                          lcs_range word)
{
    const bool is_first =
        last_end == 0 || memchr(text.data + last_end, '\n', word.start - last_end);
    return passage->comment_sign.size && is_first ? word.start + passage->comment_sign.size : 0;
}

/*
 * The other sheets mostly repeat the base, so their rare words come in the order in which it
 * brought them into the vocabulary. Trying the next of those spares a large passage most of its
 * cache misses.
 */
static lcs_status number_words(lcs_sheet *sheet, lcs_interner *vocabulary)
{
    sheet->symbols = lcs_array_new(sheet->word_count, sizeof *sheet->symbols);
    lcs_status status = sheet->symbols ? LCS_OK : LCS_ENOMEM;
    const size_t known_count = vocabulary->count;
    lcs_symbol next = 0;
    for (size_t i = 0; status == LCS_OK && i < sheet->word_count; i++) {
        const lcs_text word = lcs_sheet_word(sheet, i);
        lcs_symbol symbol = next;
        if (next == known_count || !lcs_text_equal(vocabulary->texts[next], word))
            status = lcs_interner_add(&symbol, vocabulary, word);
        sheet->symbols[i] = symbol;
        if (symbol < known_count && symbol - next < LONGEST_SKIP)
            next = symbol + 1;
    }
    return status;
}

static lcs_status read_words(lcs_sheet *sheet, lcs_passage *passage, const lcs_tokens *tokens)
{
    size_t capacity = 0;
    size_t token = 0;
    size_t at = 0;
    size_t last_end = 0;
    for (lcs_range word; next_word(&word, &token, &at, tokens); last_end = at) {
        const size_t sign_end = end_of_sign(passage, sheet->text, last_end, word);
        if (sign_end) {
            at = lcs_min(sign_end, sheet->text.size);
            continue;
        }
        lcs_range *words =
            lcs_array_grow(sheet->word_bytes, &capacity,
                           lcs_max(sheet->word_count + 1, tokens->count), sizeof *words);
        if (!words)
            return LCS_ENOMEM;
        sheet->word_bytes = words;
        words[sheet->word_count++] = word;
    }
    return number_words(sheet, &passage->vocabulary);
}

static lcs_status read_lines(lcs_sheet *sheet)
{
    sheet->line_count = lcs_text_count_lines(sheet->text);
    sheet->line_starts = lcs_array_new(sheet->line_count + 1, sizeof *sheet->line_starts);
    sheet->first_words = lcs_array_new(sheet->line_count + 1, sizeof *sheet->first_words);
    if (!sheet->line_starts || !sheet->first_words)
        return LCS_ENOMEM;
    size_t at = 0;
    size_t word = 0;
    for (size_t line = 0; line <= sheet->line_count; line++) {
        while (word < sheet->word_count && sheet->word_bytes[word].start < at)
            word++;
        sheet->line_starts[line] = at;
        sheet->first_words[line] = word;
        at = lcs_line_end(sheet->text, at);
    }
    return LCS_OK;
}

lcs_status lcs_sheet_read(lcs_sheet *out, lcs_passage *passage, lcs_text text)
{
    *out = (lcs_sheet){.text = text};
    lcs_tokens tokens;
    lcs_status status = lcs_tokenize(&tokens, text, LCS_BY_WORD, passage->options->pattern);
    if (status == LCS_OK)
        status = read_words(out, passage, &tokens);
    lcs_tokens_dispose(&tokens);
    return status == LCS_OK ? read_lines(out) : status;
}

void lcs_sheet_dispose(lcs_sheet *sheet)
{
    free(sheet->symbols);
    free(sheet->word_bytes);
    free(sheet->line_starts);
    free(sheet->first_words);
    *sheet = (lcs_sheet){0};
}

/* The sign, if every line of every side has the same one. */
static lcs_text shared_comment_sign(const lcs_syntax files[LCS_SIDE_COUNT], lcs_versions texts)
{
    const lcs_text sign =
        lcs_line_comment_sign(&files[LCS_BASE], lcs_text_first_line(texts.of[LCS_BASE]));
    for (lcs_side side = LCS_BASE; sign.size && side < LCS_SIDE_COUNT; side++) {
        while (texts.of[side].size) {
            if (!lcs_text_equal(
                    lcs_line_comment_sign(&files[side], lcs_text_take_line(&texts.of[side])), sign))
                return (lcs_text){0};
        }
    }
    return sign;
}

/* A fenced block in prose is code. */
static bool is_within_string(const lcs_syntax *file, lcs_range bytes)
{
    const lcs_lexeme *lexeme = lcs_lexeme_at(file, bytes.start);
    return lexeme && lexeme->kind == LCS_LEXEME_STRING && lexeme->start < bytes.start;
}

lcs_status lcs_passage_read(lcs_passage *out, const lcs_syntax files[LCS_SIDE_COUNT],
                            const lcs_range bytes[LCS_SIDE_COUNT], const lcs_merge_options *options)
{
    const size_t bytes_per_word = 6;
    lcs_versions texts;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        texts.of[side] = lcs_text_range(files[side].text, bytes[side]);
    *out = (lcs_passage){.options = options, .comment_sign = shared_comment_sign(files, texts)};
    out->is_prose =
        out->comment_sign.size || (options->profile == LCS_PROFILE_PROSE &&
                                   !is_within_string(&files[LCS_BASE], bytes[LCS_BASE]));
    lcs_status status =
        lcs_interner_init(&out->vocabulary, texts.of[LCS_BASE].size / bytes_per_word);
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        status = lcs_sheet_read(&out->sheets[side], out, texts.of[side]);
        out->sheets[side].syntax = &files[side];
    }
    return status;
}

void lcs_passage_dispose(lcs_passage *passage)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_sheet_dispose(&passage->sheets[side]);
    lcs_interner_dispose(&passage->vocabulary);
}

bool lcs_words_equal(const lcs_sheet *a, lcs_range a_words, const lcs_sheet *b, lcs_range b_words)
{
    const size_t count = lcs_range_size(a_words);
    return count == lcs_range_size(b_words) &&
           memcmp(a->symbols + a_words.start, b->symbols + b_words.start,
                  count * sizeof(lcs_symbol)) == 0;
}

const lcs_lexeme *lcs_sheet_lexeme(const lcs_sheet *sheet, size_t word)
{
    return lcs_lexeme_at(sheet->syntax, lcs_offset_of(sheet->syntax, lcs_sheet_word(sheet, word)));
}
