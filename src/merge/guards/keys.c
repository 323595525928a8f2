/* A list that holds one key or name more often in the result than on either side. */
#include "merge/guards/guards.h"
#include "merge/values.h"

enum {
    MOST_MARKS_OF_ITEM = 2
};

/* Where functions are overloaded, their parameters are part of what they are called. */
static uint64_t signature_of(const lcs_syntax *syntax, const lcs_node *item)
{
    uint64_t sum = 0;
    for (const lcs_node *list = lcs_first_child(syntax, item);
         list && lcs_syntax_has(syntax, LCS_OVERLOADS); list = lcs_next_sibling(syntax, list)) {
        if (list->lexemes.start > item->head && list->bracket == '(' && !sum &&
            syntax->lexemes[list->lexemes.start - 2].end == item->key.end)
            sum = list->sum + 1;
        /* A prototype is no second definition. */
        else if (sum)
            return sum + (list->bracket == '{');
    }
    return sum;
}

/* What an item must not share with a sibling. Returns how many sums there are. */
static size_t marks_of(uint64_t marks[MOST_MARKS_OF_ITEM], const lcs_syntax *syntax,
                       const lcs_node *item)
{
    const lcs_node *list = &syntax->nodes[item->parent];
    size_t count = 0;
    if (item->role == LCS_ROLE_STEP) {
        /* A parameter, with or without a type after it. */
        const bool is_bare_name =
            list->kind == LCS_LIST_COMMAS && list->bracket == '(' &&
            !lcs_extent_is_empty(item->core) &&
            syntax->lexemes[item->head].kind == LCS_LEXEME_NAME &&
            (item->head + 1 == item->core.end || lcs_lexeme_is(syntax, item->head + 1, ":")) &&
            !lcs_is_truth_value(lcs_lexeme_text(syntax, item->head));
        if (is_bare_name)
            marks[count++] = lcs_key_sum(syntax, (lcs_extent){syntax->lexemes[item->head].start,
                                                              syntax->lexemes[item->head].end});
        return count;
    }
    const bool is_import = item->role == LCS_ROLE_IMPORT;
    const bool may_repeat = item->role == LCS_ROLE_ROW && lcs_syntax_has(syntax, LCS_PROSE);
    if (!lcs_extent_is_empty(item->key) && !may_repeat)
        marks[count++] =
            is_import ? item->sum : lcs_key_sum(syntax, item->key) + signature_of(syntax, item);
    if (!lcs_extent_is_empty(item->name) && (is_import || item->role == LCS_ROLE_NAME))
        marks[count++] = lcs_key_sum(syntax, item->name) + 1;
    return count;
}

/*
 * Count each item that repeats a sibling, if it is among `suspects` or that is NULL. With
 * `verdict`, refuse one that no side accounts for.
 */
static lcs_status count_repeats(lcs_tally *repeats, const lcs_syntax *syntax, size_t column,
                                const lcs_tally *suspects, lcs_verdict *verdict)
{
    lcs_tally seen = {0};
    for (const lcs_node *item = syntax->nodes; item < syntax->nodes + syntax->node_count; item++) {
        uint64_t marks[MOST_MARKS_OF_ITEM];
        const size_t count = item->is_list ? 0 : marks_of(marks, syntax, item);
        for (size_t i = 0; i < count; i++) {
            const lcs_node *owner = &syntax->nodes[syntax->nodes[item->parent].parent];
            /* The names that an import lists are bound beside the import. */
            const bool is_bound_outside =
                i && owner->role == LCS_ROLE_IMPORT && item->role == LCS_ROLE_NAME;
            const size_t scope = is_bound_outside ? owner->parent : item->parent;
            const uint64_t repeat = lcs_sum_mix(marks[i], (uint8_t)syntax->nodes[scope].bracket);
            if ((suspects && !lcs_tally_of(suspects, repeat).in[LCS_MERGED]) ||
                lcs_tally_add(&seen, lcs_sum_mix(marks[i], scope), LCS_BASE) < 2)
                continue;
            const uint32_t so_far = lcs_tally_add(repeats, repeat, column);
            const lcs_counts counts = lcs_tally_of(repeats, repeat);
            if (verdict && verdict->guard == LCS_GUARD_NONE &&
                so_far > lcs_max(counts.in[LCS_OURS], counts.in[LCS_THEIRS]) &&
                (!counts.in[LCS_BASE] ||
                 so_far + counts.in[LCS_BASE] > counts.in[LCS_OURS] + counts.in[LCS_THEIRS]))
                lcs_refuse_for(
                    verdict, LCS_GUARD_DUPLICATE, "%s stands twice in one list, at line %zu",
                    lcs_cite(lcs_extent_text(syntax, i                                ? item->name
                                                     : lcs_extent_is_empty(item->key) ? item->bytes
                                                                                      : item->key))
                        .text,
                    lcs_line_number(syntax->text, syntax->lexemes[item->head].start));
        }
    }
    return lcs_tally_dispose(&seen);
}

lcs_status lcs_guard_keys(lcs_verdict *verdict, const lcs_outcome *outcome)
{
    lcs_tally suspects = {0};
    lcs_tally repeats = {0};
    /* The sides are read only for what the result repeats, which is seldom anything. */
    lcs_status status = count_repeats(&suspects, outcome->of[LCS_MERGED], LCS_MERGED, NULL, NULL);
    for (size_t column = 0; status == LCS_OK && suspects.count && column < LCS_COLUMN_COUNT;
         column++)
        status = count_repeats(&repeats, outcome->of[column], column, &suspects,
                               column == LCS_MERGED ? verdict : NULL);
    const bool has_failed = (lcs_tally_dispose(&suspects) | lcs_tally_dispose(&repeats)) != LCS_OK;
    return has_failed ? LCS_ENOMEM : status;
}
