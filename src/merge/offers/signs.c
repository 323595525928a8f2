/* What a conflict, its candidates and the rest of the file show of how it will be settled. */
#include "merge/offers/blend.h"
#include "merge/offers/lines.h"
#include "merge/offers/slate.h"
#include "util/array.h"

enum {
    LONG_CONFLICT_LINES = 20,
    MANY_CONFLICTS = 4,
    MANY_WORDS = 8,
    /* Shorter lines, such as a brace or `else`, repeat by chance. */
    SHORTEST_TELLING_LINE = 8,
};

/* Of some things, how many pass a test. */
typedef struct share {
    size_t passed;
    size_t of;
} share;

/* The words of a conflict by their symbols, and its lines by their sums. */
typedef struct survey {
    const lcs_docket *docket;
    lcs_slate *slate;
    lcs_counts *words;
    size_t word_count;
    lcs_tally lines;
} survey;

static void count_in(share *part, bool belongs, bool passes)
{
    part->of += belongs;
    part->passed += belongs && passes;
}

static bool is_all(share part)
{
    return part.of && part.passed == part.of;
}

static bool is_most(share part)
{
    return 2 * part.passed > part.of;
}

static bool is_telling(lcs_text line)
{
    return lcs_text_trim(line).size >= SHORTEST_TELLING_LINE;
}

/* Of what is new in the other side's file, how much `side` has too. */
static share shared_news(const lcs_tally *tally, lcs_side side)
{
    share news = {0};
    for (size_t i = 0; i < tally->slot_count; i++) {
        const uint32_t *in = tally->slots[i].in;
        count_in(&news, !in[LCS_BASE] && in[lcs_other_side(side)], in[side]);
    }
    return news;
}

static bool has_region(const lcs_regions *regions, lcs_region_kind kind)
{
    for (size_t i = 0; i < regions->count; i++) {
        if (regions->items[i].kind == kind)
            return true;
    }
    return false;
}

void lcs_find_file_signs(lcs_docket *docket)
{
    const size_t conflicts = lcs_regions_count_conflicts(&docket->regions);
    docket->signs =
        lcs_bit_if(!docket->format.texts.of[LCS_BASE].size, LCS_SIGN_ADDED_FILE) |
        lcs_bit_if(conflicts > 1, LCS_SIGN_NOT_ALONE) |
        lcs_bit_if(conflicts >= MANY_CONFLICTS, LCS_SIGN_AMONG_MANY) |
        lcs_bit_if(has_region(&docket->regions, LCS_REGION_SAME), LCS_SIGN_SHARED_CHANGES);
    const lcs_census *census = &docket->study.census;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const share lines = shared_news(&census->lines, side);
        const size_t own_lines = shared_news(&census->lines, lcs_other_side(side)).of;
        const lcs_region_kind own = side == LCS_OURS ? LCS_REGION_OURS : LCS_REGION_THEIRS;
        docket->habits[side] =
            lcs_bit_if(side == LCS_OURS, LCS_HABIT_IS_OURS) |
            lcs_bit_if(is_most(lines), LCS_HABIT_FILE_HAS_MOST_LINES) |
            lcs_bit_if(is_most(shared_news(&census->mentions, side)),
                       LCS_HABIT_FILE_HAS_MOST_NAMES) |
            lcs_bit_if(own_lines > 2 * lines.of, LCS_HABIT_FILE_CHANGED_MORE) |
            lcs_bit_if(!has_region(&docket->regions, own), LCS_HABIT_FILE_ONLY_CONFLICTS);
    }
}

static lcs_counts mentions_of(const survey *facts, const lcs_sheet *sheet, size_t word)
{
    return lcs_tally_of(&facts->docket->study.census.mentions,
                        lcs_text_sum(lcs_sheet_word(sheet, word), false));
}

