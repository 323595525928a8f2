#include <stdio.h>

#include "support/text.h"
#include "syntax/syntax.h"
#include "util/buffer.h"

/* An item is its key, or `_`, and then its lists in brackets. */
static void sketch(lcs_buffer *out, const lcs_syntax *syntax, const lcs_node *list)
{
    for (const lcs_node *item = lcs_first_child(syntax, list); item;
         item = lcs_next_sibling(syntax, item)) {
        lcs_buffer_add_string(out, item == list + 1 ? "" : " ");
        lcs_buffer_add(out, lcs_extent_is_empty(item->key) ? lcs_text_of("_")
                                                           : lcs_extent_text(syntax, item->key));
        for (const lcs_node *inner = lcs_first_child(syntax, item); inner;
             inner = lcs_next_sibling(syntax, inner)) {
            lcs_buffer_add_byte(out, '[');
            sketch(out, syntax, inner);
            lcs_buffer_add_byte(out, ']');
        }
    }
}

typedef struct reading {
    lcs_status status;
    size_t fault_count;
    uint64_t sum;
    char sketch[256];
} reading;

static reading read_text(const char *path, lcs_text text)
{
    lcs_grammar grammar;
    lcs_syntax syntax;
    lcs_buffer drawn = {0};
    cr_assert_eq(lcs_grammar_compile(&grammar, lcs_language_of_path(path), text.size), LCS_OK);
    reading result = {lcs_syntax_read(&syntax, &grammar, text)};
    if (result.status == LCS_OK) {
        sketch(&drawn, &syntax, syntax.nodes);
        result = (reading){.fault_count = syntax.fault_count, .sum = syntax.nodes->sum};
        snprintf(result.sketch, sizeof result.sketch, "%s", lcs_buffer_string(&drawn));
    }
    lcs_buffer_dispose(&drawn);
    lcs_syntax_dispose(&syntax);
    lcs_grammar_dispose(&grammar);
    return result;
}

static reading read_as(const char *path, const char *text)
{
    return read_text(path, lcs_text_of(text));
}

Test(languages, every_row_compiles_and_is_found_by_its_name)
{
    const lcs_language *row;
    for (size_t i = 0; (row = lcs_language_at(i)) != NULL; i++) {
        lcs_grammar grammar;
        cr_expect_eq(lcs_grammar_compile(&grammar, row, 0), LCS_OK, "%s", row->name);
        cr_expect_eq(lcs_language_named(row->name), row);
        lcs_grammar_dispose(&grammar);
    }
}

Test(languages, a_whole_name_beats_txt_but_no_other_ending)
{
    static const char *const samples[][2] = {{"src/CMakeLists.txt", "cmake"},
                                             {"notes.txt", "text"},
                                             {"dev-requirements.txt", "requirements"},
                                             {"Makefile.py", "python"},
                                             {"Makefile.am", "make"},
                                             {"CHANGELOG.md", "markdown"},
                                             {"go.mod", "gomod"},
                                             {".gitignore", "entries"}};
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++)
        cr_expect_str_eq(lcs_language_of_path(samples[i][0])->name, samples[i][1]);
    cr_expect_null(lcs_language_of_path("a.json/data"));
}

