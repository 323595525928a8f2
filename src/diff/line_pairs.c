/*
 * First the words are aligned with no regard to lines. Where long runs of them tie one line to
 * several, text has been rewrapped, and those lines form one pair. The lines in between are paired
 * one to one, in order, for the greatest sum of similarities.
 */
#include "diff/line_pairs.h"

#include "util/array.h"
#include "util/text.h"

enum {
    LEAST_SIMILARITY = 450,
    LEAST_SIMILARITY_ALONE = 300, /* One line for one, with nothing else it could have come from. */
    LEAST_SIMILARITY_REWRAPPED = 550,
    /* A run of words ties lines together only if it is too long to match by chance. */
    LEAST_RUN_WORDS = 3,
    LEAST_RUN_BYTES = 12,
    MOST_TAIL_LINES = 3,
    /* Bounds on the work: more words are not searched for rewrapping; more lines go in slices. */
    MOST_REWRAPPED_WORDS = 20000,
    MOST_LINE_CELLS = 1 << 14,
    MANY_WORDS = 1 << 20, /* Past this the slices are smaller, as each cell reads two lines. */
    MOST_LINE_CELLS_OF_MANY_WORDS = 1 << 8,
};

typedef struct pairing {
    lcs_spans *out;
    lcs_wording *wording;
    size_t least_similarity;
    size_t most_cells;
    lcs_span tied; /* The lines that the latest runs tie together; empty at first. */
    size_t before_done;
    size_t after_done;
} pairing;

static lcs_span line_pair(size_t before, size_t after)
{
    return (lcs_span){{before, before + 1}, {after, after + 1}};
}

/* Counted from the threshold, so that one close pair beats two doubtful ones. */
static uint32_t score(const pairing *state, size_t before, size_t after)
{
    const size_t least = state->least_similarity;
    const size_t alike = lcs_wording_similarity(state->wording, line_pair(before, after), least);
    return alike < least ? 0 : (uint32_t)(alike - least + 1);
}

static lcs_status pair_slice(pairing *state, lcs_span lines)
{
    const size_t rows = lcs_range_size(lines.before);
    const size_t columns = lcs_range_size(lines.after);
    const size_t stride = columns + 1;
    /* best[i * stride + j] is the best sum for the lines from i and from j on. */
    uint32_t *best = lcs_array_zeroed((rows + 1) * stride, sizeof *best);
    if (!best)
        return LCS_ENOMEM;
    for (size_t i = rows; i-- > 0;) {
        for (size_t j = columns; j-- > 0;) {
            uint32_t *cell = &best[i * stride + j];
            const uint32_t paired =
                cell[stride + 1] + score(state, lines.before.start + i, lines.after.start + j);
            *cell = (uint32_t)lcs_max(paired, lcs_max(cell[1], cell[stride]));
        }
    }
    lcs_status status = LCS_OK;
    for (size_t i = 0, j = 0; status == LCS_OK && best[i * stride + j];) {
        const uint32_t *cell = &best[i * stride + j];
        const lcs_span pair = line_pair(lines.before.start + i, lines.after.start + j);
        const uint32_t gain = score(state, pair.before.start, pair.after.start);
        if (gain && *cell == cell[stride + 1] + gain) {
            status = lcs_spans_add(state->out, pair);
            i++;
            j++;
        } else if (*cell == cell[1]) {
            j++;
        } else {
            i++;
        }
    }
    free(best);
    return status;
}

static lcs_range slice_of(size_t start, size_t end, size_t index, size_t count)
{
    const uint64_t size = end - start;
    return (lcs_range){start + (size_t)(size * index / count),
                       start + (size_t)(size * (index + 1) / count)};
}

/* Pair one to one the lines not yet done, down to the given ones. */
static lcs_status pair_down_to(pairing *state, size_t before_end, size_t after_end)
{
    const uint64_t cells =
        (uint64_t)(before_end - state->before_done) * (after_end - state->after_done);
    size_t slices = 0;
    while ((uint64_t)slices * slices * state->most_cells < cells)
        slices++;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < slices; i++)
        status = pair_slice(state, (lcs_span){slice_of(state->before_done, before_end, i, slices),
                                              slice_of(state->after_done, after_end, i, slices)});
    return status;
}

static bool end_alike(const lcs_wording *wording, lcs_span lines)
{
    const lcs_span words = lcs_wording_words(wording, lines);
    return wording->before.symbols[words.before.end - 1] ==
           wording->after.symbols[words.after.end - 1];
}

