/*
 * A ring of jobs, with three counters that only grow: emitted <= claimed <= added. Whichever thread
 * completes the oldest job emits it, so output never waits for the thread that adds them.
 */
#include "cli/diffing/pipeline.h"

#include <pthread.h>

#include "util/array.h"
#include "util/text.h"

enum {
    RING_SIZE = 512,
    MOST_HELPERS = 15,
    /* Work stops this far ahead of a slow reader, or of one slow job. */
    MOST_WAITING_BYTES = 32 << 20,
};

typedef struct slot {
    void *job;
    size_t bytes;
    bool is_ready;
} slot;

struct pipeline {
    pipeline_steps steps;
    pthread_t helpers[MOST_HELPERS];
    size_t helper_count;

    pthread_mutex_t lock; /* Guards all that follows. */
    pthread_cond_t changed;
    slot ring[RING_SIZE];
    size_t emitted;
    size_t claimed;
    size_t added;
    size_t waiting_bytes;
    bool is_emitting;
    bool is_closing;
    lcs_status status;
};

static void emit_ready(pipeline *line)
{
    if (line->is_emitting)
        return;
    line->is_emitting = true;
    while (line->emitted < line->claimed && line->ring[line->emitted % RING_SIZE].is_ready) {
        const slot oldest = line->ring[line->emitted % RING_SIZE];
        lcs_status status = line->status;
        pthread_mutex_unlock(&line->lock);
        if (status == LCS_OK)
            status = line->steps.emit(line->steps.context, oldest.job);
        line->steps.release(oldest.job);
        pthread_mutex_lock(&line->lock);
        line->status = status;
        line->waiting_bytes -= oldest.bytes;
        line->emitted++;
        pthread_cond_broadcast(&line->changed);
    }
    line->is_emitting = false;
}

/* Called with the lock held. Does one job if it may, and otherwise waits for a change. */
static void work_or_wait(pipeline *line)
{
    if (line->claimed == line->added || line->waiting_bytes > MOST_WAITING_BYTES) {
        pthread_cond_wait(&line->changed, &line->lock);
        return;
    }
    slot *mine = &line->ring[line->claimed++ % RING_SIZE];
    const bool is_wanted = line->status == LCS_OK;
    pthread_mutex_unlock(&line->lock);
    const size_t bytes = is_wanted ? line->steps.prepare(line->steps.context, mine->job) : 0;
    pthread_mutex_lock(&line->lock);
    mine->bytes = bytes;
    mine->is_ready = true;
    line->waiting_bytes += bytes;
    emit_ready(line);
}

static void *help(void *context)
{
    pipeline *line = context;
    pthread_mutex_lock(&line->lock);
    while (!line->is_closing || line->claimed < line->added)
        work_or_wait(line);
    pthread_mutex_unlock(&line->lock);
    return NULL;
}

lcs_status pipeline_start(pipeline **out, pipeline_steps steps, unsigned threads)
{
    pipeline *line = *out = lcs_array_zeroed(1, sizeof *line);
    if (!line)
        return LCS_ENOMEM;
    line->steps = steps;
    pthread_mutex_init(&line->lock, NULL);
    pthread_cond_init(&line->changed, NULL);
    while (line->helper_count + 1 < lcs_min(threads, MOST_HELPERS + 1) &&
           pthread_create(&line->helpers[line->helper_count], NULL, help, line) == 0)
        line->helper_count++;
    return LCS_OK;
}

lcs_status pipeline_add(pipeline *line, void *job)
{
    pthread_mutex_lock(&line->lock);
    line->ring[line->added++ % RING_SIZE] = (slot){.job = job};
    pthread_cond_broadcast(&line->changed);
    while (line->added - line->emitted >= (line->helper_count ? RING_SIZE : 1))
        work_or_wait(line);
    const lcs_status status = line->status;
    pthread_mutex_unlock(&line->lock);
    return status;
}

lcs_status pipeline_finish(pipeline *line)
{
    pthread_mutex_lock(&line->lock);
    line->is_closing = true;
    pthread_cond_broadcast(&line->changed);
    while (line->emitted < line->added)
        work_or_wait(line);
    pthread_mutex_unlock(&line->lock);
    for (size_t i = 0; i < line->helper_count; i++)
        pthread_join(line->helpers[i], NULL);
    const lcs_status status = line->status;
    pthread_cond_destroy(&line->changed);
    pthread_mutex_destroy(&line->lock);
    free(line);
    return status;
}
