#include "render/patch/file_header.h"

#include "render/patch/binary_patch.h"
#include "render/text/quote.h"

static const char no_file[] = "/dev/null";

static void start_line(lcs_buffer *out, const char *start, const view_options *options)
{
    lcs_buffer_add_string(out, options->colors.of[COLOR_META]);
    lcs_buffer_add_string(out, start);
}

static void end_line(lcs_buffer *out, const view_options *options)
{
    lcs_buffer_add_string(out, options->colors.of[COLOR_RESET]);
    lcs_buffer_add_byte(out, '\n');
}

/* A file named by an absolute path loses its first slash to the prefix. */
static void add_name(lcs_buffer *out, const char *prefix, const char *path,
                     const view_options *options)
{
    quote_path(out, prefix, path + (path[0] == '/'), options);
}

static void add_label(lcs_buffer *out, const char *prefix, const file_side *side,
                      const view_options *options)
{
    if (side->mode == MODE_ABSENT)
        lcs_buffer_add_string(out, no_file);
    else
        add_name(out, prefix, side->path, options);
}

static void add_title(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    const file_side *first = pair->before.mode == MODE_ABSENT ? &pair->after : &pair->before;
    const file_side *second = pair->after.mode == MODE_ABSENT ? &pair->before : &pair->after;
    start_line(out, "diff --git ", options);
    add_name(out, options->before_prefix, first->path, options);
    lcs_buffer_add_byte(out, ' ');
    add_name(out, options->after_prefix, second->path, options);
    end_line(out, options);
}

static void add_mode(lcs_buffer *out, const char *start, unsigned mode, const view_options *options)
{
    start_line(out, start, options);
    lcs_buffer_printf(out, " mode %06o", mode);
    end_line(out, options);
}

static void add_modes(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    if (pair->before.mode == MODE_ABSENT) {
        add_mode(out, "new file", pair->after.mode, options);
    } else if (pair->after.mode == MODE_ABSENT) {
        add_mode(out, "deleted file", pair->before.mode, options);
    } else if (pair->before.mode != pair->after.mode) {
        add_mode(out, "old", pair->before.mode, options);
        add_mode(out, "new", pair->after.mode, options);
    }
}

static void add_origin(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    const bool is_copy = pair->relation == PAIR_COPIED;
    start_line(out, "similarity index ", options);
    lcs_buffer_printf(out, "%u%%", pair->similarity);
    end_line(out, options);
    start_line(out, is_copy ? "copy from " : "rename from ", options);
    quote_path(out, "", pair->before.path, options);
    end_line(out, options);
    start_line(out, is_copy ? "copy to " : "rename to ", options);
    quote_path(out, "", pair->after.path, options);
    end_line(out, options);
}

static void add_index(lcs_buffer *out, const comparison *files, const view_options *options)
{
    const file_pair *pair = &files->pair;
    const bool is_full = options->full_index || (options->binary_patch && files->is_binary);
    start_line(out, "index ", options);
    lcs_buffer_add(out, file_side_id(&pair->before, is_full));
    lcs_buffer_add_string(out, "..");
    lcs_buffer_add(out, file_side_id(&pair->after, is_full));
    if (pair->before.mode == pair->after.mode)
        lcs_buffer_printf(out, " %06o", pair->after.mode);
    end_line(out, options);
}

static void add_label_line(lcs_buffer *out, const char *start, const char *prefix,
                           const file_side *side, const view_options *options)
{
    start_line(out, start, options);
    add_label(out, prefix, side, options);
    lcs_buffer_add_string(out, options->colors.of[COLOR_RESET]);
    /* The tab tells patch(1) where a name with spaces ends. */
    const bool has_space =
        side->mode != MODE_ABSENT && (strchr(prefix, ' ') || strchr(side->path, ' '));
    lcs_buffer_add_string(out, has_space ? "\t\n" : "\n");
}

static void add_binary_notice(lcs_buffer *out, const file_pair *pair, const view_options *options)
{
    lcs_buffer_add_string(out, "Binary files ");
    add_label(out, options->before_prefix, &pair->before, options);
    lcs_buffer_add_string(out, " and ");
    add_label(out, options->after_prefix, &pair->after, options);
    lcs_buffer_add_string(out, " differ\n");
}

bool file_header_has_news(const file_pair *pair)
{
    return pair->relation != PAIR_PLAIN || pair->before.mode != pair->after.mode;
}

bool file_header_is_due(const comparison *files)
{
    return comparison_has_changes(files) || file_header_has_news(&files->pair) ||
           files->before.encoding != files->after.encoding;
}

void file_header_render(lcs_buffer *out, const comparison *files, const view_options *options)
{
    const file_pair *pair = &files->pair;
    if (!file_header_is_due(files))
        return;
    add_title(out, pair, options);
    add_modes(out, pair, options);
    if (pair->relation != PAIR_PLAIN)
        add_origin(out, pair, options);
    if (strcmp(pair->before.id, pair->after.id) != 0)
        add_index(out, files, options);
    if (!comparison_has_changes(files) ||
        (options->omits_deleted_text && pair->after.mode == MODE_ABSENT))
        return;
    if (!files->is_binary) {
        add_label_line(out, "--- ", options->before_prefix, &pair->before, options);
        add_label_line(out, "+++ ", options->after_prefix, &pair->after, options);
    } else if (options->binary_patch) {
        binary_patch_render(out, pair->before.content, pair->after.content);
    } else {
        add_binary_notice(out, pair, options);
    }
}
