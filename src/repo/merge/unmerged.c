#include "repo/merge/unmerged.h"

#include <limits.h>
#include <unistd.h>

#include "repo/checkout.h"
#include "repo/internal.h"
#include "util/array.h"
#include "util/error.h"

static unmerged_file *file_at(unmerged_files *files, lcs_text path)
{
    if (files->count && lcs_text_is(path, files->items[files->count - 1].path))
        return &files->items[files->count - 1];
    unmerged_file *items =
        lcs_array_grow(files->items, &files->capacity, files->count + 1, sizeof *items);
    if (!items)
        return NULL;
    files->items = items;
    items[files->count] = (unmerged_file){.path = lcs_text_copy(path)};
    return items[files->count].path ? &items[files->count++] : NULL;
}

/* A record is "<mode> <id> <stage>\t<path>". */
static lcs_status add_record(unmerged_files *files, lcs_text record, lcs_error *error)
{
    merge_version version = {.mode = (unsigned)strtoul(record.data, NULL, 8)};
    size_t stage = 0;
    lcs_text_take(&record, ' ');
    if (!repo_id_parse(&version.id, lcs_text_take(&record, ' ')) ||
        !lcs_text_to_size(&stage, lcs_text_take(&record, '\t')) || stage < 1 ||
        stage > LCS_SIDE_COUNT)
        return lcs_fail(error, LCS_EIO, "cannot understand 'git ls-files'");
    unmerged_file *file = file_at(files, record);
    if (!file)
        return lcs_explain(error, LCS_ENOMEM);
    file->stages[stage - 1] = version;
    return LCS_OK;
}

lcs_status unmerged_list(unmerged_files *files, repo *repository, lcs_error *error)
{
    if (!repository->layout.top)
        return LCS_OK;
    lcs_buffer listing = {0};
    lcs_status status = checkout_run_git(
        &listing, repository, (const char *[]){"git", "ls-files", "--unmerged", "-z", NULL},
        (lcs_text){0}, error);
    for (lcs_text rest = lcs_buffer_text(&listing); status == LCS_OK && rest.size;)
        status = add_record(files, lcs_text_take(&rest, '\0'), error);
    lcs_buffer_dispose(&listing);
    return status;
}

void unmerged_dispose(unmerged_files *files)
{
    for (size_t i = 0; i < files->count; i++)
        free(files->items[i].path);
    free(files->items);
    *files = (unmerged_files){0};
}

const char *unmerged_obstacle(const unmerged_file *file)
{
    const merge_version ours = file->stages[LCS_OURS];
    const merge_version theirs = file->stages[LCS_THEIRS];
    if (repo_mode_is_regular(ours.mode) && repo_mode_is_regular(theirs.mode))
        return NULL;
    if (ours.mode && theirs.mode)
        return "both sides changed a symlink or a submodule";
    if (!ours.mode && !theirs.mode)
        return "both sides deleted or renamed it";
    if (file->stages[LCS_BASE].mode)
        return ours.mode ? "their side deleted it" : "our side deleted it";
    return ours.mode ? "our side added it, and its path is in conflict"
                     : "their side added it, and its path is in conflict";
}

lcs_status unmerged_check_known(const repo *repository, const pathspec *paths, lcs_error *error)
{
    lcs_status status = repo_need_git(repository, "the index", error);
    if (status != LCS_OK || paths->count == 0)
        return status;
    plumbing_words words = {0};
    lcs_buffer listing = {0};
    plumbing_add_all(&words, (const char *[]){"git", "ls-files", "--error-unmatch", "--"}, 4);
    plumbing_add_all(&words, paths->words, paths->count);
    status = lcs_explain(error, words.status);
    if (status == LCS_OK)
        status = plumbing_run(&listing, &(os_command){.argv = words.items}, error);
    lcs_buffer_dispose(&listing);
    free(words.items);
    return status == LCS_EINVAL ? lcs_fail(error, status, "nothing was resolved") : status;
}

lcs_status unmerged_check_lock(const repo *repository, lcs_error *error)
{
    const char *chosen = getenv("GIT_INDEX_FILE");
    char lock[PATH_MAX];
    if (chosen)
        snprintf(lock, sizeof lock, "%s%s.lock", *chosen == '/' ? "" : repository->layout.top,
                 chosen);
    else
        snprintf(lock, sizeof lock, "%s/index.lock", repository->layout.git_dir);
    if (access(lock, F_OK) != 0)
        return LCS_OK;
    return lcs_fail(error, LCS_EIO, "the index is locked by '%s': is another Git command running?",
                    lock);
}

static void write_record(lcs_buffer *records, const char *path, merge_version version,
                         unsigned stage)
{
    lcs_buffer_printf(records, "%o %s %u\t%s", version.mode, repo_id_hex(&version.id).digits, stage,
                      path);
    lcs_buffer_add_byte(records, '\0');
}

/* Disposes of `records`. */
static lcs_status update_index(repo *repository, lcs_buffer *records, lcs_error *error)
{
    const char *argv[] = {"git", "update-index", "-z", "--index-info", NULL};
    lcs_buffer answer = {0};
    lcs_status status = lcs_explain(error, records->status);
    if (status == LCS_OK)
        status = checkout_run_git(&answer, repository, argv, lcs_buffer_text(records), error);
    lcs_buffer_dispose(records);
    lcs_buffer_dispose(&answer);
    return status;
}

lcs_status unmerged_stage(repo *repository, const char *path, merge_version resolved,
                          lcs_error *error)
{
    lcs_buffer records = {0};
    write_record(&records, path, resolved, 0);
    return update_index(repository, &records, error);
}

lcs_status unmerged_restore(repo *repository, const unmerged_file *file, lcs_error *error)
{
    lcs_buffer records = {0};
    /* A mode of 0 removes what is staged. */
    const merge_version none = {.id.size = (uint8_t)repo_layout_of(repository)->id_size};
    write_record(&records, file->path, none, 0);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (file->stages[side].mode)
            write_record(&records, file->path, file->stages[side], side + 1);
    }
    return update_index(repository, &records, error);
}

void unmerged_refresh(repo *repository)
{
    const char *argv[] = {"git", "update-index", "-q", "--unmerged", "--refresh", NULL};
    lcs_buffer answer = {0};
    checkout_run_git(&answer, repository, argv, (lcs_text){0}, NULL);
    lcs_buffer_dispose(&answer);
}