/*
 * The rest of a sentence or a statement may be too short to tie its line. Take in the fewest lines
 * above the two given that make both sides end in the same word.
 */
static lcs_span with_tail(const pairing *state, size_t before_limit, size_t after_limit)
{
    for (size_t extra = 0; extra <= MOST_TAIL_LINES; extra++) {
        for (size_t before_extra = 0; before_extra <= extra; before_extra++) {
            lcs_span lines = state->tied;
            lines.before.end += before_extra;
            lines.after.end += extra - before_extra;
            if (lines.before.end <= before_limit && lines.after.end <= after_limit &&
                end_alike(state->wording, lines))
                return lcs_wording_similarity(state->wording, lines, 0) < LEAST_SIMILARITY_REWRAPPED
                           ? state->tied
                           : lines;
        }
    }
    return state->tied;
}

/* Make a pair of the tied lines if they are several. The next run starts in the lines given. */
static lcs_status settle_tied(pairing *state, size_t before_limit, size_t after_limit)
{
    if (lcs_range_size(state->tied.before) == 0)
        return LCS_OK;
    const lcs_span tied = with_tail(state, before_limit, after_limit);
    if (lcs_range_size(tied.before) + lcs_range_size(tied.after) <= 2 ||
        lcs_wording_similarity(state->wording, tied, 0) < LEAST_SIMILARITY_REWRAPPED)
        return LCS_OK;
    const lcs_status status = pair_down_to(state, tied.before.start, tied.after.start);
    state->before_done = tied.before.end;
    state->after_done = tied.after.end;
    return status == LCS_OK ? lcs_spans_add(state->out, tied) : status;
}

static lcs_status tie(pairing *state, lcs_match run)
{
    const lcs_wording_word *before = state->wording->before.words + run.before;
    const lcs_wording_word *after = state->wording->after.words + run.after;
    const size_t last = run.length - 1;
    if (run.length < LEAST_RUN_WORDS || before[last].end - before->start < LEAST_RUN_BYTES)
        return LCS_OK;
    lcs_status status = LCS_OK;
    if (before->line >= state->tied.before.end && after->line >= state->tied.after.end) {
        status = settle_tied(state, before->line, after->line);
        state->tied = line_pair(before->line, after->line);
    }
    state->tied.before.end = before[last].line + 1;
    state->tied.after.end = after[last].line + 1;
    return status;
}

/* Where both sides start a new line at once, a match is two runs. */
static lcs_status tie_by_match(pairing *state, lcs_match match)
{
    const lcs_wording_word *before = state->wording->before.words + match.before;
    const lcs_wording_word *after = state->wording->after.words + match.after;
    lcs_status status = LCS_OK;
    for (size_t start = 0, end = 1; status == LCS_OK && end <= match.length; end++) {
        if (end < match.length &&
            (before[end].line == before[end - 1].line || after[end].line == after[end - 1].line))
            continue;
        status = tie(state, (lcs_match){match.before + start, match.after + start, end - start});
        start = end;
    }
    return status;
}

static lcs_status pair_rewrapped(pairing *state, lcs_span lines)
{
    lcs_alignment words;
    lcs_status status = lcs_wording_align(&words, state->wording, lines);
    for (size_t i = 0; status == LCS_OK && i < words.count; i++)
        status = tie_by_match(state, words.matches[i]);
    lcs_alignment_dispose(&words);
    return status == LCS_OK ? settle_tied(state, lines.before.end, lines.after.end) : status;
}

lcs_status lcs_pair_similar_lines(lcs_spans *out, lcs_wording *wording)
{
    const lcs_span lines = {{0, wording->before.line_count}, {0, wording->after.line_count}};
    const bool is_alone = lines.before.end == 1 && lines.after.end == 1;
    const size_t word_count = wording->before.word_count + wording->after.word_count;
    pairing state = {
        .out = out,
        .wording = wording,
        .least_similarity = is_alone ? LEAST_SIMILARITY_ALONE : LEAST_SIMILARITY,
        .most_cells = word_count > MANY_WORDS ? MOST_LINE_CELLS_OF_MANY_WORDS : MOST_LINE_CELLS,
    };
    const bool has_few_lines = lines.before.end + lines.after.end <= 4;
    lcs_status status = LCS_OK;
    if (!is_alone && (has_few_lines || word_count <= MOST_REWRAPPED_WORDS))
        status = pair_rewrapped(&state, lines);
    return status == LCS_OK ? pair_down_to(&state, lines.before.end, lines.after.end) : status;
}
