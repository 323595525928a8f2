/* Git's pathspecs, with the magic words top, exclude, literal, glob and icase. */
#ifndef LCS_REPO_PATHSPEC_H
#define LCS_REPO_PATHSPEC_H

#include "repo/repo.h"

typedef struct pathspec_item {
    char *pattern;     /**< From the top of the work tree. */
    size_t plain_size; /**< How many of its bytes precede the first wildcard. */
    unsigned magic;
} pathspec_item;

/** All zeros matches every path. */
typedef struct pathspec {
    pathspec_item *items;
    const char *const *words; /**< As the user gave them, for Git's plumbing. Borrowed. */
    size_t count;
} pathspec;

/** Read `words`, which are relative to the current folder. Dispose of `out` either way. */
lcs_status pathspec_parse(pathspec *out, const repo_layout *layout, const char *const *words,
                          size_t count, lcs_error *error);

/** Make the one item of `paths` stand for just the file `path`. Its words stay as they were. */
lcs_status pathspec_set_file(pathspec *paths, const char *path);

void pathspec_dispose(pathspec *paths);

/** Whether the file at `path` is chosen. A submodule also answers to its name with a slash. */
bool pathspec_matches(const pathspec *paths, const char *path, bool is_submodule);

/** False if nothing below `folder`, which ends in a slash, can be chosen. */
bool pathspec_reaches(const pathspec *paths, lcs_text folder);

#endif
