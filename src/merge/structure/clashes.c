/* Two additions that are one thing in two forms, or that bear on each other. */
#include "merge/structure/plan.h"
#include "merge/values.h"
#include "text/utf8.h"

enum {
    MOST_PAIRS = 1 << 20,
    MOST_PAIRS_READ_CLOSELY = 1 << 10,
    LIKENESS_OF_ONE_ENTRY = 70,
    LIKENESS_OF_ONE_DEFINITION = 90,
    FEWEST_LEXEMES_OF_A_COPY = 24,
};

static lcs_text key_of(lcs_added added)
{
    return lcs_extent_text(added.syntax, added.item->key);
}

/* Blind to case and punctuation, as many readers of keys are: `:a` is `a`, and `a-b` is `A_B`. */
static uint64_t loose_sum(lcs_text key)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < key.size; i++) {
        if (lcs_is_letter(key.data[i]) || lcs_is_digit(key.data[i]) || !lcs_is_ascii(key.data[i]))
            sum = lcs_sum_mix(sum, lcs_text_sum(lcs_text_slice(key, i, i + 1), true));
    }
    return sum ? sum : lcs_text_sum(key, false);
}

static bool share_key(lcs_added a, lcs_added b)
{
    const lcs_text name = lcs_extent_text(a.syntax, a.item->name);
    return (key_of(a).size && loose_sum(key_of(a)) == loose_sum(key_of(b))) ||
           (name.size && lcs_text_equal(name, lcs_extent_text(b.syntax, b.item->name)));
}

/* `b` binds several names, as in `x, y int` or a list of imports, and one is that of `a`. */
static bool is_bound_by(lcs_added a, lcs_added b)
{
    const lcs_text name = lcs_extent_text(a.syntax, a.item->name);
    const bool is_import = b.item->role == LCS_ROLE_IMPORT;
    for (size_t i = b.item->head;
         name.size && (is_import || b.item->role == LCS_ROLE_MEMBER) && i < b.item->core.end; i++) {
        const lcs_lexeme *lexeme = &b.syntax->lexemes[i];
        if (!is_import && (lexeme->kind == LCS_LEXEME_OPEN || lcs_lexeme_is(b.syntax, i, ":=<")))
            return false;
        /* A rule of a makefile may have several targets. */
        const bool is_word_of_key = lcs_syntax_has(b.syntax, LCS_ESCAPES) &&
                                    lcs_text_has(key_of(b), ' ') && lexeme->end <= b.item->key.end;
        if (lcs_text_equal(name, lcs_lexeme_text(b.syntax, i)) &&
            (is_import ? (lexeme->flags & LCS_IS_DECLARED) != 0
                       : is_word_of_key || lcs_lexeme_is(b.syntax, i - 1, ",")))
            return true;
    }
    return false;
}

/* `margin` sets `margin-top`, and `a.b` sets `a`. */
static bool is_part_of(lcs_added a, lcs_added b)
{
    const lcs_text whole = key_of(a);
    const lcs_text part = key_of(b);
    if (!whole.size || whole.size >= part.size || lcs_common_prefix(whole, part) < whole.size ||
        a.item->role != LCS_ROLE_MEMBER)
        return false;
    return part.data[whole.size] == '.'
               ? lcs_syntax_has(a.syntax, LCS_DOTTED_KEYS)
               : part.data[whole.size] == '-' && lcs_syntax_has(a.syntax, LCS_SHORTHANDS) &&
                     !lcs_lexeme_is(a.syntax, a.item->core.end - 1, "}");
}

static bool has_default(lcs_added field)
{
    for (size_t i = field.item->head; i < field.item->core.end; i++) {
        if (lcs_lexeme_is(field.syntax, i, "="))
            return true;
    }
    return false;
}

/* The typed fields of a class may become its parameters, where those with a default come last. */
static bool differ_in_default(lcs_added a, lcs_added b)
{
    return lcs_syntax_has(a.syntax, LCS_KEYWORDS_LAST) &&
           a.syntax->nodes[a.item->parent].is_scope &&
           lcs_lexeme_is(a.syntax, a.item->head + 1, ":") &&
           lcs_lexeme_is(b.syntax, b.item->head + 1, ":") && has_default(a) != has_default(b);
}

static uint64_t first_word_of(lcs_added added)
{
    size_t at = added.item->head;
    while (at + 1 < added.item->core.end && added.syntax->lexemes[at].kind > LCS_LEXEME_STRING)
        at++;
    return at < added.item->core.end ? lcs_lexeme_sum(added.syntax, at) : 0;
}

