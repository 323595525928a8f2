#include "render/compare/headings.h"

#include <pcre2.h>

#include "text/utf8.h"
#include "util/array.h"
#include "util/error.h"

enum {
    HEADING_SIZE = 80,
    /* These two bound what a pattern may spend on one line. */
    SUBJECT_SIZE = 1024,
    MATCH_LIMIT = 100000,
};

typedef struct heading_rule {
    pcre2_code *code;
    bool rejects;
} heading_rule;

struct heading_rules {
    heading_rule *items;
    size_t count;
    pcre2_match_context *limits;
};

static lcs_status compile_rule(heading_rule *rule, lcs_text pattern, lcs_error *error)
{
    rule->rejects = lcs_text_starts_with(pattern, "!");
    pattern = lcs_text_slice(pattern, rule->rejects, pattern.size);
    int cause = 0;
    PCRE2_SIZE offset = 0;
    rule->code = pcre2_compile((PCRE2_SPTR)pattern.data, pattern.size, 0, &cause, &offset, NULL);
    if (rule->code) {
        /* Without JIT the pattern still works, only more slowly. */
        (void)pcre2_jit_compile(rule->code, PCRE2_JIT_COMPLETE);
        return LCS_OK;
    }
    if (cause == PCRE2_ERROR_HEAP_FAILED)
        return lcs_explain(error, LCS_ENOMEM);
    PCRE2_UCHAR message[256];
    pcre2_get_error_message(cause, message, sizeof message);
    return lcs_fail(error, LCS_EPATTERN, "bad function pattern '%.*s' at offset %zu: %s",
                    (int)pattern.size, pattern.data, (size_t)offset, (const char *)message);
}

lcs_status heading_rules_compile(heading_rules **out, const char *patterns, lcs_error *error)
{
    *out = NULL;
    lcs_text rest = lcs_text_of(patterns);
    heading_rules *rules = lcs_array_zeroed(1, sizeof *rules);
    if (!rules)
        return lcs_explain(error, LCS_ENOMEM);
    rules->items = lcs_array_zeroed(lcs_text_count_lines(rest), sizeof *rules->items);
    rules->limits = pcre2_match_context_create(NULL);
    lcs_status status = rules->items && rules->limits ? LCS_OK : LCS_ENOMEM;
    lcs_explain(error, status);
    while (status == LCS_OK && rest.size)
        status = compile_rule(&rules->items[rules->count++], lcs_text_take(&rest, '\n'), error);
    if (status != LCS_OK) {
        heading_rules_free(rules);
        return status;
    }
    pcre2_set_match_limit(rules->limits, MATCH_LIMIT);
    *out = rules;
    return LCS_OK;
}

void heading_rules_free(heading_rules *rules)
{
    if (!rules)
        return;
    for (size_t i = 0; rules->items && i < rules->count; i++)
        pcre2_code_free(rules->items[i].code);
    pcre2_match_context_free(rules->limits);
    free(rules->items);
    free(rules);
}

static bool matches_rules(lcs_text *line, heading_search *search)
{
    const size_t size = line->size - lcs_text_ends_with(*line, "\r");
    const uint32_t flags = size > SUBJECT_SIZE ? PCRE2_NOTEOL : 0;
    for (size_t i = 0; i < search->rules->count; i++) {
        const heading_rule *rule = &search->rules->items[i];
        const int result =
            pcre2_match(rule->code, (PCRE2_SPTR)line->data, lcs_min(size, SUBJECT_SIZE), 0, flags,
                        search->match, search->rules->limits);
        if (result == PCRE2_ERROR_NOMEMORY)
            search->status = LCS_ENOMEM;
        if (result < 0)
            continue;
        const PCRE2_SIZE *groups = pcre2_get_ovector_pointer(search->match);
        const PCRE2_SIZE *shown = result != 1 && groups[2] != PCRE2_UNSET ? groups + 2 : groups;
        *line = lcs_text_slice(*line, lcs_min(shown[0], shown[1]), shown[1]);
        return !rule->rejects;
    }
    return false;
}

bool is_plain_heading(lcs_text line)
{
    return line.size && (lcs_is_letter(line.data[0]) || line.data[0] == '_' || line.data[0] == '$');
}

lcs_status heading_search_begin(heading_search *out, const heading_rules *rules)
{
    *out = (heading_search){rules, rules ? pcre2_match_data_create(2, NULL) : NULL, LCS_OK};
    return rules && !out->match ? LCS_ENOMEM : LCS_OK;
}

bool heading_search_try(heading_search *search, lcs_text *line)
{
    return search->rules ? matches_rules(line, search) : is_plain_heading(*line);
}

lcs_status heading_search_end(heading_search *search)
{
    pcre2_match_data_free(search->match);
    return search->status;
}

static lcs_text shorten(lcs_text heading)
{
    heading = lcs_text_trim_end(lcs_text_slice(heading, 0, lcs_min(heading.size, HEADING_SIZE)));
    size_t valid = 0;
    while (valid < heading.size && !lcs_character_at(heading, valid).is_stray)
        valid += lcs_character_at(heading, valid).size;
    return lcs_text_slice(heading, 0, valid);
}

/* Look upwards through `lines`, which end in an LF. Leaves `*heading` alone if none is one. */
static void find_lowest(lcs_text *heading, lcs_text lines, heading_search *search)
{
    while (lines.size) {
        const size_t start = lcs_line_start(lines, lines.size - 1);
        lcs_text line = lcs_text_slice(lines, start, lines.size - 1);
        if (heading_search_try(search, &line)) {
            *heading = shorten(line);
            return;
        }
        lines.size = start;
    }
}

lcs_status headings_find(hunk_list *hunks, lcs_text before, const heading_rules *rules)
{
    heading_search search;
    if (heading_search_begin(&search, rules) != LCS_OK)
        return LCS_ENOMEM;
    lcs_text heading = {0};
    size_t searched = 0;
    for (size_t i = 0; i < hunks->count; i++) {
        const size_t top = hunks->items[i].span.before_bytes.start;
        find_lowest(&heading, lcs_text_slice(before, searched, top), &search);
        hunks->items[i].heading = heading;
        searched = top;
    }
    return heading_search_end(&search);
}
