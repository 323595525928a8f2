#include "syntax/languages.h"

#include "util/text.h"

/* Hunk headings. */

/* The whole line, less its indentation, if that much starts with `start`. */
#define LINE(start) "^\\s*+((?:" start ").*)"

/* Statements look much like the declarations of methods, so they are ruled out first. */
#define NO_STATEMENTS                                                                              \
    "!^\\s*+(?:if|else|for|foreach|while|do|switch|case|try|catch|finally|return|throw|new|await|" \
    "yield|assert|using|lock|with|super|this)\\b\n"

/* Types and modifiers, a name and its parameters, in a line that ends no statement or method. */
#define TYPED_METHOD "(?!.*[;}]\\s*$)[\\w<][\\w<>\\[\\]?,.&]*+(?:\\s++[\\w<>\\[\\]?,.&]++)+\\s*\\("

/* Strings and comments. */
#define DOUBLE "\"(?:[^\"\\\\\\n]++|\\\\[\\s\\S])*+\""
#define SINGLE "'(?:[^'\\\\\\n]++|\\\\[\\s\\S])*+'"
#define LONG_DOUBLE "\"(?:[^\"\\\\]++|\\\\[\\s\\S])*+\""
#define LONG_SINGLE "'(?:[^'\\\\]++|\\\\[\\s\\S])*+'"
#define TRIPLE "\"\"\"(?:[^\"\\\\]++|\\\\[\\s\\S]|\"(?!\"\"(?!\")))*+\"\"\""
#define QUOTED "(?:" DOUBLE "|" SINGLE ")"
#define BLOCK_COMMENT "/\\*(?:[^*]++|\\*(?!/))*+\\*/"
#define C_COMMENT "//.*|" BLOCK_COMMENT
#define C_UNCLOSED "\"|/\\*"
#define HASH_COMMENT "(?<!\\S)#.*"
#define XML_COMMENT "<!--(?:[^-]++|-(?!->))*+(?:-->|\\z)"
#define CLASS_NAMES "\\bclass(?:Name)?=\\K\"[-\\w \\t\\r\\n:/.]*+\""

/* What follows the word that ends a here-document, which is the last group before this. */
#define HERE_LINES ".*+(?:\\n(?![ \\t]*+\\g{-1}\\b).*+)*+(?:\\n[ \\t]*+\\w++)?"

/* A regular expression, which a slash opens only where a value can start. */
#define SLASHED                                                                                    \
    "(?:(?<=[(,=:\\[!&|?;~])|\\b(?:return|when|if))[ \\t]*+\\K/(?![/*> ])"                         \
    "(?:[^/\\\\\\[\\n]++|\\\\.|\\[(?:[^\\]\\\\\\n]++|\\\\.)*+\\]?)++(*SKIP)/"

/* Items. */
#define NO_KEYWORD                                                                                 \
    "(?!(?:if|else|elif|for|foreach|while|do|switch|case|default|try|catch|finally|"               \
    "return|throw|raise|new|delete|goto|await|yield|assert|break|continue|echo|print)\\b)"
#define TYPE_WORD "(?:[\\w:.]++(?:<[^;(){}=]*>)?+[\\s*&\\[\\]?]++)"
#define TYPED_NAME                                                                                 \
    NO_KEYWORD "(?:<[^;(){}=]*>\\s*)?" TYPE_WORD "+?(?:<[^;(){}=]*>\\s*" TYPE_WORD                 \
               ")?(?:\\(\\*\\s*)?([\\w:~]++)\\s*+(?:[(=\\[,{)<]|\\z)"
#define TYPE "(?:\\w++\\s++)*?(?:class|struct|@?interface|enum|union|record|namespace)\\b"
#define NAMED_TYPE                                                                                 \
    TYPE "\\s++(?:class\\s++)?([\\w.]++)(?=[^;(=]*\\{)|(\\w++\\s*+\\([^()]*+\\))\\s*+\\{"
#define TYPE_SCOPE TYPE "[^;(=]*\\{|extern\\s*\"C\""
#define ASSIGNED                                                                                   \
    NO_KEYWORD "(?:" TYPE_WORD "*?([\\w$]++)\\s*+(?::[^=\\n]++)?:?=(?![=>~])"                      \
               "|" TYPE_WORD "+?([\\w$]++)\\s*+(?:\\[|\\z))"
#define INTERFACES TYPE "[^{;(=]*\\bimplements\\b"
#define SUPERTYPES                                                                                 \
    "(?:\\w++\\s++)*?(?:class|struct|interface|enum|extension|protocol)\\s++[\\w.]++\\s*+:"
#define C_CLAUSE "(?:else|catch|finally)\\b|\\{"
#define ANNOTATION "@(?!interface)[\\w.:]++"
#define KEY "(" QUOTED "|[\\w$.-]++)"
#define COLON_PAIR KEY "\\?\?\\s*+:(?!:)"
#define ARROW_PAIR "(" QUOTED "|[\\w$.:\\\\]++)\\s*+=>"
#define EQUALS_PAIR KEY "\\s*+=(?![=>])"

/* A test with a title, whichever framework runs it. */
#define TITLED_TEST                                                                                \
    "(?:\\w++\\.)?(?:describe|context|it|test|should|suite|specify|scenario)(?:\\.\\w++)?"         \
    "[ (]\\s*+(" QUOTED "|`[^`]*+`)"

/* A command that installs the packages that follow it. */
#define PACKAGES                                                                                   \
    "(?s:.*?)\\b(?:apt-get|apt|apk|yum|dnf|zypper|brew|pip3?|npm|gem)"                             \
    "(?:[ \\t]++-[-\\w=]++)*+[ \\t]++(?:install|add)\\b"

/* Colours. After a dot, a keyword is the name of a member. */
#define WORDS(list) "\\b(?<![$.\\x80-\\xff])(?:" list ")(?![\\w$\\x80-\\xff])"
#define DASHED_WORDS(list) "(?<![-/=])" WORDS(list) "(?![-/.=])"
#define C_FLOW "break|case|continue|default|do|else|for|if|return|switch|while|"
#define C_TYPES "char|const|double|enum|float|int|long|short|static|void|volatile|"
#define CLASSES "catch|class|false|finally|new|null|private|protected|public|this|throw|true|try|"
#define C_WORDS                                                                                    \
    C_FLOW C_TYPES "extern|goto|inline|signed|sizeof|struct|typedef|union|unsigned|NULL|"
#define C_DIRECTIVE "^[ \\t]*+\\K#[ \\t]*+[a-z]++"
#define TAG "</?[\\w:.-]++"

/* A line that starts with a star, or a closing mark that ends its line and was never opened. */
#define STARRED_LINE "(?:[ \\t]++\\*++(?:[ \\t].*+)?\\r?\\n)"
#define BLOCK_COMMENT_REST                                                                         \
    STARRED_LINE "*+(?:[^*/]++|\\*(?!/)|/(?!\\*))*+\\*/(?=[ \\t]*+\\r?$)|" STARRED_LINE "++"
#define XML_COMMENT_REST "(?:[^-<]++|-(?!->)|<(?!!--))*+-->"

/* Quotes close if they end their line, and nothing before them asks for a value. */
#define TRIPLE_REST                                                                                \
    "(?:[^\":=(,\\[]++|\"(?!\"\")|[:=(,\\[](?!\\s*+[A-Za-z]{0,2}\"\"\"))*+(?<!return )\"\"\""      \
    "(?=[ \\t]*+\\r?$|[),;])"
#define BACKTICK_REST "(?:[^`:=(,+]++|[:=(,+](?![ \\t]*+`))*+(?<!\\w|return )`(?=[),;]*+\\r?$)"

