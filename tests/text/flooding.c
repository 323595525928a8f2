#include "support/text.h"
#include "text/interner.h"

/* Lines can be made to collide only under a seed that is known beforehand. */
Test(flooding, each_table_has_a_seed_of_its_own)
{
    lcs_interner tables[2];
    for (size_t i = 0; i < 2; i++)
        cr_assert_eq(lcs_interner_init(&tables[i], 100000), LCS_OK);
    cr_assert_neq(tables[0].seed, tables[1].seed);
    for (size_t i = 0; i < 2; i++)
        lcs_interner_dispose(&tables[i]);
}
