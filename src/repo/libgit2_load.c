#include "repo/libgit2_load.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stddef.h>

#include "repo/libgit2_memory.h"
#include "util/error.h"
#include "util/text.h"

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

#ifdef LCS_LIBGIT2_PLACES

libgit2_functions libgit2;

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

static lcs_status open_library(lcs_error *error)
{
    static const char *const places[] = {LCS_LIBGIT2_PLACES};
    void *library = NULL;
    for (size_t i = 0; !library && i < LCS_COUNT_OF(places); i++)
        library = dlopen(places[i], RTLD_LAZY);
    if (library && find_functions(library))
        return LCS_OK;
    return lcs_fail(error, LCS_EIO,
                    "cannot load libgit2: %s; install Git, or libgit2 " LCS_LIBGIT2_RELEASE,
                    dlerror());
}

#else

libgit2_functions libgit2 = {
#define LIBGIT2_FUNCTION(name) .name = git_##name,
#include "repo/libgit2_functions.inc"
#undef LIBGIT2_FUNCTION
};

static lcs_status open_library(lcs_error *error)
{
    (void)error;
    return LCS_OK;
}

#endif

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
    loading_status = open_library(&loading_error);
    if (loading_status == LCS_OK)
        loading_status = initialise(&loading_error);
}

lcs_status libgit2_load(lcs_error *error)
{
    pthread_once(&loading, load);
    if (loading_status != LCS_OK)
        lcs_error_set(error, "%s", loading_error.message);
    return loading_status;
}
