/* git lcs uninstall: undo what install recorded. */
#include <stdlib.h>
#include <sys/stat.h>

#include "cli/options.h"
#include "cli/setup/all_files.h"
#include "cli/setup/hooks.h"
#include "cli/setup/paging.h"
#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "util/error.h"

extern const cli_command cli_command_uninstall;

typedef enum uninstall_option {
    OPTION_GLOBAL,
    OPTION_DIFF,
    OPTION_PAGER,
    OPTION_HOOKS,
    OPTION_COUNT,
} uninstall_option;

static const cli_option options[] = {
    {OPTION_GLOBAL, 0, "global", CLI_FLAG, NULL, "undo 'git lcs install --global'"},
    {OPTION_DIFF, 0, "diff", CLI_FLAG, NULL, "undo only what --diff did"},
    {OPTION_PAGER, 0, "pager", CLI_FLAG, NULL, "undo only what --pager did"},
    {OPTION_HOOKS, 0, "hooks", CLI_FLAG, NULL, "undo only what --hooks did"},
    {0},
};

static bool is_whole(const bool wants[OPTION_COUNT])
{
    return !wants[OPTION_DIFF] && !wants[OPTION_PAGER] && !wants[OPTION_HOOKS];
}

static void prune_created(setup_session *session)
{
    lcs_buffer paths = record_list(session, RECORD_CREATED);
    for (lcs_text rest = lcs_buffer_text(&paths); setup_is_ok(session) && rest.size;) {
        const lcs_text recorded = lcs_text_take(&rest, '\0');
        setup_path path;
        struct stat info;
        if (!setup_check(session,
                         setup_scope_expand(&path, &session->scope, recorded, &session->error)))
            break;
        setup_prune(session, path.text);
        if (lstat(path.text, &info) != 0 || (S_ISREG(info.st_mode) && info.st_size == 0))
            record_drop(session, RECORD_CREATED, recorded.data);
    }
    lcs_buffer_dispose(&paths);
}

static bool has_part(setup_session *session, const bool wants[OPTION_COUNT])
{
    if (is_whole(wants))
        return record_has(session, RECORD_SET);
    return (wants[OPTION_HOOKS] && record_has(session, RECORD_HOOK)) ||
           (wants[OPTION_PAGER] && setup_paging_is_on(session)) ||
           (wants[OPTION_DIFF] &&
            (setup_patterns_exist(session) || setup_all_files_is_on(session)));
}

/* Outside a repository there is no other scope, which is no failure. */
static void mention_other_scope(setup_session *session, const bool wants[OPTION_COUNT])
{
    setup_session other;
    setup_open(&other, !wants[OPTION_GLOBAL]);
    if (has_part(&other, wants))
        lcs_buffer_printf(
            &session->report,
            "%s still on here, as it is installed for %s: run 'git lcs uninstall%s%s%s%s'.\n",
            is_whole(wants) ? "git-lcs is" : "That is",
            other.scope.is_global ? "all your repositories" : "this repository",
            other.scope.is_global ? " --global" : "", wants[OPTION_DIFF] ? " --diff" : "",
            wants[OPTION_PAGER] ? " --pager" : "", wants[OPTION_HOOKS] ? " --hooks" : "");
    if (other.status == LCS_ENOMEM)
        setup_check(session, lcs_explain(&session->error, LCS_ENOMEM));
}

static int uninstall(const bool wants[OPTION_COUNT])
{
    setup_session session;
    setup_open(&session, wants[OPTION_GLOBAL]);
    setup_lock(&session);
    if (is_whole(wants) || wants[OPTION_HOOKS])
        setup_hooks_remove(&session);
    if (is_whole(wants) || wants[OPTION_DIFF]) {
        setup_patterns_remove(&session);
        setup_all_files_remove(&session);
        record_drop(&session, RECORD_PATTERN, NULL);
    }
    if (wants[OPTION_PAGER])
        setup_paging_remove(&session);
    prune_created(&session);
    if (is_whole(wants))
        setup_settings_restore(&session);
    if (session.report.size == 0)
        lcs_buffer_printf(&session.report, "'git lcs install' has left nothing%s to undo %s.\n",
                          is_whole(wants) ? "" : " of that",
                          wants[OPTION_GLOBAL] ? "in your global configuration"
                                               : "in this repository");
    mention_other_scope(&session, wants);
    return setup_finish(&session);
}

static int run(const char *const *arguments)
{
    bool wants[OPTION_COUNT] = {0};
    const cli_option_group groups[] = {{options, cli_note_flag, wants}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_uninstall, groups, arguments))
        return exit_code;
    free(operands.items);
    if (operands.count)
        return cli_usage_error(&cli_command_uninstall, "too many arguments");
    return uninstall(wants);
}

const cli_command cli_command_uninstall = {
    .name = "uninstall",
    .summary = "Undo what install did, or a part of it",
    .synopsis = "[--global] [--diff] [--pager] [--hooks]",
    .run = run,
};
