#include "repo/object.h"

#include "repo/internal.h"
#include "repo/libgit2.h"
#include "repo/loose.h"
#include "util/array.h"
#include "util/error.h"

enum {
    /* Replace refs can tie tags into a ring. */
    MOST_NESTED_TAGS = 1000
};

static const char *const kind_names[] = {
    [REPO_ANY] = "object", [REPO_COMMIT] = "commit", [REPO_TREE] = "tree",
    [REPO_BLOB] = "blob",  [REPO_TAG] = "tag",
};

const char *repo_kind_name(repo_kind kind)
{
    return kind_names[kind];
}

size_t repo_id_size(const repo *repository)
{
    return repository ? repository->layout.id_size : REPO_SHA1_SIZE;
}

repo_id repo_object_id(const repo *repository, repo_kind kind, lcs_text content)
{
    repo_id id = {.size = (uint8_t)repo_id_size(repository)};
    object_id_hash(id.bytes, id.size, kind_names[kind], content);
    return id;
}

static repo_kind kind_named(lcs_text name)
{
    repo_kind kind = REPO_TAG;
    while (kind != REPO_ANY && !lcs_text_is(name, kind_names[kind]))
        kind--;
    return kind;
}

static lcs_status adopt(repo_object *out, git_odb_object *object)
{
    out->kind =
        kind_named(lcs_text_of(libgit2.object_type2string(libgit2.odb_object_type(object))));
    out->content = (lcs_text){libgit2.odb_object_data(object), libgit2.odb_object_size(object)};
    out->from_libgit2 = object;
    return LCS_OK;
}

/* An object that is too large fails as a lack of memory: see libgit2_memory.h. */
static lcs_status fail_to_unpack(lcs_error *error, int code, git_odb *store, const git_oid *oid)
{
    if (code == GIT_ENOTFOUND)
        return lcs_fail(error, LCS_ENOTFOUND, "it is missing");
    const lcs_status status = libgit2_fail(error, code, "unpack it");
    size_t size = 0;
    if (status == LCS_ENOMEM)
        libgit2.odb_read_header(&size, &(git_object_t){0}, store, oid);
    return size > LCS_MAX_SIZE ? LCS_ETOOBIG : status;
}

static lcs_status read_with_libgit2(repo_object *out, repo *repository, const repo_id *id,
                                    lcs_error *error)
{
    git_odb *store = NULL;
    const lcs_status status = repo_thread_store(&store, repository, error);
    if (status != LCS_OK)
        return status;
    const git_oid oid = libgit2_oid(id);
    git_odb_object *object = NULL;
    const int code = libgit2.odb_read(&object, store, &oid);
    return code < 0 ? fail_to_unpack(error, code, store, &oid) : adopt(out, object);
}

static lcs_status read_stored(repo_object *out, repo *repository, const repo_id *id,
                              lcs_error *error)
{
    repo_reader *reader = repo_thread_reader(repository);
    if (!reader)
        return lcs_explain(error, LCS_ENOMEM);
    git_odb_object *recent = recent_find(&reader->recent, id);
    if (recent)
        return adopt(out, recent);
    const lcs_text folders = lcs_buffer_text(&repository->object_folders);
    lcs_status status = LCS_ENOTFOUND;
    if (loose_may_have(&reader->loose, folders, id))
        status = loose_read(&out->content, &out->storage, folders, id, error);
    if (status == LCS_ENOTFOUND) {
        status = read_with_libgit2(out, repository, id, error);
        if (status == LCS_OK)
            recent_keep(&reader->recent, id, out->from_libgit2);
        return status;
    }
    if (status != LCS_OK) {
        repo_object_dispose(out);
        return status;
    }
    lcs_text header = lcs_text_take(&out->content, '\0');
    out->kind = kind_named(lcs_text_take(&header, ' '));
    return LCS_OK;
}

