#include "repo/history/ancestry.h"

#include <pthread.h>
#include <search.h>

#include "repo/bases.h"
#include "repo/plumbing.h"
#include "util/array.h"
#include "util/error.h"
#include "util/search_tree.h"

/* What a commit is an ancestor of. */
enum {
    OF_FIRST = 1,
    OF_OTHERS = 2,
    OF_BOTH = OF_FIRST | OF_OTHERS,
    OF_A_BASE = 4,
};

typedef struct parent_link {
    struct ancestor *commit; /* NULL until it is first followed. */
    repo_id id;
} parent_link;

typedef struct ancestor {
    repo_id id; /* First, as the tree takes an ancestor for its id. */
    size_t place;
    size_t search; /* The next two hold for this search alone. */
    unsigned mark;
    bool is_waiting; /* Its parents may lack its mark. */
    size_t parent_count;
    parent_link parents[];
} ancestor;

struct repo_ancestry {
    pthread_mutex_t lock; /* Held for a whole question. */
    plumbing_stream listing;
    void *by_id;
    ancestor **commits; /* Newest first. A wrong clock can put a parent before its child. */
    size_t count;
    size_t capacity;
    size_t search;
};

typedef struct base_search {
    repo_ancestry *ancestry;
    size_t next;       /* No commit before this place is waiting. */
    size_t open_count; /* Those that wait, save ancestors of a base. */
    lcs_error *error;
} base_search;

static int compare_ids(const void *a, const void *b)
{
    return repo_id_compare(a, b);
}

/* `line` is "<id> <parent>...". */
static lcs_status add_commit(repo_ancestry *ancestry, lcs_text line, lcs_error *error)
{
    ancestor **commits = lcs_array_grow(ancestry->commits, &ancestry->capacity, ancestry->count + 1,
                                        sizeof(ancestor *));
    if (!commits)
        return lcs_explain(error, LCS_ENOMEM);
    ancestry->commits = commits;
    ancestor *commit = lcs_array_zeroed(1, sizeof *commit + line.size / OBJECT_ID_SHA1_DIGITS *
                                                                sizeof(parent_link));
    if (!commit)
        return lcs_explain(error, LCS_ENOMEM);
    repo_id_parse(&commit->id, lcs_text_take(&line, ' '));
    for (repo_id id; repo_id_parse(&id, lcs_text_take(&line, ' '));)
        commit->parents[commit->parent_count++].id = id;
    ancestor **kept = tsearch(commit, &ancestry->by_id, compare_ids);
    if (!kept || *kept != commit) {
        free(commit);
        if (!kept)
            return lcs_explain(error, LCS_ENOMEM);
        return lcs_fail(error, LCS_EIO, "cannot understand 'git rev-list'");
    }
    commit->place = ancestry->count;
    commits[ancestry->count++] = commit;
    return LCS_OK;
}

static lcs_status find(ancestor **out, repo_ancestry *ancestry, const repo_id *id, lcs_error *error)
{
    ancestor **known = tfind(id, &ancestry->by_id, compare_ids);
    *out = known ? *known : NULL;
    while (!*out) {
        lcs_text line;
        lcs_status status = plumbing_read_field(&line, &ancestry->listing, '\n', false, error);
        if (status == LCS_OK)
            status = add_commit(ancestry, line, error);
        if (status != LCS_OK)
            return status;
        ancestor *added = ancestry->commits[ancestry->count - 1];
        *out = repo_id_equal(&added->id, id) ? added : NULL;
    }
    return LCS_OK;
}

lcs_status ancestry_open(repo_ancestry **out, const repo_ids *tips, lcs_error *error)
{
    const char *argv[] = {"git", "rev-list", "--parents", "--stdin", NULL};
    /* Git would write each line to the pipe by itself. */
    const char *environment[] = {"GIT_FLUSH=0", NULL};
    *out = NULL;
    if (tips->count == 0)
        return LCS_OK;
    repo_ancestry *ancestry = *out = lcs_array_zeroed(1, sizeof *ancestry);
    if (!ancestry)
        return lcs_explain(error, LCS_ENOMEM);
    pthread_mutex_init(&ancestry->lock, NULL);
    lcs_buffer question = {0};
    for (size_t i = 0; i < tips->count; i++)
        lcs_buffer_printf(&question, "%s\n", repo_id_hex(&tips->items[i]).digits);
    lcs_status status = lcs_explain(error, question.status);
    if (status == LCS_OK)
        status = plumbing_start(&ancestry->listing, &(os_command){argv, environment, NULL, false},
                                "rev-list", error);
    if (status == LCS_OK)
        status = plumbing_ask(&ancestry->listing, lcs_buffer_text(&question), error);
    if (status == LCS_OK)
        os_process_close_input(&ancestry->listing.process);
    lcs_buffer_dispose(&question);
    return status;
}

