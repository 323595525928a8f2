#include "repo/pairs/index_pairs.h"

#include <stdlib.h>

#include "os/heap.h"
#include "repo/internal.h"
#include "repo/pairs/work_file.h"
#include "util/error.h"

enum {
    MOST_SIDES = 3, /* Ours, theirs and the work tree. */
    OPTION_CAPACITY = 64,
};

/* One record of --raw -z: a colon for each side but the last, the modes, the ids, a status. */
typedef struct raw_record {
    size_t side_count;
    unsigned modes[MOST_SIDES];
    repo_id ids[MOST_SIDES];
    bool is_unmerged;
    lcs_text path;
} raw_record;

static bool take_record(raw_record *out, lcs_text *rest)
{
    lcs_text fields = lcs_text_take(rest, '\0');
    *out = (raw_record){.side_count = lcs_text_starts_with(fields, "::") ? 3 : 2,
                        .path = lcs_text_take(rest, '\0')};
    if (!lcs_text_starts_with(fields, ":") || out->path.size == 0)
        return false;
    fields = lcs_text_slice(fields, out->side_count - 1, fields.size);
    for (size_t i = 0; i < out->side_count; i++)
        out->modes[i] = (unsigned)strtoul(lcs_text_take(&fields, ' ').data, NULL, 8);
    bool is_valid = true;
    for (size_t i = 0; i < out->side_count; i++)
        is_valid = is_valid && repo_id_parse(&out->ids[i], lcs_text_take(&fields, ' '));
    out->is_unmerged = lcs_text_starts_with(fields, "U");
    return is_valid;
}

static lcs_status ask_submodule(lcs_buffer *answer, const repo_side *side, const char *const *argv,
                                lcs_error *error)
{
    /* What the environment says of the outer repository must not hold for this one. */
    const char *environment[] = {"GIT_DIR=.git",   "GIT_WORK_TREE=.",      "GIT_INDEX_FILE",
                                 "GIT_COMMON_DIR", "GIT_OPTIONAL_LOCKS=0", NULL};
    const lcs_status status =
        plumbing_run(answer, &(os_command){argv, environment, side->file, true}, error);
    return status == LCS_EINVAL ? LCS_OK : status;
}

static lcs_status inspect_submodule(repo_side *side, repo *repository, const index_query *query,
                                    lcs_error *error)
{
    const char *ignored = NULL;
    lcs_status status =
        repo_submodule_ignores(&ignored, repository, query->submodules, side->path, error);
    const char *untracked = strcmp(ignored, "none") == 0 ? "-unormal" : "-uno";
    lcs_buffer head = {0};
    lcs_buffer changes = {0};
    if (status == LCS_OK && !side->id.size) {
        status =
            ask_submodule(&head, side, (const char *[]){"git", "rev-parse", "HEAD", NULL}, error);
        repo_id_parse(&side->id, lcs_text_trim(lcs_buffer_text(&head)));
    }
    if (status == LCS_OK && strcmp(ignored, "dirty") != 0 && strcmp(ignored, "all") != 0)
        status =
            ask_submodule(&changes, side,
                          (const char *[]){"git", "status", "--porcelain", untracked, NULL}, error);
    side->is_dirty = changes.size > 0;
    lcs_buffer_dispose(&head);
    lcs_buffer_dispose(&changes);
    return status;
}

/* Git gives no id to a file whose timestamp has changed, and does not say if its content has. */
static lcs_status settle(repo_side *side, repo *repository, const index_query *query,
                         lcs_error *error)
{
    const bool is_submodule = side->mode == MODE_SUBMODULE;
    if (query->comparison == TREE_TO_INDEX || !side->mode || (side->id.size && !is_submodule))
        return LCS_OK;
    const bool has_moved = side->id.size == 0;
    lcs_status status = repo_work_file_attach(side, repository, error);
    if (status == LCS_OK && is_submodule)
        status = inspect_submodule(side, repository, query, error);
    if (!has_moved) {
        free(side->file);
        side->file = NULL;
    }
    return status;
}

static repo_pair *add_pair(repo_pairs *pairs, const raw_record *record, size_t before)
{
    repo_pair *pair = repo_pairs_add(pairs, record->path, record->path);
    if (pair) {
        pair->before.mode = record->modes[before];
        pair->before.id = record->ids[before];
        pair->after.mode = record->modes[record->side_count - 1];
        pair->after.id = record->ids[record->side_count - 1];
        pair->relation = record->is_unmerged ? PAIR_UNMERGED : PAIR_PLAIN;
    }
    return pair;
}

