/* List the merges, and share them out among threads. */
#include "cli/merging/replay.h"

#include <stdatomic.h>
#include <stdio.h>

#include "settings/engine.h"
#include "util/array.h"
#include "util/error.h"
#include "util/parallel.h"

enum {
    PROGRESS_STEPS = 200
};

typedef struct replay_queue {
    replay *result;
    const replay_request *request;
    repo_ancestry *ancestry;
    atomic_size_t next;
    atomic_bool has_failed; /* Whoever sets it writes the error. */
    lcs_error *error;
} replay_queue;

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

static lcs_status list_merges(replay *out, const replay_request *request, lcs_error *error)
{
    repo_history *history = NULL;
    lcs_status status =
        repo_history_open(&history, request->space->repository, &request->query, error);
    while (status == LCS_OK) {
        repo_commit commit;
        status = repo_history_next(&commit, history, error);
        if (status != LCS_OK || !commit.id.size)
            break;
        status = add_merge(out, &commit, error);
    }
    repo_history_close(history);
    return status;
}

static lcs_status open_ancestry(repo_ancestry **out, const replay *listed, lcs_error *error)
{
    repo_ids tips = {0};
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < listed->count; i++)
        status = lcs_explain(error, repo_ids_add(&tips, &listed->merges[i].commit.id));
    if (status == LCS_OK)
        status = ancestry_open(out, &tips, error);
    free(tips.items);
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
        status = list_merges(out, request, error);
    if (status == LCS_OK && has_git)
        status = open_ancestry(&queue.ancestry, out, error);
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
