#include "git/clean_form.h"

#include <stdio.h>

#include "git/command.h"
#include "os/scratch.h"
#include "util/error.h"

enum {
    DELETE_BYTE = 0x7f,
    DOS_END_OF_FILE = 0x1a,
    PRINTABLE_FOR_EACH_CONTROL = 128,
};

line_end_rule clean_form_line_ends(const conversions *wanted, const config *settings)
{
    const attribute *text = &wanted->of[CONVERSION_TEXT];
    if (text->state == ATTRIBUTE_UNSPECIFIED)
        text = &wanted->of[CONVERSION_CRLF];
    if (text->state == ATTRIBUTE_UNSET)
        return LINE_ENDS_KEPT;
    if (strcmp(text->value, "auto") == 0)
        return LINE_ENDS_GUESSED;
    const char *eol = wanted->of[CONVERSION_EOL].value;
    if (text->state == ATTRIBUTE_SET || strcmp(text->value, "input") == 0 ||
        strcmp(eol, "lf") == 0 || strcmp(eol, "crlf") == 0)
        return LINE_ENDS_TO_LF;
    const config_entry *automatic = config_find(settings, "core.autocrlf");
    bool is_on = automatic != NULL; /* "input" leaves it so. */
    if (automatic)
        config_parse_bool(&is_on, automatic->value);
    return is_on ? LINE_ENDS_GUESSED : LINE_ENDS_KEPT;
}

static const char *find_crlf(lcs_text text)
{
    return text.size ? memmem(text.data, text.size, "\r\n", 2) : NULL;
}

/* Stricter than the test for diffs: no NUL, no lone CR, and few control bytes. */
static bool is_crlf_text(lcs_text text)
{
    size_t printable = 0;
    size_t controls = 0;
    for (size_t i = 0; i < text.size; i++) {
        const unsigned char byte = (unsigned char)text.data[i];
        const bool is_last = i + 1 == text.size;
        if (byte == '\0' || (byte == '\r' && (is_last || text.data[i + 1] != '\n')))
            return false;
        if (byte == '\r' || byte == '\n' || (byte == DOS_END_OF_FILE && is_last))
            continue;
        const bool is_control = byte == DELETE_BYTE || (byte < ' ' && !strchr("\b\t\033\f", byte));
        controls += is_control;
        printable += !is_control;
    }
    return printable / PRINTABLE_FOR_EACH_CONTROL >= controls;
}

bool clean_form_drops_crs(lcs_text text, line_end_rule rule)
{
    return rule != LINE_ENDS_KEPT && find_crlf(text) &&
           (rule != LINE_ENDS_GUESSED || is_crlf_text(text));
}

void clean_form_add_without_crs(lcs_buffer *out, lcs_text text)
{
    for (const char *found; (found = find_crlf(text));) {
        const size_t size = (size_t)(found - text.data);
        lcs_buffer_add(out, lcs_text_slice(text, 0, size));
        text = lcs_text_slice(text, size + 1, text.size);
    }
    lcs_buffer_add(out, text);
}

bool clean_form_needs_git(const conversions *wanted, const config *settings)
{
    const char *filter = wanted->of[CONVERSION_FILTER].value;
    return wanted->of[CONVERSION_IDENT].state == ATTRIBUTE_SET ||
           wanted->of[CONVERSION_ENCODING].state == ATTRIBUTE_VALUE ||
           (*filter && (config_find_in(settings, "filter", filter, "clean") ||
                        config_find_in(settings, "filter", filter, "process")));
}

/* No command prints a clean form, so Git stores it in a throwaway folder and reads it back. */
lcs_status clean_form_ask_git(lcs_buffer *out, const char *file, const char *name, lcs_error *error)
{
    os_scratch folder;
    lcs_status status = os_scratch_create(&folder, error);
    if (status != LCS_OK)
        return status;
    char store[sizeof "GIT_OBJECT_DIRECTORY=" + sizeof folder.path];
    snprintf(store, sizeof store, "GIT_OBJECT_DIRECTORY=%s", folder.path);
    const char *environment[] = {store, "GIT_NO_REPLACE_OBJECTS=1", NULL};
    const char *write[] = {"git", "-c", "core.safecrlf=false", "hash-object", "-w", "--",
                           file,  NULL};
    lcs_buffer id = {0};
    status = plumbing_run(&id, &(os_command){write, environment, NULL, false}, error);
    id.size = lcs_text_trim(lcs_buffer_text(&id)).size;
    const char *read[] = {"git", "cat-file", "blob", lcs_buffer_string(&id), NULL};
    if (status == LCS_OK)
        status = plumbing_run(out, &(os_command){read, environment, NULL, false}, error);
    lcs_buffer_dispose(&id);
    os_scratch_remove(&folder);
    if (status == LCS_EINVAL)
        return lcs_fail(error, LCS_EIO, "cannot convert '%s' to its stored form", name);
    return status;
}
