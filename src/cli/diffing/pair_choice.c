#include "cli/diffing/pair_choice.h"

#include <stdlib.h>
#include <strings.h>

#include "lcs/diff.h"
#include "repo/pairs/content.h"
#include "repo/pairs/prefetch.h"
#include "util/error.h"

enum {
    REGEX_MESSAGE_CAPACITY = 128
};

lcs_status pair_chooser_init(pair_chooser *out, const pair_options *options, repo *repository,
                             lcs_error *error)
{
    *out = (pair_chooser){.options = options, .repository = repository, .folder = ""};
    if (options->is_relative && repository)
        out->folder =
            options->relative_to ? options->relative_to : repo_layout_of(repository)->prefix;
    if (!options->changed_regex)
        return LCS_OK;
    if (options->counted_string)
        return lcs_fail(error, LCS_EINVAL, "-S and -G cannot be used together");
    const int code =
        regcomp(&out->regex, options->changed_regex,
                REG_EXTENDED | REG_NEWLINE | REG_NOSUB | (options->ignores_case ? REG_ICASE : 0));
    out->has_regex = code == 0;
    if (out->has_regex)
        return LCS_OK;
    char cause[REGEX_MESSAGE_CAPACITY];
    regerror(code, &out->regex, cause, sizeof cause);
    return lcs_fail(error, LCS_EPATTERN, "bad pattern '%s' for -G: %s", options->changed_regex,
                    cause);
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

static lcs_status has_matching_line(bool *out, const regex_t *regex, lcs_text lines)
{
    if (*out || lines.size == 0)
        return LCS_OK;
    char *copy =
        lcs_text_copy(lcs_text_slice(lines, 0, lines.size - lcs_text_ends_with(lines, "\n")));
    const int code = copy ? regexec(regex, copy, 0, NULL, 0) : REG_ESPACE;
    free(copy);
    *out = code == 0;
    return code == REG_ESPACE ? LCS_ENOMEM : LCS_OK;
}

static lcs_status changes_matching_line(bool *out, const regex_t *regex, lcs_text before,
                                        lcs_text after)
{
    *out = false;
    if (lcs_text_is_binary(before) || lcs_text_is_binary(after))
        return LCS_OK;
    lcs_diff diff;
    lcs_status status = lcs_diff_compute(&diff, before, after, NULL);
    for (size_t i = 0; status == LCS_OK && i < diff.count; i++) {
        status =
            has_matching_line(out, regex, lcs_text_range(before, diff.changes[i].before_bytes));
        if (status == LCS_OK)
            status =
                has_matching_line(out, regex, lcs_text_range(after, diff.changes[i].after_bytes));
    }
    lcs_diff_dispose(&diff);
    return status;
}

static lcs_status has_wanted_content(bool *out, const pair_chooser *chooser, const repo_pair *pair,
                                     lcs_error *error)
{
    *out = false;
    if (pair->relation == PAIR_UNMERGED)
        return LCS_OK;
    repo_content before = {0};
    repo_content after = {0};
    lcs_status status = repo_content_load(&before, chooser->repository, &pair->before, error);
    if (status == LCS_OK)
        status = repo_content_load(&after, chooser->repository, &pair->after, error);
    if (status == LCS_OK && chooser->has_regex) {
        status = lcs_explain(error,
                             changes_matching_line(out, &chooser->regex, before.text, after.text));
    } else if (status == LCS_OK) {
        *out = count_in(before.text, chooser->options) != count_in(after.text, chooser->options);
    }
    repo_content_dispose(&before);
    repo_content_dispose(&after);
    return status;
}

static bool has_wanted_status(const char *letters, const repo_pair *pair)
{
    const char status = repo_pair_status(pair);
    return !letters || (!strchr(letters, status - 'A' + 'a') &&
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

static bool is_out_of_scope(const pair_chooser *chooser, const repo_pair *pair)
{
    const char *ignored = chooser->options->ignore_submodules;
    const bool is_submodule =
        (pair->before.mode | pair->after.mode) == MODE_SUBMODULE &&
        (!pair->before.mode || !pair->after.mode || pair->before.mode == pair->after.mode);
    return !lcs_text_starts_with(lcs_text_of(pair->after.path), chooser->folder) ||
           (is_submodule && ignored && strcmp(ignored, "all") == 0);
}

void pair_chooser_narrow(const pair_chooser *chooser, repo_pairs *pairs)
{
    for (size_t i = 0; i < pairs->count; i++) {
        if (is_out_of_scope(chooser, &pairs->items[i]))
            repo_pair_dispose(&pairs->items[i]);
    }
    repo_pairs_compact(pairs);
}

lcs_status pair_chooser_apply(pair_chooser *chooser, repo_pairs *pairs, lcs_error *error)
{
    pair_chooser_narrow(chooser, pairs);
    if (chooser->reads_contents || chooser->options->counted_string || chooser->has_regex)
        repo_prefetch_pairs(chooser->repository, pairs);
    if (chooser->options->reverse)
        repo_pairs_reverse(pairs);
    const lcs_status status =
        repo_find_renames(pairs, &chooser->needed_rename_limit, chooser->repository,
                          &chooser->options->renames, error);
    return status == LCS_OK ? filter(chooser, pairs, error) : status;
}

void pair_chooser_dispose(pair_chooser *chooser)
{
    if (chooser->has_regex)
        regfree(&chooser->regex);
    chooser->has_regex = false;
}
