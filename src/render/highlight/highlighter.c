#include "render/highlight/highlighter.h"

#include "render/columns/side_by_side.h"
#include "render/highlight/colored_line.h"
#include "render/highlight/restyle.h"

/* In bytes. They keep the memory small, and get the pager its first page. */
enum {
    USUAL_PART = 256 << 10, /* A longer hunk goes out in parts, cut between its changes. */
    LARGEST_PART = 8 << 20, /* A longer change is cut too. */
    LONGEST_LINE = 16 << 20,
};

/* Git indents a message by this much, and `git range-diff` its patches. */
static const char quotation[] = "    ";

static lcs_status status_of(const highlighter *state)
{
    const lcs_buffer *const buffers[] = {state->out,
                                         &state->partial,
                                         &state->stripped,
                                         &state->header_lines,
                                         &state->header.before.path,
                                         &state->header.after.path};
    for (size_t i = 0; i < LCS_COUNT_OF(buffers); i++) {
        if (buffers[i]->status != LCS_OK)
            return buffers[i]->status;
    }
    return held_hunk_status(&state->hunk);
}

static void pass_on(highlighter *state, lcs_text text)
{
    if (state->escapes_text)
        colored_line_add(state->out, text, state->options);
    else
        lcs_buffer_add(state->out, text);
    state->ends_in_columns = false;
}

/* The options for one part of the input. */
static view_options options_for(const highlighter *state, bool has_color, size_t margin)
{
    view_options options = *state->options;
    options.width -= lcs_min(margin, options.width - 1);
    if (has_color || state->plain != PLAIN_STAYS_PLAIN)
        return options;
    options.colors = (palette){0};
    if (options.style == STYLE_WORDS_COLOR)
        options.style = STYLE_WORDS_PLAIN;
    return options;
}

static bool wants_restyling(const highlighter *state, const view_options *options, bool has_color)
{
    return options->style != STYLE_PATCH || view_has_line_numbers(options) ||
           view_has_syntax(options) ||
           (state->plain == PLAIN_GETS_COLOR && options->colors.is_on && !has_color);
}

static void add_title(highlighter *state, const view_options *options)
{
    lcs_text lines = lcs_buffer_text(&state->header_lines);
    lcs_buffer rows = {0};
    lcs_buffer_repeat(&rows, '\n', state->ends_in_columns);
    side_by_side_add_title(&rows, &(comparison){.pair = patch_header_pair(&state->header)},
                           options);
    restyle_add_rows(state->out, &rows, colored_line_take(&lines, state->header_margin));
    state->ends_in_columns = false;
}

static void add_painted_header(highlighter *state, const view_options *options)
{
    for (lcs_text rest = lcs_buffer_text(&state->header_lines); rest.size;) {
        lcs_text line = lcs_text_take_line(&rest);
        pass_on(state, colored_line_take(&line, state->header_margin));
        const size_t end = lcs_text_trim_end(line).size;
        lcs_buffer_add_string(state->out, options->colors.of[COLOR_META]);
        pass_on(state, lcs_text_slice(line, 0, end));
        lcs_buffer_add_string(state->out, options->colors.of[COLOR_RESET]);
        pass_on(state, lcs_text_slice(line, end, line.size));
    }
}

/* `style` is what the file's lines will have. Returns whether a title has gone out. */
static bool let_out_header(highlighter *state, bool is_restyled, view_style style)
{
    const lcs_text lines = lcs_buffer_text(&state->header_lines);
    if (lines.size == 0)
        return false;
    const bool has_color = lcs_text_has(lines, '\033');
    const view_options options = options_for(state, has_color, state->header_margin);
    const bool is_title = is_restyled && style == STYLE_SIDE_BY_SIDE;
    if (is_title)
        add_title(state, &options);
    else if (is_restyled && !has_color && wants_restyling(state, &options, false))
        add_painted_header(state, &options);
    else
        pass_on(state, lines);
    state->header_lines.size = 0;
    return is_title;
}

static bool is_quoted(lcs_text margin)
{
    return lcs_text_ends_with(margin, quotation);
}

/* With no hunk, as for a rename, only Git's own line shows that this is a header at all. */
static void let_out_lone_header(highlighter *state)
{
    lcs_text lines = lcs_buffer_text(&state->header_lines);
    if (lines.size)
        let_out_header(state,
                       state->header.is_gits &&
                           !is_quoted(colored_line_take(&lines, state->header_margin)),
                       state->options->style);
}

