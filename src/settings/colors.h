/* Git's colour settings: when to colour, and with what. */
#ifndef LCS_SETTINGS_COLORS_H
#define LCS_SETTINGS_COLORS_H

#include "render/options.h"
#include "settings/config.h"

extern const config_choice color_whens[];

/** Turn a colour in Git's words, such as "bold red", into its escape sequence. False if bad. */
bool color_parse(char out[COLOR_CAPACITY], const char *words);

/** Fill `out`, and turn it on, from color.diff.<slot>. A bad slot keeps its default. */
lcs_status colors_load_palette(palette *out, const config *settings, lcs_error *error);

/** Read color.diff, else color.ui. */
lcs_status colors_load_when(color_when *when, const config *settings, lcs_error *error);

#endif
