/* git lcs review: what a merge did beyond Git's, and what still conflicts. */
#include <stdlib.h>

#include "cli/merging/recorded_print.h"
#include "cli/options.h"
#include "cli/pager.h"
#include "os/output.h"
#include "repo/revision.h"
#include "settings/view_options.h"
#include "util/error.h"

enum {
    OPTION_NAME_ONLY,
    OPTION_NUL,
    OPTION_IN_PROGRESS,
    OPTION_JOURNAL,
    OPTION_PRINT,
    OPTION_COLOR,
    OPTION_NO_COLOR,
};

static const cli_option options[] = {
    {OPTION_NAME_ONLY, 0, "name-only", CLI_FLAG, NULL,
     "list only the files that Git would not merge"},
    {OPTION_NUL, 'z', NULL, CLI_FLAG, NULL, "end those names with NUL, and do not quote them"},
    {OPTION_IN_PROGRESS, 0, "in-progress", CLI_FLAG, NULL,
     "never fall back on HEAD or the journal"},
    {OPTION_JOURNAL, 0, "journal", CLI_FLAG, NULL, "show every operation in the journal"},
    {OPTION_PRINT, 0, "print", CLI_VALUE, "id:side",
     "print base, ours or theirs of a journal entry"},
    {OPTION_COLOR, 0, "color", CLI_OPTIONAL, "when", "use color: always, never or auto"},
    {OPTION_NO_COLOR, 0, "no-color", CLI_FLAG, NULL, "use no color"},
    {0},
};

typedef struct request {
    workspace space;
    review_format format;
    bool is_in_progress_only;
    bool wants_whole_journal;
    const char *version;
    const char *revision;
} request;

extern const cli_command cli_command_review;

static lcs_status apply_option(void *context, cli_given given, lcs_error *error)
{
    request *asked = context;
    asked->format.is_name_only |= given.id == OPTION_NAME_ONLY;
    asked->format.ends_in_nul |= given.id == OPTION_NUL;
    asked->is_in_progress_only |= given.id == OPTION_IN_PROGRESS;
    asked->wants_whole_journal |= given.id == OPTION_JOURNAL;
    asked->version = given.id == OPTION_PRINT ? given.value : asked->version;
    if (given.id != OPTION_COLOR && given.id != OPTION_NO_COLOR)
        return LCS_OK;
    const char *implied = given.id == OPTION_COLOR ? "always" : "never";
    return view_option_set_color(&asked->space.view, given.value ? given.value : implied, error);
}

/* LCS_ENOTFOUND if `revision` names no commit, LCS_EUNSUPPORTED if it is no merge of two. */
static lcs_status find_commit(review_subject *out, repo *repository, const char *revision,
                              lcs_error *error)
{
    repo_id id;
    lcs_status status = repo_resolve(&id, repository, revision, REPO_COMMIT, error);
    status = workspace_hint_at_path(status, revision, error);
    if (status == LCS_OK)
        status = repo_commit_read(&out->commit, repository, &id, error);
    if (status != LCS_OK)
        return status;
    const repo_ids *parents = &out->commit.parents;
    if (parents->count != 2)
        return lcs_fail(error, LCS_EUNSUPPORTED, "'%s' is not a merge of two commits", revision);
    return operation_of_merge(&out->operation, repository, &parents->items[0], &parents->items[1],
                              error);
}

static bool is_empty(const review_subject *subject)
{
    return subject->operation.kind == OPERATION_NONE && subject->unmerged.count == 0;
}

static lcs_status find_subject(review_subject *out, const request *asked, lcs_error *error)
{
    repo *repository = asked->space.repository;
    if (asked->revision)
        return find_commit(out, repository, asked->revision, error);
    lcs_status status = operation_in_progress(&out->operation, repository, error);
    if (status == LCS_OK)
        status = unmerged_list(&out->unmerged, repository, error);
    if (status != LCS_OK || !is_empty(out) || asked->is_in_progress_only)
        return status;
    const bool is_unborn = out->operation.ours.size == 0;
    status = is_unborn ? LCS_OK : find_commit(out, repository, "HEAD", error);
    return status == LCS_EUNSUPPORTED ? LCS_OK : status;
}

static bool asks_for_journal(const request *asked)
{
    return asked->wants_whole_journal || asked->version;
}

