#include "syntax/languages.h"

#include <stdio.h>

#include "render/compare/headings.h"
#include "support/text.h"

typedef struct sample {
    const char *path;
    const char *heading;
    const char *body; /* Lines below the heading, none of which may pass for one. */
} sample;

static const sample samples[] = {
    {"a.sh", "build_all() {", "  make all\n  x=$(date)\n"},
    {"src/A.C", "static int parse(char *line)", "{\n\tint x;\nfailed:\n#endif\n"},
    {"a.cpp", "class Shape : public Base {", "public:\n  int x;\n"},
    {"a.cs", "public async Task<int> Load(string name)",
     "{\n  using (var x = Open())\n  await Run(x,\n"},
    {"a.css", ".menu > a:hover {", "color: red;\n"},
    {"a.dart", "Widget build(BuildContext context) {", "  return Text(\n"},
    {"a.ex", "defp load(name) do", "  default = 1\n"},
    {"a.f90", "pure real(8) function area(r)", "! function x\nend function area\n"},
    {"a.go", "func (s *Server) Run() error {", "\tfunction := 1\n"},
    {"a.html", "<H2 id=\"x\">Title</H2>", "<hr>\n"},
    {"Cargo.toml", "[dependencies]", "a = [1]\n"},
    {"A.java", "public static <T> List<T> copy(List<T> in) {",
     "  int one() { return 1; }\n  int n = size(in);\n  else if (n) {\n  return new Foo(\n  Foo x "
     "= make(\n"},
    {"a.js", "export async function load(name) {", "  if (name) {\n  run(name, () => {\n"},
    {"a.ts", "private render(view: View): void {", "  while (x) {\n  const y = f(x);\n"},
    {"a.tsx", "export const List = ({ items }) => {", "  switch (x) {\n"},
    {"a.kt", "override fun toString(): String {", "  val funny = 1\n"},
    {"a.lua", "local function load(name)", "  call(function()\n"},
    {"sub/Makefile", "all: program", "\techo a: b\nX := 1\n"},
    {"a.md", "## Usage", "Some text\n#hashtag\n"},
    {"a.m", "- (void)viewDidLoad {", "  [super viewDidLoad];\n"},
    {"a.pl", "sub load {", "  my $subject;\n"},
    {"a.php", "public static function load($name)", "  $f = function ($x) {\n"},
    {"a.py", "async def load(name):", "    default = 1\nprint(1)\n"},
    {"a.rb", "def load(name)", "  defined?(x)\n"},
    {"a.rs", "pub(crate) async fn load<T>(name: T) {", "    let fnord = 1;\nmod other;\n"},
    {"a.scala", "private[core] def load(name: String) = {", "  val x = 1\n"},
    {"a.swift", "@objc private func load() {", "  let x = 1\n"},
    {"a.tex", "\\subsection*{Proof}", "\\partial x\n"},
};

static void assert_heading(const char *patterns, const char *text, const char *expected)
{
    heading_rules *rules = NULL;
    lcs_error error;
    if (patterns)
        cr_assert_eq(heading_rules_compile(&rules, patterns, &error), LCS_OK, "%s", error.message);
    hunk below = {.span.before_bytes = {strlen(text), strlen(text)}};
    cr_assert_eq(headings_find(&(hunk_list){&below, 1}, lcs_text_of(text), rules), LCS_OK);
    assert_text(below.heading, expected);
    heading_rules_free(rules);
}

Test(languages, each_finds_its_definitions_and_not_its_statements)
{
    for (const sample *next = samples; next < samples + LCS_COUNT_OF(samples); next++) {
        const char *language = lcs_driver_of_path(next->path);
        cr_assert_not_null(language, "%s", next->path);
        char text[256];
        snprintf(text, sizeof text, "%s\n%s", next->heading, next->body);
        assert_heading(lcs_language_headings(language), text, next->heading);
    }
}

Test(languages, an_unknown_one_has_no_patterns)
{
    cr_assert_null(lcs_driver_of_path("a.py/notes"));
    cr_assert_null(lcs_language_headings("cobol"));
}

Test(headings, the_first_rule_to_match_decides_and_group_one_is_shown)
{
    assert_heading("!^sub skip\n^sub (\\w+)", "sub keep {\r\nsub skip {\n", "keep");
    assert_heading("^(a)?b(c)(d)", "bcd!\n", "bcd");
}

Test(headings, are_cut_to_eighty_bytes_between_characters)
{
    char line[128];
    char expected[128];
    snprintf(line, sizeof line, "a%078dé\n", 0);
    snprintf(expected, sizeof expected, "a%078d", 0);
    assert_heading(NULL, line, expected);
}

Test(headings, a_bad_pattern_is_named_with_its_position)
{
    heading_rules *rules = NULL;
    lcs_error error;
    cr_assert_eq(heading_rules_compile(&rules, "^ok\nab)", &error), LCS_EPATTERN);
    cr_assert_null(rules);
    cr_assert_not_null(strstr(error.message, "'ab)' at offset 2"), "%s", error.message);
}
