/* History comes from `git rev-list`, which knows grafts and every filter; else from walk.c. */
#include "repo/history/history.h"

#include <signal.h>

#include "repo/history/walk.h"
#include "repo/internal.h"
#include "util/array.h"
#include "util/error.h"

enum {
    OPTION_CAPACITY = 64,
    MARK = '\t',
    DRAWN_ROWS = 10,
};

struct repo_history {
    repo *repository;
    plumbing_stream listing;
    history_walk *walk;
    bool draws_graph;
    bool prunes_parents;
    history_drawing drawing;
};

static void add_choices(plumbing_words *words, const history_query *query)
{
    const struct {
        bool is_on;
        const char *option;
    } choices[] = {
        {query->all, "--all"},
        {query->first_parent, "--first-parent"},
        {query->no_merges, "--no-merges"},
        {query->only_merges, "--merges"},
        {query->reverse, "--reverse"},
        {query->draws_graph, "--graph"},
        {query->draws_graph && query->colors_graph, "--color=always"},
        {query->no_walk, "--no-walk=unsorted"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(choices); i++) {
        if (choices[i].is_on)
            plumbing_add(words, choices[i].option);
    }
}

/*
 * For each commit Git prints "commit ", then our marked lines, all behind their rows of the graph
 * if there is one. Unlike --parents, a format leaves the parents as they are when paths are given.
 */
static void add_command(plumbing_words *words, char format[OPTION_CAPACITY],
                        const history_query *query)
{
    static const char *const plain[] = {"git", "rev-list"};
    /* rev-list knows no mailmap. */
    static const char *const mapping[] = {
        "git", "log", "--no-patch", "--no-follow", "--no-show-signature", "--no-color"};
    plumbing_add_all(words, query->maps_people ? mapping : plain,
                     query->maps_people ? LCS_COUNT_OF(mapping) : LCS_COUNT_OF(plain));
    snprintf(format, OPTION_CAPACITY, "--format=%s\t%%H %%P%s",
             query->maps_people ? "commit \n" : "",
             query->draws_graph ? "\n\t\n\t\n\t\n\t\n\t\n\t\n\t\n\t\n\t" : "");
    plumbing_add(words, format);
}

static lcs_status start_listing(repo_history *history, const history_query *query, lcs_error *error)
{
    char format[OPTION_CAPACITY];
    char skip[OPTION_CAPACITY];
    char limit[OPTION_CAPACITY];
    snprintf(skip, sizeof skip, "--skip=%zu", lcs_min(query->skip, INT32_MAX));
    snprintf(limit, sizeof limit, "--max-count=%zu", lcs_min(query->limit, INT32_MAX));
    plumbing_words words = {0};
    add_command(&words, format, query);
    plumbing_add(&words, skip);
    if (query->has_limit)
        plumbing_add(&words, limit);
    add_choices(&words, query);
    plumbing_add_all(&words, query->git_options, query->git_option_count);
    plumbing_add_all(&words, query->revisions, query->revision_count);
    plumbing_add(&words, "--");
    if (query->paths)
        plumbing_add_all(&words, query->paths->words, query->paths->count);
    lcs_status status = lcs_explain(error, words.status);
    if (status == LCS_OK)
        status = plumbing_start(&history->listing, &(os_command){.argv = words.items}, "rev-list",
                                error);
    free(words.items);
    return status;
}

lcs_status repo_history_open(repo_history **out, repo *repository, const history_query *query,
                             lcs_error *error)
{
    *out = NULL;
    for (size_t i = 0; i < query->revision_count; i++) {
        if (query->revisions[i][0] == '-')
            return lcs_fail(error, LCS_ENOTFOUND, "bad revision '%s'", query->revisions[i]);
    }
    repo_history *history = lcs_array_zeroed(1, sizeof *history);
    if (!history)
        return lcs_explain(error, LCS_ENOMEM);
    history->repository = repository;
    history->draws_graph = query->draws_graph;
    history->prunes_parents = query->git_option_count || (query->paths && query->paths->count);
    lcs_status status = LCS_OK;
    if (repository->layout.has_git)
        status = start_listing(history, query, error);
    else if (query->draws_graph)
        status = repo_need_git(repository, "--graph", error);
    else if (query->git_option_count)
        status = repo_need_git(repository, query->git_options[0], error);
    else
        status = history_walk_start(&history->walk, repository, query, error);
    if (status == LCS_OK)
        *out = history;
    else
        repo_history_close(history);
    return status;
}

/* `ids` are those of a commit and its parents. */
static lcs_status read_listed(repo_commit *out, const repo_history *history, lcs_text ids,
                              lcs_error *error)
{
    repo_id id;
    if (!repo_id_parse(&id, lcs_text_take(&ids, ' ')))
        return lcs_fail(error, LCS_EIO, "cannot understand Git's list of commits");
    lcs_status status = repo_commit_read(out, history->repository, &id, error);
    out->is_grafted = out->parents.count && ids.size == 0 && !history->prunes_parents;
    out->parents.count = 0;
    while (status == LCS_OK && repo_id_parse(&id, lcs_text_take(&ids, ' ')))
        status = lcs_explain(error, repo_ids_add(&out->parents, &id));
    return status;
}

static void draw(history_drawing *drawing, lcs_text line)
{
    const char *title = memmem(line.data, line.size, "commit ", strlen("commit "));
    lcs_buffer *part = title || drawing->rows.size ? &drawing->rows : &drawing->approach;
    lcs_buffer_add(part, title ? (lcs_text){line.data, (size_t)(title - line.data)}
                               : lcs_text_take(&line, MARK));
    lcs_buffer_add_byte(part, '\n');
}

static lcs_status read_entry(repo_commit *out, repo_history *history, lcs_error *error)
{
    history_drawing *drawing = &history->drawing;
    drawing->approach.size = drawing->rows.size = 0;
    lcs_status status = LCS_OK;
    for (int marked = 0; status == LCS_OK && marked < (history->draws_graph ? DRAWN_ROWS : 1);) {
        lcs_text line;
        status = plumbing_read_field(&line, &history->listing, '\n', marked == 0, error);
        if (status == LCS_OK && !line.data && plumbing_stop(&history->listing) != 0)
            return lcs_fail(error, LCS_EIO, "cannot list the commits");
        if (!line.data)
            return status;
        if (history->draws_graph)
            draw(drawing, line);
        const bool is_marked = lcs_text_has(line, MARK);
        lcs_text_take(&line, MARK);
        if (is_marked && marked++ == 0)
            status = read_listed(out, history, line, error);
    }
    if (drawing->approach.status != LCS_OK || drawing->rows.status != LCS_OK)
        return lcs_explain(error, LCS_ENOMEM);
    return status;
}

lcs_status repo_history_next(repo_commit *out, repo_history *history, lcs_error *error)
{
    *out = (repo_commit){0};
    if (history->walk)
        return history_walk_next(out, history->walk, error);
    const lcs_status status = history->listing.answers ? read_entry(out, history, error) : LCS_OK;
    if (status != LCS_OK)
        repo_commit_dispose(out);
    return status;
}

const history_drawing *repo_history_drawing(const repo_history *history)
{
    return &history->drawing;
}

void repo_history_close(repo_history *history)
{
    if (!history)
        return;
    /* It may search long for its next commit before it sees that nobody reads. */
    if (history->listing.answers)
        kill(history->listing.process.id, SIGTERM);
    plumbing_stop(&history->listing);
    history_walk_free(history->walk);
    lcs_buffer_dispose(&history->drawing.approach);
    lcs_buffer_dispose(&history->drawing.rows);
    free(history);
}
