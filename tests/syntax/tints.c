#include "syntax/tints.h"

#include "support/text.h"
#include "util/buffer.h"

typedef struct sample {
    const char *path;
    const char *marked; /* A tint stands between "‹", a letter for its kind, and "›". */
} sample;

static lcs_buffer without_marks(const char *marked)
{
    lcs_buffer text = {0};
    for (lcs_text rest = lcs_text_of(marked); rest.size;) {
        const size_t mark = lcs_text_starts_with(rest, "‹")   ? strlen("‹c")
                            : lcs_text_starts_with(rest, "›") ? strlen("›")
                                                              : 0;
        lcs_buffer_add(&text, lcs_text_slice(rest, 0, !mark));
        rest = lcs_text_slice(rest, lcs_max(mark, 1), rest.size);
    }
    return text;
}

static void assert_tints(sample given, bool is_excerpt, size_t first_wanted)
{
    lcs_buffer plain = without_marks(given.marked);
    const lcs_text text = lcs_buffer_text(&plain);
    const lcs_tint_request request = {lcs_language_of_path(given.path), text, is_excerpt,
                                      &(lcs_range){first_wanted, text.size}, 1};
    lcs_tints tints = {0};
    cr_assert_eq(lcs_tints_find(&tints, NULL, &request), LCS_OK);
    lcs_buffer marked = {0};
    size_t at = 0;
    for (size_t i = 0; i < tints.count; at = tints.items[i++].end) {
        const lcs_tint tint = tints.items[i];
        lcs_buffer_add(&marked, lcs_text_slice(text, at, tint.start));
        lcs_buffer_printf(&marked, "‹%c%.*s›", "cslkn"[tint.kind], (int)(tint.end - tint.start),
                          text.data + tint.start);
    }
    lcs_buffer_add(&marked, lcs_text_slice(text, at, text.size));
    assert_text(lcs_buffer_text(&marked), given.marked);
    free(tints.items);
    lcs_buffer_dispose(&marked);
    lcs_buffer_dispose(&plain);
}

Test(tints, each_kind_is_found)
{
    static const sample samples[] = {
        {"a.c",
         "‹k#define› N ‹n0x1f›\n‹kif› (iffy.new[‹n1.5›] == x1) f(‹s\"if // 2\"›); ‹c// if 3›\n"},
        {"a.c", "}) éif ‹kreturn› \" ‹n1›;\n"},
        {"a.py", "‹kdef› f():\n    ‹l\"\"\"if\n    \"\"\"›\n    ‹kreturn› ‹sf'{x}'› ‹c# no›\n"},
        {"a.sh", "‹kif› git for-each-ref --exit; ‹kthen› echo $#; ‹kfi›\n"},
        {"a.sql", "‹kSELECT› a ‹kfrom› b ‹c-- c›\n"},
        {"a.md", "‹k# 1. Title›\nif 2 ‹s`code`›\n"},
        {"a.html", "‹k<a› href=‹s\"x\"›>1‹k</a›>\n"},
        {"a.yml", "- ‹kname›: ‹ktrue›\n"},
        {"a.pl", "‹kmy› $if = ‹s\"a\"›; ‹c# b›\n"},
        {"a.unknown", "if \"a\" 1\n"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++)
        assert_tints(samples[i], false, 0);
}

Test(tints, an_excerpt_may_start_or_end_within_a_comment_or_string)
{
    static const sample samples[] = {
        {"a.c", "‹c   if it's so. */›\n‹kint› a; ‹c/* for\nif\n›"},
        {"a.c", "‹c * if\n *\n * for\n›"},
        {"a.c", "‹c * a/*b\n */›\n‹kint› a;\n"},
        {"a.c", "*p = ‹s\"*/\"›; ‹c/* a */›\n"},
        {"a.py", "‹l    if so.\n    \"\"\"›\n    ‹kif› a:\n        ‹l\"\"\"for\n›"},
        {"a.py", "‹kdef› f():\n    ‹l\"\"\"\n    if\n›"},
        {"a.py", "a = ‹lr\"\"\"\nif\n\"\"\"›\n"},
        {"a.go", "‹lif\n`›\n‹kvar› a = ‹l`\nif\n›"},
        {"a.md", "‹l# code\n```›\n\n‹k# Title›\n"},
        {"a.xml", "‹c<b> -->›\n‹k<a›>\n"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++)
        assert_tints(samples[i], true, 0);
}

Test(tints, lines_that_are_not_wanted_are_still_read)
{
    assert_tints((sample){"a.c", "int a; \"b\" ‹c/*\nif */› ‹kif›\n"}, false,
                 strlen("int a; \"b\" /*\n"));
}

Test(tints, the_patterns_of_every_language_compile)
{
    lcs_tinter_pool *pool = lcs_tinter_pool_new();
    const lcs_language *language = NULL;
    for (size_t i = 0; (language = lcs_language_at(i)) != NULL; i++) {
        lcs_tinter *first = NULL;
        lcs_tinter *second = NULL;
        cr_assert_eq(lcs_tinter_take(&first, pool, language, 0), LCS_OK, "%s", language->name);
        lcs_tinter_give_back(pool, first);
        cr_assert_eq(lcs_tinter_take(&second, pool, language, 0), LCS_OK);
        cr_assert_eq(first, second);
        lcs_tinter_give_back(pool, second);
    }
    lcs_tinter_pool_free(pool);
}
