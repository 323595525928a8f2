/* Find the LFs of a block of text, with the vectors that every processor of its kind has. */
#ifndef LCS_TEXT_NEWLINES_H
#define LCS_TEXT_NEWLINES_H

#include "lcs/base.h"

#if defined(__SSE2__)
#include <emmintrin.h>
#elif defined(__AARCH64EL__)
#include <arm_neon.h>
#endif

enum {
    LCS_BLOCK_SIZE = 64
};

/** Bit i tells whether block[i] is an LF. */
static inline uint64_t lcs_find_newlines_portably(const char *block)
{
    uint64_t found = 0;
    for (size_t at = 0; at < LCS_BLOCK_SIZE; at++)
        found |= (uint64_t)(block[at] == '\n') << at;
    return found;
}

/** The same, faster where it can be. */
static inline uint64_t lcs_find_newlines(const char *block)
{
#if defined(__SSE2__)
    uint64_t found = 0;
    for (size_t at = 0; at < LCS_BLOCK_SIZE; at += sizeof(__m128i)) {
        const __m128i bytes = _mm_loadu_si128((const __m128i *)(block + at));
        found |= (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\n'))) << at;
    }
    return found;
#elif defined(__AARCH64EL__)
    /* Each byte keeps its own bit of eight, and three rounds of pairwise sums gather them. */
    const uint8x16_t bits = vreinterpretq_u8_u64(vdupq_n_u64(UINT64_C(0x8040201008040201)));
    uint8x16_t parts[LCS_BLOCK_SIZE / sizeof(uint8x16_t)];
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const uint8x16_t bytes = vld1q_u8((const uint8_t *)block + i * sizeof *parts);
        parts[i] = vandq_u8(vceqq_u8(bytes, vdupq_n_u8('\n')), bits);
    }
    const uint8x16_t fours =
        vpaddq_u8(vpaddq_u8(parts[0], parts[1]), vpaddq_u8(parts[2], parts[3]));
    return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)), 0);
#else
    return lcs_find_newlines_portably(block);
#endif
}

#endif
