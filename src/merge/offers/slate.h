/* The candidates for one conflict: where they come from, what is known of them, and their order. */
#ifndef LCS_MERGE_OFFERS_SLATE_H
#define LCS_MERGE_OFFERS_SLATE_H

#include "merge/offers/docket.h"
#include "merge/passage.h"

/** The ways to make a text. Each is tried once in favour of each side. */
typedef enum lcs_source {
    LCS_SOURCE_SIDE,
    LCS_SOURCE_RULE,
    LCS_SOURCE_STRUCTURE,
    LCS_SOURCE_BOTH,
    LCS_SOURCE_UNION,
    LCS_SOURCE_SORTED,
    LCS_SOURCE_LINES,
    LCS_SOURCE_LINES_AND_WORDS,
    LCS_SOURCE_OTHER_FIRST,
    LCS_SOURCE_VERSION,
    LCS_SOURCE_WORDS,
    LCS_SOURCE_ALL_WORDS,
    LCS_SOURCE_COUNT,
} lcs_source;

/** Candidates of one family weigh the signs alike. */
typedef enum lcs_family {
    LCS_FAMILY_SIDE,
    LCS_FAMILY_BOTH,
    LCS_FAMILY_BLEND,
    LCS_FAMILY_COUNT,
} lcs_family;

/** What may be true of a candidate, or of its whole conflict. */
typedef enum lcs_sign {
    LCS_SIGN_SAME_PLACE,
    LCS_SIGN_OVERLAP,
    LCS_SIGN_DELETE_EDIT,
    LCS_SIGN_DUPLICATE,
    LCS_SIGN_ONE_VALUE,
    LCS_SIGN_NEARBY_CONFLICT,
    LCS_SIGN_ADDED_FILE,
    LCS_SIGN_NO_BASE,
    LCS_SIGN_PROSE,
    LCS_SIGN_LONG,
    LCS_SIGN_NOT_ALONE,
    LCS_SIGN_AMONG_MANY,
    LCS_SIGN_SHARED_CHANGES, /**< Elsewhere in the file, both sides made one change. */
    LCS_SIGN_EVEN_HANDED,    /**< A source gives this text whichever side it favours. */
    LCS_SIGN_ALL_EDITS,      /**< Each word is as frequent as the two edits together make it. */
    LCS_SIGN_LOSES_WORDS,
    LCS_SIGN_LOSES_MANY_WORDS,
    LCS_SIGN_REVIVES_WORDS,
    LCS_SIGN_DOUBLES_WORDS,
    LCS_SIGN_NEW_LINE, /**< It has a line that neither side wrote. */
    LCS_SIGN_NEW_LINES,
    LCS_SIGN_DOUBLES_LINE,
    LCS_SIGN_REMOVED_NAME,
    LCS_SIGN_DOUBLES_KEY,
    LCS_SIGN_SORTED,
    LCS_SIGN_COUNT,
} lcs_sign;

/** What may be true of one side. */
typedef enum lcs_habit {
    LCS_HABIT_IS_OURS,
    LCS_HABIT_EMPTY,
    LCS_HABIT_ONLY_RESPACES,
    LCS_HABIT_ONLY_REMOVES,
    LCS_HABIT_ONLY_ADDS,
    LCS_HABIT_ADDS_MORE,
    LCS_HABIT_HIGHER_VERSION,
    LCS_HABIT_SORTS_FIRST,
    LCS_HABIT_HAS_ALL_WORDS, /**< Of those that the other side added here. */
    LCS_HABIT_HAS_MOST_WORDS,
    LCS_HABIT_HAS_ALL_LINES, /**< Of those that the other side added here, anywhere in its file. */
    LCS_HABIT_HAS_SOME_LINES,
    LCS_HABIT_HAS_NEW_NAMES,
    LCS_HABIT_MOVED_BASE, /**< The lines that it removed here stand elsewhere in its file. */
    LCS_HABIT_FILE_HAS_MOST_LINES, /**< Of those that the other side added to the whole file. */
    LCS_HABIT_FILE_HAS_MOST_NAMES,
    LCS_HABIT_FILE_CHANGED_MORE,
    LCS_HABIT_FILE_ONLY_CONFLICTS, /**< None of its own changes merged. */
    LCS_HABIT_COUNT,
} lcs_habit;

typedef struct lcs_candidate {
    lcs_buffer text;
    const char *label;
    lcs_family family;
    lcs_side side;                    /**< The one that it favours, or puts first. */
    uint32_t sources[LCS_SIDE_COUNT]; /**< By favoured side, a bit for each that gives this text. */
    uint32_t signs;                   /**< A bit for each. */
    bool is_ill_formed;
    int score;
} lcs_candidate;

typedef struct lcs_slate {
    lcs_passage passage; /**< Its sheets have no syntax. */
    lcs_candidate candidates[2 * LCS_SOURCE_COUNT];
    size_t count;
    uint32_t habits[LCS_SIDE_COUNT]; /**< A bit for each. */
} lcs_slate;

static inline uint32_t lcs_bit_if(bool condition, unsigned bit)
{
    return (uint32_t)condition << bit;
}

/** Add the distinct texts of the sources; with `only_sides`, without reading the passage. */
lcs_status lcs_slate_gather(lcs_slate *slate, const lcs_docket *docket, const lcs_dispute *dispute,
                            bool only_sides);

/** Note in the docket the habits and the signs that the whole files show. */
void lcs_find_file_signs(lcs_docket *docket);

/** Add the habits and the signs that the conflict shows. */
lcs_status lcs_slate_find_signs(lcs_slate *slate, const lcs_docket *docket,
                                const lcs_dispute *dispute);

/** Let one side stand for every conflict: ours, unless only theirs gives a well-formed file. */
lcs_status lcs_choose_standing(lcs_docket *docket);

/** Read the whole file with each candidate in it. Mends the commas of one that needs no more. */
lcs_status lcs_slate_try_out(lcs_slate *slate, lcs_docket *docket, lcs_dispute *dispute);

/** The higher, the likelier it is that a person would choose it. */
int lcs_candidate_score(const lcs_candidate *candidate, const uint32_t habits[LCS_SIDE_COUNT]);

/** Gather, try out and score the candidates, best first. Dispose of `out` whatever the status. */
lcs_status lcs_slate_draw_up(lcs_slate *out, lcs_docket *docket, lcs_dispute *dispute);

/** Keep the few that are worth a person's look. */
void lcs_slate_shorten(lcs_slate *slate);

void lcs_slate_dispose(lcs_slate *slate);

#endif
