/* What the diff driver's exit code may tell. */
#ifndef LCS_DRIVER_DIFF_EXIT_H
#define LCS_DRIVER_DIFF_EXIT_H

#include "settings/attributes.h"
#include "settings/config.h"

/** Whether the user has told Git to trust the exit code of the command that serves `diff`. */
bool diff_exit_is_trusted(const config *settings, const attribute *diff);

/** Before 2.46 Git knows no such setting, and takes any code but 0 for a crash. */
bool diff_exit_is_understood(void);

#endif
