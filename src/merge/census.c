#include "merge/census.h"

#include "merge/passage.h"
#include "util/array.h"

/* Searching a file for many names is quadratic. Past this, nothing is found, which refuses. */
static const size_t most_bytes_searched = (size_t)1 << 31;

bool lcs_is_name(lcs_text word)
{
    return !lcs_is_digit(word.data[0]) && lcs_has_substance(word);
}

static lcs_status count_piece(lcs_counts *counts, lcs_text piece, lcs_side side)
{
    const size_t known = counts->pieces.count;
    uint32_t(*grown)[LCS_SIDE_COUNT] =
        lcs_array_grow(counts->of, &counts->capacity, known + 1, sizeof *grown);
    if (!grown)
        return LCS_ENOMEM;
    counts->of = grown;
    memset(grown[known], 0, sizeof *grown);
    lcs_symbol symbol = 0;
    const lcs_status status = lcs_interner_add(&symbol, &counts->pieces, piece);
    if (status == LCS_OK)
        grown[symbol][side]++;
    return status;
}

static lcs_status count_text(lcs_census *census, lcs_text text, lcs_side side,
                             const lcs_merge_options *options)
{
    lcs_tokens words = {0};
    lcs_status status = LCS_OK;
    if (options->profile == LCS_PROFILE_CODE)
        status = lcs_tokenize(&words, text, LCS_BY_WORD, options->pattern);
    for (size_t i = 0; status == LCS_OK && i < words.count; i++) {
        if (!words.is_gap[i] && lcs_is_name(lcs_token_text(&words, i)))
            status = count_piece(&census->names, lcs_token_text(&words, i), side);
    }
    lcs_tokens_dispose(&words);
    while (status == LCS_OK && text.size)
        status = count_piece(&census->lines, lcs_text_trim(lcs_text_take_line(&text)), side);
    return status;
}

lcs_status lcs_census_take(lcs_census *census, const lcs_merge_options *options)
{
    if (census->is_taken)
        return census->status;
    census->is_taken = true;
    lcs_status status = lcs_interner_init(&census->names.pieces, 0);
    if (status == LCS_OK)
        status = lcs_interner_init(&census->lines.pieces, 0);
    for (size_t i = 0; i < census->regions->count; i++) {
        const lcs_versions texts = lcs_region_texts(census->regions, &census->regions->items[i]);
        for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
            status = count_text(census, texts.of[side], side, options);
    }
    census->status = status;
    return status;
}

static void dispose_counts(lcs_counts *counts)
{
    lcs_interner_dispose(&counts->pieces);
    free(counts->of);
}

void lcs_census_dispose(lcs_census *census)
{
    dispose_counts(&census->names);
    dispose_counts(&census->lines);
    *census = (lcs_census){0};
}

int64_t lcs_counts_gain(const lcs_counts *counts, lcs_text piece, lcs_side side)
{
    lcs_symbol symbol = 0;
    if (!lcs_interner_find(&symbol, &counts->pieces, piece))
        return 0;
    return (int64_t)counts->of[symbol][side] - counts->of[symbol][LCS_BASE];
}

static bool is_name_byte(lcs_text file, size_t at)
{
    return at < file.size &&
           (lcs_is_letter(file.data[at]) || lcs_is_digit(file.data[at]) || file.data[at] == '_');
}

/* Whether `piece` stands in the file of `side`, other than inside a longer name. */
static bool occurs(lcs_census *census, lcs_text piece, lcs_side side)
{
    const lcs_text file = census->regions->texts.of[side];
    for (size_t at = 0; at < file.size && census->bytes_searched < most_bytes_searched;) {
        const char *found = memmem(file.data + at, file.size - at, piece.data, piece.size);
        const size_t start = found ? (size_t)(found - file.data) : file.size;
        census->bytes_searched += start - at + piece.size;
        if (found && (start == 0 || !is_name_byte(file, start - 1)) &&
            !is_name_byte(file, start + piece.size))
            return true;
        at = start + 1;
    }
    return false;
}

bool lcs_census_base_has(lcs_census *census, lcs_text piece)
{
    return occurs(census, piece, LCS_BASE);
}

bool lcs_census_is_removed(lcs_census *census, lcs_text name, lcs_side side)
{
    lcs_symbol symbol = 0;
    return lcs_interner_find(&symbol, &census->names.pieces, name) &&
           census->names.of[symbol][LCS_BASE] > 0 && census->names.of[symbol][side] == 0 &&
           !occurs(census, name, side);
}
