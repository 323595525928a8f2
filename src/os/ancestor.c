#include "os/ancestor.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/proc.h"
#include "util/array.h"

/* The fields of the entry "stat", counted from the one after the program's name. */
enum {
    FIELD_PARENT = 1,
    FIELD_START = 19,
};

static lcs_status read_entry(os_file *out, pid_t id, const char *name)
{
    const lcs_status status = os_file_read(out, os_proc_entry(id, name).text, NULL);
    if (status == LCS_ENOMEM)
        return status;
    return status == LCS_OK && out->text.size ? LCS_OK : LCS_ENOTFOUND;
}

/* The name is in brackets, and may hold any bytes itself. */
static bool parse_stat(os_ancestor *out, lcs_text line)
{
    const size_t name_end = lcs_past_last(line, ')');
    if (!name_end)
        return false;
    lcs_text rest = lcs_text_trim(lcs_text_slice(line, name_end, line.size));
    lcs_text fields[FIELD_START + 1];
    for (size_t i = 0; i < LCS_COUNT_OF(fields); i++)
        fields[i] = lcs_text_take(&rest, ' ');
    size_t parent = 0;
    const bool is_valid = lcs_text_to_size(&parent, fields[FIELD_PARENT]) &&
                          lcs_text_to_size(&out->start, fields[FIELD_START]);
    out->parent = (pid_t)parent;
    return is_valid;
}

static lcs_status split_words(os_ancestor *out)
{
    lcs_text rest = out->words.text;
    if (rest.data[rest.size - 1] != '\0')
        return LCS_ENOTFOUND;
    size_t count = 0;
    for (size_t i = 0; i < rest.size; i++)
        count += rest.data[i] == '\0';
    out->argv = lcs_array_zeroed(count + 1, sizeof *out->argv);
    if (!out->argv)
        return LCS_ENOMEM;
    for (size_t i = 0; i < count; i++)
        out->argv[i] = lcs_text_take(&rest, '\0').data;
    return LCS_OK;
}

lcs_status os_ancestor_read(os_ancestor *out, pid_t id)
{
    *out = (os_ancestor){.id = id};
    os_file facts;
    lcs_status status = read_entry(&facts, id, "stat");
    if (status == LCS_OK && !parse_stat(out, facts.text))
        status = LCS_ENOTFOUND;
    os_file_dispose(&facts);
    if (status == LCS_OK)
        status = read_entry(&out->words, id, "cmdline");
    return status == LCS_OK ? split_words(out) : status;
}

void os_ancestor_share_errors(pid_t id)
{
    const os_proc_path path = os_proc_entry(id, "fd/2");
    struct stat own;
    struct stat nothing;
    struct stat other;
    if (fstat(STDERR_FILENO, &own) != 0 || stat("/dev/null", &nothing) != 0 ||
        !S_ISCHR(own.st_mode) || own.st_rdev != nothing.st_rdev || stat(path.text, &other) != 0 ||
        !(S_ISCHR(other.st_mode) || S_ISFIFO(other.st_mode)))
        return;
    const int descriptor = open(path.text, O_WRONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return;
    dup2(descriptor, STDERR_FILENO);
    close(descriptor);
}

void os_ancestor_dispose(os_ancestor *process)
{
    free(process->argv);
    os_file_dispose(&process->words);
    *process = (os_ancestor){0};
}
