/* What has to come before the program's first allocation. */
#include "os/heap.h"

__attribute__((constructor)) static void prepare_heap(void)
{
    os_heap_use_huge_pages();
}
