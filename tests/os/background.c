#include <unistd.h>

#include "os/background.h"
#include "support/text.h"

static void assert_runs(const os_command *command, int wanted_code, const char *wanted_output)
{
    lcs_buffer output = {0};
    int exit_code;
    os_background child = os_background_start(command);
    cr_assert_eq(os_background_finish(&output, &exit_code, &child, NULL), LCS_OK);
    cr_assert_eq(exit_code, wanted_code);
    assert_text(lcs_buffer_text(&output), wanted_output);
    lcs_buffer_dispose(&output);
}

Test(background, runs_the_command_as_it_is_described)
{
    const char *argv[] = {"sh", "-c", "cat; echo $HOME $PWD; echo hidden >&2; exit 3", NULL};
    assert_runs(&(os_command){argv, (const char *[]){"HOME=elsewhere", NULL}, "/", true}, 3,
                "elsewhere /\n");
}

Test(background, names_a_missing_program)
{
    lcs_buffer output = {0};
    lcs_error error;
    os_background child =
        os_background_start(&(os_command){.argv = (const char *[]){"no-such-program", NULL}});
    cr_assert_eq(os_background_finish(&output, &(int){0}, &child, &error), LCS_ENOTFOUND);
    cr_assert_not_null(strstr(error.message, "no-such-program"));
}

Test(background, works_when_our_own_streams_are_closed)
{
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    assert_runs(&(os_command){.argv = (const char *[]){"sh", "-c", "cat && echo done", NULL}}, 0,
                "done\n");
}
