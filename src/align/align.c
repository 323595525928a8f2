#include "lcs/align.h"

#include "align/matches.h"
#include "util/array.h"

typedef struct search {
    const lcs_symbol *a, *b;
    ptrdiff_t *forward, *backward;
    lcs_match_list matches;
} search;

/* Myers's middle snake: a point that a shortest path through the box passes. */
static lcs_match find_middle(const search *s, lcs_range before, lcs_range after)
{
    const lcs_symbol *a = s->a + before.start, *b = s->b + after.start;
    const ptrdiff_t n = (ptrdiff_t)(before.end - before.start);
    const ptrdiff_t m = (ptrdiff_t)(after.end - after.start);
    ptrdiff_t *forward = s->forward, *backward = s->backward;
    for (ptrdiff_t d = 0;; d++) {
        for (ptrdiff_t k = d; k >= -d; k -= 2) {
            ptrdiff_t x = d == 0 ? 0
                          : k == d || (k > -d && forward[k - 1] >= forward[k + 1])
                              ? forward[k - 1] + 1
                              : forward[k + 1];
            while (x < n && x - k < m && a[x] == b[x - k])
                x++;
            forward[k] = x;
            const ptrdiff_t other = k - (n - m);
            if ((n - m) % 2 != 0 && other > -d && other < d && backward[other] <= x)
                return (lcs_match){before.start + (size_t)x, after.start + (size_t)(x - k), 0};
        }
        for (ptrdiff_t j = d; j >= -d; j -= 2) {
            const ptrdiff_t k = j + n - m;
            ptrdiff_t x = d == 0 ? n
                          : j == d || (j > -d && backward[j - 1] < backward[j + 1])
                              ? backward[j - 1]
                              : backward[j + 1] - 1;
            while (x > 0 && x - k > 0 && a[x - 1] == b[x - k - 1])
                x--;
            backward[j] = x;
            if ((n - m) % 2 == 0 && k >= -d && k <= d && x <= forward[k])
                return (lcs_match){before.start + (size_t)x, after.start + (size_t)(x - k), 0};
        }
    }
}

static void align_box(search *s, lcs_range before, lcs_range after)
{
    lcs_match head = {before.start, after.start, 0};
    size_t tail = 0;
    while (before.start < before.end && after.start < after.end &&
           s->a[before.start] == s->b[after.start])
        before.start++, after.start++, head.length++;
    while (before.start < before.end && after.start < after.end &&
           s->a[before.end - 1] == s->b[after.end - 1])
        before.end--, after.end--, tail++;
    lcs_match_list_add(&s->matches, head);
    if (before.start < before.end && after.start < after.end) {
        const lcs_match middle = find_middle(s, before, after);
        align_box(s, (lcs_range){before.start, middle.before},
                  (lcs_range){after.start, middle.after});
        align_box(s, (lcs_range){middle.before, before.end}, (lcs_range){middle.after, after.end});
    }
    lcs_match_list_add(&s->matches, (lcs_match){before.end, after.end, tail});
}

lcs_status lcs_align(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                     const lcs_align_options *options)
{
    *out = (lcs_alignment){0};
    if (before.count > LCS_MAX_SIZE || after.count > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    if (options && !lcs_vector_is_supported(options->vector))
        return LCS_EUNSUPPORTED;
    const size_t reach = (before.count + after.count) / 2 + 2;
    ptrdiff_t *diagonals = lcs_array_new(4 * reach, sizeof *diagonals);
    if (!diagonals)
        return LCS_ENOMEM;
    search s = {before.symbols, after.symbols, diagonals + reach, diagonals + 3 * reach, {0}};
    align_box(&s, (lcs_range){0, before.count}, (lcs_range){0, after.count});
    free(diagonals);
    const lcs_status status = s.matches.status;
    if (status == LCS_OK)
        *out = (lcs_alignment){s.matches.items, s.matches.count, s.matches.length, false};
    else
        lcs_match_list_dispose(&s.matches);
    return status;
}

lcs_status lcs_align_length(size_t *out, lcs_sequence before, lcs_sequence after,
                            const lcs_align_options *options)
{
    lcs_alignment alignment;
    const lcs_status status = lcs_align(&alignment, before, after, options);
    *out = alignment.length;
    lcs_alignment_dispose(&alignment);
    return status;
}

void lcs_alignment_dispose(lcs_alignment *alignment)
{
    free(alignment->matches);
    *alignment = (lcs_alignment){0};
}

bool lcs_vector_is_supported(lcs_vector vector)
{
#ifdef __x86_64__
    if (vector == LCS_VECTOR_AVX2)
        return __builtin_cpu_supports("avx2");
    if (vector == LCS_VECTOR_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw");
#endif
    return vector == LCS_VECTOR_AUTO || vector == LCS_VECTOR_PORTABLE;
}
