#include "cli/diffing/pair_order.h"

#include <fnmatch.h>

#include "util/array.h"
#include "util/error.h"

lcs_status pair_order_read(os_file *out, const char *path, lcs_error *error)
{
    const char *home = lcs_text_starts_with(lcs_text_of(path), "~/") ? getenv("HOME") : NULL;
    lcs_buffer name = {0};
    lcs_buffer_printf(&name, "%s%s", home ? home : "", path + (home != NULL));
    const char *whole = lcs_buffer_string(&name);
    const lcs_status status =
        name.status == LCS_OK ? os_file_read(out, whole, error) : lcs_explain(error, name.status);
    lcs_buffer_dispose(&name);
    return status;
}

static bool matches(const char *pattern, char *path)
{
    bool is_match = fnmatch(pattern, path, 0) == 0;
    for (char *slash = strchr(path, '/'); slash && !is_match; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        is_match = fnmatch(pattern, path, 0) == 0;
        *slash = '/';
    }
    return is_match;
}

/* Move the pairs that match, or all if there is no pattern, to the end of `sorted`. */
static void take_matching(repo_pairs *sorted, repo_pairs *pairs, const char *pattern)
{
    for (repo_pair *pair = pairs->items; pair < pairs->items + pairs->count; pair++) {
        if (pair->after.path && (!pattern || matches(pattern, pair->after.path))) {
            sorted->items[sorted->count++] = *pair;
            *pair = (repo_pair){0};
        }
    }
}

lcs_status pair_order_apply(repo_pairs *pairs, lcs_text patterns)
{
    if (patterns.size == 0 || pairs->count < 2)
        return LCS_OK;
    repo_pairs sorted = {lcs_array_new(pairs->count, sizeof *sorted.items), 0, pairs->count};
    if (!sorted.items)
        return LCS_ENOMEM;
    lcs_buffer pattern = {0};
    while (patterns.size) {
        pattern.size = 0;
        lcs_buffer_add(&pattern, lcs_text_take(&patterns, '\n'));
        if (pattern.size && *pattern.data != '#')
            take_matching(&sorted, pairs, lcs_buffer_string(&pattern));
    }
    take_matching(&sorted, pairs, NULL);
    free(pairs->items);
    *pairs = sorted;
    const lcs_status status = pattern.status;
    lcs_buffer_dispose(&pattern);
    return status;
}
