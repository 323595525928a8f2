/* git lcs common: the longest common subsequence itself. */
#include <stdlib.h>
#include <unistd.h>

#include "cli/options.h"
#include "cli/subsequence/answer.h"
#include "os/output.h"
#include "repo/config.h"
#include "settings/engine.h"
#include "util/error.h"

extern const cli_command cli_command_common;

enum {
    DEFAULT_LIMIT = 1000
};

/* The options that ask a question have that common_question for an id. */
enum {
    OPTION_BY = COMMON_TABLE + 1,
    OPTION_STRINGS,
    OPTION_REGEX,
    OPTION_LIMIT,
    OPTION_WEIGHTED,
    OPTION_ALGORITHM,
    OPTION_MINIMAL,
    OPTION_JSON,
};

static const cli_option options[] = {
    {OPTION_BY, 0, "by", CLI_VALUE, "line|word|char", "by default lines, or characters of strings"},
    {OPTION_STRINGS, 0, "strings", CLI_FLAG, NULL, "the arguments are the texts themselves"},
    {OPTION_REGEX, 0, "word-diff-regex", CLI_VALUE, "pcre2", "what a word is; implies --by=word"},
    {COMMON_LENGTH, 0, "length", CLI_FLAG, NULL, "print the length L"},
    {COMMON_DISTANCE, 0, "distance", CLI_FLAG, NULL, "print m + n - 2L"},
    {COMMON_SIMILARITY, 0, "similarity", CLI_FLAG, NULL, "print 2L / (m + n)"},
    {COMMON_SUPERSEQUENCE, 0, "supersequence", CLI_FLAG, NULL,
     "print a shortest common supersequence"},
    {COMMON_ALL, 0, "all", CLI_FLAG, NULL, "list the distinct LCSs, sorted"},
    {OPTION_LIMIT, 0, "limit", CLI_VALUE, "n", "list up to n: 1000 by default, 0 for no limit"},
    {COMMON_COUNT, 0, "count", CLI_FLAG, NULL, "print how many distinct LCSs there are"},
    {COMMON_TABLE, 0, "table", CLI_FLAG, NULL, "draw the table of lengths and its traceback"},
    {OPTION_WEIGHTED, 0, "weighted", CLI_FLAG, NULL, "let each token weigh its length"},
    {OPTION_ALGORITHM, 0, "diff-algorithm", CLI_VALUE, "name", "use this exact method"},
    {OPTION_MINIMAL, 0, "minimal", CLI_FLAG, NULL, "no effect: the answer is always exact"},
    {OPTION_JSON, 0, "json", CLI_FLAG, NULL, "print one JSON object"},
    {0},
};

typedef struct invocation {
    common_request request;
    common_format format;
    bool has_unit;
    bool has_limit;
    bool has_algorithm;
    bool is_json;
} invocation;

static bool is_exact(lcs_algorithm algorithm)
{
    return algorithm != LCS_ALGORITHM_PATIENCE && algorithm != LCS_ALGORITHM_HISTOGRAM;
}

static lcs_status set_unit(invocation *call, const char *name, lcs_error *error)
{
    int unit = LCS_BY_LINE;
    const lcs_status status = config_parse_choice(&unit, name, common_units, "--by", error);
    call->format.unit = (lcs_unit)unit;
    call->has_unit = true;
    return status;
}

static lcs_status set_question(common_request *request, common_question question, lcs_error *error)
{
    if (request->question != COMMON_ONE && request->question != question)
        return lcs_fail(error, LCS_EINVAL,
                        "ask one thing at a time; --json gives length, distance and similarity");
    request->question = question;
    return LCS_OK;
}

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    invocation *call = context;
    switch (given.id) {
    case OPTION_BY:
        return set_unit(call, given.value, error);
    case OPTION_STRINGS:
        call->format.is_literal = true;
        return LCS_OK;
    case OPTION_REGEX:
        call->format.word_regex = given.value;
        return call->has_unit ? LCS_OK : set_unit(call, "word", error);
    case OPTION_LIMIT:
        call->has_limit = true;
        return cli_parse_size(&call->request.limit, given.value, "--limit", error);
    case OPTION_WEIGHTED:
        call->request.is_weighted = true;
        return LCS_OK;
    case OPTION_ALGORITHM:
        call->has_algorithm = true;
        return engine_set_algorithm(&call->request.align, given.value, error);
    case OPTION_MINIMAL:
        return LCS_OK;
    case OPTION_JSON:
        call->is_json = true;
        return LCS_OK;
    default:
        return set_question(&call->request, (common_question)given.id, error);
    }
}

