/* Bytes being put together. A failed buffer stays failed, so writers check once, at the end. */
#ifndef LCS_UTIL_BUFFER_H
#define LCS_UTIL_BUFFER_H

#include "util/text.h"

/** Takes the bytes of a streaming buffer, in order. */
typedef lcs_status (*lcs_sink)(void *context, lcs_text bytes);

/**
 * All zeros is an empty buffer that keeps all it is given. With a `sink` it streams instead:
 * bytes leave whenever enough have gathered, so never read them back.
 */
typedef struct lcs_buffer {
    char *data;
    size_t size;
    size_t capacity;
    lcs_status status;
    lcs_sink sink;
    void *sink_context;
} lcs_buffer;

void lcs_buffer_add_slowly(lcs_buffer *buffer, lcs_text text);

static inline void lcs_buffer_add(lcs_buffer *buffer, lcs_text text)
{
    if (text.size == 0)
        return;
    if (!buffer->data || text.size >= buffer->capacity - buffer->size) {
        lcs_buffer_add_slowly(buffer, text);
        return;
    }
    memcpy(buffer->data + buffer->size, text.data, text.size);
    buffer->size += text.size;
}

static inline void lcs_buffer_add_string(lcs_buffer *buffer, const char *string)
{
    lcs_buffer_add(buffer, lcs_text_of(string));
}

static inline void lcs_buffer_add_byte(lcs_buffer *buffer, char byte)
{
    lcs_buffer_add(buffer, (lcs_text){&byte, 1});
}

static inline lcs_text lcs_buffer_text(const lcs_buffer *buffer)
{
    return (lcs_text){buffer->data, buffer->size};
}

void lcs_buffer_repeat(lcs_buffer *buffer, char byte, size_t count);

void lcs_buffer_printf(lcs_buffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/** The content with a NUL after it, valid until the next change. "" if the buffer has failed. */
const char *lcs_buffer_string(lcs_buffer *buffer);

/** Hand what has gathered to the sink, if there is one, and return the buffer's status. */
lcs_status lcs_buffer_flush(lcs_buffer *buffer);

/** Release the bytes, without flushing, and leave `buffer` all zeros. */
void lcs_buffer_dispose(lcs_buffer *buffer);

#endif
