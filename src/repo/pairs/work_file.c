#include "repo/pairs/work_file.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "os/scratch.h"
#include "repo/attributes.h"
#include "repo/internal.h"
#include "repo/pairs/content.h"
#include "repo/revision.h"
#include "util/error.h"

enum {
    DELETE_BYTE = 0x7f,
    DOS_END_OF_FILE = 0x1a,
    PRINTABLE_FOR_EACH_CONTROL = 128,
};

typedef enum line_end_rule {
    LINE_ENDS_KEPT,
    LINE_ENDS_TO_LF,
    LINE_ENDS_GUESSED,
} line_end_rule;

static lcs_status hold(repo_side *side, lcs_buffer *content, lcs_error *error)
{
    side->is_held = true;
    side->held = (os_file){.text = lcs_buffer_text(content), .storage = content->data};
    return lcs_explain(error, content->status);
}

static line_end_rule line_end_rule_of(const repo_conversions *conversions, const config *settings)
{
    const attribute *text = &conversions->of[CONVERSION_TEXT];
    if (text->state == ATTRIBUTE_UNSPECIFIED)
        text = &conversions->of[CONVERSION_CRLF];
    if (text->state == ATTRIBUTE_UNSET)
        return LINE_ENDS_KEPT;
    if (strcmp(text->value, "auto") == 0)
        return LINE_ENDS_GUESSED;
    const char *eol = conversions->of[CONVERSION_EOL].value;
    if (text->state == ATTRIBUTE_SET || strcmp(text->value, "input") == 0 ||
        strcmp(eol, "lf") == 0 || strcmp(eol, "crlf") == 0)
        return LINE_ENDS_TO_LF;
    const config_entry *automatic = config_find(settings, "core.autocrlf");
    bool is_on = automatic != NULL; /* "input" leaves it so. */
    if (automatic)
        config_parse_bool(&is_on, automatic->value);
    return is_on ? LINE_ENDS_GUESSED : LINE_ENDS_KEPT;
}

static const char *find_crlf(lcs_text text)
{
    return text.size ? memmem(text.data, text.size, "\r\n", 2) : NULL;
}

/* Stricter than the test for diffs: no NUL, no lone CR, and few control bytes. */
static bool is_crlf_text(lcs_text text)
{
    size_t printable = 0;
    size_t controls = 0;
    for (size_t i = 0; i < text.size; i++) {
        const unsigned char byte = (unsigned char)text.data[i];
        const bool is_last = i + 1 == text.size;
        if (byte == '\0' || (byte == '\r' && (is_last || text.data[i + 1] != '\n')))
            return false;
        if (byte == '\r' || byte == '\n' || (byte == DOS_END_OF_FILE && is_last))
            continue;
        const bool is_control = byte == DELETE_BYTE || (byte < ' ' && !strchr("\b\t\033\f", byte));
        controls += is_control;
        printable += !is_control;
    }
    return printable / PRINTABLE_FOR_EACH_CONTROL >= controls && find_crlf(text);
}

/* Git leaves alone a file that was staged with CRLF. During a conflict, ours counts. */
static lcs_status is_staged_with_crlf(bool *out, repo *repository, const char *path,
                                      lcs_error *error)
{
    repo_id id;
    lcs_status status = repo_find_staged(&id, repository, path, 0, error);
    if (status == LCS_OK && !id.size)
        status = repo_find_staged(&id, repository, path, 2, error);
    *out = false;
    if (status != LCS_OK || !id.size)
        return status;
    repo_object staged;
    status = repo_object_read(&staged, repository, &id, REPO_BLOB, error);
    *out = is_crlf_text(staged.content);
    repo_object_dispose(&staged);
    return status;
}

static lcs_status convert_line_ends(repo_side *side, repo *repository, lcs_text text,
                                    line_end_rule rule, lcs_error *error)
{
    bool keeps = rule == LINE_ENDS_KEPT || !find_crlf(text) ||
                 (rule == LINE_ENDS_GUESSED && !is_crlf_text(text));
    lcs_status status = LCS_OK;
    if (!keeps && rule == LINE_ENDS_GUESSED)
        status = is_staged_with_crlf(&keeps, repository, side->path, error);
    if (status != LCS_OK || keeps)
        return status;
    lcs_buffer clean = {0};
    for (const char *found; (found = find_crlf(text));) {
        const size_t size = (size_t)(found - text.data);
        lcs_buffer_add(&clean, lcs_text_slice(text, 0, size));
        text = lcs_text_slice(text, size + 1, text.size);
    }
    lcs_buffer_add(&clean, text);
    return hold(side, &clean, error);
}

