/*
 * Three searches, each among the files that the one before it left: equal content; a name that
 * only one source and one target have; then every source against every target, best scores first.
 */
#include "repo/pairs/renames.h"

#include <stdatomic.h>

#include "repo/pairs/content.h"
#include "repo/pairs/prefetch.h"
#include "util/array.h"
#include "util/error.h"
#include "util/parallel.h"

enum {
    CANDIDATES_FOR_A_TARGET = 4,
    MOST_EQUAL_SOURCES = 100,
    FEWEST_FILES_FOR_A_THREAD = 32,
};

typedef struct rename_file {
    repo_pair *pair;
    repo_side *side;
    const char *name; /* Without its folder. */
    fingerprint print;
    size_t uses;                /* Of a source: by targets, and by itself if it stays. */
    struct rename_file *source; /* Of a target, once found. */
    unsigned score;
} rename_file;

typedef struct rename_list {
    rename_file **items;
    size_t count;
} rename_list;

typedef struct candidate {
    rename_file *target;
    rename_file *source; /* NULL in a free place. */
    unsigned score;
    size_t place;
} candidate;

typedef struct finder {
    repo *repository;
    const rename_options *options;
    rename_file *files;
    size_t file_count;
    rename_list sources; /* Both lists hold what is still on offer. */
    rename_list targets;
    candidate *places;
    atomic_size_t next_step;
    lcs_error *error;
} finder;

/* One of two threads that take steps in turn. No two steps write to the same file. */
typedef struct worker {
    finder *state;
    lcs_status (*step)(struct worker *self, size_t index);
    size_t step_count;
    similarity_table *table;
    lcs_status status;
    lcs_error error;
} worker;

static lcs_status take_steps(void *context)
{
    worker *self = context;
    for (size_t index;
         self->status == LCS_OK && (index = self->state->next_step++) < self->step_count;) {
        if (!self->table)
            self->table = similarity_table_new();
        self->status =
            self->table ? self->step(self, index) : lcs_explain(&self->error, LCS_ENOMEM);
    }
    free(self->table);
    return self->status;
}

static lcs_status share_steps(finder *state, lcs_status (*step)(worker *, size_t), size_t count)
{
    worker first = {.state = state, .step = step, .step_count = count};
    worker second = first;
    state->next_step = 0;
    const lcs_status status =
        lcs_run_both((lcs_task){take_steps, &first}, (lcs_task){take_steps, &second},
                     state->options->may_use_thread && count >= FEWEST_FILES_FOR_A_THREAD);
    if (status != LCS_OK)
        lcs_error_set(state->error, "%s",
                      (first.status == LCS_OK ? &second : &first)->error.message);
    return status;
}

static void enlist(finder *state, rename_list *list, repo_pair *pair, repo_side *side)
{
    rename_file *file = &state->files[state->file_count++];
    *file = (rename_file){.pair = pair, .side = side, .name = lcs_file_name(side->path)};
    file->uses = side == &pair->before && pair->after.mode != MODE_ABSENT;
    list->items[list->count++] = file;
}

static lcs_status gather(finder *state, repo_pairs *pairs)
{
    state->files = lcs_array_new(pairs->count, sizeof *state->files);
    state->sources.items = lcs_array_new(pairs->count, sizeof(rename_file *));
    state->targets.items = lcs_array_new(pairs->count, sizeof(rename_file *));
    if (!state->files || !state->sources.items || !state->targets.items)
        return lcs_explain(state->error, LCS_ENOMEM);
    for (repo_pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++) {
        if (pair->relation != PAIR_PLAIN)
            continue;
        if (pair->before.mode == MODE_ABSENT)
            enlist(state, &state->targets, pair, &pair->after);
        else if (pair->after.mode == MODE_ABSENT || state->options->search == FIND_COPIES)
            enlist(state, &state->sources, pair, &pair->before);
    }
    return LCS_OK;
}

static bool is_regular(const rename_file *file)
{
    return repo_mode_is_regular(file->side->mode);
}

static bool have_one_name(const rename_file *a, const rename_file *b)
{
    return strcmp(a->name, b->name) == 0;
}

static void link_files(rename_file *target, rename_file *source, unsigned score)
{
    target->source = source;
    target->score = score;
    source->uses++;
}

/* `files` is in the order of the paths, so addresses break ties in that order. */
static int by_path(const void *a, const void *b)
{
    const rename_file *first = *(rename_file *const *)a;
    const rename_file *second = *(rename_file *const *)b;
    return (first > second) - (first < second);
}

static int by_id(const void *a, const void *b)
{
    const int order = repo_id_compare(&(*(rename_file *const *)a)->side->id,
                                      &(*(rename_file *const *)b)->side->id);
    return order ? order : by_path(a, b);
}

static int by_name(const void *a, const void *b)
{
    return strcmp((*(rename_file *const *)a)->name, (*(rename_file *const *)b)->name);
}

