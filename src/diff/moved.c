#include "diff/moved.h"

#include "diff/whitespace.h"
#include "text/interner.h"
#include "util/array.h"
#include "util/text.h"

enum {
    LEAST_BLOCK_LETTERS = 20,
    /* Bounds on the work for a line that is very common, and for a long block of punctuation. */
    MOST_CANDIDATES = 1024,
    MOST_RETRIED_LINES = 32,
};

typedef struct numbered_lines {
    lcs_moved_lines lines;
    lcs_symbol *symbols;
    size_t *run_ends;   /* For each line, where the lines that follow on from it end. */
    size_t *next_equal; /* For each line, the next with its symbol; or SIZE_MAX. */
    size_t *first_of;   /* For each symbol, the first line with it; or SIZE_MAX. */
} numbered_lines;

static size_t size_of_lines(lcs_moved_lines lines)
{
    size_t size = 0;
    for (size_t i = 0; i < lines.count; i++)
        size += lines.items[i].text.size;
    return size;
}

/* `room` is as long as the side's lines together. */
static lcs_status number_side(numbered_lines *side, lcs_interner *interner, char *room,
                              const lcs_moved_options *options)
{
    side->symbols = lcs_array_new(side->lines.count, sizeof *side->symbols);
    lcs_status status = side->symbols ? LCS_OK : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && i < side->lines.count; i++) {
        lcs_text line = side->lines.items[i].text;
        while (options->ignore_indent && line.size && lcs_is_space(line.data[0]))
            line = lcs_text_slice(line, 1, line.size);
        line = lcs_normalize_line(room, line, options->whitespace);
        room += line.size;
        status = lcs_interner_add(&side->symbols[i], interner, line);
    }
    return status;
}

static lcs_status number_lines(numbered_lines sides[2], size_t *symbol_count,
                               const lcs_moved_options *options)
{
    const size_t first_size = size_of_lines(sides[0].lines);
    char *room = lcs_array_new(first_size + size_of_lines(sides[1].lines), 1);
    lcs_interner interner = {0};
    lcs_status status = room ? lcs_interner_init(&interner, 0) : LCS_ENOMEM;
    if (status == LCS_OK)
        status = number_side(&sides[0], &interner, room, options);
    if (status == LCS_OK)
        status = number_side(&sides[1], &interner, room + first_size, options);
    *symbol_count = interner.count;
    lcs_interner_dispose(&interner);
    free(room);
    return status;
}

static lcs_status index_lines(numbered_lines *side, size_t symbol_count)
{
    const size_t count = side->lines.count;
    side->run_ends = lcs_array_new(count, sizeof *side->run_ends);
    side->next_equal = lcs_array_new(count, sizeof *side->next_equal);
    side->first_of = lcs_array_new(symbol_count, sizeof *side->first_of);
    if (!side->run_ends || !side->next_equal || !side->first_of)
        return LCS_ENOMEM;
    for (size_t symbol = 0; symbol < symbol_count; symbol++)
        side->first_of[symbol] = SIZE_MAX;
    for (size_t i = count; i-- > 0;) {
        const bool is_followed = i + 1 < count && side->lines.items[i + 1].follows;
        side->run_ends[i] = is_followed ? side->run_ends[i + 1] : i + 1;
        side->next_equal[i] = side->first_of[side->symbols[i]];
        side->first_of[side->symbols[i]] = i;
    }
    return LCS_OK;
}

/* How many lines from `start` stand together somewhere on the other side. */
static size_t longest_block(const numbered_lines *side, size_t start, const numbered_lines *other)
{
    const lcs_symbol *wanted = side->symbols + start;
    const size_t longest_possible = side->run_ends[start] - start;
    size_t longest = 0;
    size_t candidate = other->first_of[wanted[0]];
    for (size_t tried = 0; candidate != SIZE_MAX && tried < MOST_CANDIDATES; tried++) {
        const lcs_symbol *found = other->symbols + candidate;
        const size_t room = lcs_min(longest_possible, other->run_ends[candidate] - candidate);
        if (longest < room && found[longest] == wanted[longest]) {
            size_t length = 1;
            while (length < room && found[length] == wanted[length])
                length++;
            longest = lcs_max(longest, length);
        }
        candidate = longest < longest_possible ? other->next_equal[candidate] : SIZE_MAX;
    }
    return longest;
}

static bool has_substance(const lcs_moved_line *lines, size_t count)
{
    size_t letters = 0;
    for (size_t i = 0; i < count && letters < LEAST_BLOCK_LETTERS; i++) {
        const lcs_text text = lines[i].text;
        /* The lead byte of a character beyond ASCII counts as a letter. */
        for (size_t at = 0; at < text.size; at++)
            letters += lcs_is_letter(text.data[at]) || lcs_is_digit(text.data[at]) ||
                       (unsigned char)text.data[at] >= 0xc0;
    }
    return letters >= LEAST_BLOCK_LETTERS;
}

static void flag_block(lcs_moved_line *lines, size_t start, size_t length)
{
    lcs_moved_line *above = start && lines[start].follows ? &lines[start - 1] : NULL;
    const bool touches = above && (above->flags & LCS_MOVED);
    const bool alternates = touches && !(above->flags & LCS_MOVED_ALTERNATE);
    for (size_t i = start; i < start + length; i++)
        lines[i].flags = alternates ? LCS_MOVED | LCS_MOVED_ALTERNATE : LCS_MOVED;
    if (touches) {
        above->flags |= LCS_MOVED_BORDER;
        lines[start].flags |= LCS_MOVED_BORDER;
    }
}

static void flag_side(const numbered_lines *side, const numbered_lines *other,
                      const lcs_moved_options *options)
{
    lcs_moved_line *lines = side->lines.items;
    for (size_t start = 0; start < side->lines.count;) {
        const size_t length = longest_block(side, start, other);
        if (length && (options->single_lines || has_substance(lines + start, length))) {
            flag_block(lines, start, length);
            start += length;
        } else {
            start += length > MOST_RETRIED_LINES ? length - MOST_RETRIED_LINES : 1;
        }
    }
}

lcs_status lcs_find_moved(lcs_moved_lines removed, lcs_moved_lines added,
                          const lcs_moved_options *options)
{
    numbered_lines sides[2] = {{.lines = removed}, {.lines = added}};
    size_t symbol_count = 0;
    lcs_status status = number_lines(sides, &symbol_count, options);
    for (size_t i = 0; status == LCS_OK && i < 2; i++)
        status = index_lines(&sides[i], symbol_count);
    for (size_t i = 0; status == LCS_OK && i < 2; i++)
        flag_side(&sides[i], &sides[1 - i], options);
    for (size_t i = 0; i < 2; i++) {
        free(sides[i].symbols);
        free(sides[i].run_ends);
        free(sides[i].next_equal);
        free(sides[i].first_of);
    }
    return status;
}
