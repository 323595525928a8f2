#include "syntax/words.h"

#include <utf8proc.h>

#include "text/utf8.h"

bool lcs_has_substance(lcs_text text)
{
    for (size_t at = 0; at < text.size; at++) {
        if (lcs_is_letter(text.data[at]) || lcs_is_digit(text.data[at]))
            return true;
        if (lcs_is_ascii(text.data[at]))
            continue;
        const lcs_character next = lcs_character_decode(text, at);
        /* Letters, marks and numbers; a byte of a code page is most likely a letter. */
        if (next.is_stray || utf8proc_category(next.code) <= UTF8PROC_CATEGORY_NO)
            return true;
        at += next.size - 1U;
    }
    return false;
}

bool lcs_has_any(lcs_text text, const char *bytes)
{
    for (size_t i = 0; i < text.size; i++) {
        if (lcs_is_among(text.data[i], bytes))
            return true;
    }
    return false;
}

bool lcs_is_one_of(lcs_text word, const char *const *words)
{
    const int case_bit = 'a' ^ 'A';
    for (; word.size && *words; words++) {
        /* The first byte turns nearly all of them away, before they are measured. */
        if (((word.data[0] ^ **words) & ~case_bit) == 0 &&
            lcs_text_equal_caseless(word, lcs_text_of(*words)))
            return true;
    }
    return false;
}

bool lcs_mentions_any(lcs_text text, const char *const *parts)
{
    for (; *parts; parts++) {
        const lcs_text part = lcs_text_of(*parts);
        for (size_t at = 0; at + part.size <= text.size; at++) {
            if (lcs_text_equal_caseless(part, lcs_text_slice(text, at, at + part.size)))
                return true;
        }
    }
    return false;
}

bool lcs_is_keyword(lcs_text word)
{
    static const char *const words[] = {
        "if",     "else", "elif", "for",    "while",  "do",      "end",      "in",
        "is",     "as",   "and",  "or",     "not",    "return",  "break",    "continue",
        "switch", "case", "try",  "catch",  "except", "finally", "throw",    "raise",
        "pass",   "with", "new",  "def",    "fn",     "func",    "function", "class",
        "struct", "enum", "var",  "let",    "const",  "static",  "public",   "private",
        "void",   "int",  "bool", "import", "from",   "async",   "await",    "assert",
        "this",   "self", "true", "false",  "null",   "nil",     "none",     NULL};
    return lcs_is_one_of(word, words);
}
