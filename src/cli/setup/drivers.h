/* The command lines that Git is given for the two drivers. */
#ifndef LCS_CLI_SETUP_DRIVERS_H
#define LCS_CLI_SETUP_DRIVERS_H

#include "cli/setup/scope.h"
#include "git/driver_names.h"

/** The setting that holds the script for Git's own diff, which both diff commands fall back on. */
#define SETUP_DIFF_FALLBACK "diff." DRIVER_NAME ".fallback"

/** What a command says when it has not found the driver. */
#define SETUP_GONE_NOTICE DRIVER_PROGRAM " is missing"

/** For install and doctor to say. */
#define SETUP_DIFF_CAVEAT                                                                          \
    "with any diff driver, Git itself gets wrong the exit status of 'git diff -w' (-b, -I), "      \
    "--output, '--no-index -' and lines moved between files: add --no-ext-diff"

/** The commands try the full path and the PATH, so that either may change. */
typedef struct setup_driver {
    const char *name;
    setup_path path;
    bool is_on_path; /**< The PATH leads to it, and is then tried first. */
} setup_driver;

/** One of our two programs: the one beside this, or else the one on the PATH. */
lcs_status setup_find_program(setup_driver *out, const char *name, lcs_error *error);

/** Shell commands that leave the program in $d. */
void setup_add_search(lcs_buffer *out, const setup_driver *program);

void setup_add_merge_command(lcs_buffer *out, const setup_driver *driver);
void setup_add_diff_command(lcs_buffer *out, const setup_driver *driver);

/** Append `word`, in quotes if the shell needs them. */
void setup_add_shell_word(lcs_buffer *out, const char *word);

#endif
