#include "cli/setup/scope.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "git/stand_in.h"
#include "os/file.h"
#include "os/process.h"
#include "util/error.h"

lcs_status setup_path_format(setup_path *out, lcs_error *error, const char *format, ...)
{
    setup_path path;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(path.text, sizeof path.text, format, arguments);
    va_end(arguments);
    if (length < 0 || (size_t)length >= sizeof path.text)
        return lcs_fail(error, LCS_ETOOBIG, "the path '%.200s...' is too long", path.text);
    *out = path;
    return LCS_OK;
}

setup_path setup_path_parent(const char *path)
{
    setup_path parent = {0};
    const char *slash = strrchr(path, '/');
    if (slash)
        memcpy(parent.text, path, lcs_min((size_t)(slash - path), sizeof parent.text - 1));
    return parent;
}

lcs_status setup_path_follow(setup_path *path, lcs_error *error)
{
    struct stat info;
    setup_path resolved;
    if (lstat(path->text, &info) != 0 || !S_ISLNK(info.st_mode))
        return LCS_OK;
    if (!realpath(path->text, resolved.text))
        return os_fail_errno(error, "follow the link", path->text);
    *path = resolved;
    return LCS_OK;
}

/* The path that Git prints, or none if it declines. */
static lcs_status ask(setup_path *out, const os_command *command, lcs_error *error)
{
    lcs_buffer answer = {0};
    int exit_code = 0;
    *out = (setup_path){0};
    lcs_status status = os_process_run(&answer, &exit_code, command, (lcs_text){0}, error);
    if (status == LCS_OK && exit_code == 0 && answer.size)
        status = setup_path_format(out, error, "%.*s", (int)answer.size - 1, answer.data);
    lcs_buffer_dispose(&answer);
    return status;
}

static lcs_status ask_repository(setup_path *out, const char *option, const char *value,
                                 lcs_error *error)
{
    const char *argv[] = {"git", "rev-parse", "--path-format=absolute", option, value, NULL};
    const lcs_status status = ask(out, &(os_command){.argv = argv, .hide_errors = true}, error);
    if (status == LCS_OK && out->text[0] == '-')
        return lcs_fail(error, LCS_EUNSUPPORTED, "this needs Git 2.31 or later");
    return status;
}

static lcs_status ask_config(setup_path *out, const char *const *argv, bool is_global,
                             lcs_error *error)
{
    const char *environment[] = {"GIT_CONFIG", is_global ? "GIT_DIR=/dev/null" : NULL, NULL};
    return ask(out, &(os_command){.argv = argv, .environment = environment}, error);
}

static lcs_status ask_setting(setup_path *out, const char *key, bool is_global, lcs_error *error)
{
    static const char not_ours[] = "!" STAND_IN_NAME "$";
    return ask_config(
        out, (const char *[]){"git", "config", "--type=path", "--get", key, not_ours, NULL},
        is_global, error);
}

lcs_status setup_scope_has_setting(bool *out, const setup_scope *scope, const char *key,
                                   const char *value, lcs_error *error)
{
    setup_path names;
    const char *argv[] = {"git", "config", "--name-only", "--get-regexp", key, value, NULL};
    const lcs_status status = ask_config(&names, argv, scope->is_global, error);
    *out = status == LCS_ETOOBIG || names.text[0];
    return status == LCS_ETOOBIG ? LCS_OK : status;
}

lcs_status setup_scope_get(setup_path *out, const setup_scope *scope, const char *key,
                           lcs_error *error)
{
    return ask_config(out, (const char *[]){"git", "config", "--get", key, NULL}, scope->is_global,
                      error);
}

