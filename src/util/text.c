#include "util/text.h"

#include <stdlib.h>

enum {
    BINARY_PROBE_SIZE = 8000,
    /* Few enough bytes for a one-byte counter, which lets the compiler vectorise the count. */
    COUNT_BLOCK_SIZE = 240,
    COMPARED_BLOCK_SIZE = 256,
};

int lcs_text_compare(lcs_text a, lcs_text b)
{
    const size_t size = lcs_min(a.size, b.size);
    const int order = size ? memcmp(a.data, b.data, size) : 0;
    return order ? order : (a.size > b.size) - (a.size < b.size);
}

bool lcs_text_equal_caseless(lcs_text a, lcs_text b)
{
    bool is_equal = a.size == b.size;
    for (size_t i = 0; is_equal && i < a.size; i++)
        is_equal = lcs_lower_case(a.data[i]) == lcs_lower_case(b.data[i]);
    return is_equal;
}

bool lcs_text_equal_unspaced(lcs_text a, lcs_text b)
{
    for (;; a.size--, b.size--) {
        a = lcs_text_trim_end(a);
        b = lcs_text_trim_end(b);
        if (!a.size || !b.size || a.data[a.size - 1] != b.data[b.size - 1])
            return !a.size && !b.size;
    }
}

size_t lcs_common_prefix(lcs_text a, lcs_text b)
{
    const size_t most = lcs_min(a.size, b.size);
    size_t size = 0;
    while (most - size >= COMPARED_BLOCK_SIZE &&
           memcmp(a.data + size, b.data + size, COMPARED_BLOCK_SIZE) == 0)
        size += COMPARED_BLOCK_SIZE;
    while (size < most && a.data[size] == b.data[size])
        size++;
    return size;
}

size_t lcs_common_suffix(lcs_text a, lcs_text b, size_t prefix)
{
    const size_t most = lcs_min(a.size, b.size) - prefix;
    size_t size = 0;
    while (most - size >= COMPARED_BLOCK_SIZE &&
           memcmp(a.data + a.size - size - COMPARED_BLOCK_SIZE,
                  b.data + b.size - size - COMPARED_BLOCK_SIZE, COMPARED_BLOCK_SIZE) == 0)
        size += COMPARED_BLOCK_SIZE;
    while (size < most && a.data[a.size - size - 1] == b.data[b.size - size - 1])
        size++;
    return size;
}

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
    const lcs_text line = lcs_text_first_line(*rest);
    *rest = lcs_text_slice(*rest, line.size, rest->size);
    return line;
}

lcs_text lcs_text_trim(lcs_text text)
{
    size_t start = 0;
    while (start < text.size && lcs_is_space(text.data[start]))
        start++;
    return lcs_text_trim_end(lcs_text_slice(text, start, text.size));
}

size_t lcs_text_count_breaks(lcs_text text)
{
    size_t count = 0;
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

size_t lcs_text_count_lines(lcs_text text)
{
    return lcs_text_count_breaks(text) + (text.size > 0 && text.data[text.size - 1] != '\n');
}

bool lcs_text_is_binary(lcs_text text)
{
    return lcs_text_has(lcs_text_slice(text, 0, lcs_min(text.size, BINARY_PROBE_SIZE)), '\0');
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
