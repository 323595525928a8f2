#include "cli/diffing/hand_over.h"

#include <stdlib.h>

#include "git/command.h"
#include "os/output.h"
#include "settings/view_options.h"
#include "util/error.h"

enum {
    MOST_GROUPS = 8
};

/* How Git ends with the option between `start` and `end`, which leave it nothing to do. */
static int try_option(bool *is_unknown, const char *start, const char *const *option, size_t count,
                      const char *end)
{
    lcs_buffer script = {0};
    lcs_buffer said = {0};
    plumbing_words words = {0};
    lcs_buffer_printf(&script, "exec git %s \"$@\" %s 2>&1", start, end);
    plumbing_add_all(&words, (const char *[]){"sh", "-c", lcs_buffer_string(&script), "sh"}, 4);
    plumbing_add_all(&words, option, count);
    int exit_code = CLI_EXIT_USAGE;
    if (script.status == LCS_OK && words.status == LCS_OK)
        os_process_run(&said, &exit_code, &(os_command){words.items, os_without_locale, NULL, true},
                       (lcs_text){0}, NULL);
    const char *complaint = lcs_buffer_string(&said);
    *is_unknown = exit_code == CLI_EXIT_USAGE || strstr(complaint, "unrecognized argument") ||
                  strstr(complaint, "not a git repository") || said.status != LCS_OK;
    lcs_buffer_dispose(&script);
    lcs_buffer_dispose(&said);
    free(words.items);
    return exit_code;
}

/*
 * An option that we do not know may need a value or a companion, so Git need only know it. Of one
 * that we know, Git has to take the value.
 */
static bool is_taken(const char *start, const char *const *option, size_t count, const char *end,
                     lcs_status refusal)
{
    bool is_unknown = false;
    const int exit_code = try_option(&is_unknown, start, option, count, end);
    return refusal == LCS_ENOTFOUND ? !is_unknown : exit_code == 0;
}

bool hand_over_takes_option(const command_line *line, const char *const *option, size_t count,
                            lcs_status refusal)
{
    /* An option that takes a value finds the next argument. */
    if (refusal == LCS_ENOTFOUND && option[count] && *option[count] != '-')
        count++;
    const bool is_diff = strcmp(line->command->name, "diff") == 0;
    return is_taken("log --glob=refs/none/none", option, count, "-0", refusal) ||
           (is_diff &&
            (is_taken("diff --no-index", option, count, "/dev/null /dev/null", refusal) ||
             is_taken("diff --no-index", option, 1, "/dev/null /dev/null", refusal)));
}

bool hand_over_takes_settings(void)
{
    return is_taken("diff --no-index", NULL, 0, "/dev/null /dev/null", LCS_EINVAL);
}

static lcs_status note_own_option(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    const cli_option **own = context;
    if (!*own && view_option_is_ours(given))
        *own = given.option;
    return LCS_OK;
}

static lcs_status find_own_option(const cli_option **own, const command_line *line,
                                  const cli_option_group *groups)
{
    cli_option_group watched[MOST_GROUPS + 1] = {0};
    for (size_t i = 0; i < MOST_GROUPS && groups[i].options; i++)
        watched[i] = (cli_option_group){groups[i].options, note_own_option, own};
    argument_reader reader = {watched, line->arguments, .owner = ARGUMENTS_GITS};
    const lcs_status status = arguments_read_all(&reader);
    free(reader.operands.items);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

int hand_over(const command_line *line, const cli_option_group *groups, const char *what)
{
    const char *name = line->command->name;
    const cli_option *own = NULL;
    plumbing_words words = {.status = find_own_option(&own, line, groups)};
    if (own) {
        os_message("'%s' is left to 'git %s', which does not have '--%s'", what, name,
                   own->long_name);
        return CLI_EXIT_USAGE;
    }
    plumbing_add_all(&words, (const char *[]){"/bin/sh", "-c", "exec git \"$@\"", "sh", name}, 5);
    for (const char *const *argument = line->arguments; *argument; argument++)
        plumbing_add(&words, *argument);
    lcs_error error;
    if (lcs_explain(&error, words.status) == LCS_OK) {
        os_message("'%s' is left to Git, so this is the output of 'git %s'", what, name);
        os_process_become(words.items, &error);
    }
    free(words.items);
    return cli_fatal(&error);
}
