#include "util/text.h"

#include <stdlib.h>

enum {
    BINARY_PROBE_SIZE = 8000,
    /* Few enough bytes for a one-byte counter, which lets the compiler vectorise the count. */
    COUNT_BLOCK_SIZE = 240,
};

lcs_text lcs_text_take(lcs_text *rest, char separator)
{
    const char *found = rest->size ? memchr(rest->data, separator, rest->size) : NULL;
    const size_t size = found ? (size_t)(found - rest->data) : rest->size;
    const lcs_text taken = lcs_text_slice(*rest, 0, size);
    *rest = lcs_text_slice(*rest, found ? size + 1 : size, rest->size);
    return taken;
}

lcs_text lcs_text_take_line(lcs_text *rest)
{
    const size_t end = lcs_line_end(*rest, 0);
    const lcs_text line = lcs_text_slice(*rest, 0, end);
    *rest = lcs_text_slice(*rest, end, rest->size);
    return line;
}

lcs_text lcs_text_trim(lcs_text text)
{
    size_t start = 0;
    size_t end = text.size;
    while (start < end && lcs_is_space(text.data[start]))
        start++;
    while (start < end && lcs_is_space(text.data[end - 1]))
        end--;
    return lcs_text_slice(text, start, end);
}

size_t lcs_text_count_lines(lcs_text text)
{
    size_t count = text.size > 0 && text.data[text.size - 1] != '\n';
    size_t at = 0;
    for (; text.size - at >= COUNT_BLOCK_SIZE; at += COUNT_BLOCK_SIZE) {
        uint8_t in_block = 0;
        for (size_t i = 0; i < COUNT_BLOCK_SIZE; i++)
            in_block = (uint8_t)(in_block + (text.data[at + i] == '\n'));
        count += in_block;
    }
    for (; at < text.size; at++)
        count += text.data[at] == '\n';
    return count;
}

bool lcs_text_is_binary(lcs_text text)
{
    return text.size > 0 && memchr(text.data, '\0', lcs_min(text.size, BINARY_PROBE_SIZE));
}

char *lcs_text_copy(lcs_text text)
{
    char *copy = malloc(text.size + 1);
    if (!copy)
        return NULL;
    if (text.size)
        memcpy(copy, text.data, text.size);
    copy[text.size] = '\0';
    return copy;
}

bool lcs_text_to_size(size_t *out, lcs_text text)
{
    size_t value = 0;
    for (size_t i = 0; i < text.size; i++) {
        if (!lcs_is_digit(text.data[i]) || __builtin_mul_overflow(value, 10, &value) ||
            __builtin_add_overflow(value, (size_t)(text.data[i] - '0'), &value))
            return false;
    }
    if (text.size)
        *out = value;
    return text.size > 0;
}
