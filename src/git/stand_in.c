#include "git/stand_in.h"

#include <limits.h>
#include <stdio.h>

#include "os/file.h"
#include "text/utf8.h"

#define COPY_LEAD "# The rest is a copy of "

lcs_text attributes_without_mark(lcs_text content)
{
    const bool has_mark = lcs_text_starts_with(content, LCS_UTF8_MARK);
    return lcs_text_slice(content, has_mark ? strlen(LCS_UTF8_MARK) : 0, content.size);
}

void stand_in_add_copy(lcs_buffer *out, const char *source, lcs_text content)
{
    lcs_buffer_printf(out, COPY_LEAD "%.*s\n", (int)strcspn(source, "\n"), source);
    lcs_buffer_add(out, attributes_without_mark(content));
}

static bool differs_from_source(lcs_text rest)
{
    lcs_text line = {0};
    while (rest.size && !lcs_text_starts_with(line, COPY_LEAD))
        line = lcs_text_take(&rest, '\n');
    if (!lcs_text_starts_with(line, COPY_LEAD))
        return false;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%.*s", (int)(line.size - strlen(COPY_LEAD)),
             line.data + strlen(COPY_LEAD));
    os_file source;
    const lcs_status status = os_file_read(&source, path, NULL);
    const bool differs = !lcs_text_equal(attributes_without_mark(source.text), rest);
    os_file_dispose(&source);
    return differs && (status == LCS_OK || status == LCS_ENOTFOUND);
}

bool stand_in_is_stale(const config *settings)
{
    const config_entry *entry = config_find(settings, "core.attributesFile");
    os_file stand_in = {0};
    const bool is_stale =
        entry && entry->value && lcs_text_ends_with(lcs_text_of(entry->value), STAND_IN_NAME) &&
        os_file_read(&stand_in, entry->value, NULL) == LCS_OK && differs_from_source(stand_in.text);
    os_file_dispose(&stand_in);
    return is_stale;
}
