/* List the merges, and share them out among threads. */
#include "cli/merging/replay.h"

#include <stdatomic.h>
#include <stdio.h>

#include "settings/engine.h"
#include "util/array.h"
#include "util/error.h"
#include "util/parallel.h"

enum {
    /* For fewer merges, reading the whole history can cost more than it saves. */
    FEWEST_FOR_ANCESTRY = 20,
    PROGRESS_STEPS = 200,
};

typedef struct replay_queue {
    replay *result;
    const replay_request *request;
    repo_ancestry *ancestry;
    atomic_size_t next;
    atomic_bool has_failed; /* Whoever sets it writes the error. */
    lcs_error *error;
} replay_queue;

typedef struct listing {
    replay *result;
    repo_history *history;
    size_t most; /* Merges in all, after which it pauses. */
    lcs_error *error;
} listing;

typedef struct loading {
    repo_ancestry **ancestry;
    repo_ids tips;
    lcs_error error;
} loading;

typedef struct crew {
    replay_queue *queue;
    size_t size;
} crew;

static lcs_status add_merge(replay *out, repo_commit *commit, lcs_error *error)
{
    replayed_merge *merges =
        lcs_array_grow(out->merges, &out->capacity, out->count + 1, sizeof *merges);
    if (!merges) {
        repo_commit_dispose(commit);
        return lcs_explain(error, LCS_ENOMEM);
    }
    out->merges = merges;
    merges[out->count++] = (replayed_merge){.commit = *commit};
    return LCS_OK;
}

static lcs_status list_more(void *context)
{
    const listing *list = context;
    lcs_status status = LCS_OK;
    while (status == LCS_OK && list->result->count < list->most) {
        repo_commit commit;
        status = repo_history_next(&commit, list->history, list->error);
        if (status != LCS_OK || !commit.id.size)
            break;
        status = add_merge(list->result, &commit, list->error);
    }
    return status;
}

static lcs_status load_ancestry(void *context)
{
    loading *load = context;
    ancestry_free(*load->ancestry);
    return ancestry_load(load->ancestry, &load->tips, &load->error);
}

/* `*has_new` says whether a merge is missing from the ancestry as it stands. */
static lcs_status add_tips(bool *has_new, loading *load, const replay *result)
{
    lcs_status status = LCS_OK;
    *has_new = false;
    for (size_t i = 0; status == LCS_OK && i < result->count; i++) {
        const repo_id *id = &result->merges[i].commit.id;
        if (*load->ancestry && ancestry_has(*load->ancestry, id))
            continue;
        *has_new = true;
        status = repo_ids_add(&load->tips, id);
    }
    return lcs_explain(&load->error, status);
}

/* The newest merges of a branch reach all its others, so theirs is read while those are listed. */
static lcs_status list_with_ancestry(replay_queue *queue, listing *list, bool uses_thread)
{
    loading load = {.ancestry = &queue->ancestry};
    bool has_new = false;
    lcs_status status = add_tips(&has_new, &load, queue->result);
    if (status == LCS_OK)
        status = queue->request->query.all
                     ? list_more(list)
                     : lcs_run_both((lcs_task){list_more, list}, (lcs_task){load_ancestry, &load},
                                    uses_thread);
    if (status == LCS_OK)
        status = add_tips(&has_new, &load, queue->result);
    if (status == LCS_OK && has_new)
        status = load_ancestry(&load);
    if (status != LCS_OK && *load.error.message)
        *queue->error = load.error;
    free(load.tips.items);
    return status;
}

static lcs_status list_merges(replay_queue *queue, bool has_git, bool uses_thread)
{
    const replay_request *request = queue->request;
    listing list = {queue->result, NULL, has_git ? FEWEST_FOR_ANCESTRY : SIZE_MAX, queue->error};
    lcs_status status =
        repo_history_open(&list.history, request->space->repository, &request->query, list.error);
    if (status == LCS_OK)
        status = list_more(&list);
    if (status == LCS_OK && list.result->count == list.most) {
        list.most = SIZE_MAX;
        status = list_with_ancestry(queue, &list, uses_thread);
    }
    repo_history_close(list.history);
    return status;
}

static lcs_status list_rewritten(replay *out, const replay_request *request, lcs_error *error)
{
    const history_query *query = &request->query;
    repo *repository = request->space->repository;
    repo_rewrites found;
    lcs_status status = repo_find_rewrites(&found, repository, query, request->has_range, error);
    const size_t count = query->has_limit ? lcs_min(found.count, query->limit) : found.count;
    for (size_t i = 0; status == LCS_OK && i < count; i++) {
        repo_commit commit;
        status = repo_commit_read(&commit, repository, &found.items[i].copy, error);
        if (status == LCS_OK)
            status = add_merge(out, &commit, error);
        if (status == LCS_OK)
            out->merges[out->count - 1].rewrite = found.items[i];
    }
    free(found.items);
    return status;
}

static lcs_status work(replay_queue *queue)
{
    const size_t count = queue->result->count;
    for (size_t index; !queue->has_failed && (index = queue->next++) < count;) {
        replayed_merge *merge = &queue->result->merges[index];
        if (queue->request->shows_progress && index % (count / PROGRESS_STEPS + 1) == 0)
            fprintf(stderr, "\rReplaying merges: %3zu%% (%zu/%zu)", 100 * index / count, index,
                    count);
        lcs_error cause;
        const lcs_status status = replay_judge(merge, queue->request, queue->ancestry, &cause);
        if (status != LCS_OK && !atomic_exchange(&queue->has_failed, true))
            return lcs_fail(queue->error, status, "cannot replay %s: %s",
                            repo_id_hex(&merge->commit.id).digits, cause.message);
    }
    return LCS_OK;
}

static lcs_status run_crew(void *context)
{
    const crew *whole = context;
    if (whole->size <= 1)
        return work(whole->queue);
    crew first = {whole->queue, whole->size / 2};
    crew second = {whole->queue, whole->size - first.size};
    return lcs_run_both((lcs_task){run_crew, &first}, (lcs_task){run_crew, &second}, true);
}

lcs_status replay_run(replay *out, const replay_request *request, lcs_error *error)
{
    *out = (replay){.is_for_some_paths = request->paths.count > 0,
                    .has_rewritten = request->wants_rewritten};
    lcs_align_options engine = {0};
    lcs_status status = engine_settings_load(&engine, &request->space->settings, error);
    replay_queue queue = {.result = out, .request = request, .error = error};
    const bool has_git = repo_layout_of(request->space->repository)->has_git;
    const size_t threads = has_git ? engine.threads : 1;
    if (status == LCS_OK)
        status = list_merges(&queue, has_git, threads > 1);
    if (status == LCS_OK && request->wants_rewritten)
        status = list_rewritten(out, request, error);
    const bool has_started = status == LCS_OK;
    if (has_started)
        status = run_crew(&(crew){&queue, lcs_min(threads, out->count)});
    ancestry_free(queue.ancestry);
    if (request->shows_progress && status == LCS_OK)
        fprintf(stderr, "\rReplaying merges: 100%% (%zu/%zu), done.", out->count, out->count);
    if (request->shows_progress && has_started)
        fputc('\n', stderr);
    return status;
}

void replay_dispose(replay *result)
{
    for (replayed_merge *merge = result->merges; result->count; merge++, result->count--) {
        for (size_t i = 0; i < merge->file_count; i++) {
            free(merge->files[i].path);
            lcs_buffer_dispose(&merge->files[i].text);
        }
        free(merge->files);
        repo_commit_dispose(&merge->commit);
    }
    free(result->merges);
    *result = (replay){0};
}
