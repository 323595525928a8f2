#include "cli/log/by_git/git_log.h"

#include <errno.h>
#include <unistd.h>

#include "cli/log/by_git/splice.h"
#include "cli/log/by_git/unserved.h"
#include "util/error.h"

enum {
    READ_SIZE = 1 << 16
};

static lcs_status pass_through(log_splice *splice, int descriptor, lcs_error *error)
{
    char chunk[READ_SIZE];
    lcs_buffer unread = {0};
    lcs_status status = LCS_OK;
    for (ssize_t size = 1; status == LCS_OK && size != 0;) {
        size = read(descriptor, chunk, sizeof chunk);
        if (size < 0) {
            status = errno == EINTR ? LCS_OK : os_fail_errno(error, "read", "git log");
            continue;
        }
        const lcs_text fresh = {chunk, (size_t)size};
        lcs_buffer_add(&unread, fresh);
        status = lcs_explain(error, unread.status);
        /* A long line is not searched again for each of its chunks. */
        if (status != LCS_OK || (size && !lcs_text_has(fresh, '\n') && !lcs_text_has(fresh, '\0')))
            continue;
        lcs_text rest = lcs_buffer_text(&unread);
        status = log_splice_feed(splice, &rest, size == 0);
        if (rest.size && unread.data)
            memmove(unread.data, rest.data, rest.size);
        unread.size = rest.size;
    }
    lcs_buffer_dispose(&unread);
    return status;
}

static lcs_status need_commits(diff_run *run)
{
    lcs_status status = diff_run_open(run, true, &run->error);
    for (size_t i = 0; status == LCS_OK && i < run->operands.before_separator; i++) {
        const char *name = run->operands.items[i];
        repo_id id;
        repo_kind kind = REPO_ANY;
        if (repo_resolve(&id, run->repository, name, REPO_ANY, NULL) != LCS_OK)
            continue;
        status = repo_peel(&id, &kind, run->repository, &run->error);
        if (status == LCS_OK && kind != REPO_COMMIT)
            return lcs_fail(&run->error, LCS_EINVAL, "'%s' is not a commit, so it has no JSON form",
                            name);
    }
    return status;
}

static lcs_status splice_output(diff_run *run, const log_options *options,
                                const log_request *request, int descriptor)
{
    lcs_status status = LCS_OK;
    if (request->is_tagged && !run->repository)
        status = diff_run_open(run, true, NULL);
    if (status == LCS_ENOMEM)
        return lcs_explain(&run->error, status);
    /* Git meets the same trouble, prints nothing, and says what it is. */
    if (status != LCS_OK && read(descriptor, &(char){0}, 1) == 0)
        return LCS_OK;
    if (status != LCS_OK)
        return lcs_fail(&run->error, status, "cannot open the repository");
    if (view_needs_contents(&run->view))
        repo_warm_up(run->repository);
    status = diff_run_start_printer(run);
    log_splice splice = {.request = request, .files = {.run = run, .options = options}};
    if (status == LCS_OK)
        status = pass_through(&splice, descriptor, &run->error);
    log_splice_dispose(&splice);
    return status;
}

lcs_status git_log_print(int *gits_code, diff_run *run, const log_options *options)
{
    const bool is_json = run->view.style == STYLE_JSON;
    const char *unserved = log_find_unserved(run, options);
    if (unserved)
        return diff_run_leave_to_git(run, unserved);
    lcs_status status = is_json && options->is_show ? need_commits(run) : LCS_OK;
    if (status == LCS_OK)
        status = diff_run_start_pager(run, options->default_outputs);
    if (status != LCS_OK)
        return status;
    const log_request request = log_request_of(run, options);
    const bool is_piped = request.is_tagged || run->view.is_for_terminal;
    os_process git;
    status = log_request_send(&git, &request, run, options, is_piped);
    if (status != LCS_OK)
        return status;
    if (is_piped)
        status = splice_output(run, options, &request, git.output);
    /* It may search long for its next commit before it sees that nobody reads. */
    if (status != LCS_OK)
        os_process_dismiss(&git);
    *gits_code = os_process_wait(&git);
    return status;
}
