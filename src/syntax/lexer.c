/* The row's pattern finds the comments and strings. What lies between them is read byte by byte. */
#include "syntax/lexer.h"

#include "util/array.h"

typedef struct lexer {
    lcs_syntax *syntax;
    size_t capacity;
    size_t line_breaks; /* Since the last lexeme. */
    uint32_t open[LCS_DEEPEST_SYNTAX];
    size_t depth;
    uint8_t bracket_ranks[UINT8_MAX + 1]; /* By byte, its place in the row's brackets, from 1. */
    lcs_status status;
} lexer;

static inline void add(lexer *state, lcs_lexeme_kind kind, size_t start, size_t end)
{
    lcs_syntax *syntax = state->syntax;
    if (syntax->lexeme_count == state->capacity) {
        lcs_lexeme *grown = lcs_array_grow(syntax->lexemes, &state->capacity,
                                           syntax->lexeme_count + 1, sizeof *grown);
        if (!grown) {
            state->status = LCS_ENOMEM;
            return;
        }
        syntax->lexemes = grown;
    }
    const unsigned flags = (state->line_breaks || !syntax->lexeme_count ? LCS_STARTS_LINE : 0) |
                           (state->line_breaks > 1 ? LCS_AFTER_BLANK_LINE : 0);
    syntax->lexemes[syntax->lexeme_count++] =
        (lcs_lexeme){(uint32_t)start, (uint32_t)end, 0, (uint8_t)kind, (uint8_t)flags};
    state->line_breaks = 0;
}

static void add_open(lexer *state, size_t at)
{
    const bool is_too_deep = state->depth == LCS_DEEPEST_SYNTAX;
    if (!is_too_deep)
        state->open[state->depth++] = (uint32_t)state->syntax->lexeme_count;
    else if (!lcs_syntax_has(state->syntax, LCS_LOOSE_BRACKETS))
        state->status = LCS_ETOOBIG;
    /* A loose bracket is a plain mark until its partner comes. */
    if (state->status == LCS_OK)
        add(state, LCS_LEXEME_MARK, at, at + 1);
}

static void add_close(lexer *state, size_t at, char opener)
{
    lcs_syntax *syntax = state->syntax;
    const uint32_t last = state->depth ? state->open[state->depth - 1] : 0;
    const bool has_partner =
        state->depth && syntax->text.data[syntax->lexemes[last].start] == opener;
    add(state, has_partner ? LCS_LEXEME_CLOSE : LCS_LEXEME_MARK, at, at + 1);
    if (state->status != LCS_OK)
        return;
    if (has_partner) {
        state->depth--;
        syntax->lexemes[last].kind = LCS_LEXEME_OPEN;
        syntax->lexemes[last].partner = (uint32_t)syntax->lexeme_count - 1;
        syntax->lexemes[syntax->lexeme_count - 1].partner = last;
    } else if (!lcs_syntax_has(syntax, LCS_LOOSE_BRACKETS)) {
        state->status = LCS_EINVAL;
    }
}

/* In YAML a bracket within a plain value is text. */
static bool may_be_bracket(const lexer *state, size_t at, bool opens)
{
    const lcs_syntax *syntax = state->syntax;
    if (state->depth || !lcs_syntax_has(syntax, LCS_DASH_ITEMS))
        return true;
    const size_t count = syntax->lexeme_count;
    return opens &&
           (state->line_breaks || !count ||
            (lcs_lexeme_is(syntax, count - 1, ":-") && syntax->lexemes[count - 1].end < at));
}

static size_t read_mark(lexer *state, size_t at, size_t end)
{
    const char *bytes = state->syntax->text.data;
    const char *brackets = state->syntax->language->brackets;
    const size_t rank = state->bracket_ranks[(uint8_t)bytes[at]];
    const bool opens = rank % 2;
    if (rank && may_be_bracket(state, at, opens)) {
        if (opens)
            add_open(state, at);
        else
            add_close(state, at, brackets[rank - 2]);
        return at + 1;
    }
    const bool escapes = bytes[at] == '\\' && lcs_syntax_has(state->syntax, LCS_ESCAPES) &&
                         at + 1 < end && bytes[at + 1] > ' ' && !lcs_is_letter(bytes[at + 1]);
    add(state, LCS_LEXEME_MARK, at, at + 1 + escapes);
    return at + 1 + escapes;
}

static inline bool is_word_byte(char byte)
{
    /* A bit for each byte: digits; letters and `_`; all that are not ASCII. */
    static const uint64_t bits[] = {0x03ff000000000000, 0x07fffffe87fffffe, UINT64_MAX, UINT64_MAX};
    const unsigned code = (uint8_t)byte;
    return bits[code / 64] >> code % 64 & 1;
}

