#include "merge/values.h"

bool lcs_is_number(lcs_text word)
{
    return word.size &&
           (lcs_is_digit(word.data[0]) ||
            (word.size > 1 && lcs_is_digit(word.data[1]) && strchr("vV.", word.data[0])));
}

bool lcs_is_truth_value(lcs_text word)
{
    static const char *const words[] = {"true", "false", "null", "none", "nil", NULL};
    return lcs_is_one_of(word, words);
}

bool lcs_is_logic(lcs_text word)
{
    static const char *const words[] = {
        "!",     "==", "!=", "===", "!==", "<",  "<=", ">",    ">=",    "not", "unless",
        "until", "eq", "ne", "lt",  "le",  "gt", "ge", "true", "false", NULL};
    return lcs_is_one_of(word, words) || lcs_text_ends_with(word, "True") ||
           lcs_text_ends_with(word, "False");
}

bool lcs_is_unit(lcs_text word)
{
    static const char *const words[] = {
        "nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours", "days",
        "millisecond", "second",       "minute",       "hour",    "ns",      "ms",    "sec",
        "kb",          "mb",           "gb",           "kib",     "mib",     "gib",   NULL};
    return lcs_is_one_of(word, words);
}

bool lcs_is_hash(lcs_text word)
{
    const size_t shortest = 20;
    size_t digits = 0;
    for (size_t i = 0; i < word.size; i++) {
        if (!lcs_is_digit(word.data[i]) && !lcs_is_letter(word.data[i]))
            return false;
        digits += lcs_is_digit(word.data[i]);
    }
    return word.size >= shortest && digits > 2;
}

bool lcs_ends_url(char byte)
{
    return lcs_is_space(byte) || strchr("\"'<>)", byte);
}

bool lcs_names_resemble(lcs_text a, lcs_text b)
{
    const size_t shortest_part = 3;
    const size_t prefix = lcs_common_prefix(a, b);
    return prefix >= shortest_part || lcs_common_suffix(a, b, prefix) >= shortest_part;
}
