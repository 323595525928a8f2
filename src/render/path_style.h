/* What the presentation of a file owes to its path. settings/path_styles.h makes these. */
#ifndef LCS_RENDER_PATH_STYLE_H
#define LCS_RENDER_PATH_STYLE_H

#include "lcs/tokens.h"
#include "pair/pair.h"
#include "syntax/tinter.h"

typedef struct heading_rules heading_rules;

/** Borrows its patterns, which threads may share. All zeros is plain Git's behaviour. */
typedef struct path_style {
    const lcs_pattern *words;      /**< NULL where the options show no words. */
    const heading_rules *headings; /**< For the text after "@@"; NULL for Git's plain rule. */
    content_kind kind; /**< By the `diff` attribute; holds for sides that say CONTENT_DETECT. */
    const lcs_language *language; /**< NULL if unknown, or where the options show no syntax. */
    lcs_tinter_pool *tinters;     /**< May be NULL. */
} path_style;

#endif