/* Prose. */
#define BULLET "[-*+][ \\t]"
#define UNDERLINED                                                                                 \
    "^(?=(?:[-=~^*#+]{3,}+\\r?\\n)?((?=.*?\\w).*+)\\n([-=~^*#+\"])\\2{2,}+[ \\t]*\\r?$)"           \
    "(?:[-=~^*#+]{3,}+\\r?\\n)?.*\\n.*"
#define HASH_TITLE "^(?=#++[ \\t](.*))(#++)"
#define EQUALS_TITLE "^(?=(?:=++)[ \\t](.*))(=++)"

/* A line at the margin, right above bullets. */
#define PLAIN_TITLE "^(?<![^\\n]\\n)(?![-*+])(\\S.*+)()(?=\\n[ \\t]*+" BULLET ")"

/* A row that leaves `brackets` out is lexed and merged as an unknown language is. */
/* NOLINTBEGIN(bugprone-suspicious-missing-comma): a pattern is joined from its parts. */
static const lcs_language languages[] = {
    {
        .name = "asciidoc",
        .files = ".adoc .asciidoc .asc",
        .traits = LCS_PROSE | LCS_INDENT_NESTS,
        .name_marks = "-",
        .brackets = "",
        .cell_marks = "|",
        .forms[LCS_FORM_COMMENT] = "^////\\r?$(?s:.*?)(?:^////\\r?$|\\z)|^//.*",
        .forms[LCS_FORM_STRING] = "^(-{4}|\\.{4})\\r?\\n(?s:.*?)(?:^\\g{-1}\\r?$|\\z)|`[^`\\n]++`",
        .forms[LCS_FORM_SECTION] = EQUALS_TITLE "|" UNDERLINED,
        .forms[LCS_FORM_MEMBER] = ":([\\w-]++):(?!\\S)|([^\\s*-].*)::\\r?$",
        .forms[LCS_FORM_BULLET] = "(?:\\*++|-)[ \\t]",
        .forms[LCS_FORM_ROW] = "\\|(?!===)",
        .keywords = "^=++[ \\t].*",
    },
    {
        .name = "bash",
        .files = ".sh .bash .zsh .ksh .bats",
        .headings = LINE("function\\s+[\\w:.-]+|[\\w:.-]++\\s*\\(\\s*\\)"),
        .traits = LCS_CONTINUATIONS | LCS_ESCAPES | LCS_LOOSE_BRACKETS | LCS_INDENT_NESTS |
                  LCS_SPACED_LISTS,
        .brackets = "(){}",
        .forms[LCS_FORM_COMMENT] = HASH_COMMENT,
        .forms[LCS_FORM_STRING] =
            "\\\\.(*SKIP)(*F)|(?<!<)<<-?[ \\t]*+\\\\?[\"']?([A-Za-z_]\\w*+)" HERE_LINES
            "|\\$" LONG_SINGLE "|'[^']*+'"
            "|\"(?:[^\"\\\\$]++|\\\\[\\s\\S]|\\$\\((?:[^()\"]++|\"[^\"]*+\")*+\\)|\\$)*+\"",
        .forms[LCS_FORM_UNCLOSED] = "[\"']",
        .forms[LCS_FORM_CLAUSE] = "(?:then|do|else|elif|fi|done|esac)\\b|\\{",
        .forms[LCS_FORM_DEFINITION] =
            "function\\s++([\\w:.-]++)|([\\w:.-]++)\\s*+\\(\\s*+\\)|@?test\\w*+\\s++(?:[\\w,!]++"
            "\\s++)?(" QUOTED ")\\s++[{\\x27\"]",
        .forms[LCS_FORM_VARIABLE] = "(?:(?:export|local|readonly)\\s++)?(\\w++)=",
        .forms[LCS_FORM_WORD_LIST] = PACKAGES,
        .keywords =
            DASHED_WORDS("break|case|continue|declare|do|done|elif|else|esac|eval|exec|exit|export|"
                         "fi|for|function|if|in|local|readonly|return|select|then|trap|unset|until|"
                         "while"),
        .string_rest = "[^']*+^'$",
    },
    {
        .name = "cmake",
        .files = ".cmake CMakeLists.txt",
        .traits = LCS_ESCAPES | LCS_INDENT_NESTS | LCS_SPACED_LISTS,
        .brackets = "()",
        .forms[LCS_FORM_COMMENT] = "#\\[(=*+)\\[(?s:.*?)(?:\\]\\g{-1}\\]|\\z)|#.*",
        .forms[LCS_FORM_STRING] = "\\\\.(*SKIP)(*F)|" LONG_DOUBLE,
        .forms[LCS_FORM_UNCLOSED] = "\"",
        .forms[LCS_FORM_CLAUSE] = "(?i:else|elseif|end[a-z]++)\\s*+\\(",
        .forms[LCS_FORM_DEFINITION] =
            "(?i:function|macro|option|add_(?:executable|library|custom_target|subdirectory|test))"
            "\\s*+\\(\\s*+(?:NAME\\s++)?([^\\s()]++)",
        .forms[LCS_FORM_VARIABLE] = "(?i:set)\\s*+\\(\\s*+(\\w++)",
        .keywords = "^[ \\t]*+\\K\\w++(?=[ \\t]*+\\()|" WORDS("AND|NOT|OFF|ON|OR"),
    },
    {
        .name = "cpp",
        .files = ".c .h .cc .cpp .cxx .c++ .hh .hpp .hxx .cu .ino",
        .headings = "!^\\w++\\s*(?:slots\\s*)?:\\s*(?:$|/[/*])\n^(?:::)?[A-Za-z_].*",
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_CONTINUATIONS | LCS_OVERLOADS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] =
            "R\"(\\w*+)\\((?s:.*?)(?:\\)\\g{-1}\"|\\z)|" DOUBLE "|(?<![0-9])" SINGLE,
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_DIRECTIVE] = "#|(?:public|private|protected)\\b[\\w ]*+:",
        .forms[LCS_FORM_IMPORT] = "#\\s*+(?:include|import)\\s*+[<\"]([^>\"\\n]++)()",
        .forms[LCS_FORM_DEFINITION] = "#\\s*+define\\s++(\\w++)",
        .forms[LCS_FORM_MEMBER] = NAMED_TYPE "|" TYPED_NAME,
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = "(\\.\\w++|\\[\\w++\\])\\s*+=",
        .forms[LCS_FORM_SCOPE] = TYPE_SCOPE,
        .keywords = C_DIRECTIVE
        "|" WORDS(C_WORDS "auto|bool|catch|class|constexpr|decltype|delete|explicit|false|friend|"
                          "mutable|namespace|new|noexcept|nullptr|operator|override|private|"
                          "protected|public|template|this|throw|true|try|typename|using|virtual"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "csharp",
        .files = ".cs",
        .headings = NO_STATEMENTS LINE(
            "(?:[a-z]+\\s+)*(?:class|struct|interface|enum|record|namespace)\\s+\\w"
            "|" TYPED_METHOD),
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_OVERLOADS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = TRIPLE "|\\$?@\\$?\"(?:[^\"]++|\"\")*+\"|\\$?" DOUBLE "|" SINGLE,
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = "(?=\\[)",
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_DIRECTIVE] = "#",
        .forms[LCS_FORM_IMPORT] =
            "(?:global\\s++)?using\\s++(?:static\\s++)?([\\w.]++)()\\s*+(?:=|\\z)",
        .forms[LCS_FORM_MEMBER] = NAMED_TYPE "|" TYPED_NAME,
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = EQUALS_PAIR,
        .forms[LCS_FORM_KEYWORD] = COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = TYPE_SCOPE,
        .forms[LCS_FORM_COMMA_LIST] = SUPERTYPES,
        .keywords = C_DIRECTIVE
        "|" WORDS(C_FLOW C_TYPES CLASSES
                  "abstract|as|async|await|base|bool|byte|decimal|delegate|event|foreach|"
                  "get|in|interface|internal|is|lock|namespace|object|out|override|partial|"
                  "readonly|record|ref|sealed|set|string|struct|typeof|uint|ulong|using|var|"
                  "virtual|yield"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "css",
        .files = ".css .scss .less",
        .headings = "^[\\w.#:@*\\[](?!.*[;}]\\s*$).*",
        .traits = LCS_SEMICOLONS | LCS_QUOTES_ALIKE | LCS_SHORTHANDS | LCS_FREE_SPACING,
        .name_marks = "-$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "(?<![:(\\w])//.*|" BLOCK_COMMENT,
        .forms[LCS_FORM_STRING] = QUOTED "|(?<=url\\()[^\"\\x27)\\n]++",
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_CLAUSE] = "\\{|@else",
        .forms[LCS_FORM_IMPORT] = "@(?:import|use)\\s++(\\S++)()",
        .forms[LCS_FORM_DEFINITION] = "([$@]?[\\w-]++)\\s*+:[^{]*+\\z|(?!@(?:include|if|else|each|"
                                      "for)\\b)([^{;]*[^{;\\s])\\s*+\\{",
        .keywords = "@[\\w-]++|!important|^[ \\t]++\\K[-a-z]++(?=:[ \\t])",
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "csv",
        .files = ".csv",
        .traits = LCS_DATA,
        .brackets = "",
        .cell_marks = ",;",
        .forms[LCS_FORM_STRING] = "(?<![^,;\\n])\"(?:[^\"]++|\"\")*+\"",
        .forms[LCS_FORM_UNCLOSED] = "(?<![^,;\\n])\"",
        .forms[LCS_FORM_ROW] = "",
    },
    {
        .name = "dart",
        .files = ".dart",
        .headings = NO_STATEMENTS LINE(
            "(?:[a-z]+\\s+)*(?:class|mixin|enum|extension)\\s+\\w|" TYPED_METHOD),
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_QUOTES_ALIKE,
        .name_marks = "$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = "r?(?:" TRIPLE "|'''(?s:.*?)(?:'''|\\z)|" QUOTED ")",
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_IMPORT] = "(?:import|export)\\s++(" QUOTED ")()",
        .forms[LCS_FORM_DEFINITION] = TITLED_TEST,
        .forms[LCS_FORM_MEMBER] = NAMED_TYPE "|" TYPED_NAME,
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .forms[LCS_FORM_KEYWORD] = COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = TYPE_SCOPE,
        .keywords = WORDS(C_FLOW CLASSES
                          "abstract|as|assert|async|await|bool|const|double|dynamic|enum|export|"
                          "extends|extension|factory|final|get|implements|import|in|int|is|late|"
                          "mixin|part|required|set|static|super|typedef|var|void|with|yield"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "dockerfile",
        .files = ".dockerfile Dockerfile Dockerfile.* Containerfile",
        .traits = LCS_CONTINUATIONS | LCS_ESCAPES | LCS_LOOSE_BRACKETS,
        .brackets = "[]",
        .forms[LCS_FORM_COMMENT] = "^[ \\t]*+\\K#.*",
        .forms[LCS_FORM_STRING] = "\\\\.(*SKIP)(*F)|<<-?[\"']?([A-Z]\\w*+)" HERE_LINES "|" QUOTED,
        .forms[LCS_FORM_SECTION] = "^(FROM\\b.*)()",
        .forms[LCS_FORM_MEMBER] = "(?:ENV|ARG|LABEL|EXPOSE)\\s++([\\w./-]++)",
        .forms[LCS_FORM_WORD_LIST] = "(?:ENV|LABEL)(?=\\s++[\\w.-]++=)|EXPOSE\\b|" PACKAGES,
        .keywords = "^[A-Z]++\\b",
    },
    {
        .name = "elixir",
        .files = ".ex .exs",
        .headings = LINE("def(?:p|module|macrop?|impl|protocol)?\\s|(?:test|describe)\\s+\""),
        .keywords = WORDS("after|alias|and|case|catch|cond|def|defimpl|defmacro|defmodule|defp|"
                          "defprotocol|defstruct|do|else|end|false|fn|for|if|import|in|nil|not|or|"
                          "raise|receive|require|rescue|true|try|unless|use|when|with"),
    },
    {
        .name = "entries",
        .files = ".gitignore .dockerignore .npmignore .eslintignore .prettierignore .mailmap"
                 " AUTHORS AUTHORS.txt CONTRIBUTORS CONTRIBUTORS.txt CREDITS THANKS MANIFEST",
        .traits = LCS_INDENT_NESTS,
        .name_marks = "-",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = "^#.*",
        .forms[LCS_FORM_MEMBER] = "(?!!)(.*\\S)()",
    },
    {
        .name = "fortran",
        .files = ".f .f90 .f95 .f03 .f08",
        .headings =
            "!(?i)^(?:c\\s|\\*|\\s*(?:!|end|module\\s+procedure))\n"
            "(?i)" LINE(
                "(?:program|module)\\s+\\w|(?:[\\w(),=*]+\\s+)*(?:subroutine|function)\\s+\\w"),
        .keywords =
            "(?i:" WORDS("allocatable|allocate|call|case|character|complex|contains|do|else|end|"
                         "function|if|implicit|integer|intent|interface|logical|module|none|"
                         "parameter|program|real|return|select|subroutine|then|type|use|while") ")",
    },
    {
        .name = "golang",
        .files = ".go",
        .headings = LINE("func\\b|type\\s+\\w.*\\b(?:struct|interface)\\b"),
        .traits = LCS_FREE_SPACING | LCS_OPTIONAL_SEMICOLONS | LCS_PAREN_BLOCKS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = "`[^`]*+`|" QUOTED,
        .forms[LCS_FORM_UNCLOSED] = "`|" C_UNCLOSED,
        .forms[LCS_FORM_IMPORT] = "(?:import\\s++)?(?=(?:[\\w.]++\\s++)?(\"[^\"]++\")\\z)(?|[_.]()|"
                                  "(\\w++)|\"(?:.*/)?(?!v\\d++\")([^/\"]++)[^\"]*+\"|())",
        .forms[LCS_FORM_DEFINITION] =
            "func\\s++((?:\\([^()]*+\\)\\s*+)?\\w++)|t\\.Run\\((" DOUBLE ")",
        .forms[LCS_FORM_MEMBER] = "(?:(?:type|var|const)\\s++)?(?!import\\b|package\\b|var\\b|"
                                  "const\\b|type\\b)([\\w.*]++)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = "(?:import|var|const|type)\\s*+\\(|(?:type\\s++)?\\w++(?:\\[.*\\])"
                                 "?\\s++(?:struct|interface)\\s*+\\{",
        .keywords = WORDS("break|case|chan|const|continue|default|defer|else|fallthrough|false|for|"
                          "func|go|goto|if|import|interface|iota|map|nil|package|range|return|"
                          "select|struct|switch|true|type|var"),
        .comment_rest = BLOCK_COMMENT_REST,
        .string_rest = BACKTICK_REST,
    },
    {
        .name = "gomod",
        .files = "go.mod go.work",
        .traits = LCS_PAREN_BLOCKS | LCS_DATA,
        .name_marks = "-",
        .brackets = "()",
        .forms[LCS_FORM_COMMENT] = "(?<!\\S)//.*",
        .forms[LCS_FORM_STRING] = DOUBLE,
        .forms[LCS_FORM_MEMBER] =
            "((?:require|replace|exclude|use)\\s++[^\\s(]++)|(?!\\w++\\s*+\\()(\\S++)",
        .forms[LCS_FORM_SCOPE] = "\\w++\\s*+\\(",
        .keywords = "^[a-z]++\\b",
    },
    {
        .name = "html",
        .files = ".html .htm .xhtml .vue .svelte",
        .headings = "(?i)" LINE("<h[1-6][\\s>]"),
        .traits = LCS_TAGS | LCS_FLOW_ELEMENTS | LCS_QUOTES_ALIKE,
        .name_marks = "-",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = XML_COMMENT,
        .forms[LCS_FORM_QUOTED_LIST] = CLASS_NAMES,
        .forms[LCS_FORM_STRING] = "(?<==)(?:\"[^\"]*+\"|'[^']*+')"
                                  "|<(script|style|pre|textarea)\\b(?s:.*?)(?:</\\g{-1}>|\\z)",
        .keywords = TAG,
        .comment_rest = XML_COMMENT_REST,
    },
    {
        .name = "ini",
        .files = ".ini .cfg .editorconfig .gitconfig .gitmodules .coveragerc .flake8",
        .headings = "^\\[.*\\]",
        .traits = LCS_INDENT_NESTS | LCS_DATA,
        .name_marks = "-",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = "^[ \\t]*+\\K[#;].*",
        .forms[LCS_FORM_SECTION] = "^\\[(.*)\\]()",
        .forms[LCS_FORM_MEMBER] = "([^=:\\n]*[^=:\\s])[ \\t]*+[=:]",
        .keywords = "^\\[.*\\]",
    },
    {
        .name = "java",
        .files = ".java .groovy",
        .headings = NO_STATEMENTS LINE(
            "(?:[a-z-]+\\s+)*(?:class|@?interface|enum|record)\\s+\\w|" TYPED_METHOD),
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_OVERLOADS,
        .name_marks = "$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = TRIPLE "|" QUOTED,
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_IMPORT] =
            "import\\s++(?|static\\s++([\\w.*]++)()|((?:\\w++\\.)*+(?|(\\w++)|\\*())))",
        .forms[LCS_FORM_MEMBER] = NAMED_TYPE "|" TYPED_NAME,
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_KEYWORD] = EQUALS_PAIR,
        .forms[LCS_FORM_SCOPE] = TYPE_SCOPE,
        .forms[LCS_FORM_COMMA_LIST] =
            INTERFACES "|[^{;=]*\\)\\s*+throws\\b|(?=[A-Z][A-Z0-9_]*+\\s*+(?:\\(.*\\))?,)",
        .keywords =
            WORDS(C_FLOW C_TYPES CLASSES
                  "abstract|assert|boolean|byte|extends|final|implements|import|instanceof|"
                  "interface|native|package|record|super|synchronized|throws|transient|var"),
        .comment_rest = BLOCK_COMMENT_REST,
        .string_rest = TRIPLE_REST,
    },
    {
        .name = "javascript",
        .files = ".js .jsx .mjs .cjs .ts .tsx .mts .cts",
        .headings = NO_STATEMENTS LINE(
            "(?:(?:export|default|declare|abstract|async)\\s+)*"
            "(?:function[\\s*]+[\\w$]|(?:class|interface|enum|namespace)\\s+[\\w$])"
            "|(?:(?:export|const|let|var)\\s+)*[\\w$.]++\\s*[=:]\\s*(?:async\\s*)?"
            "(?:function\\b|(?:\\([^()]*\\)[^=]*|[\\w$]+\\s*)=>\\s*[{(]\\s*$)"
            "|(?:[a-z]+\\s+)*[*#]?[\\w$]++(?:<.*>)?\\([^()]*\\)(?::.*)?\\s*\\{\\s*$"
            "|(?:describe|it|test)\\(") "\n^(?:export|const|let|var|type)\\b.*[{(\\[]\\s*$",
        .traits = LCS_FREE_SPACING | LCS_OPTIONAL_SEMICOLONS | LCS_QUOTES_ALIKE,
        .name_marks = "$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "(?<!:)" C_COMMENT,
        .forms[LCS_FORM_QUOTED_LIST] = CLASS_NAMES,
        .forms[LCS_FORM_STRING] =
            DOUBLE "|(?<!\\w)" SINGLE "|" SLASHED
                   "|(`(?:[^`\\\\$]++|\\\\[\\s\\S]|\\$(\\{(?:[^{}`]++|(?-2)|(?-1))*+\\})|\\$)*+`)",
        .forms[LCS_FORM_UNCLOSED] = "`|" C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_IMPORT] =
            "(?=(?:import\\b(?!\\s*+[(.])|export\\s++(?:type\\s++)?[{*])[^\"\\x27]*+(" QUOTED "))"
            "\\w++\\s*+(?:type\\s++)?(?:\\*\\s*+as\\s++)?([\\w$]*+)"
            "|(?=(?:const|var|let)\\b[^=]++=\\s*+require\\((" QUOTED ")\\)\\z)\\w++\\s*+([\\w$]*+)",
        .forms[LCS_FORM_DEFINITION] = "(?:[a-z]++\\s++)*?(?:function[\\s*]++|(?:class|interface|"
                                      "enum|namespace)\\s++)([\\w$]++)|" TITLED_TEST,
        .forms[LCS_FORM_MEMBER] =
            NO_KEYWORD "(?:[a-z]++\\s++)*?(?|((?:[gs]et\\s++)?[#*]?[\\w$]++)\\?\?\\s*+(?:<.*>)?\\(("
                       "?=(?:[^()]++|\\([^()]*+\\))*+\\)\\s*+[{:])"
                       "|(#?[\\w$.]++|" QUOTED ")[?!]?\\s*+(?:<.*>\\s*+)?(?::|=(?![=>])))",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] =
            COLON_PAIR "|(?:async\\s++)?((?:[gs]et\\s++)?[\\w$]++)\\s*+\\([^()]*+\\)\\s*+\\{",
        .forms[LCS_FORM_SCOPE] =
            "(?:[a-z]++\\s++)*?(?:class|interface|enum|namespace|type)\\s++[\\w$]",
        .forms[LCS_FORM_COMMA_LIST] = INTERFACES,
        .forms[LCS_FORM_SET] = "\\{\\z",
        .keywords =
            WORDS(C_FLOW CLASSES
                  "abstract|as|async|await|const|declare|delete|enum|export|extends|from|"
                  "function|implements|import|in|instanceof|interface|let|namespace|of|"
                  "readonly|static|super|typeof|undefined|var|void|yield") "|\\btype(?= \\w)",
        .comment_rest = BLOCK_COMMENT_REST,
        .string_rest = BACKTICK_REST,
    },
    {
        .name = "json",
        .files = ".json .jsonc .json5 .webmanifest .babelrc .eslintrc",
        .traits = LCS_FREE_SPACING | LCS_DATA_BRACES | LCS_DATA | LCS_NO_LAST_COMMA,
        .brackets = "[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = QUOTED,
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .keywords = WORDS("false|null|true"),
    },
    {
        .name = "kotlin",
        .files = ".kt .kts .gradle",
        .headings = LINE("(?:[a-z]+\\s+)*(?:fun|class|interface|object)\\s+[\\w<`]"),
        .traits = LCS_FREE_SPACING | LCS_OPTIONAL_SEMICOLONS | LCS_OVERLOADS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = "\"\"\"(?s:.*?)(?:\"{3,}+|\\z)|\"(?:[^\"\\\\$\\n]++|\\\\.|\\$\\{["
                                  "^{}\\n]*+\\}|\\$)*+\"|" SINGLE "|`[^`\\n]++`",
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_IMPORT] =
            "import\\s++(?=([\\w.*]++))(?:.*[. ])?(\\w*+)"
            "|\\w*(?:mplementation|api|Api|ompile|Only)[ (][\"\\x27]([\\w.-]++:[\\w.-]++)()",
        .forms[LCS_FORM_DEFINITION] = "(?:[a-z]++\\s++)*?(?:fun|class|interface|object)\\s++(?:<.*?"
                                      ">\\s*+)?([\\w.]++|`[^`]++`)",
        .forms[LCS_FORM_MEMBER] = "(?:[a-z]++\\s++)*?(?:val|var|typealias)\\s++([\\w.]++)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_KEYWORD] = "(?:\\w++\\s++)*?(\\w++)\\s*+(?::[^=]++)?=(?!=)",
        .forms[LCS_FORM_SCOPE] = "(?:[a-z]++\\s++)*?(?:class|interface|object)\\b",
        .forms[LCS_FORM_COMMA_LIST] = "(?=[A-Z][A-Z0-9_]*+\\s*+(?:\\(.*\\))?,)",
        .keywords =
            WORDS(CLASSES "abstract|as|break|by|companion|const|continue|do|else|enum|for|fun|if|"
                          "import|in|interface|internal|is|lateinit|object|open|override|package|"
                          "return|sealed|super|suspend|typealias|val|var|when|while"),
        .comment_rest = BLOCK_COMMENT_REST,
        .string_rest = TRIPLE_REST,
    },
    {
        .name = "lisp",
        .files = ".lisp .lsp .el .scm .ss .rkt .clj .cljs .cljc .edn",
        .traits = LCS_ESCAPES | LCS_SPACED_LISTS | LCS_INDENT_NESTS,
        .name_marks = "-*+!?<>=/",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "\\\\.(*SKIP)(*F)|;.*|#\\|(?s:.*?)(?:\\|#|\\z)",
        .forms[LCS_FORM_STRING] = LONG_DOUBLE,
        .forms[LCS_FORM_UNCLOSED] = "\"",
        .forms[LCS_FORM_IMPORT] = "\\((?:require|use-package|import)\\s++\\x27?([^\\s()]++)()",
        .forms[LCS_FORM_DEFINITION] = "\\((?:[\\w-]*-)?def[\\w*-]*+\\s++\\(?([^\\s()]++)",
        .forms[LCS_FORM_SCOPE] = "\\(:(?:require|import|use|export)\\b",
        .keywords = "\\(\\K(?:def[\\w*-]*+|and|case|cond|do|fn|if|lambda|let\\*?|loop|ns|or|progn|"
                    "require|setq|"
                    "unless|when)(?![^\\s()])",
    },
    {
        .name = "lua",
        .files = ".lua",
        .headings = LINE("(?:local\\s+)?(?:function\\s+\\w|[\\w.]+\\s*=\\s*function\\b)"),
        .traits = LCS_FREE_SPACING | LCS_QUOTES_ALIKE | LCS_INDENT_NESTS | LCS_DATA_BRACES,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "--\\[(=*+)\\[(?s:.*?)(?:\\]\\g{-1}\\]|\\z)|--.*",
        .forms[LCS_FORM_STRING] = "\\[(=*+)\\[(?s:.*?)(?:\\]\\g{-1}\\]|\\z)|" QUOTED,
        .forms[LCS_FORM_UNCLOSED] = "[\"']",
        .forms[LCS_FORM_CLAUSE] = "(?:else|elseif|end|until|then|do)\\b",
        .forms[LCS_FORM_IMPORT] =
            "(?=local\\s++\\w++\\s*+=\\s*+require\\b\\W*?(" QUOTED "))local\\s++(\\w++)",
        .forms[LCS_FORM_DEFINITION] = "(?:local\\s++)?function\\s++([\\w.:]++)|" TITLED_TEST,
        .forms[LCS_FORM_MEMBER] = "(?:local\\s++)?([\\w.]++)\\s*+=(?!=)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = "\\[?" KEY "\\]?\\s*+=(?!=)",
        .keywords =
            WORDS("and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|"
                  "or|repeat|return|then|true|until|while"),
    },
    {
        .name = "make",
        .files = ".mk .mak Makefile GNUmakefile Makefile.*",
        .headings = "^[^\\s#=:][^#=:]*:(?!:?=).*",
        .traits = LCS_CONTINUATIONS | LCS_ESCAPES | LCS_LOOSE_BRACKETS | LCS_INDENT_NESTS,
        .name_marks = "-",
        .brackets = "(){}",
        .forms[LCS_FORM_COMMENT] = "^#.*|(?<=[ \\t])#(?![^\\n]*[\"\\x27]).*",
        .forms[LCS_FORM_CLAUSE] = "(?:else|endif|endef)\\b",
        .forms[LCS_FORM_MEMBER] = "^(?|(\\w++\\s*+\\+=.*|\\.PHONY\\b.*)()|(?:export\\s++)?([\\w.-]+"
                                  "+)\\s*+[:?]?=|([^\\s:=][^:=\\n]*+):(?!=))",
        .forms[LCS_FORM_VARIABLE] = "(\\w++)\\s*+[:?]?=",
        .forms[LCS_FORM_WORD_LIST] =
            "^(?:(?:export\\s++)?[\\w.-]++\\s*+[:?+]?=|[^\\s:=][^:=\\n]*+:(?!=))",
        .keywords = "^ "
                    "*+\\K(?:-?include|define|else|endef|endif|export|ifn?def|ifn?eq|override)\\b|^"
                    "\\.[A-Z_]++",
    },
    {
        .name = "markdown",
        .files = ".md .markdown .mdx",
        .headings = "^ ?#{1,6}\\s+\\S.*",
        .traits = LCS_PROSE | LCS_INDENT_NESTS | LCS_ESCAPES,
        .name_marks = "-",
        .brackets = "",
        .cell_marks = "|",
        .forms[LCS_FORM_COMMENT] = XML_COMMENT,
        .forms[LCS_FORM_STRING] =
            "^[ \\t]*+\\K(```++|~~~++)[^`\\n]*+\\n(?s:.*?)(?:^[ \\t]*+\\g{-1}|\\z)|`[^`\\n]++`",
        .forms[LCS_FORM_SECTION] = HASH_TITLE "|" UNDERLINED,
        .forms[LCS_FORM_DEFINITION] = "\\[([^\\]\\n]++)\\]:[ \\t]",
        .forms[LCS_FORM_BULLET] = BULLET,
        .forms[LCS_FORM_ROW] = "\\|",
        .keywords = "^#++[ \\t].*",
        .comment_rest = XML_COMMENT_REST,
        .string_rest = "(?:(?![ \\t]*+```).*+\\n)*+[ \\t]*+```(?=\\r?\\n\\r?\\n)",
    },
    {
        .name = "objc",
        .files = ".m .mm",
        .headings = "^(?:[-+]\\s*\\(|@(?:interface|implementation|protocol)\\b|\\w.*\\().*",
        .keywords = C_DIRECTIVE "|@[a-z]++|" WORDS(C_WORDS "BOOL|NO|YES|id|nil|self|super"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "perl",
        .files = ".pl .pm",
        .headings = LINE("(?:sub|package)\\s+\\w|=head\\d\\s|(?:BEGIN|END)\\s*\\{"),
        .keywords = WORDS("and|die|do|else|elsif|eq|eval|for|foreach|if|last|local|my|ne|next|not|"
                          "or|our|package|require|return|sub|undef|unless|until|use|while"),
    },
    {
        .name = "php",
        .files = ".php",
        .headings =
            LINE("(?:[a-z]+\\s+)*(?:function\\s+&?\\w|(?:class|interface|trait|enum)\\s+\\w)"),
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_QUOTES_ALIKE,
        .name_marks = "$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT "|#(?!\\[).*",
        .forms[LCS_FORM_STRING] =
            "<<<[ \\t]*+[\"']?(\\w++)" HERE_LINES "|" LONG_DOUBLE "|" LONG_SINGLE,
        .forms[LCS_FORM_UNCLOSED] = "'|" C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = "#(?=\\[)",
        .forms[LCS_FORM_CLAUSE] = "elseif\\b|" C_CLAUSE,
        .forms[LCS_FORM_DIRECTIVE] = "<\\?php",
        .forms[LCS_FORM_IMPORT] =
            "use\\s++(?:function\\s++|const\\s++)?(?=([\\w\\\\]++))(?:[^{]*[\\\\ ])?(\\w*+)"
            "|(?:require|include)(?:_once)?\\b(.*)()",
        .forms[LCS_FORM_DEFINITION] =
            "(?:[a-z]++\\s++)*?(?:function\\s++&?|(?:class|interface|trait|enum)\\s++)(\\w++)",
        .forms[LCS_FORM_MEMBER] = "(?:public|private|protected|static|const|var|case)\\s++(?:[?"
                                  "\\w\\\\|]++\\s++)*?(\\$?\\w++)\\s*+(?:=|\\z)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = ARROW_PAIR,
        .forms[LCS_FORM_KEYWORD] = ARROW_PAIR "|" COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = "(?:[a-z]++\\s++)*?(?:class|interface|trait|enum|namespace)\\b",
        .forms[LCS_FORM_COMMA_LIST] = INTERFACES,
        .keywords = WORDS(C_FLOW CLASSES
                          "abstract|array|as|const|echo|elseif|enum|extends|fn|foreach|function|"
                          "implements|instanceof|interface|match|namespace|readonly|self|static|"
                          "trait|use|yield"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "properties",
        .files = ".properties .env .env.*",
        .traits = LCS_CONTINUATIONS | LCS_DATA,
        .name_marks = "-.",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = "^[ \\t]*+\\K[#!].*",
        .forms[LCS_FORM_MEMBER] = "(?:export[ \\t]++)?((?:[^\\s=:\\\\]++|\\\\.)++)",
    },
    {
        .name = "python",
        .files = ".py .pyi .pyx .bzl",
        .headings = LINE("(?:async\\s+)?def\\s|class\\s"),
        .traits = LCS_CONTINUATIONS | LCS_FREE_SPACING | LCS_QUOTES_ALIKE | LCS_INDENT_NESTS |
                  LCS_DATA_BRACES | LCS_KEYWORDS_LAST,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "#.*",
        .forms[LCS_FORM_STRING] =
            "(?:\\b[rRbBuUfF]{1,2})?(?:" TRIPLE "|'''(?:[^'\\\\]++|\\\\[\\s\\S]|'(?!''))*+'''"
            "|(?!\\x22{3}|\\x27{3})" QUOTED ")",
        .forms[LCS_FORM_UNCLOSED] = "[\"']",
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = "(?:else|elif|except|finally)\\b",
        .forms[LCS_FORM_IMPORT] = "from\\s++([\\w.]++)\\s++import\\b()|import\\s++(?=([\\w.]++))(?:"
                                  "[\\w.]++\\s++as\\s++)?(\\w++(?!\\.)|)",
        .forms[LCS_FORM_DEFINITION] = "(?:(?:async\\s++)?def|class)\\s++(\\w++)",
        .forms[LCS_FORM_MEMBER] = NO_KEYWORD "(\\w++)\\s*+(?::[ \\t]*+\\w|=(?!=))",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .forms[LCS_FORM_KEYWORD] = "(\\w++)\\s*+(?::[^=]++)?=(?!=)",
        .forms[LCS_FORM_SCOPE] = "class\\b",
        .forms[LCS_FORM_COMMA_LIST] = "from\\s++[\\w.]++\\s++import\\b(?!\\s*+\\()",
        .forms[LCS_FORM_SET] = "__(?:all|slots)__\\s*+\\+?=\\s*+.\\z|\\{\\z",
        .keywords =
            WORDS("False|None|True|and|as|assert|async|await|break|class|continue|def|del|"
                  "elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|"
                  "not|or|pass|raise|return|try|while|with|yield"),
        .string_rest = TRIPLE_REST,
    },
    {
        .name = "requirements",
        .files = "*requirements*.txt *requirements*.in constraints*.txt",
        .traits = LCS_CONTINUATIONS | LCS_CASELESS | LCS_DATA,
        .name_marks = "-.",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = HASH_COMMENT,
        .forms[LCS_FORM_MEMBER] = "(\\w[\\w.-]*+)(?![+:])",
    },
    {
        .name = "rst",
        .files = ".rst .rest",
        .traits = LCS_PROSE | LCS_INDENT_NESTS,
        .name_marks = "-",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = "^[ \\t]*+\\K\\.\\. (?![_\\[|]|[\\w:-]+ ?::).*",
        .forms[LCS_FORM_STRING] = "``[^`\\n]++``",
        .forms[LCS_FORM_SECTION] = UNDERLINED,
        .forms[LCS_FORM_DEFINITION] =
            "\\.\\. [_|]([^:|\\n]++)[:|]|(\\.\\. "
            "(?:auto[a-z]++|(?:\\w++:)?(?:function|class|method|attribute|data|"
            "exception|option|confval|envvar))::.*)|:(\\w[\\w ]*+):(?!\\S)",
        .forms[LCS_FORM_BULLET] = BULLET,
        .forms[LCS_FORM_SCOPE] = "\\.\\. toctree::",
        .keywords = "^[ \\t]*+\\K\\.\\. [\\w:-]++(?<=::)",
    },
    {
        .name = "ruby",
        .files = ".rb .rake Rakefile .gemspec Gemfile",
        .headings = LINE("(?:def|class|module)\\s"),
        .traits = LCS_CONTINUATIONS | LCS_QUOTES_ALIKE | LCS_INDENT_NESTS,
        .name_marks = "@$",
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = "(?<![$?])#.*|^=begin\\b(?s:.*?)(?:^=end\\b|\\z)",
        .forms[LCS_FORM_STRING] =
            "[$?][\"'](*SKIP)(*F)|<<[-~]?[\"']?([A-Z]\\w*+)" HERE_LINES "|" SLASHED "|" LONG_SINGLE
            "|\"(?:[^\"\\\\#]++|\\\\[\\s\\S]|#(\\{(?:[^{}]++|(?-1))*+\\})|#)*+\"",
        .forms[LCS_FORM_UNCLOSED] = "[\"']",
        .forms[LCS_FORM_CLAUSE] = "(?:else|elsif|when|in|rescue|ensure|end)\\b",
        .forms[LCS_FORM_IMPORT] =
            "(?:require(?:_relative)?|gem|\\w++\\.add_\\w*dependency)[ (]\\s*+(" QUOTED ")()"
            "|autoload[ (]\\s*+:(\\w++)",
        .forms[LCS_FORM_DEFINITION] =
            "(?:def|class|module)\\s++([\\w.:]++[?!=]?)|" TITLED_TEST "|task\\s++:(\\w++)",
        .forms[LCS_FORM_MEMBER] = "([A-Z]\\w*+)\\s*+=(?!=)|attr_\\w++\\s++:(\\w++)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = ARROW_PAIR "|" COLON_PAIR,
        .forms[LCS_FORM_KEYWORD] = ARROW_PAIR "|" COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = "(?:class|module)\\b",
        .forms[LCS_FORM_COMMA_LIST] = "attr_\\w++[ \\t]",
        .keywords = WORDS("alias|and|begin|break|case|class|def|do|else|elsif|end|ensure|false|for|"
                          "if|in|module|next|nil|not|or|raise|require|rescue|retry|return|self|"
                          "super|then|true|unless|until|when|while|yield"),
    },
    {
        .name = "rust",
        .files = ".rs",
        .headings =
            LINE("(?:pub(?:\\(.*?\\))?\\s+)?(?:(?:const|async|unsafe|extern(?:\\s+\"\\w+\")?)\\s+)*"
                 "(?:fn|impl|struct|enum|union|trait|mod|macro_rules!)[\\s<](?!.*;\\s*$)"),
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] = "\\bb?r(#*+)\"(?s:.*?)(?:\"\\g{-1}|\\z)|" LONG_DOUBLE
                                  "|'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,8}+|[\\x80-\\xff]{2,4})'",
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = "#(?=\\[)",
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_DIRECTIVE] = "#!",
        .forms[LCS_FORM_IMPORT] =
            "(?:pub(?:\\([^()]*+\\))?\\s++)?(?|use\\s++(?=([\\w:]++))(?:[^{]*[: ])?(\\w*+)"
            "|(?:mod|extern\\s++crate)\\s++(\\w++)\\z)",
        .forms[LCS_FORM_DEFINITION] = "(?:pub(?:\\([^()]*+\\))?\\s++)?(?:[a-z]++\\s++)*?(?|(?:fn|"
                                      "struct|enum|union|trait|mod|type|const|static|macro_rules!)"
                                      "\\s++(?!fn\\b|mut\\b)(\\w++)|(impl\\b[^{]*[^{\\s]))",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = "(?:pub(?:\\([^()]*+\\))?\\s++)?" COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = "(?:pub(?:\\([^()]*+\\))?\\s++)?enum\\b",
        .forms[LCS_FORM_SET] = "\\b(?:derive|allow|warn|deny|feature)\\(\\z",
        .keywords = WORDS("Self|as|async|await|break|const|continue|crate|dyn|else|enum|extern|"
                          "false|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|return|self|"
                          "static|struct|super|trait|true|type|unsafe|use|where|while"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "scala",
        .files = ".scala .sbt",
        .headings = LINE("(?:[\\w\\[\\]]+\\s+)*(?:def|class|object|trait|enum)\\s+\\S"),
        .keywords = WORDS(
            CLASSES "abstract|case|def|do|else|enum|extends|final|for|given|if|implicit|"
                    "import|lazy|match|object|override|package|return|sealed|super|trait|type|"
                    "using|val|var|while|with|yield"),
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "sql",
        .files = ".sql",
        .traits = LCS_FREE_SPACING | LCS_SEMICOLONS | LCS_CASELESS | LCS_NO_LAST_COMMA,
        .brackets = "()",
        .forms[LCS_FORM_COMMENT] = "--.*|" BLOCK_COMMENT,
        .forms[LCS_FORM_STRING] =
            "\\$(\\w*+)\\$(?s:.*?)(?:\\$\\g{-1}\\$|\\z)|'(?:[^']++|'')*+'|\"[^\"\\n]*+\"",
        .forms[LCS_FORM_UNCLOSED] = "'|/\\*",
        .forms[LCS_FORM_DEFINITION] =
            "(?i:create\\s++(?:\\w++\\s++){0,2}?(?:table|view|index|function|type)\\s++"
            "(?:if\\s++not\\s++exists\\s++)?)([\\w.\"`]++)",
        .forms[LCS_FORM_SCOPE] = "(?i:create\\s++(?:\\w++\\s++)?table)\\b",
        .keywords =
            "(?i:" WORDS("add|all|alter|and|as|asc|begin|between|by|case|column|commit|constraint|"
                         "create|default|delete|desc|distinct|drop|else|end|exists|foreign|from|"
                         "group|having|if|in|index|inner|insert|into|is|join|key|left|like|limit|"
                         "not|null|on|or|order|outer|primary|references|select|set|table|then|"
                         "union|unique|update|values|view|when|where|with") ")",
        .comment_rest = BLOCK_COMMENT_REST,
    },
    {
        .name = "swift",
        .files = ".swift",
        .headings =
            LINE("(?:@?[\\w()]+\\s+)*(?:(?:func|class|struct|enum|protocol|extension|actor)\\s+\\S"
                 "|init[?(<])"),
        .traits = LCS_FREE_SPACING | LCS_OPTIONAL_SEMICOLONS | LCS_OVERLOADS | LCS_ORDERED_KEYWORDS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] = C_COMMENT,
        .forms[LCS_FORM_STRING] =
            TRIPLE "|\"(?:[^\"\\\\\\n]++|\\\\(\\((?:[^()\\n]++|(?-1))*+\\))|\\\\.)*+\"",
        .forms[LCS_FORM_UNCLOSED] = C_UNCLOSED,
        .forms[LCS_FORM_DECORATOR] = ANNOTATION,
        .forms[LCS_FORM_CLAUSE] = C_CLAUSE,
        .forms[LCS_FORM_DIRECTIVE] = "#",
        .forms[LCS_FORM_IMPORT] = "import\\s++([\\w. ]++)()",
        .forms[LCS_FORM_DEFINITION] = "(?:[a-z]++\\s++)*?(?:func|class(?!\\s++(?:func|var))|struct|"
                                      "enum|protocol|extension|actor)\\s++(\\w++)",
        .forms[LCS_FORM_MEMBER] = "(?:[a-z()]++\\s++)*?(?:let|var|case|typealias)\\s++(\\w++)",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED,
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .forms[LCS_FORM_KEYWORD] = COLON_PAIR,
        .forms[LCS_FORM_SCOPE] = "(?:[a-z]++\\s++)*?(?:class(?!\\s++(?:func|var))|struct|enum|"
                                 "protocol|extension|actor)\\s",
        .forms[LCS_FORM_COMMA_LIST] = SUPERTYPES,
        .keywords =
            WORDS(C_FLOW "as|async|await|class|catch|defer|enum|extension|false|fileprivate|func|"
                         "guard|import|in|init|internal|is|let|nil|override|private|protocol|"
                         "public|self|static|struct|super|throw|throws|true|try|typealias|var|"
                         "where"),
        .comment_rest = BLOCK_COMMENT_REST,
        .string_rest = TRIPLE_REST,
    },
    {
        .name = "tex",
        .files = ".tex .sty .cls .ltx",
        .headings = "^\\\\(?:part|chapter|(?:sub)*section)\\b.*",
        .traits = LCS_PROSE | LCS_ESCAPES,
        .name_marks = ":-",
        .brackets = "{}",
        .cell_marks = "&",
        .forms[LCS_FORM_COMMENT] = "\\\\[%\\\\](*SKIP)(*F)|%.*",
        .forms[LCS_FORM_STRING] =
            "\\\\begin\\{(verbatim|lstlisting|minted)\\}(?s:.*?)(?:\\\\end\\{\\g{-1}\\}|\\z)",
        .forms[LCS_FORM_SECTION] = "(?=\\\\\\w++\\*?\\{(.*))\\\\(part|chapter|(?:sub)*section)\\b",
        .forms[LCS_FORM_IMPORT] = "\\\\usepackage(?:\\[.*\\])?\\{([^{}]++)()",
        .forms[LCS_FORM_DEFINITION] = "\\\\(?:(?:new|provide)command\\*?\\{?\\\\|def\\\\|"
                                      "newtheorem\\{|DeclareMathOperator\\*?\\{\\\\)(\\w++)",
        .forms[LCS_FORM_VARIABLE] = ".*?\\\\label\\{([^{}]++)",
        .forms[LCS_FORM_BULLET] = "\\\\item\\b",
        .forms[LCS_FORM_ROW] = ".*&.*\\\\\\\\",
        .forms[LCS_FORM_SET] =
            "\\\\(?:\\w*cite\\w*|[cC]ref|usepackage)(?:\\[[^\\[\\]]*+\\])*+\\{\\z",
        .keywords = "\\\\[A-Za-z@]++",
    },
    {
        .name = "text",
        .files = ".txt .text CHANGES CHANGELOG NEWS HISTORY README TODO",
        .traits = LCS_PROSE | LCS_INDENT_NESTS,
        .brackets = "",
        .forms[LCS_FORM_SECTION] = HASH_TITLE "|" EQUALS_TITLE "|" UNDERLINED "|" PLAIN_TITLE,
        .forms[LCS_FORM_BULLET] = BULLET,
    },
    {
        .name = "toml",
        .files = ".toml Pipfile",
        .driver = "ini",
        .traits =
            LCS_FREE_SPACING | LCS_QUOTES_ALIKE | LCS_DATA_BRACES | LCS_DATA | LCS_DOTTED_KEYS,
        .name_marks = "-",
        .brackets = "[]{}",
        .forms[LCS_FORM_COMMENT] = "#.*",
        .forms[LCS_FORM_STRING] = TRIPLE "|'''(?s:.*?)(?:'''|\\z)|" DOUBLE "|'[^'\\n]*+'",
        .forms[LCS_FORM_UNCLOSED] = "[\"']",
        .forms[LCS_FORM_SECTION] = "\\[\\[[^\\]\\n]++\\]\\](?|(?=\\s*+name\\s*+=\\s*+(" QUOTED
                                   "))|())()|\\[([^\\]\\n]++)\\]()",
        .forms[LCS_FORM_MEMBER] = "((?:" QUOTED "|[\\w.-]++)++)\\s*+=",
        .forms[LCS_FORM_PAIR] = EQUALS_PAIR,
        .keywords = "^\\[.*\\]|" DASHED_WORDS("false|true"),
    },
    {
        .name = "tsv",
        .files = ".tsv .tab",
        .traits = LCS_DATA,
        .brackets = "",
        .cell_marks = "\t",
        .forms[LCS_FORM_ROW] = "",
    },
    {
        .name = "xml",
        .files =
            ".xml .xsd .xsl .xslt .xaml .fxml .resx .plist .pom .csproj .vbproj .fsproj .vcxproj"
            " .props .targets .nuspec .xlf",
        .traits = LCS_TAGS | LCS_QUOTES_ALIKE,
        .name_marks = "-.:",
        .brackets = "",
        .forms[LCS_FORM_COMMENT] = XML_COMMENT,
        .forms[LCS_FORM_STRING] =
            "(?<==)(?:\"[^\"<]*+\"|'[^'<]*+')|<!\\[CDATA\\[(?s:.*?)(?:\\]\\]>|\\z)",
        .keywords = TAG,
        .comment_rest = XML_COMMENT_REST,
    },
    {
        .name = "yaml",
        .files = ".yml .yaml .cff .clang-format",
        .traits = LCS_QUOTES_ALIKE | LCS_INDENT_NESTS | LCS_DASH_ITEMS | LCS_DATA_BRACES | LCS_DATA,
        .name_marks = "-",
        .brackets = "[]{}",
        .forms[LCS_FORM_COMMENT] = HASH_COMMENT,
        .forms[LCS_FORM_STRING] =
            "(?:^|(?<=[:-] )|(?<=[\\[{,]))[ \\t]*+\\K(?:" LONG_DOUBLE "|'(?:[^']++|'')*+')"
            "|(?<=[:-] )[|>][-+0-9]*+[ \\t]*+(?:#.*)?\\r?\\n(?: *+\\r?\\n)*+( ++).*+(?:\\n(?: "
            "*+\\r?\\n)*+\\g{-1}.*+)*+",
        .forms[LCS_FORM_UNCLOSED] = "(?<=: )[\"']",
        .forms[LCS_FORM_SECTION] = "^()(---)(?!\\S)",
        .forms[LCS_FORM_DEFINITION] =
            "(?!-\\s)(" QUOTED "|[^\\s\\[{\"\\x27](?:[^:\\n]++|:\\S)*+) *+:(?!\\S)",
        .forms[LCS_FORM_PAIR] = COLON_PAIR,
        .keywords = "^[ -]*+\\K[\\w./-]++(?=:(?!\\S))|" DASHED_WORDS("false|null|true"),
    },
};