/* What is wrong with the command line, or NULL. */
static const char *find_misuse(const invocation *call, size_t input_count)
{
    const common_request *request = &call->request;
    if (input_count < 2)
        return "give two or more inputs";
    if (input_count > 2 && (request->question >= COMMON_DISTANCE || request->is_weighted))
        return "with three or more inputs, ask for one LCS, --length, --all or --count";
    if (request->is_weighted && request->question > COMMON_LENGTH)
        return "with --weighted, ask for the subsequence or its --length";
    if (call->is_json && request->question == COMMON_TABLE)
        return "--table has no JSON form";
    if (call->has_limit && request->question != COMMON_ALL)
        return "--limit needs --all";
    if (call->format.word_regex && call->format.unit != LCS_BY_WORD)
        return "--word-diff-regex needs --by=word";
    if (!is_exact(request->align.algorithm))
        return "patience and histogram are not exact, so they may miss the LCS";
    return NULL;
}

static lcs_status load_settings(invocation *call, config *settings, lcs_error *error)
{
    lcs_align_options *align = &call->request.align;
    const lcs_algorithm chosen = align->algorithm;
    lcs_status status = repo_load_config(settings, error);
    if (status == LCS_OK)
        status = engine_settings_load(align, settings, error);
    if (call->has_algorithm || !is_exact(align->algorithm))
        align->algorithm = chosen;
    align->minimal = true;
    return status;
}

static lcs_status print_answer(const invocation *call, const common_inputs *inputs,
                               lcs_error *error)
{
    lcs_buffer out = os_output_open();
    const common_report report = {&out, inputs, call->is_json, isatty(STDOUT_FILENO)};
    const lcs_status status = common_answer(&report, &call->request, error);
    if (status == LCS_OK)
        return os_output_finish(&out, error);
    lcs_buffer_dispose(&out);
    return status;
}

static int execute(invocation *call, const cli_operands *operands)
{
    const char *misuse = find_misuse(call, operands->count);
    if (misuse)
        return cli_usage_error(&cli_command_common, misuse);
    if (!call->has_unit && call->format.is_literal)
        call->format.unit = LCS_BY_CHAR;

    lcs_error error;
    config settings = {0};
    common_inputs inputs = {0};
    lcs_status status = load_settings(call, &settings, &error);
    if (status == LCS_OK)
        status = common_inputs_load(&inputs, operands->items, &call->format, &settings, &error);
    if (status == LCS_OK && common_needs_lattice(&call->request, inputs.count))
        status = lcs_explain(&error, common_inputs_sort(&inputs));
    if (status == LCS_OK)
        status = print_answer(call, &inputs, &error);
    common_inputs_dispose(&inputs);
    config_dispose(&settings);
    return status == LCS_OK ? 0 : cli_fatal(&error);
}

static int run(const char *const *arguments)
{
    invocation call = {.request.limit = DEFAULT_LIMIT};
    const cli_option_group groups[] = {{options, apply_option, &call}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_common, groups, arguments))
        return exit_code;
    exit_code = execute(&call, &operands);
    free(operands.items);
    return exit_code;
}

const cli_command cli_command_common = {
    .name = "common",
    .summary = "Print the longest common subsequence of files, blobs or strings",
    .synopsis = "[<options>] <file-or-blob> <file-or-blob>...\n"
                "[<options>] --strings <text> <text>...",
    .run = run,
};
