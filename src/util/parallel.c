#include "util/parallel.h"

#include <pthread.h>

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

lcs_status lcs_run_both(lcs_task first, lcs_task second, bool use_thread)
{
    task_run other = {second, LCS_OK};
    pthread_t thread;
    const bool started = use_thread && pthread_create(&thread, NULL, run_task, &other) == 0;
    const lcs_status status = first.run(first.context);
    if (started)
        pthread_join(thread, NULL);
    else
        run_task(&other);
    return status != LCS_OK ? status : other.status;
}
