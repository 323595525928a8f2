#include "util/parallel.h"

#include <pthread.h>
#include <sched.h>

typedef struct task_run {
    lcs_task task;
    lcs_status status;
} task_run;

static void *run_task(void *context)
{
    task_run *run = context;
    run->status = run->task.run(run->task.context);
    return NULL;
}

/*
 * A kernel may queue a new thread behind its maker, and leave it there for longer than the whole
 * task takes. This moves it to another processor, and then lets it run anywhere again.
 */
static void move_away(pthread_t thread)
{
#if defined HAVE_SCHED_GETCPU && defined HAVE_SCHED_GETAFFINITY
    cpu_set_t allowed;
    const int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return;
    cpu_set_t others = allowed;
    CPU_CLR((size_t)here, &others);
    if (pthread_setaffinity_np(thread, sizeof others, &others) == 0)
        pthread_setaffinity_np(thread, sizeof allowed, &allowed);
#else
    (void)thread;
#endif
}

lcs_status lcs_run_both(lcs_task first, lcs_task second, bool use_thread)
{
    task_run other = {second, LCS_OK};
    pthread_t thread;
    const bool started = use_thread && pthread_create(&thread, NULL, run_task, &other) == 0;
    if (started)
        move_away(thread);
    const lcs_status status = first.run(first.context);
    if (started)
        pthread_join(thread, NULL);
    else
        run_task(&other);
    return status != LCS_OK ? status : other.status;
}
