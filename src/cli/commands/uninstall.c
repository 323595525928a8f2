/* git lcs uninstall: undo what install recorded. */
#include <stdlib.h>

#include "cli/options.h"
#include "cli/setup/hooks.h"
#include "cli/setup/patterns.h"
#include "cli/setup/record.h"
#include "cli/setup/settings.h"

extern const cli_command cli_command_uninstall;

static const cli_option options[] = {
    {0, 0, "global", CLI_FLAG, NULL, "undo 'git lcs install --global'"},
    {0},
};

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    (void)error;
    bool *is_global = context;
    *is_global = given.is_on;
    return LCS_OK;
}

static void prune_created(setup_session *session)
{
    lcs_buffer paths = record_list(session, RECORD_CREATED);
    for (lcs_text rest = lcs_buffer_text(&paths); setup_is_ok(session) && rest.size;) {
        setup_path path;
        if (setup_check(session, setup_scope_expand(&path, &session->scope,
                                                    lcs_text_take(&rest, '\0'), &session->error)))
            setup_prune(session, path.text);
    }
    lcs_buffer_dispose(&paths);
}

static int uninstall(bool is_global)
{
    setup_session session;
    setup_open(&session, is_global);
    setup_lock(&session);
    setup_hooks_remove(&session);
    setup_patterns_remove(&session);
    prune_created(&session);
    setup_settings_restore(&session);
    if (session.report.size == 0)
        lcs_buffer_printf(&session.report, "'git lcs install' has left nothing to undo %s.\n",
                          is_global ? "in your global configuration" : "in this repository");
    return setup_finish(&session);
}

static int run(const char *const *arguments)
{
    bool is_global = false;
    const cli_option_group groups[] = {{options, apply_option, &is_global}, {0}};
    cli_operands operands;
    int exit_code = 0;
    if (!cli_parse(&operands, &exit_code, &cli_command_uninstall, groups, arguments))
        return exit_code;
    free(operands.items);
    if (operands.count)
        return cli_usage_error(&cli_command_uninstall, "too many arguments");
    return uninstall(is_global);
}

const cli_command cli_command_uninstall = {
    .name = "uninstall",
    .summary = "Undo what install did",
    .synopsis = "[--global]",
    .run = run,
};
