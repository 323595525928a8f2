#include "repo/pairs/pairs.h"

#include "util/array.h"

repo_pair *repo_pairs_add(repo_pairs *pairs, lcs_text before_path, lcs_text after_path)
{
    repo_pair *items =
        lcs_array_grow(pairs->items, &pairs->capacity, pairs->count + 1, sizeof *items);
    if (!items)
        return NULL;
    pairs->items = items;
    repo_pair pair = {.before.path = lcs_text_copy(before_path),
                      .after.path = lcs_text_copy(after_path)};
    if (!pair.before.path || !pair.after.path) {
        repo_pair_dispose(&pair);
        return NULL;
    }
    items[pairs->count] = pair;
    return &items[pairs->count++];
}

void repo_pairs_compact(repo_pairs *pairs)
{
    size_t kept = 0;
    for (size_t i = 0; i < pairs->count; i++) {
        if (pairs->items[i].after.path)
            pairs->items[kept++] = pairs->items[i];
    }
    pairs->count = kept;
}

void repo_pairs_reverse(repo_pairs *pairs)
{
    for (size_t i = 0; i < pairs->count; i++) {
        const repo_side before = pairs->items[i].before;
        pairs->items[i].before = pairs->items[i].after;
        pairs->items[i].after = before;
    }
}

void repo_pairs_dispose(repo_pairs *pairs)
{
    for (size_t i = 0; i < pairs->count; i++)
        repo_pair_dispose(&pairs->items[i]);
    free(pairs->items);
    *pairs = (repo_pairs){0};
}

lcs_status repo_side_copy(repo_side *out, const repo_side *side)
{
    *out = *side;
    out->path = strdup(side->path);
    out->file = side->file ? strdup(side->file) : NULL;
    char *held = side->is_held ? lcs_text_copy(side->held.text) : NULL;
    out->held = (os_file){.text = {held, side->held.text.size}, .storage = held};
    return out->path && (out->file || !side->file) && (held || !side->is_held) ? LCS_OK
                                                                               : LCS_ENOMEM;
}

lcs_status repo_pair_copy(repo_pair *out, const repo_pair *pair)
{
    *out = (repo_pair){.relation = pair->relation, .similarity = pair->similarity};
    const lcs_status status = repo_side_copy(&out->before, &pair->before);
    return status == LCS_OK ? repo_side_copy(&out->after, &pair->after) : status;
}

void repo_side_dispose(repo_side *side)
{
    free(side->path);
    free(side->file);
    os_file_dispose(&side->held);
    *side = (repo_side){0};
}

void repo_pair_dispose(repo_pair *pair)
{
    repo_side_dispose(&pair->before);
    repo_side_dispose(&pair->after);
    *pair = (repo_pair){0};
}

char repo_pair_status(const repo_pair *pair)
{
    const file_pair outline = {.before.mode = pair->before.mode,
                               .after.mode = pair->after.mode,
                               .relation = pair->relation};
    return file_pair_status(&outline);
}
