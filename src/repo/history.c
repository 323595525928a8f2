/* History comes from `git rev-list`, which knows grafts and every filter; else from walk.c. */
#include "repo/history.h"

#include <signal.h>

#include "repo/internal.h"
#include "repo/walk.h"
#include "util/array.h"
#include "util/error.h"

enum {
    OPTION_CAPACITY = 48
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
        {query->no_merges, "--no-merges"},
        {query->only_merges, "--merges"},
        {query->reverse, "--reverse"},
        {query->no_walk, "--no-walk=unsorted"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(choices); i++) {
        if (choices[i].is_on)
            plumbing_add(words, choices[i].option);
    }
}

static lcs_status start_listing(repo_history *history, const history_query *query, lcs_error *error)
{
    char skip[OPTION_CAPACITY];
    char limit[OPTION_CAPACITY];
    snprintf(skip, sizeof skip, "--skip=%zu", lcs_min(query->skip, INT32_MAX));
    snprintf(limit, sizeof limit, "--max-count=%zu", lcs_min(query->limit, INT32_MAX));
    plumbing_words words = {0};
    /* Unlike --parents, the format leaves the parents as they are when paths are given. */
    plumbing_add_all(&words, (const char *[]){"git", "rev-list", "--format=%H %P", skip}, 4);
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
    lcs_status status = LCS_OK;
    if (repository->layout.has_git)
        status = start_listing(history, query, error);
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

static lcs_status read_listed(repo_commit *out, repo *repository, const repo_id *id,
                              lcs_text parents, lcs_error *error)
{
    lcs_status status = repo_commit_read(out, repository, id, error);
    out->parents.count = 0;
    for (repo_id parent; status == LCS_OK && repo_id_parse(&parent, lcs_text_take(&parents, ' '));)
        status = lcs_explain(error, repo_ids_add(&out->parents, &parent));
    if (status != LCS_OK)
        repo_commit_dispose(out);
    return status;
}

lcs_status repo_history_next(repo_commit *out, repo_history *history, lcs_error *error)
{
    *out = (repo_commit){0};
    if (history->walk)
        return history_walk_next(out, history->walk, error);
    while (history->listing.answers) {
        lcs_text line;
        repo_id id;
        const lcs_status status = plumbing_read_field(&line, &history->listing, '\n', true, error);
        if (status != LCS_OK)
            return status;
        if (!line.data && plumbing_stop(&history->listing) != 0)
            return lcs_fail(error, LCS_EIO, "cannot list the commits");
        /* Each of our lines follows a "commit <id>" line of Git's. */
        if (repo_id_parse(&id, lcs_text_take(&line, ' ')))
            return read_listed(out, history->repository, &id, line, error);
    }
    return LCS_OK;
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
    free(history);
}
