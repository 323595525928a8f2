#include "syntax/model.h"

#include "support/random.h"
#include "support/text.h"

enum {
    LINE_COUNT = 300,
    ROUNDS = 25,
    ONE_EDIT_IN = 60,
};

typedef struct sample {
    const char *language;
    const char *first;
    const char *blocks[4]; /* Whole items, to be drawn at random. */
    const char *last;
    const char *edits[5]; /* Lines that may change what those around them are. */
} sample;

static const sample samples[] = {
    {"python",
     "import os\n",
     {"@d\ndef f(a, b=1):\n    x = g(a, [1, 2])\n    return x\n\n",
      "if a:\n    b()\nelse:\n    c()\n", "class K:\n    # why\n    n: int = 1\n",
      "names = [\n    'a',\n    'b',\n]\n"},
     "",
     {"    y = 2\n", "else:\n", "class L:\n", "'''\n", "# apart\n\n"}},
    {"java",
     "class A {\n",
     {"int f(Map<K, V> m, int b) {\n  g(m, b);\n}\n", "// why\nint n = 1;\n",
      "enum E {\n X,\n Y\n}\n", "void h() {\n  int k;\n  if (k) { i(); }\n  else { j(); }\n}\n"},
     "}\n",
     {"void w() {{\n}\n}\n", "/*\n", "*/\n", "@Test\n", "  .next()\n"}},
    {"json",
     "{\n",
     {"\"a\": 1,\n", "\"b\": {\n \"c\": [1, 2],\n \"d\": 2\n},\n",
      "\"e\": [\n \"x\",\n \"y\"\n],\n", "\"f\": [{\"g\": 1}],\n"},
     "\"z\": 0\n}\n",
     {"\"n\": 1,\n", "3,\n", ",\n", "\"m\": 1\n", "\n"}},
    {"yaml",
     "",
     {"a: 1\n", "b:\n  - c: 1\n    d: [x, y]\n", "e:\n- x\n- y\n", "f: |\n  text\n"},
     "",
     {"  n: 1\n", "top:\n", "- 3\n", "g: |\n", "# why\n"}},
    {"markdown",
     "",
     {"# One\n\nSome text.\n", "## Two\n- a\n  - b\n", "| a | b |\n| 1 | 2 |\n\n",
      "More (of it).\n\n"},
     "",
     {"### Three\n", "```\n", "(\n", ")\n", "  deeper\n"}},
    {"xml",
     "<all>\n",
     {"<a id=\"1\"/>\n", "<steps>\n<b>x</b>\n<b>y</b>\n</steps>\n", "<!-- why -->\n",
      "text <i>in</i>\n"},
     "</all>\n",
     {"<n/>\n", "<!--\n", "-->\n", "words\n", "<name>k</name>\n"}},
};

static bool are_equal(const lcs_node *a, const lcs_node *b)
{
    const lcs_extent first[] = {a->lexemes, a->bytes, a->core, a->key, a->name};
    const lcs_extent second[] = {b->lexemes, b->bytes, b->core, b->key, b->name};
    return memcmp(first, second, sizeof first) == 0 && a->parent == b->parent &&
           a->next == b->next && a->sum == b->sum && a->is_list == b->is_list &&
           a->kind == b->kind && a->bracket == b->bracket && a->is_scope == b->is_scope &&
           a->count == b->count && a->role == b->role && a->head == b->head &&
           a->has_separator == b->has_separator;
}

static void edit(lcs_buffer *out, lcs_model *model, const sample *kind, test_random *random)
{
    const lcs_text old = model->syntax->text;
    for (size_t at = 0; at < old.size; at = lcs_line_end(old, at)) {
        const lcs_range line = {at, lcs_line_end(old, at)};
        if (test_random_below(random, ONE_EDIT_IN) == 0)
            lcs_buffer_add_string(
                out, kind->edits[test_random_below(random, LCS_COUNT_OF(kind->edits))]);
        lcs_model_add(model, line, out->size);
        lcs_buffer_add(out, lcs_text_range(old, line));
    }
}