/* With no key, an element or a line is known by its first word, unless its siblings share that. */
static bool share_new_first_word(lcs_added a, lcs_added b, lcs_added neighbour)
{
    const bool is_element =
        lcs_syntax_has(a.syntax, LCS_TAGS) && !key_of(a).size && !key_of(b).size;
    const bool is_line = lcs_syntax_has(a.syntax, LCS_GUESSED) && a.item->role == LCS_ROLE_STEP;
    return (is_element || is_line) && first_word_of(a) == first_word_of(b) &&
           (!neighbour.item || first_word_of(a) != first_word_of(neighbour));
}

static bool are_much_alike(lcs_weave *weave, lcs_added a, lcs_added b)
{
    const lcs_role role = a.item->role;
    if (role != b.item->role)
        return false;
    if (role == LCS_ROLE_SECTION && lcs_syntax_has(a.syntax, LCS_PROSE) &&
        lcs_names_resemble(key_of(a), key_of(b)))
        return true;
    if (role == LCS_ROLE_BULLET)
        return lcs_likeness(weave, LCS_OURS, a.item, LCS_THEIRS, b.item) >= LIKENESS_OF_ONE_ENTRY;
    return (role == LCS_ROLE_DEFINITION || role == LCS_ROLE_SECTION) &&
           a.item->core.end - a.item->core.start >= FEWEST_LEXEMES_OF_A_COPY &&
           lcs_likeness(weave, LCS_OURS, a.item, LCS_THEIRS, b.item) >= LIKENESS_OF_ONE_DEFINITION;
}

static lcs_doubt judge_pair(lcs_weave *weave, lcs_added a, lcs_added b, lcs_added neighbour,
                            bool is_read_closely)
{
    const bool keeps_both = weave->proposer->options.keep_both_insertions;
    lcs_doubt doubt = {LCS_GUARD_DUPLICATE, keeps_both, key_of(a), NULL};
    if (a.item->role == LCS_ROLE_REMARK || b.item->role == LCS_ROLE_REMARK ||
        a.item->role == LCS_ROLE_CELL || lcs_extent_is_empty(a.item->core) ||
        lcs_extent_is_empty(b.item->core))
        return doubt;
    if (share_key(a, b) || is_bound_by(a, b) || is_bound_by(b, a) || is_part_of(a, b) ||
        is_part_of(b, a)) {
        /* A heading that both added is kept once, with what each put under it. */
        doubt.is_firm = keeps_both && a.item->role != LCS_ROLE_SECTION;
        doubt.words = "was added by both, in different forms";
        return doubt;
    }
    doubt.cited =
        lcs_text_range(a.syntax->text, lcs_lexemes_bytes(a.syntax, a.item->head, a.item->core.end));
    if (lcs_share_label(a, b, neighbour)) {
        doubt.words = "has a number or a tag that the other side gave to an item of its own";
        doubt.is_firm = keeps_both || a.item->role != LCS_ROLE_STEP;
    } else if (differ_in_default(a, b)) {
        doubt.guard = LCS_GUARD_SAME_PLACE;
        doubt.words = "and the other side's new field differ in having a default";
    } else if (!keeps_both && (share_new_first_word(a, b, neighbour) ||
                               (is_read_closely && are_much_alike(weave, a, b)))) {
        doubt.words = "is much like what the other side added";
    }
    return doubt;
}

static lcs_added added_by(const lcs_plan *plan, const lcs_slot *slot)
{
    return (lcs_added){&plan->weave->of[slot->side], lcs_own_item(plan, slot)};
}

static lcs_added neighbour_of(const lcs_plan *plan, const lcs_slot *slot)
{
    const lcs_children base = plan->family.of[LCS_BASE];
    return (lcs_added){&plan->weave->of[LCS_BASE],
                       base.count ? base.at[slot->place.start - (slot->place.start > 0)] : NULL};
}

lcs_doubt lcs_find_clash(const lcs_plan *plan, const lcs_run runs[LCS_SIDE_COUNT],
                         const lcs_tally *sums)
{
    const lcs_run ours = runs[LCS_OURS];
    const lcs_run theirs = runs[LCS_THEIRS];
    lcs_doubt doubt = {0};
    if (ours.count > MOST_PAIRS / theirs.count)
        return (lcs_doubt){.words = ""};
    for (size_t i = 0; !doubt.words && i < ours.count; i++) {
        const lcs_added a = added_by(plan, &ours.slots[i]);
        for (size_t j = 0;
             !doubt.words && !lcs_tally_of(sums, a.item->sum).in[LCS_THEIRS] && j < theirs.count;
             j++) {
            const lcs_added b = added_by(plan, &theirs.slots[j]);
            if (!lcs_tally_of(sums, b.item->sum).in[LCS_OURS])
                doubt = judge_pair(plan->weave, a, b, neighbour_of(plan, &ours.slots[i]),
                                   ours.count * theirs.count <= MOST_PAIRS_READ_CLOSELY);
        }
    }
    return doubt;
}
