#include "repo/abbreviation.h"

#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <strings.h>
#include <unistd.h>

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/error.h"

enum {
    USUAL_DIGITS = 7,
    /* A pack index has 8 bytes of header, then 256 running totals, one for each first byte. */
    INDEX_TOTAL_OFFSET = 8 + 255 * 4,
};

static size_t count_in_index(DIR *folder, const char *name)
{
    const int index = openat(dirfd(folder), name, O_RDONLY | O_CLOEXEC);
    if (index < 0)
        return 0;
    uint32_t total = 0;
    const bool was_read = pread(index, &total, sizeof total, INDEX_TOTAL_OFFSET) == sizeof total;
    close(index);
    return was_read ? ntohl(total) : 0;
}

/* An estimate is enough, so what cannot be read counts as nothing. */
static size_t count_packed(const char *objects_dir)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/pack", objects_dir);
    DIR *folder = opendir(path);
    if (!folder)
        return 0;
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (lcs_text_ends_with(lcs_text_of(entry->d_name), ".idx"))
            count += count_in_index(folder, entry->d_name);
    }
    closedir(folder);
    return count;
}

/* Among 2^n ids, two are likely to share their first 2n bits, which is n/2 digits. */
static size_t automatic_digits(const repo *repository)
{
    size_t count = 0;
    for (lcs_text rest = repository ? lcs_buffer_text(&repository->object_folders) : (lcs_text){0};
         rest.size;)
        count += count_packed(lcs_text_take(&rest, '\0').data);
    size_t bits = 0;
    for (; count; count /= 2)
        bits++;
    return lcs_max(USUAL_DIGITS, (bits + 1) / 2);
}

lcs_status repo_default_digits(size_t *out, const repo *repository, const config *settings,
                               lcs_error *error)
{
    const char *value = "auto";
    const lcs_status status =
        config_get_string(&value, config_find(settings, "core.abbrev"), error);
    bool abbreviates = true;
    if (status != LCS_OK)
        return status;
    if (strcasecmp(value, "auto") == 0)
        *out = automatic_digits(repository);
    else if (!lcs_is_digit(*value) && config_parse_bool(&abbreviates, value) && !abbreviates)
        *out = OBJECT_ID_SHA256_DIGITS;
    else if (!lcs_text_to_size(out, lcs_text_of(value)) || *out < REPO_FEWEST_DIGITS)
        return lcs_fail(error, LCS_EINVAL,
                        "bad value '%s' for core.abbrev: expected auto, no, or a number from %d",
                        value, REPO_FEWEST_DIGITS);
    return LCS_OK;
}

static lcs_status is_shared_in_libgit2(bool *out, repo *repository, const repo_id *id,
                                       size_t digits, lcs_error *error)
{
    git_odb *store = NULL;
    const lcs_status status = repo_thread_store(&store, repository, error);
    if (status != LCS_OK)
        return status;
    const git_oid wanted = libgit2_oid(id);
    git_oid found;
    const int code = libgit2.odb_exists_prefix(&found, store, &wanted, digits);
    *out = code == GIT_EAMBIGUOUS || (code == 0 && !libgit2.oid_equal(&found, &wanted));
    if (code < 0 && code != GIT_EAMBIGUOUS && code != GIT_ENOTFOUND)
        return libgit2_fail(error, code, "search the object store");
    return LCS_OK;
}

static lcs_status is_shared_in_git(bool *out, repo *repository, const repo_id *id, size_t digits,
                                   lcs_error *error)
{
    const char *argv[] = {"git", "cat-file", "--batch-check=%(objectname)", NULL};
    plumbing_stream *checker = &repository->object_checker;
    const repo_hex hex = repo_id_hex(id);
    repo_hex question = hex;
    question.digits[digits] = '\n';
    lcs_text answer = {0};

    pthread_mutex_lock(&repository->plumbing_lock);
    lcs_status status =
        plumbing_start(checker, &(os_command){argv, .hide_errors = true}, "cat-file", error);
    if (status == LCS_OK)
        status = plumbing_ask(checker, (lcs_text){question.digits, digits + 1}, error);
    if (status == LCS_OK)
        status = plumbing_read_field(&answer, checker, '\n', false, error);
    *out = !lcs_text_starts_with(answer, hex.digits) && !lcs_text_ends_with(answer, " missing");
    if (status != LCS_OK)
        plumbing_stop(checker);
    pthread_mutex_unlock(&repository->plumbing_lock);
    return status;
}

lcs_status repo_unique_digits(size_t *out, repo *repository, const repo_id *id, size_t least,
                              lcs_error *error)
{
    const size_t all = 2 * (size_t)id->size;
    for (*out = lcs_min(least, all); repository && *out < all; ++*out) {
        bool is_shared = false;
        const lcs_status status =
            repository->libgit2_reads_objects
                ? is_shared_in_libgit2(&is_shared, repository, id, *out, error)
                : is_shared_in_git(&is_shared, repository, id, *out, error);
        if (status != LCS_OK || !is_shared)
            return status;
    }
    return LCS_OK;
}

lcs_status repo_abbreviate(repo_hex *out, repo *repository, const repo_id *id, lcs_error *error)
{
    size_t digits = 0;
    *out = repo_id_hex(id);
    lcs_status status = repo_default_digits(&digits, repository, repository->settings, error);
    if (status == LCS_OK)
        status = repo_unique_digits(&digits, repository, id, digits, error);
    if (status == LCS_OK)
        out->digits[digits] = '\0';
    return status;
}
