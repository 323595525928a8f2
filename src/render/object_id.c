#include "render/object_id.h"

#include <nettle/base16.h>
#include <nettle/nettle-meta.h>
#include <nettle/sha1.h>
#include <nettle/sha2.h>
#include <stdio.h>
#include <string.h>

void object_id_of_blob(char out[OBJECT_ID_CAPACITY], lcs_text content, size_t digits)
{
    const struct nettle_hash *hash =
        digits == OBJECT_ID_SHA256_DIGITS ? &nettle_sha256 : &nettle_sha1;
    union {
        struct sha1_ctx sha1;
        struct sha256_ctx sha256;
    } state;
    char header[sizeof "blob 18446744073709551615"];
    const size_t header_size =
        (size_t)snprintf(header, sizeof header, "blob %zu", content.size) + 1;
    uint8_t digest[SHA256_DIGEST_SIZE];

    hash->init(&state);
    hash->update(&state, header_size, (const uint8_t *)header);
    if (content.size)
        hash->update(&state, content.size, (const uint8_t *)content.data);
    hash->digest(&state, hash->digest_size, digest);
    base16_encode_update(out, hash->digest_size, digest);
    out[BASE16_ENCODE_LENGTH((size_t)hash->digest_size)] = '\0';
}

void object_id_of_nothing(char out[OBJECT_ID_CAPACITY], size_t digits)
{
    memset(out, '0', digits);
    out[digits] = '\0';
}

bool object_id_is_nothing(const char *id)
{
    return id[strspn(id, "0")] == '\0';
}
