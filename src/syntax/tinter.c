#include "syntax/tinter.h"

#include <pthread.h>

#include "syntax/syntax.h"
#include "util/array.h"
#include "util/buffer.h"

enum {
    OFFSET_PAIRS = 2
};

struct lcs_tinter_pool {
    pthread_mutex_t lock;
    lcs_tinter *idle;
};

static const char number[] = "\\b(?<![$.\\x80-\\xff])\\d\\w*+(?:\\.\\d\\w*+)*+";

static void free_tinter(lcs_tinter *tinter)
{
    lcs_grammar_dispose(&tinter->grammar);
    for (size_t i = 0; i < LCS_TINTER_PATTERN_COUNT; i++)
        pcre2_code_free(tinter->codes[i]);
    pcre2_match_data_free(tinter->match);
    free(tinter);
}

static lcs_status compile(pcre2_code **out, const char *source, uint32_t flags)
{
    int code = 0;
    size_t offset = 0;
    if (!source || !*source)
        return LCS_OK;
    *out = pcre2_compile((PCRE2_SPTR)source, PCRE2_ZERO_TERMINATED, PCRE2_MULTILINE | flags, &code,
                         &offset, NULL);
    if (!*out)
        return code == PCRE2_ERROR_HEAP_FAILED ? LCS_ENOMEM : LCS_EPATTERN;
    pcre2_jit_compile(*out, PCRE2_JIT_COMPLETE);
    return LCS_OK;
}

/* In prose and between tags, a number is a word like any other. */
static lcs_status compile_words(pcre2_code **out, const lcs_language *language)
{
    lcs_buffer source = {0};
    if (language->keywords)
        lcs_buffer_printf(&source, "(%s)", language->keywords);
    if (!(language->traits & (LCS_PROSE | LCS_TAGS)))
        lcs_buffer_printf(&source, "%s%s", source.size ? "|" : "", number);
    const lcs_status status =
        source.status == LCS_OK ? compile(out, lcs_buffer_string(&source), 0) : source.status;
    lcs_buffer_dispose(&source);
    return status;
}

static lcs_status make_tinter(lcs_tinter **out, const lcs_language *language, size_t text_size)
{
    lcs_tinter *made = lcs_array_zeroed(1, sizeof *made);
    if (!made)
        return LCS_ENOMEM;
    made->language = language;
    made->match = pcre2_match_data_create(OFFSET_PAIRS, NULL);
    const lcs_language *lexed = language->brackets ? language : lcs_language_cautious(false);
    lcs_status status =
        made->match ? lcs_grammar_compile(&made->grammar, lexed, text_size) : LCS_ENOMEM;
    if (status == LCS_OK)
        status = compile_words(&made->codes[LCS_TINTER_WORDS], language);
    if (status == LCS_OK)
        status =
            compile(&made->codes[LCS_TINTER_COMMENT_REST], language->comment_rest, PCRE2_ANCHORED);
    if (status == LCS_OK)
        status =
            compile(&made->codes[LCS_TINTER_STRING_REST], language->string_rest, PCRE2_ANCHORED);
    if (status == LCS_OK)
        *out = made;
    else
        free_tinter(made);
    return status;
}

lcs_status lcs_tinter_take(lcs_tinter **out, lcs_tinter_pool *pool, const lcs_language *language,
                           size_t text_size)
{
    if (!pool)
        return make_tinter(out, language, text_size);
    pthread_mutex_lock(&pool->lock);
    lcs_tinter **link = &pool->idle;
    while (*link && (*link)->language != language)
        link = &(*link)->next;
    *out = *link;
    if (*out)
        *link = (*out)->next;
    pthread_mutex_unlock(&pool->lock);
    return *out ? LCS_OK : make_tinter(out, language, LCS_LARGEST_SYNTAX);
}

void lcs_tinter_give_back(lcs_tinter_pool *pool, lcs_tinter *tinter)
{
    if (!pool || tinter->grammar.status != LCS_OK) {
        free_tinter(tinter);
        return;
    }
    pthread_mutex_lock(&pool->lock);
    tinter->next = pool->idle;
    pool->idle = tinter;
    pthread_mutex_unlock(&pool->lock);
}

lcs_tinter_pool *lcs_tinter_pool_new(void)
{
    lcs_tinter_pool *pool = lcs_array_new(1, sizeof *pool);
    if (pool)
        *pool = (lcs_tinter_pool){.lock = PTHREAD_MUTEX_INITIALIZER};
    return pool;
}

void lcs_tinter_pool_free(lcs_tinter_pool *pool)
{
    if (!pool)
        return;
    while (pool->idle) {
        lcs_tinter *tinter = pool->idle;
        pool->idle = tinter->next;
        free_tinter(tinter);
    }
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}
