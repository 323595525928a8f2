/* The blocks are the C library's, like those that libgit2 got before. */
#include "repo/libgit2_memory.h"

#include <git2/sys/alloc.h>
#include <unistd.h>

#include "os/process.h"
#include "repo/libgit2_load.h"
#include "util/text.h"

/* From 1.7 on, libgit2 builds calloc() and the like on malloc() and realloc(). */
#define TAKES_OUR_CALLOC (LIBGIT2_VER_MAJOR == 1 && LIBGIT2_VER_MINOR < 7)

enum {
    LARGEST_CLEARED_BLOCK = 64 << 20
};

/* libgit2 puts a NUL after an object. */
static const size_t largest_block = LCS_MAX_SIZE + 1;

static void *checked(void *block)
{
    if (!block)
        libgit2.error_set_oom();
    return block;
}

static bool is_program(void *context, const char *file)
{
    (void)context;
    return access(file, X_OK) == 0;
}

/*
 * With its own calloc(), libgit2 writes to every page of the size that a pack claims for an object,
 * true or not. Git does not, and reads whatever libgit2 fails to.
 */
static bool is_left_to_git(size_t size)
{
    return !TAKES_OUR_CALLOC && size > LARGEST_CLEARED_BLOCK &&
           os_search_path("git", is_program, NULL);
}

static void *resize(void *block, size_t size, const char *file, int line)
{
    (void)file;
    (void)line;
    const bool is_allowed = size <= largest_block && !is_left_to_git(size);
    return checked(is_allowed ? realloc(block, lcs_max(size, 1)) : NULL);
}

static void *allocate(size_t size, const char *file, int line)
{
    return resize(NULL, size, file, line);
}

#if TAKES_OUR_CALLOC

static size_t array_size(size_t count, size_t item_size)
{
    size_t size = 0;
    return __builtin_mul_overflow(count, item_size, &size) ? SIZE_MAX : size;
}

static void *resize_array(void *block, size_t count, size_t item_size, const char *file, int line)
{
    return resize(block, array_size(count, item_size), file, line);
}

static void *allocate_array(size_t count, size_t item_size, const char *file, int line)
{
    return resize_array(NULL, count, item_size, file, line);
}

/* Unlike memset(), calloc() touches no page of a large block, whose size may be a lie. */
static void *allocate_zeroed(size_t count, size_t item_size, const char *file, int line)
{
    (void)file;
    (void)line;
    const size_t size = array_size(count, item_size);
    return checked(size <= largest_block ? calloc(lcs_max(size, 1), 1) : NULL);
}

static char *copy_bytes(const char *bytes, size_t size, const char *file, int line)
{
    (void)file;
    (void)line;
    return checked(size < largest_block ? lcs_text_copy((lcs_text){bytes, size}) : NULL);
}

static char *copy_start(const char *string, size_t most, const char *file, int line)
{
    return copy_bytes(string, most ? strnlen(string, most) : 0, file, line);
}

static char *copy_string(const char *string, const char *file, int line)
{
    return copy_bytes(string, strlen(string), file, line);
}

#endif

void libgit2_limit_allocations(void)
{
    git_allocator allocator = {.gmalloc = allocate, .grealloc = resize, .gfree = free};
#if TAKES_OUR_CALLOC
    allocator.gcalloc = allocate_zeroed;
    allocator.gmallocarray = allocate_array;
    allocator.greallocarray = resize_array;
    allocator.gstrdup = copy_string;
    allocator.gstrndup = copy_start;
    allocator.gsubstrdup = copy_bytes;
#endif
    libgit2.libgit2_opts(GIT_OPT_SET_ALLOCATOR, &allocator);
}
