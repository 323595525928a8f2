#include "render/compare/line_patterns.h"

#include <stdlib.h>

lcs_status lines_match(bool *out, const regex_t *pattern, lcs_text lines)
{
    *out = false;
    if (lines.size == 0)
        return LCS_OK;
    lines.size -= lcs_text_ends_with(lines, "\n");
    char *copy = lcs_text_copy(lines);
    if (!copy)
        return LCS_ENOMEM;
    /* regexec() would stop at a NUL, so the search starts again after each. */
    int code = REG_NOMATCH;
    for (size_t at = 0; code == REG_NOMATCH && at <= lines.size; at += strlen(copy + at) + 1)
        code =
            regexec(pattern, copy + at, 0, NULL,
                    (at ? REG_NOTBOL : 0) | (at + strlen(copy + at) < lines.size ? REG_NOTEOL : 0));
    free(copy);
    *out = code == 0;
    return code == REG_ESPACE ? LCS_ENOMEM : LCS_OK;
}

lcs_status lines_all_match(bool *out, const regex_t *patterns, size_t count, lcs_text lines)
{
    lcs_status status = LCS_OK;
    for (*out = true; status == LCS_OK && *out && lines.size;) {
        const lcs_text line = lcs_text_take_line(&lines);
        *out = false;
        for (size_t i = 0; status == LCS_OK && !*out && i < count; i++)
            status = lines_match(out, &patterns[i], line);
    }
    return status;
}
