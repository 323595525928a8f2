#include "cli/diffing/pair_options.h"

#include <strings.h>

#include "repo/abbreviation.h"
#include "util/array.h"
#include "util/error.h"

enum {
    USUAL_RENAME_LIMIT = 1000,
    FINEST_SCALE = 100000,
    REGEX_MESSAGE_CAPACITY = 128,
};

enum {
    OPTION_RENAMES,
    OPTION_COPIES,
    OPTION_NO_RENAMES,
    OPTION_RENAME_LIMIT,
    OPTION_REVERSE,
    OPTION_FILTER,
    OPTION_STRING,
    OPTION_REGEX,
    OPTION_RELATIVE,
    OPTION_NO_RELATIVE,
    OPTION_SUBMODULES,
    OPTION_ABBREV,
    OPTION_NO_ABBREV,
    OPTION_TEXTCONV,
    OPTION_ORDER_FILE,

    /* The rest shape the output. */
    OPTION_IGNORED_LINES,
    OPTION_SUBMODULE_FORMAT,
    OPTION_OUTPUT,
    OPTION_LINE_PREFIX,
    OPTION_NO_EXTERNAL,
    OPTION_EXIT_CODE,
    OPTION_QUIET,
};

static const cli_option table[] = {
    {OPTION_RENAMES, 'M', "find-renames", CLI_OPTIONAL, "n",
     "find renames that are this similar (50%)"},
    {OPTION_COPIES, 'C', "find-copies", CLI_OPTIONAL, "n", "find copies of changed files too"},
    {OPTION_NO_RENAMES, 0, "no-renames", CLI_FLAG, NULL,
     "show a rename as a deletion and an addition"},
    {OPTION_RENAME_LIMIT, 'l', NULL, CLI_VALUE, "n", "compare at most n by n files for renames"},
    {OPTION_REVERSE, 'R', NULL, CLI_FLAG, NULL, "swap the two sides"},
    {OPTION_FILTER, 0, "diff-filter", CLI_VALUE, "ACDMRTU",
     "only these kinds of change; lower case excludes"},
    {OPTION_STRING, 'S', NULL, CLI_VALUE, "string", "only files where the string's count changes"},
    {OPTION_REGEX, 'G', NULL, CLI_VALUE, "regex", "only files with a changed line that matches"},
    {OPTION_RELATIVE, 0, "relative", CLI_OPTIONAL, "folder",
     "only this folder, with paths relative to it"},
    {OPTION_NO_RELATIVE, 0, "no-relative", CLI_FLAG, NULL, "overrule diff.relative"},
    {OPTION_SUBMODULES, 0, "ignore-submodules", CLI_OPTIONAL, "when",
     "overlook none, untracked, dirty or all"},
    {OPTION_ABBREV, 0, "abbrev", CLI_OPTIONAL, "n", "show at least n digits of each id"},
    {OPTION_NO_ABBREV, 0, "no-abbrev", CLI_FLAG, NULL, "show whole ids"},
    {OPTION_TEXTCONV, 0, "textconv", CLI_SWITCH, NULL, "run diff.<driver>.textconv"},
    {OPTION_ORDER_FILE, 'O', NULL, CLI_VALUE, "file", "sort the files by the patterns in this one"},
    {OPTION_IGNORED_LINES, 'I', "ignore-matching-lines", CLI_VALUE, "regex",
     "ignore changes in which all lines match"},
    {OPTION_SUBMODULE_FORMAT, 0, "submodule", CLI_OPTIONAL, "format",
     "show a submodule's ids (short), commits (log) or diff"},
    {OPTION_OUTPUT, 0, "output", CLI_VALUE, "file", "write to this file"},
    {OPTION_LINE_PREFIX, 0, "line-prefix", CLI_VALUE, "prefix", "put this before each line"},
    {OPTION_NO_EXTERNAL, 0, "no-ext-diff", CLI_FLAG, NULL, "run no external diff (the default)"},
    {OPTION_EXIT_CODE, 0, "exit-code", CLI_FLAG, NULL, "exit with 1 if anything differs"},
    {OPTION_QUIET, 'q', "quiet", CLI_FLAG, NULL,
     "print no differences; in diff, implies --exit-code"},
    {0},
};

