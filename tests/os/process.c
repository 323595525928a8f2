#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/process.h"
#include "support/text.h"

static char large[1 << 20];

Test(process, feeds_and_drains_more_than_a_pipe_holds)
{
    memset(large, 'x', sizeof large);
    lcs_buffer output = {0};
    int exit_code;
    const os_command cat = {.argv = (const char *[]){"cat", NULL}};
    cr_assert_eq(os_process_run(&output, &exit_code, &cat, (lcs_text){large, sizeof large}, NULL),
                 LCS_OK);
    cr_assert(exit_code == 0 &&
              lcs_text_equal(lcs_buffer_text(&output), (lcs_text){large, sizeof large}));
    lcs_buffer_dispose(&output);
}

Test(process, outlives_a_child_that_does_not_read)
{
    lcs_buffer output = {0};
    int exit_code;
    const os_command shell = {.argv = (const char *[]){"sh", "-c", "echo $HOME $PWD; exit 3", NULL},
                              .environment = (const char *[]){"HOME=elsewhere", NULL},
                              .directory = "/"};
    cr_assert_eq(os_process_run(&output, &exit_code, &shell, (lcs_text){large, sizeof large}, NULL),
                 LCS_OK);
    cr_assert_eq(exit_code, 3);
    assert_text(lcs_buffer_text(&output), "elsewhere /\n");
    lcs_buffer_dispose(&output);
}

Test(process, names_a_missing_program)
{
    os_process process;
    lcs_error error;
    const os_command missing = {.argv = (const char *[]){"no-such-program", NULL}};
    cr_assert_eq(os_process_start(&process, &missing, OS_PIPE_BOTH, &error), LCS_ENOTFOUND);
    cr_assert_not_null(strstr(error.message, "no-such-program"));
}

Test(process, a_locked_folder_on_the_path_does_not_hide_that_a_program_is_missing)
{
    const uid_t nobody = 65534;
    char locked[] = "/tmp/git-lcs-test-XXXXXX";
    cr_assert(mkdtemp(locked) && chmod(locked, 0) == 0 && setenv("PATH", locked, 1) == 0);
    /* Root enters any folder. */
    const bool is_root = geteuid() == 0 && seteuid(nobody) == 0;
    os_process process;
    const os_command missing = {.argv = (const char *[]){"no-such-program", NULL}};
    const lcs_status status = os_process_start(&process, &missing, OS_PIPE_BOTH, NULL);
    cr_assert((!is_root || seteuid(0) == 0) && rmdir(locked) == 0);
    cr_assert_eq(status, LCS_ENOTFOUND);
}

Test(process, names_a_missing_folder)
{
    os_process process;
    const os_command lost = {.argv = (const char *[]){"true", NULL},
                             .directory = "/no/such/folder"};
    cr_assert_eq(os_process_start(&process, &lost, OS_PIPE_BOTH, NULL), LCS_ENOTFOUND);
}

/* If the second held the first's input open, the first would never end. */
Test(process, a_child_does_not_inherit_the_pipes_of_another, .timeout = 60)
{
    const os_command cat = {.argv = (const char *[]){"cat", NULL}};
    os_process first;
    os_process second;
    cr_assert_eq(os_process_start(&first, &cat, OS_PIPE_BOTH, NULL), LCS_OK);
    cr_assert_eq(os_process_start(&second, &cat, OS_PIPE_BOTH, NULL), LCS_OK);
    cr_assert_eq(os_process_wait(&first), 0);
    cr_assert_eq(os_process_wait(&second), 0);
}
