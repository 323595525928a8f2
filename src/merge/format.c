#include "merge/format.h"

#include "text/line_ends.h"
#include "util/error.h"

static const char *const side_names[] = {"the base", "our side", "their side"};

/* A trait that a text does not show, as an empty one shows none. */
enum {
    TRAIT_UNKNOWN = -1
};

/* Three-way choice of one trait; TRAIT_UNKNOWN if the sides changed it in different ways. */
static int merge_trait(const int traits[LCS_SIDE_COUNT])
{
    const int ours = traits[LCS_OURS] == TRAIT_UNKNOWN ? traits[LCS_BASE] : traits[LCS_OURS];
    const int theirs = traits[LCS_THEIRS] == TRAIT_UNKNOWN ? traits[LCS_BASE] : traits[LCS_THEIRS];
    if (ours == traits[LCS_BASE])
        return theirs;
    return theirs == traits[LCS_BASE] || theirs == ours ? ours : TRAIT_UNKNOWN;
}

static lcs_status replace_buffer(lcs_buffer *old, lcs_buffer fresh)
{
    lcs_buffer_dispose(old);
    *old = fresh;
    return fresh.status;
}

static lcs_status replace_text(lcs_format *format, lcs_side side, lcs_buffer fresh)
{
    format->texts.of[side] = lcs_buffer_text(&fresh);
    return replace_buffer(&format->converted[side], fresh);
}

static lcs_status decode_side(lcs_format *format, int *encoding, lcs_side side, lcs_error *error)
{
    const lcs_text input = format->texts.of[side];
    lcs_encoding found = LCS_ENCODING_BYTES;
    if (input.size > LCS_MAX_SIZE)
        return lcs_fail(error, LCS_ETOOBIG, "%s is larger than the limit of %zu MiB",
                        side_names[side], LCS_MAX_SIZE >> 20);
    const lcs_status status = lcs_encoding_decode(&format->converted[side], &found, input);
    *encoding = input.size ? (int)found : TRAIT_UNKNOWN;
    if (found != LCS_ENCODING_BYTES)
        format->texts.of[side] = lcs_buffer_text(&format->converted[side]);
    /* Git looks only at the start, and so merges the likes of PDF files as text. */
    else if (status == LCS_OK && lcs_text_has(input, '\0'))
        return lcs_fail(error, LCS_EBINARY, "%s is binary", side_names[side]);
    return lcs_explain(error, status);
}

static lcs_status choose_encoding(lcs_format *format, const int encodings[LCS_SIDE_COUNT],
                                  lcs_error *error)
{
    const int merged = merge_trait(encodings);
    const char *wide = NULL;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (encodings[side] > LCS_ENCODING_BYTES)
            wide = lcs_encoding_name((lcs_encoding)encodings[side]);
    }
    if (!wide)
        return LCS_OK;
    if (merged == TRAIT_UNKNOWN)
        return lcs_fail(error, LCS_EENCODING, "our side is in %s and their side in %s",
                        lcs_encoding_name((lcs_encoding)encodings[LCS_OURS]),
                        lcs_encoding_name((lcs_encoding)encodings[LCS_THEIRS]));
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (lcs_charset_guess(format->texts.of[side]) > LCS_CHARSET_UTF8)
            return lcs_fail(error, LCS_EENCODING,
                            "%s is in an unknown encoding, and another version in %s",
                            side_names[side], wide);
    }
    format->encoding = (lcs_encoding)merged;
    return LCS_OK;
}

/* Returns whether any text had a mark. */
static bool take_off_marks(lcs_format *format)
{
    int marks[LCS_SIDE_COUNT];
    bool found = false;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        lcs_text *text = &format->texts.of[side];
        const bool has_mark = lcs_text_starts_with(*text, LCS_UTF8_MARK);
        marks[side] = text->size ? has_mark : TRAIT_UNKNOWN;
        if (has_mark)
            *text = lcs_text_slice(*text, strlen(LCS_UTF8_MARK), text->size);
        found = found || has_mark;
    }
    format->has_mark = format->has_mark || (found && merge_trait(marks) != false);
    return found;
}

static lcs_status convert_cr_line_ends(lcs_format *format)
{
    bool has_cr = false;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (lcs_text_has(format->texts.of[side], '\n'))
            return LCS_OK;
        has_cr = has_cr || lcs_text_has(format->texts.of[side], '\r');
    }
    format->has_cr_line_ends = has_cr;
    format->is_decoded = format->is_decoded || has_cr;
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; has_cr && status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        lcs_buffer fresh = {0};
        lcs_add_with_line_ends(&fresh, format->texts.of[side], LCS_ENDS_CR, LCS_ENDS_LF);
        status = replace_text(format, side, fresh);
    }
    return status;
}

