#include "cli/log/walker/graph.h"

#include "cli/log/walker/padding.h"

lcs_text graph_steady_row(const history_drawing *drawing)
{
    lcs_text row = lcs_text_last_line(lcs_buffer_text(&drawing->rows));
    return lcs_text_take(&row, '\n');
}

void graph_add_bridge(lcs_buffer *out, lcs_text steady_row, const history_drawing *drawing)
{
    lcs_text rows = lcs_buffer_text(&drawing->rows);
    const size_t width = visible_width(lcs_text_take(&rows, '\n'));
    steady_row = lcs_text_trim(steady_row);
    lcs_buffer_add(out, steady_row);
    lcs_buffer_repeat(out, ' ', width - lcs_min(width, visible_width(steady_row)));
}

/* Below a bridge, no line is still on its way across. Those of an octopus are making room. */
static void add_commit_row(lcs_buffer *out, lcs_text row, bool is_bridged)
{
    const bool straightens = is_bridged && !lcs_text_has(row, '.');
    for (size_t i = 0; i < row.size; i++)
        lcs_buffer_add_byte(out,
                            (char)(straightens && strchr("/\\", row.data[i]) ? '|' : row.data[i]));
}

void graph_add_beside(lcs_buffer *out, lcs_text text, const history_drawing *drawing,
                      bool is_bridged)
{
    const lcs_text steady = graph_steady_row(drawing);
    const bool ends_line = lcs_text_ends_with(text, "\n");
    lcs_text rows = lcs_buffer_text(&drawing->rows);
    lcs_buffer_add(out, lcs_buffer_text(&drawing->approach));
    add_commit_row(out, lcs_text_take(&rows, '\n'), is_bridged && drawing->approach.size == 0);
    lcs_buffer_add(out, lcs_text_take_line(&text));
    while (text.size) {
        lcs_buffer_add(out, rows.size ? lcs_text_take(&rows, '\n') : steady);
        lcs_buffer_add(out, lcs_text_take_line(&text));
    }
    for (lcs_text row; rows.size && !lcs_text_equal(row = lcs_text_take(&rows, '\n'), steady);) {
        lcs_buffer_add_string(out, ends_line ? "" : "\n");
        lcs_buffer_add(out, row);
        lcs_buffer_add_string(out, ends_line ? "\n" : "");
    }
}