/* No command prints a clean form, so Git stores it in a throwaway folder and reads it back. */
static lcs_status convert_with_git(repo_side *side, lcs_error *error)
{
    os_scratch folder;
    lcs_status status = os_scratch_create(&folder, error);
    if (status != LCS_OK)
        return status;
    char store[sizeof "GIT_OBJECT_DIRECTORY=" + sizeof folder.path];
    snprintf(store, sizeof store, "GIT_OBJECT_DIRECTORY=%s", folder.path);
    const char *environment[] = {store, "GIT_NO_REPLACE_OBJECTS=1", NULL};
    const char *write[] = {"git",      "-c", "core.safecrlf=false", "hash-object", "-w", "--",
                           side->file, NULL};
    lcs_buffer id = {0};
    lcs_buffer clean = {0};
    status = plumbing_run(&id, &(os_command){write, environment, NULL, false}, error);
    id.size = lcs_text_trim(lcs_buffer_text(&id)).size;
    const char *read[] = {"git", "cat-file", "blob", lcs_buffer_string(&id), NULL};
    if (status == LCS_OK)
        status = plumbing_run(&clean, &(os_command){read, environment, NULL, false}, error);
    hold(side, &clean, NULL);
    lcs_buffer_dispose(&id);
    os_scratch_remove(&folder);
    if (status == LCS_EINVAL)
        return lcs_fail(error, LCS_EIO, "cannot convert '%s' to its stored form", side->path);
    return status;
}

static bool needs_git(const repo_conversions *conversions, const config *settings)
{
    const char *filter = conversions->of[CONVERSION_FILTER].value;
    return conversions->of[CONVERSION_IDENT].state == ATTRIBUTE_SET ||
           conversions->of[CONVERSION_ENCODING].state == ATTRIBUTE_VALUE ||
           (*filter && (config_find_in(settings, "filter", filter, "clean") ||
                        config_find_in(settings, "filter", filter, "process")));
}

static lcs_status convert(repo_side *side, repo *repository, lcs_text text, lcs_error *error)
{
    repo_conversions conversions;
    const lcs_status status = repo_conversions_of(&conversions, repository, side->path, error);
    if (status != LCS_OK)
        return status;
    if (needs_git(&conversions, repository->settings))
        return convert_with_git(side, error);
    const line_end_rule rule = line_end_rule_of(&conversions, repository->settings);
    return convert_line_ends(side, repository, text, rule, error);
}

lcs_status repo_work_file_attach(repo_side *side, repo *repository, lcs_error *error)
{
    if (asprintf(&side->file, "%s%s", repository->layout.top, side->path) < 0) {
        side->file = NULL;
        return lcs_explain(error, LCS_ENOMEM);
    }
    if (side->mode == MODE_SUBMODULE)
        return LCS_OK;
    repo_content raw;
    lcs_status status = repo_content_load(&raw, repository, side, error);
    if (status == LCS_OK && side->mode != MODE_SYMLINK)
        status = convert(side, repository, raw.text, error);
    if (status == LCS_OK)
        side->id =
            repo_object_id(repository, REPO_BLOB, side->is_held ? side->held.text : raw.text);
    repo_content_dispose(&raw);
    return status;
}

lcs_status repo_work_file_find(repo_side *side, repo *repository, lcs_error *error)
{
    const lcs_status status = repo_need_work_tree(repository, error);
    if (status != LCS_OK)
        return status;
    char file[PATH_MAX];
    struct stat info;
    snprintf(file, sizeof file, "%s%s", repository->layout.top, side->path);
    if (lstat(file, &info) != 0)
        return os_fail_errno(error, "read", side->path);
    side->mode = repo_usual_mode(info.st_mode);
    if (side->mode == MODE_TREE || side->mode == MODE_SUBMODULE)
        return lcs_fail(error, LCS_EINVAL, "'%s' is not a file or a symlink", side->path);
    return repo_work_file_attach(side, repository, error);
}
