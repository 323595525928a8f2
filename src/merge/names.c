/* What the rules and guards are called. */
#include "lcs/merge.h"

#include "util/text.h"

typedef struct description {
    const char *name;
    const char *summary;
} description;

static const description rules[] = {
    [LCS_RULE_NONE] = {"none", "not merged"},
    [LCS_RULE_CONTAINED] = {"contained", "a change that holds the other side's"},
    [LCS_RULE_TOUCHING_LINES] = {"touching-lines", "changes to neighbouring lines"},
    [LCS_RULE_WORDS] = {"words", "separate edits within a line"},
    [LCS_RULE_LAYOUT] = {"layout", "one side's layout with the other's content"},
    [LCS_RULE_MOVED_BLOCK] = {"moved-block", "a block moved on one side and edited on the other"},
    [LCS_RULE_SORTED_LIST] = {"sorted-list", "insertions at one place in a sorted list"},
    [LCS_RULE_BOTH_INSERTIONS] = {"both-insertions", "insertions at one place, both kept"},
    [LCS_RULE_DECODED] = {"decoded", "text that Git takes for binary or for one line"},
};

static const description guards[] = {
    [LCS_GUARD_NONE] = {"none", "not refused"},
    [LCS_GUARD_BY_LINE] = {"by-line", "finer merging is off for this file"},
    [LCS_GUARD_OVERLAP] = {"overlap", "both sides changed the same text"},
    [LCS_GUARD_SAME_PLACE] = {"same-place", "both sides inserted here, and the order is a guess"},
    [LCS_GUARD_DELETE_EDIT] = {"delete-edit", "one side deleted what the other edited"},
    [LCS_GUARD_ADDED_FILE] = {"added-file", "both sides added the file"},
    [LCS_GUARD_DUPLICATE] = {"duplicate",
                             "both sides added, or removed, one thing in different places"},
    [LCS_GUARD_ONE_VALUE] = {"one-value", "two changes to one value or expression"},
    [LCS_GUARD_REMOVED_NAME] = {"removed-name", "a new use of a name that the other side removed"},
    [LCS_GUARD_STALE_COPY] = {"stale-copy", "a new line repeats what the other side corrected"},
    [LCS_GUARD_SURROUNDINGS] = {"surroundings",
                                "an insertion whose surroundings were deleted or retitled"},
    [LCS_GUARD_INDENTATION] = {"indentation", "the layout of a changed line is in doubt"},
    [LCS_GUARD_AMBIGUOUS] = {"ambiguous", "the result depends on how the sides are aligned"},
    [LCS_GUARD_NEARBY_CONFLICT] = {"nearby-conflict", "a conflict remains right beside it"},
    [LCS_GUARD_OLD_CONFLICT] = {"old-conflict", "the text here already holds conflict markers"},
    [LCS_GUARD_ENCODING] = {"encoding", "the sides are in different encodings"},
    [LCS_GUARD_TOO_LARGE] = {"too-large", "too much changed here to compare it finely"},
    [LCS_GUARD_PATTERN_LIMIT] = {"pattern-limit", "the word pattern backtracks too much"},
};

static description describe(const description *table, size_t count, size_t index)
{
    return index < count ? table[index] : (description){"unknown", "unknown"};
}

const char *lcs_rule_name(lcs_rule rule)
{
    return describe(rules, LCS_COUNT_OF(rules), rule).name;
}

const char *lcs_rule_summary(lcs_rule rule)
{
    return describe(rules, LCS_COUNT_OF(rules), rule).summary;
}

const char *lcs_guard_name(lcs_guard guard)
{
    return describe(guards, LCS_COUNT_OF(guards), guard).name;
}

const char *lcs_guard_summary(lcs_guard guard)
{
    return describe(guards, LCS_COUNT_OF(guards), guard).summary;
}
