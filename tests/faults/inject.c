/*
 * Faults for the test-only copies of the programs, which are linked with --wrap for each function
 * here. FAULT="<kind> <n>" strikes at the nth call, and the file FAULT_MARK is then created:
 *
 *   allocation   that allocation fails
 *   outer        the same, but lcs_merge_as() counts as one; library.c covers its inside faster
 *   memory       it fails, and so do all later ones
 *   crash        the process dies there, with no chance to tidy up
 *   thread       that thread cannot be started
 *   disk         that write to a file stores half its bytes, and later ones none
 *   kill, term   that write to a file stores half its bytes, and the signal comes
 */
#include "inject.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <pcre2.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lcs/merge.h"
#include "util/error.h"

/* The linker chooses the names. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
__typeof__(malloc) __real_malloc;
__typeof__(calloc) __real_calloc;
__typeof__(realloc) __real_realloc;
__typeof__(aligned_alloc) __real_aligned_alloc;
__typeof__(strdup) __real_strdup;
__typeof__(strndup) __real_strndup;
__typeof__(opendir) __real_opendir;
__typeof__(fdopen) __real_fdopen;
__typeof__(iconv_open) __real_iconv_open;
__typeof__(pthread_create) __real_pthread_create;
__typeof__(pcre2_compile_8) __real_pcre2_compile_8;
__typeof__(pcre2_jit_compile_8) __real_pcre2_jit_compile_8;
__typeof__(pcre2_match_context_create_8) __real_pcre2_match_context_create_8;
__typeof__(pcre2_match_data_create_8) __real_pcre2_match_data_create_8;
__typeof__(write) __real_write;
__typeof__(lcs_merge_as) __real_lcs_merge_as;

static char kind[16];
static unsigned long target;
static atomic_ulong calls;
static _Thread_local bool is_merging;

void fault_arm(const char *fault)
{
    const size_t kind_size = strcspn(fault, " ");
    snprintf(kind, sizeof kind, "%.*s", (int)kind_size, fault);
    target = strtoul(fault + kind_size, NULL, 10);
    calls = 0;
}

bool fault_disarm(void)
{
    kind[0] = '\0';
    return calls >= target;
}

__attribute__((constructor)) static void read_fault(void)
{
    const char *fault = getenv("FAULT");
    fault_arm(fault ? fault : "");
}

static bool is_kind(const char *name)
{
    return strcmp(kind, name) == 0;
}

/* Counts a call: negative before the fault's, 0 at it, positive after. */
static int count_call(void)
{
    const unsigned long call = ++calls;
    const char *mark = getenv("FAULT_MARK");
    if (call == target && mark)
        close(creat(mark, S_IRUSR | S_IWUSR));
    return (call > target) - (call < target);
}

static bool is_refused(void)
{
    if (!is_kind("allocation") && !is_kind("memory") && !is_kind("crash") &&
        !(is_kind("outer") && !is_merging))
        return false;
    const int when = count_call();
    if (when < 0 || (when > 0 && !is_kind("memory")))
        return false;
    if (is_kind("crash"))
        raise(SIGKILL);
    errno = ENOMEM;
    return true;
}

void *__wrap_malloc(size_t size)
{
    return is_refused() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
    return is_refused() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *old, size_t size)
{
    return is_refused() ? NULL : __real_realloc(old, size);
}

void *__wrap_aligned_alloc(size_t alignment, size_t size)
{
    return is_refused() ? NULL : __real_aligned_alloc(alignment, size);
}

char *__wrap_strdup(const char *string)
{
    return is_refused() ? NULL : __real_strdup(string);
}

char *__wrap_strndup(const char *string, size_t size)
{
    return is_refused() ? NULL : __real_strndup(string, size);
}

int __wrap_asprintf(char **out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = is_refused() ? -1 : vasprintf(out, format, arguments);
    va_end(arguments);
    return length;
}

DIR *__wrap_opendir(const char *path)
{
    return is_refused() ? NULL : __real_opendir(path);
}

FILE *__wrap_fdopen(int descriptor, const char *mode)
{
    return is_refused() ? NULL : __real_fdopen(descriptor, mode);
}

iconv_t __wrap_iconv_open(const char *to, const char *from)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return is_refused() ? (iconv_t)-1 : __real_iconv_open(to, from);
}

/* libgit2 keeps its own allocator, out of reach: it does not survive every failure. */
void __wrap_libgit2_limit_allocations(void)
{
}

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                          void *context)
{
    const bool fails = is_refused() || (is_kind("thread") && count_call() == 0);
    return fails ? EAGAIN : __real_pthread_create(thread, attributes, run, context);
}

pcre2_code *__wrap_pcre2_compile_8(PCRE2_SPTR pattern, PCRE2_SIZE size, uint32_t options, int *code,
                                   PCRE2_SIZE *offset, pcre2_compile_context *context)
{
    if (!is_refused())
        return __real_pcre2_compile_8(pattern, size, options, code, offset, context);
    *code = PCRE2_ERROR_HEAP_FAILED;
    *offset = 0;
    return NULL;
}

int __wrap_pcre2_jit_compile_8(pcre2_code *code, uint32_t options)
{
    return is_refused() ? PCRE2_ERROR_NOMEMORY : __real_pcre2_jit_compile_8(code, options);
}

pcre2_match_context *__wrap_pcre2_match_context_create_8(pcre2_general_context *context)
{
    return is_refused() ? NULL : __real_pcre2_match_context_create_8(context);
}

pcre2_match_data *__wrap_pcre2_match_data_create_8(uint32_t pairs, pcre2_general_context *context)
{
    return is_refused() ? NULL : __real_pcre2_match_data_create_8(pairs, context);
}

lcs_status __wrap_lcs_merge_as(lcs_merge_result *out, const lcs_merge_input *input,
                               const lcs_merge_options *options, const lcs_language *language,
                               lcs_error *error)
{
    *out = (lcs_merge_result){0};
    if (is_refused())
        return lcs_explain(error, LCS_ENOMEM);
    is_merging = true;
    const lcs_status status = __real_lcs_merge_as(out, input, options, language, error);
    is_merging = false;
    return status;
}

/* Messages are spared, so that a test can read them. */
static bool is_watched(int descriptor)
{
    struct stat info;
    return (is_kind("disk") || is_kind("kill") || is_kind("term")) && descriptor != STDERR_FILENO &&
           fstat(descriptor, &info) == 0 && S_ISREG(info.st_mode);
}

ssize_t __wrap_write(int descriptor, const void *bytes, size_t size)
{
    const int when = is_watched(descriptor) ? count_call() : -1;
    if (when > 0 && is_kind("disk")) {
        errno = ENOSPC;
        return -1;
    }
    const ssize_t written = __real_write(descriptor, bytes, when == 0 ? size / 2 : size);
    if (when == 0 && !is_kind("disk"))
        kill(getpid(), is_kind("kill") ? SIGKILL : SIGTERM);
    return written;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
