/* Our merge as a merge driver for libgit2. This one call is in a library of its own. */
#ifndef LCS_LIBGIT2_H
#define LCS_LIBGIT2_H

#include "lcs/base.h"

/** The driver's name, for `git_merge_options.default_driver`, merge.default or an attribute. */
#define LCS_LIBGIT2_DRIVER "lcs"

/**
 * Register the driver for this process, after git_libgit2_init(). It takes its settings from each
 * repository's configuration and attributes, as under Git. Returns 0 or a libgit2 error code, which
 * is GIT_EEXISTS the second time. Link with gitlcs-libgit2.
 */
LCS_API int lcs_libgit2_register(void);

#endif