static uint32_t word_habits(const survey *facts, lcs_side side)
{
    const lcs_side other = lcs_other_side(side);
    share covered = {0};
    size_t added = 0;
    size_t removed = 0;
    for (size_t i = 0; i < facts->word_count; i++) {
        const int64_t gain = lcs_gain(facts->words[i], side);
        count_in(&covered, lcs_gain(facts->words[i], other) > 0, gain > 0);
        added += gain > 0;
        removed += gain < 0;
    }
    share names = {0};
    const lcs_sheet *others = &facts->slate->passage.sheets[other];
    for (size_t word = 0; word < others->word_count; word++) {
        const lcs_counts counts = mentions_of(facts, others, word);
        count_in(&names, counts.in[other] && !counts.in[LCS_BASE], counts.in[side]);
    }
    return lcs_bit_if(!facts->slate->passage.sheets[side].word_count, LCS_HABIT_EMPTY) |
           lcs_bit_if(!added && !removed, LCS_HABIT_ONLY_RESPACES) |
           lcs_bit_if(!added && removed, LCS_HABIT_ONLY_REMOVES) |
           lcs_bit_if(added && !removed, LCS_HABIT_ONLY_ADDS) |
           lcs_bit_if(added > covered.of, LCS_HABIT_ADDS_MORE) |
           lcs_bit_if(is_all(covered), LCS_HABIT_HAS_ALL_WORDS) |
           lcs_bit_if(is_most(covered), LCS_HABIT_HAS_MOST_WORDS) |
           lcs_bit_if(is_all(names), LCS_HABIT_HAS_NEW_NAMES);
}

static uint32_t line_habits(const survey *facts, lcs_versions texts, lcs_side side)
{
    const lcs_side other = lcs_other_side(side);
    const lcs_tally *in_file = &facts->docket->study.census.lines;
    share covered = {0};
    for (lcs_text rest = texts.of[other]; rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        const uint64_t sum = lcs_line_sum(line);
        count_in(&covered, is_telling(line) && !lcs_tally_of(&facts->lines, sum).in[LCS_BASE],
                 lcs_gain(lcs_tally_of(in_file, sum), side) > 0);
    }
    share moved = {0};
    for (lcs_text rest = texts.of[LCS_BASE]; rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        const uint64_t sum = lcs_line_sum(line);
        count_in(&moved, is_telling(line) && !lcs_tally_of(&facts->lines, sum).in[side],
                 lcs_gain(lcs_tally_of(in_file, sum), side) >= 0);
    }
    return lcs_bit_if(is_all(covered), LCS_HABIT_HAS_ALL_LINES) |
           lcs_bit_if(covered.passed, LCS_HABIT_HAS_SOME_LINES) |
           lcs_bit_if(is_most(moved), LCS_HABIT_MOVED_BASE) |
           lcs_bit_if(lcs_higher_side(texts) == side, LCS_HABIT_HIGHER_VERSION) |
           lcs_bit_if(lcs_line_order(texts.of[side], texts.of[other]) < 0, LCS_HABIT_SORTS_FIRST);
}

static uint32_t conflict_signs(const survey *facts, const lcs_dispute *dispute)
{
    const lcs_guard guard = lcs_dispute_guard(dispute);
    const lcs_passage *passage = &facts->slate->passage;
    const size_t lines =
        passage->sheets[LCS_OURS].line_count + passage->sheets[LCS_THEIRS].line_count;
    return lcs_bit_if(guard == LCS_GUARD_SAME_PLACE, LCS_SIGN_SAME_PLACE) |
           lcs_bit_if(guard == LCS_GUARD_OVERLAP, LCS_SIGN_OVERLAP) |
           lcs_bit_if(guard == LCS_GUARD_DELETE_EDIT, LCS_SIGN_DELETE_EDIT) |
           lcs_bit_if(guard == LCS_GUARD_DUPLICATE, LCS_SIGN_DUPLICATE) |
           lcs_bit_if(guard == LCS_GUARD_ONE_VALUE, LCS_SIGN_ONE_VALUE) |
           lcs_bit_if(guard == LCS_GUARD_NEARBY_CONFLICT, LCS_SIGN_NEARBY_CONFLICT) |
           lcs_bit_if(!passage->sheets[LCS_BASE].word_count, LCS_SIGN_NO_BASE) |
           lcs_bit_if(passage->is_prose, LCS_SIGN_PROSE) |
           lcs_bit_if(lines > LONG_CONFLICT_LINES, LCS_SIGN_LONG) | facts->docket->signs;
}

static void count_words(survey *facts, const lcs_sheet *sheet, size_t column)
{
    for (size_t i = 0; i < facts->word_count; i++)
        facts->words[i].in[column] = 0;
    /* A blend can run two words into one, which no side has. */
    for (size_t i = 0; i < sheet->word_count; i++)
        facts->words[lcs_min(sheet->symbols[i], facts->word_count - 1)].in[column]++;
}

