#include "render/compare/word_changes.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "util/parallel.h"

enum {
    LEAST_BYTES_FOR_THREAD = 1 << 17,
    /* Many more than threads, so that neither waits long for the other at the end. */
    MOST_SHARES = 64,
};

/* Some of a file's hunks, and the words found in them. */
typedef struct word_search {
    lcs_text before;
    lcs_text after;
    lcs_diff_options options;
    hunk *hunks;
    size_t hunk_count;
    lcs_spans words;
    bool over_budget;
    lcs_status status;
} word_search;

typedef struct word_shares {
    word_search items[MOST_SHARES];
    size_t count;
    atomic_size_t next;
} word_shares;

/* Changes in a row, parted by blank lines only, each of which changes much of its text. */
typedef struct rewrite {
    size_t change_count;
    size_t first_word;
    size_t changed_bytes;
    bool has_replacement; /* Without one, lines have only moved, which is news. */
} rewrite;

static lcs_status add_words(word_search *search, const lcs_change *change, size_t *changed_bytes)
{
    lcs_diff diff;
    lcs_status status =
        lcs_diff_compute(&diff, lcs_text_range(search->before, change->before_bytes),
                         lcs_text_range(search->after, change->after_bytes), &search->options);
    *changed_bytes = 0;
    for (size_t i = 0; status == LCS_OK && i < diff.count; i++) {
        const lcs_span word = {
            lcs_range_shifted(diff.changes[i].before_bytes, change->before_bytes.start),
            lcs_range_shifted(diff.changes[i].after_bytes, change->after_bytes.start)};
        *changed_bytes += lcs_range_size(word.before) + lcs_range_size(word.after);
        status = lcs_spans_add(&search->words, word);
    }
    search->over_budget = search->over_budget || diff.over_budget;
    lcs_diff_dispose(&diff);
    return status;
}

/*
 * A diff by line may match the blank lines between rewrapped paragraphs wrongly, and so set each
 * paragraph against its neighbour. `run` is the last changes of `subject`: try them as one.
 */
static lcs_status try_joining(word_search *search, hunk *subject, rewrite run)
{
    if (run.change_count < 2 || !run.has_replacement)
        return LCS_OK;
    lcs_change *first = &subject->changes[subject->change_count - run.change_count];
    lcs_change joined = subject->changes[subject->change_count - 1];
    joined.before.start = first->before.start;
    joined.after.start = first->after.start;
    joined.before_bytes.start = first->before_bytes.start;
    joined.after_bytes.start = first->after_bytes.start;

    lcs_spans *words = &search->words;
    const size_t joined_start = words->count;
    size_t changed_bytes = 0;
    const lcs_status status = add_words(search, &joined, &changed_bytes);
    const size_t joined_count = words->count - joined_start;
    words->count = joined_start;
    if (status != LCS_OK || changed_bytes >= run.changed_bytes / 2)
        return status;
    memmove(words->items + run.first_word, words->items + joined_start,
            joined_count * sizeof *words->items);
    words->count = run.first_word + joined_count;
    *first = joined;
    subject->change_count -= run.change_count - 1;
    return LCS_OK;
}

static bool follows_blank_lines(const word_search *search, const lcs_change *change)
{
    const lcs_text between =
        lcs_text_slice(search->after, change[-1].after_bytes.end, change->after_bytes.start);
    return lcs_is_blank(between);
}

/* The hunk's changes are taken off and put back one by one, so that some can be joined. */
static lcs_status search_hunk(word_search *search, hunk *subject)
{
    const size_t count = subject->change_count;
    subject->change_count = 0;
    rewrite run = {.first_word = search->words.count};
    lcs_status status = LCS_OK;
    for (size_t i = 0; i < count; i++) {
        const lcs_change change = subject->changes[i];
        const bool may_run_on =
            i + 1 < count && follows_blank_lines(search, &subject->changes[i + 1]);
        size_t changed_bytes = 0;
        subject->changes[subject->change_count++] = change;
        if (status == LCS_OK)
            status = add_words(search, &change, &changed_bytes);
        run.change_count++;
        run.has_replacement |= lcs_range_size(change.before) && lcs_range_size(change.after);
        run.changed_bytes += changed_bytes;
        const size_t size =
            lcs_range_size(change.before_bytes) + lcs_range_size(change.after_bytes);
        if (status != LCS_OK || (may_run_on && changed_bytes > size / 4))
            continue;
        status = try_joining(search, subject, run);
        run = (rewrite){.first_word = search->words.count};
    }
    return status;
}

static lcs_status search_shares(void *context)
{
    word_shares *shares = context;
    for (size_t index; (index = shares->next++) < shares->count;) {
        /* A copy, as neighbouring shares would contend for a cache line. */
        word_search search = shares->items[index];
        for (size_t i = 0; search.status == LCS_OK && i < search.hunk_count; i++)
            search.status = search_hunk(&search, &search.hunks[i]);
        shares->items[index] = search;
        if (search.status != LCS_OK)
            shares->next = shares->count;
    }
    return LCS_OK;
}

/* Cut `whole` into shares of about one size; into just one if a thread would not pay. */
static void deal(word_shares *out, word_search whole)
{
    size_t total = 0;
    for (size_t i = 0; i < whole.hunk_count; i++)
        total += lcs_range_size(whole.hunks[i].span.after_bytes);
    const bool pays =
        total >= LEAST_BYTES_FOR_THREAD && whole.hunk_count > 1 && whole.options.align.threads > 1;
    const size_t share_size = total / (pays ? MOST_SHARES : 1) + 1;
    out->count = 0;
    atomic_init(&out->next, 0);
    for (size_t taken = 0; taken < whole.hunk_count;) {
        word_search *share = &out->items[out->count++];
        *share = whole;
        share->hunks += taken;
        share->hunk_count = 0;
        for (size_t bytes = 0; bytes < share_size && taken < whole.hunk_count; share->hunk_count++)
            bytes += lcs_range_size(whole.hunks[taken++].span.after_bytes);
    }
    for (size_t i = 0; out->count > 1 && i < out->count; i++)
        out->items[i].options.align.threads /= 2;
}

lcs_status word_changes_find(comparison *files, const lcs_pattern *pattern,
                             const view_options *options)
{
    word_shares shares;
    deal(&shares,
         (word_search){
             .before = files->before.text,
             .after = files->after.text,
             .options = {LCS_BY_WORD, pattern, .ignore_gaps = true, .align = options->lines.align},
             .hunks = files->hunks.items,
             .hunk_count = files->hunks.count,
         });
    const lcs_task task = {search_shares, &shares};
    lcs_status status = lcs_run_both(task, task, shares.count > 1);
    bool over_budget = false;
    for (const word_search *share = shares.items; share < shares.items + shares.count; share++) {
        status = status == LCS_OK ? share->status : status;
        over_budget = over_budget || share->over_budget;
        if (share == shares.items) {
            files->words = share->words;
            continue;
        }
        for (size_t i = 0; status == LCS_OK && i < share->words.count; i++)
            status = lcs_spans_add(&files->words, share->words.items[i]);
        free(share->words.items);
    }
    if (status != LCS_OK)
        files->words.count = 0;
    else if (over_budget)
        files->notices |= NOTICE_OVER_BUDGET;
    return status;
}
