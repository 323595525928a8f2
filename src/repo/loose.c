#include "repo/loose.h"

#define ZLIB_CONST
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <unistd.h>
#include <zlib.h>

#include "os/file.h"
#include "util/array.h"
#include "util/error.h"

enum {
    LONGEST_HEADER = 32
};

/* From "<kind> <size>\0", the size with that header; 0 if it is malformed. */
static size_t whole_size(lcs_text start)
{
    lcs_text header = lcs_text_take(&start, '\0');
    const size_t header_size = header.size + 1;
    size_t size = 0;
    lcs_text_take(&header, ' ');
    return lcs_text_to_size(&size, header) && size <= SIZE_MAX - header_size ? size + header_size
                                                                             : 0;
}

static lcs_status inflate_object(lcs_text *out, char **storage, z_stream *stream)
{
    unsigned char start[LONGEST_HEADER];
    stream->next_out = start;
    stream->avail_out = sizeof start;
    int code = inflate(stream, Z_SYNC_FLUSH);
    const size_t started = stream->total_out;
    const size_t size = whole_size((lcs_text){(const char *)start, started});
    if (size == 0 || size < started)
        return code == Z_MEM_ERROR ? LCS_ENOMEM : LCS_EIO;
    if (size > LCS_MAX_SIZE)
        return LCS_ETOOBIG;
    *storage = lcs_array_new(size + 1, 1);
    if (!*storage)
        return LCS_ENOMEM;
    memcpy(*storage, start, started);
    stream->next_out = (unsigned char *)*storage + started;
    stream->avail_out = (uInt)(size + 1 - started);
    if (code == Z_OK)
        code = inflate(stream, Z_FINISH);
    *out = (lcs_text){*storage, size};
    if (code == Z_MEM_ERROR)
        return LCS_ENOMEM;
    return code == Z_STREAM_END && stream->total_out == size ? LCS_OK : LCS_EIO;
}

static lcs_status read_file(lcs_text *out, char **storage, const char *path, lcs_error *error)
{
    os_file file;
    lcs_status status = os_file_read(&file, path, error);
    if (status != LCS_OK)
        return status;
    z_stream stream = {.next_in = (const Bytef *)file.text.data, .avail_in = (uInt)file.text.size};
    status = inflateInit(&stream) == Z_OK ? inflate_object(out, storage, &stream) : LCS_ENOMEM;
    inflateEnd(&stream);
    os_file_dispose(&file);
    if (status == LCS_EIO)
        return lcs_fail(error, status, "'%s' is corrupt", path);
    return lcs_explain(error, status);
}

bool loose_may_have(loose_folders *known, lcs_text folders, const repo_id *id)
{
    const size_t first = id->bytes[0];
    while (!known->is_known[first] && !known->exists[first] && folders.size) {
        char path[PATH_MAX];
        known->exists[first] = object_folders_join(path, lcs_text_take(&folders, '\0').data,
                                                   (lcs_text){repo_id_hex(id).digits, 2}) &&
                               access(path, F_OK) == 0;
    }
    known->is_known[first] = true;
    return known->exists[first];
}

static lcs_status list_folder(repo_ids *ids, const char *folder, const repo_id *like)
{
    repo_hex hex = repo_id_hex(like);
    const size_t digits = 2 * (size_t)like->size;
    char path[PATH_MAX];
    if (!object_folders_join(path, folder, (lcs_text){hex.digits, 2}))
        return LCS_OK;
    DIR *listing = opendir(path);
    if (!listing)
        return errno == ENOMEM ? LCS_ENOMEM : LCS_OK;
    lcs_status status = LCS_OK;
    for (const struct dirent *entry; status == LCS_OK && (entry = readdir(listing));) {
        if (strlen(entry->d_name) != digits - 2)
            continue;
        memcpy(hex.digits + 2, entry->d_name, digits - 2);
        repo_id id;
        if (repo_id_parse(&id, (lcs_text){hex.digits, digits}))
            status = repo_ids_add(ids, &id);
    }
    closedir(listing);
    return status;
}

lcs_status loose_list(const repo_ids **out, loose_folders *known, lcs_text folders,
                      const repo_id *id)
{
    const size_t first = id->bytes[0];
    lcs_status status = LCS_OK;
    while (status == LCS_OK && !known->is_listed[first] && folders.size)
        status = list_folder(&known->ids[first], lcs_text_take(&folders, '\0').data, id);
    known->is_listed[first] = status == LCS_OK;
    *out = &known->ids[first];
    return status;
}

void loose_folders_dispose(loose_folders *known)
{
    for (size_t i = 0; i < LOOSE_FOLDER_COUNT; i++)
        free(known->ids[i].items);
}

lcs_status loose_read(lcs_text *out, char **storage, lcs_text folders, const repo_id *id,
                      lcs_error *error)
{
    const repo_hex hex = repo_id_hex(id);
    char name[sizeof hex.digits + 1] = {hex.digits[0], hex.digits[1], '/'};
    memcpy(name + 3, hex.digits + 2, sizeof hex.digits - 2);
    lcs_status status = LCS_ENOTFOUND;
    while (status == LCS_ENOTFOUND && folders.size) {
        char path[PATH_MAX];
        if (object_folders_join(path, lcs_text_take(&folders, '\0').data, lcs_text_of(name)) &&
            access(path, F_OK) == 0)
            status = read_file(out, storage, path, error);
    }
    return status;
}