static const config_choice submodule_choices[] = {
    {"none", 0}, {"untracked", 1}, {"dirty", 2}, {"all", 3}, {0}};

static lcs_status set_submodules(const char **out, const char *value, const char *what,
                                 lcs_error *error)
{
    int choice = 0;
    const lcs_status status = config_parse_choice(&choice, value, submodule_choices, what, error);
    *out = submodule_choices[choice].name;
    return status;
}

static lcs_status set_submodule_format(pair_options *options, const char *name, lcs_error *error)
{
    static const config_choice formats[] = {
        {"short", SUBMODULE_SHORT}, {"log", SUBMODULE_LOG}, {"diff", SUBMODULE_DIFF}, {0}};
    int format = (int)options->submodules;
    const lcs_status status = config_parse_choice(&format, name, formats, "--submodule", error);
    options->submodules = (submodule_format)format;
    return status;
}

lcs_status pair_option_compile(regex_t *out, const char *pattern, bool ignores_case,
                               const char *option, lcs_error *error)
{
    const int code = regcomp(
        out, pattern, REG_EXTENDED | REG_NEWLINE | REG_NOSUB | (ignores_case ? REG_ICASE : 0));
    if (code == 0)
        return LCS_OK;
    char cause[REGEX_MESSAGE_CAPACITY];
    regerror(code, out, cause, sizeof cause);
    return lcs_fail(error, code == REG_ESPACE ? LCS_ENOMEM : LCS_EPATTERN,
                    "bad pattern '%s' for %s: %s", pattern, option, cause);
}

static lcs_status add_ignored_lines(pair_options *options, const char *pattern, lcs_error *error)
{
    regex_t *all = lcs_array_grow(options->ignored_lines, &options->ignored_line_capacity,
                                  options->ignored_line_count + 1, sizeof *all);
    if (!all)
        return lcs_explain(error, LCS_ENOMEM);
    options->ignored_lines = all;
    const lcs_status status =
        pair_option_compile(&all[options->ignored_line_count], pattern, false, "-I", error);
    options->ignored_line_count += status == LCS_OK;
    return status;
}

static lcs_status load_search(rename_search *out, const config_entry *entry, lcs_error *error)
{
    const bool copies =
        entry && entry->value &&
        (strcasecmp(entry->value, "copies") == 0 || strcasecmp(entry->value, "copy") == 0);
    bool renames = true;
    const lcs_status status = copies ? LCS_OK : config_get_bool(&renames, entry, error);
    *out = copies ? FIND_COPIES : renames ? FIND_RENAMES : FIND_NOTHING;
    return status;
}

lcs_status pair_options_load(pair_options *out, const config *settings, lcs_error *error)
{
    *out = (pair_options){.renames = {FIND_RENAMES, SIMILARITY_FULL / 2, USUAL_RENAME_LIMIT, false},
                          .line_prefix = ""};
    const config_entry *submodules = config_find(settings, "diff.ignoreSubmodules");
    lcs_status status =
        load_search(&out->renames.search, config_find(settings, "diff.renames"), error);
    if (status == LCS_OK)
        status =
            config_get_limit(&out->renames.limit, config_find(settings, "diff.renameLimit"), error);
    if (status == LCS_OK)
        status = config_get_bool(&out->is_relative, config_find(settings, "diff.relative"), error);
    if (status == LCS_OK && submodules && submodules->value)
        status = set_submodules(&out->ignore_submodules.configured, submodules->value,
                                submodules->key, error);
    if (status == LCS_OK)
        status =
            config_get_string(&out->order_file, config_find(settings, "diff.orderFile"), error);
    /* Git passes over a format that it does not know. */
    const config_entry *format = config_find(settings, "diff.submodule");
    if (format && format->value)
        set_submodule_format(out, format->value, NULL);
    return status;
}