static file_pair pair_of(highlighter *state)
{
    return state->has_header ? patch_header_pair(&state->header)
                             : (file_pair){.before = {.path = "", .mode = MODE_FILE},
                                           .after = {.path = "", .mode = MODE_FILE}};
}

/* Whatever goes wrong here, the lines matter more than their words and tints. */
static void add_details(highlighter *state, comparison *files, const view_options *options)
{
    if (!state->has_style)
        state->style = state->find_style(state->context, file_pair_path(&files->pair));
    state->has_style = true;
    lcs_status status = comparison_add_details(files, &state->style, options);
    if (status == LCS_OK && (files->notices & NOTICE_MATCH_LIMIT))
        status = LCS_EMATCHLIMIT;
    if (status == LCS_OK)
        return;
    files->notices |= NOTICE_MATCH_LIMIT;
    if (options->warn && !state->has_warned)
        options->warn("warning: some lines get no emphasis: %s", lcs_status_message(status));
    state->has_warned = true;
}

/* `is_sound` says that nothing so far speaks against the hunk. */
static void let_out_hunk(highlighter *state, bool is_sound)
{
    held_hunk *held = &state->hunk;
    if ((!held->count && !held->header.size) || status_of(state) != LCS_OK)
        return;
    view_options options = options_for(state, held->has_color, held->margin);
    const bool is_combined = held->sign_count > 1;
    if (is_combined)
        options.style = STYLE_PATCH;
    if (held->header.size)
        state->is_restyled = is_sound && !held->is_uneven && !held->has_no_counts &&
                             !is_quoted((lcs_text){held->opening.data, held->margin}) &&
                             wants_restyling(state, &options, held->has_color);
    if (!state->is_restyled) {
        options.style = STYLE_PATCH;
        options.syntax = false;
    }
    options.emphasis = options.emphasis && !is_combined;
    const bool follows_title = let_out_header(state, state->is_restyled, options.style);

    comparison files;
    const lcs_status status =
        held_hunk_compare(&files, held, state->is_restyled ? &options.colors : NULL);
    files.pair = pair_of(state);
    if (status == LCS_OK)
        add_details(state, &files, &options);
    if (status != LCS_OK)
        state->out->status = status;
    else if (state->is_restyled)
        restyle(state->out, held, &files, &options, follows_title);
    else
        restyle_lightly(state->out, held, &files, &options);
    state->ends_in_columns = options.style == STYLE_SIDE_BY_SIDE;
    comparison_dispose(&files);
    held_hunk_clear(held);
}

/* A "~" follows each line of --word-diff=porcelain, whose counts may work out by chance. */
static void close_hunk(highlighter *state, lcs_text next_line)
{
    held_hunk *held = &state->hunk;
    let_out_hunk(state, held_hunk_is_complete(held) && held->has_changes &&
                            !lcs_text_is(next_line, "~\n"));
    held->sign_count = 0;
}

static bool add_to_hunk(highlighter *state, input_line line)
{
    held_hunk *held = &state->hunk;
    unsigned kind = 0;
    if (!held_hunk_accepts(held, line.plain, &kind))
        return false;
    const size_t size = held->count ? held_hunk_size(held) + line.raw.size : 0;
    if (kind && (size > LARGEST_PART || (size > USUAL_PART && held->has_changes &&
                                         (!held->has_open_change || kind == LINE_KIND_CONTEXT))))
        let_out_hunk(state, true);
    /* Where Git has written no colours, these are the file's own, and a new style shows them. */
    if (line.plain.size != line.raw.size && !held->has_color &&
        memcmp(line.raw.data, line.plain.data, held->margin + held->sign_count) == 0) {
        const view_options options = options_for(state, false, 0);
        if (wants_restyling(state, &options, false))
            line.plain = line.raw;
    }
    held_hunk_add(held, &line, kind);
    return true;
}

