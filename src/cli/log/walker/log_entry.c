#include "cli/log/walker/log_entry.h"

#include "cli/diffing/merge_diff.h"
#include "cli/log/walker/commit_header.h"
#include "util/error.h"

/* What follows a header, which decides the line between the two. */
typedef enum entry_body {
    BODY_NONE,
    BODY_PAIRS,
    BODY_COMBINED,
} entry_body;

bool log_entry_needs_changes(const log_walker *log)
{
    return log->follows || pair_options_filter(&log->run->options);
}

static char line_end(const log_walker *log)
{
    return log->run->view.nul_terminated ? '\0' : '\n';
}

static bool has_empty_format(const log_walker *log)
{
    return log->style.template && !*log->style.template;
}

static void add_line_before_body(lcs_buffer *out, const log_walker *log, entry_body body)
{
    const unsigned outputs = log->run->view.outputs;
    if (body == BODY_NONE || outputs & VIEW_NOTHING || has_empty_format(log) ||
        (body == BODY_PAIRS && log->style.format == FORMAT_ONELINE))
        return;
    if (body == BODY_PAIRS && outputs & VIEW_STAT && outputs & VIEW_PATCH)
        lcs_buffer_add_string(out, "---");
    lcs_buffer_add_byte(out, (char)(body == BODY_COMBINED ? line_end(log) : '\n'));
}

static lcs_status print_header(log_walker *log, const repo_commit *commit,
                               const repo_id *compared_with, entry_body body)
{
    lcs_buffer out = {0};
    lcs_buffer header = {0};
    lcs_status status = commit_header_add(&header, &log->style, commit, compared_with);
    if (log->has_shown_one && !log->style.ends_each)
        lcs_buffer_add_byte(&out, line_end(log));
    lcs_buffer_add(&out, lcs_buffer_text(&header));
    if (log->style.ends_each && !has_empty_format(log))
        lcs_buffer_add_byte(&out, line_end(log));
    add_line_before_body(&out, log, body);
    log->has_shown_one = true;
    if (status == LCS_OK)
        status = printer_add_text(log->run->output, &out);
    lcs_buffer_dispose(&header);
    lcs_buffer_dispose(&out);
    return status;
}

static lcs_status print_with_pairs(log_walker *log, const repo_commit *commit,
                                   const repo_id *compared_with, repo_pairs *pairs)
{
    const bool is_json = log->run->view.style == STYLE_JSON;
    const lcs_status status =
        is_json ? LCS_OK
                : print_header(log, commit, compared_with, pairs->count ? BODY_PAIRS : BODY_NONE);
    if (status != LCS_OK || (!is_json && pairs->count == 0))
        return status;
    return printer_add_pairs(log->run->output, pairs, is_json ? commit : NULL);
}

/* If the followed file is new here, older commits know it by the name that it came from. */
static lcs_status follow_rename(diff_run *run, repo_pairs *pairs, const repo_id *before,
                                const repo_id *after)
{
    if (!before || pairs->count != 1 || pairs->items[0].before.mode != MODE_ABSENT)
        return LCS_OK;
    repo_pair *pair = &pairs->items[0];
    const lcs_status status = repo_find_origin(pair, run->repository, before, after,
                                               run->options.renames.least_score, &run->error);
    if (status != LCS_OK || pair->relation == PAIR_PLAIN)
        return status;
    return lcs_explain(&run->error, pathspec_set_file(&run->paths, pair->before.path));
}

/* `parent` is NULL for a root commit. */
static lcs_status find_pairs(repo_pairs *pairs, log_walker *log, const repo_commit *commit,
                             const repo_id *parent)
{
    diff_run *run = log->run;
    repo_id tree = parent ? *parent : (repo_id){0};
    const repo_id *before = parent ? &tree : NULL;
    lcs_status status =
        parent ? repo_peel(&tree, &(repo_kind){REPO_TREE}, run->repository, &run->error) : LCS_OK;
    if (status == LCS_OK)
        status = repo_pairs_of_trees(pairs, run->repository, before, &commit->tree,
                                     diff_run_shown_paths(run), &run->error);
    if (status == LCS_OK && log->follows)
        status = follow_rename(run, pairs, before, &commit->tree);
    return status == LCS_OK ? pair_chooser_apply(&run->chooser, pairs, &run->error) : status;
}

static lcs_status print_against(bool *is_shown, log_walker *log, const repo_commit *commit,
                                size_t parent_index)
{
    const repo_id *parent = commit->parents.count ? &commit->parents.items[parent_index] : NULL;
    const bool names_parent = commit->parents.count > 1 && log->options->merges == MERGES_SEPARATE;
    repo_pairs pairs = {0};
    lcs_status status = find_pairs(&pairs, log, commit, parent);
    if (status == LCS_OK && pairs.count) {
        *is_shown = true;
        status = print_with_pairs(log, commit, names_parent ? parent : NULL, &pairs);
    }
    repo_pairs_dispose(&pairs);
    return status;
}

static lcs_status print_combined(bool *is_shown, log_walker *log, const repo_commit *commit)
{
    diff_run *run = log->run;
    merge_diff merge;
    lcs_status status = merge_diff_find(&merge, run, &commit->tree, &commit->parents);
    *is_shown = true;
    if (status == LCS_OK)
        status = print_header(log, commit, NULL, BODY_COMBINED);
    if (status == LCS_OK)
        status = printer_add_combined(run->output, &merge.files, &merge.first_parent,
                                      log->options->merges == MERGES_DENSE);
    merge_diff_dispose(&merge);
    return status;
}

static lcs_status print_changes(bool *is_shown, log_walker *log, const repo_commit *commit)
{
    const size_t parent_count = commit->parents.count;
    const merge_display merges = log->options->merges;
    if (parent_count <= 1) {
        const bool is_wanted =
            (parent_count || log->shows_roots) && !log->options->only_merges_have_changes;
        return is_wanted ? print_against(is_shown, log, commit, 0) : LCS_OK;
    }
    if (merges >= MERGES_COMBINED)
        return print_combined(is_shown, log, commit);
    const size_t count = merges == MERGES_SEPARATE ? parent_count : merges == MERGES_FIRST_PARENT;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < count; i++)
        status = print_against(is_shown, log, commit, i);
    return status;
}

lcs_status log_entry_print(log_walker *log, const repo_commit *commit)
{
    const diff_run *run = log->run;
    bool is_shown = false;
    lcs_status status = LCS_OK;
    if (!(run->view.outputs & VIEW_NOTHING) || log_entry_needs_changes(log) ||
        run->options.sets_exit_code)
        status = print_changes(&is_shown, log, commit);
    if (status == LCS_OK && !is_shown && !log_entry_needs_changes(log)) {
        is_shown = true;
        status = print_with_pairs(log, commit, NULL, &(repo_pairs){0});
    }
    log->shown_count += is_shown;
    return status;
}
