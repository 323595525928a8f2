#include "cli/diffing/pair_choice.h"

#include <strings.h>

#include "cli/diffing/pair_order.h"
#include "lcs/diff.h"
#include "render/compare/line_patterns.h"
#include "repo/pairs/prefetch.h"
#include "util/error.h"

lcs_status pair_chooser_init(pair_chooser *out, const pair_options *options, repo *repository,
                             lcs_error *error)
{
    *out = (pair_chooser){.options = options, .repository = repository, .folder = ""};
    if (options->is_relative && repository)
        out->folder =
            options->relative_to ? options->relative_to : repo_layout_of(repository)->prefix;
    lcs_status status = LCS_OK;
    if (options->order_file)
        status = pair_order_read(&out->order, options->order_file, error);
    if (status != LCS_OK || !options->changed_regex)
        return status;
    if (options->counted_string)
        return lcs_fail(error, LCS_EINVAL, "-S and -G cannot be used together");
    status = pair_option_compile(&out->regex, options->changed_regex, options->ignores_case, "-G",
                                 error);
    out->has_regex = status == LCS_OK;
    return status;
}

static const char *find_in(lcs_text text, lcs_text wanted, bool ignores_case)
{
    if (!ignores_case)
        return memmem(text.data, text.size, wanted.data, wanted.size);
    for (size_t at = 0; text.size - at >= wanted.size; at++) {
        if (strncasecmp(text.data + at, wanted.data, wanted.size) == 0)
            return text.data + at;
    }
    return NULL;
}

static size_t count_in(lcs_text text, const pair_options *options)
{
    const lcs_text wanted = lcs_text_of(options->counted_string);
    size_t count = 0;
    for (const char *found;
         text.size && wanted.size && (found = find_in(text, wanted, options->ignores_case));
         count++)
        text = lcs_text_slice(text, (size_t)(found - text.data) + wanted.size, text.size);
    return count;
}

static lcs_status changes_matching_line(bool *out, const regex_t *regex, lcs_text before,
                                        lcs_text after)
{
    lcs_diff diff;
    lcs_status status = lcs_diff_compute(&diff, before, after, NULL);
    for (size_t i = 0; status == LCS_OK && !*out && i < diff.count; i++) {
        status = lines_match(out, regex, lcs_text_range(before, diff.changes[i].before_bytes));
        if (status == LCS_OK && !*out)
            status = lines_match(out, regex, lcs_text_range(after, diff.changes[i].after_bytes));
    }
    lcs_diff_dispose(&diff);
    return status;
}

static bool is_searchable(const file_side *side, const view_options *view)
{
    return view->force_text || side->is_converted || side->kind == CONTENT_TEXT ||
           (side->kind == CONTENT_DETECT && !lcs_text_is_binary(side->content));
}

/* What is searched is what a patch would show, so after textconv. */
static lcs_status has_wanted_content(bool *out, const pair_chooser *chooser, const repo_pair *pair,
                                     lcs_error *error)
{
    *out = false;
    if (pair->relation == PAIR_UNMERGED)
        return LCS_OK;
    loaded_pair loaded;
    lcs_status status = pair_load_texts(&loaded, chooser->loader, pair, error);
    const file_side *before = &loaded.pair.before;
    const file_side *after = &loaded.pair.after;
    const view_options *view = chooser->loader->view;
    if (status == LCS_OK && !chooser->has_regex)
        *out = count_in(file_side_text(before), chooser->options) !=
               count_in(file_side_text(after), chooser->options);
    else if (status == LCS_OK && is_searchable(before, view) && is_searchable(after, view))
        status =
            lcs_explain(error, changes_matching_line(out, &chooser->regex, file_side_text(before),
                                                     file_side_text(after)));
    loaded_pair_dispose(&loaded);
    return status;
}

static bool has_wanted_status(const char *letters, const repo_pair *pair)
{
    const char status = repo_pair_status(pair);
    return !letters || (!strchr(letters, lcs_lower_case(status)) &&
                        (strchr(letters, status) || !strpbrk(letters, "ABCDMRTUX")));
}

static lcs_status filter(const pair_chooser *chooser, repo_pairs *pairs, lcs_error *error)
{
    const pair_options *options = chooser->options;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < pairs->count; i++) {
        bool is_wanted = has_wanted_status(options->statuses, &pairs->items[i]);
        if (is_wanted && (options->counted_string || chooser->has_regex))
            status = has_wanted_content(&is_wanted, chooser, &pairs->items[i], error);
        if (!is_wanted)
            repo_pair_dispose(&pairs->items[i]);
    }
    repo_pairs_compact(pairs);
    return status;
}

static bool is_submodule(const repo_pair *pair)
{
    return (pair->before.mode | pair->after.mode) == MODE_SUBMODULE &&
           (!pair->before.mode || !pair->after.mode || pair->before.mode == pair->after.mode);
}

lcs_status pair_chooser_narrow(const pair_chooser *chooser, repo_pairs *pairs, lcs_error *error)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < pairs->count; i++) {
        repo_pair *pair = &pairs->items[i];
        const char *ignored = "none";
        if (is_submodule(pair))
            status = repo_submodule_ignores(&ignored, chooser->repository,
                                            chooser->options->ignore_submodules, pair->after.path,
                                            error);
        if (strcmp(ignored, "all") == 0 ||
            !lcs_text_starts_with(lcs_text_of(pair->after.path), chooser->folder))
            repo_pair_dispose(pair);
    }
    repo_pairs_compact(pairs);
    return status;
}

lcs_status pair_chooser_apply(pair_chooser *chooser, repo_pairs *pairs, lcs_error *error)
{
    lcs_status status = pair_chooser_narrow(chooser, pairs, error);
    if (status != LCS_OK)
        return status;
    if (view_needs_contents(chooser->loader->view) || chooser->options->counted_string ||
        chooser->has_regex)
        repo_prefetch_pairs(chooser->repository, pairs);
    if (chooser->options->reverse)
        repo_pairs_reverse(pairs);
    status = repo_find_renames(pairs, &chooser->needed_rename_limit, chooser->repository,
                               &chooser->options->renames, error);
    if (status == LCS_OK)
        status = filter(chooser, pairs, error);
    return status == LCS_OK ? lcs_explain(error, pair_order_apply(pairs, chooser->order.text))
                            : status;
}

void pair_chooser_dispose(pair_chooser *chooser)
{
    if (chooser->has_regex)
        regfree(&chooser->regex);
    chooser->has_regex = false;
    os_file_dispose(&chooser->order);
}
