#include "cli/subsequence/table.h"

#include "render/text/characters.h"

enum {
    SIDE = COMMON_TABLE_MOST_TOKENS + 1,
    WIDEST_LABEL = 12,
};

typedef struct grid {
    uint8_t lengths[SIDE][SIDE];
    const char *arrows[SIDE][SIDE]; /* NULL off the traceback. */
    lcs_buffer labels[2][SIDE];
    size_t widths[SIDE + 1]; /* The first column holds the labels of the rows. */
} grid;

static void fill_lengths(grid *table, lcs_sequence down, lcs_sequence across)
{
    for (size_t i = 1; i <= down.count; i++) {
        for (size_t j = 1; j <= across.count; j++) {
            const size_t length = down.symbols[i - 1] == across.symbols[j - 1]
                                      ? table->lengths[i - 1][j - 1] + 1U
                                      : lcs_max(table->lengths[i - 1][j], table->lengths[i][j - 1]);
            table->lengths[i][j] = (uint8_t)length;
        }
    }
}

static void trace(grid *table, const lcs_alignment *alignment, size_t i, size_t j)
{
    for (size_t left = alignment->count; left > 0; left--) {
        const lcs_match match = alignment->matches[left - 1];
        for (; i > match.before + match.length; i--)
            table->arrows[i][j] = "↑";
        for (; j > match.after + match.length; j--)
            table->arrows[i][j] = "←";
        while (i > match.before)
            table->arrows[i--][j--] = "↖";
    }
}

/* The start of `token`, made visible and safe to print. */
static void make_label(lcs_buffer *out, lcs_text token)
{
    size_t at = 0;
    while (at < token.size && text_width(lcs_buffer_text(out)) < WIDEST_LABEL) {
        char room[CHARACTER_SPELLING_CAPACITY];
        const lcs_character next = lcs_character_at(token, at);
        if (next.is_stray || character_is_control(next))
            lcs_buffer_add(out, character_spell(room, next));
        else
            lcs_buffer_add(out, next.code == ' ' ? lcs_text_of("␣")
                                                 : lcs_text_slice(token, at, at + next.size));
        at += next.size;
    }
    lcs_buffer_add_string(out, at < token.size ? "…" : "");
}

static void make_labels(grid *table, const common_inputs *inputs)
{
    const lcs_sequence *sequences = inputs->sequences;
    const size_t longest = table->lengths[sequences[0].count][sequences[1].count];
    for (size_t j = 1; j <= SIDE; j++)
        table->widths[j] = decimal_width(longest) + 1;
    for (size_t side = 0; side < 2; side++) {
        for (size_t i = 1; i <= sequences[side].count; i++) {
            lcs_buffer *label = &table->labels[side][i];
            size_t *width = &table->widths[side ? i + 1 : 0];
            make_label(label, inputs->tokens.texts[sequences[side].symbols[i - 1]]);
            *width = lcs_max(*width, text_width(lcs_buffer_text(label)));
        }
    }
}

static void add_label(lcs_buffer *out, const lcs_buffer *label, size_t width)
{
    lcs_buffer_repeat(out, ' ', width - text_width(lcs_buffer_text(label)));
    lcs_buffer_add(out, lcs_buffer_text(label));
    if (label->status != LCS_OK)
        out->status = label->status;
}

static void add_row(lcs_buffer *out, const grid *table, size_t i, size_t column_count)
{
    add_label(out, &table->labels[0][i], table->widths[0]);
    for (size_t j = 0; j < column_count; j++) {
        const char *arrow = table->arrows[i][j];
        lcs_buffer_repeat(out, ' ', table->widths[j + 1] - decimal_width(table->lengths[i][j]));
        lcs_buffer_printf(out, "%s%u", arrow ? arrow : " ", table->lengths[i][j]);
    }
    lcs_buffer_add_byte(out, '\n');
}

void common_draw_table(lcs_buffer *out, const common_inputs *inputs, const lcs_alignment *alignment)
{
    const lcs_sequence down = inputs->sequences[0];
    const lcs_sequence across = inputs->sequences[1];
    grid table = {0};
    fill_lengths(&table, down, across);
    trace(&table, alignment, down.count, across.count);
    make_labels(&table, inputs);

    lcs_buffer_repeat(out, ' ', table.widths[0]);
    for (size_t j = 0; j <= across.count; j++)
        add_label(out, &table.labels[1][j], table.widths[j + 1] + 1);
    lcs_buffer_add_byte(out, '\n');
    for (size_t i = 0; i <= down.count; i++)
        add_row(out, &table, i, across.count + 1);
    lcs_buffer_add_byte(out, '\n');

    for (size_t i = 0; i < SIDE; i++) {
        lcs_buffer_dispose(&table.labels[0][i]);
        lcs_buffer_dispose(&table.labels[1][i]);
    }
}
