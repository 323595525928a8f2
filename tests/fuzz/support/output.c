#include "fuzz/support/output.h"

#include <ctype.h>
#include <utf8proc.h>

static bool take(lcs_text *rest, const char *wanted)
{
    if (!lcs_text_starts_with(*rest, wanted))
        return false;
    *rest = lcs_text_slice(*rest, strlen(wanted), rest->size);
    return true;
}

static lcs_text take_any(lcs_text *rest, const char *bytes)
{
    size_t size = 0;
    while (size < rest->size && rest->data[size] && strchr(bytes, rest->data[size]))
        size++;
    const lcs_text taken = lcs_text_slice(*rest, 0, size);
    *rest = lcs_text_slice(*rest, size, rest->size);
    return taken;
}

/* A byte that is not UTF-8 gives its value, negated. */
static int32_t take_character(lcs_text *rest)
{
    int32_t code = (unsigned char)*rest->data;
    ssize_t size = 1;
    if (code >= 0x80)
        size = utf8proc_iterate((const uint8_t *)rest->data, (ssize_t)rest->size, &code);
    if (size < 0)
        code = -(unsigned char)*rest->data;
    *rest = lcs_text_slice(*rest, size < 0 ? 1 : (size_t)size, rest->size);
    return code;
}

static bool take_color(lcs_text *rest)
{
    lcs_text after = *rest;
    if (*rest->data != '\033' || !take(&after, "\033["))
        return false;
    take_any(&after, "0123456789;:");
    if (!take(&after, "m"))
        return false;
    *rest = after;
    return true;
}

lcs_text fuzz_strip_colors(fuzz_input *input, lcs_text text)
{
    lcs_buffer plain = {0};
    while (text.size) {
        if (take_color(&text))
            continue;
        lcs_buffer_add_byte(&plain, *text.data);
        text = lcs_text_slice(text, 1, text.size);
    }
    return fuzz_keep_buffer(input, plain);
}

bool fuzz_is_harmless(lcs_text text)
{
    while (text.size) {
        const int32_t signed_code = take_character(&text);
        const int32_t code = signed_code < 0 ? -signed_code : signed_code;
        const bool is_layout =
            code == '\t' || code == '\n' || (code == '\r' && lcs_text_starts_with(text, "\n"));
        const bool reorders =
            (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
        if (!is_layout && (code < ' ' || (code >= 0x7f && code <= 0x9f) || reorders))
            return false;
    }
    return true;
}

static bool take_escape(lcs_text *rest)
{
    const int32_t letter = rest->size ? take_character(rest) : 0;
    for (int digits = letter == 'u' ? 4 : 0; digits > 0; digits--) {
        if (!rest->size || !isxdigit((unsigned char)*rest->data))
            return false;
        take_character(rest);
    }
    return letter > 0 && letter <= 'z' && strchr("\"\\/bfnrtu", letter);
}

static bool take_string(lcs_text *rest)
{
    if (!take(rest, "\""))
        return false;
    while (rest->size) {
        const int32_t code = take_character(rest);
        if (code == '"')
            return true;
        if (code < ' ' || (code == '\\' && !take_escape(rest)))
            return false;
    }
    return false;
}

static bool take_value(lcs_text *rest);

static bool take_members(lcs_text *rest, const char *closer)
{
    if (take(rest, closer))
        return true;
    do {
        if ((*closer == '}' && !(take_string(rest) && take(rest, ":"))) || !take_value(rest))
            return false;
    } while (take(rest, ","));
    return take(rest, closer);
}

static bool take_value(lcs_text *rest)
{
    if (lcs_text_starts_with(*rest, "\""))
        return take_string(rest);
    if (take(rest, "{"))
        return take_members(rest, "}");
    if (take(rest, "["))
        return take_members(rest, "]");
    if (take(rest, "true") || take(rest, "false") || take(rest, "null"))
        return true;
    take(rest, "-");
    return take(rest, "0") || take_any(rest, "0123456789").size;
}

bool fuzz_is_json(lcs_text text)
{
    while (text.size) {
        if (!take_value(&text) || !take(&text, "\n"))
            return false;
    }
    return true;
}

typedef struct patcher {
    lcs_text before;
    lcs_text patch;
    lcs_buffer after;
    size_t before_lines;
    size_t after_lines;
} patcher;

/* The lines of one side of a hunk, counted from 0. */
static lcs_range take_range(lcs_text *header, const char *lead)
{
    size_t start = 0;
    size_t count = 1;
    fuzz_assert(take(header, lead) && lcs_text_to_size(&start, take_any(header, "0123456789")));
    fuzz_assert(!take(header, ",") || lcs_text_to_size(&count, take_any(header, "0123456789")));
    start -= count > 0;
    return (lcs_range){start, start + count};
}

static void apply_line(patcher *state)
{
    lcs_text line = lcs_text_take_line(&state->patch);
    const bool is_added = take(&line, "+");
    const bool is_removed = !is_added && take(&line, "-");
    fuzz_assert(is_added || is_removed || take(&line, " ") || lcs_text_starts_with(line, "\n"));
    line.size -= take(&state->patch, "\\ No newline at end of file\n");
    fuzz_assert(is_added || lcs_text_equal(line, lcs_text_take_line(&state->before)));
    if (!is_removed)
        lcs_buffer_add(&state->after, line);
    state->before_lines += !is_added;
    state->after_lines += !is_removed;
}

static void apply_hunk(patcher *state)
{
    lcs_text header = lcs_text_take_line(&state->patch);
    const lcs_range before = take_range(&header, "@@ -");
    const lcs_range after = take_range(&header, " +");
    fuzz_assert(take(&header, " @@"));
    for (; state->before_lines < before.start && state->before.size; state->before_lines++) {
        lcs_buffer_add(&state->after, lcs_text_take_line(&state->before));
        state->after_lines++;
    }
    fuzz_assert(state->before_lines == before.start && state->after_lines == after.start);
    while (state->before_lines < before.end || state->after_lines < after.end)
        apply_line(state);
    fuzz_assert(state->before_lines == before.end && state->after_lines == after.end);
}

lcs_text fuzz_apply_patch(fuzz_input *input, lcs_text before, lcs_text patch)
{
    patcher state = {before, patch};
    while (state.patch.size && !lcs_text_starts_with(state.patch, "@@"))
        lcs_text_take_line(&state.patch);
    while (state.patch.size)
        apply_hunk(&state);
    lcs_buffer_add(&state.after, state.before);
    return fuzz_keep_buffer(input, state.after);
}
