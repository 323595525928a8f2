#include "render/json/pieces.h"

#include "render/json/json_string.h"

static void add_field(lcs_buffer *out, char before, const char *name, lcs_text text)
{
    lcs_buffer_add_byte(out, before);
    json_add_text_field(out, name, text);
}

static void add_conflict(lcs_buffer *out, const lcs_piece *piece)
{
    add_field(out, '{', "base", piece->base);
    add_field(out, ',', "ours", piece->ours);
    add_field(out, ',', "theirs", piece->theirs);
    add_field(out, ',', "guard", lcs_text_of(lcs_guard_name(piece->guard)));
    add_field(out, ',', "reason", lcs_text_of(lcs_guard_summary(piece->guard)));
    add_field(out, ',', "evidence", lcs_text_of(piece->evidence));
    lcs_buffer_add_string(out, ",\"offers\":[");
    for (size_t i = 0; i < piece->offer_count; i++) {
        lcs_buffer_add_string(out, i ? "," : "");
        add_field(out, '{', "label", lcs_text_of(piece->offers[i].label));
        add_field(out, ',', "text", piece->offers[i].text);
        lcs_buffer_add_byte(out, '}');
    }
    lcs_buffer_add_byte(out, ']');
}

void pieces_add_json(lcs_buffer *out, const lcs_pieces *pieces)
{
    lcs_buffer_add_string(out, "{\"pieces\":[");
    for (size_t i = 0; i < pieces->count; i++) {
        lcs_buffer_add_string(out, i ? "," : "");
        if (pieces->items[i].offer_count)
            add_conflict(out, &pieces->items[i]);
        else
            add_field(out, '{', "text", pieces->items[i].text);
        lcs_buffer_add_byte(out, '}');
    }
    lcs_buffer_add_string(out, "]}\n");
}
