#include "text/words.h"

#include "text/default_words.h"
#include "text/mask.h"
#include "text/matcher.h"
#include "text/pattern.h"
#include "text/utf8.h"
#include "util/buffer.h"

typedef struct word_finder {
    lcs_token_list *list;
    const lcs_pattern *pattern;
    lcs_pattern *own_pattern; /* The default, if none was given and one came to be needed. */
    bool is_default;
    lcs_matcher matcher; /* All zeros until it is needed. */
    lcs_buffer masked;
} word_finder;

static lcs_status prepare_matcher(word_finder *finder, bool is_ascii)
{
    lcs_status status = LCS_OK;
    if (!finder->pattern) {
        status = lcs_pattern_compile(&finder->own_pattern, NULL, NULL);
        finder->pattern = finder->own_pattern;
    }
    if (status == LCS_OK && !finder->matcher.data)
        status = lcs_matcher_init(&finder->matcher, finder->list->tokens.text.size);
    const pcre2_code *code = status == LCS_OK ? lcs_pattern_code(finder->pattern, is_ascii) : NULL;
    if (!code)
        return LCS_ENOMEM;
    lcs_matcher_use(&finder->matcher, code);
    return LCS_OK;
}

static lcs_status add_default_words(word_finder *finder, lcs_text line, size_t offset)
{
    for (size_t at = 0; (at = lcs_scan_ascii_words(finder->list, line, offset, at)) < line.size;) {
        const size_t start = at;
        lcs_status status = prepare_matcher(finder, false);
        if (status == LCS_OK)
            status = lcs_matcher_find_end(&at, &finder->matcher, line, start);
        if (status != LCS_OK)
            return status;
        lcs_token_list_add_word(finder->list, offset + start, offset + at);
    }
    return LCS_OK;
}

/* Point `line` at a copy that is valid UTF-8. */
static lcs_status mask_line(word_finder *finder, lcs_text *line)
{
    lcs_buffer *copy = &finder->masked;
    copy->size = 0;
    lcs_buffer_add(copy, *line);
    if (copy->status != LCS_OK)
        return copy->status;
    const size_t kept = lcs_text_starts_with(*line, LCS_UTF8_MARK) ? strlen(LCS_UTF8_MARK) : 0;
    if (finder->is_default)
        lcs_mask_foreign_bytes(copy->data + kept, copy->size - kept);
    else
        lcs_mask_invalid_bytes(copy->data, copy->size);
    *line = lcs_buffer_text(copy);
    return LCS_OK;
}

static lcs_status add_line(word_finder *finder, lcs_text line, size_t offset)
{
    const bool is_ascii = lcs_skip_ascii(line, 0) == line.size;
    lcs_status status =
        is_ascii || lcs_skip_utf8(line, 0) == line.size ? LCS_OK : mask_line(finder, &line);
    if (status != LCS_OK)
        return status;
    if (finder->is_default)
        return add_default_words(finder, line, offset);
    const lcs_word_classes *classes = is_ascii ? lcs_pattern_classes(finder->pattern) : NULL;
    if (classes) {
        lcs_scan_class_words(finder->list, classes, line, offset);
        return LCS_OK;
    }
    status = prepare_matcher(finder, is_ascii);
    return status == LCS_OK ? lcs_matcher_add_words(&finder->matcher, finder->list, line, offset)
                            : status;
}

lcs_status lcs_find_words(lcs_token_list *list, const lcs_pattern *pattern)
{
    word_finder finder = {.list = list,
                          .pattern = pattern,
                          .is_default = !pattern || lcs_pattern_is_default(pattern)};
    lcs_status status = LCS_OK;
    for (lcs_text rest = list->tokens.text; rest.size > 0 && status == LCS_OK;) {
        const size_t offset = list->tokens.text.size - rest.size;
        status = add_line(&finder, lcs_text_take(&rest, '\n'), offset);
    }
    lcs_buffer_dispose(&finder.masked);
    lcs_matcher_dispose(&finder.matcher);
    lcs_pattern_free(finder.own_pattern);
    return status;
}
