#include "text/interner.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "align/seed.h"
#include "lcs/tokens.h"
#include "util/array.h"
#include "util/text.h"

enum {
    FEWEST_SLOTS = 16,
    /* Room that lcs_intern() starts with, at most: many tokens may be few distinct ones. */
    MOST_EXPECTED = 4096,
};

/* Open addressing, at most half full. */
typedef struct lcs_interner_slot {
    uint32_t hash;
    uint32_t number; /* The symbol plus 1, or 0 in a free slot. */
} slot;

static uint32_t hash_text(const lcs_interner *interner, lcs_text text)
{
    return text.size ? (uint32_t)XXH3_64bits_withSeed(text.data, text.size, interner->seed) : 0;
}

/* The slot that holds `text`, or the free one where it belongs. */
static inline slot *find_slot(const lcs_interner *interner, lcs_text text, uint32_t hash)
{
    const size_t mask = interner->slot_count - 1;
    for (size_t at = hash & mask;; at = (at + 1) & mask) {
        slot *found = &interner->slots[at];
        if (found->number == 0 ||
            (found->hash == hash && lcs_text_equal(interner->texts[found->number - 1], text)))
            return found;
    }
}

static lcs_status resize(lcs_interner *interner, size_t slot_count)
{
    lcs_text *texts =
        lcs_array_grow(interner->texts, &interner->capacity, slot_count / 2, sizeof *texts);
    if (!texts)
        return LCS_ENOMEM;
    interner->texts = texts;
    slot *slots = lcs_array_zeroed(slot_count, sizeof *slots);
    if (!slots)
        return LCS_ENOMEM;
    for (size_t i = 0; i < interner->slot_count; i++) {
        const slot moved = interner->slots[i];
        if (moved.number == 0)
            continue;
        size_t at = moved.hash & (slot_count - 1);
        while (slots[at].number != 0)
            at = (at + 1) & (slot_count - 1);
        slots[at] = moved;
    }
    free(interner->slots);
    interner->slots = slots;
    interner->slot_count = slot_count;
    return LCS_OK;
}

lcs_status lcs_interner_init(lcs_interner *out, size_t expected)
{
    *out = (lcs_interner){.seed = lcs_random_seed()};
    if (expected > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    size_t slot_count = FEWEST_SLOTS;
    while (slot_count / 2 < expected)
        slot_count *= 2;
    return resize(out, slot_count);
}

static lcs_status add_text(lcs_symbol *out, lcs_interner *interner, lcs_text text)
{
    const uint32_t hash = hash_text(interner, text);
    slot *found = find_slot(interner, text, hash);
    if (found->number == 0) {
        if (interner->count >= LCS_MAX_SIZE)
            return LCS_ETOOBIG;
        if (interner->count == interner->slot_count / 2) {
            const lcs_status status = resize(interner, 2 * interner->slot_count);
            if (status != LCS_OK)
                return status;
            found = find_slot(interner, text, hash);
        }
        interner->texts[interner->count++] = text;
        *found = (slot){hash, (uint32_t)interner->count};
    }
    *out = found->number - 1;
    return LCS_OK;
}

lcs_status lcs_interner_add(lcs_symbol *out, lcs_interner *interner, lcs_text text)
{
    uint32_t *known = text.size == 1 ? &interner->of_byte[(unsigned char)text.data[0]] : NULL;
    if (known && *known != 0) {
        *out = *known - 1;
        return LCS_OK;
    }
    const lcs_status status = add_text(out, interner, text);
    if (known && status == LCS_OK)
        *known = *out + 1;
    return status;
}

bool lcs_interner_find(lcs_symbol *out, const lcs_interner *interner, lcs_text text)
{
    const slot *found = find_slot(interner, text, hash_text(interner, text));
    if (found->number != 0)
        *out = found->number - 1;
    return found->number != 0;
}

void lcs_interner_dispose(lcs_interner *interner)
{
    free(interner->texts);
    free(interner->slots);
    *interner = (lcs_interner){0};
}

static lcs_status add_tokens(lcs_symbol *out, lcs_interner *interner, const lcs_tokens *tokens)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < tokens->count && status == LCS_OK; i++)
        status = lcs_interner_add(&out[i], interner, lcs_token_text(tokens, i));
    return status;
}

lcs_status lcs_intern(lcs_symbol *const *symbols, const lcs_tokens *inputs, size_t input_count)
{
    lcs_interner interner;
    lcs_status status =
        lcs_interner_init(&interner, input_count ? lcs_min(inputs[0].count, MOST_EXPECTED) : 0);
    for (size_t i = 0; i < input_count && status == LCS_OK; i++)
        status = add_tokens(symbols[i], &interner, &inputs[i]);
    lcs_interner_dispose(&interner);
    return status;
}
