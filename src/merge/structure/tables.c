/* A table whose bars stood under each other on both sides has them so in the result. */
#include <utf8proc.h>

#include "merge/structure/weave.h"
#include "text/utf8.h"

enum {
    MOST_COLUMNS = 64
};

/* From bar to bar. */
typedef struct widths {
    size_t of[MOST_COLUMNS];
    size_t count; /* 0 for a table that is not padded. */
} widths;

static size_t width_of(lcs_text text)
{
    size_t width = 0;
    for (size_t at = 0; at < text.size;) {
        const lcs_character next = lcs_character_at(text, at);
        width += next.is_stray ? 1 : (size_t)utf8proc_charwidth(next.code);
        at += next.size;
    }
    return width;
}

/* The cells of a row that ends in a bar, or NULL. */
static const lcs_node *cells_of(const lcs_syntax *syntax, const lcs_node *row)
{
    const lcs_node *cells = row && row->role == LCS_ROLE_ROW ? lcs_first_child(syntax, row) : NULL;
    return cells && cells->count <= MOST_COLUMNS && cells->lexemes.end + 1 == row->lexemes.end
               ? cells
               : NULL;
}

static lcs_range between_bars(const lcs_syntax *syntax, const lcs_node *cell)
{
    return (lcs_range){syntax->lexemes[cell->lexemes.start - 1].end,
                       syntax->lexemes[cell->lexemes.end].start};
}

static const lcs_node *next_row(const lcs_syntax *syntax, const lcs_node *row)
{
    const lcs_node *next = lcs_next_sibling(syntax, row);
    return next && next->role == LCS_ROLE_ROW &&
                   !(syntax->lexemes[next->lexemes.start].flags & LCS_AFTER_BLANK_LINE)
               ? next
               : NULL;
}

static widths padding_of(const lcs_syntax *syntax, const lcs_node *header)
{
    widths found = {0};
    for (const lcs_node *row = header; row; row = next_row(syntax, row)) {
        const lcs_node *cells = cells_of(syntax, row);
        if (!cells || (row != header && cells->count != found.count))
            return (widths){0};
        found.count = 0;
        for (const lcs_node *cell = cells + 1; cell; cell = lcs_next_sibling(syntax, cell)) {
            const size_t width = width_of(lcs_text_range(syntax->text, between_bars(syntax, cell)));
            if (row != header && width != found.of[found.count])
                return (widths){0};
            found.of[found.count++] = width;
        }
    }
    return found;
}

static bool is_rule(lcs_text content)
{
    for (size_t i = 0; i < content.size; i++) {
        if (content.data[i] != '-' && content.data[i] != ':')
            return false;
    }
    return content.size > 1;
}

/* False if a row has another number of cells. */
static bool widen_to_fit(widths *wanted, const lcs_syntax *table)
{
    for (const lcs_node *row = lcs_first_child(table, table->nodes); row;
         row = lcs_next_sibling(table, row)) {
        const lcs_node *cells = cells_of(table, row);
        if (!cells || cells->count != wanted->count)
            return false;
        size_t *width = wanted->of;
        for (const lcs_node *cell = cells + 1; cell;
             cell = lcs_next_sibling(table, cell), width++) {
            const lcs_text content = lcs_extent_text(table, cell->bytes);
            const lcs_range whole = between_bars(table, cell);
            if (!is_rule(content))
                *width = lcs_max(*width, width_of(content) + (cell->bytes.start > whole.start) +
                                             (cell->bytes.end < whole.end));
        }
    }
    return true;
}

