#include "driver/merge_flags.h"

#include <stdlib.h>

#include "git/command.h"
#include "settings/engine.h"
#include "settings/merge.h"
#include "util/error.h"

typedef enum flag_id {
    FLAG_OTHER,
    FLAG_STRATEGY_OPTION,
    FLAG_CONFLICT,
    FLAG_RESUME,
    FLAG_CHECK,
} flag_id;

/* Every option that takes a value is listed, so that `-m -Xtheirs` stays a message. */
static const cli_option merge_table[] = {
    {FLAG_OTHER, 's', "strategy", CLI_VALUE, NULL, ""},
    {FLAG_STRATEGY_OPTION, 'X', "strategy-option", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'm', "message", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'F', "file", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'S', "gpg-sign", CLI_OPTIONAL, NULL, ""},
    {FLAG_OTHER, 0, "cleanup", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 0, "into-name", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 0, "merge-base", CLI_VALUE, NULL, ""},
    {0},
};

static const cli_option pick_table[] = {
    {FLAG_OTHER, 0, "strategy", CLI_VALUE, NULL, ""},
    {FLAG_STRATEGY_OPTION, 'X', "strategy-option", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'm', "mainline", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'S', "gpg-sign", CLI_OPTIONAL, NULL, ""},
    {FLAG_OTHER, 0, "cleanup", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 0, "empty", CLI_VALUE, NULL, ""},
    {FLAG_RESUME, 0, "continue", CLI_FLAG, NULL, ""},
    {FLAG_RESUME, 0, "skip", CLI_FLAG, NULL, ""},
    {0},
};

static const cli_option checkout_table[] = {
    {FLAG_CONFLICT, 0, "conflict", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'b', "orphan", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'B', "pathspec-from-file", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'c', "create", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 'C', "force-create", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 0, "force", CLI_FLAG, NULL, ""},
    {FLAG_OTHER, 's', "source", CLI_VALUE, NULL, ""},
    {FLAG_OTHER, 't', "track", CLI_OPTIONAL, NULL, ""},
    {0},
};

static const cli_option apply_table[] = {{FLAG_CHECK, 0, "check", CLI_FLAG, NULL, ""}, {0}};

static const struct {
    const char *command;
    const cli_option *table;
} commands[] = {
    {"merge", merge_table},      {"merge-tree", merge_table},  {"cherry-pick", pick_table},
    {"revert", pick_table},      {"checkout", checkout_table}, {"switch", checkout_table},
    {"restore", checkout_table}, {"apply", apply_table},
};

typedef struct flag_reader {
    merge_flags *out;
    lcs_merge_options options;
    const lcs_merge_options *configured;
} flag_reader;

/* Git has refused any that it does not know, and the others are about renames or come before us. */
static void apply_strategy_option(flag_reader *state, const char *option)
{
    static const config_choice favors[] = {
        {"ours", LCS_FAVOR_OURS}, {"theirs", LCS_FAVOR_THEIRS}, {0}};
    static const config_choice spaces[] = {
        {"ignore-cr-at-eol", LCS_WHITESPACE_IGNORE_CR_AT_EOL},
        {"ignore-space-at-eol", LCS_WHITESPACE_IGNORE_AT_EOL},
        {"ignore-space-change", LCS_WHITESPACE_IGNORE_CHANGE},
        {"ignore-all-space", LCS_WHITESPACE_IGNORE_ALL},
        {0},
    };
    static const char algorithm_lead[] = "diff-algorithm=";
    const char *algorithm =
        strcmp(option, "patience") == 0 || strcmp(option, "histogram") == 0 ? option : NULL;
    if (lcs_text_starts_with(lcs_text_of(option), algorithm_lead))
        algorithm = option + strlen(algorithm_lead);
    int value = 0;
    if (algorithm)
        engine_set_algorithm(&state->options.align,
                             strcmp(algorithm, "default") == 0 ? "myers" : algorithm, NULL);
    else if (config_parse_choice(&value, option, favors, "", NULL) == LCS_OK)
        state->options.favor = (lcs_favor)value;
    else if (config_parse_choice(&value, option, spaces, "", NULL) == LCS_OK)
        state->out->whitespace = (lcs_whitespace)lcs_max(state->out->whitespace, (size_t)value);
}

