#include "repo/pairs/folder_pairs.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "repo/pairs/content.h"
#include "util/error.h"

enum {
    /* A file of the kernel's, as in /sys, may claim the size of a page whatever it holds. */
    LARGEST_DOUBTED_SIZE = 1 << 16
};

static const char no_file[] = "/dev/null";

/* What is at a path. All zeros is nothing. */
typedef struct disk_entry {
    char *path;
    unsigned mode;
    bool is_stream;
    off_t size;
} disk_entry;

typedef struct folder_names {
    struct dirent **items;
    int count;
    int next;
} folder_names;

static lcs_status compare(repo_pairs *pairs, const disk_entry *before, const disk_entry *after,
                          lcs_error *error);

static lcs_status find_child(disk_entry *out, const char *folder, const char *name,
                             lcs_error *error)
{
    const char *slash = lcs_text_ends_with(lcs_text_of(folder), "/") ? "" : "/";
    *out = (disk_entry){0};
    if (asprintf(&out->path, "%s%s%s", folder, slash, name) < 0) {
        out->path = NULL;
        return lcs_explain(error, LCS_ENOMEM);
    }
    struct stat info;
    if (lstat(out->path, &info) != 0)
        return os_fail_errno(error, "access", out->path);
    /* Reading a pipe or a device that nobody named could block for ever. */
    if (!S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode) && !S_ISLNK(info.st_mode))
        return lcs_fail(error, LCS_EINVAL, "'%s' is not a file, folder or symlink", out->path);
    out->mode = repo_usual_mode(info.st_mode);
    out->size = info.st_size;
    return LCS_OK;
}

static lcs_status find_operand(disk_entry *out, const char *path, lcs_error *error)
{
    *out = (disk_entry){0};
    if (strcmp(path, no_file) == 0)
        return LCS_OK;
    struct stat info;
    const bool is_stream =
        strcmp(path, "-") == 0 ||
        (stat(path, &info) == 0 && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode));
    if (!is_stream && lstat(path, &info) != 0)
        return os_fail_errno(error, "access", path);
    *out = (disk_entry){strdup(path), is_stream ? MODE_FILE : repo_usual_mode(info.st_mode),
                        is_stream, is_stream ? 0 : info.st_size};
    return out->path ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
}

static lcs_status fill_side(repo_side *side, const disk_entry *entry, lcs_error *error)
{
    side->mode = entry->mode;
    side->is_held = entry->is_stream;
    if (!entry->path)
        return LCS_OK;
    if (strcmp(entry->path, "-") == 0)
        return os_file_read_descriptor(&side->held, STDIN_FILENO, "standard input", error);
    if (entry->is_stream)
        return os_file_read(&side->held, entry->path, error);
    side->file = strdup(entry->path);
    return side->file ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
}

static lcs_status is_unchanged(bool *out, const repo_pair *pair, lcs_error *error)
{
    *out = false;
    if (pair->before.mode != pair->after.mode)
        return LCS_OK;
    repo_content before = {0};
    repo_content after = {0};
    lcs_status status = repo_content_load(&before, NULL, &pair->before, error);
    if (status == LCS_OK)
        status = repo_content_load(&after, NULL, &pair->after, error);
    *out = status == LCS_OK && lcs_text_equal(before.text, after.text);
    repo_content_dispose(&before);
    repo_content_dispose(&after);
    return status;
}

static lcs_status compare_files(repo_pairs *pairs, const disk_entry *before,
                                const disk_entry *after, lcs_error *error)
{
    repo_pair *pair = repo_pairs_add(pairs, lcs_text_of(before->path ? before->path : no_file),
                                     lcs_text_of(after->path ? after->path : no_file));
    if (!pair)
        return lcs_explain(error, LCS_ENOMEM);
    bool is_same = false;
    lcs_status status = fill_side(&pair->before, before, error);
    if (status == LCS_OK)
        status = fill_side(&pair->after, after, error);
    const bool differs_in_size = before->size != after->size &&
                                 before->size > LARGEST_DOUBTED_SIZE &&
                                 after->size > LARGEST_DOUBTED_SIZE;
    if (status == LCS_OK && !differs_in_size)
        status = is_unchanged(&is_same, pair, error);
    if (is_same)
        repo_pair_dispose(&pairs->items[--pairs->count]);
    return status;
}

