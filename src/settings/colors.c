#include "settings/colors.h"

#include <stdio.h>
#include <stdlib.h>

#include "util/error.h"

/* Parameters of ECMA-48's "select graphic rendition". A background is a foreground plus 10. */
enum {
    SGR_FOREGROUND = 30,
    SGR_EXTENDED = 38,
    SGR_DEFAULT = 39,
    SGR_BRIGHT = 90,
    SGR_TO_BACKGROUND = 10,
    SGR_ATTRIBUTE_END = 30,
    BASIC_COLORS = 8,
    INDEXED_COLORS = 256,
};

typedef char color_code[sizeof "48;2;255;255;255"];

typedef struct color_parts {
    bool resets;
    uint32_t attributes; /* Bit n stands for parameter n. */
    color_code codes[2]; /* Foreground and background; empty for "normal". */
    size_t code_count;
} color_parts;

static const struct {
    const char *name;
    const char *default_words;
} slots[COLOR_SLOT_COUNT] = {
    [COLOR_RESET] = {NULL, "reset"},
    [COLOR_CONTEXT] = {"context", "normal"},
    [COLOR_META] = {"meta", "bold"},
    [COLOR_FRAG] = {"frag", "cyan"},
    [COLOR_FUNC] = {"func", "normal"},
    [COLOR_OLD] = {"old", "red"},
    [COLOR_NEW] = {"new", "green"},
    [COLOR_COMMIT] = {"commit", "yellow"},
    [COLOR_WHITESPACE] = {"whitespace", "normal red"},
    [COLOR_OLD_EMPHASIS] = {"oldEmphasis", "reverse"},
    [COLOR_NEW_EMPHASIS] = {"newEmphasis", "reverse"},
    [COLOR_OLD_MOVED] = {"oldMoved", "bold magenta"},
    [COLOR_OLD_MOVED_ALTERNATIVE] = {"oldMovedAlternative", "bold blue"},
    [COLOR_OLD_MOVED_DIMMED] = {"oldMovedDimmed", "dim"},
    [COLOR_OLD_MOVED_ALTERNATIVE_DIMMED] = {"oldMovedAlternativeDimmed", "dim italic"},
    [COLOR_NEW_MOVED] = {"newMoved", "bold cyan"},
    [COLOR_NEW_MOVED_ALTERNATIVE] = {"newMovedAlternative", "bold yellow"},
    [COLOR_NEW_MOVED_DIMMED] = {"newMovedDimmed", "dim"},
    [COLOR_NEW_MOVED_ALTERNATIVE_DIMMED] = {"newMovedAlternativeDimmed", "dim italic"},
    [COLOR_LINE_NUMBER] = {"lineNumber", "dim"},
    /* Middle tones, as the background may be dark or light. */
    [COLOR_SYNTAX_COMMENT] = {"syntaxComment", "244"},
    [COLOR_SYNTAX_STRING] = {"syntaxString", "136"},
    [COLOR_SYNTAX_KEYWORD] = {"syntaxKeyword", "32"},
    [COLOR_SYNTAX_NUMBER] = {"syntaxNumber", "134"},
    [COLOR_SYNTAX_OLD] = {"syntaxOld", "131"},
    [COLOR_SYNTAX_NEW] = {"syntaxNew", "65"},
};

const config_choice color_whens[] = {
    {"auto", COLOR_WHEN_AUTO}, {"always", COLOR_WHEN_ALWAYS}, {"never", COLOR_WHEN_NEVER}, {0}};

static bool is_word(lcs_text word, const char *name)
{
    return lcs_text_equal_caseless(word, lcs_text_of(name));
}

static bool drop_prefix(lcs_text *word, const char *prefix)
{
    const size_t size = strlen(prefix);
    const bool has_it = word->size > size && is_word(lcs_text_slice(*word, 0, size), prefix);
    if (has_it)
        *word = lcs_text_slice(*word, size, word->size);
    return has_it;
}

/* The index in a terminal's 256 colours of a name or a number. */
static bool parse_index(size_t *index, lcs_text word)
{
    static const char *const names[BASIC_COLORS] = {"black", "red",     "green", "yellow",
                                                    "blue",  "magenta", "cyan",  "white"};
    if (lcs_text_to_size(index, word))
        return *index < INDEXED_COLORS;
    const size_t first = drop_prefix(&word, "bright") ? BASIC_COLORS : 0;
    for (size_t i = 0; i < BASIC_COLORS; i++) {
        *index = first + i;
        if (is_word(word, names[i]))
            return true;
    }
    return false;
}

static bool parse_rgb(color_code out, lcs_text word, unsigned shift)
{
    if (!drop_prefix(&word, "#") || (word.size != 3 && word.size != 6) ||
        strspn(word.data, "0123456789abcdefABCDEF") != word.size)
        return false;
    char digits[sizeof "rrggbb"] = "";
    for (size_t i = 0; i + 1 < sizeof digits; i++)
        digits[i] = word.data[word.size == 3 ? i / 2 : i];
    const unsigned long rgb = strtoul(digits, NULL, 16);
    snprintf(out, sizeof(color_code), "%u;2;%lu;%lu;%lu", SGR_EXTENDED + shift, rgb >> 16 & 0xff,
             rgb >> 8 & 0xff, rgb & 0xff);
    return true;
}

