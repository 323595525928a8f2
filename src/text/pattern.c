#include "text/pattern.h"

#include <stdatomic.h>

#include "text/default_words.h"
#include "text/utf8.h"
#include "util/error.h"
#include "util/text.h"

/* \C could end a word inside a character. */
static const uint32_t ASCII_FLAGS = PCRE2_NEVER_BACKSLASH_C | PCRE2_USE_OFFSET_LIMIT;
static const uint32_t UNICODE_FLAGS =
    PCRE2_NEVER_BACKSLASH_C | PCRE2_USE_OFFSET_LIMIT | PCRE2_UTF | PCRE2_UCP;

struct lcs_pattern {
    pcre2_code *unicode; /* NULL in the default pattern. */
    pcre2_code *ascii;   /* NULL if `unicode` has to serve. */
    bool has_classes;
    lcs_word_classes classes;
    /*
     * The default is compiled on first use, as most texts never need it. Its users have a const
     * pattern, so they write through the pointer, which leads to the room below.
     */
    _Atomic(pcre2_code *) *default_code;
    _Atomic(pcre2_code *) default_code_room;
};

/* Where there is no JIT, PCRE2 interprets the code. */
static pcre2_code *compile(const char *regex, uint32_t flags, uint32_t jit_flags, int *cause,
                           size_t *position)
{
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR)regex, PCRE2_ZERO_TERMINATED, flags, cause, position, NULL);
    if (code)
        pcre2_jit_compile(code, jit_flags);
    return code;
}

static lcs_status compile_regex(lcs_pattern *pattern, const char *regex, lcs_error *error)
{
    const uint32_t jit_flags = PCRE2_JIT_COMPLETE | PCRE2_JIT_PARTIAL_HARD;
    int cause = 0;
    size_t position = 0;
    pattern->unicode = compile(regex, UNICODE_FLAGS, jit_flags, &cause, &position);
    if (!pattern->unicode) {
        if (cause == PCRE2_ERROR_HEAP_FAILED)
            return lcs_explain(error, LCS_ENOMEM);
        PCRE2_UCHAR message[256];
        pcre2_get_error_message(cause, message, sizeof message);
        return lcs_fail(error, LCS_EPATTERN, "%s at position %zu", (char *)message, position);
    }
    if (lcs_skip_ascii(lcs_text_of(regex), 0) < strlen(regex))
        return LCS_OK;
    /* Short of memory for either of these, the pattern is only slower. */
    pattern->has_classes = lcs_word_classes_read(&pattern->classes, regex) == LCS_OK;
    /* One that names a character past 255 does not compile this way, which is no fault. */
    if (!pattern->has_classes)
        pattern->ascii = compile(regex, ASCII_FLAGS, jit_flags, &cause, &position);
    return LCS_OK;
}

lcs_status lcs_pattern_compile(lcs_pattern **out, const char *regex, lcs_error *error)
{
    *out = NULL;
    lcs_pattern *pattern = malloc(sizeof *pattern);
    if (!pattern)
        return lcs_explain(error, LCS_ENOMEM);
    *pattern = (lcs_pattern){.default_code = &pattern->default_code_room};
    const lcs_status status = regex ? compile_regex(pattern, regex, error) : LCS_OK;
    if (status == LCS_OK)
        *out = pattern;
    else
        lcs_pattern_free(pattern);
    return status;
}

void lcs_pattern_free(lcs_pattern *pattern)
{
    if (!pattern)
        return;
    pcre2_code_free(pattern->unicode);
    pcre2_code_free(pattern->ascii);
    pcre2_code_free(atomic_load(pattern->default_code));
    free(pattern);
}

bool lcs_pattern_is_default(const lcs_pattern *pattern)
{
    return !pattern->unicode;
}

const lcs_word_classes *lcs_pattern_classes(const lcs_pattern *pattern)
{
    return pattern->has_classes ? &pattern->classes : NULL;
}

const pcre2_code *lcs_pattern_code(const lcs_pattern *pattern, bool is_ascii)
{
    if (!lcs_pattern_is_default(pattern))
        return is_ascii && pattern->ascii ? pattern->ascii : pattern->unicode;
    pcre2_code *known = atomic_load(pattern->default_code);
    if (known)
        return known;
    int cause = 0;
    size_t position = 0;
    pcre2_code *code =
        compile(lcs_default_word_regex, UNICODE_FLAGS, PCRE2_JIT_COMPLETE, &cause, &position);
    if (atomic_compare_exchange_strong(pattern->default_code, &known, code))
        return code;
    pcre2_code_free(code);
    return known;
}
