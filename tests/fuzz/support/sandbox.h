/* A temporary folder for the targets that need files. */
#ifndef LCS_FUZZ_SANDBOX_H
#define LCS_FUZZ_SANDBOX_H

#include "fuzz/support/input.h"

/** Its path. The first call makes it the home folder, and hides the user's Git from the process. */
const char *sandbox_folder(void);

/** The path of `name` in it, valid as long as `input`. */
const char *sandbox_path(fuzz_input *input, const char *name);

/** Write the file `name`, making the folders above it, and return its path. */
const char *sandbox_write(fuzz_input *input, const char *name, lcs_text content);

lcs_text sandbox_read(fuzz_input *input, const char *path);

#endif
