#include "repo/abbreviation.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/error.h"

lcs_status repo_default_digits(size_t *out, const repo *repository, const config *settings,
                               lcs_error *error)
{
    const lcs_text folders =
        repository ? lcs_buffer_text(&repository->object_folders) : (lcs_text){0};
    return id_digits_find(out, folders, settings, error);
}

/* What the start of an id names. */
typedef struct prefix_answer {
    repo_id id; /* None unless it is just one object. */
    bool is_ambiguous;
} prefix_answer;

/* `start` is any id that begins with the digits, here and in the next. */
static lcs_status search_packs(prefix_answer *out, repo *repository, const repo_id *start,
                               size_t digit_count, lcs_error *error)
{
    git_odb *packs = NULL;
    const lcs_status status = repo_thread_packs(&packs, repository, error);
    if (status != LCS_OK)
        return status;
    const git_oid wanted = libgit2_oid(start);
    git_oid found;
    const int code = libgit2.odb_exists_prefix(&found, packs, &wanted, digit_count);
    out->is_ambiguous = code == GIT_EAMBIGUOUS;
    if (code == 0)
        out->id = libgit2_id(&found);
    if (code < 0 && code != GIT_EAMBIGUOUS && code != GIT_ENOTFOUND)
        return libgit2_fail(error, code, "search the object store");
    return LCS_OK;
}

static lcs_status search_loose(prefix_answer *out, repo *repository, const repo_id *start,
                               size_t digit_count)
{
    repo_reader *reader = repo_thread_reader(repository);
    const repo_ids *loose = NULL;
    const lcs_status status = reader
                                  ? loose_list(&loose, &reader->loose,
                                               lcs_buffer_text(&repository->object_folders), start)
                                  : LCS_ENOMEM;
    for (size_t i = 0; status == LCS_OK && !out->is_ambiguous && i < loose->count; i++) {
        const repo_id *id = &loose->items[i];
        if (memcmp(id->bytes, start->bytes, digit_count / 2) != 0 ||
            memcmp(repo_id_hex(id).digits, repo_id_hex(start).digits, digit_count) != 0)
            continue;
        const bool is_another = out->id.size && !repo_id_equal(&out->id, id);
        *out = is_another ? (prefix_answer){.is_ambiguous = true} : (prefix_answer){.id = *id};
    }
    return status;
}

static lcs_status search_store(prefix_answer *out, repo *repository, lcs_text digits,
                               lcs_error *error)
{
    char padded[OBJECT_ID_SHA1_DIGITS];
    memset(padded, 'f', sizeof padded);
    memcpy(padded, digits.data, digits.size);
    repo_id start;
    if (!repo_id_parse(&start, (lcs_text){padded, sizeof padded}))
        return LCS_OK;
    const lcs_status status = search_packs(out, repository, &start, digits.size, error);
    return status == LCS_OK ? lcs_explain(error, search_loose(out, repository, &start, digits.size))
                            : status;
}

static lcs_status ask_git(prefix_answer *out, repo *repository, lcs_text digits, lcs_error *error)
{
    const char *argv[] = {"git", "cat-file", "--batch-check=%(objectname)", NULL};
    plumbing_stream *checker = &repository->object_checker;
    char question[OBJECT_ID_CAPACITY];
    memcpy(question, digits.data, digits.size);
    question[digits.size] = '\n';
    lcs_text answer = {0};

    pthread_mutex_lock(&repository->plumbing_lock);
    lcs_status status =
        plumbing_start(checker, &(os_command){argv, .hide_errors = true}, "cat-file", error);
    if (status == LCS_OK)
        status = plumbing_ask(checker, (lcs_text){question, digits.size + 1}, error);
    if (status == LCS_OK)
        status = plumbing_read_field(&answer, checker, '\n', false, error);
    /* A branch may have such a name, and Git prefers it. */
    if (lcs_common_prefix(answer, digits) != digits.size || !repo_id_parse(&out->id, answer))
        *out = (prefix_answer){.is_ambiguous = !lcs_text_ends_with(answer, " missing")};
    if (status != LCS_OK)
        plumbing_stop(checker);
    pthread_mutex_unlock(&repository->plumbing_lock);
    return status;
}

/* `digits` are fewer than a whole id has. */
static lcs_status look_up(prefix_answer *out, repo *repository, lcs_text digits, lcs_error *error)
{
    *out = (prefix_answer){0};
    return libgit2_has_objects(repository) ? search_store(out, repository, digits, error)
                                           : ask_git(out, repository, digits, error);
}

lcs_status repo_unique_digits(size_t *out, repo *repository, const repo_id *id, size_t least,
                              lcs_error *error)
{
    const repo_hex hex = repo_id_hex(id);
    const size_t all = 2 * (size_t)id->size;
    for (*out = lcs_min(least, all); repository && *out < all; ++*out) {
        prefix_answer found;
        const lcs_status status = look_up(&found, repository, (lcs_text){hex.digits, *out}, error);
        if (status != LCS_OK ||
            (found.id.size ? repo_id_equal(&found.id, id) : !found.is_ambiguous))
            return status;
    }
    return LCS_OK;
}

lcs_status repo_complete_id(repo_id *out, repo *repository, lcs_text digits, lcs_error *error)
{
    const size_t all = 2 * repository->layout.id_size;
    if (digits.size == all && repo_id_parse(out, digits))
        return LCS_OK;
    prefix_answer found = {0};
    const lcs_status status =
        digits.size < all ? look_up(&found, repository, digits, error) : LCS_OK;
    *out = found.id;
    return status;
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
