#include "repo/repo.h"

#include <limits.h>
#include <unistd.h>

#include "git/object_folders.h"
#include "repo/attributes.h"
#include "repo/internal.h"
#include "repo/libgit2.h"
#include "util/array.h"
#include "util/error.h"
#include "util/search_tree.h"

static char *join(lcs_text first, const char *second)
{
    char *joined = NULL;
    return asprintf(&joined, "%.*s%s", (int)first.size, first.data, second) < 0 ? NULL : joined;
}

/* `rest` is "<the way up>\n<prefix>\n", or "\n" where there is no work tree. */
static lcs_status read_work_tree(repo_layout *layout, lcs_text rest)
{
    const bool has_work_tree = rest.size > 1;
    const lcs_text top = lcs_text_take(&rest, '\n');
    if (has_work_tree)
        layout->top = join(top, top.size && !lcs_text_ends_with(top, "/") ? "/" : "");
    layout->prefix = join(lcs_text_slice(rest, 0, rest.size ? rest.size - 1 : 0), "");
    return layout->prefix && (layout->top || !has_work_tree) ? LCS_OK : LCS_ENOMEM;
}

static lcs_status read_layout(repo *repository, lcs_text rest)
{
    repo_layout *layout = &repository->layout;
    const bool is_sha1 = lcs_text_is(lcs_text_take(&rest, '\n'), "sha1");
    layout->id_size = is_sha1 ? REPO_SHA1_SIZE : REPO_SHA256_SIZE;
    repository->objects_dir = lcs_text_copy(lcs_text_take(&rest, '\n'));
    bool has_replacements = getenv("GIT_REPLACE_REF_BASE") != NULL;
    for (; rest.size && rest.data[0] != '/'; lcs_text_take_line(&rest))
        has_replacements = true;
    repository->libgit2_reads_objects = is_sha1 && !has_replacements;
    layout->git_dir = lcs_text_copy(lcs_text_take(&rest, '\n'));
    return repository->objects_dir && layout->git_dir ? read_work_tree(layout, rest) : LCS_ENOMEM;
}

/* Git's own complaint says more than "no repository" when it distrusts or cannot parse one. */
static lcs_status fail_not_found(lcs_error *error)
{
    const char *argv[] = {"sh", "-c", "git rev-parse 2>&1", NULL};
    lcs_buffer complaint = {0};
    plumbing_run(&complaint, &(os_command){.argv = argv}, NULL);
    lcs_text cause = lcs_text_trim(lcs_buffer_text(&complaint));
    if (lcs_text_starts_with(cause, "fatal: "))
        cause = lcs_text_slice(cause, strlen("fatal: "), cause.size);
    if (cause.size == 0)
        cause = lcs_text_of("not a git repository");
    lcs_error_set(error, "%.*s", (int)cause.size, cause.data);
    lcs_buffer_dispose(&complaint);
    return LCS_ENOTFOUND;
}

/* The first <name> whose remote.<name>.promisor is on. NULL if none, or if memory is short. */
static char *find_promisor(const config *settings)
{
    for (size_t i = 0; i < settings->count && !getenv("GIT_NO_LAZY_FETCH"); i++) {
        lcs_text key = lcs_text_of(settings->entries[i].key);
        bool is_on = false;
        if (lcs_text_is(lcs_text_take(&key, '.'), "remote") &&
            lcs_text_ends_with(key, ".promisor") &&
            config_parse_bool(&is_on, settings->entries[i].value) && is_on)
            return lcs_text_copy(lcs_text_slice(key, 0, key.size - strlen(".promisor")));
    }
    return NULL;
}

static void ask_for_layout(repo *repository)
{
    const char *argv[] = {"git",
                          "rev-parse",
                          "--show-object-format",
                          "--git-path",
                          "objects",
                          "--glob=refs/replace",
                          "--absolute-git-dir",
                          "--show-cdup",
                          "--show-prefix",
                          NULL};
    repository->begun =
        plumbing_start(&repository->layout_reader,
                       &(os_command){argv, os_without_locale, NULL, true}, "rev-parse", NULL);
    repository->has_asked = true;
}

/* False only where Git is sure to find none: no folder from here up has a sign of one. */
static bool may_be_in_repository(void)
{
    static const char signs[][sizeof "/HEAD"] = {"/.git", "/HEAD"};
    char path[PATH_MAX + sizeof *signs];
    if (getenv("GIT_DIR") || !getcwd(path, PATH_MAX) || *path != '/')
        return true;
    for (char *end = path + strlen(path); end; end = strrchr(path, '/')) {
        for (size_t i = 0; i < LCS_COUNT_OF(signs); i++) {
            memcpy(end, signs[i], sizeof signs[i]);
            if (access(path, F_OK) == 0)
                return true;
        }
        *end = '\0';
    }
    return false;
}

repo *repo_begin(void)
{
    repo *repository = lcs_array_zeroed(1, sizeof *repository);
    if (!repository)
        return NULL;
    pthread_mutex_init(&repository->plumbing_lock, NULL);
    if (may_be_in_repository())
        ask_for_layout(repository);
    return repository;
}

