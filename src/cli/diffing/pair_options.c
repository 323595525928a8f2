#include "cli/diffing/pair_options.h"

#include <strings.h>

#include "repo/abbreviation.h"
#include "util/error.h"

enum {
    USUAL_RENAME_LIMIT = 1000,
    FINEST_SCALE = 100000,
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
    {OPTION_NO_EXTERNAL, 0, "no-ext-diff", CLI_FLAG, NULL, "run no external diff (none ever runs)"},
    {OPTION_EXIT_CODE, 0, "exit-code", CLI_FLAG, NULL, "exit with 1 if anything differs"},
    {OPTION_QUIET, 'q', "quiet", CLI_FLAG, NULL,
     "print no differences; in diff, implies --exit-code"},
    {0},
};

static const config_choice submodule_choices[] = {
    {"none", 0}, {"untracked", 1}, {"dirty", 2}, {"all", 3}, {0}};

static lcs_status set_submodules(pair_options *options, const char *value, const char *what,
                                 lcs_error *error)
{
    int choice = 0;
    const lcs_status status = config_parse_choice(&choice, value, submodule_choices, what, error);
    options->ignore_submodules = submodule_choices[choice].name;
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
    *out = (pair_options){.renames = {FIND_RENAMES, SIMILARITY_FULL / 2, USUAL_RENAME_LIMIT}};
    const config_entry *submodules = config_find(settings, "diff.ignoreSubmodules");
    lcs_status status =
        load_search(&out->renames.search, config_find(settings, "diff.renames"), error);
    if (status == LCS_OK)
        status =
            config_get_size(&out->renames.limit, config_find(settings, "diff.renameLimit"), error);
    if (status == LCS_OK)
        status = config_get_bool(&out->is_relative, config_find(settings, "diff.relative"), error);
    if (status == LCS_OK && submodules && submodules->value)
        status = set_submodules(out, submodules->value, submodules->key, error);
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
    if (!value)
        return LCS_OK;
    const lcs_status status = cli_parse_size(&options->digits, value, "--abbrev", error);
    options->digits = lcs_max(options->digits, REPO_FEWEST_DIGITS);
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
    case OPTION_NO_ABBREV:
        options->digits = OBJECT_ID_SHA256_DIGITS;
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
        options->renames.search = given.id == OPTION_COPIES ? FIND_COPIES : FIND_RENAMES;
        return parse_score(&options->renames.least_score, given.value, error);
    case OPTION_RENAME_LIMIT:
        return cli_parse_size(&options->renames.limit, given.value, "-l", error);
    case OPTION_FILTER:
        return set_statuses(options, given.value, error);
    case OPTION_SUBMODULES:
        return set_submodules(options, given.value ? given.value : "all", "--ignore-submodules",
                              error);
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
