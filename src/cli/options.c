#include "cli/options.h"

#include <stdio.h>
#include <stdlib.h>

#include "os/output.h"

enum {
    HELP_COLUMN = 30
};

int cli_fatal(const lcs_error *error)
{
    os_message("%s", error->message);
    return CLI_EXIT_FATAL;
}

static void print_synopsis(FILE *stream, const cli_command *command)
{
    const char *lead = "usage:";
    lcs_text rest = lcs_text_of(command->synopsis);
    do {
        const lcs_text form = lcs_text_take(&rest, '\n');
        fprintf(stream, "%s git lcs %s %.*s\n", lead, command->name, (int)form.size, form.data);
        lead = "   or:";
    } while (rest.size);
}

static void print_option(const cli_option *option)
{
    int width = printf("    ");
    if (option->kind == CLI_NUMBER)
        width += printf("-");
    if (option->short_name)
        width += printf("-%c%s", option->short_name, option->long_name ? ", " : "");
    if (option->long_name)
        width += printf("--%s%s", option->kind == CLI_SWITCH ? "[no-]" : "", option->long_name);
    if (option->kind == CLI_OPTIONAL)
        width += printf("[%s<%s>]", option->long_name ? "=" : "", option->value_name);
    else if (option->kind == CLI_VALUE)
        width += printf("%s<%s>", option->long_name ? "=" : " ", option->value_name);
    else if (option->kind == CLI_NUMBER)
        width += printf("<%s>", option->value_name);
    if (width >= HELP_COLUMN) {
        printf("\n");
        width = 0;
    }
    printf("%*s%s\n", HELP_COLUMN - width, "", option->help);
}

static void print_help(const cli_command *command, const cli_option_group *groups)
{
    print_synopsis(stdout, command);
    printf("\n%s.\n", command->summary);
    for (const cli_option_group *group = groups; group->options; group++) {
        printf("\n");
        for (const cli_option *option = group->options; option->help; option++) {
            if (*option->help)
                print_option(option);
        }
    }
}

/* The format that Git's own commands give to shell completion. */
static void print_completions(const cli_option_group *groups)
{
    for (const cli_option_group *group = groups; group->options; group++) {
        for (const cli_option *option = group->options; option->help; option++) {
            if (option->long_name)
                printf("--%s%s ", option->long_name, option->kind == CLI_VALUE ? "=" : "");
            if (option->long_name && option->kind == CLI_SWITCH)
                printf("--no-%s ", option->long_name);
        }
    }
    printf("\n");
}

lcs_status cli_note_flag(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    bool *is_given = context;
    is_given[given.id] = true;
    return LCS_OK;
}

int cli_usage_error(const cli_command *command, const char *message)
{
    os_message("%s", message);
    print_synopsis(stderr, command);
    return CLI_EXIT_USAGE;
}

lcs_status cli_read_arguments(argument_reader *state, const cli_command *command,
                              const char *const **last)
{
    lcs_status status = arguments_begin(state);
    for (*last = state->next; status == LCS_OK && *state->next;) {
        *last = state->next;
        const char *option = state->operands.has_separator ? "" : *state->next;
        if (strcmp(option, "-h") == 0 || strcmp(option, "--help") == 0)
            print_help(command, state->groups);
        else if (strcmp(option, "--git-completion-helper") == 0)
            print_completions(state->groups);
        else
            status = arguments_read_next(state);
        if (state->next == *last)
            break;
    }
    return status;
}

bool cli_parse(cli_operands *out, int *exit_code, const cli_command *command,
               const cli_option_group *groups, const char *const *arguments)
{
    argument_reader state = {.groups = groups, .next = arguments};
    const char *const *last = NULL;
    const lcs_status status = cli_read_arguments(&state, command, &last);
    *out = state.operands;
    if (status == LCS_OK && !*state.next)
        return true;
    free(out->items);
    *out = (cli_operands){0};
    *exit_code = status == LCS_OK       ? 0
                 : status == LCS_ENOMEM ? cli_fatal(&state.error)
                                        : cli_usage_error(command, state.error.message);
    return false;
}