/* Returns whether the edited text could be read at all. */
static bool check_edited(lcs_grammar *grammar, const lcs_syntax *base, const sample *kind,
                         test_random *random)
{
    lcs_model model = {.syntax = base};
    lcs_buffer text = {0};
    edit(&text, &model, kind, random);
    lcs_syntax alone;
    lcs_syntax like;
    const lcs_status status = lcs_syntax_read(&alone, grammar, lcs_buffer_text(&text));
    cr_assert_eq(lcs_syntax_read_like(&like, grammar, alone.text, &model), status);
    bool is_same = like.node_count == alone.node_count && like.fault_count == alone.fault_count;
    for (size_t i = 0; is_same && i < alone.node_count; i++)
        is_same = are_equal(&alone.nodes[i], &like.nodes[i]);
    for (size_t i = 0; is_same && i < alone.lexeme_count; i++)
        is_same = alone.lexemes[i].flags == like.lexemes[i].flags;
    cr_assert(status != LCS_OK || is_same, "%s:\n%s", kind->language, lcs_buffer_string(&text));
    lcs_syntax_dispose(&alone);
    lcs_syntax_dispose(&like);
    lcs_buffer_dispose(&text);
    lcs_model_dispose(&model);
    return status == LCS_OK;
}

Test(model, a_text_reads_the_same_with_a_model_and_without)
{
    test_random random = test_random_seeded(1);
    for (const sample *kind = samples; kind < samples + LCS_COUNT_OF(samples); kind++) {
        lcs_buffer text = {0};
        lcs_buffer_add_string(&text, kind->first);
        while (lcs_text_count_lines(lcs_buffer_text(&text)) < LINE_COUNT)
            lcs_buffer_add_string(
                &text, kind->blocks[test_random_below(&random, LCS_COUNT_OF(kind->blocks))]);
        lcs_buffer_add_string(&text, kind->last);
        lcs_grammar grammar;
        lcs_syntax base;
        cr_assert_eq(lcs_grammar_compile(&grammar, lcs_language_named(kind->language), 0), LCS_OK);
        cr_assert_eq(lcs_syntax_read(&base, &grammar, lcs_buffer_text(&text)), LCS_OK);
        size_t read = 0;
        for (size_t round = 0; round < ROUNDS; round++)
            read += check_edited(&grammar, &base, kind, &random);
        cr_assert_geq(read, ROUNDS / 5, "%s", kind->language);
        lcs_syntax_dispose(&base);
        lcs_grammar_dispose(&grammar);
        lcs_buffer_dispose(&text);
    }
}

Test(model, its_items_are_copied_and_not_read_again)
{
    lcs_buffer text = {0};
    for (size_t line = 0; line < LINE_COUNT; line++)
        lcs_buffer_printf(&text, "key%zu: 1\n", line);
    lcs_grammar grammar;
    lcs_syntax base;
    lcs_syntax like;
    cr_assert_eq(lcs_grammar_compile(&grammar, lcs_language_named("yaml"), 0), LCS_OK);
    cr_assert_eq(lcs_syntax_read(&base, &grammar, lcs_buffer_text(&text)), LCS_OK);
    lcs_model model = {.syntax = &base};
    lcs_model_add(&model, (lcs_range){0, text.size}, 0);
    base.nodes[LINE_COUNT / 2].sum = 1;
    cr_assert_eq(lcs_syntax_read_like(&like, &grammar, base.text, &model), LCS_OK);
    cr_assert_eq(like.nodes[LINE_COUNT / 2].sum, 1);
    lcs_model_dispose(&model);
    lcs_syntax_dispose(&like);
    lcs_syntax_dispose(&base);
    lcs_grammar_dispose(&grammar);
    lcs_buffer_dispose(&text);
}