/* A step in progress whose sides are known is redone, which shows its conflicts too. */
static lcs_status find_recorded(recorded_merges *out, const request *asked,
                                const review_subject *subject, lcs_error *error)
{
    const char *git_dir = repo_layout_of(asked->space.repository)->git_dir;
    if (asked->revision || asked->is_in_progress_only ||
        (subject->operation.is_known && !subject->commit.id.size))
        return LCS_OK;
    const lcs_status status = recorded_load(out, git_dir, error);
    if (status != LCS_OK || asks_for_journal(asked))
        return status;
    return recorded_keep_last(out, git_dir, !is_empty(subject), error);
}

static const char *why_nothing(const request *asked)
{
    if (asked->wants_whole_journal)
        return "the journal is empty";
    return asked->is_in_progress_only
               ? "no merge is in progress"
               : "no merge is in progress, and HEAD is no merge of two commits";
}

static lcs_status print_all(lcs_buffer *out, const request *asked, const review_subject *subject,
                            const recorded_merges *recorded, lcs_error *error)
{
    if (asked->version)
        return recorded_print_version(out, &asked->space, recorded, asked->version, error);
    const bool is_prose = !asked->format.is_name_only;
    if (is_empty(subject) && !recorded->count && is_prose)
        lcs_buffer_printf(out, "Nothing to review: %s.\n", why_nothing(asked));
    const lcs_status status =
        is_empty(subject) ? LCS_OK
                          : review_print(out, &asked->space, subject, &asked->format, error);
    if (status != LCS_OK || !recorded->count)
        return status;
    lcs_buffer_add_string(out, is_prose && !is_empty(subject) ? "\n" : "");
    return recorded_print(out, &asked->space, recorded, &asked->format, error);
}

static lcs_status review(request *asked, lcs_error *error)
{
    review_subject subject = {0};
    recorded_merges recorded = {0};
    lcs_buffer out = os_output_open();
    lcs_status status = asks_for_journal(asked) ? LCS_OK : find_subject(&subject, asked, error);
    if (status == LCS_OK)
        status = find_recorded(&recorded, asked, &subject, error);
    if (status == LCS_OK)
        status = pager_start(asked->space.pager, error);
    if (status == LCS_OK)
        status = print_all(&out, asked, &subject, &recorded, error);
    const lcs_status written = os_output_finish(&out, status == LCS_OK ? error : NULL);
    recorded_dispose(&recorded);
    free(subject.operation.bases.items);
    repo_commit_dispose(&subject.commit);
    unmerged_dispose(&subject.unmerged);
    return status == LCS_OK ? written : status;
}

static lcs_status open_and_review(request *asked, const cli_operands *operands, lcs_error *error)
{
    const size_t skipped = operands->before_separator;
    asked->revision = skipped ? operands->items[0] : NULL;
    lcs_status status =
        workspace_open(&asked->space, asked->format.is_name_only ? NULL : "review", error);
    if (status == LCS_OK)
        status = pathspec_parse(&asked->format.paths, repo_layout_of(asked->space.repository),
                                operands->items + skipped, operands->count - skipped, error);
    if (status == LCS_OK)
        status = review(asked, error);
    pathspec_dispose(&asked->format.paths);
    return status;
}

static int run(const char *const *arguments)
{
    request asked = {0};
    const cli_option_group groups[] = {
        {options, apply_option, &asked}, workspace_option_group(&asked.space), {0}};
    cli_operands operands = {0};
    lcs_error error;
    int exit_code = 0;
    lcs_status status = workspace_load(&asked.space, &error);
    if (status == LCS_OK &&
        cli_parse(&operands, &exit_code, &cli_command_review, groups, arguments)) {
        if (operands.before_separator > 1)
            exit_code = cli_usage_error(&cli_command_review, "put '--' before the paths");
        else if (operands.before_separator && asked.is_in_progress_only)
            exit_code = cli_usage_error(&cli_command_review, "--in-progress takes no commit");
        else if (asks_for_journal(&asked) &&
                 (operands.before_separator || asked.is_in_progress_only))
            exit_code = cli_usage_error(
                &cli_command_review, "--journal and --print take no commit, and no --in-progress");
        else
            status = open_and_review(&asked, &operands, &error);
    }
    free(operands.items);
    return workspace_close(&asked.space, status, &error, exit_code);
}

const cli_command cli_command_review = {
    .name = "review",
    .summary = "Show what a merge did beyond Git's, and what still conflicts",
    .synopsis = "[<options>] [<merge>] [-- <path>...]\n"
                "[<options>] --journal [-- <path>...]\n"
                "--print=<id>:<side>",
    .run = run,
};
