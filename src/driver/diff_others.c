#include "driver/diff_others.h"

#include <stdlib.h>

#include "git/command.h"
#include "git/driver_names.h"
#include "git/plain_diff.h"
#include "util/error.h"

static bool names_us(const attribute *diff)
{
    return strcmp(diff->value, DRIVER_NAME) == 0 || strcmp(diff->value, DRIVER_NAME_FOR_ALL) == 0;
}

const char *diff_find_displaced(const config *settings, const attribute *diff)
{
    const char *command = getenv("GIT_EXTERNAL_DIFF");
    if (!command && strcmp(diff->value, DRIVER_NAME_FOR_ALL) == 0)
        config_get_string(&command, config_find(settings, "diff.external"), NULL);
    if (!names_us(diff) || !command || strstr(command, DRIVER_PROGRAM) || getenv(DRIVER_IS_CHOSEN))
        return NULL;
    return command;
}

/* The command may be a script that calls us. */
lcs_status diff_run_displaced(const char *command, const diff_call *call, lcs_error *error)
{
    lcs_buffer script = {0};
    plumbing_words words = {0};
    lcs_buffer_printf(&script, "export " DRIVER_IS_CHOSEN "=1; %s \"$@\"", command);
    plumbing_add_all(&words, (const char *[]){"/bin/sh", "-c", lcs_buffer_string(&script), command},
                     4);
    plumbing_add_all(&words, call->arguments, call->count);
    lcs_status status = lcs_explain(error, script.status == LCS_OK ? words.status : script.status);
    if (status == LCS_OK)
        status = os_process_become(words.items, error);
    free(words.items);
    lcs_buffer_dispose(&script);
    return status;
}

/*
 * Of two alternatives POSIX takes the longer and PCRE2 the first, which is the same if the second
 * is one character. Only a few escapes mean the same to both, and none in brackets.
 */
static bool means_the_same_in_pcre(lcs_text regex)
{
    static const char *const last_resorts[] = {"|.", "|[^[:space:]]", "|\\S"};
    for (size_t i = 0; i < LCS_COUNT_OF(last_resorts); i++)
        regex.size -= lcs_text_ends_with(regex, last_resorts[i]) ? strlen(last_resorts[i]) : 0;
    for (size_t at = 0; at < regex.size; at++) {
        if (regex.data[at] == '\\' &&
            (lcs_text_has(regex, '[') || !strchr("wWsS.", regex.data[at + 1])))
            return false;
    }
    return !lcs_text_has(regex, '|');
}

static const char *driver_setting(const config *settings, const attribute *diff, const char *name)
{
    const config_entry *entry = config_find_in(settings, "diff", diff->value, name);
    return entry ? entry->value : NULL;
}

static bool words_need_git(const char *regex, const config *settings, const attribute *diff)
{
    regex = regex ? regex : driver_setting(settings, diff, "wordRegex");
    if (!regex && driver_name_is_gits(lcs_text_of(diff->value)))
        return true;
    if (!regex)
        config_get_string(&regex, config_find(settings, "diff.wordRegex"), NULL);
    return regex && !means_the_same_in_pcre(lcs_text_of(regex));
}

const char *diff_find_unserved(const diff_flags *flags, const config *settings,
                               const attribute *diff)
{
    const view_options *view = &flags->view;
    if (flags->asks_for_words && view_is_word_diff(view) &&
        words_need_git(view->word_regex, settings, diff))
        return "--word-diff";
    const bool has_gits_functions =
        driver_name_is_gits(lcs_text_of(diff->value)) || driver_setting(settings, diff, "funcname");
    if (view->shows_whole_functions && has_gits_functions &&
        !driver_setting(settings, diff, "xfuncname"))
        return "--function-context";
    return NULL;
}

static lcs_buffer list_options(const diff_flags *flags)
{
    lcs_buffer options = {0};
    lcs_buffer_add(&options, lcs_buffer_text(&flags->for_git));
    lcs_buffer_printf(&options, "--src-prefix=%s%c--dst-prefix=%s%c", flags->view.before_prefix, 0,
                      flags->view.after_prefix, 0);
    if (*flags->hidden_folder)
        lcs_buffer_printf(&options, "--relative=%s%c", flags->hidden_folder, 0);
    return options;
}

static lcs_status run_script(const char *const *argv, lcs_error *error)
{
    os_process shell;
    const lcs_status status = os_process_start(&shell, &(os_command){.argv = argv}, 0, error);
    if (status == LCS_OK && os_process_wait(&shell) != 0)
        return lcs_fail(error, LCS_EIO, "'git diff' failed");
    return status;
}

lcs_status diff_by_git(const diff_call *call, const diff_side sides[2], const diff_flags *flags,
                       lcs_error *error)
{
    enum {
        WORDS_OF_BOTH_SIDES = 6
    };
    lcs_buffer options = list_options(flags);
    plumbing_words words = {0};
    plumbing_add_all(&words, (const char *[]){"/bin/sh", "-c", plain_diff_script, "git-lcs"}, 4);
    plumbing_add(&words, sides[0].path.text);
    plumbing_add_all(&words, call->arguments + 1, WORDS_OF_BOTH_SIDES);
    plumbing_add(&words, sides[1].path.text);
    plumbing_add(&words, diff_call_header(call));
    for (lcs_text rest = lcs_buffer_text(&options); options.status == LCS_OK && rest.size;)
        plumbing_add(&words, lcs_text_take(&rest, '\0').data);
    lcs_status status =
        lcs_explain(error, options.status == LCS_OK ? words.status : options.status);
    if (status == LCS_OK)
        status = run_script(words.items, error);
    free(words.items);
    lcs_buffer_dispose(&options);
    return status;
}
