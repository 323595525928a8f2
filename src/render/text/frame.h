/* What stands around the lines of a diff: rules, dividers and line numbers. */
#ifndef LCS_RENDER_TEXT_FRAME_H
#define LCS_RENDER_TEXT_FRAME_H

#include "render/options.h"

/** In box-drawing characters or in ASCII. Each takes one column. */
typedef struct frame_signs {
    const char *divider;
    const char *rule;
    const char *thin_rule;
    const char *ellipsis;
} frame_signs;

const frame_signs *frame_signs_for(const view_options *options);

/** The digits of `number`, which are kept in `room`. None for 0, which is no line's number. */
typedef char number_room[sizeof "18446744073709551615"];
lcs_text frame_spell_number(number_room room, size_t number);

/** The old and the new line number at the left of a patch or a word diff. */
typedef struct gutter {
    const view_options *options;
    size_t number_width; /**< 0 where the options ask for no numbers: nothing is then added. */
} gutter;

gutter gutter_for(size_t highest_number, const view_options *options);

/** Start a line. Numbers count from 1, and 0 leaves a blank. */
void gutter_add(lcs_buffer *out, const gutter *left, size_t before, size_t after);

/** Start the line of a hunk's header. No reader of patches, `highlight` included, then takes it. */
void gutter_add_gap(lcs_buffer *out, const gutter *left);

#endif
