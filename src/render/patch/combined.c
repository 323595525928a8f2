#include "render/patch/combined.h"

#include "render/compare/headings.h"
#include "render/patch/combined_rows.h"
#include "render/summary/listing.h"
#include "render/text/brush.h"
#include "render/text/frame.h"
#include "render/text/quote.h"

enum {
    LONGEST_HEADING = 40
};

typedef struct combined_writer {
    lcs_buffer *out;
    const combined_file *file;
    const file_side *result;
    const view_options *options;
    gutter numbers;  /* Those of the first parent and of the result. */
    lcs_tints tints; /* Of the result. */
} combined_writer;

static void add_color(const combined_writer *writer, color_slot slot)
{
    lcs_buffer_add_string(writer->out, writer->options->colors.of[slot]);
}

static void end_line(const combined_writer *writer)
{
    add_color(writer, COLOR_RESET);
    lcs_buffer_add_byte(writer->out, '\n');
}

static void add_raw_fields(lcs_buffer *out, const combined_file *file, const view_options *options)
{
    const size_t count = file->parent_count;
    lcs_buffer_repeat(out, ':', count);
    for (size_t i = 0; i <= count; i++)
        lcs_buffer_printf(out, "%06o ",
                          i < count ? file->from[i].before.mode : file->from->after.mode);
    for (size_t i = 0; i <= count; i++) {
        listing_add_raw_id(out, i < count ? &file->from[i].before : &file->from->after, options);
        lcs_buffer_add_byte(out, ' ');
    }
}

void combined_add_listing(lcs_buffer *out, const combined_file *file, const view_options *options)
{
    if (options->outputs & VIEW_RAW)
        add_raw_fields(out, file, options);
    if (options->outputs & (VIEW_RAW | VIEW_NAME_STATUS)) {
        for (size_t i = 0; i < file->parent_count; i++)
            lcs_buffer_add_byte(out, file_pair_status(&file->from[i]));
        lcs_buffer_add_byte(out, options->nul_terminated ? '\0' : '\t');
    }
    listing_add_path(out, file->from->after.path, '\n', options);
}

static size_t count_parents_with_mode(const combined_file *file, unsigned mode)
{
    size_t count = 0;
    for (size_t i = 0; i < file->parent_count; i++)
        count += file->from[i].before.mode == mode;
    return count;
}

static bool changes_mode(const combined_file *file)
{
    return count_parents_with_mode(file, file->from->after.mode) < file->parent_count;
}

static bool is_new(const combined_file *file)
{
    return count_parents_with_mode(file, MODE_ABSENT) == file->parent_count;
}

static void add_mode_line(const combined_writer *writer)
{
    const unsigned mode = writer->result->mode;
    if (is_new(writer->file) || mode == MODE_ABSENT)
        add_color(writer, COLOR_META);
    if (is_new(writer->file)) {
        lcs_buffer_printf(writer->out, "new file mode %06o", mode);
    } else {
        lcs_buffer_add_string(writer->out, mode == MODE_ABSENT ? "deleted file mode " : "mode ");
        for (size_t i = 0; i < writer->file->parent_count; i++)
            lcs_buffer_printf(writer->out, "%s%06o", i ? "," : "",
                              writer->file->from[i].before.mode);
        if (mode != MODE_ABSENT)
            lcs_buffer_printf(writer->out, "..%06o", mode);
    }
    end_line(writer);
}

/* With no `prefix`, the file is absent. */
static void add_path_line(const combined_writer *writer, const char *lead, const char *prefix)
{
    add_color(writer, COLOR_META);
    lcs_buffer_add_string(writer->out, lead);
    quote_path(writer->out, prefix ? prefix : "", prefix ? writer->result->path : "/dev/null",
               writer->options);
    end_line(writer);
}

static void add_header(const combined_writer *writer)
{
    const combined_file *file = writer->file;
    add_path_line(writer, file->is_dense ? "diff --cc " : "diff --combined ", "");
    add_color(writer, COLOR_META);
    for (size_t i = 0; i < file->parent_count; i++) {
        lcs_buffer_add_string(writer->out, i ? "," : "index ");
        listing_add_id(writer->out, &file->from[i].before, writer->options->full_index);
    }
    lcs_buffer_add_string(writer->out, "..");
    listing_add_id(writer->out, writer->result, writer->options->full_index);
    end_line(writer);
    if (changes_mode(file))
        add_mode_line(writer);
}

