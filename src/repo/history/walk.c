#include "repo/history/walk.h"

#include <limits.h>
#include <search.h>

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "repo/pairs/pairs.h"
#include "repo/refs.h"
#include "repo/revision.h"
#include "util/array.h"
#include "util/error.h"
#include "util/search_tree.h"

typedef struct commit_node {
    repo_id id; /* First, so that an id can stand for its node in a search. */
    int64_t time;
    struct commit_node *next; /* In the queue. */
    bool is_seen;
    bool is_hidden;
    bool is_shallow;
} commit_node;

struct history_walk {
    repo *repository;
    history_query query; /* `skip` and `limit` count down. */
    void *nodes;         /* A tsearch() tree. */
    commit_node *queue;  /* Newest first; equal times in order of arrival. */
    repo_ids reversed;
    lcs_error *error;
};

static int compare_nodes(const void *a, const void *b)
{
    return repo_id_compare(a, b);
}

static lcs_status find_node(commit_node **out, history_walk *walk, const repo_id *id)
{
    commit_node **known = tfind(id, &walk->nodes, compare_nodes);
    *out = known ? *known : lcs_array_zeroed(1, sizeof **out);
    if (known)
        return LCS_OK;
    if (*out) {
        (*out)->id = *id;
        if (tsearch(*out, &walk->nodes, compare_nodes))
            return LCS_OK;
    }
    free(*out);
    lcs_explain(walk->error, LCS_ENOMEM);
    return LCS_ENOMEM;
}

static lcs_status read_commit(repo_commit *out, history_walk *walk, const repo_id *id)
{
    commit_node **node = tfind(id, &walk->nodes, compare_nodes);
    const lcs_status status = repo_commit_read(out, walk->repository, id, walk->error);
    out->is_grafted = node && (*node)->is_shallow;
    if (out->is_grafted)
        out->parents.count = 0;
    return status;
}

static lcs_status mark_shallow(history_walk *walk)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%sshallow",
             libgit2.repository_commondir(walk->repository->handle));
    os_file file;
    lcs_status status = os_file_read(&file, path, walk->error);
    lcs_text rest = file.text;
    for (repo_id id; status == LCS_OK && repo_id_parse(&id, lcs_text_take(&rest, '\n'));) {
        commit_node *node = NULL;
        status = find_node(&node, walk, &id);
        if (status == LCS_OK)
            node->is_shallow = true;
    }
    os_file_dispose(&file);
    return status == LCS_ENOTFOUND ? LCS_OK : status;
}

/* Hide the commits in `stack` and all their ancestors. Slower than stopping early, but exact. */
static lcs_status hide(history_walk *walk, repo_ids *stack)
{
    lcs_status status = LCS_OK;
    while (status == LCS_OK && stack->count) {
        commit_node *node = NULL;
        status = find_node(&node, walk, &stack->items[--stack->count]);
        if (status != LCS_OK || node->is_hidden)
            continue;
        node->is_hidden = node->is_seen = true;
        repo_commit commit;
        status = read_commit(&commit, walk, &node->id);
        for (size_t i = 0; status == LCS_OK && i < commit.parents.count; i++)
            status = lcs_explain(walk->error, repo_ids_add(stack, &commit.parents.items[i]));
        repo_commit_dispose(&commit);
    }
    return status;
}

static lcs_status enqueue(history_walk *walk, const repo_id *id)
{
    commit_node *node = NULL;
    lcs_status status = find_node(&node, walk, id);
    if (status != LCS_OK || node->is_seen)
        return status;
    repo_commit commit;
    status = read_commit(&commit, walk, id);
    node->is_seen = true;
    node->time = walk->query.no_walk && walk->query.is_unsorted ? 0 : commit.committer.time;
    repo_commit_dispose(&commit);
    commit_node **link = &walk->queue;
    while (*link && (*link)->time >= node->time)
        link = &(*link)->next;
    node->next = *link;
    *link = node;
    return status;
}

/* `parent` is NULL for a root commit. */
static lcs_status changes_paths(bool *out, history_walk *walk, const repo_commit *commit,
                                const repo_id *parent)
{
    repo_commit older = {0};
    repo_pairs pairs = {0};
    lcs_status status = parent ? read_commit(&older, walk, parent) : LCS_OK;
    if (status == LCS_OK)
        status = repo_pairs_of_trees(&pairs, walk->repository, parent ? &older.tree : NULL,
                                     &commit->tree, walk->query.paths, walk->error);
    *out = pairs.count > 0;
    repo_pairs_dispose(&pairs);
    repo_commit_dispose(&older);
    return status;
}

static bool is_hidden(history_walk *walk, const repo_id *id)
{
    commit_node **node = tfind(id, &walk->nodes, compare_nodes);
    return node && (*node)->is_hidden;
}

