/* Pipes and the start of a child, in the form that the system allows. For the files of os/ alone.
 */
#ifndef LCS_OS_SPAWN_H
#define LCS_OS_SPAWN_H

#include <stdbool.h>
#include <sys/types.h>

enum {
    OS_READ_END = 0,
    OS_WRITE_END = 1,
    OS_EXIT_NOT_RUN = 127,
};

typedef struct os_launch {
    const char *const *argv;
    const char *const *environment; /**< All of it. */
    const char *directory;          /**< NULL for our own. */
    int input;                      /**< -1 for our own, as with the next two. */
    int output;
    int errors;
    bool hide_errors;
} os_launch;

/** A pipe that no child inherits, whichever thread starts it. Returns 0 or an errno value. */
int os_pipe(int ends[2]);

/** Returns 0 once the program is loaded, or else an errno value. */
int os_spawn(pid_t *id, const os_launch *launch);

/** In the child of a fork(), load the program. Returns an errno value if that fails. */
int os_exec(const os_launch *launch);

/** exec and spawn change no list, but their prototypes are older than const. */
char **os_list_for_exec(const char *const *list);

#endif
