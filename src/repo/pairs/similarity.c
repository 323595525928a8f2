#include "repo/pairs/similarity.h"

#include "util/array.h"
#include "util/text.h"

/*
 * Chunks that share a bucket count as shared, which raises the score of large files by a few
 * percent. The checksum and the number of buckets are therefore part of the measure.
 */
enum {
    LONGEST_CHUNK = 64,
    BUCKET_COUNT = 107927,
    ROTATION = 7,
    HIGH_HALF_WEIGHT = 0x61,
};

struct similarity_table {
    const fingerprint *chosen;
    bool is_spread; /* Whether `bytes` holds the chosen file's totals. If not, it is all zeros. */
    uint32_t bytes[BUCKET_COUNT];
};

similarity_table *similarity_table_new(void)
{
    return lcs_array_zeroed(1, sizeof(similarity_table));
}

static void spread(similarity_table *table, bool is_wanted)
{
    if (table->is_spread == is_wanted)
        return;
    for (size_t i = 0; i < table->chosen->count; i++) {
        const chunk_total total = table->chosen->totals[i];
        table->bytes[total.bucket] = is_wanted ? total.bytes : 0;
    }
    table->is_spread = is_wanted;
}

/* The next chunk. One that meets the end of the text unfinished has no bytes, as in Git 2.39. */
static chunk_total take_chunk(lcs_text text, size_t *position, bool skips_cr)
{
    uint64_t sum = 0;
    uint32_t size = 0;
    for (size_t at = *position; at < text.size;) {
        const unsigned char byte = (unsigned char)text.data[at++];
        if (byte == '\r' && skips_cr && at < text.size && text.data[at] == '\n')
            continue;
        sum = sum << ROTATION | sum >> (64 - ROTATION);
        sum = (sum & ~(uint64_t)UINT32_MAX) | (uint32_t)(sum + byte);
        if (++size == LONGEST_CHUNK || byte == '\n') {
            *position = at;
            const uint32_t folded = (uint32_t)sum + (uint32_t)(sum >> 32) * HIGH_HALF_WEIGHT;
            return (chunk_total){folded % BUCKET_COUNT, size};
        }
    }
    return (chunk_total){0};
}

lcs_status fingerprint_make(fingerprint *out, similarity_table *table, lcs_text text)
{
    const size_t most_chunks = lcs_text_count_lines(text) + text.size / LONGEST_CHUNK;
    *out = (fingerprint){lcs_array_new(lcs_min(most_chunks, BUCKET_COUNT), sizeof *out->totals), 0,
                         text.size};
    if (!out->totals)
        return LCS_ENOMEM;
    spread(table, false);
    const bool is_text = !lcs_text_is_binary(text);
    size_t position = 0;
    for (chunk_total chunk; (chunk = take_chunk(text, &position, is_text)).bytes;) {
        if (table->bytes[chunk.bucket] == 0)
            out->totals[out->count++].bucket = chunk.bucket;
        table->bytes[chunk.bucket] += chunk.bytes;
    }
    for (size_t i = 0; i < out->count; i++) {
        out->totals[i].bytes = table->bytes[out->totals[i].bucket];
        table->bytes[out->totals[i].bucket] = 0;
    }
    return LCS_OK;
}

bool similarity_is_possible(size_t first_size, size_t second_size, unsigned least)
{
    return (uint64_t)lcs_min(first_size, second_size) * SIMILARITY_FULL >=
           (uint64_t)lcs_max(first_size, second_size) * least;
}

void similarity_choose(similarity_table *table, const fingerprint *file)
{
    if (table->chosen != file)
        spread(table, false);
    table->chosen = file;
}

unsigned similarity_score(similarity_table *table, const fingerprint *other)
{
    spread(table, true);
    uint64_t shared = 0;
    for (size_t i = 0; i < other->count; i++)
        shared += lcs_min(other->totals[i].bytes, table->bytes[other->totals[i].bucket]);
    return shared ? (unsigned)(shared * SIMILARITY_FULL / lcs_max(table->chosen->size, other->size))
                  : 0;
}