static bool is_open(const ancestor *commit)
{
    return commit->is_waiting && !(commit->mark & OF_A_BASE);
}

static lcs_status add_mark(base_search *search, parent_link *link, unsigned mark)
{
    const lcs_status status =
        link->commit ? LCS_OK : find(&link->commit, search->ancestry, &link->id, search->error);
    ancestor *commit = link->commit;
    if (!commit)
        return status;
    if (commit->search != search->ancestry->search) {
        commit->search = search->ancestry->search;
        commit->mark = 0;
        commit->is_waiting = false;
    }
    if ((commit->mark & mark) == mark)
        return LCS_OK;
    search->open_count -= is_open(commit);
    commit->mark |= mark;
    commit->is_waiting = true;
    search->open_count += is_open(commit);
    search->next = lcs_min(search->next, commit->place);
    return LCS_OK;
}

/*
 * Mark what `first` reaches, and what the `others` do, until all that is left lies
 * behind a common ancestor. Every best one is then among the `candidates`, which may be NULL.
 */
static lcs_status spread_marks(repo_ids *candidates, repo_ancestry *ancestry, const repo_id *first,
                               const repo_id *others, size_t other_count, lcs_error *error)
{
    ancestry->search++;
    base_search search = {ancestry, .next = SIZE_MAX, .error = error};
    lcs_status status = add_mark(&search, &(parent_link){.id = *first}, OF_FIRST);
    for (size_t i = 0; status == LCS_OK && i < other_count; i++)
        status = add_mark(&search, &(parent_link){.id = others[i]}, OF_OTHERS);
    while (status == LCS_OK && search.open_count) {
        ancestor *commit = ancestry->commits[search.next++];
        if (commit->search != ancestry->search || !commit->is_waiting)
            continue;
        search.open_count -= is_open(commit);
        commit->is_waiting = false;
        if (commit->mark == OF_BOTH && candidates)
            status = lcs_explain(error, repo_ids_add(candidates, &commit->id));
        const unsigned mark = commit->mark == OF_BOTH ? OF_BOTH | OF_A_BASE : commit->mark;
        for (size_t i = 0; status == LCS_OK && i < commit->parent_count; i++)
            status = add_mark(&search, &commit->parents[i], mark);
    }
    return status;
}

/* Append those of `candidates` that no other one reaches. It shuffles them. */
static lcs_status keep_best(repo_ids *bases, repo_ancestry *ancestry, repo_ids candidates,
                            lcs_error *error)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < candidates.count; i++) {
        const repo_id tried = candidates.items[i];
        candidates.items[i] = candidates.items[0];
        candidates.items[0] = tried;
        ancestor *commit = NULL;
        status = find(&commit, ancestry, &tried, error);
        if (status == LCS_OK && candidates.count > 1)
            status = spread_marks(NULL, ancestry, &tried, candidates.items + 1,
                                  candidates.count - 1, error);
        if (status == LCS_OK && (candidates.count == 1 || !(commit->mark & OF_OTHERS)))
            status = lcs_explain(error, repo_ids_add(bases, &tried));
    }
    return status;
}

lcs_status ancestry_bases(repo_ids *bases, repo *repository, repo_ancestry *ancestry,
                          const repo_id *commits, size_t count, lcs_error *error)
{
    if (!ancestry)
        return repo_merge_bases(bases, repository, commits, count, error);
    repo_ids candidates = {0};
    pthread_mutex_lock(&ancestry->lock);
    lcs_status status = spread_marks(&candidates, ancestry, commits, commits + 1, count - 1, error);
    if (status == LCS_OK)
        status = keep_best(bases, ancestry, candidates, error);
    pthread_mutex_unlock(&ancestry->lock);
    free(candidates.items);
    return status;
}

void ancestry_free(repo_ancestry *ancestry)
{
    if (!ancestry)
        return;
    plumbing_dismiss(&ancestry->listing);
    pthread_mutex_destroy(&ancestry->lock);
    lcs_search_tree_free(ancestry->by_id);
    free(ancestry->commits);
    free(ancestry);
}