/* A commit whose paths are as in some parent is left out, and only that parent is followed. */
static lcs_status simplify(bool *is_shown, lcs_range *followed, history_walk *walk,
                           const repo_commit *commit)
{
    if (commit->parents.count == 0)
        return changes_paths(is_shown, walk, commit, NULL);
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && *is_shown && i < followed->end; i++) {
        if (followed->end > 1 && is_hidden(walk, &commit->parents.items[i]))
            continue;
        status = changes_paths(is_shown, walk, commit, &commit->parents.items[i]);
        if (!*is_shown)
            *followed = (lcs_range){i, i + 1};
    }
    return status;
}

static lcs_status step(repo_commit *out, bool *is_shown, history_walk *walk)
{
    const history_query *query = &walk->query;
    lcs_status status = read_commit(out, walk, &walk->queue->id);
    walk->queue = walk->queue->next;
    const bool is_merge = out->parents.count > 1;
    lcs_range followed = {0, query->first_parent && is_merge ? 1 : out->parents.count};
    *is_shown = true;
    if (status == LCS_OK && query->paths && query->paths->count)
        status = simplify(is_shown, &followed, walk, out);
    for (size_t i = followed.start; status == LCS_OK && !query->no_walk && i < followed.end; i++)
        status = enqueue(walk, &out->parents.items[i]);
    *is_shown = *is_shown && !(is_merge ? query->no_merges : query->only_merges);
    return status;
}

static lcs_status next_in_order(repo_commit *out, history_walk *walk)
{
    history_query *query = &walk->query;
    lcs_status status = LCS_OK;
    *out = (repo_commit){0};
    while (status == LCS_OK && walk->queue && (!query->has_limit || query->limit)) {
        bool is_shown = false;
        status = step(out, &is_shown, walk);
        if (status == LCS_OK && is_shown && query->skip == 0) {
            query->limit -= query->has_limit;
            return LCS_OK;
        }
        query->skip -= is_shown && query->skip;
        repo_commit_dispose(out);
    }
    return status;
}

static lcs_status add_all_refs(repo_ids *tips, history_walk *walk)
{
    repo_refs refs = {0};
    lcs_status status = repo_refs_list(&refs, walk->repository, walk->error);
    for (size_t i = 0; status == LCS_OK && i < refs.count; i++) {
        repo_id id = refs.items[i].target;
        repo_kind kind = REPO_ANY;
        status = repo_peel(&id, &kind, walk->repository, walk->error);
        if (status == LCS_OK && kind == REPO_COMMIT)
            status = lcs_explain(walk->error, repo_ids_add(tips, &id));
    }
    repo_refs_dispose(&refs);
    return status;
}

static lcs_status peel_all(repo_ids *ids, history_walk *walk)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < ids->count; i++)
        status =
            repo_peel(&ids->items[i], &(repo_kind){REPO_COMMIT}, walk->repository, walk->error);
    return status;
}

static lcs_status enqueue_tips(history_walk *walk)
{
    repo_tips tips = {0};
    lcs_status status = walk->query.all ? add_all_refs(&tips.included, walk) : LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < walk->query.revision_count; i++)
        status = repo_expand(&tips, walk->repository, walk->query.revisions[i], walk->error);
    if (status == LCS_OK)
        status = peel_all(&tips.included, walk);
    if (status == LCS_OK)
        status = peel_all(&tips.excluded, walk);
    walk->query.no_walk = walk->query.no_walk && tips.excluded.count == 0;
    if (status == LCS_OK)
        status = hide(walk, &tips.excluded);
    for (size_t i = 0; status == LCS_OK && i < tips.included.count; i++)
        status = enqueue(walk, &tips.included.items[i]);
    repo_tips_dispose(&tips);
    return status;
}

lcs_status history_walk_start(history_walk **out, repo *repository, const history_query *query,
                              lcs_error *error)
{
    history_walk *walk = *out = lcs_array_zeroed(1, sizeof *walk);
    if (!walk)
        return lcs_explain(error, LCS_ENOMEM);
    *walk = (history_walk){.repository = repository, .query = *query, .error = error};
    lcs_status status = mark_shallow(walk);
    if (status == LCS_OK)
        status = enqueue_tips(walk);
    for (bool has_more = query->reverse; status == LCS_OK && has_more;) {
        repo_commit commit;
        status = next_in_order(&commit, walk);
        has_more = commit.id.size > 0;
        if (has_more)
            status = lcs_explain(error, repo_ids_add(&walk->reversed, &commit.id));
        repo_commit_dispose(&commit);
    }
    return status;
}

lcs_status history_walk_next(repo_commit *out, history_walk *walk, lcs_error *error)
{
    walk->error = error;
    if (walk->reversed.count)
        return read_commit(out, walk, &walk->reversed.items[--walk->reversed.count]);
    return next_in_order(out, walk);
}

void history_walk_free(history_walk *walk)
{
    if (!walk)
        return;
    lcs_search_tree_free(walk->nodes);
    free(walk->reversed.items);
    free(walk);
}