static bool parse_code(color_code out, lcs_text word, bool is_background)
{
    const unsigned shift = is_background ? SGR_TO_BACKGROUND : 0;
    size_t index = 0;
    if (is_word(word, "normal") || is_word(word, "-1"))
        return true;
    if (is_word(word, "default"))
        snprintf(out, sizeof(color_code), "%u", SGR_DEFAULT + shift);
    else if (!parse_index(&index, word))
        return parse_rgb(out, word, shift);
    else if (index / BASIC_COLORS > 1)
        snprintf(out, sizeof(color_code), "%u;5;%u", SGR_EXTENDED + shift, (uint8_t)index);
    else
        snprintf(out, sizeof(color_code), "%u",
                 (index < BASIC_COLORS ? SGR_FOREGROUND : SGR_BRIGHT - BASIC_COLORS) + shift +
                     (uint8_t)index);
    return true;
}

static bool parse_attribute(uint32_t *attributes, lcs_text word)
{
    static const struct {
        const char *name;
        unsigned on;
        unsigned off;
    } known[] = {{"bold", 1, 22},  {"dim", 2, 22},     {"italic", 3, 23}, {"ul", 4, 24},
                 {"blink", 5, 25}, {"reverse", 7, 27}, {"strike", 9, 29}};
    const bool is_off = drop_prefix(&word, "no-") || drop_prefix(&word, "no");
    for (size_t i = 0; i < LCS_COUNT_OF(known); i++) {
        if (is_word(word, known[i].name)) {
            *attributes |= UINT32_C(1) << (is_off ? known[i].off : known[i].on);
            return true;
        }
    }
    return false;
}

static bool parse_word(color_parts *parts, lcs_text word)
{
    if (is_word(word, "reset")) {
        parts->resets = true;
        return true;
    }
    if (parse_attribute(&parts->attributes, word))
        return true;
    const size_t index = parts->code_count++;
    return index < LCS_COUNT_OF(parts->codes) && parse_code(parts->codes[index], word, index == 1);
}

/* `out` holds the sequence so far, which has room for every parameter at once. */
static void add_parameter(char out[COLOR_CAPACITY], const char *parameter)
{
    const size_t size = strlen(out);
    snprintf(out + size, COLOR_CAPACITY - size, "%s%s", size ? ";" : "\033[", parameter);
}

static void spell(char out[COLOR_CAPACITY], const color_parts *parts)
{
    out[0] = '\0';
    if (parts->resets)
        add_parameter(out, "");
    for (unsigned parameter = 1; parameter < SGR_ATTRIBUTE_END; parameter++) {
        if (!(parts->attributes >> parameter & 1))
            continue;
        color_code code;
        snprintf(code, sizeof code, "%u", parameter);
        add_parameter(out, code);
    }
    for (size_t i = 0; i < parts->code_count; i++) {
        if (parts->codes[i][0])
            add_parameter(out, parts->codes[i]);
    }
    if (out[0])
        memcpy(out + strlen(out), "m", sizeof "m");
}

bool color_parse(char out[COLOR_CAPACITY], const char *words)
{
    static const char spaces[] = " \t\r\n";
    color_parts parts = {0};
    for (words += strspn(words, spaces); *words; words += strspn(words, spaces)) {
        const lcs_text word = {words, strcspn(words, spaces)};
        if (!parse_word(&parts, word))
            return false;
        words += word.size;
    }
    spell(out, &parts);
    return true;
}

lcs_status colors_load_palette(palette *out, const config *settings, lcs_error *error)
{
    lcs_status status = LCS_OK;
    out->is_on = true;
    for (size_t slot = 0; slot < COLOR_SLOT_COUNT; slot++) {
        const char *name = slots[slot].name;
        const config_entry *entry = name ? config_find_in(settings, "color", "diff", name) : NULL;
        if (!entry && slot == COLOR_CONTEXT)
            entry = config_find(settings, "color.diff.plain");
        color_parse(out->of[slot], slots[slot].default_words);
        if (entry && !(entry->value && color_parse(out->of[slot], entry->value)))
            status = lcs_fail(error, LCS_EINVAL, "bad color '%s' for %s",
                              entry->value ? entry->value : "", entry->key);
    }
    return status;
}

lcs_status colors_load_when(color_when *when, const config *settings, lcs_error *error)
{
    const config_entry *entry = config_find(settings, "color.diff");
    entry = entry ? entry : config_find(settings, "color.ui");
    int choice = (int)*when;
    bool is_on = false;
    lcs_status status = LCS_OK;
    if (entry && config_parse_bool(&is_on, entry->value))
        choice = is_on ? COLOR_WHEN_AUTO : COLOR_WHEN_NEVER;
    else
        status = config_get_choice(&choice, entry, color_whens, error);
    *when = (color_when)choice;
    return status;
}
