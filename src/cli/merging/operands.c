#include "cli/merging/operands.h"

#include <stdlib.h>
#include <unistd.h>

#include "cli/diffing/named_blob.h"
#include "repo/merge/drafts.h"
#include "repo/revision.h"

lcs_status merge_operands_read_files(merge_operands *out, const char *const *names,
                                     lcs_error *error)
{
    *out = (merge_operands){.path = names[OPERAND_OURS]};
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < OPERAND_COUNT; i++) {
        status = os_file_read(&out->files[i], names[i], error);
        out->texts[i] = out->files[i].text;
    }
    return status;
}

/* The empty blob stands for a file that a side lacks, and need not be stored. */
static lcs_status read_blob(merge_operands *out, size_t index, const char *name, lcs_error *error)
{
    const repo_id empty = repo_object_id(out->repository, REPO_BLOB, lcs_text_of(""));
    repo_id id;
    lcs_status status = repo_resolve(&id, out->repository, name, REPO_ANY, error);
    if (status == LCS_OK && !repo_id_equal(&id, &empty))
        status = repo_object_read(&out->blobs[index], out->repository, &id, REPO_BLOB, error);
    out->texts[index] = out->blobs[index].content;
    if (status == LCS_OK && index == OPERAND_OURS)
        status = named_blob_side(&out->named, out->repository, name, &id, error);
    return status;
}

lcs_status merge_operands_read_blobs(merge_operands *out, const char *const *names,
                                     const config *settings, lcs_error *error)
{
    *out = (merge_operands){0};
    lcs_status status = repo_open(&out->repository, settings, error);
    for (size_t i = 0; status == LCS_OK && i < OPERAND_COUNT; i++)
        status = read_blob(out, i, names[i], error);
    out->path = out->named.path;
    return status;
}

static lcs_status store_blob(lcs_buffer *out, repo *repository, lcs_text text, lcs_error *error)
{
    repo_drafts drafts = {.repository = repository};
    repo_id id;
    lcs_status status = drafts_add(&id, &drafts, REPO_BLOB, text, error);
    if (status == LCS_OK)
        status = drafts_store(&drafts, error);
    if (status == LCS_OK)
        lcs_buffer_printf(out, "%s\n", repo_id_hex(&id).digits);
    drafts_dispose(&drafts);
    return status;
}

lcs_status merge_operands_store(lcs_buffer *out, const merge_operands *operands, lcs_text text,
                                lcs_error *error)
{
    if (operands->repository)
        return store_blob(out, operands->repository, text, error);
    /* The user named this file, so a symlink is followed, as it was for reading. */
    char *target = realpath(operands->path, NULL);
    const lcs_status status = target && access(target, W_OK) == 0
                                  ? os_file_replace(target, text, error)
                                  : os_fail_errno(error, "write", operands->path);
    free(target);
    return status;
}

void merge_operands_dispose(merge_operands *operands)
{
    for (size_t i = 0; i < OPERAND_COUNT; i++) {
        os_file_dispose(&operands->files[i]);
        repo_object_dispose(&operands->blobs[i]);
    }
    repo_side_dispose(&operands->named);
    repo_close(operands->repository);
    *operands = (merge_operands){0};
}
