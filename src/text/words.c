#include "text/words.h"

#include <pcre2.h>

#include "text/mask.h"
#include "util/array.h"
#include "util/buffer.h"
#include "util/error.h"

#define LETTER "(?:(?![\\p{Han}\\p{Hiragana}\\p{Katakana}])[\\p{L}\\p{N}_]|\\p{M})"

static const char default_regex[] =
    "\\x{feff}"
    "|v?[0-9]++(?:\\.[0-9]++){2,}+(?:[-+][A-Za-z][0-9A-Za-z]*+(?:\\.[0-9]++)*+)?" LETTER "*+"
    "|v?[0-9]++(?:\\.[0-9]++)*+(?:[eE][-+][0-9]++)?" LETTER "*+"
    "|" LETTER "++"
    "|[-+*/%&|^!=<>:.?~]++"
    "|(?![\\t-\\r ])\\X";

struct lcs_pattern {
    pcre2_code *code;
    bool is_default;
};

lcs_status lcs_pattern_compile(lcs_pattern **out, const char *regex, lcs_error *error)
{
    *out = NULL;
    int cause = 0;
    PCRE2_SIZE position = 0;
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR)(regex ? regex : default_regex), PCRE2_ZERO_TERMINATED,
                      PCRE2_UTF | PCRE2_UCP | PCRE2_NEVER_BACKSLASH_C, &cause, &position, NULL);
    if (!code && cause != PCRE2_ERROR_HEAP_FAILED) {
        PCRE2_UCHAR message[256];
        pcre2_get_error_message(cause, message, sizeof message);
        return lcs_fail(error, LCS_EPATTERN, "%s at position %zu", (char *)message, position);
    }
    *out = code ? malloc(sizeof **out) : NULL;
    if (!*out) {
        pcre2_code_free(code);
        return lcs_explain(error, LCS_ENOMEM);
    }
    pcre2_jit_compile(code, PCRE2_JIT_COMPLETE);
    **out = (lcs_pattern){code, !regex};
    return LCS_OK;
}

void lcs_pattern_free(lcs_pattern *pattern)
{
    if (pattern)
        pcre2_code_free(pattern->code);
    free(pattern);
}

static lcs_status match_line(lcs_token_list *list, const lcs_pattern *pattern,
                             pcre2_match_data *match, lcs_text line, size_t offset)
{
    const PCRE2_SIZE *found = pcre2_get_ovector_pointer(match);
    for (size_t at = 0; at < line.size; at = found[1]) {
        const int result = pcre2_match(pattern->code, (PCRE2_SPTR)line.data, line.size, at,
                                       PCRE2_NOTEMPTY | PCRE2_NO_UTF_CHECK, match, NULL);
        if (result == PCRE2_ERROR_NOMATCH)
            break;
        if (result < 0)
            return result == PCRE2_ERROR_NOMEMORY ? LCS_ENOMEM : LCS_EMATCHLIMIT;
        lcs_token_list_add_word(list, offset + found[0], offset + found[1]);
    }
    return LCS_OK;
}

lcs_status lcs_find_words(lcs_token_list *list, const lcs_pattern *pattern)
{
    lcs_pattern *own = NULL;
    lcs_status status = pattern ? LCS_OK : lcs_pattern_compile(&own, NULL, NULL);
    if (status != LCS_OK)
        return status;
    pattern = pattern ? pattern : own;
    pcre2_match_data *match = pcre2_match_data_create(1, NULL);
    lcs_buffer copy = {0};
    status = match ? LCS_OK : LCS_ENOMEM;
    for (lcs_text rest = list->tokens.text; rest.size > 0 && status == LCS_OK;) {
        const size_t offset = list->tokens.text.size - rest.size;
        lcs_text line = lcs_text_take(&rest, '\n');
        if (lcs_utf8_prefix(line) < line.size) {
            copy.size = 0;
            lcs_buffer_add(&copy, line);
            (pattern->is_default ? lcs_mask_foreign_bytes : lcs_mask_invalid_bytes)(copy.data,
                                                                                    copy.size);
            line = lcs_buffer_text(&copy);
        }
        status =
            copy.status != LCS_OK ? copy.status : match_line(list, pattern, match, line, offset);
    }
    lcs_buffer_dispose(&copy);
    pcre2_match_data_free(match);
    lcs_pattern_free(own);
    return status;
}
