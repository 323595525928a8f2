#include "cli/log/by_git/request.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "git/command.h"
#include "render/changeset.h"
#include "settings/view_options.h"
#include "util/error.h"

enum {
    VARIABLE_CAPACITY = 48
};

/* Words are kept in one buffer, each with its NUL. */
static void add_word(lcs_buffer *words, const char *word)
{
    lcs_buffer_add(words, (lcs_text){word, strlen(word) + 1});
}

static void add_option(lcs_buffer *words, cli_given given)
{
    const cli_option *option = given.option;
    const char *value = given.value ? given.value : "";
    if (option->kind == CLI_NUMBER)
        lcs_buffer_printf(words, "-%s", value);
    else if (option->long_name)
        lcs_buffer_printf(words, "--%s%s%s%s", given.is_on ? "" : "no-", option->long_name,
                          given.value ? "=" : "", value);
    else
        lcs_buffer_printf(words, "-%c", option->short_name);
    lcs_buffer_add_byte(words, '\0');
    if (option->kind == CLI_VALUE && !option->long_name)
        add_word(words, value);
}

static bool is_of(cli_given given, const diff_run *run, size_t group)
{
    return given.group == &run->groups[group];
}

static bool is_passed_on(cli_given given, const diff_run *run, const log_request *request)
{
    if (is_of(given, run, DIFF_RUN_OWN))
        return log_option_role_of(given) != LOG_ROLE_GRAPH || run->view.style != STYLE_JSON;
    if (is_of(given, run, DIFF_RUN_PAIRS))
        return pair_option_chooses_files(given) ||
               (!request->is_tagged && given.option->short_name == 'I');
    return !request->is_tagged && view_option_overlooks(given);
}

/* Git refuses an option after a path, so only those whose place matters stay among the operands. */
static void add_users_words(lcs_buffer *options, lcs_buffer *operands, const diff_run *run,
                            const log_request *request)
{
    size_t next = 0;
    bool is_after_not = false;
    for (size_t operand = 0; operand <= run->operands.count; operand++) {
        for (; next < run->given_count && run->given[next].operands_before == operand; next++) {
            const cli_given given = run->given[next];
            const log_option_role role =
                is_of(given, run, DIFF_RUN_OWN) ? log_option_role_of(given) : LOG_ROLE_PLAIN;
            is_after_not = is_after_not || role == LOG_ROLE_NOT;
            const bool stays = role == LOG_ROLE_NOT || (role == LOG_ROLE_WALK && operand) ||
                               (role == LOG_ROLE_REVISIONS && is_after_not);
            if (is_passed_on(given, run, request))
                add_option(stays ? operands : options, given);
        }
        if (run->operands.has_separator && operand == run->operands.before_separator)
            add_word(operands, "--");
        if (operand < run->operands.count)
            add_word(operands, run->operands.items[operand]);
    }
}

/* Lists of names and modes compare no text, so Git prints them itself. */
static void add_lists(lcs_buffer *words, const diff_run *run)
{
    static const config_choice lists[] = {{"--raw", VIEW_RAW},
                                          {"--name-only", VIEW_NAME_ONLY},
                                          {"--name-status", VIEW_NAME_STATUS},
                                          {"--summary", VIEW_SUMMARY},
                                          {"--no-patch", VIEW_NOTHING}};
    for (size_t i = 0; i < LCS_COUNT_OF(lists); i++) {
        if (run->view.outputs & (unsigned)lists[i].value)
            add_word(words, lists[i].name);
    }
    if (run->options.sets_exit_code)
        add_word(words, "--exit-code");
    if (*run->options.line_prefix)
        lcs_buffer_printf(words, "--line-prefix=%s%c", run->options.line_prefix, '\0');
}

static void add_format(lcs_buffer *words, const log_request *request)
{
    static const char automatic[] = "%C(auto)";
    const char *template = request->form.template;
    /* Git writes no reset for a %C(auto) that nothing precedes. */
    size_t before = lcs_text_starts_with(lcs_text_of(template), automatic) ? strlen(automatic) : 0;
    if (request->names_commit_last)
        before = strlen(template);
    lcs_buffer_printf(words, "--format=%sformat:%.*s%s%s%c%%H %%P%c%s%c",
                      request->form.ends_each ? "t" : "", (int)before, template,
                      request->names_commit_last ? "%w(0,0,0)" : "", request->tag,
                      LOG_TAG_OF_COMMIT, LOG_TAG_OF_COMMIT_END, template + before, '\0');
}

