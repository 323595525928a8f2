#include "os/proc.h"

#include <stdio.h>

os_proc_path os_proc_entry(pid_t id, const char *name)
{
    os_proc_path path = {""};
#ifdef HAVE_LINUX_PROC
    if (id == OS_PROC_SELF)
        snprintf(path.text, sizeof path.text, "/proc/self/%s", name);
    else
        snprintf(path.text, sizeof path.text, "/proc/%ld/%s", (long)id, name);
#else
    (void)id;
    (void)name;
#endif
    return path;
}
