/*
 * libgit2, loaded when it is first needed. With the libraries behind it, it takes 3 ms and 3 MB to
 * link, which a command that reads only files should not pay. With the CMake option
 * LCS_LINK_LIBGIT2 it is linked as usual, and only its initialisation waits.
 */
#ifndef LCS_REPO_LIBGIT2_LOAD_H
#define LCS_REPO_LIBGIT2_LOAD_H

#include <git2.h>
#include <git2/sys/odb_backend.h>
#include <git2/sys/repository.h>
#if __has_include(<git2/sys/errors.h>)
#include <git2/sys/errors.h>
#endif

#include "lcs/base.h"

/** `libgit2.odb_read` is git_odb_read(), and so on. */
typedef struct libgit2_functions {
#define LIBGIT2_FUNCTION(name) __typeof__(git_##name) *(name);
#include "repo/libgit2_functions.inc"
#undef LIBGIT2_FUNCTION
} libgit2_functions;

/** For use once libgit2_load() has succeeded, and constant from then on. */
extern libgit2_functions libgit2;

/** Load and initialise it, once for the life of the process. Any thread may call this. */
lcs_status libgit2_load(lcs_error *error);

/** Describe libgit2's failure `code` as "cannot <action>: <cause>"; return the fitting status. */
lcs_status libgit2_fail(lcs_error *error, int code, const char *action);

#endif
