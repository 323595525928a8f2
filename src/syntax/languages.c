#include "syntax/languages.h"

#include "util/text.h"

struct lcs_language {
    const char *name;     /* As in Git's `diff` attribute, where Git knows the language. */
    const char *files;    /* Endings with their dot, and whole names, with spaces between. */
    const char *headings; /* PCRE2 patterns, one a line. */
};

/* The whole line, less its indentation, if that much starts with `start`. */
#define LINE(start) "^\\s*+((?:" start ").*)"

/* Statements look much like the declarations of methods, so they are ruled out first. */
#define NO_STATEMENTS                                                                              \
    "!^\\s*+(?:if|else|for|foreach|while|do|switch|case|try|catch|finally|return|throw|new|await|" \
    "yield|assert|using|lock|with|super|this)\\b\n"

/* Types and modifiers, a name and its parameters, in a line that ends no statement or method. */
#define TYPED_METHOD "(?!.*[;}]\\s*$)[\\w<][\\w<>\\[\\]?,.&]*+(?:\\s++[\\w<>\\[\\]?,.&]++)+\\s*\\("

static const lcs_language languages[] = {
    {"bash", ".sh .bash .zsh .ksh", LINE("function\\s+[\\w:.-]+|[\\w:.-]++\\s*\\(\\s*\\)")},
    {"cpp", ".c .h .cc .cpp .cxx .c++ .hh .hpp .hxx .cu .ino",
     "!^\\w++\\s*(?:slots\\s*)?:\\s*(?:$|/[/*])\n^(?:::)?[A-Za-z_].*"},
    {"csharp", ".cs",
     NO_STATEMENTS LINE("(?:[a-z]+\\s+)*(?:class|struct|interface|enum|record|namespace)\\s+\\w"
                        "|" TYPED_METHOD)},
    {"css", ".css .scss .less", "^[\\w.#:@*\\[](?!.*[;}]\\s*$).*"},
    {"dart", ".dart",
     NO_STATEMENTS LINE("(?:[a-z]+\\s+)*(?:class|mixin|enum|extension)\\s+\\w|" TYPED_METHOD)},
    {"elixir", ".ex .exs",
     LINE("def(?:p|module|macrop?|impl|protocol)?\\s|(?:test|describe)\\s+\"")},
    {"fortran", ".f .f90 .f95 .f03 .f08",
     "!(?i)^(?:c\\s|\\*|\\s*(?:!|end|module\\s+procedure))\n"
     "(?i)" LINE("(?:program|module)\\s+\\w|(?:[\\w(),=*]+\\s+)*(?:subroutine|function)\\s+\\w")},
    {"golang", ".go", LINE("func\\b|type\\s+\\w.*\\b(?:struct|interface)\\b")},
    {"html", ".html .htm .xhtml", "(?i)" LINE("<h[1-6][\\s>]")},
    {"ini", ".ini .toml .cfg", "^\\[.*\\]"},
    {"java", ".java .groovy",
     NO_STATEMENTS LINE("(?:[a-z-]+\\s+)*(?:class|@?interface|enum|record)\\s+\\w|" TYPED_METHOD)},
    {"javascript", ".js .jsx .mjs .cjs .ts .tsx .mts .cts",
     NO_STATEMENTS LINE(
         "(?:(?:export|default|declare|abstract|async)\\s+)*"
         "(?:function[\\s*]+[\\w$]|(?:class|interface|enum|namespace)\\s+[\\w$])"
         "|(?:(?:export|const|let|var)\\s+)*[\\w$.]++\\s*[=:]\\s*(?:async\\s*)?"
         "(?:function\\b|(?:\\([^()]*\\)[^=]*|[\\w$]+\\s*)=>\\s*[{(]\\s*$)"
         "|(?:[a-z]+\\s+)*[*#]?[\\w$]++(?:<.*>)?\\([^()]*\\)(?::.*)?\\s*\\{\\s*$"
         "|(?:describe|it|test)\\(") "\n^(?:export|const|let|var|type)\\b.*[{(\\[]\\s*$"},
    {"kotlin", ".kt .kts", LINE("(?:[a-z]+\\s+)*(?:fun|class|interface|object)\\s+[\\w<`]")},
    {"lua", ".lua", LINE("(?:local\\s+)?(?:function\\s+\\w|[\\w.]+\\s*=\\s*function\\b)")},
    {"make", ".mk .mak Makefile GNUmakefile", "^[^\\s#=:][^#=:]*:(?!:?=).*"},
    {"markdown", ".md .markdown .mdx", "^ ?#{1,6}\\s+\\S.*"},
    {"objc", ".m .mm", "^(?:[-+]\\s*\\(|@(?:interface|implementation|protocol)\\b|\\w.*\\().*"},
    {"perl", ".pl .pm", LINE("(?:sub|package)\\s+\\w|=head\\d\\s|(?:BEGIN|END)\\s*\\{")},
    {"php", ".php",
     LINE("(?:[a-z]+\\s+)*(?:function\\s+&?\\w|(?:class|interface|trait|enum)\\s+\\w)")},
    {"python", ".py .pyi .pyx .bzl", LINE("(?:async\\s+)?def\\s|class\\s")},
    {"ruby", ".rb .rake Rakefile", LINE("(?:def|class|module)\\s")},
    {"rust", ".rs",
     LINE("(?:pub(?:\\(.*?\\))?\\s+)?(?:(?:const|async|unsafe|extern(?:\\s+\"\\w+\")?)\\s+)*"
          "(?:fn|impl|struct|enum|union|trait|mod|macro_rules!)[\\s<](?!.*;\\s*$)")},
    {"scala", ".scala .sbt", LINE("(?:[\\w\\[\\]]+\\s+)*(?:def|class|object|trait|enum)\\s+\\S")},
    {"swift", ".swift",
     LINE("(?:@?[\\w()]+\\s+)*(?:(?:func|class|struct|enum|protocol|extension|actor)\\s+\\S"
          "|init[?(<])")},
    {"tex", ".tex", "^\\\\(?:part|chapter|(?:sub)*section)\\b.*"},
};

const lcs_language *lcs_language_named(const char *name)
{
    for (size_t i = 0; i < LCS_COUNT_OF(languages); i++) {
        if (strcmp(name, languages[i].name) == 0)
            return &languages[i];
    }
    return NULL;
}

const char *lcs_language_headings(const char *name)
{
    const lcs_language *language = lcs_language_named(name);
    return language ? language->headings : NULL;
}

static bool is_listed(const char *word, const char *list)
{
    for (lcs_text rest = lcs_text_of(list); rest.size;) {
        if (lcs_text_equal_caseless(lcs_text_take(&rest, ' '), lcs_text_of(word)))
            return true;
    }
    return false;
}

const lcs_language *lcs_language_of_path(const char *path)
{
    const char *name = lcs_file_name(path);
    const char *ending = strrchr(name, '.');
    for (size_t i = 0; i < LCS_COUNT_OF(languages); i++) {
        if (is_listed(ending ? ending : name, languages[i].files))
            return &languages[i];
    }
    return NULL;
}

const char *lcs_driver_of_path(const char *path)
{
    const lcs_language *language = lcs_language_of_path(path);
    return language ? language->name : NULL;
}
