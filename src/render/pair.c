#include "render/pair.h"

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