Test(outline, brackets_indentation_tags_headings_and_cells_nest)
{
    static const char *const samples[][3] = {
        {"a.json", "{\"a\": [1, 2], \"b\": {\"c\": \"],\"}}", "_[\"a\"[_ _] \"b\"[\"c\"]]"},
        {"a.c", "#include <a.h>\n/* } */\nint\nf(int a)\n{\n    g('}');\n}\nint b;\n",
         "a.h f[_][_[_]] b"},
        {"a.py", "@d\nclass A:\n    x = '''\ny = 1\n'''\n    def f(s):\n        pass\n",
         "A[x f[_][_]]"},
        {"a.yml", "a:\n- b: 1\n  c: |\n    d: 2\n- e f\ng: {h: 1}\n", "a[_[b c] _] g[h]"},
        {"a.sh", "f() {\n    cat <<END\n}\nEND\n}\n", "f[][_]"},
        {"a.js", "const r = /[(]/, t = `${`)`}`;\nfunction f() {}\n", "r f[][]"},
        {"a.xml", "<a><b id=\"x\"/><!-- <c> --><d>e</d></a>", "_[][\"x\"[id] _[][_]]"},
        {"a.md", "# A\n- b\n  - c\n## D\n```\n# E\n```\n# F\n", "A[_[_] D[_]] F[]"},
        {"a.csv", "a;b\n\"c;\n\";\n", "a[_ _] \"c;\n\"[_ _]"},
        {"a.toml", "a = 1\n[b]\nc = 2\n[d]\n", "a b[c] d[]"},
    };
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++) {
        const reading found = read_as(samples[i][0], samples[i][1]);
        cr_expect_str_eq(found.sketch, samples[i][2], "%s gave %s", samples[i][0], found.sketch);
        cr_expect_eq(found.fault_count, 0, "%s", samples[i][0]);
    }
}

Test(outline, what_would_not_parse_has_a_fault)
{
    static const char *const samples[][2] = {{"a.json", "[1 2]"},
                                             {"a.json", "[1,]"},
                                             {"a.py", "[\n  'a'\n  'b'\n]"},
                                             {"a.py", "f(a=1, b)"},
                                             {"a.py", "if a:\nb()\n"},
                                             {"a.py", "if a:\n    # b\nc()\n"},
                                             {"a.yml", "a:\n  - b\n  c: 1"},
                                             {"a.yml", "a: 1\n  b: 2\n"},
                                             {"a.sql", "SELECT a, , b"},
                                             {"a.c", "a();\nelse b();\n"}};
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++)
        cr_expect_gt(read_as(samples[i][0], samples[i][1]).fault_count, 0, "%s", samples[i][1]);
}

Test(outline, what_is_left_open_does_not_lex)
{
    static const char *const samples[][2] = {{"a.json", "[\"a]"},
                                             {"a.c", "/* a"},
                                             {"a.c", "f(]"},
                                             {"a.py", "'''a'"},
                                             {"a.xml", "<a><b></a>"}};
    for (size_t i = 0; i < LCS_COUNT_OF(samples); i++)
        cr_expect_eq(read_as(samples[i][0], samples[i][1]).status, LCS_EINVAL, "%s", samples[i][1]);
}

Test(outline, a_sum_is_blind_to_a_formatter_but_not_to_meaning)
{
    cr_expect_eq(read_as("a.js", "f('a', [1])").sum,
                 read_as("a.js", "f(\n  \"a\",\n  [1,],\n);").sum);
    cr_expect_neq(read_as("a.py", "x = (a)").sum, read_as("a.py", "x = (a,)").sum);
    cr_expect_neq(read_as("a.py", "if a:\n  b\n  c").sum, read_as("a.py", "if a:\n  b\nc").sum);
    cr_expect_neq(read_as("a.sh", "a=b").sum, read_as("a.sh", "a =b").sum);
    cr_expect_neq(read_as("a.rs", "fn f() { g() }").sum, read_as("a.rs", "fn f() { g(); }").sum);
}

Test(outline, nesting_past_the_limit_is_too_big)
{
    for (size_t depth = LCS_DEEPEST_SYNTAX - 1; depth <= LCS_DEEPEST_SYNTAX; depth++) {
        const lcs_status wanted = depth < LCS_DEEPEST_SYNTAX ? LCS_OK : LCS_ETOOBIG;
        lcs_buffer brackets = {0};
        lcs_buffer indents = {0};
        lcs_buffer_repeat(&brackets, '[', depth);
        lcs_buffer_repeat(&brackets, ']', depth);
        for (size_t i = 0; i <= depth; i++)
            lcs_buffer_printf(&indents, "%*sif a:\n", (int)i, "");
        cr_expect_eq(read_text("a.json", lcs_buffer_text(&brackets)).status, wanted);
        cr_expect_eq(read_text("a.py", lcs_buffer_text(&indents)).status, wanted);
        lcs_buffer_dispose(&brackets);
        lcs_buffer_dispose(&indents);
    }
}
