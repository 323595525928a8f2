#include "cli/log/by_git/splice.h"

#include "cli/log/by_git/log_line.h"
#include "render/text/characters.h"
#include "render/text/relay.h"
#include "util/error.h"

static bool is_json(const log_splice *splice)
{
    return splice->files.run->view.style == STYLE_JSON;
}

static char line_end(const log_splice *splice)
{
    return splice->files.run->view.nul_terminated ? '\0' : '\n';
}

/* To name its commit, an empty format had to be given some text, and Git then frames it. */
static bool hides_text(const log_splice *splice)
{
    return splice->request->is_tagged && header_form_is_empty(&splice->request->form);
}

static void release_gap(log_splice *splice)
{
    lcs_buffer_add(&splice->text, lcs_buffer_text(&splice->gap));
    splice->gap.size = 0;
}

static lcs_status print_text(log_splice *splice)
{
    diff_run *run = splice->files.run;
    if (splice->gap.status != LCS_OK || splice->text.status != LCS_OK)
        return lcs_explain(&run->error, LCS_ENOMEM);
    return splice->text.size ? printer_add_text(run->output, &splice->text) : LCS_OK;
}

static lcs_status end_files(log_splice *splice)
{
    const bool had_files = splice->is_among_files;
    splice->is_among_files = false;
    return had_files ? listed_files_print(&splice->files) : LCS_OK;
}

static lcs_status add_text(log_splice *splice, lcs_text text, bool starts_line, bool is_blank)
{
    const diff_run *run = splice->files.run;
    const bool is_terminator = splice->awaits_terminator;
    splice->awaits_terminator = false;
    splice->is_past_header = splice->is_past_header && !splice->is_among_files && is_blank;
    const lcs_status status = end_files(splice);
    release_gap(splice);
    if (is_json(splice) || (hides_text(splice) && is_blank && (starts_line || is_terminator)))
        return status;
    lcs_buffer *out = is_blank && starts_line ? &splice->gap : &splice->text;
    lcs_buffer_add_string(out, starts_line ? run->options.line_prefix : "");
    relay_text(out, text, &run->view);
    return status;
}

static lcs_status begin_commit(log_splice *splice, const repo_hex *name, lcs_text parents,
                               size_t graph_width)
{
    splice->is_among_files = splice->has_dashes = false;
    splice->has_seen_commit = splice->is_past_header = true;
    splice->graph_width = graph_width;
    return listed_files_begin_commit(&splice->files, name, parents);
}

static lcs_status set_margin(log_splice *splice, const log_line *line)
{
    diff_run *run = splice->files.run;
    if (lcs_text_equal(line->margin, lcs_buffer_text(&splice->margin)))
        return LCS_OK;
    splice->margin.size = 0;
    lcs_buffer_add(&splice->margin, line->margin);
    lcs_buffer whole = {.status = splice->margin.status};
    lcs_buffer_add_string(&whole, run->options.line_prefix);
    const size_t width = text_width(lcs_buffer_text(&whole)) + line->margin_width;
    lcs_buffer_add(&whole, line->margin);
    return printer_set_margin(run->output, &whole, width);
}

/* Git has left a blank line, as before any list. Before a stat and a patch, it would have dashes.
 */
static lcs_status begin_files(log_splice *splice, const log_line *line, bool is_combined)
{
    const unsigned outputs = splice->files.run->view.outputs;
    const bool has_gap =
        splice->gap.size && (is_combined || splice->request->form.kind != HEADER_ONE_LINE);
    bool is_merge = true;
    lcs_status status = LCS_OK;
    if (splice->files.options->only_merges_have_changes)
        status = listed_files_is_merge(&is_merge, &splice->files);
    splice->is_among_files = true;
    splice->hides_files = !is_merge;
    if (has_gap && splice->hides_files) {
        splice->gap.size = 0;
    } else if (has_gap && !is_combined && !splice->has_dashes && outputs & VIEW_STAT &&
               outputs & VIEW_PATCH) {
        splice->gap.size--;
        lcs_buffer_add_string(&splice->gap, "---\n");
    }
    release_gap(splice);
    if (status == LCS_OK)
        status = print_text(splice);
    return status == LCS_OK ? set_margin(splice, line) : status;
}

/* Whether the files of a commit can stand here. A message may quote such lines. */
static bool may_list(const log_splice *splice, const log_line *line)
{
    return splice->has_seen_commit &&
           (splice->is_past_header || !splice->request->names_commit_last) &&
           (splice->graph_width == SIZE_MAX || line->margin_width == splice->graph_width);
}

static lcs_status take_record(bool *is_taken, log_splice *splice, const log_line *line,
                              const raw_record *record)
{
    const log_request *request = splice->request;
    lcs_status status = LCS_OK;
    *is_taken = true;
    if (!splice->is_among_files && !request->names_commit_last &&
        (request->form.kind == HEADER_MAIL || request->form.kind == HEADER_CUSTOM))
        status = listed_files_may_have(is_taken, &splice->files, record);
    if (status == LCS_OK && *is_taken && !splice->is_among_files)
        status = begin_files(splice, line, record->parent_count > 1);
    return status == LCS_OK && *is_taken && !splice->hides_files
               ? listed_files_add(&splice->files, record)
               : status;
}

static lcs_status take_totals(bool *is_taken, log_splice *splice, const log_line *line)
{
    listed_files *files = &splice->files;
    *is_taken = splice->is_among_files;
    if (*is_taken)
        return listed_files_print(files);
    if (files->options->merges < MERGES_COMBINED || !(splice->gap.size || hides_text(splice)))
        return LCS_OK;
    lcs_status status = listed_files_is_merge(is_taken, files);
    if (status == LCS_OK && *is_taken)
        status = begin_files(splice, line, true);
    return status == LCS_OK && *is_taken && files->run->view.outputs & PRINTER_STATS
               ? listed_files_print_merge_stats(files)
               : status;
}

