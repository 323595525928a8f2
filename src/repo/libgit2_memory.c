/* The blocks are the C library's, like those that libgit2 got before. */
#include "repo/libgit2_memory.h"

#include <git2/sys/alloc.h>

#include "repo/libgit2_load.h"
#include "util/text.h"

/* libgit2 puts a NUL after an object. */
static const size_t largest_block = LCS_MAX_SIZE + 1;

static void *checked(void *block)
{
    if (!block)
        libgit2.error_set_oom();
    return block;
}

static void *resize(void *block, size_t size, const char *file, int line)
{
    (void)file;
    (void)line;
    return checked(size <= largest_block ? realloc(block, lcs_max(size, 1)) : NULL);
}

static void *allocate(size_t size, const char *file, int line)
{
    return resize(NULL, size, file, line);
}

/* From 1.7 on, libgit2 builds these on the first two. */
#if LIBGIT2_VER_MAJOR == 1 && LIBGIT2_VER_MINOR < 7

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
#if LIBGIT2_VER_MAJOR == 1 && LIBGIT2_VER_MINOR < 7
    allocator.gcalloc = allocate_zeroed;
    allocator.gmallocarray = allocate_array;
    allocator.greallocarray = resize_array;
    allocator.gstrdup = copy_string;
    allocator.gstrndup = copy_start;
    allocator.gsubstrdup = copy_bytes;
#endif
    libgit2.libgit2_opts(GIT_OPT_SET_ALLOCATOR, &allocator);
}
