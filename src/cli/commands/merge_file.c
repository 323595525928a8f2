/* git lcs merge-file: as `git merge-file`, with the finer merge. */
#include <stdlib.h>

#include "cli/merging/operands.h"
#include "cli/options.h"
#include "os/output.h"
#include "render/json/pieces.h"
#include "render/summary/merge_report.h"
#include "repo/config.h"
#include "settings/engine.h"
#include "settings/merge.h"
#include "util/error.h"

enum {
    MOST_CONFLICTS_COUNTED = 127,
    EXIT_ERROR = 255,
    UNSET = -1,
};

enum {
    OPTION_STDOUT,
    OPTION_OBJECT_ID,
    OPTION_JSON,
    OPTION_QUIET,
    OPTION_LABEL,
    OPTION_DIFF3,
    OPTION_ZDIFF3,
    OPTION_OURS,
    OPTION_THEIRS,
    OPTION_UNION,
    OPTION_MARKER_SIZE,
    OPTION_PATH,
    OPTION_BY,
    OPTION_REGEX,
    OPTION_ALGORITHM,
    OPTION_MINIMAL,
};

static const cli_option options[] = {
    {OPTION_STDOUT, 'p', "stdout", CLI_SWITCH, NULL, "print the result, and leave <ours> alone"},
    {OPTION_OBJECT_ID, 0, "object-id", CLI_SWITCH, NULL,
     "merge three blobs, and print the id of the result"},
    {OPTION_JSON, 0, "json", CLI_SWITCH, NULL, "print it as pieces, with offers for each conflict"},
    {OPTION_QUIET, 'q', "quiet", CLI_SWITCH, NULL, "do not report what Git would not have merged"},
    {OPTION_LABEL, 'L', NULL, CLI_VALUE, "label", "label for <ours>, then <base>, then <theirs>"},
    {OPTION_DIFF3, 0, "diff3", CLI_SWITCH, NULL, "show the base in conflicts"},
    {OPTION_ZDIFF3, 0, "zdiff3", CLI_SWITCH, NULL, "the same, without lines that both sides share"},
    {OPTION_OURS, 0, "ours", CLI_SWITCH, NULL, "settle remaining conflicts with our side"},
    {OPTION_THEIRS, 0, "theirs", CLI_SWITCH, NULL, "settle remaining conflicts with their side"},
    {OPTION_UNION, 0, "union", CLI_SWITCH, NULL, "settle remaining conflicts with both sides"},
    {OPTION_MARKER_SIZE, 0, "marker-size", CLI_VALUE, "n", "length of the conflict markers"},
    {OPTION_PATH, 0, "path", CLI_VALUE, "path",
     "the path that picks the profile (default: <ours>)"},
    {OPTION_BY, 0, "by", CLI_VALUE, "line|word", "whether to merge more finely than by line"},
    {OPTION_REGEX, 0, "word-diff-regex", CLI_VALUE, "pcre2", "what a word is"},
    {OPTION_ALGORITHM, 0, "diff-algorithm", CLI_VALUE, "name", "align lines by this method alone"},
    {OPTION_MINIMAL, 0, "minimal", CLI_FLAG, NULL,
     "align lines by exact LCS alone, with no budget"},
    {0},
};

typedef struct request {
    bool to_stdout;
    bool takes_blobs;
    bool is_json;
    bool is_quiet;
    const char *labels[OPERAND_COUNT];
    size_t label_count;
    int style;
    lcs_favor favor;
    size_t marker_size;
    const char *path;
    int is_finer;
    const char *regex;
    const char *algorithm;
    bool minimal;
} request;

extern const cli_command cli_command_merge_file;

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    request *asked = context;
    switch (given.id) {
    case OPTION_STDOUT:
        asked->to_stdout = given.is_on;
        break;
    case OPTION_OBJECT_ID:
        asked->takes_blobs = given.is_on;
        break;
    case OPTION_JSON:
        asked->is_json = given.is_on;
        break;
    case OPTION_QUIET:
        asked->is_quiet = given.is_on;
        break;
    case OPTION_LABEL:
        if (asked->label_count == OPERAND_COUNT)
            return lcs_fail(error, LCS_EINVAL, "too many labels");
        asked->labels[asked->label_count++] = given.value;
        break;
    case OPTION_DIFF3:
    case OPTION_ZDIFF3:
        asked->style = given.is_on ? LCS_STYLE_DIFF3 + (given.id - OPTION_DIFF3) : LCS_STYLE_MERGE;
        break;
    case OPTION_OURS:
    case OPTION_THEIRS:
    case OPTION_UNION:
        asked->favor =
            given.is_on ? (lcs_favor)(LCS_FAVOR_OURS + (given.id - OPTION_OURS)) : LCS_FAVOR_NONE;
        break;
    case OPTION_MARKER_SIZE:
        return cli_parse_size(&asked->marker_size, given.value, "--marker-size", error);
    case OPTION_PATH:
        asked->path = given.value;
        break;
    case OPTION_BY:
        return config_parse_choice(&asked->is_finer, given.value, merge_units, "--by", error);
    case OPTION_REGEX:
        asked->regex = given.value;
        break;
    case OPTION_ALGORITHM:
        asked->algorithm = given.value;
        return engine_set_algorithm(&(lcs_align_options){0}, given.value, error);
    default:
        asked->minimal = true;
    }
    return LCS_OK;
}

