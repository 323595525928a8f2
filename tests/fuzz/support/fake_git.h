/*
 * A stand-in for every child process, which the linker puts in place of os/process.h. It answers
 * from a table, so a fuzzed setting or argument never runs anything.
 */
#ifndef LCS_FUZZ_FAKE_GIT_H
#define LCS_FUZZ_FAKE_GIT_H

#include "util/text.h"

/** Forget all answers. If not `is_installed`, there is no `git` on the PATH. */
void fake_git_reset(bool is_installed);

/**
 * Answer `question`: Git's first argument, or its first two with a space between them. The first
 * answer given holds; a command that has none exits with 1. Borrows both texts.
 *
 * "object 7" is any object whose id starts with that digit. Its answer is "<kind>\n<content>".
 */
void fake_git_answer(lcs_text question, lcs_text answer);

#endif
