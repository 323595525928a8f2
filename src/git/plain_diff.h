/* Git's own diff of the one file that it handed to a diff driver. */
#ifndef LCS_GIT_PLAIN_DIFF_H
#define LCS_GIT_PLAIN_DIFF_H

/**
 * A shell script, as it must also serve when our programs are gone. It takes the driver's
 * arguments; from the tenth on, they are options for `git diff`.
 */
extern const char plain_diff_script[];

#endif
