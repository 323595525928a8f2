/* The outputs that give a line to each file and need no contents. */
#ifndef LCS_RENDER_SUMMARY_LISTING_H
#define LCS_RENDER_SUMMARY_LISTING_H

#include "pair/pair.h"
#include "render/options.h"

/** The file's line for --raw, --name-status or --name-only, whichever the options ask for. */
void listing_render(lcs_buffer *out, const file_pair *pair, const view_options *options);

/** The file's lines for --summary. False if it has none. */
bool listing_render_summary(lcs_buffer *out, const file_pair *pair, const view_options *options);

/** The name of a pair in a stat: its path, or both, as in "src/{old => new}/main.c". */
void listing_add_name(lcs_buffer *out, const file_pair *pair, const view_options *options);

/** A quoted path and `end`; under -z, the bare path and a NUL. */
void listing_add_path(lcs_buffer *out, const char *path, char end, const view_options *options);

/** The side's id, abbreviated unless `is_full`; zeros for a file in the work tree. */
void listing_add_id(lcs_buffer *out, const file_side *side, bool is_full);

/** The same, in the form that the options give to --raw. */
void listing_add_raw_id(lcs_buffer *out, const file_side *side, const view_options *options);

#endif