/* "5" and "50" are fractions with the point left out; "0.5" and "50%" mean the same. */
static lcs_status parse_score(unsigned *out, const char *text, lcs_error *error)
{
    uint64_t number = 0;
    uint64_t scale = 1;
    bool has_point = false;
    const char *at = text ? text : "";
    for (; lcs_is_digit(*at) || (*at == '.' && !has_point); at++) {
        if (*at == '.') {
            has_point = true;
            scale = 1;
        } else if (scale < FINEST_SCALE) {
            number = number * 10 + (uint64_t)(*at - '0');
            scale *= 10;
        }
    }
    if (*at == '%')
        scale = has_point ? scale * 100 : 100;
    if (at[*at == '%'])
        return lcs_fail(error, LCS_EINVAL, "bad similarity '%s': expected one such as 50%%", text);
    *out =
        number ? (unsigned)(SIMILARITY_FULL * lcs_min(number, scale) / scale) : SIMILARITY_FULL / 2;
    return LCS_OK;
}

static lcs_status set_statuses(pair_options *options, const char *letters, lcs_error *error)
{
    options->statuses = *letters ? letters : NULL;
    const char *bad = letters + strspn(letters, "ABCDMRTUXabcdmrtux");
    return *bad ? lcs_fail(error, LCS_EINVAL, "unknown kind of change '%c' in --diff-filter", *bad)
                : LCS_OK;
}

static lcs_status set_digits(pair_options *options, const char *value, lcs_error *error)
{
    options->digits = 0;
    options->lists_whole_ids = false;
    if (!value)
        return LCS_OK;
    const lcs_status status = cli_parse_size(&options->digits, value, "--abbrev", error);
    options->digits = lcs_max(options->digits, ID_FEWEST_DIGITS);
    return status;
}

static void apply_plain(pair_options *options, cli_given given)
{
    switch (given.id) {
    case OPTION_NO_RENAMES:
        options->renames.search = FIND_NOTHING;
        break;
    case OPTION_REVERSE:
        options->reverse = true;
        break;
    case OPTION_STRING:
        options->counted_string = given.value;
        break;
    case OPTION_REGEX:
        options->changed_regex = given.value;
        break;
    case OPTION_RELATIVE:
    case OPTION_NO_RELATIVE:
        options->is_relative = given.id == OPTION_RELATIVE;
        options->relative_to = given.value;
        break;
    case OPTION_ORDER_FILE:
        options->order_file = given.value;
        break;
    case OPTION_OUTPUT:
        options->output_file = given.value;
        break;
    case OPTION_LINE_PREFIX:
        options->line_prefix = given.value;
        break;
    case OPTION_NO_ABBREV:
        options->digits = 0;
        options->lists_whole_ids = true;
        break;
    case OPTION_TEXTCONV:
        options->asks_for_textconv = given.is_on;
        options->refuses_textconv = !given.is_on;
        break;
    default:
        options->sets_exit_code = options->sets_exit_code || given.id == OPTION_EXIT_CODE;
        options->is_quiet = options->is_quiet || given.id == OPTION_QUIET;
    }
}

static lcs_status apply(void *context, cli_given given, lcs_error *error)
{
    pair_options *options = context;
    switch (given.id) {
    case OPTION_RENAMES:
    case OPTION_COPIES:
        options->copies_harder |=
            given.id == OPTION_COPIES && options->renames.search == FIND_COPIES;
        options->renames.search = given.id == OPTION_COPIES ? FIND_COPIES : FIND_RENAMES;
        return parse_score(&options->renames.least_score, given.value, error);
    case OPTION_RENAME_LIMIT:
        return cli_parse_size(&options->renames.limit, given.value, "-l", error);
    case OPTION_FILTER:
        return set_statuses(options, given.value, error);
    case OPTION_SUBMODULES:
        return set_submodules(&options->ignore_submodules.asked, given.value ? given.value : "all",
                              "--ignore-submodules", error);
    case OPTION_IGNORED_LINES:
        return add_ignored_lines(options, given.value, error);
    case OPTION_SUBMODULE_FORMAT:
        return set_submodule_format(options, given.value ? given.value : "log", error);
    case OPTION_ABBREV:
        return set_digits(options, given.value, error);
    default:
        apply_plain(options, given);
        return LCS_OK;
    }
}

cli_option_group pair_option_group(pair_options *options)
{
    return (cli_option_group){table, apply, options};
}

bool pair_option_chooses_files(cli_given given)
{
    return given.id < OPTION_IGNORED_LINES;
}

void pair_options_dispose(pair_options *options)
{
    for (size_t i = 0; i < options->ignored_line_count; i++)
        regfree(&options->ignored_lines[i]);
    free(options->ignored_lines);
    *options = (pair_options){0};
}