static void sort_both(finder *state, int (*order)(const void *, const void *))
{
    qsort(state->sources.items, state->sources.count, sizeof(rename_file *), order);
    qsort(state->targets.items, state->targets.count, sizeof(rename_file *), order);
}

/* Returns whether there is still something to pair. */
static bool drop_taken(finder *state)
{
    rename_list *lists[] = {&state->sources, &state->targets};
    for (size_t i = 0; i < LCS_COUNT_OF(lists); i++) {
        size_t kept = 0;
        for (size_t j = 0; j < lists[i]->count; j++) {
            rename_file *file = lists[i]->items[j];
            if (!file->source && (file->uses == 0 || state->options->search == FIND_COPIES))
                lists[i]->items[kept++] = file;
        }
        lists[i]->count = kept;
    }
    return state->sources.count && state->targets.count;
}

static lcs_status name_contents(finder *state)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < state->file_count; i++) {
        repo_side *side = state->files[i].side;
        if (side->id.size)
            continue;
        repo_content content;
        status = repo_content_load(&content, state->repository, side, state->error);
        side->id = repo_object_id(state->repository, REPO_BLOB, content.text);
        repo_content_dispose(&content);
    }
    return status;
}

/* Among the sources from `first` on with the target's id, an unused one of its name is best. */
static rename_file *best_equal(const finder *state, size_t first, const rename_file *target)
{
    rename_file *best = NULL;
    int best_merit = -1;
    for (size_t i = first, seen = 0; i < state->sources.count && seen < MOST_EQUAL_SOURCES; i++) {
        rename_file *source = state->sources.items[i];
        if (!repo_id_equal(&source->side->id, &target->side->id))
            break;
        if ((source->uses && state->options->search != FIND_COPIES) ||
            (source->side->mode != target->side->mode &&
             !(is_regular(source) && is_regular(target))))
            continue;
        const int merit = (source->uses == 0) + have_one_name(source, target);
        best = merit > best_merit ? source : best;
        best_merit = merit > best_merit ? merit : best_merit;
        seen++;
    }
    return best;
}

static void link_equal(finder *state)
{
    sort_both(state, by_id);
    rename_file **sources = state->sources.items;
    const bool copies = state->options->search == FIND_COPIES;
    for (size_t i = 0, first = 0; i < state->targets.count; i++) {
        rename_file *target = state->targets.items[i];
        while (first < state->sources.count &&
               (repo_id_compare(&sources[first]->side->id, &target->side->id) < 0 ||
                (sources[first]->uses && !copies)))
            first++;
        rename_file *source = best_equal(state, first, target);
        if (source)
            link_files(target, source, SIMILARITY_FULL);
    }
}

static lcs_status take_print(worker *self, rename_file *file)
{
    if (file->print.totals || !is_regular(file))
        return LCS_OK;
    repo_content content;
    lcs_status status =
        repo_content_load(&content, self->state->repository, file->side, &self->error);
    if (status == LCS_OK)
        status =
            lcs_explain(&self->error, fingerprint_make(&file->print, self->table, content.text));
    repo_content_dispose(&content);
    return status;
}

/* Both prints have been taken. A pair whose sizes rule out `least` scores 0. */
static void rate(candidate *pair, const worker *self, unsigned least)
{
    if (is_regular(pair->source) && is_regular(pair->target) &&
        similarity_is_possible(pair->source->print.size, pair->target->print.size, least)) {
        similarity_choose(self->table, &pair->target->print);
        pair->score = similarity_score(self->table, &pair->source->print);
    }
}

static bool has_own_name(const rename_list *sorted, size_t index)
{
    rename_file *const *item = &sorted->items[index];
    return (index == 0 || !have_one_name(item[-1], *item)) &&
           (index + 1 == sorted->count || !have_one_name(item[1], *item));
}

/* No rival is looked at, so the score must be halfway from the least to the full. */
static lcs_status link_namesake(worker *self, size_t index)
{
    const finder *state = self->state;
    const unsigned least = (state->options->least_score + SIMILARITY_FULL) / 2;
    rename_file **found = bsearch(&state->targets.items[index], state->sources.items,
                                  state->sources.count, sizeof(rename_file *), by_name);
    if (!found || !has_own_name(&state->targets, index) ||
        !has_own_name(&state->sources, (size_t)(found - state->sources.items)))
        return LCS_OK;
    candidate pair = {.target = state->targets.items[index], .source = *found};
    lcs_status status = take_print(self, pair.source);
    if (status == LCS_OK)
        status = take_print(self, pair.target);
    if (status == LCS_OK)
        rate(&pair, self, least);
    if (status == LCS_OK && pair.score >= least)
        link_files(pair.target, pair.source, pair.score);
    return status;
}

/* The score decides, then a kept name. A free place is worth least. */
static long worth(const candidate *pair)
{
    return pair->source ? 2L * pair->score + have_one_name(pair->source, pair->target) : -1;
}

static int by_worth(const void *a, const void *b)
{
    const candidate *first = a;
    const candidate *second = b;
    if (worth(first) != worth(second))
        return worth(first) > worth(second) ? -1 : 1;
    return first->place < second->place ? -1 : 1;
}

