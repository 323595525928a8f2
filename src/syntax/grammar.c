#include "syntax/grammar.h"

#include "util/buffer.h"

enum {
    SMALLEST_JIT_SIZE = 16 << 10,
    /* The lexer's pattern is tried on far more of the text than any other. */
    SMALLEST_LEXER_JIT_SIZE = 2 << 10,
    /* What an item is shows at its start, and the bound keeps a pattern's cost for it constant. */
    MOST_BYTES_MATCHED = 400,
    MOST_BYTES_BEFORE_SET = 80,
    OFFSET_PAIRS = 3,
};

static void compile(lcs_grammar *grammar, lcs_form form, lcs_buffer *source, size_t text_size)
{
    const bool is_searched = form == LCS_FORM_COMMENT || form == LCS_FORM_SET;
    int code = 0;
    size_t offset = 0;
    if (grammar->status == LCS_OK)
        grammar->status = source->status;
    if (grammar->status == LCS_OK && source->size) {
        grammar->codes[form] = pcre2_compile((PCRE2_SPTR)source->data, source->size,
                                             PCRE2_MULTILINE | (is_searched ? 0 : PCRE2_ANCHORED),
                                             &code, &offset, NULL);
        if (!grammar->codes[form])
            grammar->status = code == PCRE2_ERROR_HEAP_FAILED ? LCS_ENOMEM : LCS_EPATTERN;
        else if (text_size >=
                 (form == LCS_FORM_COMMENT ? SMALLEST_LEXER_JIT_SIZE : SMALLEST_JIT_SIZE))
            grammar->is_machine_code[form] =
                pcre2_jit_compile(grammar->codes[form], PCRE2_JIT_COMPLETE) == 0;
    }
    source->size = 0;
}

lcs_status lcs_grammar_compile(lcs_grammar *out, const lcs_language *language, size_t text_size)
{
    *out = (lcs_grammar){language, .match = pcre2_match_data_create(OFFSET_PAIRS, NULL)};
    if (!out->match)
        return LCS_ENOMEM;
    lcs_buffer source = {0};
    for (lcs_form form = LCS_FORM_COMMENT; form <= LCS_FORM_UNCLOSED; form++) {
        if (language->forms[form])
            lcs_buffer_printf(&source, "%s(?:%s)(*:%d)", source.size ? "|" : "",
                              language->forms[form], (int)form);
    }
    compile(out, LCS_FORM_COMMENT, &source, text_size);
    for (lcs_form form = LCS_FORM_UNCLOSED + 1; form < LCS_FORM_COUNT; form++) {
        if (language->forms[form])
            lcs_buffer_printf(&source, "(?|%s)", language->forms[form]);
        compile(out, form, &source, text_size);
    }
    lcs_buffer_dispose(&source);
    return out->status;
}

void lcs_grammar_dispose(lcs_grammar *grammar)
{
    for (lcs_form form = LCS_FORM_COMMENT; form < LCS_FORM_COUNT; form++)
        pcre2_code_free(grammar->codes[form]);
    pcre2_match_data_free(grammar->match);
    *grammar = (lcs_grammar){0};
}

/* The number of offset pairs that are set, or 0 for no match. */
static int run(lcs_grammar *grammar, lcs_form form, lcs_text text, size_t at)
{
    const pcre2_code *code = grammar->codes[form];
    if (!code || !text.size || grammar->status != LCS_OK)
        return 0;
    int count = PCRE2_ERROR_JIT_BADOPTION;
    if (grammar->is_machine_code[form])
        count =
            pcre2_jit_match(code, (PCRE2_SPTR)text.data, text.size, at, 0, grammar->match, NULL);
    if (count == PCRE2_ERROR_JIT_STACKLIMIT || count == PCRE2_ERROR_JIT_BADOPTION)
        count = pcre2_match(code, (PCRE2_SPTR)text.data, text.size, at, PCRE2_NO_JIT,
                            grammar->match, NULL);
    if (count >= 0)
        return count ? count : OFFSET_PAIRS;
    if (count != PCRE2_ERROR_NOMATCH)
        grammar->status = count == PCRE2_ERROR_NOMEMORY ? LCS_ENOMEM : LCS_EMATCHLIMIT;
    return 0;
}

lcs_form lcs_grammar_search(lcs_range *out, lcs_grammar *grammar, lcs_text text, size_t at)
{
    *out = (lcs_range){text.size, text.size};
    if (!run(grammar, LCS_FORM_COMMENT, text, at))
        return LCS_FORM_COUNT;
    const size_t *offsets = pcre2_get_ovector_pointer(grammar->match);
    *out = (lcs_range){offsets[0], offsets[1]};
    return (lcs_form)(*pcre2_get_mark(grammar->match) - '0');
}

bool lcs_grammar_match(lcs_found *out, lcs_grammar *grammar, lcs_form form, lcs_text text,
                       lcs_range bytes)
{
    if (form == LCS_FORM_SET)
        bytes.start = bytes.end - lcs_min(lcs_range_size(bytes), MOST_BYTES_BEFORE_SET);
    text.size = lcs_min(bytes.end, bytes.start + MOST_BYTES_MATCHED);
    const int count = run(grammar, form, text, bytes.start);
    if (!count)
        return false;
    const size_t *offsets = pcre2_get_ovector_pointer(grammar->match);
    *out = (lcs_found){.whole = {offsets[0], offsets[1]}};
    for (size_t group = 1; group < (size_t)count; group++) {
        out->is_set[group - 1] = offsets[2 * group] != PCRE2_UNSET;
        if (out->is_set[group - 1])
            out->groups[group - 1] = (lcs_range){offsets[2 * group], offsets[2 * group + 1]};
    }
    return true;
}
