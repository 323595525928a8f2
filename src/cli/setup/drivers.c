#include "cli/setup/drivers.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/process.h"
#include "settings/merge.h"
#include "util/error.h"

#define QUOTED(text) #text
#define SPELLED(number) QUOTED(number)
#define LONGEST_MARKER SPELLED(MERGE_LONGEST_MARKER)

/*
 * Git takes any status but 0 for a conflict, and takes %A as it is. Had the driver gone missing or
 * crashed, that would be our side with no markers, and `git add` would lose the other. So the shell
 * then marks the whole file, unless it is binary or the driver got as far as writing its merge by
 * line (Git writes %B last). `grep ''` is `cat` with a final newline.
 */
static const char merge_arguments[] =
    " merge %O %A %B %L %P %S %X %Y || { test $? = 1 && exit 1;"
    " printf 'git-lcs: the merge driver failed on %%s: run git lcs doctor\\n' %P >&2;"
    " size=%L; test $size -le " LONGEST_MARKER " || size=7;"
    " test %A -nt %B && grep -aq \"^<\\{$size\\} \" %A && exit 1;"
    " cat %A %B | tr -cd '\\0' | head -c 1 | grep -aq '' && exit 1;"
    " mark() { printf %%${size}s '' | tr ' ' $1 && echo \"$2\"; };"
    " copy() { grep -a '' $1 || test ! -s $1; };"
    " { mark '<' ' ours' && copy %A && mark = '' && copy %B && mark '>' ' theirs'; } >%A.lcs &&"
    " mv %A.lcs %A; rm -f %A.lcs; exit 1; }";

static bool is_program(struct stat *info, const char *path)
{
    return stat(path, info) == 0 && S_ISREG(info->st_mode) && access(path, X_OK) == 0;
}

/* Relative folders do not count, as Git runs the driver from elsewhere. */
static bool is_reachable_program(void *info, const char *path)
{
    return path[0] == '/' && is_program(info, path);
}

static bool find_beside(setup_path *out, struct stat *info)
{
    setup_path self;
    if (!realpath("/proc/self/exe", self.text))
        return false;
    const setup_path folder = setup_path_parent(self.text);
    return setup_path_format(out, NULL, "%s/" SETUP_DRIVER_NAME, folder.text) == LCS_OK &&
           is_program(info, out->text);
}

lcs_status setup_find_driver(setup_path *out, lcs_error *error)
{
    struct stat beside;
    struct stat on_path;
    const bool is_beside = find_beside(out, &beside);
    const bool is_on_path = os_search_path(SETUP_DRIVER_NAME, is_reachable_program, &on_path);
    if (!is_beside && !is_on_path)
        return lcs_fail(error, LCS_ENOTFOUND,
                        SETUP_DRIVER_NAME " is neither beside git-lcs nor on the PATH");
    if (!is_beside ||
        (is_on_path && on_path.st_dev == beside.st_dev && on_path.st_ino == beside.st_ino))
        *out = (setup_path){SETUP_DRIVER_NAME};
    return LCS_OK;
}

static void add_word(lcs_buffer *out, const char *word, const char *percent)
{
    bool is_plain = *word != '\0';
    for (const char *at = word; *at; at++)
        is_plain = is_plain && (lcs_is_letter(*at) || lcs_is_digit(*at) || strchr("/._-+", *at));
    lcs_buffer_add_string(out, is_plain ? "" : "'");
    for (const char *at = word; *at; at++) {
        if (*at == '\'')
            lcs_buffer_add_string(out, "'\\''");
        else if (*at == '%')
            lcs_buffer_add_string(out, percent);
        else
            lcs_buffer_add_byte(out, *at);
    }
    lcs_buffer_add_string(out, is_plain ? "" : "'");
}

void setup_add_shell_word(lcs_buffer *out, const char *word)
{
    add_word(out, word, "%");
}

void setup_add_merge_command(lcs_buffer *out, const char *program)
{
    add_word(out, program, "%%");
    lcs_buffer_add_string(out, merge_arguments);
}

void setup_add_diff_command(lcs_buffer *out, const char *program)
{
    setup_add_shell_word(out, program);
    lcs_buffer_add_string(out, " diff --");
}