/* The answer is "<id> <kind> <size>\n<content>\n", or "<id> missing\n". */
static lcs_status read_answer(repo_object *out, plumbing_stream *reader, lcs_error *error)
{
    lcs_text line;
    const lcs_status status = plumbing_read_field(&line, reader, '\n', false, error);
    if (status != LCS_OK)
        return status;
    lcs_text_take(&line, ' ');
    out->kind = kind_named(lcs_text_take(&line, ' '));
    size_t size = 0;
    if (!lcs_text_to_size(&size, line))
        return lcs_fail(error, LCS_ENOTFOUND, "it is missing or corrupt");
    if (size > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    out->storage = lcs_array_new(size + 1, 1);
    if (!out->storage)
        return lcs_explain(error, LCS_ENOMEM);
    out->content = (lcs_text){out->storage, size};
    return plumbing_read_bytes(out->storage, size + 1, reader, error);
}

static lcs_status read_with_git(repo_object *out, repo *repository, const repo_id *id,
                                lcs_error *error)
{
    const os_command command = {.argv = (const char *[]){"git", "cat-file", "--batch", NULL}};
    plumbing_stream *reader = &repository->object_reader;
    repo_hex question = repo_id_hex(id);
    const size_t digits = 2 * (size_t)id->size;
    question.digits[digits] = '\n';

    pthread_mutex_lock(&repository->plumbing_lock);
    lcs_status status = plumbing_start(reader, &command, "cat-file", error);
    if (status == LCS_OK)
        status = plumbing_ask(reader, (lcs_text){question.digits, digits + 1}, error);
    if (status == LCS_OK)
        status = read_answer(out, reader, error);
    /* Half an answer must not pass for the next one. */
    if (status != LCS_OK || !plumbing_can_ask(reader))
        plumbing_stop(reader);
    pthread_mutex_unlock(&repository->plumbing_lock);
    if (status == LCS_EIO)
        return lcs_fail(error, status, "it is corrupt, or could not be fetched");
    return status;
}

lcs_status repo_object_read(repo_object *out, repo *repository, const repo_id *id, repo_kind wanted,
                            lcs_error *error)
{
    *out = (repo_object){0};
    lcs_error cause;
    lcs_status status = LCS_EUNSUPPORTED;
    if (repository->libgit2_reads_objects)
        status = read_stored(out, repository, id, &cause);
    /* Git may still fetch it from a promisor, or know of another store. */
    if (status != LCS_OK && status != LCS_ETOOBIG && repository->layout.has_git)
        status = read_with_git(out, repository, id, &cause);
    if (status == LCS_OK && wanted != REPO_ANY && out->kind != wanted)
        status = lcs_fail(&cause, LCS_EINVAL, "it is a %s", kind_names[out->kind]);
    if (status == LCS_OK)
        return LCS_OK;
    if (status == LCS_ETOOBIG)
        lcs_error_set(&cause, "it is larger than the limit of %zu MiB", LCS_MAX_SIZE >> 20);
    repo_object_dispose(out);
    return lcs_fail(error, status, "cannot read %s %s: %s", kind_names[wanted],
                    repo_id_hex(id).digits, cause.message);
}

void repo_object_dispose(repo_object *object)
{
    if (object->from_libgit2)
        libgit2.odb_object_free(object->from_libgit2);
    free(object->storage);
    *object = (repo_object){0};
}

lcs_text repo_object_header(lcs_text content, const char *name)
{
    for (lcs_text line; (line = lcs_text_take(&content, '\n')).size;) {
        if (lcs_text_is(lcs_text_take(&line, ' '), name))
            return line;
    }
    return (lcs_text){0};
}

static lcs_status peel_once(repo_id *id, const repo_object *object, repo_kind wanted,
                            lcs_error *error)
{
    const repo_hex hex = repo_id_hex(id);
    if (object->kind != REPO_TAG && (object->kind != REPO_COMMIT || wanted != REPO_TREE))
        return lcs_fail(error, LCS_EINVAL, "%s is a %s, not a %s", hex.digits,
                        kind_names[object->kind], kind_names[wanted]);
    const char *link = object->kind == REPO_TAG ? "object" : "tree";
    if (!repo_id_parse(id, repo_object_header(object->content, link)) || !id->size)
        return lcs_fail(error, LCS_EIO, "%s %s is corrupt", kind_names[object->kind], hex.digits);
    return LCS_OK;
}

lcs_status repo_peel(repo_id *id, repo_kind *kind, repo *repository, lcs_error *error)
{
    for (int depth = 0; depth < MOST_NESTED_TAGS; depth++) {
        repo_object object;
        lcs_status status = repo_object_read(&object, repository, id, REPO_ANY, error);
        if (status == LCS_OK && *kind == REPO_ANY && object.kind != REPO_TAG)
            *kind = object.kind;
        const bool has_arrived = object.kind == *kind;
        if (status == LCS_OK && !has_arrived)
            status = peel_once(id, &object, *kind, error);
        repo_object_dispose(&object);
        if (status != LCS_OK || has_arrived)
            return status;
    }
    return lcs_fail(error, LCS_ETOOBIG, "tag %s is nested too deeply", repo_id_hex(id).digits);
}
