#include "syntax/lines.h"

enum {
    TAB_WIDTH = 8
};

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

lcs_text lcs_line_around(lcs_text text, size_t offset)
{
    return lcs_text_slice(text, lcs_line_start(text, offset), lcs_line_end(text, offset));
}

static size_t offset_within(lcs_text file, lcs_text part)
{
    return part.data ? (size_t)(part.data - file.data) : 0;
}

lcs_text lcs_line_above(lcs_text file, lcs_text part)
{
    return lcs_text_last_line(lcs_text_slice(file, 0, offset_within(file, part)));
}

lcs_text lcs_line_below(lcs_text file, lcs_text part)
{
    const size_t start = offset_within(file, part) + part.size;
    return lcs_text_slice(file, start, lcs_line_end(file, start));
}

size_t lcs_offset_of(const lcs_syntax *syntax, lcs_text part)
{
    return offset_within(syntax->text, part);
}

lcs_range lcs_lexemes_in(const lcs_syntax *syntax, lcs_text part)
{
    const size_t start = lcs_offset_of(syntax, part);
    if (!part.size)
        return (lcs_range){0};
    const size_t last = lcs_lexeme_from(syntax, start + part.size - 1);
    return (lcs_range){
        lcs_lexeme_from(syntax, start),
        last + (last < syntax->lexeme_count && syntax->lexemes[last].start < start + part.size)};
}

/* Without the comments at either end. */
static lcs_range code_in(const lcs_syntax *syntax, lcs_text line)
{
    lcs_range code = lcs_lexemes_in(syntax, line);
    while (code.start < code.end && syntax->lexemes[code.start].kind == LCS_LEXEME_COMMENT)
        code.start++;
    while (code.start < code.end && syntax->lexemes[code.end - 1].kind == LCS_LEXEME_COMMENT)
        code.end--;
    return code;
}

bool lcs_line_has(const lcs_syntax *syntax, lcs_text line, unsigned flags)
{
    const lcs_range code = code_in(syntax, line);
    return code.start < code.end && (syntax->lexemes[code.start].flags & flags);
}

bool lcs_line_is_comment(const lcs_syntax *syntax, lcs_text line)
{
    return !lcs_is_blank(line) && !lcs_range_size(code_in(syntax, line));
}

bool lcs_line_is_in_string(const lcs_syntax *syntax, lcs_text line)
{
    const size_t start = lcs_offset_of(syntax, line);
    const lcs_lexeme *lexeme = lcs_lexeme_at(syntax, start);
    return lexeme && lexeme->kind == LCS_LEXEME_STRING && lexeme->start < start;
}

lcs_text lcs_line_comment_sign(const lcs_syntax *syntax, lcs_text line)
{
    const size_t longest_sign = 3;
    const lcs_text text = lcs_text_trim(line);
    lcs_text sign = lcs_text_slice(text, 0, 0);
    while (sign.size < text.size && !lcs_is_space(text.data[sign.size]))
        sign.size++;
    const bool is_quotation =
        lcs_text_is(sign, ">") && lcs_syntax_has(syntax, LCS_PROSE | LCS_GUESSED);
    /* A backslash that joins two lines is in no lexeme. */
    const lcs_lexeme *lexeme = lcs_lexeme_at(syntax, lcs_offset_of(syntax, sign));
    /* The marks that open and close a block comment stand once, and not on each line. */
    const bool is_sign = sign.size <= longest_sign && !lcs_has_substance(sign) &&
                         (sign.size == 1 || !lcs_text_has(sign, '*')) &&
                         lcs_line_is_comment(syntax, line) &&
                         (sign.size == 0 || sign.data[0] == '*' ||
                          (lexeme && lexeme->start == lcs_offset_of(syntax, sign)));
    return is_quotation || is_sign ? sign : (lcs_text){0};
}

bool lcs_line_closes(const lcs_syntax *syntax, lcs_text line)
{
    const lcs_range code = code_in(syntax, line);
    return code.start < code.end && syntax->lexemes[code.start].kind == LCS_LEXEME_CLOSE;
}

int lcs_line_joint(const lcs_syntax *syntax, lcs_text line)
{
    const lcs_range code = code_in(syntax, line);
    if (code.start == code.end)
        return 0;
    if (lcs_syntax_has(syntax, LCS_CONTINUATIONS) &&
        lcs_text_ends_with(lcs_text_trim_end(line), "\\"))
        return '\\';
    return syntax->lexemes[code.end - 1].kind == LCS_LEXEME_OPEN ||
                   lcs_lexeme_is(syntax, code.end - 1, ";,&|+")
               ? lcs_lexeme_text(syntax, code.end - 1).data[0]
               : 0;
}

/* Whether the line's first name, after a `#` or a `}` or not, is among `words`. */
static bool opens_with(const lcs_syntax *syntax, lcs_range code, const char *const *words)
{
    code.start += lcs_lexeme_is(syntax, code.start, "#}");
    return code.start < code.end && lcs_is_one_of(lcs_lexeme_text(syntax, code.start), words);
}

bool lcs_line_is_jump(const lcs_syntax *syntax, lcs_text line)
{
    static const char *const words[] = {"return", "break", "continue", "goto",
                                        "throw",  "raise", "exit",     NULL};
    return opens_with(syntax, code_in(syntax, line), words);
}

bool lcs_line_leans_on_next(const lcs_syntax *syntax, lcs_text line)
{
    static const char *const words[] = {"if", "ifdef", "ifndef", "else", "for", "while", NULL};
    const lcs_range code = code_in(syntax, line);
    if (code.start == code.end)
        return lcs_line_is_comment(syntax, line);
    return lcs_line_has(syntax, line, LCS_STARTS_DECORATOR | LCS_STARTS_HEADING) ||
           opens_with(syntax, code, words) || lcs_lexeme_is(syntax, code.end - 1, ":") ||
           syntax->lexemes[code.end - 1].kind == LCS_LEXEME_OPEN;
}

bool lcs_line_leans_on_previous(const lcs_syntax *syntax, lcs_text line)
{
    static const char *const words[] = {"else", "elif", "endif", "catch", "finally", NULL};
    const lcs_range code = code_in(syntax, line);
    if (code.start == code.end || lcs_line_is_in_string(syntax, line))
        return false;
    if (!lcs_syntax_has(syntax, LCS_PROSE) &&
        (opens_with(syntax, code, words) || lcs_lexeme_is(syntax, code.start, "&|?,")))
        return true;
    return !lcs_line_closes(syntax, line) &&
           !lcs_line_has(syntax, line, LCS_STARTS_ITEM | LCS_STARTS_DECORATOR);
}
