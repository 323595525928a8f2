#include "cli/log/walker/objects.h"

#include "cli/diffing/named_blob.h"
#include "cli/log/walker/commit_header.h"
#include "render/text/quote.h"
#include "repo/attributes.h"
#include "repo/pairs/textconv.h"
#include "util/error.h"

static void begin_object(lcs_buffer *out, log_walker *log)
{
    if (log->has_shown_one)
        lcs_buffer_add_byte(out, '\n');
    log->has_shown_one = true;
}

static lcs_status add_tree(lcs_buffer *out, log_walker *log, const char *name, const repo_id *id)
{
    diff_run *run = log->run;
    const palette *colors = &run->view.colors;
    begin_object(out, log);
    lcs_buffer_printf(out, "%stree %s%s\n\n", colors->of[COLOR_COMMIT], name,
                      colors->of[COLOR_RESET]);
    repo_tree tree;
    lcs_status status = repo_tree_open(&tree, run->repository, id, &run->error);
    while (status == LCS_OK && tree.rest.size) {
        repo_entry entry;
        status = repo_tree_next(&entry, &tree, &run->error);
        quote_text(out, entry.name, &run->view);
        lcs_buffer_add_string(out, entry.mode == MODE_TREE ? "/\n" : "\n");
    }
    repo_tree_close(&tree);
    return status;
}

/* Unlike a patch, a blob is converted only on request. */
static lcs_status add_blob(lcs_buffer *out, diff_run *run, const char *name, const repo_id *id,
                           lcs_text content)
{
    repo_side side = {0};
    attributes path_attributes = {0};
    lcs_status status = LCS_OK;
    if (run->options.asks_for_textconv)
        status = named_blob_side(&side, run->repository, name, id, &run->error);
    if (status == LCS_OK && side.path)
        status = repo_attributes(&path_attributes, run->repository, side.path, &run->error);
    const char *command = textconv_command(&run->settings, &path_attributes);
    lcs_buffer converted = {0};
    if (status == LCS_OK && command)
        status = repo_textconv(&converted, run->repository, command, &side, content, &run->error);
    quote_text(out, command ? lcs_buffer_text(&converted) : content, &run->view);
    lcs_buffer_dispose(&converted);
    repo_side_dispose(&side);
    return status;
}

/* For a tag, also move `*id` on to what it points at. */
static lcs_status show_other(log_walker *log, const char *name, repo_id *id,
                             const repo_object *object)
{
    diff_run *run = log->run;
    lcs_buffer out = {0};
    lcs_status status = LCS_OK;
    if (object->kind == REPO_TAG) {
        begin_object(&out, log);
        tag_header_add(&out, &log->style, object->content);
        const repo_hex tag = repo_id_hex(id);
        if (!repo_id_parse(id, repo_object_header(object->content, "object")) || !id->size)
            status = lcs_fail(&run->error, LCS_EIO, "tag %s is corrupt", tag.digits);
    } else if (run->view.style == STYLE_JSON) {
        status =
            lcs_fail(&run->error, LCS_EINVAL, "'%s' is not a commit, so it has no JSON form", name);
    } else if (object->kind == REPO_TREE) {
        status = add_tree(&out, log, name, id);
    } else {
        status = add_blob(&out, run, name, id, object->content);
    }
    if (status == LCS_OK && run->view.style != STYLE_JSON)
        status = printer_add_text(run->output, &out);
    lcs_buffer_dispose(&out);
    return status;
}

static lcs_status show_object(log_walker *log, const char *name, repo_id id)
{
    lcs_status status = LCS_OK;
    for (repo_kind kind = REPO_TAG; status == LCS_OK && kind == REPO_TAG;) {
        repo_object object;
        status = repo_object_read(&object, log->run->repository, &id, REPO_ANY, &log->run->error);
        kind = object.kind;
        if (status == LCS_OK)
            status = kind == REPO_COMMIT ? walker_show_commit(log, &id)
                                         : show_other(log, name, &id, &object);
        repo_object_dispose(&object);
    }
    return status;
}

lcs_status walker_show_objects(log_walker *log)
{
    diff_run *run = log->run;
    const repo_ids *ids = &run->tips.included;
    history_query *query = &log->options->query;
    lcs_status status = LCS_OK;
    /* A range or a count makes a log of it. */
    query->no_walk = run->tips.excluded.count == 0 && !query->has_limit;
    query->is_unsorted = true;
    if (!query->no_walk || ids->count == 0 || query->all)
        return walker_walk(log);
    for (size_t i = 0; status == LCS_OK && i < ids->count; i++)
        status = show_object(log, run->operands.items[lcs_min(i, run->revision_count - 1)],
                             ids->items[i]);
    return status;
}
