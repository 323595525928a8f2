#include "text/default_words.h"

#include "util/text.h"

/* Letters and digits but for Chinese and Japanese ones, underscores, accents and joiners. */
#define LETTERS "(?:[^\\P{Xan}\\p{Han}\\p{Hiragana}\\p{Katakana}]++|[_\\p{M}\\x{200c}\\x{200d}]++)"

/* Accents, skin tones, flag tags, half-width voicing marks, and whatever a joiner joins. */
#define ATTACHED                                                                                   \
    "(?:[\\p{M}\\x{1f3fb}-\\x{1f3ff}\\x{e0020}-\\x{e007f}\\x{ff9e}\\x{ff9f}]"                      \
    "|\\x{200d}[^\\x00-\\x7f]?+)*+"

/* clang-format off */
const char lcs_default_word_regex[] =
    /* A byte-order mark. */
    "\\x{feff}"
    /* A version, with its suffixes: 1.4.8, v2.0-rc1. */
    "|(?:v[0-9]++|[0-9]++\\.[0-9]++)\\.[0-9]" LETTERS "*+(?:[-+.]" LETTERS "++)*+"
    /* A name or a number. A point between digits, or an exponent's sign, does not end it. */
    "|" LETTERS "++(?:(?:(?<=[0-9])\\.|(?<=[0-9][eE])[-+])(?=[0-9])" LETTERS "++)*+"
    /* An operator, a flag, or any one character. */
    "|(?:[-+*/%&|^!=<>:.?~]++|[\\x{1f1e6}-\\x{1f1ff}]{2}|[^\\t-\\r ])" ATTACHED;

/* For each byte: L goes in names, O in operators, a space is gap, and P stands alone. */
static const char kinds[] =
    "PPPPPPPPP     PPPPPPPPPPPPPPPPPP"
    " OPPPOOPPPOOPOOOLLLLLLLLLLOPOOOO"
    "PLLLLLLLLLLLLLLLLLLLLLLLLLLPPPOL"
    "PLLLLLLLLLLLLLLLLLLLLLLLLLLPOPOP"
    "PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP"
    "PPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPPP";
/* clang-format on */

enum {
    LETTER = 'L',
    OPERATOR = 'O',
    GAP = ' ',
};

/* Past the end, a NUL, which joins nothing. */
static char byte_at(lcs_text line, size_t at)
{
    return (char)(at < line.size ? line.data[at] : '\0');
}

static char kind_at(lcs_text line, size_t at)
{
    return kinds[(unsigned char)byte_at(line, at)];
}

static size_t skip_kind(lcs_text line, size_t at, char kind)
{
    while (kind_at(line, at) == kind)
        at++;
    return at;
}

static bool is_sign(char byte)
{
    return byte == '-' || byte == '+';
}

/* Step over digits and a point. False if they are not there. */
static bool skip_version_part(lcs_text line, size_t *at)
{
    const size_t start = *at;
    while (lcs_is_digit(byte_at(line, *at)))
        ++*at;
    return *at > start && byte_at(line, (*at)++) == '.';
}

static bool starts_version(lcs_text line, size_t at)
{
    if (line.data[at] == 'v')
        at++;
    else if (!skip_version_part(line, &at))
        return false;
    return skip_version_part(line, &at) && lcs_is_digit(byte_at(line, at));
}

/* Whether the byte at `at` goes on with the number that `start` begins. */
static bool joins_number(lcs_text line, size_t start, size_t at)
{
    const char last = line.data[at - 1];
    if (!lcs_is_digit(byte_at(line, at + 1)))
        return false;
    if (line.data[at] == '.')
        return lcs_is_digit(last);
    return is_sign(line.data[at]) && (last == 'e' || last == 'E') && at - start >= 2 &&
           lcs_is_digit(line.data[at - 2]);
}

static size_t name_end(lcs_text line, size_t start)
{
    size_t end = skip_kind(line, start, LETTER);
    if (byte_at(line, end) == '.' && starts_version(line, start)) {
        while ((byte_at(line, end) == '.' || is_sign(byte_at(line, end))) &&
               kind_at(line, end + 1) == LETTER)
            end = skip_kind(line, end + 1, LETTER);
        return end;
    }
    while (joins_number(line, start, end))
        end = skip_kind(line, end + 1, LETTER);
    return end;
}

size_t lcs_scan_ascii_words(lcs_token_list *list, lcs_text line, size_t offset, size_t at)
{
    while ((at = skip_kind(line, at, GAP)) < line.size) {
        const char kind = kind_at(line, at);
        const size_t end = kind == LETTER     ? name_end(line, at)
                           : kind == OPERATOR ? skip_kind(line, at, OPERATOR)
                                              : at + 1;
        /* The pattern looks no further than two bytes past a word. */
        if ((line.data[at] | byte_at(line, end) | byte_at(line, end + 1)) & 0x80)
            break;
        lcs_token_list_add_word(list, offset + at, offset + end);
        at = end;
    }
    return at;
}
