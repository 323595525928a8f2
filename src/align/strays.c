/*
 * A frequent line, such as a blank one, amid lines that the other side lacks is a stray. Git's
 * default method leaves strays unmatched, and its patience and histogram methods end in that one,
 * so to give their hunks ours must pass over the same lines.
 */
#include "align/methods.h"
#include "align/renumber.h"
#include "util/array.h"

enum {
    ALWAYS_FREQUENT = 1024,
    FURTHEST_LOOK = 100,
    /* A stray has more than this many absent symbols around it for each frequent one. */
    ABSENT_PER_FREQUENT = 3,
};

/* How often the other side has a symbol. */
typedef enum presence {
    ABSENT,
    RARE,
    FREQUENT,
} presence;

typedef struct surroundings {
    size_t absent;
    size_t frequent;
} surroundings;

/* The power of two between the square root of `count` and twice that. */
static size_t frequent_from(size_t count)
{
    size_t bound = 1;
    while (bound < ALWAYS_FREQUENT && bound * bound <= count)
        bound *= 2;
    return bound;
}

/* `counts` is all zeros, and is left so. */
static void classify(uint8_t *out, lcs_sequence side, lcs_sequence other, uint32_t *counts)
{
    const size_t frequent = frequent_from(side.count);
    for (size_t i = 0; i < other.count; i++)
        counts[other.symbols[i]]++;
    for (size_t i = 0; i < side.count; i++) {
        const size_t count = counts[side.symbols[i]];
        out[i] = count == 0 ? ABSENT : count < frequent ? RARE : FREQUENT;
    }
    for (size_t i = 0; i < other.count; i++)
        counts[other.symbols[i]] = 0;
}

/* From the frequent symbol at `from`, which counts, as far as the first rare one. */
static surroundings look(const uint8_t *from, ptrdiff_t direction, size_t room)
{
    surroundings seen = {0, 1};
    for (size_t i = 0; i < lcs_min(room, FURTHEST_LOOK); i++) {
        from += direction;
        if (*from == RARE)
            break;
        seen.absent += *from == ABSENT;
        seen.frequent += *from == FREQUENT;
    }
    return seen;
}

static void blank_strays(lcs_symbol *symbols, const uint8_t *presences, lcs_range range,
                         lcs_symbol blank)
{
    if (!memchr(presences + range.start, ABSENT, lcs_range_size(range)))
        return;
    for (size_t i = range.start; i < range.end; i++) {
        if (presences[i] != FREQUENT)
            continue;
        const surroundings above = look(presences + i, -1, i - range.start);
        const surroundings below = look(presences + i, 1, range.end - 1 - i);
        if (above.absent > 0 && below.absent > 0 &&
            above.absent + below.absent > ABSENT_PER_FREQUENT * (above.frequent + below.frequent))
            symbols[i] = blank;
    }
}

static void align_copy(lcs_renumbered *copy, uint8_t *presences, uint32_t *counts)
{
    lcs_search *search = &copy->search;
    const lcs_sequence before = {search->before, copy->box.before.end};
    const lcs_sequence after = {search->after, copy->box.after.end};
    classify(presences, before, after, counts);
    classify(presences + before.count, after, before, counts);

    lcs_box middle = copy->box;
    lcs_take_head(search, &middle);
    lcs_take_tail(search, &middle);
    /* Each side's strays become a symbol that the other side lacks. */
    blank_strays(copy->symbols, presences, middle.before, (lcs_symbol)search->alphabet++);
    blank_strays(copy->symbols + before.count, presences + before.count, middle.after, 0);
    lcs_auto_align(search, copy->box);
}

void lcs_align_without_strays(lcs_search *search, lcs_box box)
{
    lcs_renumbered copy;
    if (!lcs_renumber(&copy, search, box))
        return;
    uint8_t *presences = lcs_array_new(lcs_box_size(box), sizeof *presences);
    uint32_t *counts = lcs_array_zeroed(copy.search.alphabet, sizeof *counts);
    if (presences && counts)
        align_copy(&copy, presences, counts);
    else
        lcs_search_check(&copy.search, LCS_ENOMEM);
    free(presences);
    free(counts);
    lcs_renumbered_finish(&copy, search);
}