static lcs_status apply(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    flag_reader *state = context;
    state->out->is_resumed |= given.id == FLAG_RESUME;
    state->out->is_dry_run |= given.id == FLAG_CHECK;
    if (given.id == FLAG_STRATEGY_OPTION && given.value) {
        apply_strategy_option(state, given.value);
    } else if (given.id == FLAG_STRATEGY_OPTION) {
        state->options = *state->configured;
        state->out->whitespace = LCS_WHITESPACE_EXACT;
    } else if (given.id == FLAG_CONFLICT) {
        int style = (int)state->configured->style;
        config_parse_choice(&style, given.value ? given.value : "", merge_styles, "", NULL);
        state->options.style = (lcs_conflict_style)style;
    }
    return LCS_OK;
}

static lcs_status read_line(flag_reader *state, const cli_option *table,
                            const char *const *arguments, lcs_error *error)
{
    const cli_option_group groups[] = {{table, apply, state}, {0}};
    argument_reader reader = {groups, arguments, .owner = ARGUMENTS_GITS_ABBREVIATED};
    const lcs_status status = arguments_read_all(&reader);
    free(state->out->operands.items);
    state->out->operands = reader.operands;
    return status == LCS_OK ? LCS_OK : lcs_fail(error, status, "%s", reader.error.message);
}

/* As Git splits a setting into words: with quotes and backslashes, but no expansions. */
static lcs_status split_words(plumbing_words *words, lcs_buffer *storage, lcs_text text,
                              lcs_error *error)
{
    int quote = 0;
    for (size_t at = 0; at < text.size; at++) {
        const char byte = text.data[at];
        if (byte == '\\' && quote != '\'' && at + 1 < text.size)
            lcs_buffer_add_byte(storage, text.data[++at]);
        else if (quote ? byte == quote : byte == '\'' || byte == '"')
            quote = quote ? 0 : (unsigned char)byte;
        else if (quote || !lcs_is_space(byte))
            lcs_buffer_add_byte(storage, byte);
        else if (at == 0 || !lcs_is_space(text.data[at - 1]))
            lcs_buffer_add_byte(storage, '\0');
    }
    lcs_buffer_add_byte(storage, '\0');
    for (lcs_text rest = lcs_buffer_text(storage); storage->status == LCS_OK && rest.size;)
        plumbing_add(words, lcs_text_take(&rest, '\0').data);
    return lcs_explain(error, storage->status == LCS_OK ? words->status : storage->status);
}

/* The form that a strategy's own program takes: "--theirs". */
static void apply_dashed(flag_reader *state, const char *const *words)
{
    for (; words && *words && strcmp(*words, "--") != 0; words++) {
        if (lcs_text_starts_with(lcs_text_of(*words), "--"))
            apply_strategy_option(state, *words + strlen("--"));
    }
}

/* A rebase stores its options before its first step, in the one form that `--continue` reads too.
 */
static lcs_status read_rebase(flag_reader *state, lcs_error *error)
{
    os_file stored;
    lcs_buffer storage = {0};
    plumbing_words words = {0};
    lcs_status status = git_caller_read_state(&stored, "rebase-merge/strategy_opts", error);
    if (status == LCS_OK)
        status = split_words(&words, &storage, stored.text, error);
    if (status == LCS_OK)
        apply_dashed(state, words.items);
    free(words.items);
    lcs_buffer_dispose(&storage);
    os_file_dispose(&stored);
    return status;
}