static bool add_to_header(highlighter *state, const input_line *line)
{
    const lcs_text text = lcs_text_slice(line->plain, line->margin, line->plain.size);
    if (!state->header_lines.size || state->header_lines.size > USUAL_PART ||
        line->margin != state->header_margin || !patch_header_continue(&state->header, text)) {
        let_out_lone_header(state);
        if (!patch_header_begin(&state->header, text))
            return false;
    }
    state->has_header = true;
    state->has_style = false;
    state->header_margin = line->margin;
    lcs_buffer_add(&state->header_lines, line->raw);
    return true;
}

/* As in " 2:  1234567 !  3:  89abcde Subject", above the differences of two commits. */
static bool pairs_commits(lcs_text line)
{
    for (size_t i = 0; i < 2; i++) {
        size_t number = 0;
        line = lcs_text_trim(line);
        if (!line.size || !lcs_is_digit(*line.data) ||
            !lcs_text_to_size(&number, lcs_text_take(&line, ':')))
            return false;
        line = lcs_text_trim(line);
        lcs_text_take(&line, ' ');
        if (i == 0 && !lcs_text_is(lcs_text_take(&line, ' '), "!"))
            return false;
    }
    return true;
}

static input_line read_line(highlighter *state, lcs_text raw)
{
    if (!lcs_text_has(raw, '\033'))
        return (input_line){raw, raw, 0};
    state->stripped.size = 0;
    colored_line_strip(&state->stripped, raw);
    return (input_line){raw, lcs_buffer_text(&state->stripped), 0};
}

static void add_line(highlighter *state, lcs_text raw)
{
    static const char drawing[] = " |\\/_";
    input_line line = read_line(state, raw);
    if (state->stripped.status != LCS_OK || add_to_hunk(state, line))
        return;
    close_hunk(state, line.plain);
    while (line.margin < line.plain.size &&
           memchr(drawing, line.plain.data[line.margin], sizeof drawing - 1))
        line.margin++;
    if (!lcs_text_starts_with(line.plain, quotation))
        state->is_in_range_diff = pairs_commits(line.plain);
    /* Into a pipe, and with no style asked for, only plain patches change. */
    const bool takes_range_diff =
        state->is_in_range_diff && line.margin == strlen(quotation) &&
        (state->options->is_for_terminal || wants_restyling(state, state->options, true));
    if (!held_hunk_open(&state->hunk, &line, takes_range_diff) && !add_to_header(state, &line))
        pass_on(state, raw);
}

/* Such a line, and the rest of its hunk, go out as they are. */
static void begin_long_line(highlighter *state)
{
    close_hunk(state, (lcs_text){0});
    let_out_lone_header(state);
    pass_on(state, lcs_buffer_text(&state->partial));
    state->partial.size = 0;
    state->is_in_long_line = true;
}

lcs_status highlighter_add(highlighter *state, lcs_text bytes)
{
    while (bytes.size) {
        const lcs_text piece = lcs_text_take_line(&bytes);
        const bool is_ended = lcs_text_ends_with(piece, "\n");
        if (state->is_in_long_line) {
            pass_on(state, piece);
            state->is_in_long_line = !is_ended;
            continue;
        }
        if (is_ended && !state->partial.size) {
            add_line(state, piece);
            continue;
        }
        lcs_buffer_add(&state->partial, piece);
        if (state->partial.status != LCS_OK)
            break;
        if (is_ended) {
            add_line(state, lcs_buffer_text(&state->partial));
            state->partial.size = 0;
        } else if (state->partial.size > LONGEST_LINE) {
            begin_long_line(state);
        }
    }
    return status_of(state);
}

lcs_status highlighter_pause(highlighter *state)
{
    const held_hunk *held = &state->hunk;
    if (held->sign_count && held->has_changes && !held->has_open_change)
        let_out_hunk(state, true);
    else if (held->sign_count && held_hunk_is_complete(held))
        close_hunk(state, (lcs_text){0});
    return status_of(state);
}

lcs_status highlighter_finish(highlighter *state)
{
    if (state->partial.size)
        add_line(state, lcs_buffer_text(&state->partial));
    close_hunk(state, (lcs_text){0});
    let_out_lone_header(state);
    return status_of(state);
}

void highlighter_dispose(highlighter *state)
{
    lcs_buffer_dispose(&state->partial);
    lcs_buffer_dispose(&state->stripped);
    lcs_buffer_dispose(&state->header_lines);
    patch_header_dispose(&state->header);
    held_hunk_dispose(&state->hunk);
}
