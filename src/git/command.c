#include "git/command.h"

#include "util/array.h"
#include "util/error.h"

void plumbing_add(plumbing_words *words, const char *word)
{
    const char **items =
        lcs_array_grow(words->items, &words->capacity, words->count + 2, sizeof *items);
    if (!items) {
        words->status = LCS_ENOMEM;
        return;
    }
    words->items = items;
    items[words->count++] = word;
    items[words->count] = NULL;
}

void plumbing_add_all(plumbing_words *words, const char *const *items, size_t count)
{
    for (size_t i = 0; i < count; i++)
        plumbing_add(words, items[i]);
}

lcs_status plumbing_run(lcs_buffer *output, const os_command *command, lcs_error *error)
{
    return plumbing_feed(output, command, (lcs_text){0}, error);
}

lcs_status plumbing_feed(lcs_buffer *output, const os_command *command, lcs_text input,
                         lcs_error *error)
{
    int exit_code = 0;
    const lcs_status status = os_process_run(output, &exit_code, command, input, error);
    if (status == LCS_OK && exit_code != 0)
        return lcs_fail(error, LCS_EINVAL, "'git %s' failed", command->argv[1]);
    return status;
}

lcs_status plumbing_search(lcs_buffer *output, const char *const *argv, lcs_error *error)
{
    int exit_code = 0;
    const lcs_status status =
        os_process_run(output, &exit_code, &(os_command){.argv = argv}, (lcs_text){0}, error);
    if (status == LCS_OK && exit_code != 0 && exit_code != 1)
        return lcs_fail(error, LCS_EIO, "'git %s' failed", argv[1]);
    return status;
}

bool git_ask(lcs_buffer *out, const char *const *argv)
{
    out->size = 0;
    const bool is_answered =
        plumbing_run(out, &(os_command){argv, os_without_locale, NULL, true}, NULL) == LCS_OK;
    out->size = is_answered ? lcs_text_trim_end(lcs_buffer_text(out)).size : 0;
    return out->size > 0;
}

bool git_is_at_least(size_t minor)
{
    lcs_buffer answer = {0};
    git_ask(&answer, (const char *[]){"git", "version", NULL});
    lcs_text rest = lcs_buffer_text(&answer);
    lcs_text_take(&rest, ' ');
    lcs_text_take(&rest, ' ');
    size_t numbers[2] = {0};
    for (size_t i = 0; i < LCS_COUNT_OF(numbers); i++)
        lcs_text_to_size(&numbers[i], lcs_text_take(&rest, '.'));
    lcs_buffer_dispose(&answer);
    return numbers[0] > 2 || (numbers[0] == 2 && numbers[1] >= minor);
}
