/* git lcs install: register the drivers with Git, and turn them on. */
#include <stdlib.h>

#include "cli/options.h"
#include "cli/setup/all_files.h"
#include "cli/setup/drivers.h"
#include "cli/setup/hooks.h"
#include "cli/setup/paging.h"
#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"
#include "git/plain_diff.h"

extern const cli_command cli_command_install;

typedef enum install_option {
    OPTION_GLOBAL,
    OPTION_DIFF,
    OPTION_PAGER,
    OPTION_HOOKS,
    OPTION_COUNT,
} install_option;

static const cli_option options[] = {
    {OPTION_GLOBAL, 0, "global", CLI_FLAG, NULL, "for all your repositories, not just this one"},
    {OPTION_DIFF, 0, "diff", CLI_FLAG, NULL, "also for 'git diff', on all files or those matched"},
    {OPTION_PAGER, 0, "pager", CLI_FLAG, NULL, "show Git's patches and 'add -p' in our styles"},
    {OPTION_HOOKS, 0, "hooks", CLI_FLAG, NULL, "add the pre-commit and prepare-commit-msg hooks"},
    {0},
};

/* When a tool fails, Git puts its backup in place of the file: that must hold the answers too. */
static const char mergetool_command[] =
    "git lcs resolve -i -- \":(literal)$MERGED\" || { cp -p -- \"$MERGED\" \"$BACKUP\"; false; }";

static void install_drivers(setup_session *session, bool diffs_all_files)
{
    setup_driver program;
    if (!setup_is_ok(session) ||
        !setup_check(session, setup_find_program(&program, DRIVER_PROGRAM, &session->error)))
        return;
    lcs_buffer merge = {0};
    lcs_buffer diff = {0};
    setup_add_merge_command(&merge, &program);
    setup_add_diff_command(&diff, &program);
    setup_check_buffer(session, &merge);
    setup_check_buffer(session, &diff);

    setup_settings_set(session, "merge.lcs.driver", lcs_buffer_string(&merge));
    /* Nobody sees the merge that makes a virtual base, so it must not be a finer one. */
    setup_settings_set(session, "merge.lcs.recursive", "text");
    /* Unlike an attribute, the default leaves `binary`, `-merge` and `merge=union` alone. */
    setup_settings_set(session, "merge.default", "lcs");
    setup_settings_set(session, "mergetool.lcs.cmd", mergetool_command);
    setup_settings_set(session, "mergetool.lcs.trustExitCode", "true");
    setup_settings_set(session, "diff.lcs.command", lcs_buffer_string(&diff));
    setup_settings_set(session, SETUP_DIFF_FALLBACK, plain_diff_script);
    if (diffs_all_files || setup_all_files_is_on(session))
        setup_all_files_write(session, lcs_buffer_string(&diff));
    lcs_buffer_dispose(&diff);
    lcs_buffer_dispose(&merge);
}

static int install(const bool wants[OPTION_COUNT], const cli_operands *patterns)
{
    lcs_error error;
    if (patterns->count && !wants[OPTION_DIFF])
        return cli_usage_error(&cli_command_install, "patterns need --diff");
    for (size_t i = 0; i < patterns->count; i++) {
        if (setup_pattern_validate(patterns->items[i], &error) != LCS_OK)
            return cli_usage_error(&cli_command_install, error.message);
    }

    setup_session session;
    setup_open(&session, wants[OPTION_GLOBAL]);
    setup_lock(&session);
    setup_settings_begin(&session);
    install_drivers(&session, wants[OPTION_DIFF] && patterns->count == 0);
    for (size_t i = 0; i < patterns->count; i++)
        record_add(&session, RECORD_PATTERN, patterns->items[i]);
    setup_patterns_write(&session);
    if (wants[OPTION_PAGER])
        setup_paging_write(&session);
    else
        setup_paging_renew(&session);
    if (wants[OPTION_HOOKS])
        setup_hooks_write(&session);
    else
        setup_hooks_renew(&session);
    if (wants[OPTION_DIFF] && session.report.size)
        lcs_buffer_add_string(&session.report, "Note: " SETUP_DIFF_CAVEAT ".\n");
    const char *state = session.report.size ? "now" : "already";
    if (wants[OPTION_PAGER] && getenv("GIT_PAGER"))
        lcs_buffer_add_string(&session.report, "Note: " SETUP_PAGER_CAVEAT ".\n");
    lcs_buffer_printf(&session.report, "git-lcs is %s installed for %s.\n", state,
                      wants[OPTION_GLOBAL] ? "all your repositories" : "this repository");
    return setup_finish(&session);
}

static int run(const char *const *arguments)
{
    bool wants[OPTION_COUNT] = {0};
    const cli_option_group groups[] = {{options, cli_note_flag, wants}, {0}};
    cli_operands patterns;
    int exit_code = 0;
    if (!cli_parse(&patterns, &exit_code, &cli_command_install, groups, arguments))
        return exit_code;
    exit_code = install(wants, &patterns);
    free(patterns.items);
    return exit_code;
}

const cli_command cli_command_install = {
    .name = "install",
    .summary = "Make Git merge, and if you wish diff, through git-lcs",
    .synopsis = "[--global] [--diff [<pattern>...]] [--pager] [--hooks]",
    .run = run,
};
