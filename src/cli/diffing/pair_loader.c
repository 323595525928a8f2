#include "cli/diffing/pair_loader.h"

#include <stdlib.h>

#include "repo/abbreviation.h"
#include "repo/attributes.h"
#include "repo/pairs/textconv.h"
#include "settings/merge.h"
#include "settings/view.h"
#include "util/error.h"
#include "util/parallel.h"

enum {
    SMALLEST_SIZE_FOR_A_THREAD = 1 << 20
};

typedef struct side_work {
    file_side *out;
    loaded_side *storage;
    const repo_side *source;
    const pair_loader *loader;
    attributes path_attributes;
    path_style style;
    repo_id id;
} side_work;

/* A bad pattern is the user's to mend. A bad profile may come with a clone, so it only warns. */
static lcs_status find_style(side_work *side, char **warning, lcs_error *error)
{
    const pair_loader *loader = side->loader;
    const char *path = side->source->path;
    lcs_status status = LCS_OK;
    if (loader->repository)
        status = repo_attributes(&side->path_attributes, loader->repository, path, error);
    if (status != LCS_OK)
        return status;
    status = path_styles_find(&side->style, loader->styles, path, &side->path_attributes, error);
    if (status == LCS_OK || status == LCS_ENOMEM || status == LCS_EPATTERN)
        return status;
    free(*warning);
    *warning = strdup(error->message);
    return *warning ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
}

static lcs_status find_styles(loaded_pair *out, side_work *before, side_work *after,
                              lcs_error *error)
{
    side_work *first = before->source->mode ? before : after;
    side_work *second = first == before ? after : before;
    lcs_status status = find_style(first, &out->warning, error);
    second->path_attributes = first->path_attributes;
    second->style = first->style;
    if (status == LCS_OK && second->source->mode &&
        strcmp(first->source->path, second->source->path) != 0)
        status = find_style(second, &out->warning, error);
    const bool names_driver = first->path_attributes.of[ATTRIBUTE_DIFF].state == ATTRIBUTE_VALUE;
    out->style = names_driver ? first->style : second->style;
    out->style.kind = CONTENT_DETECT;
    const attribute *rules = after->path_attributes.of;
    out->pair.marker_size = merge_parse_marker_size(rules[ATTRIBUTE_MARKER_SIZE].value);
    out->pair.whitespace = view_path_whitespace(after->loader->view, &rules[ATTRIBUTE_WHITESPACE]);
    return status;
}

static lcs_status load_content(side_work *side, bool converts, lcs_error *error)
{
    const pair_loader *loader = side->loader;
    file_side *out = side->out;
    lcs_status status =
        repo_content_load(&side->storage->content, loader->repository, side->source, error);
    out->content = side->storage->content.text;
    const bool is_regular = repo_mode_is_regular(out->mode);
    out->kind = is_regular ? side->style.kind : CONTENT_DETECT;
    if (out->kind == CONTENT_DETECT && out->content.size > loader->big_file_size)
        out->kind = CONTENT_BINARY;

    const char *command = textconv_command(loader->settings, &side->path_attributes);
    if (status != LCS_OK || !command || !is_regular || !loader->runs_textconv || !converts)
        return status;
    status = repo_textconv(&side->storage->converted, loader->repository, command, side->source,
                           out->content, error);
    out->is_converted = true;
    out->converted = lcs_buffer_text(&side->storage->converted);
    return status;
}

static lcs_status hash_if_unnamed(void *context)
{
    side_work *side = context;
    if (side->source->mode && !side->id.size && side->loader->view->outputs & VIEW_PATCH)
        side->id = repo_object_id(side->loader->repository, REPO_BLOB, side->out->content);
    return LCS_OK;
}

static void hash_unnamed(side_work *before, side_work *after)
{
    const size_t smaller = lcs_min(before->out->content.size, after->out->content.size);
    const bool is_worth_a_thread = !before->id.size && !after->id.size &&
                                   smaller >= SMALLEST_SIZE_FOR_A_THREAD &&
                                   before->loader->view->lines.align.threads > 1;
    lcs_run_both((lcs_task){hash_if_unnamed, before}, (lcs_task){hash_if_unnamed, after},
                 is_worth_a_thread);
}

