#include "cli/log/by_git/listed_files.h"

#include "cli/diffing/merge_diff.h"
#include "repo/pairs/prefetch.h"
#include "util/error.h"

static raw_source source_of(listed_files *files)
{
    const diff_run *run = files->run;
    return (raw_source){run->repository, run->chooser.folder, run->options.reverse,
                        &files->commit_name, &files->commit};
}

static lcs_status read_commit(listed_files *files)
{
    const raw_source source = source_of(files);
    return raw_source_read_commit(&source, &files->run->error);
}

lcs_status listed_files_begin_commit(listed_files *files, const repo_hex *name, lcs_text parents)
{
    lcs_status status = listed_files_print(files);
    repo_commit_dispose(&files->commit);
    files->commit_name = *name;
    if (status != LCS_OK || files->run->view.style != STYLE_JSON)
        return status;
    status = read_commit(files);
    files->is_json_due = files->commit.id.size > 0;
    /* Grafts and shallow clones have other parents than those that are stored. */
    files->commit.parents.count = 0;
    while (status == LCS_OK && parents.size) {
        repo_id parent;
        if (repo_id_parse(&parent, lcs_text_take(&parents, ' ')))
            status = lcs_explain(&files->run->error, repo_ids_add(&files->commit.parents, &parent));
    }
    return status;
}

lcs_status listed_files_is_merge(bool *out, listed_files *files)
{
    const lcs_status status = read_commit(files);
    *out = files->commit.parents.count > 1;
    return status;
}

lcs_status listed_files_may_have(bool *out, listed_files *files, const raw_record *record)
{
    const raw_source source = source_of(files);
    const merge_display merges = files->options->merges;
    bool is_merge = false;
    const lcs_status status = listed_files_is_merge(&is_merge, files);
    *out = false;
    if (status != LCS_OK || (is_merge && merges == MERGES_OFF) ||
        (record->parent_count > 1) != (is_merge && merges >= MERGES_COMBINED))
        return status;
    return raw_record_is_true(out, record, &source, &files->run->error);
}

lcs_status listed_files_add(listed_files *files, const raw_record *record)
{
    lcs_error *error = &files->run->error;
    const raw_source source = source_of(files);
    if (record->parent_count == 1)
        return raw_record_add_pair(&files->pairs, record, 0, &source, error);
    lcs_status status = LCS_OK;
    if (files->combined.parent_count != record->parent_count)
        status = listed_files_print(files);
    if (status == LCS_OK && files->combined.parent_count == 0)
        status = lcs_explain(error, repo_combined_init(&files->combined, record->parent_count));
    for (size_t i = 0; status == LCS_OK && i < record->parent_count; i++)
        status = raw_record_add_pair(&files->combined.from[i], record, i, &source, error);
    return status;
}

lcs_status listed_files_print_merge_stats(listed_files *files)
{
    diff_run *run = files->run;
    lcs_status status = files->has_read_operands ? LCS_OK : diff_run_read_operands(run);
    files->has_read_operands = true;
    repo_pairs pairs = {0};
    if (status == LCS_OK)
        status =
            merge_diff_compare(&pairs, run, files->commit.parents.items[0], &files->commit.tree);
    if (status == LCS_OK)
        status = printer_add_stats(run->output, &pairs);
    repo_pairs_dispose(&pairs);
    return status;
}

lcs_status listed_files_print(listed_files *files)
{
    diff_run *run = files->run;
    if (files->combined.parent_count)
        return printer_add_combined(run->output, &files->combined, &(repo_pairs){0},
                                    files->options->merges == MERGES_DENSE);
    if (files->pairs.count == 0 && !files->is_json_due)
        return LCS_OK;
    const repo_commit *commit = files->is_json_due ? &files->commit : NULL;
    files->is_json_due = false;
    if (view_needs_contents(&run->view))
        repo_prefetch_pairs(run->repository, &files->pairs);
    return printer_add_pairs(run->output, &files->pairs, commit);
}

void listed_files_dispose(listed_files *files)
{
    repo_commit_dispose(&files->commit);
    repo_pairs_dispose(&files->pairs);
    repo_combined_dispose(&files->combined);
}
