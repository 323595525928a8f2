#include "cli/options.h"

#include <stdio.h>

#include "os/output.h"
#include "util/array.h"
#include "util/error.h"

enum {
    HELP_COLUMN = 30
};

typedef struct parser {
    const cli_option_group *groups;
    const char *const *next; /* The first argument not yet read. */
    lcs_error error;
} parser;

typedef struct found_option {
    const cli_option_group *group;
    const cli_option *option; /* NULL if there is no such option. */
} found_option;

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
        for (const cli_option *option = group->options; option->help; option++)
            print_option(option);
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

int cli_usage_error(const cli_command *command, const char *message)
{
    os_message("%s", message);
    print_synopsis(stderr, command);
    return CLI_EXIT_USAGE;
}

lcs_status cli_parse_size(size_t *out, const char *value, const char *option, lcs_error *error)
{
    if (lcs_text_to_size(out, lcs_text_of(value)))
        return LCS_OK;
    return lcs_fail(error, LCS_EINVAL, "bad value '%s' for %s: expected a number", value, option);
}

/* By `long_name` if it has bytes, else by `short_name`; a digit finds the -<digits> form. */
static found_option find_option(const parser *state, lcs_text long_name, char short_name)
{
    for (const cli_option_group *group = state->groups; group->options; group++) {
        for (const cli_option *option = group->options; option->help; option++) {
            const bool by_long_name =
                option->long_name && lcs_text_equal(long_name, lcs_text_of(option->long_name));
            const bool by_short_name = option->kind == CLI_NUMBER
                                           ? lcs_is_digit(short_name)
                                           : short_name && option->short_name == short_name;
            if (by_long_name || by_short_name)
                return (found_option){group, option};
        }
    }
    return (found_option){0};
}

static lcs_status apply(parser *state, found_option found, cli_given given, const char *spelling)
{
    if (found.option->kind == CLI_VALUE && !given.value) {
        if (!*state->next)
            return lcs_fail(&state->error, LCS_EINVAL, "option '%s' needs a value", spelling);
        given.value = *state->next++;
    }
    given.id = found.option->id;
    return found.group->apply(found.group->context, given, &state->error);
}

static lcs_status parse_long(parser *state, const char *argument)
{
    const char *equals = strchr(argument, '=');
    const lcs_text name = {argument + 2, strcspn(argument + 2, "=")};
    cli_given given = {.value = equals ? equals + 1 : NULL, .is_on = true};
    found_option found = find_option(state, name, 0);
    if (!found.option && lcs_text_starts_with(name, "no-")) {
        found = find_option(state, lcs_text_slice(name, strlen("no-"), name.size), 0);
        given.is_on = false;
    }
    if (!found.option || (!given.is_on && found.option->kind != CLI_SWITCH))
        return lcs_fail(&state->error, LCS_EINVAL, "unknown option '%s'", argument);
    if (equals && found.option->kind != CLI_VALUE && found.option->kind != CLI_OPTIONAL)
        return lcs_fail(&state->error, LCS_EINVAL, "option '--%.*s' takes no value", (int)name.size,
                        name.data);
    return apply(state, found, given, argument);
}

static lcs_status parse_short(parser *state, const char *argument)
{
    for (const char *at = argument + 1; *at; at++) {
        const char spelling[] = {'-', *at, '\0'};
        const found_option found = find_option(state, (lcs_text){0}, *at);
        if (!found.option)
            return lcs_fail(&state->error, LCS_EINVAL, "unknown option '%s'", spelling);
        const cli_option_kind kind = found.option->kind;
        const bool takes_rest = kind != CLI_FLAG && kind != CLI_SWITCH;
        const char *rest = kind == CLI_NUMBER ? at : at + 1;
        const cli_given given = {.value = takes_rest && *rest ? rest : NULL, .is_on = true};
        const lcs_status status = apply(state, found, given, spelling);
        if (status != LCS_OK || takes_rest)
            return status;
    }
    return LCS_OK;
}

/* Returns the exit code to stop with, or -1 to go on. */
static int parse_all(cli_operands *out, parser *state, const cli_command *command)
{
    while (*state->next) {
        const char *argument = *state->next++;
        if (out->has_separator || argument[0] != '-' || argument[1] == '\0') {
            out->items[out->count++] = argument;
            out->before_separator += !out->has_separator;
        } else if (strcmp(argument, "--") == 0) {
            out->has_separator = true;
        } else if (strcmp(argument, "-h") == 0 || strcmp(argument, "--help") == 0) {
            print_help(command, state->groups);
            return 0;
        } else if (strcmp(argument, "--git-completion-helper") == 0) {
            print_completions(state->groups);
            return 0;
        } else if ((argument[1] == '-' ? parse_long : parse_short)(state, argument) != LCS_OK) {
            return cli_usage_error(command, state->error.message);
        }
    }
    return -1;
}

bool cli_parse(cli_operands *out, int *exit_code, const cli_command *command,
               const cli_option_group *groups, const char *const *arguments)
{
    parser state = {.groups = groups, .next = arguments};
    size_t count = 0;
    while (arguments[count])
        count++;
    *out = (cli_operands){.items = lcs_array_zeroed(count + 1, sizeof *out->items)};
    lcs_explain(&state.error, LCS_ENOMEM);
    const int stop_code = out->items ? parse_all(out, &state, command) : cli_fatal(&state.error);
    if (stop_code < 0)
        return true;
    free(out->items);
    *out = (cli_operands){0};
    *exit_code = stop_code;
    return false;
}
