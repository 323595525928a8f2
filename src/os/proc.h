/* Linux's files about a process. For the files of os/ alone. */
#ifndef LCS_OS_PROC_H
#define LCS_OS_PROC_H

#include <sys/types.h>

enum {
    OS_PROC_SELF = -1
};

typedef struct os_proc_path {
    char text[sizeof "/proc/-9223372036854775808/cmdline"];
} os_proc_path;

/** The path of an entry such as "stat". On other systems it is empty, and so names no file. */
os_proc_path os_proc_entry(pid_t id, const char *name);

#endif
