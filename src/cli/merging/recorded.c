#include "cli/merging/recorded.h"

#include <stdio.h>
#include <zlib.h>

#include "os/output.h"
#include "util/array.h"
#include "util/error.h"

/* An entry that has gone since it was listed was past the limits. */
static lcs_status load_one(recorded_merges *merges, const char *git_dir, const journal_file *file,
                           lcs_error *error)
{
    const state_path path = journal_path(git_dir, file->name);
    recorded_merge merge = {.time = journal_time(git_dir, file)};
    snprintf(merge.id, sizeof merge.id, "%08x",
             (unsigned)crc32_z(0, (const Bytef *)file->name, strlen(file->name)));
    lcs_status status = os_file_read(&merge.file, path.text, error);
    if (status == LCS_OK)
        status = journal_entry_parse(&merge.entry, merge.file.text, error);
    if (status == LCS_OK) {
        merges->items[merges->count++] = merge;
        return LCS_OK;
    }
    os_file_dispose(&merge.file);
    if (status != LCS_ENOTFOUND && status != LCS_ENOMEM)
        os_message("warning: passing over '%s', as %s", path.text, error->message);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

lcs_status recorded_load(recorded_merges *out, const char *git_dir, lcs_error *error)
{
    journal_files files;
    lcs_status status = journal_list(&files, git_dir, error);
    *out = (recorded_merges){.items = lcs_array_new(files.count, sizeof *out->items)};
    if (status == LCS_OK && !out->items)
        status = lcs_explain(error, LCS_ENOMEM);
    for (size_t i = 0; status == LCS_OK && i < files.count; i++)
        status = load_one(out, git_dir, &files.items[i], error);
    free(files.items);
    return status;
}

static bool mentions(lcs_text line, const char *words)
{
    return lcs_text_contains(line, lcs_text_of(words));
}

/* What HEAD's reflog says of the time after an operation's last entry. */
typedef enum sequel {
    SEQUEL_NONE,
    SEQUEL_UNDONE,
    SEQUEL_JUST_FINISHED, /* A rebase, and nothing since. */
    SEQUEL_FINISHED,
    SEQUEL_PLAIN_COMMIT,
    SEQUEL_OTHER,
} sequel;

/* An abort shows as such, or as a reset that comes before any commit. */
static sequel read_sequel(lcs_text lines)
{
    if (lines.size == 0)
        return SEQUEL_NONE;
    const lcs_text first = lcs_text_first_line(lines);
    if (mentions(first, "\treset: "))
        return SEQUEL_UNDONE;
    while (lines.size) {
        const lcs_text line = lcs_text_take_line(&lines);
        if (mentions(line, " (abort): ") || mentions(line, "\tam --abort"))
            return SEQUEL_UNDONE;
        if (mentions(line, " (finish): ") || mentions(line, " (start): "))
            return lines.size ? SEQUEL_FINISHED : SEQUEL_JUST_FINISHED;
    }
    return mentions(first, "\tcommit: ") ? SEQUEL_PLAIN_COMMIT : SEQUEL_OTHER;
}

static bool is_kept(const journal_entry *entry, sequel since, size_t reflog_size,
                    bool has_other_subject)
{
    const bool is_merge = lcs_text_is(entry->command, "merge");
    if (since == SEQUEL_UNDONE && !journal_is_uncommitted(entry->command))
        return false;
    /* A merge that was not squashed has left a commit, which is reviewed by its name. */
    if (is_merge && since == SEQUEL_OTHER)
        return false;
    return !has_other_subject || (entry->reflog_size == reflog_size && !is_merge) ||
           (since == SEQUEL_JUST_FINISHED && lcs_text_is(entry->command, "rebase"));
}

lcs_status recorded_keep_last(recorded_merges *merges, const char *git_dir, bool has_other_subject,
                              lcs_error *error)
{
    if (merges->count == 0)
        return LCS_OK;
    os_file reflog;
    const lcs_status status =
        os_file_read(&reflog, git_state_path(git_dir, "logs/HEAD").text, error);
    if (status != LCS_OK && status != LCS_ENOTFOUND)
        return status;
    const lcs_text operation = merges->items[merges->count - 1].entry.operation;
    size_t end = reflog.text.size;
    for (size_t i = 0; i < merges->count; i++) {
        const journal_entry *entry = &merges->items[i].entry;
        if (lcs_text_equal(entry->operation, operation) && !journal_is_uncommitted(entry->command))
            end = lcs_min(entry->reflog_size, reflog.text.size);
    }
    const sequel since = read_sequel(lcs_text_slice(reflog.text, end, reflog.text.size));

    /* `operation` points into the last entry, which is the last to go. */
    size_t kept = 0;
    for (size_t i = 0; i < merges->count; i++) {
        recorded_merge *merge = &merges->items[i];
        if (lcs_text_equal(merge->entry.operation, operation) &&
            is_kept(&merge->entry, since, reflog.text.size, has_other_subject))
            merges->items[kept++] = *merge;
        else
            os_file_dispose(&merge->file);
    }
    merges->count = kept;
    os_file_dispose(&reflog);
    return LCS_OK;
}

void recorded_dispose(recorded_merges *merges)
{
    for (size_t i = 0; i < merges->count; i++)
        os_file_dispose(&merges->items[i].file);
    free(merges->items);
    *merges = (recorded_merges){0};
}