lcs_status lcs_format_decode(lcs_format *out, lcs_versions inputs, lcs_error *error)
{
    *out = (lcs_format){.texts = inputs};
    int encodings[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_status status = decode_side(out, &encodings[side], side, error);
        if (status != LCS_OK)
            return status;
        out->is_decoded = out->is_decoded || encodings[side] > LCS_ENCODING_BYTES;
    }
    const lcs_status status = choose_encoding(out, encodings, error);
    if (status != LCS_OK)
        return status;
    /* The mark must come before any marker, or the file could not be read. */
    if (out->is_decoded)
        take_off_marks(out);
    out->has_mark = out->has_mark || out->encoding != LCS_ENCODING_BYTES;
    return lcs_explain(error, convert_cr_line_ends(out));
}

/* The line ends that a side gave the whole file; LCS_ENDS_NONE if neither converted it. */
static lcs_line_ends converted_line_ends(const lcs_line_ends ends[LCS_SIDE_COUNT])
{
    lcs_line_ends target = LCS_ENDS_NONE;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        if (ends[side] == ends[LCS_BASE] || ends[side] == LCS_ENDS_NONE ||
            ends[side] == LCS_ENDS_MIXED)
            continue;
        if (target != LCS_ENDS_NONE && target != ends[side])
            return LCS_ENDS_NONE;
        target = ends[side];
    }
    return target;
}

static lcs_status unify_line_ends(lcs_format *format, bool *changed)
{
    lcs_line_ends ends[LCS_SIDE_COUNT];
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        ends[side] = lcs_line_ends_of(format->texts.of[side]);
    lcs_line_ends target = converted_line_ends(ends);
    if (target == LCS_ENDS_NONE || ends[LCS_BASE] == LCS_ENDS_NONE)
        return LCS_OK;
    if (target == LCS_ENDS_CR) {
        format->has_cr_line_ends = true;
        target = LCS_ENDS_LF;
    }
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
        if (ends[side] == target)
            continue;
        lcs_buffer fresh = {0};
        lcs_add_with_line_ends(&fresh, format->texts.of[side], ends[side], target);
        status = replace_text(format, side, fresh);
        *changed = true;
    }
    return status;
}

/* CRLF only if the last line end of every text that has one is so. */
static const char *last_line_end(lcs_versions texts)
{
    const char *line_end = "\n";
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text = texts.of[side];
        const lcs_text ended = lcs_text_slice(text, 0, lcs_line_start(text, text.size));
        if (lcs_text_ends_with(ended, "\r\n"))
            line_end = "\r\n";
        else if (ended.size)
            return "\n";
    }
    return line_end;
}

static lcs_status end_last_lines(lcs_format *format, bool *changed)
{
    const char *line_end = last_line_end(format->texts);
    int lacks_newline[LCS_SIDE_COUNT];
    lcs_status status = LCS_OK;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text = format->texts.of[side];
        lacks_newline[side] = text.size ? !lcs_text_ends_with(text, "\n") : TRAIT_UNKNOWN;
        if (status != LCS_OK || lacks_newline[side] != true)
            continue;
        lcs_buffer fresh = {0};
        lcs_buffer_add(&fresh, text);
        /* A last CR is content, which must not pass for half of the line end taken off later. */
        lcs_buffer_add_string(&fresh, lcs_text_ends_with(text, "\r") ? "\r\n" : line_end);
        status = replace_text(format, side, fresh);
        *changed = true;
    }
    format->lacks_final_newline = merge_trait(lacks_newline) == true;
    return status;
}

lcs_status lcs_format_unify(lcs_format *format, bool *changed, bool leaves_marks)
{
    *changed = !leaves_marks && take_off_marks(format);
    const lcs_status status = unify_line_ends(format, changed);
    return status == LCS_OK ? end_last_lines(format, changed) : status;
}

/* An empty last line is nothing but its line end, so it keeps it. */
static void drop_final_newline(lcs_buffer *result)
{
    lcs_text text = lcs_buffer_text(result);
    if (!lcs_text_ends_with(text, "\n"))
        return;
    text.size -= lcs_text_ends_with(text, "\r\n") ? 2 : 1;
    if (text.size && !lcs_text_ends_with(text, "\n"))
        result->size = text.size;
}

lcs_status lcs_format_restore(const lcs_format *format, lcs_buffer *result, bool ends_in_marker)
{
    lcs_status status = LCS_OK;
    if (format->lacks_final_newline && !ends_in_marker)
        drop_final_newline(result);
    if (format->has_mark || format->has_cr_line_ends) {
        lcs_buffer fresh = {0};
        if (format->has_mark)
            lcs_buffer_add_string(&fresh, LCS_UTF8_MARK);
        if (format->has_cr_line_ends)
            lcs_add_with_line_ends(&fresh, lcs_buffer_text(result), LCS_ENDS_LF, LCS_ENDS_CR);
        else
            lcs_buffer_add(&fresh, lcs_buffer_text(result));
        status = replace_buffer(result, fresh);
    }
    if (status == LCS_OK && format->encoding != LCS_ENCODING_BYTES) {
        lcs_buffer fresh = {0};
        status = lcs_encoding_encode(&fresh, format->encoding, lcs_buffer_text(result));
        replace_buffer(result, fresh);
    }
    return status;
}

void lcs_format_dispose(lcs_format *format)
{
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        lcs_buffer_dispose(&format->converted[side]);
    *format = (lcs_format){0};
}
