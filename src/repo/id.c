#include "repo/id.h"

#include "util/array.h"

static const char hex_digits[] = "0123456789abcdef";

repo_id repo_id_from_bytes(const void *bytes, size_t size)
{
    repo_id id = {.size = (uint8_t)size};
    memcpy(id.bytes, bytes, size);
    return id;
}

static int digit_value(char digit)
{
    if (lcs_is_digit(digit))
        return digit - '0';
    return digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1;
}

bool repo_id_parse(repo_id *out, lcs_text hex)
{
    *out = (repo_id){0};
    if (hex.size != OBJECT_ID_SHA1_DIGITS && hex.size != OBJECT_ID_SHA256_DIGITS)
        return false;
    for (size_t i = 0; i < hex.size; i++) {
        const int value = digit_value(hex.data[i]);
        if (value < 0)
            return false;
        out->bytes[i / 2] = (uint8_t)(out->bytes[i / 2] << 4 | value);
        if (value)
            out->size = (uint8_t)(hex.size / 2);
    }
    return true;
}

repo_hex repo_id_hex(const repo_id *id)
{
    repo_hex hex = {{0}};
    for (size_t i = 0; i < id->size; i++) {
        hex.digits[2 * i] = hex_digits[id->bytes[i] >> 4];
        hex.digits[2 * i + 1] = hex_digits[id->bytes[i] & 0xf];
    }
    return hex;
}

lcs_status repo_ids_add(repo_ids *list, const repo_id *id)
{
    repo_id *items = lcs_array_grow(list->items, &list->capacity, list->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    list->items = items;
    items[list->count++] = *id;
    return LCS_OK;
}
