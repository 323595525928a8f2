/* Make any bytes fit for a UTF-8 pattern, without moving one of them. */
#ifndef LCS_TEXT_MASK_H
#define LCS_TEXT_MASK_H

#include "lcs/base.h"

/** Overwrite each byte that is not UTF-8 with a letter. */
void lcs_mask_invalid_bytes(char *line, size_t size);

/**
 * For a line in an unknown encoding: overwrite with a letter each byte past ASCII, and each byte
 * that could be the second half of a character in Shift-JIS, GBK or Big5.
 */
void lcs_mask_foreign_bytes(char *line, size_t size);

#endif
