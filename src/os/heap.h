/* How the program's heap gets its pages. */
#ifndef LCS_OS_HEAP_H
#define LCS_OS_HEAP_H

/**
 * Have a heap that outgrows a small job go on in huge pages: faults on small ones can take half
 * the time of a large diff. Call it once, at the start. It does nothing but with glibc on Linux.
 */
void os_heap_use_huge_pages(void);

/**
 * The variable that does as much for a child that will fill megabytes, such as a Git that reads the
 * index. NULL where ours has no huge pages, or the user has tuned the C library.
 */
const char *os_heap_variable_for_child(void);

#endif
