#include "repo/revision.h"

#include "repo/bases.h"
#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/error.h"

static lcs_status add_listed(repo_tips *tips, lcs_text rest)
{
    lcs_status status = LCS_OK;
    while (status == LCS_OK && rest.size) {
        const lcs_text line = lcs_text_take(&rest, '\n');
        const bool is_excluded = lcs_text_starts_with(line, "^");
        repo_id id;
        if (repo_id_parse(&id, lcs_text_slice(line, is_excluded, line.size)) && id.size)
            status = repo_ids_add(is_excluded ? &tips->excluded : &tips->included, &id);
    }
    return status;
}

/* Git's exit code for a name that it does not know becomes LCS_ENOTFOUND. */
static lcs_status ask_git(repo_tips *tips, const char *const *argv, lcs_error *error)
{
    lcs_buffer answer = {0};
    lcs_status status = plumbing_run(&answer, &(os_command){argv, .hide_errors = true}, error);
    if (status == LCS_OK)
        status = lcs_explain(error, add_listed(tips, lcs_buffer_text(&answer)));
    lcs_buffer_dispose(&answer);
    return status == LCS_EINVAL ? LCS_ENOTFOUND : status;
}

static lcs_status add_symmetric(repo_tips *tips, repo *repository, repo_id left, repo_id right,
                                lcs_error *error)
{
    lcs_status status = lcs_explain(error, repo_ids_add(&tips->included, &left));
    if (status == LCS_OK)
        status = repo_peel(&left, &(repo_kind){REPO_COMMIT}, repository, error);
    if (status == LCS_OK)
        status = repo_peel(&right, &(repo_kind){REPO_COMMIT}, repository, error);
    if (status == LCS_OK)
        status = repo_merge_bases(&tips->excluded, repository, (repo_id[]){left, right}, 2, error);
    return status;
}

static lcs_status expand_with_libgit2(repo_tips *tips, repo *repository, const char *revision,
                                      lcs_error *error)
{
    const bool is_negated = revision[0] == '^';
    git_revspec parsed = {0};
    const int code = libgit2.revparse(&parsed, repository->handle, revision + is_negated);
    const repo_id from = code < 0 ? (repo_id){0} : libgit2_id(libgit2.object_id(parsed.from));
    const repo_id to =
        code < 0 || !parsed.to ? (repo_id){0} : libgit2_id(libgit2.object_id(parsed.to));
    libgit2.object_free(parsed.from);
    libgit2.object_free(parsed.to);
    if (code == GIT_EINVALIDSPEC || code == GIT_EAMBIGUOUS || code == GIT_EPEEL)
        return LCS_ENOTFOUND;
    if (code < 0)
        return libgit2_fail(error, code, "resolve a revision");
    if (!to.size)
        return lcs_explain(error,
                           repo_ids_add(is_negated ? &tips->excluded : &tips->included, &from));
    if (repo_ids_add(&tips->included, &to) != LCS_OK)
        return lcs_explain(error, LCS_ENOMEM);
    if (parsed.flags & GIT_REVSPEC_MERGE_BASE)
        return add_symmetric(tips, repository, from, to, error);
    return lcs_explain(error, repo_ids_add(&tips->excluded, &from));
}

lcs_status repo_expand(repo_tips *tips, repo *repository, const char *revision, lcs_error *error)
{
    const bool may_be_revision = *revision && *revision != '-' && strcmp(revision, "..") != 0;
    lcs_status status = LCS_ENOTFOUND;
    if (may_be_revision && repository->layout.has_git)
        status = ask_git(tips, (const char *[]){"git", "rev-parse", revision, "--", NULL}, error);
    else if (may_be_revision)
        status = expand_with_libgit2(tips, repository, revision, error);
    if (status == LCS_ENOTFOUND)
        lcs_error_set(error, "bad revision '%s'", revision);
    return status;
}

void repo_tips_dispose(repo_tips *tips)
{
    free(tips->included.items);
    free(tips->excluded.items);
    *tips = (repo_tips){0};
}

lcs_status repo_resolve(repo_id *out, repo *repository, const char *revision, repo_kind wanted,
                        lcs_error *error)
{
    repo_tips tips = {0};
    lcs_status status = repo_expand(&tips, repository, revision, error);
    if (status == LCS_OK && (tips.included.count != 1 || tips.excluded.count))
        status = lcs_fail(error, LCS_EINVAL, "'%s' does not name one object", revision);
    *out = status == LCS_OK ? tips.included.items[0] : (repo_id){0};
    repo_tips_dispose(&tips);
    if (status == LCS_OK && wanted != REPO_ANY)
        status = repo_peel(out, &wanted, repository, error);
    return status;
}

lcs_status repo_find_staged(repo_id *out, repo *repository, const char *path, unsigned stage,
                            lcs_error *error)
{
    *out = (repo_id){0};
    lcs_buffer name = {0};
    lcs_buffer_printf(&name, ":%u:%s", stage, path);
    const char *revision = lcs_buffer_string(&name);
    lcs_status status = lcs_explain(error, name.status);
    if (status == LCS_OK)
        status = repo_resolve(out, repository, revision, REPO_ANY, error);
    lcs_buffer_dispose(&name);
    return status == LCS_ENOTFOUND ? LCS_OK : status;
}
