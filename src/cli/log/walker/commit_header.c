#include "cli/log/walker/commit_header.h"

#include "cli/log/walker/commit_message.h"
#include "cli/log/walker/commit_template.h"
#include "render/text/quote.h"
#include "util/error.h"

static void add_title(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                      const repo_id *compared_with)
{
    const palette *colors = &style->run->view.colors;
    const bool is_one_line = style->format == FORMAT_ONELINE;
    lcs_buffer_printf(out, "%s%s", colors->of[COLOR_COMMIT], is_one_line ? "" : "commit ");
    commit_style_add_id(out, style, &commit->id, style->abbreviates);
    if (style->shows_parents && commit->parents.count) {
        lcs_buffer_add_byte(out, ' ');
        commit_style_add_parents(out, style, commit, style->abbreviates);
    }
    if (compared_with) {
        lcs_buffer_add_string(out, " (from ");
        commit_style_add_id(out, style, compared_with, style->abbreviates);
        lcs_buffer_add_byte(out, ')');
    }
    lcs_buffer_add_string(out, colors->of[COLOR_RESET]);
    if (style->decorates)
        decorations_add(out, &style->refs, commit, &style->run->view, colors, true);
    lcs_buffer_add_byte(out, is_one_line ? ' ' : '\n');
}

/* `role` has six letters, which keeps the columns of the fuller format. */
static void add_person(lcs_buffer *out, const commit_style *style, const char *role,
                       commit_person person)
{
    const bool is_fuller = style->format == FORMAT_FULLER;
    lcs_buffer_printf(out, "%s: %s", role, is_fuller ? "    " : "");
    quote_text(out, person.name, &style->run->view);
    lcs_buffer_add_string(out, " <");
    quote_text(out, person.email, &style->run->view);
    lcs_buffer_add_string(out, ">\n");
    if (!is_fuller && style->format != FORMAT_MEDIUM)
        return;
    lcs_buffer_printf(out, "%sDate: %s", is_fuller ? role : "", is_fuller ? "" : "  ");
    date_add(out, &person, style->date);
    lcs_buffer_add_byte(out, '\n');
}

static void add_facts(lcs_buffer *out, const commit_style *style, const repo_commit *commit)
{
    if (style->format == FORMAT_RAW) {
        quote_text(out, commit->headers, &style->run->view);
        lcs_buffer_add_byte(out, '\n');
        return;
    }
    if (commit->parents.count > 1) {
        lcs_buffer_add_string(out, "Merge: ");
        commit_style_add_parents(out, style, commit, true);
        lcs_buffer_add_byte(out, '\n');
    }
    add_person(out, style, "Author", repo_mailmap_apply(&style->mailmap, commit->author));
    if (style->format == FORMAT_FULL || style->format == FORMAT_FULLER)
        add_person(out, style, "Commit", repo_mailmap_apply(&style->mailmap, commit->committer));
}

static void add_message(lcs_buffer *out, const commit_style *style, lcs_text message)
{
    const bool is_short = style->format == FORMAT_SHORT;
    if (lcs_text_trim(message).size)
        lcs_buffer_add_byte(out, '\n');
    message_add_indented(out, is_short ? message_first_paragraph(message) : message,
                         !is_short && style->format != FORMAT_RAW, &style->run->view);
}

static void add_note(lcs_buffer *out, const commit_style *style, lcs_text note)
{
    if (style->notes.name)
        lcs_buffer_printf(out, "\nNotes (%s):\n", style->notes.name);
    else
        lcs_buffer_add_string(out, "\nNotes:\n");
    while (note.size) {
        lcs_buffer_add_string(out, "    ");
        quote_text(out, lcs_text_take(&note, '\n'), &style->run->view);
        lcs_buffer_add_byte(out, '\n');
    }
}

static void add_built_in(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                         const repo_id *compared_with)
{
    add_title(out, style, commit, compared_with);
    if (style->format == FORMAT_ONELINE) {
        message_add_subject(out, commit->message, &style->run->view);
    } else {
        add_facts(out, style, commit);
        add_message(out, style, commit->message);
    }
}

lcs_status commit_header_add(lcs_buffer *out, const commit_style *style, const repo_commit *commit,
                             const repo_id *compared_with)
{
    diff_run *run = style->run;
    repo_object note;
    lcs_status status =
        repo_notes_read(&note, run->repository, &style->notes, &commit->id, &run->error);
    if (status == LCS_OK && style->template) {
        status = commit_template_expand(out, style, commit, note.content);
    } else if (status == LCS_OK) {
        add_built_in(out, style, commit, compared_with);
        if (note.kind == REPO_BLOB)
            add_note(out, style, note.content);
    }
    repo_object_dispose(&note);
    return status == LCS_OK ? lcs_explain(&run->error, out->status) : status;
}

void tag_header_add(lcs_buffer *out, const commit_style *style, lcs_text tag)
{
    const view_options *view = &style->run->view;
    lcs_buffer_printf(out, "%stag ", view->colors.of[COLOR_COMMIT]);
    quote_text(out, repo_object_header(tag, "tag"), view);
    lcs_buffer_printf(out, "%s\n", view->colors.of[COLOR_RESET]);
    const lcs_text tagger = repo_object_header(tag, "tagger");
    if (tagger.size && style->format != FORMAT_ONELINE)
        add_person(out, style, "Tagger", repo_person_parse(tagger));
    lcs_buffer_add_byte(out, '\n');
    quote_text(out, repo_object_message(tag), view);
}
