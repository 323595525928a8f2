#include "render/summary/merge_report.h"

#include "util/text.h"

enum {
    MOST_PLACES_LISTED = 10
};

size_t merge_count_finer(const lcs_merge_result *result)
{
    size_t count = 0;
    for (size_t i = 0; i < result->place_count; i++)
        count += result->places[i].rule != LCS_RULE_NONE;
    return count;
}

void merge_report_finer(message_printer say, const char *path, const lcs_merge_result *result)
{
    size_t count = 0;
    for (size_t i = 0; i < result->place_count; i++) {
        const lcs_merge_place *place = &result->places[i];
        if (place->rule != LCS_RULE_NONE && count++ < MOST_PLACES_LISTED)
            say("%s:%zu: merged %s (%s)", path, place->line, lcs_rule_summary(place->rule),
                lcs_rule_name(place->rule));
    }
    if (count > MOST_PLACES_LISTED)
        say("%s: and %zu more; 'git lcs review' shows them all", path, count - MOST_PLACES_LISTED);
}

void merge_report_warnings(message_printer say, const char *path, const lcs_merge_result *result)
{
    static const lcs_guard unseen[] = {LCS_GUARD_ENCODING, LCS_GUARD_PATTERN_LIMIT};
    if (*lcs_merge_warning(result))
        say("warning: %s: merged as Git does, but %s", path, lcs_merge_warning(result));
    for (size_t kind = 0; kind < LCS_COUNT_OF(unseen); kind++) {
        size_t i = 0;
        while (i < result->place_count && result->places[i].guard != unseen[kind])
            i++;
        if (i < result->place_count)
            say("warning: %s:%zu: not merged: %s", path, result->places[i].line,
                lcs_guard_summary(unseen[kind]));
    }
}
