#include "text/matcher.h"

#include "text/utf8.h"
#include "util/text.h"

enum {
    FREE_STEPS = 1024,
    FREE_WINDOW = 1024,
    GROWTH = 4,
    BASE_ALLOWANCE = 1 << 25,
    ALLOWANCE_PER_BYTE = 256,
    MOST_STEPS = 1 << 26,
    MOST_HEAP_KIB = 1 << 18,
};

typedef struct attempt {
    size_t at;
    size_t end; /* Of the window. */
    bool shuns_jit;
} attempt;

lcs_status lcs_matcher_init(lcs_matcher *out, size_t text_size)
{
    *out = (lcs_matcher){.data = pcre2_match_data_create(1, NULL),
                         .context = pcre2_match_context_create(NULL),
                         .allowance = BASE_ALLOWANCE + (uint64_t)text_size * ALLOWANCE_PER_BYTE};
    if (!out->data || !out->context)
        return LCS_ENOMEM;
    out->found = pcre2_get_ovector_pointer(out->data);
    pcre2_set_match_limit(out->context, FREE_STEPS);
    pcre2_set_heap_limit(out->context, MOST_HEAP_KIB);
    return LCS_OK;
}

void lcs_matcher_use(lcs_matcher *matcher, const pcre2_code *code)
{
    if (code == matcher->code)
        return;
    size_t jit_size = 0;
    pcre2_pattern_info(code, PCRE2_INFO_JITSIZE, &jit_size);
    matcher->code = code;
    matcher->has_jit = jit_size > 0;
}

static bool pay(lcs_matcher *matcher, uint64_t cost)
{
    if (cost > matcher->allowance)
        return false;
    matcher->allowance -= cost;
    return true;
}

/* The first character boundary at or after `offset`, or the end. */
static size_t boundary_from(lcs_text line, size_t offset)
{
    while (offset < line.size && lcs_is_utf8_continuation(line.data[offset]))
        offset++;
    return lcs_min(offset, line.size);
}

static inline int run(const lcs_matcher *matcher, lcs_text line, attempt next)
{
    const uint32_t flags =
        PCRE2_NOTEMPTY | PCRE2_NO_UTF_CHECK | (next.end < line.size ? PCRE2_PARTIAL_HARD : 0);
    const PCRE2_SPTR subject = (PCRE2_SPTR)line.data;
    if (matcher->has_jit && !next.shuns_jit) {
        const int result = pcre2_jit_match(matcher->code, subject, next.end, next.at, flags,
                                           matcher->data, matcher->context);
        if (result != PCRE2_ERROR_JIT_BADOPTION)
            return result;
    }
    return pcre2_match(matcher->code, subject, next.end, next.at, flags | PCRE2_NO_JIT,
                       matcher->data, matcher->context);
}

static bool wants_more(int result)
{
    return result == PCRE2_ERROR_PARTIAL || result == PCRE2_ERROR_MATCHLIMIT ||
           result == PCRE2_ERROR_JIT_STACKLIMIT;
}

/* Try the one starting point `at`, with as many steps and as much of the line as it needs. */
static int run_patiently(lcs_matcher *matcher, lcs_text line, size_t at)
{
    attempt next = {at, boundary_from(line, at + FREE_WINDOW), false};
    uint32_t steps = FREE_STEPS;
    pcre2_set_offset_limit(matcher->context, at);
    int result = run(matcher, line, next);
    while (wants_more(result)) {
        if (result == PCRE2_ERROR_PARTIAL)
            next.end = boundary_from(line, next.end + lcs_min(next.end - at, line.size - next.end));
        else if (result == PCRE2_ERROR_MATCHLIMIT)
            steps *= GROWTH;
        else
            next.shuns_jit = true;
        if (steps > MOST_STEPS || !pay(matcher, (uint64_t)steps + (next.end - at))) {
            result = PCRE2_ERROR_MATCHLIMIT;
            break;
        }
        pcre2_set_match_limit(matcher->context, steps);
        result = run(matcher, line, next);
    }
    pcre2_set_match_limit(matcher->context, FREE_STEPS);
    pcre2_set_offset_limit(matcher->context, PCRE2_UNSET);
    return result;
}

/* Try each starting point of the window in turn, up to the first that gives an answer. */
static int run_stepwise(lcs_matcher *matcher, lcs_text line, attempt window)
{
    int result = PCRE2_ERROR_NOMATCH;
    for (size_t at = window.at; at < window.end && result == PCRE2_ERROR_NOMATCH;
         at = boundary_from(line, at + 1))
        result = run_patiently(matcher, line, at);
    return result;
}

static lcs_status status_of(int failure)
{
    return failure == PCRE2_ERROR_NOMEMORY ? LCS_ENOMEM : LCS_EMATCHLIMIT;
}

lcs_status lcs_matcher_add_words(lcs_matcher *matcher, lcs_token_list *list, lcs_text line,
                                 size_t offset)
{
    const size_t *found = matcher->found;
    for (size_t at = 0; at < line.size;) {
        const attempt window = {at, boundary_from(line, at + FREE_WINDOW), false};
        int result = run(matcher, line, window);
        if (result == PCRE2_ERROR_PARTIAL && found[0] > at) {
            at = found[0];
            continue;
        }
        if (wants_more(result))
            result = run_stepwise(matcher, line, window);
        if (result == PCRE2_ERROR_NOMATCH) {
            at = window.end;
        } else if (result < 0) {
            return status_of(result);
        } else {
            /* Before PCRE2 10.38, \K in an assertion can put a match's start anywhere. */
            if (found[0] >= at && found[0] < found[1])
                lcs_token_list_add_word(list, offset + found[0], offset + found[1]);
            at = found[1] > at ? found[1] : boundary_from(line, at + 1);
        }
    }
    return LCS_OK;
}

lcs_status lcs_matcher_find_end(size_t *out, lcs_matcher *matcher, lcs_text line, size_t at)
{
    pcre2_set_match_limit(matcher->context, UINT32_MAX);
    int result = run(matcher, line, (attempt){at, line.size, false});
    if (result == PCRE2_ERROR_JIT_STACKLIMIT)
        result = run(matcher, line, (attempt){at, line.size, true});
    if (result < 0)
        return status_of(result);
    *out = matcher->found[1];
    return LCS_OK;
}

void lcs_matcher_dispose(lcs_matcher *matcher)
{
    pcre2_match_data_free(matcher->data);
    pcre2_match_context_free(matcher->context);
    *matcher = (lcs_matcher){0};
}
