/* libgitlcs-libgit2: the merge driver that programs built on libgit2 can register. */
#include "lcs/libgit2.h"

#include <git2.h>
#include <git2/sys/merge.h>
#if __has_include(<git2/sys/errors.h>)
#include <git2/sys/errors.h>
#endif

#include "render/summary/merge_report.h"
#include "settings/merge.h"

typedef struct file_merge {
    git_repository *repository;
    const git_index_entry *base; /* NULL for a file that both sides added. */
    const git_index_entry *ours;
    const git_index_entry *theirs;
    const char *path;
    merge_settings settings;
} file_merge;

static int add_entry(const git_config_entry *entry, void *settings)
{
    const lcs_text value = entry->value ? lcs_text_of(entry->value) : (lcs_text){0};
    if (config_add(settings, lcs_text_of(entry->name), value) == LCS_OK)
        return 0;
    git_error_set_oom();
    return GIT_ERROR;
}

static int load_profile_attribute(attribute *out, const file_merge *merge)
{
    const char *value = NULL;
    const int code = git_attr_get(&value, merge->repository, GIT_ATTR_CHECK_FILE_THEN_INDEX,
                                  merge->path, attribute_names[ATTRIBUTE_LCS]);
    if (code == 0 && git_attr_value(value) == GIT_ATTR_VALUE_FALSE)
        out->state = ATTRIBUTE_UNSET;
    else if (code == 0 && git_attr_value(value) == GIT_ATTR_VALUE_STRING)
        *out = attribute_parse(lcs_text_of(value));
    return code;
}

static int load_settings(file_merge *merge)
{
    git_config *files = NULL;
    config settings = {0};
    attributes path_attributes = {0};
    lcs_error error;
    int code = git_repository_config(&files, merge->repository);
    if (code == 0)
        code = git_config_foreach(files, add_entry, &settings);
    if (code == 0)
        code = load_profile_attribute(&path_attributes.of[ATTRIBUTE_LCS], merge);
    /* A bad setting leaves a merge by line, as under Git; a library has nowhere to warn. */
    if (code == 0)
        (void)merge_settings_load(&merge->settings, &settings, merge->path, &path_attributes,
                                  &error);
    config_dispose(&settings);
    git_config_free(files);
    return code;
}

static bool needs_a_person(const file_merge *merge, const lcs_merge_result *result)
{
    return result->conflict_count ||
           (merge->settings.wants_confirmation && merge_count_finer(result));
}

static int merge_texts(git_buf *out, const file_merge *merge, const lcs_merge_input *input)
{
    lcs_merge_result result;
    const lcs_status status =
        lcs_merge_as(&result, input, &merge->settings.options, merge->settings.language, NULL);
    int code = GIT_EMERGECONFLICT;
    if (status == LCS_OK && !needs_a_person(merge, &result))
        code = git_buf_set(out, result.text.size ? result.text.data : "", result.text.size);
    lcs_merge_dispose(&result);
    return code;
}

static int merge_blobs(git_buf *out, const file_merge *merge)
{
    const git_index_entry *entries[] = {merge->base, merge->ours, merge->theirs};
    git_blob *blobs[LCS_COUNT_OF(entries)] = {0};
    lcs_text texts[LCS_COUNT_OF(entries)] = {0};
    int code = 0;
    for (size_t i = 0; i < LCS_COUNT_OF(entries) && code == 0; i++) {
        if (entries[i])
            code = git_blob_lookup(&blobs[i], merge->repository, &entries[i]->id);
        if (blobs[i])
            texts[i] = (lcs_text){git_blob_rawcontent(blobs[i]), git_blob_rawsize(blobs[i])};
    }
    if (code == 0)
        code = merge_texts(out, merge, &(lcs_merge_input){texts[0], texts[1], texts[2]});
    for (size_t i = 0; i < LCS_COUNT_OF(entries); i++)
        git_blob_free(blobs[i]);
    return code;
}

static bool is_regular(const git_index_entry *entry)
{
    return entry &&
           (entry->mode == GIT_FILEMODE_BLOB || entry->mode == GIT_FILEMODE_BLOB_EXECUTABLE);
}

static bool is_for_us(const file_merge *merge, const git_merge_file_options *options)
{
    /* libgit2 accepts conflicts in a virtual base, which nobody sees and so must not be finer. */
    return is_regular(merge->ours) && is_regular(merge->theirs) &&
           (!merge->base || is_regular(merge->base)) &&
           !(options && options->flags & GIT_MERGE_FILE_ACCEPT_CONFLICTS);
}

/* The side whose value stands, or NULL if both have changed it in different ways. */
static const git_index_entry *
pick(const file_merge *merge, bool (*is_same)(const git_index_entry *, const git_index_entry *))
{
    if (merge->base && is_same(merge->base, merge->ours))
        return merge->theirs;
    const bool is_ours =
        is_same(merge->ours, merge->theirs) || (merge->base && is_same(merge->base, merge->theirs));
    return is_ours ? merge->ours : NULL;
}

static bool has_same_path(const git_index_entry *a, const git_index_entry *b)
{
    return strcmp(a->path, b->path) == 0;
}

static bool has_same_mode(const git_index_entry *a, const git_index_entry *b)
{
    return a->mode == b->mode;
}

static int apply(git_merge_driver *self, const char **path_out, uint32_t *mode_out,
                 git_buf *merged_out, const char *name, const git_merge_driver_source *source)
{
    (void)self;
    (void)name;
    file_merge merge = {
        .repository = git_merge_driver_source_repo(source),
        .base = git_merge_driver_source_ancestor(source),
        .ours = git_merge_driver_source_ours(source),
        .theirs = git_merge_driver_source_theirs(source),
    };
    if (!is_for_us(&merge, git_merge_driver_source_file_options(source)))
        return GIT_PASSTHROUGH;
    const git_index_entry *named = pick(&merge, has_same_path);
    const git_index_entry *moded = pick(&merge, has_same_mode);
    if (!named || !moded)
        return GIT_EMERGECONFLICT;
    *path_out = merge.path = named->path;
    *mode_out = moded->mode;
    int code = load_settings(&merge);
    if (code == 0)
        code = merge_blobs(merged_out, &merge);
    merge_settings_dispose(&merge.settings);
    return code;
}

int lcs_libgit2_register(void)
{
    /* libgit2 keeps the pointer, and never writes through it. */
    static git_merge_driver driver = {.version = GIT_MERGE_DRIVER_VERSION, .apply = apply};
    return git_merge_driver_register(LCS_LIBGIT2_DRIVER, &driver);
}
