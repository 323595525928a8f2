#include "driver/diff_call.h"

#include <stdio.h>
#include <stdlib.h>

#include "util/error.h"

/* An unmerged path is alone. A side is a file, an id and a mode; an absent one's mode is ".". */
enum {
    ARGUMENT_PATH = 0,
    ARGUMENT_BEFORE = 1,
    ARGUMENT_AFTER = 4,
    ARGUMENT_NEW_PATH = 7,
    ARGUMENT_HEADER = 8,
    SIDE_FILE = 0,
    SIDE_ID = 1,
    SIDE_MODE = 2,
    MODE_DIGITS = 6,
};

static const char hex_digits[] = "0123456789abcdef";

bool diff_call_has_form(size_t count)
{
    return count == 1 || (count >= ARGUMENT_NEW_PATH && count <= ARGUMENT_HEADER + 1);
}

static bool is_id(lcs_text text)
{
    bool is_valid = text.size == OBJECT_ID_SHA1_DIGITS || text.size == OBJECT_ID_SHA256_DIGITS;
    for (size_t at = 0; is_valid && at < text.size; at++)
        is_valid = memchr(hex_digits, text.data[at], sizeof hex_digits - 1);
    return is_valid;
}

static void find_id(file_side *side)
{
    static const char lead[] = "Subproject commit ";
    const size_t digits = strlen(side->id);
    const lcs_text content = side->content;
    side->is_unstored = true;
    if (side->mode != MODE_SUBMODULE)
        object_id_of_blob(side->id, content, digits);
    else if (content.size >= strlen(lead) + digits &&
             is_id((lcs_text){content.data + strlen(lead), digits}))
        memcpy(side->id, content.data + strlen(lead), digits);
}

static lcs_status read_side(file_side *side, diff_source *source, const char *const *arguments,
                            lcs_error *error)
{
    const char *id = arguments[SIDE_ID];
    const char *mode = arguments[SIDE_MODE];
    if (strcmp(mode, ".") == 0)
        return LCS_OK;
    if (strlen(mode) != MODE_DIGITS || strspn(mode, "01234567") != MODE_DIGITS)
        return lcs_fail(error, LCS_EINVAL, "%s: '%s' is not a file mode", side->path, mode);
    if (!is_id(lcs_text_of(id)))
        return lcs_fail(error, LCS_EINVAL, "%s: '%s' is not an object id", side->path, id);
    side->mode = (unsigned)strtoul(mode, NULL, 8);
    snprintf(side->id, sizeof side->id, "%s", id);
    source->name = arguments[SIDE_FILE];
    const lcs_status status = os_file_read(&source->file, source->name, error);
    side->content = source->file.text;
    if (status == LCS_OK && object_id_is_nothing(id))
        find_id(side);
    return status;
}

static void read_index_line(file_pair *pair, lcs_text ids)
{
    pair->before.id_shown = lcs_text_take(&ids, '.').size;
    lcs_text_take(&ids, '.');
    pair->after.id_shown = lcs_text_take(&ids, ' ').size;
}

static void read_header(file_pair *pair, lcs_text header)
{
    while (header.size) {
        lcs_text line = lcs_text_take(&header, '\n');
        const lcs_text keyword = lcs_text_take(&line, ' ');
        size_t percent = 0;
        if (lcs_text_is(keyword, "index")) {
            read_index_line(pair, line);
        } else if (lcs_text_is(keyword, "rename")) {
            pair->relation = PAIR_RENAMED;
        } else if (lcs_text_is(keyword, "copy")) {
            pair->relation = PAIR_COPIED;
        } else if (lcs_text_is(keyword, "similarity")) {
            lcs_text_take(&line, ' ');
            if (lcs_text_to_size(&percent, lcs_text_take(&line, '%')))
                pair->similarity = (unsigned)percent;
        }
    }
}

lcs_status diff_call_read(diff_call *out, const char *const *arguments, size_t count,
                          lcs_error *error)
{
    *out = (diff_call){.arguments = arguments, .count = count};
    file_pair *pair = &out->pair;
    pair->before.path = arguments[ARGUMENT_PATH];
    pair->after.path = arguments[count > ARGUMENT_NEW_PATH ? ARGUMENT_NEW_PATH : ARGUMENT_PATH];
    if (count == 1) {
        pair->relation = PAIR_UNMERGED;
        return LCS_OK;
    }
    lcs_status status = read_side(&pair->before, &out->before, arguments + ARGUMENT_BEFORE, error);
    if (status == LCS_OK)
        status = read_side(&pair->after, &out->after, arguments + ARGUMENT_AFTER, error);
    if (pair->before.mode == MODE_ABSENT)
        object_id_of_nothing(pair->before.id, strlen(pair->after.id));
    if (pair->after.mode == MODE_ABSENT)
        object_id_of_nothing(pair->after.id, strlen(pair->before.id));
    read_header(pair, lcs_text_of(diff_call_header(out)));
    return status;
}

const char *diff_call_header(const diff_call *call)
{
    return call->count > ARGUMENT_HEADER ? call->arguments[ARGUMENT_HEADER] : "";
}

static void dispose_source(diff_source *source)
{
    os_file_dispose(&source->file);
    lcs_buffer_dispose(&source->stored);
    lcs_buffer_dispose(&source->converted);
}

void diff_call_dispose(diff_call *call)
{
    dispose_source(&call->before);
    dispose_source(&call->after);
}
