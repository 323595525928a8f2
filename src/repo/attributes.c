#include "repo/attributes.h"

#include <limits.h>
#include <search.h>

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "repo/staged_attributes.h"
#include "util/error.h"

/*
 * The cache holds one record for each path: the path, then a value for each name as
 * `git check-attr` spells it ("" if unspecified), each ending in a NUL.
 */

enum {
    NAME_COUNT = ATTRIBUTE_COUNT + CONVERSION_COUNT,
    FIELDS_IN_ANSWER = 3, /* Path, name, value. */
    /* A pipe takes this much at once, so we never wait to write while Git waits to answer. */
    MOST_QUESTION_BYTES = PIPE_BUF,
    MOST_EXPECTED_BYTES = 1 << 20,
};

static const char *name_at(size_t index)
{
    return index < ATTRIBUTE_COUNT ? attribute_names[index]
                                   : conversion_names[index - ATTRIBUTE_COUNT];
}

static void add_field(lcs_buffer *record, lcs_text field)
{
    lcs_buffer_add(record, field);
    lcs_buffer_add_byte(record, '\0');
}

static lcs_status start_reader(repo *repository, lcs_error *error)
{
    if (repository->attribute_reader.answers)
        return LCS_OK;
    const char *argv[NAME_COUNT + 5] = {"git", "check-attr", "-z", "--stdin"};
    for (size_t i = 0; i < NAME_COUNT; i++)
        argv[4 + i] = name_at(i);
    /* As in Git, files from outside compare whatever state the index is in. */
    const bool needs_index =
        !repository->is_for_files && staged_attributes_may_count(&repository->layout);
    const char *environment[] = {"GIT_FLUSH=1",
                                 needs_index ? NULL : "GIT_INDEX_FILE=/nonexistent/index", NULL};
    os_command command = {argv, environment, NULL, false};
    /* check-attr insists on a work tree inside the Git directory of a repository that has one. */
    const char *as_work_tree[] = {"GIT_FLUSH=1", "GIT_DIR=.", "GIT_WORK_TREE=.", NULL};
    if (!repository->layout.top)
        command = (os_command){argv, as_work_tree, repository->layout.git_dir, false};
    return plumbing_start(&repository->attribute_reader, &command, "check-attr", error);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(a, b);
}

static const char *cached_record(repo *repository, const char *path)
{
    char **known = tfind(path, &repository->attribute_cache, compare_paths);
    return known ? *known : NULL;
}

/* Takes `record`, which was filled with the outcome `status`. */
static lcs_status keep_record(repo *repository, lcs_buffer *record, lcs_status status,
                              lcs_error *error)
{
    char **kept = status == LCS_OK && record->status == LCS_OK
                      ? tsearch(record->data, &repository->attribute_cache, compare_paths)
                      : NULL;
    if (!kept || *kept != record->data)
        lcs_buffer_dispose(record);
    return status == LCS_OK && !kept ? lcs_explain(error, LCS_ENOMEM) : status;
}

static lcs_status read_record(repo *repository, lcs_text path, lcs_error *error)
{
    lcs_buffer record = {0};
    lcs_status status = LCS_OK;
    add_field(&record, path);
    for (size_t i = 1; status == LCS_OK && i <= (size_t)NAME_COUNT * FIELDS_IN_ANSWER; i++) {
        lcs_text field;
        status = plumbing_read_field(&field, &repository->attribute_reader, '\0', false, error);
        if (i % FIELDS_IN_ANSWER == 0)
            add_field(&record, lcs_text_is(field, "unspecified") ? (lcs_text){0} : field);
    }
    return keep_record(repository, &record, status, error);
}

static void add_question(lcs_buffer *questions, lcs_text top, lcs_text path)
{
    lcs_buffer_add(questions, top);
    add_field(questions, path);
}

static void add_expected(lcs_buffer *questions, lcs_text top, repo *repository)
{
    lcs_buffer *expected = &repository->expected_paths;
    lcs_text rest = expected->status == LCS_OK ? lcs_buffer_text(expected) : (lcs_text){0};
    while (rest.size && questions->size + top.size + strlen(rest.data) < MOST_QUESTION_BYTES) {
        const lcs_text path = lcs_text_take(&rest, '\0');
        if (!cached_record(repository, path.data))
            add_question(questions, top, path);
    }
    if (rest.size)
        memmove(expected->data, rest.data, rest.size);
    expected->size = rest.size;
}

