#include "lcs/base.h"

const char *lcs_version(void)
{
    return LCS_VERSION;
}
