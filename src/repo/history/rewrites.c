#include "repo/history/rewrites.h"

#include "repo/history/ancestry.h"
#include "repo/internal.h"
#include "repo/plumbing.h"
#include "util/array.h"
#include "util/error.h"

/* A commit with one parent. It borrows from the listing. */
typedef struct version {
    repo_id id;
    repo_id parent;
    size_t time;
    lcs_text authorship;
    lcs_text subject;
    bool is_in_range;
} version;

typedef struct search {
    repo_rewrites *found;
    repo *repository;
    bool copies_in_range;
    lcs_buffer listing;
    version *versions;
    size_t count;
    repo_ids doubtful; /* Originals and their copies, in turn, of which one may descend from the
                          other. */
    lcs_error *error;
} search;

static int compare_ids(const void *a, const void *b)
{
    return repo_id_compare(&((const version *)a)->id, &((const version *)b)->id);
}

static int compare_ages(const version *a, const version *b)
{
    if (a->time != b->time)
        return a->time < b->time ? -1 : 1;
    return a->is_in_range != b->is_in_range ? a->is_in_range - b->is_in_range : compare_ids(a, b);
}

/* The versions of one change come together, oldest first. */
static int compare_versions(const void *first, const void *second)
{
    const version *a = first;
    const version *b = second;
    const int order = lcs_text_compare(a->authorship, b->authorship);
    if (order)
        return order;
    return lcs_text_equal(a->subject, b->subject) ? compare_ages(a, b)
                                                  : lcs_text_compare(a->subject, b->subject);
}

static int compare_newest_first(const void *first, const void *second)
{
    const repo_rewrite *a = first;
    const repo_rewrite *b = second;
    return a->time != b->time ? (a->time < b->time) - (a->time > b->time)
                              : repo_id_compare(&a->copy, &b->copy);
}

static lcs_status list_versions(search *state)
{
    const char *format = "--format=%H %P %ct %at %an <%ae>%x00%s";
    const char *argv[] = {"git", "rev-list", "--all", "--reflog", "--no-merges", format, NULL};
    const lcs_status status =
        plumbing_run(&state->listing, &(os_command){.argv = argv}, state->error);
    lcs_text rest = lcs_buffer_text(&state->listing);
    state->versions = lcs_array_new(lcs_text_count_lines(rest), sizeof *state->versions);
    if (status != LCS_OK || !state->versions)
        return status == LCS_OK ? lcs_explain(state->error, LCS_ENOMEM) : status;
    /* Each record follows a line of Git's own, which starts with no id. */
    while (rest.size) {
        lcs_text line = lcs_text_take(&rest, '\n');
        version next = {0};
        if (!repo_id_parse(&next.id, lcs_text_take(&line, ' ')) ||
            !repo_id_parse(&next.parent, lcs_text_take(&line, ' ')) ||
            !lcs_text_to_size(&next.time, lcs_text_take(&line, ' ')))
            continue;
        next.authorship = lcs_text_take(&line, '\0');
        next.subject = line;
        state->versions[state->count++] = next;
    }
    return LCS_OK;
}

static lcs_status mark_range(search *state, const history_query *range)
{
    plumbing_words words = {0};
    plumbing_add_all(&words, (const char *[]){"git", "rev-list"}, 2);
    if (range->all)
        plumbing_add(&words, "--all");
    if (range->first_parent)
        plumbing_add(&words, "--first-parent");
    plumbing_add_all(&words, range->revisions, range->revision_count);
    plumbing_add(&words, "--");
    lcs_buffer ids = {0};
    const lcs_status status =
        words.status == LCS_OK
            ? plumbing_run(&ids, &(os_command){.argv = words.items}, state->error)
            : lcs_explain(state->error, words.status);
    free(words.items);
    qsort(state->versions, state->count, sizeof *state->versions, compare_ids);
    for (lcs_text rest = lcs_buffer_text(&ids); rest.size;) {
        version key = {0};
        repo_id_parse(&key.id, lcs_text_take(&rest, '\n'));
        version *found = bsearch(&key, state->versions, state->count, sizeof key, compare_ids);
        if (found)
            found->is_in_range = true;
    }
    lcs_buffer_dispose(&ids);
    return status;
}