/* A line with the sign '+' lies in the result's text. */
static void add_line(const combined_writer *writer, char sign, parent_set parents, lcs_text text)
{
    brush paint = {.color = !parents ? COLOR_CONTEXT : sign == '-' ? COLOR_OLD : COLOR_NEW};
    add_color(writer, paint.color);
    for (size_t i = 0; i < writer->file->parent_count; i++)
        lcs_buffer_add_byte(writer->out, (char)(parents >> i & 1 ? sign : ' '));
    const bool ends_in_cr = lcs_text_ends_with(text, "\r");
    lcs_range bytes = {0, text.size - ends_in_cr};
    if (sign == '+' && writer->tints.count) {
        const lcs_text result = file_side_text(writer->result);
        bytes = lcs_range_shifted(bytes, (size_t)(text.data - result.data));
        paint.tints = lcs_tints_from(&writer->tints, bytes.start);
        text = result;
    }
    brush_add(writer->out, &paint, text, bytes, writer->options);
    lcs_buffer_add_string(writer->out, ends_in_cr ? "\r\n" : "\n");
}

/* Git drops the last byte of a combined hunk's heading, and tools compare with Git. */
static void add_heading(const combined_writer *writer, lcs_text line)
{
    const size_t size =
        lcs_text_trim(lcs_text_slice(line, 0, lcs_min(line.size, LONGEST_HEADING))).size;
    if (size <= 1)
        return;
    add_color(writer, COLOR_RESET);
    palette_paint(writer->out, &writer->options->colors, COLOR_CONTEXT, lcs_text_of(" "));
    add_color(writer, COLOR_FUNC);
    quote_text(writer->out, lcs_text_slice(line, 0, size - 1), writer->options);
}

/* How many of the lines of `parent` the rows in `range` stand for. */
static size_t count_parent_lines(const combined_rows *rows, lcs_range range, size_t parent)
{
    size_t count = 0;
    for (size_t i = range.start; i < range.end; i++) {
        const combined_row *row = &rows->items[i];
        count += i + 1 < rows->count && !(row->new_to >> parent & 1);
        for (size_t j = 0; j < row->lost_count; j++)
            count += row->lost[j].parents >> parent & 1;
    }
    return count;
}

/* `passed` counts each parent's lines before the hunk. */
static void add_ranges(const combined_writer *writer, const combined_rows *rows, lcs_range shown,
                       const size_t *passed)
{
    const size_t end = lcs_min(shown.end, rows->count - 1);
    size_t unprinted = 0;
    for (size_t i = shown.start; writer->options->context == 0 && i < end; i++)
        unprinted += rows->items[i].new_to == 0;
    add_color(writer, COLOR_FRAG);
    lcs_buffer_repeat(writer->out, '@', rows->parent_count + 1);
    for (size_t parent = 0; parent < rows->parent_count; parent++)
        lcs_buffer_printf(writer->out, " -%zu,%zu", passed[parent] + 1,
                          count_parent_lines(rows, shown, parent) - unprinted);
    lcs_buffer_printf(writer->out, " +%zu,%zu ", shown.start + 1, end - shown.start - unprinted);
    lcs_buffer_repeat(writer->out, '@', rows->parent_count + 1);
}

/* `passed` counts the first parent's lines before them. */
static void add_rows(const combined_writer *writer, const combined_rows *rows, lcs_range shown,
                     size_t passed)
{
    for (size_t i = shown.start; i < shown.end; i++) {
        const combined_row *row = &rows->items[i];
        for (size_t j = 0; j < row->lost_count; j++) {
            const size_t number = row->lost[j].parents & 1 ? ++passed : 0;
            if (row->hides_lost)
                continue;
            gutter_add(writer->out, &writer->numbers, number, 0);
            add_line(writer, '-', row->lost[j].parents, row->lost[j].text);
        }
        const size_t number = row->new_to & 1 ? 0 : ++passed;
        if (i + 1 < rows->count && (row->new_to || writer->options->context)) {
            gutter_add(writer->out, &writer->numbers, number, i + 1);
            add_line(writer, '+', row->new_to, row->text);
        }
    }
}

