#include "render/summary/listing.h"

#include "render/text/quote.h"

void listing_add_path(lcs_buffer *out, const char *path, char end, const view_options *options)
{
    if (options->nul_terminated) {
        lcs_buffer_add(out, (lcs_text){path, strlen(path) + 1});
        return;
    }
    quote_path(out, "", path, options);
    lcs_buffer_add_byte(out, end);
}

void listing_add_id(lcs_buffer *out, const file_side *side, bool is_full)
{
    const lcs_text id = file_side_id(side, is_full);
    if (side->is_unstored)
        lcs_buffer_repeat(out, '0', id.size);
    else
        lcs_buffer_add(out, id);
}

void listing_add_raw_id(lcs_buffer *out, const file_side *side, const view_options *options)
{
    listing_add_id(out, side, options->lists_whole_ids);
    if (options->dots_short_ids && !options->lists_whole_ids && side->id_shown < strlen(side->id))
        lcs_buffer_add_string(out, "...");
}

void listing_render(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    if (options->outputs & VIEW_NAME_ONLY) {
        listing_add_path(out, pair->after.path, '\n', options);
        return;
    }
    if (options->outputs & VIEW_RAW) {
        lcs_buffer_printf(out, ":%06o %06o ", pair->before.mode, pair->after.mode);
        listing_add_raw_id(out, &pair->before, options);
        lcs_buffer_add_byte(out, ' ');
        listing_add_raw_id(out, &pair->after, options);
        lcs_buffer_add_byte(out, ' ');
    }
    lcs_buffer_add_byte(out, file_pair_status(pair));
    if (file_pair_has_origin(pair))
        lcs_buffer_printf(out, "%03u", pair->similarity);
    lcs_buffer_add_byte(out, options->nul_terminated ? '\0' : '\t');
    if (file_pair_has_origin(pair))
        listing_add_path(out, pair->before.path, '\t', options);
    const bool names_after = file_pair_has_origin(pair) || pair->before.mode == MODE_ABSENT;
    listing_add_path(out, names_after ? pair->after.path : pair->before.path, '\n', options);
}

/* The size of the folders that both paths start with, last slash included. */
static size_t shared_head(lcs_text from, lcs_text to)
{
    return lcs_past_last(lcs_text_slice(from, 0, lcs_common_prefix(from, to)), '/');
}

/* The size of what both end with, from a slash on. That slash may also be the head's last. */
static size_t shared_tail(lcs_text from, lcs_text to, size_t head)
{
    const size_t room = lcs_min(from.size, to.size) - (head ? head - 1 : 0);
    size_t tail = 0;
    for (size_t size = 1; size <= room && from.data[from.size - size] == to.data[to.size - size];
         size++) {
        if (from.data[from.size - size] == '/')
            tail = size;
    }
    return tail;
}

static void add_folded_names(lcs_buffer *out, lcs_text from, lcs_text to)
{
    const size_t head = shared_head(from, to);
    const size_t tail = shared_tail(from, to, head);
    lcs_buffer_add(out, lcs_text_slice(from, 0, head));
    lcs_buffer_add_string(out, head || tail ? "{" : "");
    lcs_buffer_add(out, lcs_text_slice(from, head, lcs_max(head, from.size - tail)));
    lcs_buffer_add_string(out, " => ");
    lcs_buffer_add(out, lcs_text_slice(to, head, lcs_max(head, to.size - tail)));
    lcs_buffer_add_string(out, head || tail ? "}" : "");
    lcs_buffer_add(out, lcs_text_slice(from, from.size - tail, from.size));
}

void listing_add_name(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    const char *from = pair->before.path;
    const char *to = pair->after.path;
    if (strcmp(from, to) == 0) {
        quote_path(out, "", to, options);
    } else if (path_needs_quotes(from, options) || path_needs_quotes(to, options)) {
        quote_path(out, "", from, options);
        lcs_buffer_add_string(out, " => ");
        quote_path(out, "", to, options);
    } else {
        add_folded_names(out, lcs_text_of(from), lcs_text_of(to));
    }
}

bool listing_render_summary(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    const unsigned before = pair->before.mode;
    const unsigned after = pair->after.mode;
    if (file_pair_has_origin(pair)) {
        lcs_buffer_add_string(out, pair->relation == PAIR_COPIED ? " copy " : " rename ");
        listing_add_name(out, pair, options);
        lcs_buffer_printf(out, " (%u%%)\n", pair->similarity);
        if (before != after)
            lcs_buffer_printf(out, " mode change %06o => %06o\n", before, after);
        return true;
    }
    if (before == after || pair->relation == PAIR_UNMERGED)
        return false;
    if (before == MODE_ABSENT)
        lcs_buffer_printf(out, " create mode %06o ", after);
    else if (after == MODE_ABSENT)
        lcs_buffer_printf(out, " delete mode %06o ", before);
    else
        lcs_buffer_printf(out, " mode change %06o => %06o ", before, after);
    quote_path(out, "", file_pair_path(pair), options);
    lcs_buffer_add_byte(out, '\n');
    return true;
}
