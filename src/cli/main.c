/* git-lcs: find the command and run it. */
#include <stdio.h>

#include "cli/command.h"
#include "os/heap.h"
#include "os/output.h"
#include "util/spelling.h"

#define CLI_COMMAND(name) extern const cli_command cli_command_##name;
#include "commands.inc"
#undef CLI_COMMAND

static const cli_command *const commands[] = {
#define CLI_COMMAND(name) &cli_command_##name,
#include "commands.inc"
#undef CLI_COMMAND
    NULL,
};

static void print_commands(FILE *stream)
{
    fprintf(stream, "usage: git lcs <command> [<options>]\n\n");
    for (const cli_command *const *command = commands; *command; command++)
        fprintf(stream, "    %-12s%s\n", (*command)->name, (*command)->summary);
    fprintf(stream, "\n'git lcs <command> -h' lists a command's options.\n");
}

static bool is_either(const char *argument, const char *first, const char *second)
{
    return strcmp(argument, first) == 0 || strcmp(argument, second) == 0;
}

static int refuse(const char *name)
{
    lcs_spelling spelling = {.typed = lcs_text_of(name)};
    for (const cli_command *const *command = commands; *command; command++)
        lcs_spelling_offer(&spelling, (*command)->name);
    if (spelling.nearest) {
        os_message("'%s' is not a command; did you mean '%s'?", name, spelling.nearest);
    } else {
        os_message("'%s' is not a command", name);
        print_commands(stderr);
    }
    return CLI_EXIT_USAGE;
}

static int run(const char *name, const char *const *arguments)
{
    for (const cli_command *const *command = commands; *command; command++) {
        if (strcmp(name, (*command)->name) == 0)
            return (*command)->run(arguments);
    }
    if (strcmp(name, "help") == 0 && arguments[0] && strcmp(arguments[0], "help") != 0)
        return run(arguments[0], (const char *[]){"-h", NULL});
    if (is_either(name, "-h", "--help") || strcmp(name, "help") == 0) {
        print_commands(stdout);
    } else if (is_either(name, "--version", "version")) {
        printf("git-lcs %s\n", lcs_version());
    } else if (strcmp(name, "--git-completion-helper") == 0) {
        for (const cli_command *const *command = commands; *command; command++)
            printf("%s\t%s\n", (*command)->name, (*command)->summary);
    } else {
        return refuse(name);
    }
    return 0;
}

int main(int argc, char **argv)
{
    os_reserve_streams();
    os_heap_use_huge_pages();
    if (argc < 2) {
        print_commands(stderr);
        return CLI_EXIT_USAGE;
    }
    const int exit_code = run(argv[1], (const char *const *)argv + 2);
    if (fflush(stdout) == 0 && !ferror(stdout))
        return exit_code;
    os_message("cannot write the output");
    return CLI_EXIT_FATAL;
}
