/* The faults of inject.c, for a test that is linked with it. */
#ifndef LCS_TESTS_FAULTS_INJECT_H
#define LCS_TESTS_FAULTS_INJECT_H

#include <stdbool.h>

/** From now on, act as if the program had started with FAULT set to `fault`. */
void fault_arm(const char *fault);

/** End that, and say whether the fault has struck. */
bool fault_disarm(void);

#endif
