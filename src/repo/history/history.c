/* History comes from `git rev-list`, which knows grafts; else from walk.c. */
#include "repo/history/history.h"

#include "repo/history/walk.h"
#include "repo/internal.h"
#include "util/array.h"
#include "util/error.h"

enum {
    OPTION_CAPACITY = 64,
};

struct repo_history {
    repo *repository;
    plumbing_stream listing;
    history_walk *walk;
};

static void add_choices(plumbing_words *words, const history_query *query)
{
    const struct {
        bool is_on;
        const char *option;
    } choices[] = {
        {query->all, "--all"},
        {query->first_parent, "--first-parent"},
        {query->only_merges, "--merges"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(choices); i++) {
        if (choices[i].is_on)
            plumbing_add(words, choices[i].option);
    }
}

static lcs_status start_listing(repo_history *history, const history_query *query, lcs_error *error)
{
    char limit[OPTION_CAPACITY];
    snprintf(limit, sizeof limit, "--max-count=%zu", lcs_min(query->limit, INT32_MAX));
    plumbing_words words = {0};
    plumbing_add_all(&words, (const char *[]){"git", "rev-list", "--parents"}, 3);
    if (query->has_limit)
        plumbing_add(&words, limit);
    add_choices(&words, query);
    plumbing_add_all(&words, query->revisions, query->revision_count);
    plumbing_add(&words, "--");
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
    const lcs_status status = repository->layout.has_git
                                  ? start_listing(history, query, error)
                                  : history_walk_start(&history->walk, repository, query, error);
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
    out->parents.count = 0;
    while (status == LCS_OK && repo_id_parse(&id, lcs_text_take(&ids, ' ')))
        status = lcs_explain(error, repo_ids_add(&out->parents, &id));
    return status;
}

static lcs_status read_entry(repo_commit *out, repo_history *history, lcs_error *error)
{
    lcs_text line;
    const lcs_status status = plumbing_read_field(&line, &history->listing, '\n', true, error);
    if (status == LCS_OK && !line.data && plumbing_stop(&history->listing) != 0)
        return lcs_fail(error, LCS_EIO, "cannot list the commits");
    return line.data ? read_listed(out, history, line, error) : status;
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

void repo_history_close(repo_history *history)
{
    if (!history)
        return;
    plumbing_dismiss(&history->listing);
    history_walk_free(history->walk);
    free(history);
}