/* The row's marks belong to a name only where a letter or a digit follows within a few bytes. */
static inline size_t word_end(const lcs_language *language, const char *bytes, size_t at,
                              size_t end)
{
    const size_t most_marks = 2;
    const char *marks = language->name_marks;
    const bool is_number = lcs_is_digit(bytes[at]);
    for (size_t next = at; next < end && next - at <= most_marks;) {
        if (is_word_byte(bytes[next])) {
            while (++next < end && is_word_byte(bytes[next]))
                continue;
            at = next;
        } else if ((marks && lcs_is_among(bytes[next], marks)) ||
                   (is_number && bytes[next] == '.' && next + 1 < end &&
                    lcs_is_digit(bytes[next + 1]))) {
            next++;
        } else {
            break;
        }
    }
    return at;
}

lcs_text lcs_take_name(const lcs_language *language, lcs_text *rest)
{
    size_t start = 0;
    size_t end = 0;
    while (start < rest->size && (end = word_end(language, rest->data, start, rest->size)) == start)
        end = ++start;
    const lcs_text name = lcs_text_slice(*rest, start, end);
    *rest = lcs_text_slice(*rest, end, rest->size);
    return name;
}

static size_t continuation_size(const lcs_syntax *syntax, size_t at)
{
    if (syntax->text.data[at] != '\\' || !lcs_syntax_has(syntax, LCS_CONTINUATIONS))
        return 0;
    const lcs_text rest = lcs_text_slice(syntax->text, at + 1, syntax->text.size);
    return lcs_text_starts_with(rest, "\n") ? 2 : lcs_text_starts_with(rest, "\r\n") ? 3 : 0;
}

static void read_code(lexer *state, size_t at, size_t end)
{
    const lcs_syntax *syntax = state->syntax;
    const char *bytes = syntax->text.data;
    while (at < end && state->status == LCS_OK) {
        const char byte = bytes[at];
        if (lcs_is_space(byte) && byte != syntax->cell_mark) {
            state->line_breaks += byte == '\n';
            while (++at < end && bytes[at] == ' ')
                continue;
            continue;
        }
        const size_t word = word_end(syntax->language, bytes, at, end);
        if (word > at)
            add(state, lcs_is_digit(byte) ? LCS_LEXEME_NUMBER : LCS_LEXEME_NAME, at, word);
        const size_t skipped = word > at ? word - at : continuation_size(syntax, at);
        at = skipped ? at + skipped : read_mark(state, at, end);
    }
}

/* Returns where to read on. */
static size_t read_found(lexer *state, lcs_form form, lcs_range found)
{
    const lcs_text text = state->syntax->text;
    if (form == LCS_FORM_UNCLOSED) {
        state->status = LCS_EINVAL;
    } else if (form == LCS_FORM_QUOTED_LIST) {
        add_open(state, found.start);
        read_code(state, found.start + 1, found.end - 1);
        if (state->status == LCS_OK)
            add_close(state, found.end - 1, text.data[found.start]);
    } else if (form != LCS_FORM_COUNT) {
        found.end = found.start + lcs_max(lcs_text_trim_end(lcs_text_range(text, found)).size, 1);
        add(state, form == LCS_FORM_COMMENT ? LCS_LEXEME_COMMENT : LCS_LEXEME_STRING, found.start,
            found.end);
    }
    return found.end;
}

static char choose_cell_mark(const char *marks, lcs_text text)
{
    const lcs_text line = lcs_text_first_line(text);
    size_t counts[UINT8_MAX + 1] = {0};
    for (size_t i = 0; marks[1] && i < line.size; i++)
        counts[(uint8_t)line.data[i]]++;
    char best = *marks;
    for (; *marks; marks++) {
        if (counts[(uint8_t)*marks] > counts[(uint8_t)best])
            best = *marks;
    }
    return best;
}

lcs_status lcs_lex(lcs_syntax *syntax, lcs_grammar *grammar)
{
    const size_t bytes_per_lexeme = 3;
    lexer state = {.syntax = syntax};
    /* Room that is never touched costs nothing, and moving to more does. */
    syntax->lexemes = lcs_array_grow(NULL, &state.capacity, syntax->text.size / bytes_per_lexeme,
                                     sizeof *syntax->lexemes);
    if (!syntax->lexemes)
        return LCS_ENOMEM;
    for (size_t rank = strlen(syntax->language->brackets); rank; rank--)
        state.bracket_ranks[(uint8_t)syntax->language->brackets[rank - 1]] = (uint8_t)rank;
    if (syntax->language->cell_marks)
        syntax->cell_mark = choose_cell_mark(syntax->language->cell_marks, syntax->text);
    for (size_t at = 0; at < syntax->text.size && state.status == LCS_OK;) {
        lcs_range found;
        const lcs_form form = lcs_grammar_search(&found, grammar, syntax->text, at);
        read_code(&state, at, found.start);
        if (state.status == LCS_OK)
            at = read_found(&state, form, found);
    }
    if (state.status == LCS_OK && state.depth && !lcs_syntax_has(syntax, LCS_LOOSE_BRACKETS))
        return LCS_EINVAL;
    return state.status;
}