static lcs_status take_listed_print(worker *self, size_t index)
{
    const rename_list *sources = &self->state->sources;
    return take_print(self, index < sources->count
                                ? sources->items[index]
                                : self->state->targets.items[index - sources->count]);
}

static lcs_status shortlist(worker *self, size_t index)
{
    const finder *state = self->state;
    candidate *places = state->places + index * CANDIDATES_FOR_A_TARGET;
    candidate *weakest = places;
    for (size_t i = 0; i < state->sources.count; i++) {
        candidate pair = {state->targets.items[index], state->sources.items[i], 0, weakest->place};
        rate(&pair, self, state->options->least_score);
        if (worth(&pair) <= worth(weakest))
            continue;
        *weakest = pair;
        weakest = places;
        for (size_t j = 1; j < CANDIDATES_FOR_A_TARGET; j++)
            weakest = worth(&places[j]) < worth(weakest) ? &places[j] : weakest;
    }
    return LCS_OK;
}

static void link_best(const finder *state, const candidate *ranked, size_t count, bool may_copy)
{
    for (const candidate *pair = ranked; pair < ranked + count; pair++) {
        if (pair->source && pair->score >= state->options->least_score && !pair->target->source &&
            (may_copy || pair->source->uses == 0))
            link_files(pair->target, pair->source, pair->score);
    }
}

static lcs_status link_similar(finder *state)
{
    const size_t count = state->targets.count * CANDIDATES_FOR_A_TARGET;
    candidate *places = state->places = lcs_array_new(count, sizeof *places);
    if (!places)
        return lcs_explain(state->error, LCS_ENOMEM);
    for (size_t i = 0; i < count; i++)
        places[i] = (candidate){.place = i};
    sort_both(state, by_path);
    lcs_status status =
        share_steps(state, take_listed_print, state->sources.count + state->targets.count);
    if (status == LCS_OK)
        status = share_steps(state, shortlist, state->targets.count);
    qsort(places, count, sizeof *places, by_worth);
    link_best(state, places, count, false);
    if (state->options->search == FIND_COPIES)
        link_best(state, places, count, true);
    free(places);
    return status;
}

static void prefetch(const finder *state)
{
    const repo_side **sides = lcs_array_new(state->file_count, sizeof(repo_side *));
    size_t count = 0;
    for (size_t i = 0; sides && i < state->sources.count; i++)
        sides[count++] = state->sources.items[i]->side;
    for (size_t i = 0; sides && i < state->targets.count; i++)
        sides[count++] = state->targets.items[i]->side;
    repo_prefetch(state->repository, sides, count);
    free(sides);
}

static lcs_status search(finder *state, size_t *needed_limit)
{
    lcs_status status = name_contents(state);
    if (status != LCS_OK)
        return status;
    link_equal(state);
    if (state->options->least_score >= SIMILARITY_FULL || !drop_taken(state))
        return LCS_OK;
    prefetch(state);
    sort_both(state, by_name);
    if (state->options->search == FIND_RENAMES)
        status = share_steps(state, link_namesake, state->targets.count);
    if (status != LCS_OK || !drop_taken(state))
        return status;
    const uint64_t limit = lcs_min(state->options->limit, UINT32_MAX);
    if (limit == 0 || (uint64_t)state->sources.count * state->targets.count <= limit * limit)
        return link_similar(state);
    *needed_limit = lcs_max(*needed_limit, lcs_max(state->sources.count, state->targets.count));
    return LCS_OK;
}

/* Of the targets of a deleted source, the last is its rename and the others are copies. */
static lcs_status adopt_source(rename_file *target)
{
    rename_file *source = target->source;
    repo_pair *pair = target->pair;
    repo_side_dispose(&pair->before);
    pair->similarity = target->score / (SIMILARITY_FULL / 100);
    pair->relation = --source->uses ? PAIR_COPIED : PAIR_RENAMED;
    if (pair->relation == PAIR_COPIED)
        return repo_side_copy(&pair->before, source->side);
    pair->before = *source->side;
    *source->side = (repo_side){0};
    repo_pair_dispose(source->pair);
    return LCS_OK;
}

lcs_status repo_find_renames(repo_pairs *pairs, size_t *needed_limit, repo *repository,
                             const rename_options *options, lcs_error *error)
{
    if (options->search == FIND_NOTHING || pairs->count < 2)
        return LCS_OK;
    finder state = {.repository = repository, .options = options, .error = error};
    lcs_status status = gather(&state, pairs);
    if (status == LCS_OK && state.sources.count && state.targets.count)
        status = search(&state, needed_limit);
    for (size_t i = 0; i < state.file_count; i++) {
        if (status == LCS_OK && state.files[i].source)
            status = lcs_explain(error, adopt_source(&state.files[i]));
        free(state.files[i].print.totals);
    }
    repo_pairs_compact(pairs);
    free(state.files);
    free(state.sources.items);
    free(state.targets.items);
    return status;
}
