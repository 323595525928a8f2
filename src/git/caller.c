#include "git/caller.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum {
    /* Git's shell, and a script of the user's around the driver. A Git further up is not ours. */
    MOST_PROCESSES_BETWEEN = 2
};

static bool takes_next_word(const char *option)
{
    static const char *const options[] = {
        "-C",
        "-c",
        "--git-dir",
        "--work-tree",
        "--namespace",
        "--config-env",
        "--attr-source",
        "--super-prefix",
        "--shallow-file",
    };
    for (size_t i = 0; i < LCS_COUNT_OF(options); i++) {
        if (strcmp(option, options[i]) == 0)
            return true;
    }
    return false;
}

/* A wrapper may have moved the program to a name such as git.real. */
static bool is_git(const os_ancestor *process)
{
    const char *name = lcs_file_name(process->argv[0]);
    return strncmp(name, "git", strlen("git")) == 0 && strchr("-.", name[strlen("git")]);
}

static void find_command(git_caller *caller)
{
    const char *name = lcs_file_name(caller->process.argv[0]);
    const char *const *word = caller->process.argv + 1;
    if (lcs_text_starts_with(lcs_text_of(name), "git-")) {
        caller->command = name + strlen("git-");
    } else {
        while (*word && **word == '-')
            word += word[1] && takes_next_word(*word) ? 2 : 1;
        caller->command = *word ? *word++ : "";
    }
    caller->arguments = word;
}

git_caller git_caller_unknown(void)
{
    static const char *const no_arguments[] = {NULL};
    return (git_caller){.command = "", .arguments = no_arguments};
}

lcs_status git_caller_find(git_caller *out)
{
    *out = git_caller_unknown();
    lcs_status status = LCS_OK;
    pid_t id = getppid();
    for (size_t skipped = 0; status == LCS_OK && skipped <= MOST_PROCESSES_BETWEEN; skipped++) {
        status = os_ancestor_read(&out->process, id);
        if (status == LCS_OK && is_git(&out->process)) {
            find_command(out);
            break;
        }
        id = out->process.parent;
        os_ancestor_dispose(&out->process);
    }
    return status == LCS_ENOMEM ? status : LCS_OK;
}

bool git_caller_is(const git_caller *caller, const char *command)
{
    return strcmp(caller->command, command) == 0;
}

os_ancestor git_caller_origin(const git_caller *caller)
{
    os_ancestor origin = {0};
    os_ancestor above = {0};
    for (const os_ancestor *found = &caller->process; found;) {
        origin = (os_ancestor){.id = found->id, .parent = found->parent, .start = found->start};
        os_ancestor_dispose(&above);
        found = os_ancestor_read(&above, origin.parent) == LCS_OK && is_git(&above) ? &above : NULL;
    }
    os_ancestor_dispose(&above);
    return origin;
}

void git_caller_dispose(git_caller *caller)
{
    os_ancestor_dispose(&caller->process);
    *caller = git_caller_unknown();
}

state_path git_state_path(const char *git_dir, const char *name)
{
    state_path path;
    snprintf(path.text, sizeof path.text, "%s/%s", git_dir, name);
    return path;
}

/* Git starts a driver at the top of the work tree, and names its folder unless that is .git. */
const char *git_caller_folder(void)
{
    const char *folder = getenv("GIT_DIR");
    return folder && *folder ? folder : ".git";
}

lcs_status git_caller_read_state(os_file *out, const char *name, lcs_error *error)
{
    const lcs_status status =
        os_file_read(out, git_state_path(git_caller_folder(), name).text, error);
    return status == LCS_ENOTFOUND ? LCS_OK : status;
}