static void add_hunks(const combined_writer *writer, const combined_rows *rows)
{
    size_t passed[COMBINED_MOST_PARENTS] = {0};
    for (lcs_range shown = {0}, previous = {0};; previous = shown) {
        lcs_text heading = {0};
        shown.start = shown.end;
        for (; shown.start < rows->count && !rows->items[shown.start].is_shown; shown.start++) {
            if (is_plain_heading(rows->items[shown.start].text))
                heading = rows->items[shown.start].text;
        }
        if (shown.start == rows->count)
            return;
        for (shown.end = shown.start; shown.end < rows->count && rows->items[shown.end].is_shown;)
            shown.end++;
        for (size_t i = 0; i < rows->parent_count; i++)
            passed[i] += count_parent_lines(rows, (lcs_range){previous.start, shown.start}, i);
        gutter_add_gap(writer->out, &writer->numbers);
        add_ranges(writer, rows, shown, passed);
        add_heading(writer, heading);
        end_line(writer);
        add_rows(writer, rows, shown, passed[0]);
    }
}

static bool is_binary(const file_side *side)
{
    return !side->is_converted && side->mode != MODE_ABSENT &&
           (side->kind == CONTENT_DETECT ? lcs_text_is_binary(side->content)
                                         : side->kind == CONTENT_BINARY);
}

static lcs_status add_body(combined_writer *writer, const combined_rows *rows)
{
    const view_options *options = writer->options;
    const lcs_text result = file_side_text(writer->result);
    const lcs_tint_request request = {
        view_has_syntax(options) ? lcs_language_of_path(writer->result->path) : NULL, result, false,
        &(lcs_range){0, result.size}, 1};
    const lcs_status status = lcs_tints_find(&writer->tints, NULL, &request);
    /* It looks like a patch in every style, so the numbers of columns do not carry over. */
    if (options->numbering == NUMBERS_ON)
        writer->numbers = gutter_for(
            lcs_max(rows->count, count_parent_lines(rows, (lcs_range){0, rows->count}, 0)),
            options);
    if (status == LCS_OK)
        add_hunks(writer, rows);
    free(writer->tints.items);
    return status;
}

static lcs_status add_text_patch(combined_writer *writer)
{
    const combined_file *file = writer->file;
    const view_options *options = writer->options;
    const bool is_deleted = writer->result->mode == MODE_ABSENT;
    const lcs_text result = file_side_text(writer->result);
    combined_rows rows;
    lcs_status status = combined_rows_init(&rows, result);
    const bool is_gone_from_work_tree = is_deleted && writer->result->is_unstored;
    for (size_t i = 0; status == LCS_OK && !is_gone_from_work_tree && i < file->parent_count; i++)
        status = combined_rows_add_parent(&rows, file_side_text(&file->from[i].before), result,
                                          &options->lines);
    if (status == LCS_OK && (combined_rows_choose(&rows, options->context, file->is_dense) ||
                             changes_mode(file) || writer->result->is_unstored)) {
        add_header(writer);
        add_path_line(writer, "--- ", is_new(file) ? NULL : options->before_prefix);
        add_path_line(writer, "+++ ", is_deleted ? NULL : options->after_prefix);
        status = add_body(writer, &rows);
    }
    combined_rows_dispose(&rows);
    return status == LCS_OK ? writer->out->status : status;
}

lcs_status combined_add_patch(lcs_buffer *out, const combined_file *file,
                              const view_options *options)
{
    combined_writer writer = {out, file, &file->from->after, .options = options};
    bool has_binary = is_binary(writer.result);
    for (size_t i = 0; i < file->parent_count; i++)
        has_binary = has_binary || is_binary(&file->from[i].before);
    if (!has_binary || options->force_text)
        return add_text_patch(&writer);
    add_header(&writer);
    lcs_buffer_add_string(out, "Binary files differ\n");
    return out->status;
}
