#include "settings/arguments.h"

#include "util/array.h"
#include "util/error.h"
#include "util/spelling.h"

typedef struct found_option {
    const cli_option_group *group;
    const cli_option *option; /* NULL if there is no such option. */
} found_option;

lcs_status cli_parse_size(size_t *out, const char *value, const char *option, lcs_error *error)
{
    if (lcs_text_to_size(out, lcs_text_of(value)))
        return LCS_OK;
    return lcs_fail(error, LCS_EINVAL, "bad value '%s' for %s: expected a number", value, option);
}

/* By `long_name` if it has bytes, else by `short_name`; a digit finds the -<digits> form. */
static found_option find_option(const argument_reader *state, lcs_text long_name, char short_name)
{
    for (const cli_option_group *group = state->groups; group->options; group++) {
        for (const cli_option *option = group->options; option->help; option++) {
            const bool by_long_name =
                option->long_name && lcs_text_is(long_name, option->long_name);
            const bool by_short_name = option->kind == CLI_NUMBER
                                           ? lcs_is_digit(short_name)
                                           : short_name && option->short_name == short_name;
            if (by_long_name || by_short_name)
                return (found_option){group, option};
        }
    }
    return (found_option){0};
}

static found_option find_abbreviated(const argument_reader *state, lcs_text start)
{
    for (const cli_option_group *group = state->groups; group->options; group++) {
        for (const cli_option *option = group->options; option->help; option++) {
            if (option->long_name && strncmp(option->long_name, start.data, start.size) == 0)
                return (found_option){group, option};
        }
    }
    return (found_option){0};
}

static found_option find_long(const argument_reader *state, lcs_text name)
{
    const found_option found = find_option(state, name, 0);
    const bool may_be_cut = state->owner == ARGUMENTS_GITS_ABBREVIATED && name.size;
    return found.option || !may_be_cut ? found : find_abbreviated(state, name);
}

static lcs_status apply(argument_reader *state, found_option found, cli_given given,
                        const char *spelling)
{
    if (found.option->kind == CLI_VALUE && given.is_on && !given.value) {
        if (!*state->next)
            return lcs_fail(&state->error, LCS_EINVAL, "option '%s' needs a value", spelling);
        given.value = *state->next++;
    }
    given.id = found.option->id;
    given.option = found.option;
    given.operands_before = state->operands.count;
    given.group = found.group;
    const lcs_status status = found.group->apply(found.group->context, given, &state->error);
    return status == LCS_OK && state->note ? state->note(state->context, given, &state->error)
                                           : status;
}

static lcs_status fail_unknown(argument_reader *state, const char *argument)
{
    const bool is_negated = lcs_text_starts_with(lcs_text_of(argument), "--no-");
    const char *name = argument + strspn(argument, "-");
    lcs_spelling plain = {.typed = {name, strcspn(name, "=")}};
    lcs_spelling negated = {
        .typed = lcs_text_slice(plain.typed, is_negated ? strlen("no-") : 0, plain.typed.size)};
    for (const cli_option_group *group = state->groups; group->options; group++) {
        for (const cli_option *option = group->options; option->help; option++) {
            if (option->long_name)
                lcs_spelling_offer(&plain, option->long_name);
            if (option->long_name && is_negated && option->kind == CLI_SWITCH)
                lcs_spelling_offer(&negated, option->long_name);
        }
    }
    const bool negates = negated.nearest && (!plain.nearest || negated.distance < plain.distance);
    if (!negates && !plain.nearest)
        return lcs_fail(&state->error, LCS_ENOTFOUND, "unknown option '%s'", argument);
    return lcs_fail(&state->error, LCS_ENOTFOUND, "unknown option '%s'; did you mean '--%s%s'?",
                    argument, negates ? "no-" : "", negates ? negated.nearest : plain.nearest);
}

static lcs_status parse_long(argument_reader *state, const char *argument)
{
    const char *equals = strchr(argument, '=');
    const lcs_text name = {argument + 2, strcspn(argument + 2, "=")};
    cli_given given = {.value = equals ? equals + 1 : NULL, .is_on = true};
    found_option found = find_long(state, name);
    if (!found.option && lcs_text_starts_with(name, "no-")) {
        found = find_long(state, lcs_text_slice(name, strlen("no-"), name.size));
        given.is_on = false;
    }
    if (state->owner != ARGUMENTS_OURS)
        return found.option ? apply(state, found, given, argument) : LCS_OK;
    if (!found.option || (!given.is_on && found.option->kind != CLI_SWITCH))
        return fail_unknown(state, argument);
    if (equals && found.option->kind != CLI_VALUE && found.option->kind != CLI_OPTIONAL)
        return lcs_fail(&state->error, LCS_EINVAL, "option '--%.*s' takes no value", (int)name.size,
                        name.data);
    return apply(state, found, given, argument);
}

static lcs_status parse_short(argument_reader *state, const char *argument)
{
    for (const char *at = argument + 1; *at; at++) {
        const char spelling[] = {'-', *at, '\0'};
        const found_option found = find_option(state, (lcs_text){0}, *at);
        if (!found.option && state->owner != ARGUMENTS_OURS)
            continue;
        if (!found.option)
            return fail_unknown(state, argument);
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

lcs_status arguments_begin(argument_reader *state)
{
    size_t count = 0;
    while (state->next[count])
        count++;
    state->operands = (cli_operands){.items = lcs_array_zeroed(count + 1, sizeof(const char *))};
    return lcs_explain(&state->error, state->operands.items ? LCS_OK : LCS_ENOMEM);
}

lcs_status arguments_read_next(argument_reader *state)
{
    cli_operands *operands = &state->operands;
    const char *argument = *state->next++;
    if (operands->has_separator || argument[0] != '-' || argument[1] == '\0') {
        operands->items[operands->count++] = argument;
        operands->before_separator += !operands->has_separator;
        return LCS_OK;
    }
    operands->has_separator =
        strcmp(argument, "--") == 0 ||
        (state->owner != ARGUMENTS_OURS && strcmp(argument, "--end-of-options") == 0);
    if (operands->has_separator)
        return LCS_OK;
    return (argument[1] == '-' ? parse_long : parse_short)(state, argument);
}

lcs_status arguments_read_all(argument_reader *state)
{
    lcs_status status = arguments_begin(state);
    while (status == LCS_OK && *state->next)
        status = arguments_read_next(state);
    return status;
}
