/* One side took a block away and put it, unchanged, elsewhere; the other edited it where it was. */
#include "merge/rules.h"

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

/* The lines that the block and its edited form begin with alike and end with alike, in bytes. */
static lcs_range unedited_ends(lcs_text block, lcs_text edited)
{
    size_t head = 0;
    size_t tail = 0;
    const size_t shorter = lcs_min(block.size, edited.size);
    while (head < shorter && block.data[head] == edited.data[head])
        head++;
    head = lcs_line_start(block, head);
    while (tail < shorter - head &&
           block.data[block.size - 1 - tail] == edited.data[edited.size - 1 - tail])
        tail++;
    return (lcs_range){head, block.size -
                                 lcs_line_end(block, block.size - lcs_min(tail + 1, block.size))};
}

/* A diff may give the blank lines and braces at a block's ends to its neighbours. */
static void trim_loose_ends(lcs_text *block, lcs_text *edited)
{
    lcs_range ends = unedited_ends(*block, *edited);
    while (ends.start && !lcs_has_substance(lcs_text_slice(*block, 0, lcs_line_end(*block, 0)))) {
        ends.start -= lcs_text_take_line(block).size;
        lcs_text_take_line(edited);
    }
    while (ends.end) {
        const size_t size = block->size - lcs_line_start(*block, block->size - 1);
        if (size > ends.end ||
            lcs_has_substance(lcs_text_slice(*block, block->size - size, block->size)))
            break;
        ends.end -= size;
        block->size -= size;
        edited->size -= size;
    }
}

/* Lines added at an edge may belong to the place and not to the block. */
static bool is_edited_within(lcs_text block, lcs_text edited)
{
    const lcs_range ends = unedited_ends(block, edited);
    return (ends.start && ends.end) ||
           (lcs_text_count_lines(block) == lcs_text_count_lines(edited) &&
            (ends.start || ends.end));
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
