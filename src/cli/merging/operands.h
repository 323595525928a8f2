/* The three texts of merge-file, from files or from blobs, and where their merge goes. */
#ifndef LCS_CLI_MERGING_OPERANDS_H
#define LCS_CLI_MERGING_OPERANDS_H

#include "os/file.h"
#include "repo/pairs/pairs.h"

/** The order of the operands and of the -L options. */
enum {
    OPERAND_OURS,
    OPERAND_BASE,
    OPERAND_THEIRS,
    OPERAND_COUNT,
};

/** All zeros is empty. */
typedef struct merge_operands {
    lcs_text texts[OPERAND_COUNT];
    const char *path; /**< Ours; of a blob, the one that its name holds, as in `HEAD:file`. */
    os_file files[OPERAND_COUNT];
    repo *repository; /**< NULL for files. */
    repo_object blobs[OPERAND_COUNT];
    repo_side named;
} merge_operands;

/* Both borrow their arguments. Dispose of `out` either way. */

lcs_status merge_operands_read_files(merge_operands *out, const char *const *names,
                                     lcs_error *error);
lcs_status merge_operands_read_blobs(merge_operands *out, const char *const *names,
                                     const config *settings, lcs_error *error);

/** Put `text` in place of our file; or store it as a blob, and add a line with its id to `out`. */
lcs_status merge_operands_store(lcs_buffer *out, const merge_operands *operands, lcs_text text,
                                lcs_error *error);

void merge_operands_dispose(merge_operands *operands);

#endif
