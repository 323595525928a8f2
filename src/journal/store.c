#include "journal/store.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/array.h"
#include "util/error.h"

enum {
    USUAL_MOST_BYTES = 64 << 20,
    USUAL_MOST_DAYS = 30,
    SECONDS_IN_A_DAY = 24 * 60 * 60,
    /* What a small file takes on disk. Counting that bounds the number of entries too. */
    LEAST_FILE_SIZE = 4096,
};

lcs_status journal_limits_load(journal_limits *out, const config *settings, lcs_error *error)
{
    *out = (journal_limits){true, USUAL_MOST_BYTES, USUAL_MOST_DAYS};
    const lcs_status statuses[] = {
        config_get_bool(&out->is_on, config_find(settings, "lcs.merge.journal"), error),
        config_get_size(&out->most_bytes, config_find(settings, "lcs.merge.journalSize"), error),
        config_get_size(&out->most_days, config_find(settings, "lcs.merge.journalDays"), error),
    };
    return statuses[0] == LCS_OK && statuses[1] == LCS_OK && statuses[2] == LCS_OK ? LCS_OK
                                                                                   : LCS_EINVAL;
}

state_path journal_path(const char *git_dir, const char *name)
{
    return git_state_path(git_state_path(git_dir, "lcs-journal").text, name);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const journal_file *)a)->name, ((const journal_file *)b)->name);
}

time_t journal_time(const char *git_dir, const journal_file *file)
{
    struct stat info;
    return lstat(journal_path(git_dir, file->name).text, &info) == 0 ? info.st_mtime : 0;
}

static lcs_status add_file(journal_files *files, const char *name)
{
    journal_file *items =
        lcs_array_grow(files->items, &files->capacity, files->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    files->items = items;
    snprintf(items[files->count++].name, sizeof items->name, "%s", name);
    return LCS_OK;
}

/* The names of entries begin with a digit. A writer that was killed leaves a draft. */
static lcs_status list_files(journal_files *out, const char *git_dir, bool with_drafts,
                             lcs_error *error)
{
    *out = (journal_files){0};
    const state_path path = journal_path(git_dir, "");
    DIR *folder = opendir(path.text);
    if (!folder)
        return errno == ENOENT || errno == ENOTDIR ? LCS_OK
                                                   : os_fail_errno(error, "read", path.text);
    lcs_status status = LCS_OK;
    for (const struct dirent *found; status == LCS_OK && (found = readdir(folder));) {
        if (lcs_is_digit(found->d_name[0]) ||
            (with_drafts && lcs_text_starts_with(lcs_text_of(found->d_name), ".git-lcs-")))
            status = lcs_explain(error, add_file(out, found->d_name));
    }
    closedir(folder);
    if (out->count)
        qsort(out->items, out->count, sizeof *out->items, compare_names);
    return status;
}

lcs_status journal_list(journal_files *out, const char *git_dir, lcs_error *error)
{
    return list_files(out, git_dir, false, error);
}

/* The name ends in the size, which spares each writer a look at every file. */
static size_t size_of(const journal_file *file)
{
    const char *dash = strrchr(file->name, '-');
    size_t size = 0;
    lcs_text_to_size(&size, lcs_text_of(dash ? dash + 1 : ""));
    return lcs_min(lcs_max(size, LEAST_FILE_SIZE), LCS_MAX_SIZE);
}

static bool is_older(const char *git_dir, const journal_file *file, size_t days, time_t now)
{
    const time_t then = journal_time(git_dir, file);
    return now >= then && (size_t)(now - then) / SECONDS_IN_A_DAY >= days;
}

/* Drafts sort first. A young one is another writer's. */
static void prune(const char *git_dir, const char *spared, const journal_limits *limits, time_t now)
{
    journal_files files;
    const size_t count = list_files(&files, git_dir, true, NULL) == LCS_OK ? files.count : 0;
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += size_of(&files.items[i]);
    for (size_t i = 0; i < count && strcmp(files.items[i].name, spared) != 0; i++) {
        const journal_file *file = &files.items[i];
        const bool is_draft = !lcs_is_digit(file->name[0]);
        if ((!is_draft && total > limits->most_bytes) ||
            is_older(git_dir, file, is_draft ? 1 : limits->most_days, now))
            unlink(journal_path(git_dir, file->name).text);
        else if (!is_draft)
            break;
        total -= size_of(file);
    }
    free(files.items);
}

lcs_status journal_add(const char *git_dir, lcs_text entry, const journal_limits *limits,
                       lcs_error *error)
{
    if (entry.size > limits->most_bytes)
        return lcs_fail(error, LCS_ETOOBIG, "it is larger than lcs.merge.journalSize");
    const state_path folder = journal_path(git_dir, "");
    if (mkdir(folder.text, OS_MODE_ACCESS) != 0 && errno != EEXIST)
        return os_fail_errno(error, "create", folder.text);
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    char name[NAME_MAX];
    snprintf(name, sizeof name, "%011lld.%09ld-%ld-%zu", (long long)now.tv_sec, now.tv_nsec,
             (long)getpid(), entry.size);
    const lcs_status status = os_file_replace(journal_path(git_dir, name).text, entry, error);
    prune(git_dir, name, limits, now.tv_sec);
    return status;
}
