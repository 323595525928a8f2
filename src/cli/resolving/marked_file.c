#include "cli/resolving/marked_file.h"

#include "cli/resolving/bases.h"
#include "merge/markers.h"
#include "render/text/quote.h"
#include "util/error.h"

static lcs_status load_stages(marked_file *file, lcs_error *error)
{
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        const merge_version *stage = &file->unmerged->stages[side];
        if (repo_mode_is_regular(stage->mode))
            status = checkout_convert(&file->stages[side], file->space->repository, &stage->id,
                                      file->unmerged->path, error);
    }
    if (status != LCS_OK || unmerged_obstacle(file->unmerged))
        return status;
    const lcs_merge_input input = marked_file_input(file);
    const merge_settings *settings = &file->merge.settings;
    status = lcs_docket_open(&file->docket, &input, &settings->options, settings->language, error);
    file->is_text = status == LCS_OK;
    return status == LCS_EBINARY || status == LCS_EENCODING || status == LCS_ETOOBIG ? LCS_OK
                                                                                     : status;
}

lcs_status marked_file_open(marked_file *out, const workspace *space, const unmerged_file *unmerged,
                            lcs_error *error)
{
    *out = (marked_file){.space = space, .unmerged = unmerged};
    lcs_buffer relative = {0};
    workspace_add_relative(&relative, space, unmerged->path);
    quote_path(&out->name, "", lcs_buffer_string(&relative), &space->view);
    lcs_buffer_string(&out->name);
    lcs_status status = lcs_explain(error, relative.status ? relative.status : out->name.status);
    lcs_buffer_dispose(&relative);
    if (status == LCS_OK)
        status = path_merge_load(&out->merge, space, unmerged->path, error);
    if (status == LCS_OK)
        status = load_stages(out, error);
    return status == LCS_OK ? marked_file_read(out, error) : status;
}

static void forget_text(marked_file *file)
{
    checkout_dispose(&file->work);
    lcs_buffer_dispose(&file->bytes);
    lcs_buffer_dispose(&file->text);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&file->sides[side]);
    free(file->places);
    file->places = NULL;
    file->docket.count = 0;
    file->docket.bytes_read = 0;
    lcs_buffer_dispose(&file->docket.settled);
}

/* What the merge made of the files, unless it could not read them. */
static lcs_merge_input decoded_input(const marked_file *file)
{
    const lcs_text *of = file->docket.format.texts.of;
    return file->is_text ? (lcs_merge_input){of[LCS_BASE], of[LCS_OURS], of[LCS_THEIRS]}
                         : marked_file_input(file);
}

static lcs_status find_conflicts(marked_file *file)
{
    const lcs_text text = lcs_buffer_text(&file->text);
    const lcs_merge_input input = decoded_input(file);
    marked_conflicts found = {0};
    lcs_status status = marked_text_conflicts(&found, text, file->marker_size, &input);
    /* The attribute may have changed since, and a conflict in a base has longer markers. */
    const size_t seen_size = found.count ? 0 : marked_text_form(text, &input).size;
    if (status == LCS_OK && seen_size) {
        status = marked_text_conflicts(&found, text, seen_size, &input);
        file->marker_size = found.count ? seen_size : file->marker_size;
    }
    if (status == LCS_OK && found.count)
        status = bases_recover(file, &found);
    free(found.items);
    return status;
}

lcs_status marked_file_read(marked_file *file, lcs_error *error)
{
    forget_text(file);
    const size_t set_size = file->merge.settings.options.marker_size;
    if (!file->marker_size)
        file->marker_size = set_size ? set_size : LCS_DEFAULT_MARKER_SIZE;
    lcs_status status =
        checkout_read(&file->work, file->space->repository, file->unmerged->path, error);
    file->exists = status == LCS_OK;
    if (status != LCS_OK)
        return status == LCS_ENOTFOUND ? LCS_OK : status;
    /* A large file is mapped, and an editor may cut it short while a person thinks. */
    lcs_buffer_add(&file->bytes, file->work.file.text);
    os_file_dispose(&file->work.file);
    status = lcs_encoding_decode(&file->text, &file->encoding, lcs_buffer_text(&file->bytes));
    if (file->encoding == LCS_ENCODING_BYTES)
        lcs_buffer_add(&file->text, lcs_buffer_text(&file->bytes));
    if (file->bytes.status != LCS_OK || file->text.status != LCS_OK)
        status = LCS_ENOMEM;
    return lcs_explain(error, status == LCS_OK && file->is_text ? find_conflicts(file) : status);
}

lcs_status marked_file_splice(lcs_buffer *out, const marked_file *file, lcs_range range,
                              lcs_text text)
{
    const lcs_text whole = lcs_buffer_text(&file->text);
    const lcs_text parts[] = {lcs_text_slice(whole, 0, range.start), text,
                              lcs_text_slice(whole, range.end, whole.size)};
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < LCS_COUNT_OF(parts); i++) {
        if (file->encoding == LCS_ENCODING_BYTES)
            lcs_buffer_add(out, parts[i]);
        else
            status = lcs_encoding_encode(out, file->encoding, parts[i]);
    }
    return status == LCS_OK ? out->status : status;
}

bool marked_file_has_markers(const marked_file *file)
{
    const lcs_merge_input input = decoded_input(file);
    return marked_text_has_strays(lcs_buffer_text(&file->text), file->marker_size, &input);
}

void marked_file_dispose(marked_file *file)
{
    forget_text(file);
    lcs_docket_dispose(&file->docket);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&file->stages[side]);
    merge_settings_dispose(&file->merge.settings);
    lcs_buffer_dispose(&file->name);
    *file = (marked_file){0};
}
