#include "cli/log/walker/padding.h"

#include "render/text/characters.h"
#include "render/text/palette.h"

enum {
    WIDEST_PADDING = 16 << 10
};

static const char ellipsis[] = "..";

static bool parse_cut(padding *out, lcs_text word)
{
    static const char *const words[] = {[PLACE_NOWHERE] = "",
                                        [PLACE_START] = "ltrunc",
                                        [PLACE_MIDDLE] = "mtrunc",
                                        [PLACE_END] = "trunc"};
    for (size_t place = 0; place < LCS_COUNT_OF(words); place++) {
        out->cut = (padding_place)place;
        if (lcs_text_is(word, words[place]))
            return true;
    }
    return false;
}

size_t padding_parse(padding *out, const char *text)
{
    if (*text != '<' && *text != '>')
        return 0;
    const char *at = text + 1;
    padding rule = {.spaces = *text == '<' ? PLACE_END : *at == '<' ? PLACE_MIDDLE : PLACE_START};
    at += *text == '>' && (*at == '<' || *at == '>');
    rule.is_column = *at == '|';
    at += rule.is_column;
    const char *end = *at == '(' ? strchr(at, ')') : NULL;
    if (!end)
        return 0;
    lcs_text inside = {at + 1, (size_t)(end - at) - 1};
    if (!lcs_text_to_size(&rule.width, lcs_text_trim(lcs_text_take(&inside, ','))) ||
        rule.width == 0 || rule.width > WIDEST_PADDING || !parse_cut(&rule, inside))
        return 0;
    *out = rule;
    return (size_t)(end - text) + 1;
}

/* Take a colour sequence or a character, and return its width. */
static size_t take_piece(lcs_text *piece, lcs_text *rest)
{
    const size_t color = color_size_at(*rest, 0);
    const lcs_character next = lcs_character_at(*rest, 0);
    *piece = lcs_text_slice(*rest, 0, color ? color : next.size);
    *rest = lcs_text_slice(*rest, piece->size, rest->size);
    return color || character_is_control(next) ? 0 : character_width(next);
}

/* The columns that `text` takes, apart from its colour sequences. */
static size_t visible_width(lcs_text text)
{
    size_t width = 0;
    for (lcs_text piece; text.size;)
        width += take_piece(&piece, &text);
    return width;
}

/* The columns in `gap` give way to the ellipsis. Colours stay. */
static void add_cut(lcs_buffer *out, lcs_text text, lcs_range gap)
{
    bool has_ellipsis = false;
    for (size_t column = 0; text.size;) {
        lcs_text piece;
        const size_t width = take_piece(&piece, &text);
        if (width == 0 || column < gap.start || column >= gap.end) {
            lcs_buffer_add(out, piece);
        } else if (!has_ellipsis) {
            lcs_buffer_add_string(out, ellipsis);
            has_ellipsis = true;
        }
        column += width;
    }
}

static size_t share_before(padding_place place, size_t amount)
{
    return place == PLACE_START ? amount : place == PLACE_MIDDLE ? amount / 2 : 0;
}

void padding_add(lcs_buffer *out, padding rule, lcs_text text)
{
    const lcs_text done = lcs_buffer_text(out);
    const size_t used =
        rule.is_column
            ? visible_width(lcs_text_slice(done, lcs_line_start(done, done.size), done.size))
            : 0;
    const size_t room = rule.width - lcs_min(used, rule.width);
    const size_t width = rule.spaces ? visible_width(text) : 0;
    if (width > room && rule.cut) {
        const size_t kept = room - lcs_min(room, strlen(ellipsis));
        const size_t start = rule.cut == PLACE_END ? kept : rule.cut == PLACE_MIDDLE ? kept / 2 : 0;
        add_cut(out, text, (lcs_range){start, start + width - kept});
        return;
    }
    const size_t spare = room - lcs_min(width, room);
    lcs_buffer_repeat(out, ' ', share_before(rule.spaces, spare));
    lcs_buffer_add(out, text);
    lcs_buffer_repeat(out, ' ', spare - share_before(rule.spaces, spare));
}
