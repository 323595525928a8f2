/* Find what the base had for each conflict between markers, which most styles do not show. */
#ifndef LCS_CLI_RESOLVING_BASES_H
#define LCS_CLI_RESOLVING_BASES_H

#include "cli/merging/marked_text.h"
#include "cli/resolving/marked_file.h"

/** Fill the file's sides, its places and its docket from the conflicts `found` in its text. */
lcs_status bases_recover(marked_file *file, const marked_conflicts *found);

#endif
