/* Jobs that any thread prepares, and that are then emitted one at a time in the order they came. */
#ifndef LCS_CLI_DIFFING_PIPELINE_H
#define LCS_CLI_DIFFING_PIPELINE_H

#include "lcs/base.h"

typedef struct pipeline_steps {
    /** Runs beside other jobs' steps. Returns about how many bytes the job now holds. */
    size_t (*prepare)(void *context, void *job);
    /** After a failure, no further job is emitted. */
    lcs_status (*emit)(void *context, void *job);
    void (*release)(void *job);
    void *context;
} pipeline_steps;

typedef struct pipeline pipeline;

/** `threads` counts the caller's, which helps whenever it is far enough ahead. */
lcs_status pipeline_start(pipeline **out, pipeline_steps steps, unsigned threads);

/**
 * Takes `job`. Jobs of one `subject` are prepared one after another where that is possible; a job
 * whose `subject.data` is NULL is prepared at once, by the caller. Returns the first failure so
 * far.
 */
lcs_status pipeline_add(pipeline *line, void *job, lcs_text subject);

/** See every job through, free `line`, and return the first failure. */
lcs_status pipeline_finish(pipeline *line);

#endif
