#include "diff/wording.h"

#include "align/weighted.h"
#include "diff/marks.h"
#include "text/interner.h"
#include "util/array.h"

enum {
    /* A word counts towards similarity by its size, up to this: else one long name decides it. */
    GREATEST_BULK = 6,
    /* Past this many cells, words are aligned by count, which is far quicker than by weight. */
    MOST_WEIGHTED_CELLS = 1 << 16,
};

static size_t bulk_of(size_t word_size)
{
    return lcs_min(word_size, GREATEST_BULK);
}

/* The tokens are those of the change alone, which starts at `offset` in the whole text. */
static lcs_status list_words(lcs_wording_side *side, lcs_interner *interner,
                             const lcs_tokens *tokens, size_t offset)
{
    lcs_status status = LCS_OK;
    size_t token = 0;
    size_t bulk = 0;
    size_t start = 0;
    for (uint32_t line = 0; line < side->line_count; line++) {
        const size_t end = lcs_line_end(tokens->text, start);
        const size_t margin_end = start + lcs_margin_size(lcs_text_slice(tokens->text, start, end));
        side->lines[line] = (lcs_wording_line){offset + start, side->word_count, bulk};
        for (; status == LCS_OK && token < tokens->count && tokens->starts[token] < end; token++) {
            if (tokens->is_gap[token] || tokens->starts[token + 1] <= margin_end)
                continue;
            const lcs_text word = lcs_token_text(tokens, token);
            const uint32_t at = (uint32_t)offset + tokens->starts[token];
            side->words[side->word_count] = (lcs_wording_word){at, at + (uint32_t)word.size, line};
            status = lcs_interner_add(&side->symbols[side->word_count++], interner, word);
            bulk += bulk_of(word.size);
        }
        start = end;
    }
    side->lines[side->line_count] = (lcs_wording_line){offset + start, side->word_count, bulk};
    return status;
}

static lcs_status read_side(lcs_wording_side *side, lcs_interner *interner, lcs_text text,
                            lcs_range bytes, const lcs_pattern *pattern)
{
    lcs_tokens tokens;
    lcs_status status = lcs_tokenize(&tokens, lcs_text_range(text, bytes), LCS_BY_WORD, pattern);
    if (status != LCS_OK)
        return status;
    side->line_count = lcs_text_count_lines(tokens.text);
    side->lines = lcs_array_new(side->line_count + 1, sizeof *side->lines);
    side->words = lcs_array_new(tokens.count, sizeof *side->words);
    side->symbols = lcs_array_new(tokens.count, sizeof *side->symbols);
    status = side->lines && side->words && side->symbols
                 ? list_words(side, interner, &tokens, bytes.start)
                 : LCS_ENOMEM;
    lcs_tokens_dispose(&tokens);
    return status;
}

static lcs_status note_sizes(lcs_wording *wording, const lcs_interner *interner)
{
    wording->sizes = lcs_array_new(interner->count, sizeof *wording->sizes);
    wording->tallies = lcs_array_zeroed(interner->count, sizeof *wording->tallies);
    if (!wording->sizes || !wording->tallies)
        return LCS_ENOMEM;
    for (size_t symbol = 0; symbol < interner->count; symbol++)
        wording->sizes[symbol] = (uint32_t)interner->texts[symbol].size;
    return LCS_OK;
}

lcs_status lcs_wording_read(lcs_wording *out, lcs_text before, lcs_text after, lcs_span bytes,
                            const lcs_pattern *pattern)
{
    *out = (lcs_wording){0};
    lcs_interner interner;
    lcs_status status = lcs_interner_init(&interner, 0);
    if (status == LCS_OK)
        status = read_side(&out->before, &interner, before, bytes.before, pattern);
    if (status == LCS_OK)
        status = read_side(&out->after, &interner, after, bytes.after, pattern);
    if (status == LCS_OK)
        status = note_sizes(out, &interner);
    lcs_interner_dispose(&interner);
    return status;
}

static void dispose_side(lcs_wording_side *side)
{
    free(side->words);
    free(side->symbols);
    free(side->lines);
}

void lcs_wording_dispose(lcs_wording *wording)
{
    dispose_side(&wording->before);
    dispose_side(&wording->after);
    free(wording->sizes);
    free(wording->tallies);
    *wording = (lcs_wording){0};
}

lcs_span lcs_wording_words(const lcs_wording *wording, lcs_span lines)
{
    const lcs_wording_line *before = wording->before.lines;
    const lcs_wording_line *after = wording->after.lines;
    return (lcs_span){{before[lines.before.start].first_word, before[lines.before.end].first_word},
                      {after[lines.after.start].first_word, after[lines.after.end].first_word}};
}