static void add_cell(lcs_buffer *out, const lcs_syntax *table, const lcs_node *cell, size_t width)
{
    const lcs_range whole = between_bars(table, cell);
    const lcs_text content = lcs_extent_text(table, cell->bytes);
    const size_t margin = cell->bytes.start > whole.start;
    if (width_of(lcs_text_range(table->text, whole)) == width) {
        lcs_buffer_add(out, lcs_text_range(table->text, whole));
    } else if (is_rule(content)) {
        lcs_buffer_repeat(out, ' ', margin);
        lcs_buffer_add_byte(out, content.data[0]);
        lcs_buffer_repeat(out, '-', width - lcs_min(width, 2 * margin + 2));
        lcs_buffer_add_byte(out, content.data[content.size - 1]);
        lcs_buffer_repeat(out, ' ', margin);
    } else {
        /* A cell that was set to the right stays so. */
        const size_t spare = width - width_of(content);
        const size_t before =
            cell->bytes.start > whole.start + 1 && whole.end == cell->bytes.end + 1 ? spare - 1
                                                                                    : margin;
        lcs_buffer_repeat(out, ' ', before);
        lcs_buffer_add(out, content);
        lcs_buffer_repeat(out, ' ', spare - before);
    }
}

static void add_padded(lcs_buffer *out, const lcs_syntax *table, const widths *wanted)
{
    size_t copied = 0;
    for (const lcs_node *row = table->nodes + 1; row; row = lcs_next_sibling(table, row)) {
        const size_t *width = wanted->of;
        for (const lcs_node *cell = row + 2; cell; cell = lcs_next_sibling(table, cell)) {
            const lcs_range whole = between_bars(table, cell);
            lcs_buffer_add(out, lcs_text_slice(table->text, copied, whole.start));
            add_cell(out, table, cell, *width++);
            copied = whole.end;
        }
    }
    lcs_buffer_add(out, lcs_text_slice(table->text, copied, table->text.size));
}

/* The offsets within the table no longer hold, so it is one piece from now on. */
static void replace_table(lcs_weave *weave, size_t start, lcs_text padded)
{
    const lcs_anchor *anchors = (const lcs_anchor *)(void *)weave->anchors.data;
    lcs_note *notes = (lcs_note *)(void *)weave->notes.data;
    while (weave->anchors.size &&
           anchors[weave->anchors.size / sizeof *anchors - 1].at[LCS_MERGED] > start)
        weave->anchors.size -= sizeof *anchors;
    for (size_t i = weave->notes.size / sizeof *notes; i-- > 0 && notes[i].at > start;)
        notes[i].at = start;
    weave->text.size = start;
    lcs_weave_credit(weave, LCS_RULE_LAYOUT);
    lcs_buffer_add(&weave->text, padded);
}

void lcs_weave_pad_table(lcs_weave *weave, size_t start, lcs_trio rows)
{
    const lcs_text woven = lcs_text_slice(lcs_buffer_text(&weave->text), start, weave->text.size);
    const widths base = padding_of(&weave->of[LCS_BASE], rows.of[LCS_BASE]);
    const widths theirs = padding_of(&weave->of[LCS_THEIRS], rows.of[LCS_THEIRS]);
    widths wanted = padding_of(&weave->of[LCS_OURS], rows.of[LCS_OURS]);
    if (weave->text.status != LCS_OK || !wanted.count || wanted.count != theirs.count ||
        lcs_text_has(woven, '\0') || weave->moves.size)
        return;
    for (size_t i = 0; i < wanted.count; i++) {
        if (theirs.of[i] != base.of[i])
            wanted.of[i] =
                wanted.of[i] == base.of[i] ? theirs.of[i] : lcs_min(wanted.of[i], theirs.of[i]);
    }
    lcs_syntax table;
    lcs_buffer padded = {0};
    const lcs_status status = lcs_syntax_read(&table, &weave->proposer->reading->grammar, woven);
    if (status == LCS_OK && table.node_count > 1 && widen_to_fit(&wanted, &table))
        add_padded(&padded, &table, &wanted);
    lcs_weave_fail(weave, status == LCS_ENOMEM ? status : padded.status);
    lcs_syntax_dispose(&table);
    if (padded.size && !lcs_text_equal(lcs_buffer_text(&padded), woven))
        replace_table(weave, start, lcs_buffer_text(&padded));
    lcs_buffer_dispose(&padded);
}