/* A round trip costs far more than an answer, so the paths that are expected next go along. */
static lcs_status ask_git(repo *repository, const char *path, lcs_error *error)
{
    const lcs_text top = lcs_text_of(repository->layout.top ? repository->layout.top : "");
    lcs_buffer questions = {0};
    add_question(&questions, top, lcs_text_of(path));
    add_expected(&questions, top, repository);
    lcs_status status = lcs_explain(error, questions.status);
    if (status == LCS_OK)
        status = start_reader(repository, error);
    if (status == LCS_OK)
        status = plumbing_ask(&repository->attribute_reader, lcs_buffer_text(&questions), error);
    for (lcs_text rest = lcs_buffer_text(&questions); status == LCS_OK && rest.size;) {
        const lcs_text asked = lcs_text_take(&rest, '\0');
        status = read_record(repository, lcs_text_slice(asked, top.size, asked.size), error);
    }
    lcs_buffer_dispose(&questions);
    if (status != LCS_OK)
        plumbing_stop(&repository->attribute_reader);
    return status;
}

/* libgit2 cannot read a sparse or split index, and then gives no attributes at all. */
static void replace_unreadable_index(git_repository *handle)
{
    git_index *index = NULL;
    if (libgit2.repository_index(&index, handle) < 0 && libgit2.index_new(&index) == 0)
        libgit2.repository_set_index(handle, index);
    libgit2.index_free(index);
}

static const char *spell(const char *value)
{
    switch (libgit2.attr_value(value)) {
    case GIT_ATTR_VALUE_TRUE:
        return "set";
    case GIT_ATTR_VALUE_FALSE:
        return "unset";
    case GIT_ATTR_VALUE_STRING:
        return value;
    default:
        return "";
    }
}

static lcs_status ask_libgit2(repo *repository, const char *path, lcs_error *error)
{
    const char *names[NAME_COUNT];
    const char *values[NAME_COUNT];
    for (size_t i = 0; i < NAME_COUNT; i++)
        names[i] = name_at(i);
    if (!repository->attribute_cache)
        replace_unreadable_index(repository->handle);
    const int code = libgit2.attr_get_many(values, repository->handle, 0, path, NAME_COUNT, names);
    if (code < 0)
        return libgit2_fail(error, code, "read the attributes");
    lcs_buffer record = {0};
    add_field(&record, lcs_text_of(path));
    for (size_t i = 0; i < NAME_COUNT; i++)
        add_field(&record, lcs_text_of(spell(values[i])));
    return keep_record(repository, &record, LCS_OK, error);
}

static lcs_status find_record(const char **out, repo *repository, const char *path,
                              lcs_error *error)
{
    *out = cached_record(repository, path);
    if (*out)
        return LCS_OK;
    const lcs_status status =
        (repository->layout.has_git ? ask_git : ask_libgit2)(repository, path, error);
    *out = cached_record(repository, path);
    return status;
}

static const char *path_within(const char *path)
{
    bool leaves = path[0] == '/';
    lcs_text name = {0};
    for (lcs_text rest = lcs_text_of(path); rest.size;) {
        name = lcs_text_take(&rest, '/');
        leaves = leaves || lcs_text_is(name, "..");
    }
    if (!leaves)
        return path;
    return name.size && !lcs_text_is(name, "..") ? name.data : ".";
}

static lcs_status look_up(attribute *out, lcs_range wanted, repo *repository, const char *path,
                          lcs_error *error)
{
    const char *field = NULL;
    pthread_mutex_lock(&repository->plumbing_lock);
    const lcs_status status = find_record(&field, repository, path_within(path), error);
    pthread_mutex_unlock(&repository->plumbing_lock);
    for (size_t i = 0; status == LCS_OK && i < wanted.end; i++) {
        field += strlen(field) + 1;
        if (i >= wanted.start && *field)
            out[i - wanted.start] = attribute_parse(lcs_text_of(field));
    }
    return status;
}

void repo_attributes_prepare(repo *repository)
{
    pthread_mutex_lock(&repository->plumbing_lock);
    if (repository->layout.has_git)
        start_reader(repository, NULL);
    pthread_mutex_unlock(&repository->plumbing_lock);
}

void repo_attributes_expect(repo *repository, const char *path)
{
    const char *within = path_within(path);
    pthread_mutex_lock(&repository->plumbing_lock);
    if (repository->layout.has_git && repository->expected_paths.size < MOST_EXPECTED_BYTES &&
        !cached_record(repository, within))
        add_field(&repository->expected_paths, lcs_text_of(within));
    pthread_mutex_unlock(&repository->plumbing_lock);
}

lcs_status repo_attributes(attributes *out, repo *repository, const char *path, lcs_error *error)
{
    *out = (attributes){0};
    return look_up(out->of, (lcs_range){0, ATTRIBUTE_COUNT}, repository, path, error);
}

lcs_status repo_conversions_of(conversions *out, repo *repository, const char *path,
                               lcs_error *error)
{
    *out = (conversions){0};
    return look_up(out->of, (lcs_range){ATTRIBUTE_COUNT, NAME_COUNT}, repository, path, error);
}
