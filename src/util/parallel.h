/* Two pieces of work at once. */
#ifndef LCS_UTIL_PARALLEL_H
#define LCS_UTIL_PARALLEL_H

#include "lcs/base.h"

typedef struct lcs_task {
    lcs_status (*run)(void *context);
    void *context;
} lcs_task;

/**
 * Run both tasks to their end and return the first one's failure, else the second one's status.
 * With `use_thread` the second gets a thread; if none can be had, they run in turn.
 */
lcs_status lcs_run_both(lcs_task first, lcs_task second, bool use_thread);

#endif
