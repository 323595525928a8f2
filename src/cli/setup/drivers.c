#include "cli/setup/drivers.h"

#include <sys/stat.h>
#include <unistd.h>

#include "os/process.h"
#include "os/self.h"
#include "settings/merge.h"
#include "util/error.h"

#define QUOTED(text) #text
#define SPELLED(number) QUOTED(number)
#define LONGEST_MARKER SPELLED(MERGE_LONGEST_MARKER)

/*
 * A driver that cannot be started leaves the merge to Git. Before 2.44 the labels arrive as their
 * placeholders, and only `git merge` says elsewhere what it merges.
 *
 * Git takes any status but 0 for a conflict, and takes %A as it is. Had the driver crashed, that
 * would be our side with no markers, and `git add` would lose the other. So the shell then marks
 * the whole file, unless it is binary or the driver got as far as writing its merge by line (Git
 * writes %B last). `grep ''` is `cat` with a final newline.
 */
static const char merge_script[] =
    " s=127; if command -v \"$d\" >/dev/null; then \"$d\" merge %O %A %B %L %P %S %X %Y; s=$?; fi;"
    " size=%L; test $size -le " LONGEST_MARKER " || size=7;"
    " case $s in 0|1) exit $s;; 126|127)"
    " printf 'git-lcs: " SETUP_GONE_NOTICE ", so Git merges %%s itself:"
    " install git-lcs again, or unset merge.default\\n' %P >&2;"
    " b=%S o=%X t=%Y; case $o in ?X) b=base o=HEAD t=$(env | sed -n 's/^GITHEAD_[0-9a-f]*=//p');"
    " test \"$t\" || o=ours t=theirs;; esac;"
    " git merge-file --marker-size=$size -L \"$o\" -L \"$b\" -L \"$t\" %A %O %B 2>/dev/null &&"
    " exit; test $? -lt 128 && exit 1;;"
    " *) printf 'git-lcs: the merge driver failed on %%s: run git lcs doctor\\n' %P >&2;; esac;"
    " test %A -nt %B && grep -aq \"^<\\{$size\\} \" %A && exit 1;"
    " cat %A %B | tr -cd '\\0' | head -c 1 | grep -aq '' && exit 1;"
    " mark() { printf %%${size}s '' | tr ' ' $1 && echo \"$2\"; };"
    " copy() { grep -a '' $1 || test ! -s $1; };"
    " { mark '<' ' ours' && copy %A && mark = '' && copy %B && mark '>' ' theirs'; } >%A.lcs &&"
    " mv %A.lcs %A; rm -f %A.lcs; exit 1";

/* Git appends its arguments. */
static const char diff_script[] =
    " command -v \"$d\" >/dev/null && exec \"$d\" diff -- \"$@\";"
    " test \"$GIT_DIFF_PATH_COUNTER\" = 1 && echo 'git-lcs: " SETUP_GONE_NOTICE
    ", so Git diffs itself:"
    " install git-lcs again, or add --no-ext-diff' >&2;"
    " eval \"$(unset GIT_CONFIG; git config " SETUP_DIFF_FALLBACK " || echo exit 1)\"; :";

static bool is_program(struct stat *info, const char *path)
{
    return stat(path, info) == 0 && S_ISREG(info->st_mode) && access(path, X_OK) == 0;
}

typedef struct found_program {
    setup_path path;
    struct stat info;
} found_program;

/* Relative folders do not count, as Git runs the driver from elsewhere. */
static bool is_reachable_program(void *context, const char *path)
{
    found_program *found = context;
    return path[0] == '/' && is_program(&found->info, path) &&
           setup_path_format(&found->path, NULL, "%s", path) == LCS_OK;
}

static bool find_beside(setup_path *out, struct stat *info, const char *name)
{
    setup_path self;
    if (!os_own_program(self.text, "git-lcs"))
        return false;
    const setup_path folder = setup_path_parent(self.text);
    return setup_path_format(out, NULL, "%s/%s", folder.text, name) == LCS_OK &&
           is_program(info, out->text);
}

/* The place on the PATH may be a link that outlasts an upgrade, so it is preferred. */
lcs_status setup_find_program(setup_driver *out, const char *name, lcs_error *error)
{
    struct stat beside;
    found_program on_path;
    out->name = name;
    const bool is_beside = find_beside(&out->path, &beside, name);
    const bool is_on_path = os_search_path(name, is_reachable_program, &on_path);
    if (!is_beside && !is_on_path)
        return lcs_fail(error, LCS_ENOTFOUND,
                        "%s is neither beside git-lcs nor on the PATH: install both programs",
                        name);
    out->is_on_path = !is_beside || (is_on_path && on_path.info.st_dev == beside.st_dev &&
                                     on_path.info.st_ino == beside.st_ino);
    if (out->is_on_path)
        out->path = on_path.path;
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

/* Leaves the program in $d. */
static void add_search(lcs_buffer *out, const setup_driver *driver, const char *percent)
{
    const char *const places[] = {driver->path.text, driver->name};
    lcs_buffer_add_string(out, "d=");
    add_word(out, places[driver->is_on_path], percent);
    lcs_buffer_add_string(out, "; command -v \"$d\" >/dev/null || d=");
    add_word(out, places[!driver->is_on_path], percent);
    lcs_buffer_add_byte(out, ';');
}

void setup_add_search(lcs_buffer *out, const setup_driver *program)
{
    add_search(out, program, "%");
}

void setup_add_merge_command(lcs_buffer *out, const setup_driver *driver)
{
    add_search(out, driver, "%%");
    lcs_buffer_add_string(out, merge_script);
}

void setup_add_diff_command(lcs_buffer *out, const setup_driver *driver)
{
    setup_add_search(out, driver);
    lcs_buffer_add_string(out, diff_script);
}
