#include "cli/diffing/submodule.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "git/command.h"
#include "git/plain_diff.h"
#include "os/self.h"
#include "render/text/relay.h"
#include "util/error.h"

bool submodule_find_change(repo_pair *out, const repo_pair *pair)
{
    *out = *pair;
    if (out->before.mode != MODE_SUBMODULE)
        out->before = (repo_side){.path = pair->before.path};
    if (out->after.mode != MODE_SUBMODULE)
        out->after = (repo_side){.path = pair->after.path};
    return !repo_id_equal(&out->before.id, &out->after.id) || out->after.is_dirty;
}

static const char *color_option(const view_options *view)
{
    return view->colors.is_on ? "--color=always" : "--color=never";
}

/* Git chooses the commits and writes the heading. */
static lcs_status ask_for_log(lcs_buffer *out, const submodule_request *request, lcs_error *error)
{
    const repo_side *before = &request->pair->before;
    const repo_side *after = &request->pair->after;
    const char *top = request->layout->top;
    const repo_hex ids[] = {repo_id_hex(&before->id), repo_id_hex(&after->id)};
    char ignored[NAME_MAX];
    snprintf(ignored, sizeof ignored, "--ignore-submodules=%s",
             request->ignored ? request->ignored : "");
    const char *const sides[] = {before->path,
                                 "-",
                                 before->mode ? ids[0].digits : ".",
                                 before->mode ? "160000" : ".",
                                 "-",
                                 after->mode ? ids[1].digits : ".",
                                 after->mode ? "160000" : ".",
                                 before->path,
                                 ""};
    plumbing_words words = {0};
    plumbing_add_all(&words, (const char *[]){"sh", "-c", plain_diff_script, "git-lcs"}, 4);
    plumbing_add_all(&words, sides, LCS_COUNT_OF(sides));
    plumbing_add_all(&words,
                     (const char *[]){"--submodule=log", color_option(request->view), ignored},
                     request->ignored ? 3 : 2);
    lcs_status status = lcs_explain(error, words.status);
    if (status == LCS_OK)
        status =
            plumbing_feed(out, &(os_command){words.items, .directory = top && *top ? top : NULL},
                          lcs_text_of(after->is_dirty ? "dirty" : ""), error);
    free(words.items);
    if (status == LCS_EINVAL)
        return lcs_fail(error, LCS_EIO, "cannot describe the submodule '%s'", before->path);
    return status;
}

/* Its own folder, or failing that, what is kept of it in ours. */
static const char *find_folder(lcs_buffer *folder, const submodule_request *request)
{
    const char *path = request->pair->before.path;
    const char *top = request->layout->top;
    lcs_buffer_printf(folder, "%s%s/.git", top ? top : "", path);
    if (top && access(lcs_buffer_string(folder), F_OK) == 0) {
        folder->size -= strlen(".git");
        return "GIT_DIR=.git";
    }
    folder->size = 0;
    lcs_buffer_printf(folder, "%s/modules/%s", request->layout->git_dir, path);
    return access(lcs_buffer_string(folder), F_OK) == 0 ? "GIT_DIR=." : NULL;
}

static repo_hex id_or_empty_tree(const repo_side *side, size_t id_size)
{
    repo_id id = {.size = (uint8_t)id_size};
    object_id_hash(id.bytes, id_size, "tree", lcs_text_of(""));
    return repo_id_hex(side->mode ? &side->id : &id);
}

static lcs_status add_diff(lcs_buffer *out, const submodule_request *request, bool is_modified,
                           lcs_error *error)
{
    const repo_pair *pair = request->pair;
    const view_options *view = request->view;
    char self[PATH_MAX];
    if (!os_own_program(self, "git-lcs"))
        return lcs_fail(error, LCS_ENOTFOUND, "cannot find git-lcs to run it in '%s'",
                        pair->before.path);
    lcs_buffer folder = {0};
    lcs_buffer prefixes[2] = {0};
    const char *git_dir = find_folder(&folder, request);
    lcs_buffer_printf(&prefixes[0], "--src-prefix=%s%s/", view->before_prefix, pair->before.path);
    lcs_buffer_printf(&prefixes[1], "--dst-prefix=%s%s/", view->after_prefix, pair->before.path);
    const repo_hex before = id_or_empty_tree(&pair->before, request->layout->id_size);
    const repo_hex after = id_or_empty_tree(&pair->after, request->layout->id_size);
    const char *argv[] = {self,
                          "diff",
                          "--submodule=diff",
                          color_option(view),
                          view->style == STYLE_SIDE_BY_SIDE ? "--side-by-side" : "--style=patch",
                          lcs_buffer_string(&prefixes[0]),
                          lcs_buffer_string(&prefixes[1]),
                          before.digits,
                          is_modified ? NULL : after.digits,
                          NULL};
    const char *environment[] = {git_dir,          "GIT_WORK_TREE=.",      "GIT_INDEX_FILE",
                                 "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY", NULL};
    const os_command command = {argv, environment, lcs_buffer_string(&folder), false};
    int exit_code = 0;
    lcs_status status = LCS_OK;
    if (folder.status != LCS_OK || prefixes[0].status != LCS_OK || prefixes[1].status != LCS_OK)
        status = lcs_explain(error, LCS_ENOMEM);
    else if (git_dir)
        status = os_process_run(out, &exit_code, &command, (lcs_text){0}, error);
    lcs_buffer_add_string(out, exit_code ? "(diff failed)\n" : "");
    lcs_buffer_dispose(&folder);
    lcs_buffer_dispose(&prefixes[0]);
    lcs_buffer_dispose(&prefixes[1]);
    return status;
}

lcs_status submodule_describe(lcs_buffer *out, const submodule_request *request, lcs_error *error)
{
    lcs_buffer log = {0};
    lcs_buffer text = {0};
    lcs_status status = ask_for_log(&log, request, error);
    bool has_diff = request->format == SUBMODULE_DIFF;
    bool is_modified = false;
    for (lcs_text rest = lcs_buffer_text(&log); rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        if (request->format == SUBMODULE_DIFF && !lcs_text_starts_with(line, "Submodule "))
            break;
        lcs_buffer_add(&text, line);
        is_modified = is_modified || lcs_text_ends_with(line, " contains modified content\n");
        has_diff = has_diff && !lcs_text_ends_with(line, " (commits not present)\n");
    }
    if (status == LCS_OK && has_diff)
        status = add_diff(&text, request, is_modified, error);
    relay_text(out, lcs_buffer_text(&text), request->view);
    if (status == LCS_OK)
        status = lcs_explain(error, text.status == LCS_OK ? out->status : text.status);
    lcs_buffer_dispose(&log);
    lcs_buffer_dispose(&text);
    return status;
}