static const lcs_language cautious[] = {
    {
        .name = "unknown",
        .traits = LCS_GUESSED | LCS_CONTINUATIONS | LCS_LOOSE_BRACKETS | LCS_INDENT_NESTS,
        .brackets = "()[]{}",
        .forms[LCS_FORM_COMMENT] =
            "^[ \\t]*+\\K(?:#++|//[/!]?|--|%|;;?|\\*)(?!\\S).*|(?<=[ \\t])(?:#|//)(?!\\S).*"
            "|(?<!\\S)/\\*(?:[^*]++|\\*(?!/))*+(*SKIP)\\*/|<!--(?:[^-]++|-(?!->))*+(*SKIP)-->",
        .forms[LCS_FORM_STRING] = "\"(?:[^\"\\\\\\n]++|\\\\.)*+(*SKIP)\"",
        .forms[LCS_FORM_DECORATOR] = ANNOTATION "|#(?=\\[)",
        .forms[LCS_FORM_CLAUSE] =
            "(?i:#?(?:else|elif|elsif|endif|end|except|catch|finally|where|and|or|join)\\b)",
        .forms[LCS_FORM_SECTION] = "^\\[(.*)\\]()\\r?$|" UNDERLINED,
        .forms[LCS_FORM_IMPORT] = "#?(?:import|from|include|use|using|mod|require)[ \\t]++(.*)()",
        .forms[LCS_FORM_VARIABLE] = ASSIGNED "|" COLON_PAIR "|" TYPED_NAME,
    },
    {
        .name = "unknown prose",
        .traits = LCS_GUESSED | LCS_PROSE | LCS_INDENT_NESTS,
        .brackets = "",
        .cell_marks = "|",
        .forms[LCS_FORM_COMMENT] = "^[ \\t]*+\\K%(?!\\S).*",
        .forms[LCS_FORM_SECTION] =
            HASH_TITLE "|" EQUALS_TITLE "|" UNDERLINED "|" PLAIN_TITLE "|^(?=\\*\\*(.*))(\\*\\*)"
                       "|(?=\\\\\\w++\\*?\\{(.*))\\\\(chapter|(?:sub)*section)\\b",
        .forms[LCS_FORM_VARIABLE] =
            "(?:\\\\(?:newcommand\\{?\\\\|def\\\\|label\\{)|\\.\\. [_|]|\\[(?=.*\\]: ))([\\w-]++)",
        .forms[LCS_FORM_BULLET] = BULLET,
        .forms[LCS_FORM_ROW] = "\\|",
    },
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

const lcs_language *lcs_language_cautious(bool is_prose)
{
    return &cautious[is_prose];
}

const lcs_language *lcs_language_at(size_t index)
{
    return index < LCS_COUNT_OF(languages) ? &languages[index] : NULL;
}
