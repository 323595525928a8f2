/* Assertions on text. */
#ifndef LCS_TESTS_TEXT_H
#define LCS_TESTS_TEXT_H

#include <criterion/criterion.h>

#include "util/text.h"

static inline void assert_text(lcs_text actual, const char *expected)
{
    cr_assert(lcs_text_equal(actual, lcs_text_of(expected)), "expected:\n%s\ngot:\n%.*s", expected,
              (int)actual.size, actual.size ? actual.data : "");
}

#endif
