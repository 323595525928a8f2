#include "os/self.h"

#include <stdlib.h>
#include <unistd.h>

#include "os/proc.h"
#include "os/process.h"

static bool resolve_program(void *out, const char *file)
{
    return access(file, X_OK) == 0 && realpath(file, out);
}

bool os_own_program(char out[PATH_MAX], const char *name)
{
    return realpath(os_proc_entry(OS_PROC_SELF, "exe").text, out) ||
           os_search_path(name, resolve_program, out);
}
