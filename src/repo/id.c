#include "repo/id.h"

#include "util/array.h"

static const char hex_digits[] = "0123456789abcdef";

repo_id repo_id_from_bytes(const void *bytes, size_t size)
{
    repo_id id = {.size = (uint8_t)size};
    memcpy(id.bytes, bytes, size);
    return id;
}

bool repo_id_parse(repo_id *out, lcs_text hex)
{
    *out = (repo_id){0};
    if (hex.size != OBJECT_ID_SHA1_DIGITS && hex.size != OBJECT_ID_SHA256_DIGITS)
        return false;
    /* No branch hangs on a digit: a processor cannot guess them. */
    bool is_hex = true;
    unsigned any = 0;
    for (size_t i = 0; i < hex.size; i++) {
        const unsigned digit = (unsigned char)hex.data[i];
        const unsigned value = (digit & 0xf) + 9 * (digit >> 6);
        is_hex &= (unsigned char)hex_digits[value & 0xf] == digit;
        out->bytes[i / 2] |= (uint8_t)(value << (i % 2 ? 0 : 4));
        any |= value;
    }
    out->size = (uint8_t)(is_hex && any ? hex.size / 2 : 0);
    return is_hex;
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
