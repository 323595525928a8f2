#include "align/bit_row.h"

#ifdef __aarch64__

#include <arm_neon.h>

#define KERNEL lcs_advance_neon
#define LANES LCS_NEON_LANES
#define ROW_FITS_REGISTERS 0
#define FOR_FORM

typedef uint64_t vector __attribute__((vector_size(sizeof(uint64x2_t)), may_alias));
typedef vector flags; /* All ones or all zeros in each lane. */

static const vector lane_bits = {1, 2};

static inline flags overflows(vector old, vector matched, vector sum)
{
    (void)matched;
    return (flags)(sum < old);
}

static inline flags is_full(vector sum)
{
    return (flags)(sum == UINT64_MAX);
}

static inline vector note_full(vector seen, vector sum)
{
    return seen | is_full(sum);
}

static inline vector add_flags(vector sum, flags carries)
{
    return sum - carries;
}

static inline vector or_and_not(vector a, vector b, vector c)
{
    return a | (b & ~c);
}

static inline unsigned to_bits(flags lanes)
{
    return (unsigned)vaddvq_u64((uint64x2_t)(lanes & lane_bits));
}

static inline flags from_bits(unsigned bits)
{
    return (flags)vtstq_u64(vdupq_n_u64(bits), (uint64x2_t)lane_bits);
}

static inline bool is_zero(vector words)
{
    return vmaxvq_u32((uint32x4_t)words) == 0;
}

#include "align/bit_kernel.inc"

#endif
