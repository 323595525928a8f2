#include "util/buffer.h"

#include <stdarg.h>
#include <stdio.h>

#include "util/array.h"

enum {
    STREAM_CHUNK_SIZE = 1 << 16,
    SMALLEST_CAPACITY = 120,
};

/* Room for `extra` bytes and a NUL. Invariant: a buffer with `data` has size < capacity. */
static bool reserve(lcs_buffer *buffer, size_t extra)
{
    if (buffer->sink && buffer->size + extra >= STREAM_CHUNK_SIZE)
        lcs_buffer_flush(buffer);
    if (buffer->status != LCS_OK)
        return false;
    const size_t needed = lcs_max(buffer->size + extra + 1, SMALLEST_CAPACITY);
    char *data = extra < SIZE_MAX - buffer->size
                     ? lcs_array_grow(buffer->data, &buffer->capacity, needed, 1)
                     : NULL;
    if (data)
        buffer->data = data;
    else
        buffer->status = LCS_ENOMEM;
    return data != NULL;
}

void lcs_buffer_add_slowly(lcs_buffer *buffer, lcs_text text)
{
    if (buffer->sink && text.size >= STREAM_CHUNK_SIZE) {
        if (lcs_buffer_flush(buffer) == LCS_OK)
            buffer->status = buffer->sink(buffer->sink_context, text);
    } else if (reserve(buffer, text.size)) {
        memcpy(buffer->data + buffer->size, text.data, text.size);
        buffer->size += text.size;
    }
}

void lcs_buffer_repeat(lcs_buffer *buffer, char byte, size_t count)
{
    if (!reserve(buffer, count))
        return;
    memset(buffer->data + buffer->size, byte, count);
    buffer->size += count;
}

void lcs_buffer_printf(lcs_buffer *buffer, const char *format, ...)
{
    char small[256];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(small, sizeof small, format, arguments);
    va_end(arguments);
    if (length < 0) {
        buffer->status = LCS_ETOOBIG;
    } else if ((size_t)length < sizeof small) {
        lcs_buffer_add(buffer, (lcs_text){small, (size_t)length});
    } else if (reserve(buffer, (size_t)length)) {
        va_start(arguments, format);
        vsnprintf(buffer->data + buffer->size, (size_t)length + 1, format, arguments);
        va_end(arguments);
        buffer->size += (size_t)length;
    }
}

const char *lcs_buffer_string(lcs_buffer *buffer)
{
    if (!buffer->data || buffer->status != LCS_OK)
        return "";
    buffer->data[buffer->size] = '\0';
    return buffer->data;
}

lcs_status lcs_buffer_flush(lcs_buffer *buffer)
{
    if (buffer->sink) {
        if (buffer->status == LCS_OK && buffer->size)
            buffer->status = buffer->sink(buffer->sink_context, lcs_buffer_text(buffer));
        buffer->size = 0;
    }
    return buffer->status;
}

void lcs_buffer_dispose(lcs_buffer *buffer)
{
    free(buffer->data);
    *buffer = (lcs_buffer){0};
}