static lcs_status consider(search *state, const version *original, const version *copy)
{
    if (repo_id_equal(&original->parent, &copy->parent) ||
        repo_id_equal(&original->id, &copy->parent) ||
        (state->copies_in_range && !copy->is_in_range))
        return LCS_OK;
    repo_rewrites *found = state->found;
    repo_rewrite *items =
        lcs_array_grow(found->items, &found->capacity, found->count + 1, sizeof *items);
    if (!items)
        return lcs_explain(state->error, LCS_ENOMEM);
    found->items = items;
    items[found->count++] = (repo_rewrite){copy->id, original->id, original->parent, copy->time};
    if (original->time != copy->time && lcs_text_equal(original->subject, copy->subject))
        return LCS_OK;
    const lcs_status status = repo_ids_add(&state->doubtful, &original->id);
    return lcs_explain(state->error,
                       status == LCS_OK ? repo_ids_add(&state->doubtful, &copy->id) : status);
}

static lcs_status are_in_line(bool *out, const search *state, repo_ancestry *ancestry,
                              const repo_id pair[2])
{
    repo_ids bases = {0};
    const lcs_status status =
        ancestry_bases(&bases, state->repository, ancestry, pair, 2, state->error);
    *out = bases.count &&
           (repo_id_equal(bases.items, &pair[0]) || repo_id_equal(bases.items, &pair[1]));
    free(bases.items);
    return status;
}

/* A script can make several commits in one second, each on top of the last. */
static lcs_status drop_those_in_line(const search *state)
{
    repo_ancestry *ancestry = NULL;
    lcs_status status = ancestry_open(&ancestry, &state->doubtful, state->error);
    repo_rewrites *found = state->found;
    size_t kept = 0;
    for (size_t i = 0, next = 0; status == LCS_OK && i < found->count; i++) {
        const repo_id *pair = state->doubtful.items + next;
        bool is_in_line = false;
        if (next < state->doubtful.count && repo_id_equal(&pair[1], &found->items[i].copy)) {
            status = are_in_line(&is_in_line, state, ancestry, pair);
            next += 2;
        }
        if (!is_in_line)
            found->items[kept++] = found->items[i];
    }
    found->count = kept;
    ancestry_free(ancestry);
    return status;
}

/* A backport may get a new subject. Among more than two, only the subject tells which is which. */
static lcs_status pair_up(search *state, const version *group, size_t count)
{
    if (count == 2) {
        const bool is_first_older = compare_ages(&group[0], &group[1]) < 0;
        return consider(state, &group[!is_first_older], &group[is_first_older]);
    }
    lcs_status status = LCS_OK;
    for (size_t i = 1; status == LCS_OK && i < count; i++) {
        if (lcs_text_equal(group[i - 1].subject, group[i].subject))
            status = consider(state, &group[i - 1], &group[i]);
    }
    return status;
}

lcs_status repo_find_rewrites(repo_rewrites *out, repo *repository, const history_query *range,
                              bool copies_in_range, lcs_error *error)
{
    *out = (repo_rewrites){0};
    search state = {out, repository, copies_in_range, .error = error};
    lcs_status status = repo_need_git(repository, "--rewritten", error);
    if (status == LCS_OK)
        status = list_versions(&state);
    if (status == LCS_OK)
        status = mark_range(&state, range);
    if (status == LCS_OK)
        qsort(state.versions, state.count, sizeof *state.versions, compare_versions);
    for (size_t start = 0, end = 0; status == LCS_OK && start < state.count; start = end) {
        while (end < state.count &&
               lcs_text_equal(state.versions[start].authorship, state.versions[end].authorship))
            end++;
        status = pair_up(&state, &state.versions[start], end - start);
    }
    if (status == LCS_OK && state.doubtful.count)
        status = drop_those_in_line(&state);
    if (out->count)
        qsort(out->items, out->count, sizeof *out->items, compare_newest_first);
    free(state.doubtful.items);
    free(state.versions);
    lcs_buffer_dispose(&state.listing);
    return status;
}