static bool is_blank_line(lcs_text body)
{
    return body.size == 0 || (body.size == 1 && (*body.data == '\n' || *body.data == '\0'));
}

/*
 * `*size` comes as that of the line at the start of `input`, and leaves as what was taken: more for
 * a record with NULs in it, or SIZE_MAX if that is not all there yet.
 */
static lcs_status take_line(size_t *size, log_splice *splice, lcs_text input, bool is_last)
{
    const log_request *request = splice->request;
    const lcs_text whole = lcs_text_slice(input, 0, *size);
    log_line line = log_line_split(whole, request->draws_graph);
    raw_record record;
    raw_reading reading = RAW_NO_RECORD;
    if (lcs_text_starts_with(line.body, ":") && may_list(splice, &line))
        reading = raw_record_read(&record, lcs_text_slice(input, line.margin.size, input.size),
                                  line_end(splice) == '\0');
    if (reading == RAW_INCOMPLETE && !is_last) {
        *size = SIZE_MAX;
        return LCS_OK;
    }
    bool is_taken = false;
    lcs_status status = LCS_OK;
    repo_hex name;
    log_line totals = line;
    if (reading == RAW_READ) {
        status = take_record(&is_taken, splice, &line, &record);
        *size = is_taken ? line.margin.size + record.size : *size;
    } else if (request->has_totals && log_line_take_totals(&totals) && may_list(splice, &totals)) {
        status = take_totals(&is_taken, splice, &totals);
    } else if (log_line_read_title(&name, &line, request->form.kind, request->draws_graph)) {
        status = begin_commit(splice, &name, (lcs_text){0}, line.margin_width);
    }
    splice->has_dashes |=
        request->form.kind == HEADER_MAIL && lcs_text_starts_with(line.body, "Notes") &&
        lcs_text_ends_with(lcs_text_trim_end(lcs_buffer_text(&splice->text)), "---");
    splice->last_width = line.margin_width;
    return status == LCS_OK && !is_taken ? add_text(splice, whole, true, is_blank_line(line.body))
                                         : status;
}

/* `rest` follows the tag, and holds the end of the name. */
static lcs_status take_commit_name(size_t *size, log_splice *splice, lcs_text rest)
{
    const log_request *request = splice->request;
    lcs_text ids = lcs_text_take(&rest, LOG_TAG_OF_COMMIT_END);
    *size = lcs_min(*size, ids.size + 1);
    const repo_hex name = log_line_take_id(&ids);
    const size_t width =
        request->names_commit_last ? request->draws_graph ? SIZE_MAX : 0 : splice->last_width;
    release_gap(splice);
    splice->awaits_terminator = request->form.ends_each;
    return begin_commit(splice, &name, ids, width);
}

static bool starts_with_tag(const log_splice *splice, lcs_text text)
{
    return splice->request->is_tagged && text.size > LOG_TAG_SIZE &&
           lcs_text_starts_with(text, splice->request->tag);
}

/* Up to the next tag, or through the next LF or NUL. SIZE_MAX if there is none of these. */
static size_t measure_piece(const log_splice *splice, lcs_text text)
{
    for (size_t at = 0; at < text.size; at++) {
        const char byte = text.data[at];
        if (byte == '\n' || byte == '\0')
            return at + 1;
        if (byte == LOG_TAG_START && starts_with_tag(splice, lcs_text_slice(text, at, text.size)))
            return at;
    }
    return SIZE_MAX;
}

/* Leaves `*input` as it is if more has to come first. */
static lcs_status take_piece(log_splice *splice, lcs_text *input, bool is_last)
{
    const size_t start = starts_with_tag(splice, *input) ? LOG_TAG_SIZE + 1 : 0;
    const lcs_text rest = lcs_text_slice(*input, start, input->size);
    size_t size = measure_piece(splice, rest);
    if (size == SIZE_MAX && !is_last)
        return LCS_OK;
    size = lcs_min(size, rest.size);
    const lcs_text piece = lcs_text_slice(rest, 0, size);
    lcs_status status = LCS_OK;
    if (start == 0)
        status = add_text(splice, piece, false, is_blank_line(piece));
    else if (input->data[LOG_TAG_SIZE] == LOG_TAG_OF_COMMIT)
        status = take_commit_name(&size, splice, piece);
    else
        status = take_line(&size, splice, rest, is_last);
    if (size != SIZE_MAX)
        *input = lcs_text_slice(rest, size, rest.size);
    return status;
}

lcs_status log_splice_feed(log_splice *splice, lcs_text *input, bool is_last)
{
    lcs_status status = LCS_OK;
    for (size_t before = 0; status == LCS_OK && input->size && input->size != before;) {
        before = input->size;
        status = take_piece(splice, input, is_last);
    }
    if (is_last)
        release_gap(splice);
    /* Git may search long for its next commit, so patches that need not wait do not. */
    if (status == LCS_OK && (is_last || (splice->is_among_files && !splice->request->has_totals)))
        status = listed_files_print(&splice->files);
    return status == LCS_OK ? print_text(splice) : status;
}

void log_splice_dispose(log_splice *splice)
{
    listed_files_dispose(&splice->files);
    lcs_buffer_dispose(&splice->text);
    lcs_buffer_dispose(&splice->gap);
    lcs_buffer_dispose(&splice->margin);
}
