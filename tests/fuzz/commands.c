/*
 * Whole commands against a made-up Git: their command lines, pathspecs and formats, and all that
 * they read of commits, trees, tags, Git's log and plumbing output.
 * Input: the arguments, one a line; the settings; then any number of "<question>\n<answer>".
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "cli/command.h"
#include "fuzz/support/fake_git.h"
#include "fuzz/support/output.h"
#include "fuzz/support/sandbox.h"
#include "os/file.h"
#include "repo/pairs/folder_pairs.h"
#include "util/error.h"

enum {
    MOST_ARGUMENTS = 16,
    MOST_TEXTS = 40,
};

extern const cli_command cli_command_diff, cli_command_log, cli_command_show, cli_command_review,
    cli_command_merge_tree, cli_command_replay;

/* `diff --no-index` would read any file that the arguments name. */
lcs_status refuse_files(repo_pairs *pairs, const char *before, const char *after,
                        lcs_error *error) __asm__("__wrap_repo_pairs_of_files");

lcs_status refuse_files(repo_pairs *pairs, const char *before, const char *after, lcs_error *error)
{
    (void)pairs;
    return lcs_fail(error, LCS_ENOTFOUND, "no '%s' or '%s' here", before, after);
}

/* A command line that is left to Git must not end the run. */
int refuse_to_become(const char *path, char *const *argv) __asm__("execv");

int refuse_to_become(const char *path, char *const *argv)
{
    (void)path;
    (void)argv;
    errno = ENOENT;
    return -1;
}

static bool holds(lcs_text text, const char *part)
{
    return text.size && memmem(text.data, text.size, part, strlen(part));
}

static void answer_layout(fuzz_input *input)
{
    /* With a replace ref, all objects come from Git. */
    const char *folder = sandbox_folder();
    lcs_buffer layout = {0};
    lcs_buffer_printf(&layout, "sha1\n%s\nreplaced\n%s\n%s/\n%s\n", folder, folder, folder,
                      fuzz_choose(input, 4) == 1 ? "dir/" : "");
    fake_git_answer(lcs_text_of("rev-parse --show-object-format"), fuzz_keep_buffer(input, layout));
}

static void answer_settings(fuzz_input *input, lcs_text settings)
{
    lcs_buffer listing = {0};
    lcs_buffer_add(&listing, settings);
    lcs_buffer_printf(&listing, "%clcs.threads\n1%cmailmap.file\nnone%c", '\0', '\0', '\0');
    fake_git_answer(lcs_text_of("config"), fuzz_keep_buffer(input, listing));
}

static void take_answers(fuzz_input *input)
{
    for (size_t count = 0; input->rest.size && count < MOST_TEXTS; count++) {
        lcs_text answer = fuzz_text(input);
        const lcs_text question = lcs_text_take(&answer, '\n');
        /* Git lists no file outside the work tree. */
        if (lcs_text_starts_with(question, "object") || !holds(answer, ".."))
            fake_git_answer(question, answer);
    }
}

static const cli_command *find_command(const char *name)
{
    static const cli_command *const commands[] = {&cli_command_diff,       &cli_command_show,
                                                  &cli_command_review,     &cli_command_replay,
                                                  &cli_command_merge_tree, &cli_command_log};
    size_t index = 0;
    while (index + 1 < LCS_COUNT_OF(commands) && strcmp(name, commands[index]->name) != 0)
        index++;
    return commands[index];
}

static lcs_text run_captured(fuzz_input *input, lcs_text line)
{
    const char *arguments[MOST_ARGUMENTS + 1] = {""};
    for (size_t count = 0; line.size && count < MOST_ARGUMENTS; count++) {
        lcs_buffer word = {0};
        lcs_buffer_add(&word, lcs_text_take(&line, '\n'));
        lcs_buffer_add_byte(&word, '\0');
        arguments[count] = fuzz_keep_buffer(input, word).data;
    }
    const int saved = dup(STDOUT_FILENO);
    const int capture = memfd_create("stdout", 0);
    dup2(capture, STDOUT_FILENO);
    const int exit_code = find_command(arguments[0])->run(arguments + 1);
    fuzz_assert((exit_code >= 0 && exit_code <= 3) || exit_code == CLI_EXIT_FATAL ||
                exit_code == CLI_EXIT_USAGE);
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);

    os_file output;
    lseek(capture, 0, SEEK_SET);
    fuzz_assert(os_file_read_descriptor(&output, capture, "stdout", NULL) == LCS_OK);
    const lcs_text kept = fuzz_keep(input, output.text);
    os_file_dispose(&output);
    close(capture);
    return kept;
}

/* The user may ask for any byte. */
static bool asks_for_raw_bytes(lcs_text line, lcs_text settings)
{
    bool asks = !fuzz_is_harmless(line) || holds(line, "%x") || holds(line, "z") ||
                holds(line, "\r") || holds(settings, "%x");
    while (settings.size)
        asks = !fuzz_is_harmless(lcs_text_take(&settings, '\0')) || asks;
    return asks;
}

void fuzz_target(fuzz_input *input)
{
    const bool is_for_terminal = fuzz_flag(input);
    setenv("GIT_PAGER_IN_USE", is_for_terminal ? "true" : "false", true);
    setenv("TERM", "xterm", true);
    const lcs_text line = fuzz_text(input);
    const lcs_text settings = fuzz_text(input);
    /* These name files anywhere. */
    if (holds(line, "--output") || holds(line, "O/"))
        return;
    fake_git_reset(true);
    answer_layout(input);
    answer_settings(input, settings);
    sandbox_write(input, "file", lcs_text_of("one\nin the work tree\n"));
    take_answers(input);

    const lcs_text output = run_captured(input, line);
    /* A NUL from Git passes, as a format may have asked for it. */
    if (is_for_terminal && !asks_for_raw_bytes(line, settings) && !lcs_text_has(output, '\0'))
        fuzz_assert(fuzz_is_harmless(fuzz_strip_colors(input, output)));
    /* A failure may cut the last line short. */
    const lcs_text lines = lcs_text_slice(output, 0, lcs_line_start(output, output.size));
    if (holds(line, "--json") && lcs_text_starts_with(lines, "{\""))
        fuzz_assert(fuzz_is_json(lines));
}
