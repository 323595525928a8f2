/* git-lcs-driver: what Git calls to diff or merge one file. */
#include <stdio.h>
#include <string.h>

#include "driver/driver.h"
#include "lcs/base.h"
#include "os/heap.h"
#include "os/output.h"

static const char usage[] =
    "usage: git-lcs-driver diff [--exit-code] -- <path> [<old-file> <old-id> <old-mode>\n"
    "                           <new-file> <new-id> <new-mode> [<new-path> [<header>]]]\n"
    "   or: git-lcs-driver merge <base> <ours> <theirs> [<marker-size> [<path>\n"
    "                            [<base-label> <ours-label> <theirs-label>]]]\n"
    "\n"
    "Git calls this program; 'git lcs install' sets that up.\n";

int main(int argc, char **argv)
{
    os_reserve_streams();
    os_heap_use_huge_pages();
    const char *name = argc > 1 ? argv[1] : "";
    if (strcmp(name, "diff") == 0)
        return driver_diff((const char *const *)argv + 2, (size_t)argc - 2);
    if (strcmp(name, "merge") == 0)
        return driver_merge((const char *const *)argv + 2, (size_t)argc - 2);
    if (strcmp(name, "--version") == 0)
        return printf("git-lcs-driver %s\n", lcs_version()) < 0;
    const bool wants_help = strcmp(name, "-h") == 0 || strcmp(name, "--help") == 0;
    fputs(usage, wants_help ? stdout : stderr);
    return wants_help ? 0 : DRIVER_EXIT_USAGE;
}
