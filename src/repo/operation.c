#include "repo/operation.h"

#include <unistd.h>

#include "git/caller.h"
#include "repo/bases.h"
#include "repo/revision.h"
#include "util/error.h"

static state_path path_of(const repo *repository, const char *name)
{
    return git_state_path(repo_layout_of(repository)->git_dir, name);
}

static bool has_state(const repo *repository, const char *name)
{
    return access(path_of(repository, name).text, F_OK) == 0;
}

const char *operation_next_command(const repo *repository)
{
    /* A rebase comes first, as it may have stopped in a merge or a pick of its own. */
    static const char *const commands[][2] = {
        {"rebase-merge", "git rebase --continue"},
        {"rebase-apply/applying", "git am --continue"},
        {"rebase-apply", "git rebase --continue"},
        {"MERGE_HEAD", "git merge --continue"},
        {"CHERRY_PICK_HEAD", "git cherry-pick --continue"},
        {"REVERT_HEAD", "git revert --continue"},
        {"SQUASH_MSG", "git commit"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(commands); i++) {
        if (has_state(repository, commands[i][0]))
            return commands[i][1];
    }
    return NULL;
}

static lcs_status absent_is_fine(lcs_status status)
{
    return status == LCS_ENOTFOUND ? LCS_OK : status;
}

/* An absent file is empty. */
static lcs_status read_state(os_file *out, const repo *repository, const char *name,
                             lcs_error *error)
{
    return absent_is_fine(os_file_read(out, path_of(repository, name).text, error));
}

/* An absent ref gives no id. */
static lcs_status read_ref(repo_id *out, repo *repository, const char *name, lcs_error *error)
{
    return absent_is_fine(repo_resolve(out, repository, name, REPO_COMMIT, error));
}

lcs_status operation_of_merge(repo_operation *out, repo *repository, const repo_id *ours,
                              const repo_id *theirs, lcs_error *error)
{
    *out = (repo_operation){OPERATION_MERGE, true, *theirs, *ours, *theirs, {0}};
    return repo_merge_bases(&out->bases, repository, (repo_id[]){*ours, *theirs}, 2, error);
}

static lcs_status find_merge(repo_operation *out, repo *repository, lcs_error *error)
{
    os_file heads;
    repo_id theirs;
    lcs_status status = read_state(&heads, repository, "MERGE_HEAD", error);
    const repo_id ours = out->ours;
    if (heads.text.size)
        out->kind = OPERATION_MERGE;
    if (ours.size && repo_id_parse(&theirs, lcs_text_trim(heads.text))) {
        status = repo_peel(&theirs, &(repo_kind){REPO_COMMIT}, repository, error);
        if (status == LCS_OK)
            status = operation_of_merge(out, repository, &ours, &theirs, error);
    }
    os_file_dispose(&heads);
    return status;
}

/* The word after the first `cue` in `text`. */
static lcs_text word_after(lcs_text text, const char *cue)
{
    const char *found = text.size ? memmem(text.data, text.size, cue, strlen(cue)) : NULL;
    const size_t start = found ? (size_t)(found - text.data) + strlen(cue) : text.size;
    size_t end = start;
    while (end < text.size && (lcs_is_digit(text.data[end]) || lcs_is_letter(text.data[end])))
        end++;
    return lcs_text_slice(text, start, end);
}

/* `git merge --squash` leaves only a log of the commits, newest first. */
static lcs_status find_squash(repo_operation *out, repo *repository, lcs_error *error)
{
    os_file log;
    repo_id theirs;
    const repo_id ours = out->ours;
    lcs_status status = read_state(&log, repository, "SQUASH_MSG", error);
    if (ours.size && repo_id_parse(&theirs, word_after(log.text, "\ncommit ")))
        status = operation_of_merge(out, repository, &ours, &theirs, error);
    os_file_dispose(&log);
    return status;
}

/* Of a merge, Git notes the chosen parent only in a series, and in the message of a revert. */
static lcs_status find_mainline(repo_id *out, repo *repository, const repo_ids *parents,
                                lcs_error *error)
{
    os_file options = {0};
    os_file message = {0};
    size_t number = 0;
    lcs_status status = read_state(&options, repository, "sequencer/opts", error);
    if (status == LCS_OK)
        status = read_state(&message, repository, "MERGE_MSG", error);
    if (lcs_text_to_size(&number, word_after(options.text, "mainline = ")) && number >= 1 &&
        number <= parents->count)
        *out = parents->items[number - 1];
    const lcs_text named = word_after(message.text, "reversing\nchanges made to ");
    for (size_t i = 0; i < parents->count; i++) {
        if (lcs_text_is(named, repo_id_hex(&parents->items[i]).digits))
            *out = parents->items[i];
    }
    os_file_dispose(&options);
    os_file_dispose(&message);
    return status;
}

/* Fill in the sides for the change that `out->subject` made, or for its reverse. */
static lcs_status take_change(repo_operation *out, repo *repository, lcs_error *error)
{
    repo_commit commit;
    repo_id parent = {0};
    lcs_status status = repo_commit_read(&commit, repository, &out->subject, error);
    if (commit.parents.count == 1)
        parent = commit.parents.items[0];
    else if (commit.parents.count > 1)
        status = find_mainline(&parent, repository, &commit.parents, error);
    out->is_known = parent.size || commit.parents.count == 0;
    repo_commit_dispose(&commit);

    const bool is_reversed = out->kind == OPERATION_REVERT;
    const repo_id base = is_reversed ? out->subject : parent;
    out->theirs = is_reversed ? parent : out->subject;
    return status == LCS_OK && base.size ? lcs_explain(error, repo_ids_add(&out->bases, &base))
                                         : status;
}

static lcs_status find_named(repo_operation *out, repo *repository, const char *ref,
                             operation_kind kind, lcs_error *error)
{
    const lcs_status status = read_ref(&out->subject, repository, ref, error);
    if (status != LCS_OK || !out->subject.size)
        return status;
    out->kind = kind;
    return take_change(out, repository, error);
}

/* The last line of `done` is the step at hand: "<command> <id> <subject>", perhaps with a flag. */
static bool read_step(repo_id *commit, lcs_text *command, lcs_text done)
{
    lcs_text line = lcs_text_last_line(lcs_text_trim(done));
    *command = lcs_text_take(&line, ' ');
    if (lcs_text_starts_with(line, "-"))
        lcs_text_take(&line, ' ');
    static const char *const picks[] = {"pick", "edit", "reword", "squash", "fixup"};
    for (size_t i = 0; command->size && i < LCS_COUNT_OF(picks); i++) {
        if (lcs_text_is(*command, picks[i]) || lcs_text_equal(*command, (lcs_text){picks[i], 1}))
            return repo_id_parse(commit, lcs_text_take(&line, ' '));
    }
    return false;
}

/* Git removes MERGE_MSG once the step is committed; HEAD is then its result. */
static lcs_status find_merging_rebase(repo_operation *out, repo *repository, lcs_error *error)
{
    os_file done;
    lcs_text command;
    out->kind = OPERATION_REBASE;
    lcs_status status = read_state(&done, repository, "rebase-merge/done", error);
    if (status == LCS_OK && read_step(&out->subject, &command, done.text)) {
        const bool is_committed = !has_state(repository, "MERGE_MSG");
        const bool amends = command.data[0] == 's' || command.data[0] == 'f';
        if (is_committed)
            status = read_ref(&out->ours, repository, "HEAD^", error);
        if (status == LCS_OK && out->ours.size && !(is_committed && amends))
            status = take_change(out, repository, error);
    }
    os_file_dispose(&done);
    return status;
}

lcs_status operation_in_progress(repo_operation *out, repo *repository, lcs_error *error)
{
    *out = (repo_operation){0};
    const bool is_rebasing = has_state(repository, "rebase-merge");
    lcs_status status = read_ref(&out->ours, repository, "HEAD", error);
    if (status == LCS_OK)
        status = find_merge(out, repository, error);
    if (status == LCS_OK && !out->kind)
        status = find_named(out, repository, "CHERRY_PICK_HEAD",
                            is_rebasing ? OPERATION_REBASE : OPERATION_CHERRY_PICK, error);
    if (status == LCS_OK && !out->kind)
        status = find_named(out, repository, "REVERT_HEAD", OPERATION_REVERT, error);
    if (status == LCS_OK && !out->kind && is_rebasing)
        status = find_merging_rebase(out, repository, error);
    if (status == LCS_OK && !out->kind && has_state(repository, "rebase-apply/rebasing"))
        status = find_named(out, repository, "REBASE_HEAD", OPERATION_REBASE, error);
    if (status == LCS_OK && !out->kind)
        status = find_squash(out, repository, error);
    return status;
}
