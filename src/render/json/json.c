#include "render/json/json.h"

#include <inttypes.h>

#include "render/json/json_string.h"

typedef struct json_printer {
    lcs_buffer *out;
    const comparison *files;
    bool has_line; /* Whether the hunk has one yet, so that the next needs a comma. */
} json_printer;

static void add_person(lcs_buffer *out, const char *role, const commit_person *person)
{
    lcs_buffer_printf(out, ",\"%s\":{", role);
    json_add_text_field(out, "name", person->name);
    lcs_buffer_add_byte(out, ',');
    json_add_text_field(out, "email", person->email);
    lcs_buffer_printf(out, ",\"time\":%" PRId64 ",\"offset\":%d}", person->time,
                      person->offset_minutes);
}

static void add_commit(lcs_buffer *out, const commit_facts *commit)
{
    lcs_buffer_add_string(out, "\"commit\":{");
    json_add_text_field(out, "id", commit->id);
    lcs_buffer_add_string(out, ",\"parents\":[");
    for (lcs_text rest = commit->parents; rest.size;) {
        json_add_string(out, lcs_text_take(&rest, ' '));
        lcs_buffer_add_string(out, rest.size ? "," : "");
    }
    lcs_buffer_add_byte(out, ']');
    add_person(out, "author", &commit->author);
    add_person(out, "committer", &commit->committer);
    lcs_buffer_add_byte(out, ',');
    json_add_text_field(out, "message", commit->message);
    lcs_buffer_add_string(out, "},");
}

void json_begin_changeset(lcs_buffer *out, const commit_facts *commit)
{
    lcs_buffer_add_byte(out, '{');
    if (commit)
        add_commit(out, commit);
    lcs_buffer_add_string(out, "\"files\":[");
}

void json_end_changeset(lcs_buffer *out)
{
    lcs_buffer_add_string(out, "]}\n");
}

static void add_side(lcs_buffer *out, const char *name, const file_side *side,
                     lcs_encoding encoding, bool is_unmerged)
{
    lcs_buffer_printf(out, ",\"%s\":", name);
    if (side->mode == MODE_ABSENT && !is_unmerged) {
        lcs_buffer_add_string(out, "null");
        return;
    }
    lcs_buffer_add_byte(out, '{');
    json_add_text_field(out, "path", lcs_text_of(side->path));
    if (!is_unmerged)
        lcs_buffer_printf(out, ",\"mode\":\"%06o\"", side->mode);
    if (!is_unmerged && !object_id_is_nothing(side->id)) {
        lcs_buffer_add_byte(out, ',');
        json_add_text_field(out, "id", lcs_text_of(side->id));
    }
    if (encoding != LCS_ENCODING_BYTES)
        lcs_buffer_printf(out, ",\"encoding\":\"%s\"", lcs_encoding_name(encoding));
    lcs_buffer_add_byte(out, '}');
}

static void add_words(lcs_buffer *out, const lcs_marks *all, lcs_range line)
{
    const lcs_marks marks = lcs_marks_within(all, line);
    lcs_buffer_add_string(out, ",\"words\":[");
    for (size_t i = 0; i < marks.count; i++)
        lcs_buffer_printf(out, "%s[%zu,%zu]", i ? "," : "", marks.items[i].start - line.start,
                          marks.items[i].end - line.start);
    lcs_buffer_add_byte(out, ']');
}

/* Add the lines of `span` that stand on the sides named: on both, they are context. */
static void add_lines(json_printer *printer, const lcs_change *span, bool is_before, bool is_after)
{
    lcs_buffer *out = printer->out;
    const lcs_refinement *refined = &printer->files->refinement;
    const lcs_text text = is_after ? printer->files->after.text : printer->files->before.text;
    const lcs_range bytes = is_after ? span->after_bytes : span->before_bytes;
    const char *kind = !is_after ? "removed" : is_before ? "context" : "added";
    for (size_t start = bytes.start, number = 1; start < bytes.end; number++) {
        const lcs_range line = {start, lcs_line_end(text, start)};
        lcs_buffer_printf(out, "%s{\"kind\":\"%s\",", printer->has_line ? "," : "", kind);
        if (is_before)
            lcs_buffer_printf(out, "\"before\":%zu,", span->before.start + number);
        if (is_after)
            lcs_buffer_printf(out, "\"after\":%zu,", span->after.start + number);
        json_add_text_field(out, "text", lcs_text_range(text, line));
        if (is_before != is_after)
            add_words(out, is_after ? &refined->after_marks : &refined->before_marks, line);
        lcs_buffer_add_byte(out, '}');
        printer->has_line = true;
        start = line.end;
    }
}

static void add_line_range(lcs_buffer *out, const char *name, lcs_range lines)
{
    lcs_buffer_printf(out, "\"%s\":{\"start\":%zu,\"count\":%zu},", name, hunk_header_number(lines),
                      lcs_range_size(lines));
}

static void add_hunk(lcs_buffer *out, const comparison *files, const hunk *subject)
{
    json_printer printer = {out, files, false};
    lcs_buffer_add_byte(out, '{');
    add_line_range(out, "before", subject->span.before);
    add_line_range(out, "after", subject->span.after);
    json_add_text_field(out, "heading", subject->heading);
    lcs_buffer_add_string(out, ",\"lines\":[");
    for (size_t i = 0; i <= subject->change_count; i++) {
        const lcs_change context = hunk_context(subject, i);
        add_lines(&printer, &context, true, true);
        if (i < subject->change_count) {
            add_lines(&printer, &subject->changes[i], true, false);
            add_lines(&printer, &subject->changes[i], false, true);
        }
    }
    lcs_buffer_add_string(out, "]}");
}

static void add_counts(lcs_buffer *out, bool is_binary, size_t added, size_t removed)
{
    if (is_binary)
        lcs_buffer_add_string(out, ",\"binary\":true");
    else
        lcs_buffer_printf(out, ",\"binary\":false,\"added\":%zu,\"removed\":%zu", added, removed);
}

static void add_hunks(lcs_buffer *out, const comparison *files)
{
    add_counts(out, files->is_binary, files->hunks.added, files->hunks.removed);
    if (files->notices & NOTICE_OVER_BUDGET)
        lcs_buffer_add_string(out, ",\"over_budget\":true");
    lcs_buffer_add_string(out, ",\"hunks\":[");
    for (size_t i = 0; i < files->hunks.count; i++) {
        lcs_buffer_add_string(out, i ? "," : "");
        add_hunk(out, files, &files->hunks.items[i]);
    }
    lcs_buffer_add_byte(out, ']');
}

void json_render_file(lcs_buffer *out, const stat_row *row, const comparison *files,
                      const view_options *options)
{
    const file_pair *pair = row->pair;
    const bool is_unmerged = pair->relation == PAIR_UNMERGED;
    lcs_buffer_printf(out, "{\"status\":\"%s\"", file_pair_status_name(pair));
    if (file_pair_has_origin(pair))
        lcs_buffer_printf(out, ",\"similarity\":%u", pair->similarity);
    add_side(out, "before", &pair->before, files ? files->before.encoding : LCS_ENCODING_BYTES,
             is_unmerged);
    add_side(out, "after", &pair->after, files ? files->after.encoding : LCS_ENCODING_BYTES,
             is_unmerged);
    if (files)
        add_hunks(out, files);
    else if (view_needs_contents(options) && !is_unmerged)
        add_counts(out, row->is_binary, row->added, row->removed);
    lcs_buffer_add_byte(out, '}');
}
