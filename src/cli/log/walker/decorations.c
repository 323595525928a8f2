#include "cli/log/walker/decorations.h"

#include <fnmatch.h>
#include <stdlib.h>

#include "render/text/quote.h"
#include "settings/colors.h"
#include "util/array.h"
#include "util/error.h"

static const struct {
    const char *prefix; /* A whole name unless it ends in a slash; NULL if it marks no ref. */
    const char *setting;
    const char *color;
} kinds[DECORATION_KIND_COUNT] = {
    [DECORATION_BRANCH] = {"refs/heads/", "branch", "bold green"},
    [DECORATION_REMOTE] = {"refs/remotes/", "remoteBranch", "bold red"},
    [DECORATION_TAG] = {"refs/tags/", "tag", "bold yellow"},
    [DECORATION_STASH] = {"refs/stash", "stash", "bold magenta"},
    [DECORATION_HEAD] = {"HEAD", "HEAD", "bold cyan"},
    [DECORATION_GRAFTED] = {NULL, "grafted", "bold blue"},
};

typedef struct list_writer {
    lcs_buffer *out;
    const decorations *all;
    const view_options *view;
    const palette *colors;
    const char *separator;
} list_writer;

static bool is_folder(decoration_kind kind)
{
    return lcs_text_ends_with(lcs_text_of(kinds[kind].prefix), "/");
}

/* DECORATION_KIND_COUNT for a ref that is not shown. */
static decoration_kind kind_of(const char *name)
{
    for (decoration_kind kind = DECORATION_BRANCH; kind <= DECORATION_HEAD; kind++) {
        if (is_folder(kind) ? lcs_text_starts_with(lcs_text_of(name), kinds[kind].prefix)
                            : strcmp(name, kinds[kind].prefix) == 0)
            return kind;
    }
    return DECORATION_KIND_COUNT;
}

static bool is_excluded(const char *name, const config *settings)
{
    for (const config_entry *entry = settings->entries; entry < settings->entries + settings->count;
         entry++) {
        if (!entry->value || !config_key_is(entry->key, "log", NULL, "excludeDecoration"))
            continue;
        const bool omits_refs =
            strncmp(entry->value, "refs/", 5) != 0 && strncmp(name, "refs/", 5) == 0;
        const char *subject = omits_refs ? name + strlen("refs/") : name;
        const lcs_text pattern = lcs_text_of(entry->value);
        if (fnmatch(pattern.data, subject, FNM_LEADING_DIR) == 0 ||
            (lcs_text_ends_with(pattern, "/") && strncmp(subject, pattern.data, pattern.size) == 0))
            return true;
    }
    return false;
}

/* For one target, HEAD comes first, then the names from last to first. */
static int by_target(const void *a, const void *b)
{
    const repo_ref *first = a;
    const repo_ref *second = b;
    const int order = repo_id_compare(&first->target, &second->target);
    const int by_head = (*second->name == 'H') - (*first->name == 'H');
    return order ? order : by_head ? by_head : strcmp(second->name, first->name);
}

static void keep_shown(repo_refs *refs, const config *settings)
{
    size_t kept = 0;
    for (size_t i = 0; i < refs->count; i++) {
        const repo_ref ref = refs->items[i];
        if (kind_of(ref.name) == DECORATION_KIND_COUNT || is_excluded(ref.name, settings))
            free(ref.name);
        else
            refs->items[kept++] = ref;
    }
    refs->count = kept;
    if (kept)
        qsort(refs->items, kept, sizeof *refs->items, by_target);
}

lcs_status decorations_load(decorations *out, repo *repository, const config *settings,
                            bool has_full_names, lcs_error *error)
{
    *out = (decorations){.has_full_names = has_full_names};
    for (size_t kind = 0; kind < DECORATION_KIND_COUNT; kind++) {
        const config_entry *entry =
            config_find_in(settings, "color", "decorate", kinds[kind].setting);
        const char *words = entry && entry->value ? entry->value : kinds[kind].color;
        if (!color_parse(out->colors[kind], words))
            return lcs_fail(error, LCS_EINVAL, "bad colour '%s' for color.decorate.%s", words,
                            kinds[kind].setting);
    }
    const lcs_status status = repo_refs_list(&out->refs, repository, error);
    keep_shown(&out->refs, settings);
    return status;
}

static int compare_with_target(const void *ref, const void *id)
{
    return repo_id_compare(&((const repo_ref *)ref)->target, id);
}

static lcs_range refs_at(const repo_refs *refs, const repo_id *id)
{
    const size_t first =
        lcs_array_seek(id, refs->items, refs->count, sizeof *refs->items, compare_with_target);
    lcs_range range = {first, first};
    while (range.end < refs->count && repo_id_equal(&refs->items[range.end].target, id))
        range.end++;
    return range;
}

static void add_label(list_writer *writer, decoration_kind kind, const char *lead, const char *name)
{
    if (writer->separator)
        palette_paint(writer->out, writer->colors, COLOR_COMMIT, lcs_text_of(writer->separator));
    writer->separator = ", ";
    lcs_buffer_printf(writer->out, "%s%s", writer->colors->is_on ? writer->all->colors[kind] : "",
                      lead);
    quote_text(writer->out, lcs_text_of(name), writer->view);
    lcs_buffer_add_string(writer->out, writer->colors->of[COLOR_RESET]);
}

static void add_ref(list_writer *writer, const char *name)
{
    const decoration_kind kind = kind_of(name);
    if (!writer->all->has_full_names && is_folder(kind))
        name += strlen(kinds[kind].prefix);
    add_label(writer, kind, kind == DECORATION_TAG ? "tag: " : "", name);
}

/* The branch that HEAD is on, if both are among these refs. */
static const repo_ref *find_current(const repo_refs *refs, lcs_range range)
{
    if (range.start == range.end || !refs->head_branch ||
        kind_of(refs->items[range.start].name) != DECORATION_HEAD)
        return NULL;
    for (size_t i = range.start + 1; i < range.end; i++) {
        if (strcmp(refs->items[i].name, refs->head_branch) == 0)
            return &refs->items[i];
    }
    return NULL;
}

void decorations_add(lcs_buffer *out, const decorations *all, const repo_commit *commit,
                     const view_options *view, const palette *colors, bool is_wrapped)
{
    list_writer writer = {out, all, view, colors, is_wrapped ? " (" : ""};
    const lcs_range range = refs_at(&all->refs, &commit->id);
    const repo_ref *current = find_current(&all->refs, range);
    if (commit->is_grafted)
        add_label(&writer, DECORATION_GRAFTED, "", "grafted");
    if (current) {
        add_label(&writer, DECORATION_HEAD, "", "HEAD -> ");
        writer.separator = NULL;
        add_ref(&writer, current->name);
    }
    for (size_t i = range.start + (current != NULL); i < range.end; i++) {
        if (&all->refs.items[i] != current)
            add_ref(&writer, all->refs.items[i].name);
    }
    if (commit->is_grafted || range.start < range.end)
        palette_paint(out, colors, COLOR_COMMIT, lcs_text_of(is_wrapped ? ")" : ""));
}

void decorations_dispose(decorations *all)
{
    repo_refs_dispose(&all->refs);
}
