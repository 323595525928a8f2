/* Child programs. Arguments go to the program as they are, never through a shell. */
#ifndef LCS_OS_PROCESS_H
#define LCS_OS_PROCESS_H

#include <stdio.h>
#include <sys/types.h>

#include "util/buffer.h"

typedef struct os_command {
    const char *const *argv;        /**< Ends in NULL. argv[0] is looked for on the PATH. */
    const char *const *environment; /**< "NAME=value" sets, "NAME" unsets. Ends in NULL, or is. */
    const char *directory;          /**< Where it runs; NULL for here. */
    bool hide_errors;               /**< Discard its standard error. */
} os_command;

/** An `environment` that spares a short-lived child the loading of a locale. */
extern const char *const os_without_locale[];

typedef enum os_pipes {
    OS_PIPE_INPUT = 1,
    OS_PIPE_OUTPUT = 2,
    OS_PIPE_BOTH = OS_PIPE_INPUT | OS_PIPE_OUTPUT,
    /** Keep back its standard error until it is waited for. */
    OS_HOLD_ERRORS = 4,
} os_pipes;

/** A running child. A descriptor is -1 where the child shares our own stream. */
typedef struct os_process {
    pid_t id;
    int input;
    int output;
    const char *program; /**< Borrowed from the command. */
    FILE *held_errors;
} os_process;

/** LCS_ENOTFOUND if there is no such program. After success, call os_process_wait(). */
lcs_status os_process_start(os_process *out, const os_command *command, os_pipes pipes,
                            lcs_error *error);

/** Write what the child takes at once, and drop that from `*input`. False if it reads no more. */
bool os_process_feed(os_process *process, lcs_text *input);

/** Tell the child that its input has ended. May be repeated. */
void os_process_close_input(os_process *process);

/** Close the pipes and wait. Returns the exit code, 128 + the signal, or -1. */
int os_process_wait(os_process *process);

/** Nobody needs the child any more: ask it to end, and drop its held errors. Still wait for it. */
void os_process_dismiss(os_process *process);

/**
 * Run `command` to its end, feeding it `input` and appending what it prints to `output`.
 * An exit code other than 0 is no failure here: the caller judges `*exit_code`.
 */
lcs_status os_process_run(lcs_buffer *output, int *exit_code, const os_command *command,
                          lcs_text input, lcs_error *error);

/** The rest of os_process_run(), for a child with a pipe for its output, and for any `input`. */
lcs_status os_process_finish(lcs_buffer *output, int *exit_code, os_process *process,
                             lcs_text input, lcs_error *error);

/** Run the program at the full path argv[0] in place of this one. Returns only if that fails. */
lcs_status os_process_become(const char *const *argv, lcs_error *error);

/** Offer `is_wanted` the place of `program` in each folder of the PATH, until it takes one. */
bool os_search_path(const char *program, bool (*is_wanted)(void *context, const char *file),
                    void *context);

/** How many processors this process may use: at least 1. */
unsigned os_processor_count(void);

#endif
