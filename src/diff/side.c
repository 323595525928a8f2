#include "diff/side.h"

#include "text/interner.h"
#include "util/array.h"

enum {
    /* Room that the interner starts with, at most: many items may be few distinct ones. */
    MOST_EXPECTED = 4096,
};

static lcs_status drop_gaps(lcs_side *side, const bool *is_gap)
{
    side->word_ends = lcs_array_new(side->count, sizeof *side->word_ends);
    if (!side->word_ends)
        return LCS_ENOMEM;
    size_t words = 0;
    for (size_t i = 0; i < side->count; i++) {
        side->word_ends[words] = side->starts[i + 1];
        side->starts[words] = side->starts[i];
        words += !is_gap[i];
    }
    side->ends = side->word_ends;
    side->count = words;
    return LCS_OK;
}

lcs_status lcs_side_init(lcs_side *out, lcs_text text, const lcs_diff_options *options)
{
    *out = (lcs_side){0};
    lcs_tokens tokens;
    lcs_status status = lcs_tokenize(&tokens, text, options->unit, options->pattern);
    if (status != LCS_OK)
        return status;
    *out = (lcs_side){
        .text = text, .starts = tokens.starts, .ends = tokens.starts + 1, .count = tokens.count};
    if (options->ignore_gaps && tokens.is_gap)
        status = drop_gaps(out, tokens.is_gap);
    free(tokens.is_gap);
    if (status != LCS_OK)
        return status;
    out->symbols = lcs_array_new(out->count, sizeof *out->symbols);
    return out->symbols ? LCS_OK : LCS_ENOMEM;
}

/* Copy to `room` what is left of `line` when its white space is squeezed or dropped. */
static lcs_text squeeze(char *room, lcs_text line, bool keep_one_space)
{
    size_t size = 0;
    for (size_t i = 0; i < line.size; i++) {
        if (!lcs_is_space(line.data[i]))
            room[size++] = line.data[i];
        else if (keep_one_space && (size == 0 || room[size - 1] != ' '))
            room[size++] = ' ';
    }
    return (lcs_text){room, size};
}

/* The part of `line` that counts. It may be put in `room`, which is as long as the line. */
static lcs_text normalize(char *room, lcs_text line, lcs_whitespace whitespace)
{
    if (whitespace == LCS_WHITESPACE_IGNORE_CR_AT_EOL) {
        line.size -= lcs_text_ends_with(line, "\r\n") ? 2 : lcs_text_ends_with(line, "\n");
        return line;
    }
    while (line.size > 0 && lcs_is_space(line.data[line.size - 1]))
        line.size--;
    return room ? squeeze(room, line, whitespace == LCS_WHITESPACE_IGNORE_CHANGE) : line;
}

static lcs_status intern_side(lcs_side *side, lcs_interner *interner, lcs_whitespace whitespace,
                              char **room)
{
    for (size_t i = 0; i < side->count; i++) {
        lcs_text item = lcs_side_item(side, i);
        if (whitespace != LCS_WHITESPACE_EXACT)
            item = normalize(*room, item, whitespace);
        const size_t known = interner->count;
        const lcs_status status = lcs_interner_add(&side->symbols[i], interner, item);
        if (status != LCS_OK)
            return status;
        if (*room && interner->count > known)
            *room += item.size;
    }
    return LCS_OK;
}

lcs_status lcs_sides_intern(lcs_side sides[2], lcs_whitespace whitespace)
{
    char *copies = NULL;
    if (whitespace >= LCS_WHITESPACE_IGNORE_CHANGE) {
        copies = lcs_array_new(sides[0].text.size + sides[1].text.size, 1);
        if (!copies)
            return LCS_ENOMEM;
    }
    char *room = copies;
    lcs_interner interner;
    lcs_status status = lcs_interner_init(&interner, lcs_min(sides[0].count, MOST_EXPECTED));
    for (size_t i = 0; i < 2 && status == LCS_OK; i++)
        status = intern_side(&sides[i], &interner, whitespace, &room);
    lcs_interner_dispose(&interner);
    free(copies);
    return status;
}

lcs_range lcs_side_bytes(const lcs_side *side, lcs_range items)
{
    const size_t end = items.end > 0 ? side->ends[items.end - 1] : 0;
    return (lcs_range){items.start < items.end ? side->starts[items.start] : end, end};
}

void lcs_side_dispose(lcs_side *side)
{
    free(side->starts);
    free(side->word_ends);
    free(side->symbols);
    *side = (lcs_side){0};
}
