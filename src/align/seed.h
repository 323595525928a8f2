/* Seeds for hash tables that hold untrusted keys. No result may depend on one. */
#ifndef LCS_ALIGN_SEED_H
#define LCS_ALIGN_SEED_H

#include <stdint.h>

/** A number that the author of an input cannot foresee. Costs no system call. */
uint64_t lcs_random_seed(void);

#endif
