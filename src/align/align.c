#include "lcs/align.h"

#include <stdlib.h>

#include "align/methods.h"
#include "align/renumber.h"

/* The default budget. The second part keeps work that is merely linear from using it up. */
enum {
    BASE_STEPS = 1 << 30,
    STEPS_PER_SYMBOL = 64,
};

static bool run_method(lcs_renumbered *copy, lcs_algorithm algorithm)
{
    lcs_search *search = &copy->search;
    switch (algorithm) {
    case LCS_ALGORITHM_MYERS:
        return lcs_myers_align(search, copy->box, UINT64_MAX);
    case LCS_ALGORITHM_HUNT_SZYMANSKI:
        return lcs_hunt_szymanski_align(search, copy->box, copy->pairs);
    case LCS_ALGORITHM_BIT_PARALLEL:
        return lcs_bit_parallel_align(search, copy->box, copy->most_common);
    case LCS_ALGORITHM_FOUR_RUSSIANS:
        return lcs_four_russians_align(search, copy->box);
    default:
        return lcs_hirschberg_align(search, copy->box);
    }
}

/* An exact method that was asked for by name gets no pins, so that methods can be compared. */
static void align_by_name(lcs_search *search, lcs_box box, lcs_algorithm algorithm)
{
    lcs_search_add(search, lcs_take_head(search, &box));
    const lcs_match tail = lcs_take_tail(search, &box);
    lcs_renumbered copy;
    if (lcs_box_short_side(box) > 0 && lcs_renumber_common(&copy, search, box)) {
        if (copy.pairs > 0 && !run_method(&copy, algorithm))
            lcs_approximate_align(&copy.search, copy.box);
        lcs_renumbered_finish(&copy, search);
    }
    lcs_search_add(search, tail);
}

static void align_whole(lcs_search *search, lcs_box box, lcs_algorithm algorithm)
{
    switch (algorithm) {
    case LCS_ALGORITHM_AUTO:
        lcs_auto_align(search, box);
        return;
    case LCS_ALGORITHM_PATIENCE:
        lcs_patience_align(search, box);
        return;
    case LCS_ALGORITHM_HISTOGRAM:
        lcs_histogram_align(search, box);
        return;
    case LCS_ALGORITHM_TABLE:
        /* Not even trimmed: the oracle shares no step with what it checks. */
        if (lcs_box_short_side(box) > 0 && !lcs_table_align(search, box))
            lcs_approximate_align(search, box);
        return;
    case LCS_ALGORITHM_MYERS:
    case LCS_ALGORITHM_HUNT_SZYMANSKI:
    case LCS_ALGORITHM_BIT_PARALLEL:
    case LCS_ALGORITHM_HIRSCHBERG:
    case LCS_ALGORITHM_FOUR_RUSSIANS:
        align_by_name(search, box, algorithm);
        return;
    }
    lcs_search_check(search, LCS_EINVAL);
}

static uint64_t budget_of(const lcs_align_options *options, lcs_box box)
{
    if (options->minimal)
        return UINT64_MAX;
    return options->max_steps ? options->max_steps
                              : BASE_STEPS + (uint64_t)lcs_box_size(box) * STEPS_PER_SYMBOL;
}

static lcs_status align(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                        const lcs_align_options *options, bool length_only)
{
    *out = (lcs_alignment){0};
    const lcs_align_options chosen = options ? *options : (lcs_align_options){0};
    if (before.count > LCS_MAX_SIZE || after.count > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    if (!lcs_vector_is_supported(chosen.vector))
        return LCS_EUNSUPPORTED;

    const lcs_box box = {{0, before.count}, {0, after.count}};
    lcs_effort effort = {.steps_left = length_only ? UINT64_MAX : budget_of(&chosen, box),
                         .fallback = lcs_approximate_align,
                         .length_only = length_only,
                         .use_threads = chosen.threads > 1,
                         .vector = chosen.vector};
    lcs_search search = {.before = before.symbols, .after = after.symbols, .effort = &effort};
    align_whole(&search, box, chosen.algorithm);
    return lcs_match_list_finish(out, &search.matches, effort.over_budget);
}

lcs_status lcs_align(lcs_alignment *out, lcs_sequence before, lcs_sequence after,
                     const lcs_align_options *options)
{
    return align(out, before, after, options, false);
}

lcs_status lcs_align_length(size_t *out, lcs_sequence before, lcs_sequence after,
                            const lcs_align_options *options)
{
    lcs_alignment alignment;
    const lcs_status status = align(&alignment, before, after, options, true);
    *out = alignment.length;
    lcs_alignment_dispose(&alignment);
    return status;
}

void lcs_alignment_dispose(lcs_alignment *alignment)
{
    free(alignment->matches);
    *alignment = (lcs_alignment){0};
}