static int is_child(const struct dirent *entry)
{
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

static int by_bytes(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static lcs_status list_folder(folder_names *out, const disk_entry *folder, lcs_error *error)
{
    const int count = folder->path ? scandir(folder->path, &out->items, is_child, by_bytes) : 0;
    if (count < 0)
        return os_fail_errno(error, "read", folder->path);
    out->count = count;
    return LCS_OK;
}

static void dispose_names(folder_names *names)
{
    for (int i = 0; i < names->count; i++)
        free(names->items[i]);
    free(names->items);
}

static int compare_next(const folder_names *a, const folder_names *b)
{
    if (a->next == a->count || b->next == b->count)
        return a->next == a->count ? 1 : -1;
    return strcmp(a->items[a->next]->d_name, b->items[b->next]->d_name);
}

static lcs_status compare_folders(repo_pairs *pairs, const disk_entry *before,
                                  const disk_entry *after, lcs_error *error)
{
    folder_names first = {0};
    folder_names second = {0};
    lcs_status status = list_folder(&first, before, error);
    if (status == LCS_OK)
        status = list_folder(&second, after, error);
    while (status == LCS_OK && (first.next < first.count || second.next < second.count)) {
        const int order = compare_next(&first, &second);
        disk_entry children[2] = {{0}};
        if (order <= 0)
            status =
                find_child(&children[0], before->path, first.items[first.next++]->d_name, error);
        if (order >= 0 && status == LCS_OK)
            status =
                find_child(&children[1], after->path, second.items[second.next++]->d_name, error);
        if (status == LCS_OK)
            status = compare(pairs, &children[0], &children[1], error);
        free(children[0].path);
        free(children[1].path);
    }
    dispose_names(&first);
    dispose_names(&second);
    return status;
}

/* Where a file faces a folder, the file comes first. */
static lcs_status compare(repo_pairs *pairs, const disk_entry *before, const disk_entry *after,
                          lcs_error *error)
{
    static const disk_entry nothing = {0};
    const bool was_folder = before->mode == MODE_TREE;
    const bool is_folder = after->mode == MODE_TREE;
    lcs_status status = LCS_OK;
    if ((before->mode && !was_folder) || (after->mode && !is_folder))
        status = compare_files(pairs, was_folder ? &nothing : before, is_folder ? &nothing : after,
                               error);
    if (status == LCS_OK && (was_folder || is_folder))
        status = compare_folders(pairs, was_folder ? before : &nothing,
                                 is_folder ? after : &nothing, error);
    return status;
}

static lcs_status find_namesake(disk_entry *folder, const disk_entry *file, lcs_error *error)
{
    if (folder->mode != MODE_TREE || file->mode == MODE_TREE || !file->path)
        return LCS_OK;
    char *path = folder->path;
    const lcs_status status = find_child(folder, path, lcs_file_name(file->path), error);
    free(path);
    return status;
}

lcs_status repo_pairs_of_files(repo_pairs *pairs, const char *before, const char *after,
                               lcs_error *error)
{
    disk_entry first = {0};
    disk_entry second = {0};
    lcs_status status = find_operand(&first, before, error);
    if (status == LCS_OK)
        status = find_operand(&second, after, error);
    if (status == LCS_OK && first.mode == MODE_TREE)
        status = find_namesake(&first, &second, error);
    else if (status == LCS_OK)
        status = find_namesake(&second, &first, error);
    if (status == LCS_OK)
        status = compare(pairs, &first, &second, error);
    free(first.path);
    free(second.path);
    return status;
}
