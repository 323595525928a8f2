#include "pair/pair.h"

#include "util/text.h"

char file_pair_status(const file_pair *pair)
{
    if (pair->relation == PAIR_UNMERGED)
        return 'U';
    if (pair->relation != PAIR_PLAIN)
        return pair->relation == PAIR_RENAMED ? 'R' : 'C';
    if (pair->before.mode == MODE_ABSENT)
        return 'A';
    if (pair->after.mode == MODE_ABSENT)
        return 'D';
    return (pair->before.mode ^ pair->after.mode) & MODE_TYPE_MASK ? 'T' : 'M';
}

const char *file_pair_status_name(const file_pair *pair)
{
    static const char letters[] = "ACDMRTU";
    static const char *const names[] = {"added",   "copied",       "deleted", "modified",
                                        "renamed", "type-changed", "unmerged"};
    return names[strchr(letters, file_pair_status(pair)) - letters];
}

lcs_text file_side_id(const file_side *side, bool is_full)
{
    const size_t digits = strlen(side->id);
    return (lcs_text){side->id, is_full ? digits : lcs_min(side->id_shown, digits)};
}

const char *file_pair_path(const file_pair *pair)
{
    return pair->after.mode == MODE_ABSENT ? pair->before.path : pair->after.path;
}
