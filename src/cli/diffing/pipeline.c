/*
 * A ring of jobs, numbered as they are added. Whichever thread completes the oldest job emits it,
 * so output never waits for the thread that adds them.
 *
 * A thread that has prepared a job goes on to the next of the same subject. In a log those are the
 * versions of one file: they share a chain of deltas, which libgit2 keeps only for a short while.
 */
#include "cli/diffing/pipeline.h"

#define XXH_INLINE_ALL
#include <pthread.h>
#include <xxhash.h>

#include "util/array.h"
#include "util/text.h"

enum {
    RING_SIZE = 1 << 13,
    /* How far work runs ahead grows with what was taken: a pager's first page costs little. */
    FIRST_LEAD = 256,
    LEAD_PER_EMITTED = 4,
    SUBJECT_PLACES = 1 << 12,
    MOST_HELPERS = 15,
    /* Past this much finished work, only the job that is due may start. */
    MOST_WAITING_BYTES = 16 << 20,
};

typedef enum slot_state {
    SLOT_UNCLAIMED,
    SLOT_CLAIMED,
    SLOT_READY,
} slot_state;

typedef struct slot {
    void *job;
    size_t bytes;
    size_t next_alike; /* The number of the next job of this subject; 0 if there is none yet. */
    uint32_t subject;
    slot_state state;
} slot;

struct pipeline {
    pipeline_steps steps;
    pthread_t helpers[MOST_HELPERS];
    size_t helper_count;

    pthread_mutex_t lock; /* Guards all that follows. */
    pthread_cond_t changed;
    slot ring[RING_SIZE];
    size_t newest_of_subject[SUBJECT_PLACES]; /* Subjects that share a place only lose a link. */
    size_t emitted;
    size_t oldest_unclaimed; /* Or `added`. Never below `emitted`. */
    size_t added;
    size_t waiting_bytes;
    bool is_emitting;
    bool is_closing;
    lcs_status status;
};

static slot *slot_of(pipeline *line, size_t number)
{
    return &line->ring[number % RING_SIZE];
}

static void pass_claimed(pipeline *line)
{
    while (line->oldest_unclaimed < line->added &&
           slot_of(line, line->oldest_unclaimed)->state != SLOT_UNCLAIMED)
        line->oldest_unclaimed++;
}

static void emit_ready(pipeline *line)
{
    if (line->is_emitting)
        return;
    line->is_emitting = true;
    while (line->emitted < line->added && slot_of(line, line->emitted)->state == SLOT_READY) {
        const slot oldest = *slot_of(line, line->emitted);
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

static bool may_claim(pipeline *line, size_t number)
{
    return number >= line->emitted && number < line->added &&
           slot_of(line, number)->state == SLOT_UNCLAIMED &&
           (number == line->emitted || line->waiting_bytes <= MOST_WAITING_BYTES);
}

/* Returns the job's `next_alike`. */
static size_t prepare_job(pipeline *line, size_t number)
{
    slot *mine = slot_of(line, number);
    mine->state = SLOT_CLAIMED;
    pass_claimed(line);
    const bool is_wanted = line->status == LCS_OK;
    pthread_mutex_unlock(&line->lock);
    const size_t bytes = is_wanted ? line->steps.prepare(line->steps.context, mine->job) : 0;
    pthread_mutex_lock(&line->lock);
    mine->bytes = bytes;
    mine->state = SLOT_READY;
    line->waiting_bytes += bytes;
    const size_t next_alike = mine->next_alike;
    emit_ready(line);
    return next_alike;
}

/* Called with the lock held. Does some jobs if it may, and otherwise waits for a change. */
static void work_or_wait(pipeline *line)
{
    size_t number = line->oldest_unclaimed;
    if (!may_claim(line, number)) {
        pthread_cond_wait(&line->changed, &line->lock);
        return;
    }
    do
        number = prepare_job(line, number);
    while (number && may_claim(line, number));
}

static void *help(void *context)
{
    pipeline *line = context;
    pthread_mutex_lock(&line->lock);
    while (!line->is_closing || line->oldest_unclaimed < line->added)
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

static void link_to_subject(pipeline *line, size_t number, uint32_t subject)
{
    size_t *newest = &line->newest_of_subject[subject % SUBJECT_PLACES];
    if (*newest >= line->emitted && *newest < number && slot_of(line, *newest)->subject == subject)
        slot_of(line, *newest)->next_alike = number;
    *newest = number;
}

static size_t most_lead(const pipeline *line)
{
    return line->helper_count ? lcs_min(FIRST_LEAD + LEAD_PER_EMITTED * line->emitted, RING_SIZE)
                              : 1;
}

lcs_status pipeline_add(pipeline *line, void *job, lcs_text subject)
{
    const uint32_t hash = subject.data ? XXH32(subject.data, subject.size, 0) : 0;
    const size_t bytes = subject.data ? 0 : line->steps.prepare(line->steps.context, job);
    pthread_mutex_lock(&line->lock);
    line->waiting_bytes += bytes;
    const size_t number = line->added++;
    *slot_of(line, number) = (slot){.job = job,
                                    .bytes = bytes,
                                    .subject = hash,
                                    .state = subject.data ? SLOT_UNCLAIMED : SLOT_READY};
    if (subject.data) {
        link_to_subject(line, number, hash);
        pthread_cond_broadcast(&line->changed);
    }
    pass_claimed(line);
    emit_ready(line);
    while (line->added - line->emitted >= most_lead(line) ||
           line->waiting_bytes > MOST_WAITING_BYTES)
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
