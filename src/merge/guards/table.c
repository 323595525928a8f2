/* The guards by name, and in the order in which they are asked. */
#include "merge/guards/guards.h"

typedef struct description {
    const char *name;
    const char *summary;
} description;

static const description descriptions[] = {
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
    [LCS_GUARD_TOO_LARGE] = {"too-large", "the file is too large or too deep to merge finely"},
    [LCS_GUARD_PATTERN_LIMIT] = {"pattern-limit", "the word pattern backtracks too much"},
    [LCS_GUARD_MALFORMED] = {"malformed", "the result would not be well formed"},
    [LCS_GUARD_CONTEXT] = {"context", "an edit would land in a comment or another kind of string"},
    [LCS_GUARD_EMPTY_BLOCK] = {"empty-block", "the two deletions together leave a block empty"},
    [LCS_GUARD_ARITY] = {"arity", "a new row or call has the old number of items"},
};

typedef struct passage_row {
    lcs_passage_guard *judge;
    bool spares_structure; /* It guesses from the lines what the outline knows. */
} passage_row;

static const passage_row passage_guards[] = {
    {lcs_guard_arity, false},        {lcs_guard_stale_copy, false},  {lcs_guard_split_value, false},
    {lcs_guard_removed_name, false}, {lcs_guard_line_counts, false}, {lcs_guard_word_counts, false},
    {lcs_guard_doubled, false},      {lcs_guard_faithful, true},     {lcs_guard_nesting, true},
};

static lcs_outcome_guard *const file_guards[] = {lcs_guard_malformed, lcs_guard_keys};

static lcs_outcome_guard *const place_guards[] = {lcs_guard_context, lcs_guard_declarations};

lcs_status lcs_judge_proposal(lcs_proposal *proposal, lcs_passage *passage,
                              const lcs_census *census, bool is_by_structure)
{
    if (proposal->text.status != LCS_OK || lcs_is_refused(proposal))
        return proposal->text.status;
    lcs_sheet merged;
    lcs_script scripts[LCS_SIDE_COUNT] = {0};
    lcs_status status = lcs_sheet_read(&merged, passage, lcs_buffer_text(&proposal->text));
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = lcs_script_find(&scripts[side], passage, side, LCS_BIAS_EARLY);
    const lcs_trial trial = {passage, &merged, scripts, census, proposal->rule, is_by_structure};
    for (size_t i = 0;
         status == LCS_OK && !lcs_is_refused(proposal) && i < LCS_COUNT_OF(passage_guards); i++) {
        if (!is_by_structure || !passage_guards[i].spares_structure)
            status = passage_guards[i].judge(&proposal->verdict, &trial);
    }
    lcs_script_dispose(&scripts[LCS_OURS]);
    lcs_script_dispose(&scripts[LCS_THEIRS]);
    lcs_sheet_dispose(&merged);
    return status;
}

static lcs_status judge_outcome(lcs_verdict *verdict, const lcs_outcome *outcome,
                                lcs_outcome_guard *const *guards, size_t count)
{
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && verdict->guard == LCS_GUARD_NONE && i < count; i++)
        status = guards[i](verdict, outcome);
    return status;
}

lcs_status lcs_judge_file(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    return judge_outcome(verdict, outcome, file_guards, LCS_COUNT_OF(file_guards));
}

lcs_status lcs_judge_place(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    return judge_outcome(verdict, outcome, place_guards, LCS_COUNT_OF(place_guards));
}

static description describe(lcs_guard guard)
{
    return (size_t)guard < LCS_COUNT_OF(descriptions) ? descriptions[guard]
                                                      : (description){"unknown", "unknown"};
}

const char *lcs_guard_name(lcs_guard guard)
{
    return describe(guard).name;
}

const char *lcs_guard_summary(lcs_guard guard)
{
    return describe(guard).summary;
}