static uint32_t word_signs(survey *facts, const lcs_sheet *sheet)
{
    count_words(facts, sheet, LCS_MERGED);
    size_t lost = 0;
    bool revives = false;
    bool doubles = false;
    for (size_t i = 0; i < facts->word_count; i++) {
        const int64_t ours = lcs_gain(facts->words[i], LCS_OURS);
        const int64_t theirs = lcs_gain(facts->words[i], LCS_THEIRS);
        const int64_t merged = lcs_gain(facts->words[i], LCS_MERGED);
        /* A change that both sides made may count once or twice. */
        const int64_t once = llabs(ours) > llabs(theirs) ? ours : theirs;
        const int64_t twice = ours + theirs;
        const int64_t other_end = ours * theirs > 0 ? once : twice;
        const bool has_more = merged > twice && merged > other_end;
        lost += merged < twice && merged < other_end;
        revives = revives || (has_more && merged <= 0);
        doubles = doubles || (has_more && merged > 0);
    }
    bool has_removed_name = false;
    for (size_t word = 0; word < sheet->word_count; word++) {
        const lcs_counts counts = mentions_of(facts, sheet, word);
        has_removed_name =
            has_removed_name || lcs_is_gone(counts, LCS_OURS) || lcs_is_gone(counts, LCS_THEIRS);
    }
    return lcs_bit_if(!lost && !revives && !doubles, LCS_SIGN_ALL_EDITS) |
           lcs_bit_if(lost, LCS_SIGN_LOSES_WORDS) |
           lcs_bit_if(lost >= MANY_WORDS, LCS_SIGN_LOSES_MANY_WORDS) |
           lcs_bit_if(revives, LCS_SIGN_REVIVES_WORDS) |
           lcs_bit_if(doubles, LCS_SIGN_DOUBLES_WORDS) |
           lcs_bit_if(has_removed_name, LCS_SIGN_REMOVED_NAME);
}

static lcs_status find_candidate_signs(lcs_candidate *candidate, survey *facts)
{
    const lcs_text text = lcs_buffer_text(&candidate->text);
    lcs_sheet sheet;
    const lcs_status status = lcs_sheet_read(&sheet, &facts->slate->passage, text);
    if (status == LCS_OK)
        candidate->signs |= word_signs(facts, &sheet);
    lcs_sheet_dispose(&sheet);

    lcs_tally seen = {0};
    size_t new_lines = 0;
    for (lcs_text rest = text; rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        const uint64_t sum = lcs_line_sum(line);
        const lcs_counts counts = lcs_tally_of(&facts->lines, sum);
        const size_t most = lcs_max(counts.in[LCS_OURS], counts.in[LCS_THEIRS]);
        new_lines += !most;
        candidate->signs |=
            lcs_bit_if(is_telling(line) && most && lcs_tally_add(&seen, sum, LCS_MERGED) > most,
                       LCS_SIGN_DOUBLES_LINE);
    }
    candidate->signs |=
        lcs_bit_if(new_lines, LCS_SIGN_NEW_LINE) | lcs_bit_if(new_lines > 2, LCS_SIGN_NEW_LINES) |
        lcs_bit_if(lcs_text_count_lines(text) > 1 && lcs_lines_are_sorted(text), LCS_SIGN_SORTED);
    const lcs_status counted = lcs_tally_dispose(&seen);
    return status == LCS_OK ? counted : status;
}

lcs_status lcs_slate_find_signs(lcs_slate *slate, const lcs_docket *docket,
                                const lcs_dispute *dispute)
{
    survey facts = {docket, slate, .word_count = slate->passage.vocabulary.count + 1};
    facts.words = lcs_array_zeroed(facts.word_count, sizeof *facts.words);
    if (!facts.words)
        return LCS_ENOMEM;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        count_words(&facts, &slate->passage.sheets[side], side);
    lcs_tally_lines(&facts.lines, dispute->texts);
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++)
        slate->habits[side] |=
            word_habits(&facts, side) | line_habits(&facts, dispute->texts, side);
    const uint32_t shared = conflict_signs(&facts, dispute);
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < slate->count; i++) {
        slate->candidates[i].signs |= shared;
        status = find_candidate_signs(&slate->candidates[i], &facts);
    }
    free(facts.words);
    const lcs_status counted = lcs_tally_dispose(&facts.lines);
    return status == LCS_OK ? counted : status;
}
