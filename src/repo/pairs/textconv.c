#include "repo/pairs/textconv.h"

#include <stdio.h>
#include <stdlib.h>

#include "os/scratch.h"
#include "repo/attributes.h"
#include "repo/plumbing.h"
#include "util/error.h"

enum {
    LONGEST_KEPT_NAME = 200
};

static lcs_status run(lcs_buffer *out, const repo *repository, const char *command,
                      const char *file, lcs_error *error)
{
    const char *top = repository ? repo_layout_of(repository)->top : NULL;
    return textconv_run(out, command, file, top && *top ? top : NULL, error);
}

static lcs_status has_conversions(bool *out, repo *repository, const repo_side *side,
                                  lcs_error *error)
{
    *out = false;
    if (!repository || !repo_layout_of(repository)->has_git || side->is_held)
        return LCS_OK;
    conversions wanted;
    const lcs_status status = repo_conversions_of(&wanted, repository, side->path, error);
    for (size_t id = 0; id < CONVERSION_COUNT; id++)
        *out = *out || wanted.of[id].state != ATTRIBUTE_UNSPECIFIED;
    return status;
}

/* A converter expects the file as it would be checked out. */
static lcs_status write_checked_out(const char *file, repo *repository, const repo_side *side,
                                    lcs_text content, lcs_error *error)
{
    bool is_converted = false;
    lcs_status status = has_conversions(&is_converted, repository, side, error);
    lcs_buffer smudged = {0};
    if (status == LCS_OK && is_converted) {
        const repo_hex id = repo_id_hex(&side->id);
        const char *argv[] = {"git",      "cat-file", "--filters", "--path",
                              side->path, id.digits,  NULL};
        status = plumbing_run(&smudged, &(os_command){.argv = argv}, error);
        content = lcs_buffer_text(&smudged);
    }
    if (status == LCS_OK)
        status = os_file_replace(file, content, error);
    lcs_buffer_dispose(&smudged);
    return status;
}

/* The copy keeps the end of the name, as converters often go by the extension. */
static lcs_status run_on_copy(lcs_buffer *out, repo *repository, const char *command,
                              const repo_side *side, lcs_text content, lcs_error *error)
{
    os_scratch folder;
    lcs_status status = os_scratch_create(&folder, error);
    if (status != LCS_OK)
        return status;
    const char *name = lcs_file_name(side->path);
    name += strlen(name) - lcs_min(strlen(name), LONGEST_KEPT_NAME);
    char file[sizeof folder.path + sizeof "/_" + LONGEST_KEPT_NAME];
    snprintf(file, sizeof file, "%s/_%s", folder.path, name);
    status = write_checked_out(file, repository, side, content, error);
    if (status == LCS_OK)
        status = run(out, repository, command, file, error);
    os_scratch_remove(&folder);
    return status;
}

lcs_status repo_textconv(lcs_buffer *out, repo *repository, const char *command,
                         const repo_side *side, lcs_text content, lcs_error *error)
{
    char file[PATH_MAX];
    lcs_error cause;
    const lcs_status status = side->file && realpath(side->file, file)
                                  ? run(out, repository, command, file, &cause)
                                  : run_on_copy(out, repository, command, side, content, &cause);
    return status == LCS_OK ? LCS_OK : lcs_fail(error, status, "%s: %s", side->path, cause.message);
}
