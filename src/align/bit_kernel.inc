/*
 * The vector kernel, written once. The file that includes it defines, for its instruction set:
 *
 *     KERNEL      the name of the lcs_bit_kernel to define
 *     LANES, ROW_FITS_REGISTERS
 *     FOR_FORM    the attributes of a function that uses the set
 *     vector      LANES words, with the operators of C
 *     flags       a truth value for each lane, with & and |
 *     overflows(), is_full(), add_flags(), or_and_not(), to_bits(), from_bits(), is_zero()
 *     note_full() a vector that is full in each lane where either of two is
 *
 * The words are dealt out (see bit_row.h), so a carry goes to the same lane of the next vector, and
 * from the last vector to the next lane of the first. A word is full if its sum is all ones: then
 * it passes on the carry that it takes. Any other word passes on just its own overflow.
 */

enum {
    VECTORS = LCS_STRIP_WORDS / LANES,
};

#define STEP FOR_FORM __attribute__((always_inline)) static inline

/* Unless a row fits the registers, to share values between two passes would only spill them. */
#if ROW_FITS_REGISTERS
#define PASS STEP
#else
#define PASS FOR_FORM __attribute__((noinline)) static
#endif

STEP vector sum_of(vector old, vector mask)
{
    return old + (old & mask);
}

STEP flags overflow_of(vector old, vector mask)
{
    return overflows(old, old & mask, sum_of(old, mask));
}

STEP vector next_of(vector old, vector mask, flags carries)
{
    return or_and_not(add_flags(sum_of(old, mask), carries), old, mask);
}

/* Right unless a word is full, which `seen` then notes. Returns the carry out. */
STEP unsigned advance_plainly(vector *row, const vector *mask, unsigned carry, vector *seen)
{
    flags carries = overflow_of(row[0], mask[0]);
    *seen = note_full(*seen, sum_of(row[0], mask[0]));
#pragma GCC unroll 32
    for (size_t i = 1; i < VECTORS; i++) {
        const vector old = row[i];
        const vector matches = mask[i];
        row[i] = next_of(old, matches, carries);
        carries = overflow_of(old, matches);
        *seen = note_full(*seen, sum_of(old, matches));
    }
    const unsigned taken = 2 * to_bits(carries) + carry;
    row[0] = next_of(row[0], mask[0], from_bits(taken));
    return taken >> LANES;
}

/* Find which lanes make a carry and which pass one, let one addition settle them, and go again. */
PASS unsigned advance_through_full_words(vector *row, const vector *mask, unsigned carry)
{
    flags makes = overflow_of(row[0], mask[0]);
    flags passes = is_full(sum_of(row[0], mask[0]));
#pragma GCC unroll 32
    for (size_t i = 1; i < VECTORS; i++) {
        const flags full = is_full(sum_of(row[i], mask[i]));
        makes = overflow_of(row[i], mask[i]) | (full & makes);
        passes &= full;
    }
    const unsigned taken = (2 * to_bits(makes) + to_bits(passes) + carry) ^ to_bits(passes);
    flags carries = from_bits(taken);
#pragma GCC unroll 32
    for (size_t i = 0; i < VECTORS; i++) {
        const vector old = row[i];
        const vector matches = mask[i];
        row[i] = next_of(old, matches, carries);
        carries = overflow_of(old, matches) | (is_full(sum_of(old, matches)) & carries);
    }
    return taken >> LANES;
}

STEP bool has_match(const vector *row, const vector *mask)
{
    vector matched = row[0] & mask[0];
#pragma GCC unroll 32
    for (size_t i = 1; i < VECTORS; i++)
        matched |= row[i] & mask[i];
    return !is_zero(matched);
}

STEP bool has_word_of_ones(const vector *row)
{
    vector seen = {0};
#pragma GCC unroll 32
    for (size_t i = 0; i < VECTORS; i++)
        seen = note_full(seen, row[i]);
    return to_bits(is_full(seen)) != 0;
}

STEP bool is_all_ones(const vector *row)
{
    vector common = row[0];
#pragma GCC unroll 32
    for (size_t i = 1; i < VECTORS; i++)
        common &= row[i];
    return is_zero(~common);
}

STEP void copy_row(vector *out, const vector *row)
{
#pragma GCC unroll 32
    for (size_t i = 0; i < VECTORS; i++)
        out[i] = row[i];
}

/* Keep `row` as row `y` of the history, if there is one. */
STEP void record(const lcs_bit_batch *batch, size_t y, const vector *row)
{
    if (batch->history)
        copy_row((vector *)batch->history[y].words, row);
}

STEP const vector *mask_at(const lcs_bit_batch *batch, size_t y)
{
    return (const vector *)batch->masks[batch->mask_of[batch->symbols[y]]].words;
}

/*
 * False if a word may have been full, and the result is void. Only an empty word of a mask can make
 * one, so a busy strip need not watch the sums.
 */
STEP bool try_plainly(uint64_t *out, vector *row, const lcs_bit_batch *batch, bool is_busy)
{
    uint64_t carries = 0;
    vector seen = {0};
    for (size_t y = 0; y < batch->count; y++) {
        const vector *mask = mask_at(batch, y);
        if (mask == (const vector *)batch->masks)
            return false;
        carries |= (uint64_t)advance_plainly(row, mask, batch->carries >> y & 1, &seen) << y;
        record(batch, y, row);
    }
    *out = carries;
    return is_busy || to_bits(is_full(seen)) == 0;
}

/*
 * Away from the best path, most rows of similar texts change nothing. To its left they bring no
 * carry and match no 1. To its right they bring a carry to a row of ones, which passes it on.
 */
STEP uint64_t advance_those_due(vector *row, const lcs_bit_batch *batch)
{
    uint64_t masked = 0;
    for (size_t y = batch->count; y-- > 0;)
        masked = 2 * masked + (batch->mask_of[batch->symbols[y]] != 0);
    const uint64_t rows = UINT64_MAX >> (LCS_WORD_BITS - batch->count);
    uint64_t carries = batch->carries & rows;
    const uint64_t due = batch->history ? rows : masked | carries;
    if (!batch->history && !(masked & ~carries) && is_all_ones(row))
        return carries;
    for (uint64_t left = due; left; left &= left - 1) {
        const size_t y = (size_t)__builtin_ctzll(left);
        const vector *mask = mask_at(batch, y);
        const unsigned carry = batch->carries >> y & 1;
        if (carry ? !is_all_ones(row) : has_match(row, mask))
            carries ^= (uint64_t)(advance_through_full_words(row, mask, carry) ^ carry) << y;
        record(batch, y, row);
    }
    return carries;
}

FOR_FORM uint64_t KERNEL(lcs_bit_row *row, const lcs_bit_batch *batch)
{
    /* Copies, which can stay in registers. */
    const lcs_bit_batch rows = *batch;
    vector next[VECTORS];
    copy_row(next, (const vector *)row->words);
    uint64_t carries = 0;
    const bool is_done = rows.is_busy
                             ? try_plainly(&carries, next, &rows, true)
                             : !has_word_of_ones(next) && try_plainly(&carries, next, &rows, false);
    if (!is_done) {
        copy_row(next, (const vector *)row->words);
        carries = advance_those_due(next, &rows);
    }
    copy_row((vector *)row->words, next);
    return carries;
}
