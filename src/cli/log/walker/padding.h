/* The columns of a commit format: %<(20), %>(20,trunc), %><|(40) and the like. */
#ifndef LCS_CLI_LOG_WALKER_PADDING_H
#define LCS_CLI_LOG_WALKER_PADDING_H

#include "util/buffer.h"

typedef enum padding_place {
    PLACE_NOWHERE = 0,
    PLACE_START,
    PLACE_MIDDLE,
    PLACE_END,
} padding_place;

/** All zeros changes nothing. */
typedef struct padding {
    size_t width;
    bool is_column;       /**< `width` counts from the start of the line. */
    padding_place spaces; /**< Where text that is too short gets them. */
    padding_place cut;    /**< Where text that is too long loses some. */
} padding;

/** Read what follows the '%'. Returns how many bytes that is: 0 if it is no padding. */
size_t padding_parse(padding *out, const char *text);

void padding_add(lcs_buffer *out, padding rule, lcs_text text);

#endif
