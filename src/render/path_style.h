/* What the presentation of a file owes to its path. settings/path_styles.h makes these. */
#ifndef LCS_RENDER_PATH_STYLE_H
#define LCS_RENDER_PATH_STYLE_H

#include "lcs/tokens.h"
#include "pair/pair.h"

typedef struct heading_rules heading_rules;

/** Borrows its patterns, which threads may share. All zeros is plain Git's behaviour. */
typedef struct path_style {
    const lcs_pattern *words;      /**< NULL where the options show no words. */
    const heading_rules *headings; /**< For the text after "@@"; NULL for Git's plain rule. */
    content_kind kind; /**< By the `diff` attribute; holds for sides that say CONTENT_DETECT. */
} path_style;

#endif
