#include "merge/shape.h"

#include <utf8proc.h>

#include "text/utf8.h"

enum {
    TAB_WIDTH = 8,
    SHORTEST_UNDERLINE = 3,
};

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

lcs_text lcs_indent_of(lcs_text line)
{
    size_t size = 0;
    while (size < line.size && (line.data[size] == ' ' || line.data[size] == '\t'))
        size++;
    return lcs_text_slice(line, 0, size);
}

size_t lcs_indent_width(lcs_text line)
{
    const lcs_text indent = lcs_indent_of(line);
    size_t width = 0;
    for (size_t i = 0; i < indent.size; i++)
        width += indent.data[i] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    return width;
}

bool lcs_has_any(lcs_text text, const char *bytes)
{
    for (size_t i = 0; i < text.size; i++) {
        if (strchr(bytes, text.data[i]))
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

static bool starts_with_any(lcs_text text, const char *const *openings)
{
    while (*openings && !lcs_text_starts_with(text, *openings))
        openings++;
    return *openings != NULL;
}

bool lcs_ends_in(lcs_text line, const char *bytes)
{
    const lcs_text text = lcs_text_trim_end(line);
    return text.size && strchr(bytes, text.data[text.size - 1]);
}

bool lcs_is_number(lcs_text word)
{
    return word.size &&
           (lcs_is_digit(word.data[0]) ||
            (word.size > 1 && lcs_is_digit(word.data[1]) && strchr("vV.", word.data[0])));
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

static bool is_identifier_byte(char byte)
{
    return lcs_is_letter(byte) || lcs_is_digit(byte) || byte == '_' || !lcs_is_ascii(byte);
}

lcs_text lcs_take_identifier(lcs_text *rest)
{
    size_t start = 0;
    while (start < rest->size && !is_identifier_byte(rest->data[start]))
        start++;
    size_t end = start;
    while (end < rest->size && is_identifier_byte(rest->data[end]))
        end++;
    const lcs_text identifier = lcs_text_slice(*rest, start, end);
    *rest = lcs_text_slice(*rest, end, rest->size);
    return identifier;
}

/* Whether the first word of `line`, with a `#` or `}` before it or not, is among `words`. */
static bool opens_with(lcs_text line, const char *const *words)
{
    lcs_text rest = lcs_text_trim(line);
    if (lcs_text_starts_with(rest, "#") || lcs_text_starts_with(rest, "}"))
        rest = lcs_text_trim(lcs_text_slice(rest, 1, rest.size));
    return rest.size && is_identifier_byte(rest.data[0]) &&
           lcs_is_one_of(lcs_take_identifier(&rest), words);
}

bool lcs_is_jump(lcs_text line)
{
    static const char *const words[] = {"return", "break", "continue", "goto",
                                        "throw",  "raise", "exit",     NULL};
    return opens_with(line, words);
}

bool lcs_is_import(lcs_text line)
{
    static const char *const words[] = {"import", "from", "include", "use",
                                        "using",  "mod",  "require", NULL};
    return opens_with(line, words);
}

/* The last of the words that open the line, where a mark that fits a declaration follows it. */
lcs_text lcs_declared_name(lcs_text line)
{
    lcs_text rest = lcs_text_trim(line);
    lcs_text name = {0};
    size_t count = 0;
    if (lcs_is_jump(line) || lcs_comment_sign(line).size)
        return name;
    for (; rest.size && (is_identifier_byte(rest.data[0]) || (count && rest.data[0] == '*'));
         count++) {
        name = lcs_take_identifier(&rest);
        rest = lcs_text_trim(rest);
    }
    const bool assigns = (lcs_text_starts_with(rest, "=") && !lcs_text_starts_with(rest, "==")) ||
                         (lcs_text_starts_with(rest, ":") && !lcs_text_starts_with(rest, "::"));
    const bool declares =
        count > 1 && (rest.size ? strchr(";([", rest.data[0]) != NULL : lcs_is_import(line));
    return assigns || declares ? name : (lcs_text){0};
}

lcs_text lcs_defined_label(lcs_text line)
{
    static const char *const openings[] = {"\\newcommand", "\\def\\", "\\label{",
                                           ".. _",         ".. |",    "["};
    for (size_t i = 0; i < LCS_COUNT_OF(openings); i++) {
        if (!lcs_text_starts_with(line, openings[i]) ||
            (line.data[0] == '[' && !memmem(line.data, line.size, "]: ", strlen("]: "))))
            continue;
        lcs_text rest = lcs_text_slice(line, strlen(openings[i]), line.size);
        return lcs_take_identifier(&rest);
    }
    return (lcs_text){0};
}

int lcs_joint_of(lcs_text line)
{
    const lcs_text text = lcs_text_trim(line);
    return lcs_ends_in(text, ";,\\&|+({[") ? (unsigned char)text.data[text.size - 1] : 0;
}

lcs_text lcs_comment_sign(lcs_text line)
{
    static const char *const signs[] = {"#",  "##", "//", "///", "//!", "*",
                                        "--", "%",  ">",  ";",   ";;",  NULL};
    const lcs_text text = lcs_text_trim(line);
    size_t size = 0;
    while (size < text.size && !lcs_is_space(text.data[size]))
        size++;
    return lcs_text_slice(text, 0, lcs_is_one_of(lcs_text_slice(text, 0, size), signs) ? size : 0);
}

bool lcs_is_list_item(lcs_text line)
{
    static const char *const openings[] = {"- ", "* ", "+ ", "|", NULL};
    return starts_with_any(lcs_text_trim(line), openings);
}

bool lcs_leans_on_next(lcs_text line)
{
    static const char *const openings[] = {"@", "#[", "//", "/*", "*/", "<!--", NULL};
    static const char *const words[] = {"if", "ifdef", "ifndef", "else", "for", "while", NULL};
    const lcs_text text = lcs_text_trim(line);
    return starts_with_any(text, openings) || opens_with(text, words) ||
           lcs_ends_in(text, "{([:") || (lcs_comment_sign(text).size && !lcs_is_list_item(text)) ||
           (lcs_text_starts_with(text, "[") && lcs_ends_in(text, "]"));
}

static bool is_underline(lcs_text line)
{
    const lcs_text mark = lcs_text_trim(line);
    for (size_t i = 0; i < mark.size; i++) {
        if (mark.data[i] != mark.data[0])
            return false;
    }
    return mark.size >= SHORTEST_UNDERLINE && strchr("=-~^*#+", mark.data[0]);
}

bool lcs_leans_on_previous(lcs_text line)
{
    static const char *const openings[] = {"&&", "||", "?", ",", NULL};
    static const char *const words[] = {"else",    "elif",  "elsif", "endif", "except", "catch",
                                        "finally", "where", "and",   "or",    "join",   NULL};
    const lcs_text text = lcs_text_trim(line);
    return starts_with_any(text, openings) || opens_with(text, words) || is_underline(text) ||
           (text.size > 1 && text.data[0] == '.' && lcs_is_letter(text.data[1]) &&
            lcs_text_has(text, '(') && !lcs_text_has(text, '='));
}

bool lcs_is_heading(lcs_text line, lcs_text next, bool is_prose)
{
    static const char *const in_prose[] = {"#",         "=", "**", "\\section", "\\subsection",
                                           "\\chapter", NULL};
    const lcs_text text = lcs_text_trim(line);
    if (!lcs_has_substance(text))
        return false;
    return is_underline(next) || (lcs_text_starts_with(line, "[") && lcs_ends_in(line, "]")) ||
           (text.size > 2 && lcs_text_starts_with(text, "<h") && lcs_is_digit(text.data[2])) ||
           (is_prose &&
            (starts_with_any(line, in_prose) ||
             (!lcs_indent_of(line).size && !lcs_is_list_item(line) && lcs_is_list_item(next))));
}