static lcs_status discover_with_git(repo *repository, lcs_error *error)
{
    /* Files need no repository. Anything else has Git say why there is none. */
    if (!repository->has_asked && repository->is_for_files)
        return lcs_fail(error, LCS_ENOTFOUND, "not a git repository");
    if (!repository->has_asked)
        ask_for_layout(repository);
    lcs_buffer answer = {0};
    lcs_status status = repository->begun;
    if (status == LCS_OK)
        status = plumbing_read_all(&answer, &repository->layout_reader, error);
    else
        lcs_error_set(error, "cannot run 'git': %s", lcs_status_message(status));
    repository->layout.has_git = status != LCS_ENOTFOUND;
    repository->promisor = status == LCS_OK ? find_promisor(repository->settings) : NULL;
    if (status == LCS_OK)
        status = lcs_explain(error, read_layout(repository, lcs_buffer_text(&answer)));
    else if (status == LCS_EINVAL)
        status = error ? fail_not_found(error) : LCS_ENOTFOUND;
    lcs_buffer_dispose(&answer);
    return status;
}

static int stop_at_first(const char *name, void *context)
{
    (void)name;
    (void)context;
    return 1;
}

static bool has_rewritten_history(git_repository *handle)
{
    char grafts[PATH_MAX];
    snprintf(grafts, sizeof grafts, "%sinfo/grafts", libgit2.repository_commondir(handle));
    return access(grafts, F_OK) == 0 ||
           (!getenv("GIT_NO_REPLACE_OBJECTS") &&
            libgit2.reference_foreach_glob(handle, "refs/replace/*", stop_at_first, NULL) > 0);
}

static char *prefix_within(const char *top)
{
    char here[PATH_MAX];
    const bool is_inside =
        top && getcwd(here, sizeof here) && lcs_text_starts_with(lcs_text_of(here), top);
    return is_inside ? join(lcs_text_of(here + strlen(top)), "/") : strdup("");
}

static lcs_status discover_with_libgit2(repo *repository, lcs_error *error)
{
    const lcs_status status = libgit2_open(repository, error);
    git_repository *handle = repository->handle;
    if (status != LCS_OK)
        return lcs_fail(error, status, "%s (and there is no 'git' on the PATH)", error->message);
    if (has_rewritten_history(handle))
        return repo_need_git(repository, "a repository with replace refs or grafts", error);

    repo_layout *layout = &repository->layout;
    const char *top = libgit2.repository_workdir(handle);
    layout->id_size = REPO_SHA1_SIZE;
    layout->git_dir = strdup(libgit2.repository_path(handle));
    layout->top = top ? strdup(top) : NULL;
    layout->prefix = prefix_within(top);
    repository->objects_dir = join(lcs_text_of(libgit2.repository_commondir(handle)), "objects");
    repository->libgit2_reads_objects = true;
    const bool is_whole =
        layout->git_dir && (layout->top || !top) && layout->prefix && repository->objects_dir;
    return is_whole ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
}

lcs_status repo_finish_opening(repo **out, repo *begun, const config *settings, bool reads_objects,
                               lcs_error *error)
{
    repo *repository = *out = begun;
    if (!repository)
        return lcs_explain(error, LCS_ENOMEM);
    repository->settings = settings;
    repository->is_for_files = !reads_objects;
    lcs_status status = discover_with_git(repository, error);
    if (!reads_objects)
        repository->libgit2_reads_objects = false;
    else if (!repository->layout.has_git)
        status = discover_with_libgit2(repository, error ? error : &(lcs_error){{0}});
    if (status == LCS_OK)
        status = lcs_explain(
            error, object_folders_list(&repository->object_folders, repository->objects_dir));
    if (status != LCS_OK) {
        repo_close(repository);
        *out = NULL;
    }
    return status;
}

lcs_status repo_open(repo **out, const config *settings, lcs_error *error)
{
    return repo_finish_opening(out, repo_begin(), settings, true, error);
}

void repo_warm_up(repo *repository)
{
    repo_attributes_prepare(repository);
    libgit2_has_objects(repository);
}

const repo_layout *repo_layout_of(const repo *repository)
{
    return &repository->layout;
}

lcs_status repo_need_git(const repo *repository, const char *what, lcs_error *error)
{
    if (repository->layout.has_git)
        return LCS_OK;
    return lcs_fail(error, LCS_EUNSUPPORTED, "%s needs 'git' on the PATH", what);
}

lcs_status repo_need_work_tree(const repo *repository, lcs_error *error)
{
    if (!repository->layout.top)
        return lcs_fail(error, LCS_EINVAL, "this operation must be run in a work tree");
    return repo_need_git(repository, "reading the work tree", error);
}

void repo_close(repo *repository)
{
    if (!repository)
        return;
    plumbing_dismiss(&repository->early_listing);
    plumbing_stop(&repository->layout_reader);
    plumbing_stop(&repository->object_reader);
    plumbing_stop(&repository->object_checker);
    plumbing_stop(&repository->attribute_reader);
    repo_free_readers(repository);
    libgit2_close(repository);
    lcs_search_tree_free(repository->attribute_cache);
    lcs_buffer_dispose(&repository->expected_paths);
    pthread_mutex_destroy(&repository->plumbing_lock);
    free(repository->layout.git_dir);
    free(repository->layout.top);
    free(repository->layout.prefix);
    free(repository->promisor);
    config_dispose(&repository->modules);
    free(repository->objects_dir);
    lcs_buffer_dispose(&repository->object_folders);
    free(repository);
}
