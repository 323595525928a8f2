#include "repo/libgit2_load.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stddef.h>

#include "repo/libgit2_memory.h"
#include "util/error.h"
#include "util/text.h"

/* The release whose headers we were built with. */
#define LIBRARY_NAME "libgit2.so." LIBGIT2_SOVERSION

libgit2_functions libgit2;

static pthread_once_t loading = PTHREAD_ONCE_INIT;
static lcs_status loading_status;
static lcs_error loading_error;

lcs_status libgit2_fail(lcs_error *error, int code, const char *action)
{
    const git_error *cause = libgit2.error_last();
    lcs_error_set(error, "cannot %s: %s", action, cause ? cause->message : "unknown cause");
    if (cause && cause->klass == GIT_ERROR_NOMEMORY)
        return LCS_ENOMEM;
    return code == GIT_ENOTFOUND ? LCS_ENOTFOUND : LCS_EIO;
}

static bool find_functions(void *library)
{
    static const struct {
        const char *name;
        size_t offset;
    } wanted[] = {
#define LIBGIT2_FUNCTION(name) {"git_" #name, offsetof(libgit2_functions, name)},
#include "repo/libgit2_functions.inc"
#undef LIBGIT2_FUNCTION
    };
    for (size_t i = 0; i < LCS_COUNT_OF(wanted); i++) {
        void *address = dlsym(library, wanted[i].name);
        if (!address)
            return false;
        memcpy((char *)&libgit2 + wanted[i].offset, &address, sizeof address);
    }
    return true;
}

static lcs_status initialise(lcs_error *error)
{
    const int code = libgit2.libgit2_init();
    if (code < 0)
        return libgit2_fail(error, code, "start libgit2");
    libgit2_limit_allocations();
    /* As in Git, zlib's checksum guards a read. Hashing every blob again doubles its cost. */
    libgit2.libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
    /* A walk seldom reads an object twice, and the cache would keep 256 MiB of them. */
    libgit2.libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
    const char *extensions[] = {"worktreeconfig", "partialclone", "preciousobjects"};
    libgit2.libgit2_opts(GIT_OPT_SET_EXTENSIONS, extensions, LCS_COUNT_OF(extensions));
    return LCS_OK;
}

static void load(void)
{
    void *library = dlopen(LIBRARY_NAME, RTLD_LAZY);
    /* The build may have found it in a folder that the system does not search. */
    if (!library)
        library = dlopen(LCS_LIBGIT2_FOLDER "/" LIBRARY_NAME, RTLD_LAZY);
    if (library && find_functions(library))
        loading_status = initialise(&loading_error);
    else
        loading_status = lcs_fail(&loading_error, LCS_EIO, "cannot load libgit2: %s", dlerror());
}

lcs_status libgit2_load(lcs_error *error)
{
    pthread_once(&loading, load);
    if (loading_status != LCS_OK)
        lcs_error_set(error, "%s", loading_error.message);
    return loading_status;
}