static lcs_status spell_id(side_work *side, lcs_error *error)
{
    const pair_loader *loader = side->loader;
    const size_t all = 2 * repo_id_size(loader->repository);
    side->out->id_shown = lcs_min(loader->digits, all);
    if (!side->id.size) {
        object_id_of_nothing(side->out->id, all);
        return LCS_OK;
    }
    memcpy(side->out->id, repo_id_hex(&side->id).digits, sizeof side->out->id);
    side->out->id_shown = lcs_max(side->out->id_shown, side->source->unique_digits);
    if (!(loader->view->outputs & (VIEW_PATCH | VIEW_RAW)) || side->source->unique_digits)
        return LCS_OK;
    return repo_unique_digits(&side->out->id_shown, loader->repository, &side->id, loader->digits,
                              error);
}

static side_work begin_side(file_side *out, loaded_side *storage, const repo_side *source,
                            const pair_loader *loader)
{
    const size_t hidden = strnlen(source->path, loader->hidden_prefix_size);
    out->path = source->path + hidden + (hidden && source->path[hidden] == '/');
    out->mode = source->mode;
    out->is_unstored = source->file || source->is_held;
    return (side_work){out, storage, source, loader, .id = source->id};
}

static lcs_status load_both(loaded_pair *out, side_work *before, side_work *after, bool converts,
                            lcs_error *error)
{
    lcs_status status = find_styles(out, before, after, error);
    if (status == LCS_OK)
        status = load_content(before, converts, error);
    return status == LCS_OK ? load_content(after, converts, error) : status;
}

static lcs_status describe_submodule(loaded_pair *out, const pair_loader *loader,
                                     const repo_pair *source, lcs_error *error)
{
    const view_options *view = loader->view;
    repo_pair change;
    if (loader->submodules == SUBMODULE_SHORT || !loader->settings->is_from_git ||
        !(view->outputs & VIEW_PATCH) || view->style == STYLE_JSON ||
        !submodule_find_change(&change, source))
        return LCS_OK;
    const submodule_request request = {repo_layout_of(loader->repository), &change,
                                       loader->submodules, loader->ignore_submodules, view};
    const lcs_status status = submodule_describe(&out->description, &request, error);
    out->pair.description = lcs_buffer_text(&out->description);
    return status;
}

lcs_status pair_load_texts(loaded_pair *out, const pair_loader *loader, const repo_pair *source,
                           lcs_error *error)
{
    *out = (loaded_pair){0};
    side_work before = begin_side(&out->pair.before, &out->before, &source->before, loader);
    side_work after = begin_side(&out->pair.after, &out->after, &source->after, loader);
    return load_both(out, &before, &after, true, error);
}

lcs_status pair_load(loaded_pair *out, const pair_loader *loader, const repo_pair *source,
                     lcs_error *error)
{
    *out = (loaded_pair){.pair = {.relation = source->relation, .similarity = source->similarity}};
    side_work before = begin_side(&out->pair.before, &out->before, &source->before, loader);
    side_work after = begin_side(&out->pair.after, &out->after, &source->after, loader);
    lcs_status status = LCS_OK;
    if (source->relation != PAIR_UNMERGED &&
        (view_needs_contents(loader->view) || view_overlooks_changes(loader->view))) {
        status = load_both(out, &before, &after, loader->view->outputs & VIEW_PATCH, error);
        if (status == LCS_OK)
            hash_unnamed(&before, &after);
        if (status == LCS_OK)
            status = describe_submodule(out, loader, source, error);
    }
    if (status == LCS_OK)
        status = spell_id(&before, error);
    return status == LCS_OK ? spell_id(&after, error) : status;
}

void loaded_pair_dispose(loaded_pair *loaded)
{
    repo_content_dispose(&loaded->before.content);
    repo_content_dispose(&loaded->after.content);
    lcs_buffer_dispose(&loaded->before.converted);
    lcs_buffer_dispose(&loaded->after.converted);
    lcs_buffer_dispose(&loaded->description);
    free(loaded->warning);
    loaded->warning = NULL;
}
