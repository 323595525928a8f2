/* One side took a block away and put it, unchanged, elsewhere; the other edited it where it was. */
#include "merge/rules/rules.h"

enum {
    /* Less than this is found elsewhere by chance. */
    FEWEST_LINES = 3,
    FEWEST_BYTES = 32,
    /* Each block is looked for in whole files; a file of many must not take quadratic time. */
    MOST_BYTES_SEARCHED = 1 << 29,
};

/* How often the whole lines `block` stand in `text`, counting to 2; `*at` gets the first place. */
static size_t count_places(size_t *at, lcs_text text, lcs_text block)
{
    size_t count = 0;
    for (size_t from = 0; count < 2 && from < text.size;) {
        const char *found = memmem(text.data + from, text.size - from, block.data, block.size);
        if (!found)
            break;
        const size_t start = (size_t)(found - text.data);
        if ((start == 0 || text.data[start - 1] == '\n') && count++ == 0)
            *at = start;
        from = lcs_line_end(text, start);
    }
    return count;
}

/* The sizes of the lines that a block and its edited form begin with alike, and end with alike. */
typedef struct unedited {
    size_t head;
    size_t tail;
} unedited;

static unedited unedited_ends(lcs_text block, lcs_text edited)
{
    const size_t head = lcs_line_start(block, lcs_common_prefix(block, edited));
    const size_t suffix = lcs_common_suffix(block, edited, head);
    const size_t last_difference = block.size - lcs_min(suffix + 1, block.size);
    return (unedited){head, block.size - lcs_line_end(block, last_difference)};
}

/* A diff may give the blank lines and braces at a block's ends to its neighbours. */
static void trim_loose_ends(lcs_text *block, lcs_text *edited)
{
    unedited ends = unedited_ends(*block, *edited);
    while (ends.head && !lcs_has_substance(lcs_text_first_line(*block))) {
        ends.head -= lcs_text_take_line(block).size;
        lcs_text_take_line(edited);
    }
    while (ends.tail) {
        const lcs_text last = lcs_text_last_line(*block);
        if (last.size > ends.tail || lcs_has_substance(last))
            break;
        ends.tail -= last.size;
        block->size -= last.size;
        edited->size -= last.size;
    }
}

/* Lines added at an edge may belong to the place and not to the block. */
static bool is_edited_within(lcs_text block, lcs_text edited)
{
    const unedited ends = unedited_ends(block, edited);
    return (ends.head && ends.tail) ||
           (lcs_text_count_lines(block) == lcs_text_count_lines(edited) &&
            (ends.head || ends.tail));
}

static lcs_region *find_arrival(lcs_regions *regions, lcs_side mover, lcs_range bytes)
{
    const lcs_region_kind kind = mover == LCS_OURS ? LCS_REGION_OURS : LCS_REGION_THEIRS;
    for (size_t i = 0; i < regions->count; i++) {
        lcs_region *region = &regions->items[i];
        if (region->kind == kind && region->bytes[mover].start <= bytes.start &&
            bytes.end <= region->bytes[mover].end)
            return region;
    }
    return NULL;
}

static bool uses_removed_name(lcs_census *census, lcs_text edited, lcs_side mover)
{
    for (lcs_text word; (word = lcs_take_identifier(&edited)).size;) {
        if (lcs_census_is_removed(census, word, mover))
            return true;
    }
    return false;
}

lcs_status lcs_rule_moved(lcs_regions *regions, lcs_region *departure, lcs_proposer *proposer)
{
    const lcs_versions texts = lcs_region_texts(regions, departure);
    const lcs_side mover = texts.of[LCS_OURS].size ? LCS_THEIRS : LCS_OURS;
    const lcs_text file = regions->texts.of[mover];
    lcs_text block = texts.of[LCS_BASE];
    lcs_text edited = texts.of[lcs_other_side(mover)];
    if (texts.of[mover].size || proposer->bytes_searched_for_moves > MOST_BYTES_SEARCHED ||
        !is_edited_within(block, edited))
        return LCS_OK;
    trim_loose_ends(&block, &edited);
    proposer->bytes_searched_for_moves += file.size;
    size_t at = 0;
    if (lcs_text_count_lines(block) < FEWEST_LINES || block.size < FEWEST_BYTES ||
        count_places(&at, regions->texts.of[LCS_BASE], block) != 1 ||
        count_places(&at, file, block) != 1)
        return LCS_OK;
    lcs_region *arrival = find_arrival(regions, mover, (lcs_range){at, at + block.size});
    lcs_status status = arrival ? lcs_census_take(&proposer->census, &proposer->options) : LCS_OK;
    if (!arrival || status != LCS_OK || uses_removed_name(&proposer->census, edited, mover))
        return status;

    lcs_buffer text = {0};
    lcs_buffer_add(&text, lcs_text_slice(file, arrival->bytes[mover].start, at));
    lcs_buffer_add(&text, edited);
    lcs_buffer_add(&text, lcs_text_slice(file, at + block.size, arrival->bytes[mover].end));
    status = text.status;
    if (status == LCS_OK)
        status = lcs_region_resolve(regions, arrival, LCS_RULE_MOVED_BLOCK, lcs_buffer_text(&text));
    if (status == LCS_OK)
        status = lcs_region_resolve(regions, departure, LCS_RULE_MOVED_BLOCK, (lcs_text){0});
    lcs_buffer_dispose(&text);
    return status;
}