lcs_span lcs_wording_bytes(const lcs_wording *wording, lcs_span lines)
{
    const lcs_wording_line *before = wording->before.lines;
    const lcs_wording_line *after = wording->after.lines;
    return (lcs_span){{before[lines.before.start].start, before[lines.before.end].start},
                      {after[lines.after.start].start, after[lines.after.end].start}};
}

static size_t bulk_of_lines(const lcs_wording_side *side, lcs_range lines)
{
    return side->lines[lines.end].bulk_above - side->lines[lines.start].bulk_above;
}

static size_t similarity(const lcs_wording *wording, lcs_span lines, size_t shared_bulk)
{
    const size_t bulk =
        bulk_of_lines(&wording->before, lines.before) + bulk_of_lines(&wording->after, lines.after);
    return bulk ? (size_t)((uint64_t)shared_bulk * 2 * LCS_ALIKE / bulk) : 0;
}

size_t lcs_wording_similarity(lcs_wording *wording, lcs_span lines, size_t least)
{
    const size_t most_shared = lcs_min(bulk_of_lines(&wording->before, lines.before),
                                       bulk_of_lines(&wording->after, lines.after));
    if (similarity(wording, lines, most_shared) < least)
        return 0;
    const lcs_span words = lcs_wording_words(wording, lines);
    size_t shared = 0;
    for (size_t i = words.before.start; i < words.before.end; i++)
        wording->tallies[wording->before.symbols[i]]++;
    for (size_t i = words.after.start; i < words.after.end; i++) {
        const lcs_symbol symbol = wording->after.symbols[i];
        if (wording->tallies[symbol]) {
            wording->tallies[symbol]--;
            shared += bulk_of(wording->sizes[symbol]);
        }
    }
    for (size_t i = words.before.start; i < words.before.end; i++)
        wording->tallies[wording->before.symbols[i]] = 0;
    return similarity(wording, lines, shared);
}

size_t lcs_wording_similarity_of(const lcs_wording *wording, lcs_span lines,
                                 const lcs_alignment *matches)
{
    size_t shared = 0;
    for (size_t i = 0; i < matches->count; i++) {
        const lcs_match match = matches->matches[i];
        for (size_t word = match.before; word < match.before + match.length; word++)
            shared += bulk_of(wording->sizes[wording->before.symbols[word]]);
    }
    return similarity(wording, lines, shared);
}

static bool is_match(const lcs_wording *wording, lcs_match match)
{
    return memcmp(wording->before.symbols + match.before, wording->after.symbols + match.after,
                  match.length * sizeof(lcs_symbol)) == 0;
}

/* Of equally heavy alignments, prefer the one with fewer runs: move a run against its neighbour. */
static void join_runs(lcs_alignment *alignment, const lcs_wording *wording)
{
    size_t kept = 0;
    for (size_t i = 0; i < alignment->count; i++) {
        lcs_match next = alignment->matches[i];
        for (; kept > 0; kept--) {
            const lcs_match last = alignment->matches[kept - 1];
            const lcs_match up = {last.before + last.length, last.after + last.length, next.length};
            const lcs_match down = {next.before - last.length, next.after - last.length,
                                    last.length};
            if (next.length <= last.length && is_match(wording, up))
                next = (lcs_match){last.before, last.after, last.length + next.length};
            else if (last.length <= next.length && is_match(wording, down))
                next = (lcs_match){down.before, down.after, last.length + next.length};
            else
                break;
        }
        alignment->matches[kept++] = next;
    }
    alignment->count = kept;
}

lcs_status lcs_wording_align(lcs_alignment *out, const lcs_wording *wording, lcs_span lines)
{
    const lcs_span words = lcs_wording_words(wording, lines);
    const lcs_sequence before = {wording->before.symbols + words.before.start,
                                 lcs_range_size(words.before)};
    const lcs_sequence after = {wording->after.symbols + words.after.start,
                                lcs_range_size(words.after)};
    const lcs_status status = (uint64_t)before.count * after.count <= MOST_WEIGHTED_CELLS
                                  ? lcs_align_weighted(out, before, after, wording->sizes)
                                  : lcs_align(out, before, after, NULL);
    for (size_t i = 0; i < out->count; i++) {
        out->matches[i].before += words.before.start;
        out->matches[i].after += words.after.start;
    }
    join_runs(out, wording);
    return status;
}