static lcs_status apply_request(merge_settings *merge, const request *asked, lcs_error *error)
{
    lcs_merge_options *chosen = &merge->options;
    chosen->join_across_punctuation = true;
    chosen->ours_label = asked->labels[OPERAND_OURS];
    chosen->base_label = asked->labels[OPERAND_BASE];
    chosen->theirs_label = asked->labels[OPERAND_THEIRS];
    chosen->marker_size = asked->marker_size;
    chosen->align.minimal = chosen->align.minimal || asked->minimal;
    if (asked->style != UNSET)
        chosen->style = (lcs_conflict_style)asked->style;
    if (asked->favor != LCS_FAVOR_NONE)
        chosen->favor = asked->favor;
    if (asked->is_finer != UNSET)
        merge_settings_set_finer(merge, asked->is_finer);
    const lcs_status status =
        asked->algorithm ? engine_set_algorithm(&chosen->align, asked->algorithm, error) : LCS_OK;
    return status == LCS_OK && asked->regex ? merge_settings_set_pattern(merge, asked->regex, error)
                                            : status;
}

static lcs_status load_settings(merge_settings *merge, const request *asked, const config *settings,
                                lcs_error *error)
{
    attributes path_attributes = {0};
    lcs_status status = attributes_load_from_git(&path_attributes, asked->path, error);
    if (status == LCS_OK || status == LCS_ENOTFOUND)
        status = merge_settings_load(merge, settings, asked->path, &path_attributes, error);
    return status == LCS_OK ? apply_request(merge, asked, error) : status;
}

static lcs_status write_result(const request *asked, const merge_operands *operands, lcs_text text,
                               lcs_error *error)
{
    lcs_buffer output = os_output_open();
    lcs_status status = LCS_OK;
    if (asked->to_stdout)
        lcs_buffer_add(&output, text);
    else
        status = merge_operands_store(&output, operands, text, error);
    const lcs_status written = os_output_finish(&output, status == LCS_OK ? error : NULL);
    return status == LCS_OK ? written : status;
}

static lcs_status print_pieces(const lcs_merge_input *input, const merge_settings *merge,
                               const lcs_merge_result *result, lcs_error *error)
{
    lcs_pieces pieces = {0};
    const lcs_status status =
        result->conflict_count
            ? lcs_merge_pieces(&pieces, input, &merge->options, merge->language, error)
            : LCS_OK;
    if (status != LCS_OK)
        return status;
    lcs_buffer output = os_output_open();
    const lcs_pieces whole = {&(lcs_piece){.text = result->text}, 1};
    pieces_add_json(&output, result->conflict_count ? &pieces : &whole);
    lcs_pieces_dispose(&pieces);
    return os_output_finish(&output, error);
}

static int merge_files(request *asked, const char *const *names)
{
    merge_settings merge = {0};
    config settings = {0};
    merge_operands operands = {0};
    lcs_merge_result result = {0};
    lcs_error error;
    lcs_status status = repo_load_config(&settings, &error);
    if (status == LCS_OK)
        status = asked->takes_blobs ? merge_operands_read_blobs(&operands, names, &settings, &error)
                                    : merge_operands_read_files(&operands, names, &error);
    asked->path = asked->path ? asked->path : operands.path;
    if (status == LCS_OK)
        status = load_settings(&merge, asked, &settings, &error);
    const lcs_merge_input input = {operands.texts[OPERAND_BASE], operands.texts[OPERAND_OURS],
                                   operands.texts[OPERAND_THEIRS]};
    if (status == LCS_OK) {
        status = lcs_merge_as(&result, &input, &merge.options, merge.language, &error);
        if (status != LCS_OK)
            lcs_error_set(&error, "cannot merge %s: %s", asked->path, error.message);
    }
    if (status == LCS_OK)
        status = asked->is_json ? print_pieces(&input, &merge, &result, &error)
                                : write_result(asked, &operands, result.text, &error);

    if (status != LCS_OK)
        os_message("%s", error.message);
    else
        merge_report_warnings(os_message, asked->path, &result);
    if (status == LCS_OK && !asked->is_quiet && !merge.is_quiet)
        merge_report_finer(os_message, asked->path, &result);
    const int exit_code =
        status == LCS_OK ? (int)lcs_min(result.conflict_count, MOST_CONFLICTS_COUNTED) : EXIT_ERROR;
    lcs_merge_dispose(&result);
    merge_settings_dispose(&merge);
    merge_operands_dispose(&operands);
    config_dispose(&settings);
    return exit_code;
}

static int run(const char *const *arguments)
{
    request asked = {.style = UNSET, .is_finer = UNSET};
    const cli_option_group groups[] = {{options, apply_option, &asked}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_merge_file, groups, arguments))
        return exit_code == CLI_EXIT_FATAL ? EXIT_ERROR : exit_code;
    if (operands.count == OPERAND_COUNT) {
        for (size_t i = asked.label_count; i < OPERAND_COUNT; i++)
            asked.labels[i] = operands.items[i];
        exit_code = merge_files(&asked, operands.items);
    } else {
        exit_code = cli_usage_error(&cli_command_merge_file, "merge-file takes three files");
    }
    free(operands.items);
    return exit_code;
}

const cli_command cli_command_merge_file = {
    .name = "merge-file",
    .summary = "Merge three versions of a file",
    .synopsis = "[<options>] <ours> <base> <theirs>",
    .run = run,
};