static const char *environment_value(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static lcs_status find_xdg_file(setup_path *out, const char *name, lcs_error *error)
{
    const char *folder = environment_value("XDG_CONFIG_HOME");
    const char *home = environment_value("HOME");
    if (folder)
        return setup_path_format(out, error, "%s/git/%s", folder, name);
    return home ? setup_path_format(out, error, "%s/.config/git/%s", home, name) : LCS_OK;
}

/* The file that `git config --global` writes to. */
static lcs_status find_global_config(setup_path *out, lcs_error *error)
{
    const char *chosen = environment_value("GIT_CONFIG_GLOBAL");
    const char *home = environment_value("HOME");
    if (chosen)
        return setup_path_format(out, error, "%s%s", *chosen == '/' ? "" : "./", chosen);
    if (!home)
        return lcs_fail(error, LCS_ENOTFOUND, "there is no global configuration: HOME is not set");
    setup_path xdg = {0};
    lcs_status status = setup_path_format(out, error, "%s/.gitconfig", home);
    if (status == LCS_OK)
        status = find_xdg_file(&xdg, "config", error);
    if (status == LCS_OK && access(out->text, F_OK) != 0 && access(xdg.text, F_OK) == 0)
        *out = xdg;
    return status;
}

static lcs_status find_global(setup_scope *scope, lcs_error *error)
{
    lcs_status status = find_global_config(&scope->config, error);
    if (status == LCS_OK)
        status = ask_setting(&scope->hooks, "core.hooksPath", true, error);
    /* A relative path names another place in each repository. */
    if (scope->hooks.text[0] != '/')
        scope->hooks = (setup_path){0};
    if (scope->user_attributes.text[0] == '/')
        scope->attributes = scope->user_attributes;
    return status;
}

/* What follows `folder` and a slash in `path`, or NULL. */
static const char *path_within(const char *path, const char *folder)
{
    const size_t size = strlen(folder);
    return size && strncmp(path, folder, size) == 0 && path[size] == '/' ? path + size + 1 : NULL;
}

/* With a setting such as ".githooks", a clone decides where that leads. Git has followed links. */
static lcs_status check_hooks(setup_scope *scope, lcs_error *error)
{
    setup_path setting;
    const lcs_status status = ask_setting(&setting, "core.hooksPath", false, error);
    const char *top = scope->work_tree.text;
    const char *inside = path_within(setting.text, top);
    lcs_text rest = lcs_text_of(inside ? inside : setting.text);
    const lcs_text first = lcs_text_take(&rest, '/');
    const bool names_work_tree =
        *top && first.size && !lcs_text_is(first, "..") && !lcs_text_is(first, ".git");
    scope->has_diverted_hooks = names_work_tree && strcmp(scope->hooks.text, top) != 0 &&
                                !path_within(scope->hooks.text, top);
    return status;
}

static lcs_status find_local(setup_scope *scope, lcs_error *error)
{
    setup_path common;
    lcs_status status = ask_repository(&common, "--git-common-dir", NULL, error);
    if (status == LCS_OK && !common.text[0])
        return lcs_fail(error, LCS_ENOTFOUND,
                        "not in a repository that Git will open: go to one, or use --global");
    if (status == LCS_OK)
        status = setup_path_format(&scope->config, error, "%s/config", common.text);
    if (status == LCS_OK)
        status = setup_path_format(&scope->attributes, error, "%s/info/attributes", common.text);
    if (status == LCS_OK)
        status = setup_path_format(&scope->stand_in, error, "%s" STAND_IN_NAME, common.text);
    if (status == LCS_OK)
        status = ask_repository(&scope->hooks, "--git-path", "hooks", error);
    if (status == LCS_OK)
        status = ask_repository(&scope->work_tree, "--show-toplevel", NULL, error);
    if (status == LCS_OK)
        status = check_hooks(scope, error);
    setup_path *user_file = &scope->user_attributes;
    if (status == LCS_OK && user_file->text[0] && user_file->text[0] != '/')
        status =
            setup_path_format(user_file, error, "%s/%s", scope->work_tree.text, user_file->text);
    return status;
}

lcs_status setup_scope_find(setup_scope *out, bool is_global, lcs_error *error)
{
    *out = (setup_scope){.is_global = is_global};
    lcs_status status = ask_setting(&out->user_attributes, "core.attributesFile", is_global, error);
    if (status == LCS_OK && !out->user_attributes.text[0])
        status = find_xdg_file(&out->user_attributes, "attributes", error);
    if (status == LCS_OK)
        status = is_global ? find_global(out, error) : find_local(out, error);
    return status;
}

lcs_status setup_scope_shorten(setup_path *out, const setup_scope *scope, const char *path,
                               lcs_error *error)
{
    const setup_path folder = setup_path_parent(scope->config.text);
    const setup_path above = setup_path_parent(folder.text);
    const char *inside = path_within(path, folder.text);
    const char *beside = path_within(path, above.text);
    if (!inside && beside && strcmp(above.text, scope->work_tree.text) == 0)
        return setup_path_format(out, error, "../%s", beside);
    return setup_path_format(out, error, "%s", inside ? inside : path);
}

lcs_status setup_scope_expand(setup_path *out, const setup_scope *scope, lcs_text recorded,
                              lcs_error *error)
{
    setup_path folder = setup_path_parent(scope->config.text);
    if (lcs_text_starts_with(recorded, "/"))
        return setup_path_format(out, error, "%.*s", (int)recorded.size, recorded.data);
    if (lcs_text_starts_with(recorded, "../")) {
        folder = setup_path_parent(folder.text);
        lcs_text_take(&recorded, '/');
    }
    return setup_path_format(out, error, "%s/%.*s", folder.text, (int)recorded.size, recorded.data);
}
