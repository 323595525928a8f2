#include "os/heap.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#if defined HAVE_MALLOPT && defined __GLIBC__ && defined MADV_HUGEPAGE

#include <malloc.h>
#include <sys/resource.h>

enum {
    HUGE_PAGE_SIZE = 2 << 20,
    /* A job that needs no more than this never pays for a huge page. */
    SMALL_JOB_SIZE = 64 << 10,
    ADVISED_SIZE = 256 << 20,
    MOST_KEPT_SIZE = 2 * ADVISED_SIZE,
    /* What glibc moves to by itself, once it has freed a block this large. */
    SMALLEST_MAPPED_SIZE = 32 << 20,
    USUAL_MOST_MAPPINGS = 65536,
};

/* Never touched and never freed: it puts the rest of the heap just before a huge page. */
static void *volatile spacer;

/* A block is advised and freed again, and malloc() serves later calls from where it was. */
void os_heap_use_huge_pages(void)
{
    /* Under a limit, the addresses may be needed for a file. */
    struct rlimit addresses;
    if (getrlimit(RLIMIT_AS, &addresses) != 0 || addresses.rlim_cur != RLIM_INFINITY ||
        mallopt(M_MMAP_THRESHOLD, SMALLEST_MAPPED_SIZE) != 1 ||
        mallopt(M_TRIM_THRESHOLD, MOST_KEPT_SIZE) != 1 || mallopt(M_MMAP_MAX, 0) != 1)
        return;
    char *block = malloc(ADVISED_SIZE + HUGE_PAGE_SIZE + SMALL_JOB_SIZE);
    mallopt(M_MMAP_MAX, USUAL_MOST_MAPPINGS);
    if (!block)
        return;
    const size_t skipped = HUGE_PAGE_SIZE - ((uintptr_t)block + SMALL_JOB_SIZE) % HUGE_PAGE_SIZE;
    const bool is_advised =
        madvise(block + skipped + SMALL_JOB_SIZE, ADVISED_SIZE, MADV_HUGEPAGE) == 0;
    free(block);
    if (is_advised)
        spacer = malloc(skipped);
}

/* Only the main arena grows in steps large enough for a huge page. */
const char *os_heap_variable_for_child(void)
{
    static const char variable[] = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad="
                                   "0x800000:glibc.malloc.arena_max=1";
    return spacer && !getenv("GLIBC_TUNABLES") ? variable : NULL;
}

#else

void os_heap_use_huge_pages(void)
{
}

const char *os_heap_variable_for_child(void)
{
    return NULL;
}

#endif