static lcs_status read_series(flag_reader *state, lcs_error *error)
{
    const state_path file = git_state_path(git_caller_folder(), "sequencer/opts");
    const char *argv[] = {
        "git", "config", "-z", "--file", file.text, "--get-all", "options.strategy-option", NULL};
    lcs_buffer values = {0};
    const lcs_status status = plumbing_search(&values, argv, error);
    for (lcs_text rest = lcs_buffer_text(&values); status == LCS_OK && rest.size;)
        apply_strategy_option(state, lcs_text_take(&rest, '\0').data);
    lcs_buffer_dispose(&values);
    return status;
}

static bool has_branch_options(const config *settings)
{
    for (size_t i = 0; i < settings->count; i++) {
        if (lcs_text_ends_with(lcs_text_of(settings->entries[i].key), ".mergeoptions"))
            return true;
    }
    return false;
}

static lcs_status read_branch_options(flag_reader *state, const config *settings, lcs_error *error)
{
    static const char lead[] = "refs/heads/";
    lcs_buffer branch = {0};
    lcs_buffer storage = {0};
    plumbing_words words = {0};
    const char *line = NULL;
    lcs_status status = plumbing_search(
        &branch, (const char *[]){"git", "symbolic-ref", "-q", "HEAD", NULL}, error);
    branch.size = lcs_text_trim_end(lcs_buffer_text(&branch)).size;
    if (status == LCS_OK && lcs_text_starts_with(lcs_buffer_text(&branch), lead)) {
        const char *name = lcs_buffer_string(&branch) + strlen(lead);
        status = config_get_string(&line, config_find_in(settings, "branch", name, "mergeOptions"),
                                   error);
    }
    if (status == LCS_OK && line)
        status = split_words(&words, &storage, lcs_text_of(line), error);
    if (status == LCS_OK && line)
        status = read_line(state, merge_table, words.items, error);
    free(words.items);
    lcs_buffer_dispose(&storage);
    lcs_buffer_dispose(&branch);
    return status;
}

static lcs_status read_all(flag_reader *state, const git_caller *caller, const config *settings,
                           lcs_error *error)
{
    if (git_caller_is(caller, "rebase"))
        return read_rebase(state, error);
    if (git_caller_is(caller, "merge-recursive") || git_caller_is(caller, "merge-subtree"))
        apply_dashed(state, caller->arguments);
    lcs_status status = LCS_OK;
    if (git_caller_is(caller, "merge") && has_branch_options(settings))
        status = read_branch_options(state, settings, error);
    for (size_t i = 0; status == LCS_OK && i < LCS_COUNT_OF(commands); i++) {
        if (git_caller_is(caller, commands[i].command))
            status = read_line(state, commands[i].table, caller->arguments, error);
    }
    return status == LCS_OK && state->out->is_resumed ? read_series(state, error) : status;
}

lcs_status merge_flags_read(merge_flags *out, lcs_merge_options *options, const git_caller *caller,
                            const config *settings, lcs_error *error)
{
    *out = (merge_flags){0};
    flag_reader state = {out, *options, options};
    const lcs_status status = read_all(&state, caller, settings, error);
    if (status == LCS_OK)
        *options = state.options;
    else
        out->whitespace = LCS_WHITESPACE_EXACT;
    return status;
}

/* A branch that so far only a remote has counts too. */
static bool names_commit(const char *word)
{
    lcs_buffer remotes = {0};
    lcs_buffer found = {0};
    lcs_buffer_printf(&remotes, "--remotes=*/%s", word);
    const char *argv[] = {"git", "rev-parse", "--revs-only", lcs_buffer_string(&remotes),
                          word,  NULL};
    const bool is_commit = !strpbrk(word, "*?[") && git_ask(&found, argv);
    lcs_buffer_dispose(&found);
    lcs_buffer_dispose(&remotes);
    return is_commit;
}

bool merge_flags_ask_for_conflict(const merge_flags *flags, const git_caller *caller)
{
    const cli_operands *operands = &flags->operands;
    if (!git_caller_is(caller, "checkout"))
        return git_caller_is(caller, "restore");
    return operands->count != 1 || operands->before_separator != 1 ||
           (strcmp(operands->items[0], "-") != 0 && !names_commit(operands->items[0]));
}
