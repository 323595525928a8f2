#include "driver/merge_record.h"

#include <stdio.h>
#include <sys/stat.h>

#include "util/error.h"

typedef struct operation_name {
    char text[sizeof "process -9223372036854775808.18446744073709551615"];
} operation_name;

static bool find_state(struct stat *info, const char *name)
{
    return stat(git_state_path(git_caller_folder(), name).text, info) == 0;
}

/*
 * A rebase, an `am` or a series of picks spans several commands, and each writes one of these files
 * once, as it starts. Anything else is the work of one process and its children.
 */
static operation_name name_operation(const git_caller *caller)
{
    static const char *const stamps[] = {"rebase-merge/onto", "rebase-apply/last",
                                         "sequencer/head"};
    operation_name name;
    for (size_t i = 0; i < LCS_COUNT_OF(stamps); i++) {
        struct stat info;
        if (find_state(&info, stamps[i])) {
            snprintf(name.text, sizeof name.text, "series %lld.%09ld",
                     (long long)info.st_mtim.tv_sec, info.st_mtim.tv_nsec);
            return name;
        }
    }
    const os_ancestor origin = git_caller_origin(caller);
    snprintf(name.text, sizeof name.text, "process %ld.%zu", (long)origin.id, origin.start);
    return name;
}

lcs_status merge_record(const git_caller *caller, const char *path, lcs_versions versions,
                        const lcs_merge_result *result, const journal_limits *limits,
                        lcs_error *error)
{
    struct stat info;
    const operation_name operation = name_operation(caller);
    const bool is_rebase =
        git_caller_is(caller, "am") && find_state(&info, "rebase-apply/rebasing");
    const journal_entry entry = {
        .operation = lcs_text_of(operation.text),
        .command = lcs_text_of(is_rebase ? "rebase" : caller->command),
        .path = lcs_text_of(path),
        .reflog_size = find_state(&info, "logs/HEAD") ? (size_t)info.st_size : 0,
        .versions = versions,
    };
    lcs_buffer bytes = {0};
    journal_entry_write(&bytes, &entry, result);
    lcs_status status = lcs_explain(error, bytes.status);
    if (status == LCS_OK)
        status = journal_add(git_caller_folder(), lcs_buffer_text(&bytes), limits, error);
    lcs_buffer_dispose(&bytes);
    return status;
}
