/* Small operations on borrowed text. None reads past `size`, and none depends on the locale. */
#ifndef LCS_UTIL_TEXT_H
#define LCS_UTIL_TEXT_H

#include <string.h>

#include "lcs/base.h"

#define LCS_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline size_t lcs_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

static inline size_t lcs_max(size_t a, size_t b)
{
    return a > b ? a : b;
}

static inline size_t lcs_range_size(lcs_range range)
{
    return range.end - range.start;
}

static inline lcs_range lcs_range_shifted(lcs_range range, size_t offset)
{
    return (lcs_range){range.start + offset, range.end + offset};
}

static inline lcs_text lcs_text_of(const char *string)
{
    return (lcs_text){string, strlen(string)};
}

static inline lcs_text lcs_text_slice(lcs_text text, size_t start, size_t end)
{
    return (lcs_text){start ? text.data + start : text.data, end - start};
}

static inline lcs_text lcs_text_range(lcs_text text, lcs_range range)
{
    return lcs_text_slice(text, range.start, range.end);
}

static inline bool lcs_text_equal(lcs_text a, lcs_text b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

static inline bool lcs_text_is(lcs_text text, const char *string)
{
    return lcs_text_equal(text, lcs_text_of(string));
}

static inline bool lcs_text_starts_with(lcs_text text, const char *prefix)
{
    const lcs_text wanted = lcs_text_of(prefix);
    return text.size >= wanted.size && lcs_text_equal(lcs_text_slice(text, 0, wanted.size), wanted);
}

static inline bool lcs_text_ends_with(lcs_text text, const char *suffix)
{
    const lcs_text wanted = lcs_text_of(suffix);
    return text.size >= wanted.size &&
           lcs_text_equal(lcs_text_slice(text, text.size - wanted.size, text.size), wanted);
}

static inline bool lcs_text_has(lcs_text text, char byte)
{
    return text.size && memchr(text.data, byte, text.size);
}

static inline bool lcs_text_contains(lcs_text text, lcs_text part)
{
    return !part.size || (text.size && memmem(text.data, text.size, part.data, part.size));
}

/** Space, tab, LF or CR: what Git counts as white space. */
static inline bool lcs_is_space(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\n' || byte == '\r';
}

static inline bool lcs_is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static inline bool lcs_is_letter(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/** Of ASCII letters alone. */
static inline int lcs_lower_case(int byte)
{
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

/** Never true of a NUL, unlike strchr(), and cheaper than that for a few `marks`. */
static inline bool lcs_is_among(char byte, const char *marks)
{
    while (*marks && *marks != byte)
        marks++;
    return *marks;
}

/** The offset just past the line that holds `offset`: past its LF, or the end of the text. */
static inline size_t lcs_line_end(lcs_text text, size_t offset)
{
    if (offset >= text.size)
        return text.size;
    const char *newline = memchr(text.data + offset, '\n', text.size - offset);
    return newline ? (size_t)(newline - text.data) + 1 : text.size;
}

/** The offset just past the last `byte` in `text`, or 0 if there is none. */
static inline size_t lcs_past_last(lcs_text text, char byte)
{
#ifdef HAVE_MEMRCHR
    const char *last = text.size ? memrchr(text.data, byte, text.size) : NULL;
    return last ? (size_t)(last - text.data) + 1 : 0;
#else
    while (text.size && text.data[text.size - 1] != byte)
        text.size--;
    return text.size;
#endif
}

/** The offset of the start of the line that holds `offset`. */
static inline size_t lcs_line_start(lcs_text text, size_t offset)
{
    return lcs_past_last(lcs_text_slice(text, 0, offset), '\n');
}

/** With its LF, as is the last. Both are empty only if `text` is. */
static inline lcs_text lcs_text_first_line(lcs_text text)
{
    return lcs_text_slice(text, 0, lcs_line_end(text, 0));
}

static inline lcs_text lcs_text_last_line(lcs_text text)
{
    return lcs_text_slice(text, text.size ? lcs_line_start(text, text.size - 1) : 0, text.size);
}

/** `text` without white space at its end. */
static inline lcs_text lcs_text_trim_end(lcs_text text)
{
    while (text.size && lcs_is_space(text.data[text.size - 1]))
        text.size--;
    return text;
}

/** What follows the last slash of `path`, or all of it. */
static inline const char *lcs_file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/** The ending of a noun: "s" unless `count` is 1. */
static inline const char *lcs_plural(size_t count)
{
    return count == 1 ? "" : "s";
}

/** By their bytes, as strcmp() would. */
int lcs_text_compare(lcs_text a, lcs_text b);

/** Equal but for the case of ASCII letters. */
bool lcs_text_equal_caseless(lcs_text a, lcs_text b);

/** Equal once all white space is taken out. */
bool lcs_text_equal_unspaced(lcs_text a, lcs_text b);

/** How many bytes both texts start with. */
size_t lcs_common_prefix(lcs_text a, lcs_text b);

/** How many bytes both texts end with, outside the `prefix` bytes that they start with. */
size_t lcs_common_suffix(lcs_text a, lcs_text b, size_t prefix);

/** Remove and return the text up to the first `separator`, which is dropped; or all of it. */
lcs_text lcs_text_take(lcs_text *rest, char separator);

/** Remove and return the first line, with its LF. */
lcs_text lcs_text_take_line(lcs_text *rest);

/** `text` without white space at either end. */
lcs_text lcs_text_trim(lcs_text text);

/** Whether `text` is all white space, or empty. */
static inline bool lcs_is_blank(lcs_text text)
{
    return lcs_text_trim_end(text).size == 0;
}

/** How many LFs there are. */
size_t lcs_text_count_breaks(lcs_text text);

/** How many lines there are, counting an unterminated last one. */
size_t lcs_text_count_lines(lcs_text text);

/** Git's test: a NUL in the first 8000 bytes. */
bool lcs_text_is_binary(lcs_text text);

/** A NUL-terminated copy for the caller to free, or NULL if memory is short. */
char *lcs_text_copy(lcs_text text);

/** Read decimal digits and nothing else. False if there are none, or on overflow. */
bool lcs_text_to_size(size_t *out, lcs_text text);

#endif