static void add_tagging(lcs_buffer *words, const log_request *request, const diff_run *run,
                        const log_options *options)
{
    lcs_buffer_printf(words, "--line-prefix=%s%c%c", request->tag, LOG_TAG_OF_LINE, '\0');
    add_word(words, run->view.outputs & VIEW_NOTHING ? "--no-patch" : "--raw");
    if (request->has_totals)
        add_word(words, "--shortstat");
    if (request->form.kind == HEADER_CUSTOM)
        add_format(words, request);
    if (run->view.style == STYLE_JSON)
        add_word(words, "--encoding=UTF-8");
    if (run->view.style == STYLE_JSON && options->merges == MERGES_FIRST_PARENT)
        add_word(words, "--diff-merges=first-parent");
}

static void add_all(lcs_buffer *words, const log_request *request, const diff_run *run,
                    const log_options *options)
{
    const view_options *view = &run->view;
    add_word(words, "git");
    /* The totals are only a landmark. Git counts no lines in a file that it takes to be large. */
    if (request->has_totals && !run->options.changed_regex) {
        add_word(words, "-c");
        add_word(words, "core.bigFileThreshold=1");
    }
    add_word(words, options->is_show ? "show" : "log");
    add_word(words, view->colors.is_on ? "--color=always" : "--color=never");
    if (view->nul_terminated)
        add_word(words, "-z");
    if (view->force_text)
        add_word(words, "--text");
    lcs_buffer operands = {0};
    add_users_words(words, &operands, run, request);
    if (request->is_tagged)
        add_tagging(words, request, run, options);
    else
        add_lists(words, run);
    lcs_buffer_add(words, lcs_buffer_text(&operands));
    words->status = operands.status == LCS_OK ? words->status : operands.status;
    lcs_buffer_dispose(&operands);
}

/* Whether what follows would become part of the last placeholder, or be padded by it. */
static bool ends_open(const char *template)
{
    const char *last = strrchr(template, '%');
    return last && (strspn(last + 1, "+- ") == strlen(last + 1) || last[1] == '<' ||
                    last[1] == '>' || (strchr(last, '(') && !strchr(last, ')')));
}

log_request log_request_of(const diff_run *run, const log_options *options)
{
    const view_options *view = &run->view;
    const bool is_json = view->style == STYLE_JSON;
    log_request request = {
        .is_tagged = is_json || view_needs_contents(view),
        .form = header_form_of(is_json ? "" : options->commit.format, &run->settings),
        .draws_graph = options->draws_graph && !is_json};
    request.has_totals = request.is_tagged && !(view->outputs & VIEW_NOTHING) &&
                         (is_json || changeset_must_hold(view));
    /* First, it would move the columns of %<|(n). Last, it could take up a row of the graph. */
    request.names_commit_last = request.form.template && !ends_open(request.form.template) &&
                                (!request.draws_graph || strstr(request.form.template, "|("));
    struct timespec now = {0};
    clock_gettime(CLOCK_REALTIME, &now);
    snprintf(request.tag, sizeof request.tag, "%c%08" PRIx32 "%08" PRIx32, LOG_TAG_START,
             (uint32_t)now.tv_nsec, (uint32_t)getpid());
    return request;
}

lcs_status log_request_send(os_process *out, const log_request *request, diff_run *run,
                            const log_options *options, bool is_piped)
{
    lcs_buffer words = {0};
    add_all(&words, request, run, options);
    plumbing_words argv = {.status = words.status};
    for (lcs_text rest = lcs_buffer_text(&words); words.status == LCS_OK && rest.size;)
        plumbing_add(&argv, lcs_text_take(&rest, '\0').data);
    /* Behind a pipe, Git would take the output for a script's: it would list no refs. */
    char columns[VARIABLE_CAPACITY];
    snprintf(columns, sizeof columns, "COLUMNS=%zu", run->view.width);
    const char *environment[] = {
        run->view.is_for_terminal ? "GIT_PAGER_IN_USE=true" : "GIT_PAGER_IN_USE", columns,
        request->is_tagged ? "GIT_PRINT_SHA1_ELLIPSIS" : NULL, NULL};
    lcs_status status = lcs_explain(&run->error, argv.status);
    if (status == LCS_OK)
        status = os_process_start(out, &(os_command){argv.items, environment, NULL, false},
                                  is_piped ? OS_PIPE_OUTPUT : 0, &run->error);
    out->program = "git";
    free(argv.items);
    lcs_buffer_dispose(&words);
    return status;
}