static lcs_status add_record(repo_pairs *pairs, const raw_record *record, repo *repository,
                             const index_query *query, lcs_error *error)
{
    repo_pair *pair = add_pair(pairs, record, 0);
    if (!pair)
        return lcs_explain(error, LCS_ENOMEM);
    if (record->is_unmerged)
        return LCS_OK;
    /* The result of a conflict is never a stored file, even if the user has deleted it. */
    pair->after.is_held = record->side_count == MOST_SIDES && pair->after.mode == MODE_ABSENT;
    const lcs_status status = settle(&pair->after, repository, query, error);
    if (record->side_count == 2 && pair->before.mode == pair->after.mode && !pair->after.is_dirty &&
        repo_id_equal(&pair->before.id, &pair->after.id))
        repo_pair_dispose(&pairs->items[--pairs->count]);
    return status;
}

static lcs_status start_listing(plumbing_stream *git, const char *const *argv, lcs_error *error)
{
    const char *environment[] = {os_heap_variable_for_child(), NULL};
    return plumbing_start(git, &(os_command){argv, environment, NULL, false}, argv[1], error);
}

static const char *const plain_listing[] = {
    "git", "diff-files", "--raw", "-z", "--ita-invisible-in-index", "-c", "--", NULL};

void repo_expect_plain_diff(repo *begun)
{
    if (!begun || !begun->has_asked)
        return;
    begun->early_listing.holds_errors = true;
    start_listing(&begun->early_listing, plain_listing, NULL);
}

/* Leaves `out` alone unless the listing that was begun early is the one that `words` ask for. */
static void take_early_listing(plumbing_stream *out, repo *repository, const plumbing_words *words)
{
    bool is_same =
        repository->early_listing.answers && words->count + 1 == LCS_COUNT_OF(plain_listing);
    for (size_t i = 0; is_same && i < words->count; i++)
        is_same = strcmp(words->items[i], plain_listing[i]) == 0;
    if (is_same) {
        *out = repository->early_listing;
        repository->early_listing = (plumbing_stream){0};
    }
    plumbing_dismiss(&repository->early_listing);
}

static lcs_status list(lcs_buffer *listing, repo *repository, const index_query *query,
                       bool combines, lcs_error *error)
{
    static const char *const stages[] = {"-2", "-1", "-2", "-3"};
    const bool has_tree = query->comparison != INDEX_TO_WORK_TREE;
    const repo_id empty_tree = repo_object_id(repository, REPO_TREE, (lcs_text){0});
    const repo_hex tree = repo_id_hex(query->tree ? query->tree : &empty_tree);
    plumbing_words words = {0};
    plumbing_add(&words, "git");
    plumbing_add(&words, has_tree ? "diff-index" : "diff-files");
    plumbing_add_all(&words, (const char *[]){"--raw", "-z", "--ita-invisible-in-index"}, 3);
    char submodules[OPTION_CAPACITY];
    /* The option would beat a submodule's own setting, so the general one may only widen the list.
     */
    const submodule_policy policy = query->submodules;
    if (policy.asked || (policy.configured && strcmp(policy.configured, "none") == 0)) {
        snprintf(submodules, sizeof submodules, "--ignore-submodules=%s",
                 policy.asked ? policy.asked : "none");
        plumbing_add(&words, submodules);
    }
    if (query->comparison == TREE_TO_INDEX)
        plumbing_add(&words, "--cached");
    plumbing_add(&words, has_tree ? tree.digits : combines ? "-c" : stages[query->stage]);
    plumbing_add(&words, "--");
    plumbing_add_all(&words, query->paths->words, query->paths->count);
    lcs_status status = lcs_explain(error, words.status);
    plumbing_stream git = {0};
    take_early_listing(&git, repository, &words);
    if (status == LCS_OK)
        status = start_listing(&git, words.items, error);
    if (status == LCS_OK && query->compares_contents)
        repo_warm_up(repository);
    if (status == LCS_OK)
        status = plumbing_read_all(listing, &git, error);
    free(words.items);
    return status;
}

lcs_status repo_pairs_of_index(repo_pairs *pairs, repo_combined *conflicts, repo *repository,
                               const index_query *query, lcs_error *error)
{
    lcs_status status = query->comparison == TREE_TO_INDEX
                            ? repo_need_git(repository, "reading the index", error)
                            : repo_need_work_tree(repository, error);
    lcs_buffer listing = {0};
    if (status == LCS_OK)
        status = list(&listing, repository, query, conflicts != NULL, error);
    for (lcs_text rest = lcs_buffer_text(&listing); status == LCS_OK && rest.size;) {
        raw_record record;
        if (!take_record(&record, &rest))
            status = lcs_fail(error, LCS_EIO, "cannot understand Git's list of changed files");
        else if (record.side_count == 2 || !conflicts)
            status = add_record(pairs, &record, repository, query, error);
        else if (add_pair(&conflicts->from[1], &record, 1))
            status = add_record(&conflicts->from[0], &record, repository, query, error);
        else
            status = lcs_explain(error, LCS_ENOMEM);
    }
    lcs_buffer_dispose(&listing);
    return status;
}
