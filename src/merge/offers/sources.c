/* The texts that could settle a conflict. A new source is an lcs_source, a row and its weights. */
#include "merge/offers/blend.h"
#include "merge/offers/lines.h"
#include "merge/offers/slate.h"
#include "merge/rules/rules.h"

typedef struct makings {
    const lcs_docket *docket;
    const lcs_dispute *dispute;
    const lcs_passage *passage;
    lcs_script scripts[LCS_SIDE_COUNT];
} makings;

/* LCS_ENOTFOUND if the source has nothing for this conflict. */
typedef lcs_status maker(lcs_buffer *out, const makings *from, lcs_side side);

/* The last line of a file may lack its end, and must not run into the next. */
static void add_lines(lcs_buffer *out, lcs_text lines)
{
    if (lines.size && out->size && !lcs_text_ends_with(lcs_buffer_text(out), "\n"))
        lcs_buffer_add_string(out, lcs_text_ends_with(lcs_text_first_line(lines), "\r\n") ? "\r\n"
                                                                                          : "\n");
    lcs_buffer_add(out, lines);
}

static lcs_status make_side(lcs_buffer *out, const makings *from, lcs_side side)
{
    lcs_buffer_add(out, from->dispute->texts.of[side]);
    return LCS_OK;
}

static lcs_status run_rules(lcs_buffer *out, const lcs_docket *docket, const lcs_region *region)
{
    lcs_passage passage;
    lcs_proposal proposal = {0};
    lcs_status status =
        lcs_passage_read(&passage, docket->study.reading.of, region->bytes, &docket->options);
    if (status == LCS_OK)
        status = lcs_rule_lines(&proposal, &passage, LCS_BIAS_EARLY);
    lcs_passage_dispose(&passage);
    *out = proposal.text;
    return status == LCS_OK && lcs_is_refused(&proposal) ? LCS_ENOTFOUND : status;
}

/* The merge's own region, if the conflict is all of it and a person has not edited it; else NULL.
 */
static const lcs_region *intact_region(const makings *from)
{
    const lcs_regions *regions = &from->docket->regions;
    const lcs_region *region = from->dispute->region;
    if (!region || !regions->texts.of[LCS_BASE].size)
        return NULL;
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++) {
        if (!lcs_text_equal(lcs_region_texts(regions, region).of[side],
                            from->dispute->texts.of[side]))
            return NULL;
    }
    return region;
}

/* A region that was refused after it had been merged still has its text. */
static lcs_status make_ruled(lcs_buffer *out, const makings *from, lcs_side side)
{
    const lcs_regions *regions = &from->docket->regions;
    const lcs_region *region = intact_region(from);
    (void)side;
    if (!region)
        return LCS_ENOTFOUND;
    if (region->kind != LCS_REGION_MERGED && !lcs_range_size(region->merged))
        return from->docket->study.status == LCS_OK ? run_rules(out, from->docket, region)
                                                    : LCS_ENOTFOUND;
    lcs_buffer_add(out, lcs_text_range(lcs_buffer_text(&regions->merged), region->merged));
    return LCS_OK;
}

static lcs_status make_woven(lcs_buffer *out, const makings *from, lcs_side side)
{
    const lcs_region *region = intact_region(from);
    (void)side;
    if (!region || !region->has_woven)
        return LCS_ENOTFOUND;
    lcs_buffer_add(out,
                   lcs_text_range(lcs_buffer_text(&from->docket->regions.merged), region->woven));
    return LCS_OK;
}

static lcs_status make_both(lcs_buffer *out, const makings *from, lcs_side side)
{
    add_lines(out, from->dispute->texts.of[side]);
    add_lines(out, from->dispute->texts.of[lcs_other_side(side)]);
    return LCS_OK;
}

/* Of `lines` of `side`, those that the other side did not remove from the base. */
static void add_surviving(lcs_buffer *out, const lcs_tally *counts, lcs_side side, lcs_text lines)
{
    while (lines.size) {
        const lcs_text line = lcs_text_take_line(&lines);
        if (!lcs_is_gone(lcs_tally_of(counts, lcs_line_sum(line)), lcs_other_side(side)))
            add_lines(out, line);
    }
}

static lcs_status make_union(lcs_buffer *out, const makings *from, lcs_side side)
{
    const lcs_text *of = from->dispute->texts.of;
    const lcs_side other = lcs_other_side(side);
    lcs_tally counts = {0};
    lcs_tally_lines(&counts, from->dispute->texts);
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, of[side], of[other], NULL);
    size_t copied = 0;
    for (size_t i = 0; i < diff.count; i++) {
        const lcs_change *change = &diff.changes[i];
        add_lines(out, lcs_text_slice(of[side], copied, change->before_bytes.start));
        add_surviving(out, &counts, side, lcs_text_range(of[side], change->before_bytes));
        add_surviving(out, &counts, other, lcs_text_range(of[other], change->after_bytes));
        copied = change->before_bytes.end;
    }
    add_lines(out, lcs_text_slice(of[side], copied, of[side].size));
    lcs_diff_dispose(&diff);
    const lcs_status counted = lcs_tally_dispose(&counts);
    return status == LCS_OK ? counted : status;
}

static lcs_status make_sorted(lcs_buffer *out, const makings *from, lcs_side side)
{
    lcs_versions rest = from->dispute->texts;
    const lcs_side other = lcs_other_side(side);
    if (!lcs_lines_are_sorted(rest.of[side]) || !lcs_lines_are_sorted(rest.of[other]))
        return LCS_ENOTFOUND;
    lcs_tally counts = {0};
    lcs_tally_lines(&counts, rest);
    while (rest.of[side].size && rest.of[other].size) {
        const int order =
            lcs_line_order(lcs_text_first_line(rest.of[side]), lcs_text_first_line(rest.of[other]));
        const lcs_side next = order <= 0 ? side : other;
        const lcs_text line = lcs_text_take_line(&rest.of[next]);
        if (lcs_text_equal(line, lcs_text_first_line(rest.of[lcs_other_side(next)])))
            lcs_text_take_line(&rest.of[lcs_other_side(next)]);
        add_surviving(out, &counts, next, line);
    }
    add_surviving(out, &counts, side, rest.of[side]);
    add_surviving(out, &counts, other, rest.of[other]);
    return lcs_tally_dispose(&counts);
}

static lcs_status blend_lines(lcs_buffer *out, const makings *from, lcs_recipe recipe)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const lcs_text text = from->dispute->texts.of[side];
        if (text.size && !lcs_text_ends_with(text, "\n"))
            return LCS_ENOTFOUND;
    }
    return lcs_blend_lines(out, from->passage, from->scripts, recipe);
}

static lcs_status make_lines(lcs_buffer *out, const makings *from, lcs_side side)
{
    return blend_lines(out, from, (lcs_recipe){side, side, LCS_CLASH_FAVOURED});
}

static lcs_status make_lines_and_words(lcs_buffer *out, const makings *from, lcs_side side)
{
    return blend_lines(out, from, (lcs_recipe){side, side, LCS_CLASH_BY_WORD});
}

static lcs_status make_other_first(lcs_buffer *out, const makings *from, lcs_side side)
{
    return blend_lines(out, from, (lcs_recipe){side, lcs_other_side(side), LCS_CLASH_BY_WORD});
}

static lcs_status make_version(lcs_buffer *out, const makings *from, lcs_side side)
{
    return blend_lines(out, from, (lcs_recipe){side, LCS_BASE, LCS_CLASH_HIGHER});
}

static lcs_status make_words(lcs_buffer *out, const makings *from, lcs_side side)
{
    return lcs_blend_words(out, from->dispute->texts, from->docket->options.pattern,
                           (lcs_recipe){side, LCS_BASE, LCS_CLASH_FAVOURED});
}

static lcs_status make_all_words(lcs_buffer *out, const makings *from, lcs_side side)
{
    return lcs_blend_words(out, from->dispute->texts, from->docket->options.pattern,
                           (lcs_recipe){side, side, LCS_CLASH_FAVOURED});
}

typedef struct source_row {
    maker *make;
    lcs_family family;
    /* By favoured side. That of the base is for a text that is the same for both. */
    const char *labels[LCS_SIDE_COUNT];
} source_row;

/* A text that several sources give goes by the first of them. */
static const source_row rows[LCS_SOURCE_COUNT] = {
    [LCS_SOURCE_SIDE] = {make_side, LCS_FAMILY_SIDE, {"either side", "ours", "theirs"}},
    [LCS_SOURCE_RULE] = {make_ruled, LCS_FAMILY_BLEND, {"both edits", "both edits", "both edits"}},
    [LCS_SOURCE_STRUCTURE] = {make_woven,
                              LCS_FAMILY_BLEND,
                              {"both edits, by item", "both edits, by item",
                               "both edits, by item"}},
    [LCS_SOURCE_BOTH] = {make_both,
                         LCS_FAMILY_BOTH,
                         {"both", "both, ours first", "both, theirs first"}},
    [LCS_SOURCE_UNION] = {make_union,
                          LCS_FAMILY_BOTH,
                          {"the new lines of both", "the new lines of both, ours first",
                           "the new lines of both, theirs first"}},
    [LCS_SOURCE_SORTED] = {make_sorted,
                           LCS_FAMILY_BOTH,
                           {"both, sorted", "both, sorted, ours first",
                            "both, sorted, theirs first"}},
    [LCS_SOURCE_LINES] = {make_lines,
                          LCS_FAMILY_BLEND,
                          {"both edits, by line", "by line, ours where they clash",
                           "by line, theirs where they clash"}},
    [LCS_SOURCE_LINES_AND_WORDS] = {make_lines_and_words,
                                    LCS_FAMILY_BLEND,
                                    {"both edits, by line and word",
                                     "by line and word, ours where they clash",
                                     "by line and word, theirs where they clash"}},
    [LCS_SOURCE_OTHER_FIRST] = {make_other_first,
                                LCS_FAMILY_BLEND,
                                {"both edits, in the other order",
                                 "theirs first, ours where they clash",
                                 "ours first, theirs where they clash"}},
    [LCS_SOURCE_VERSION] = {make_version,
                            LCS_FAMILY_BLEND,
                            {"the higher versions", "any higher version, else ours in a clash",
                             "any higher version, else theirs in a clash"}},
    [LCS_SOURCE_WORDS] = {make_words,
                          LCS_FAMILY_BLEND,
                          {"both edits, by word", "by word, ours where they clash",
                           "by word, theirs where they clash"}},
    [LCS_SOURCE_ALL_WORDS] = {make_all_words,
                              LCS_FAMILY_BLEND,
                              {"the new words of both", "the new words of both, ours first",
                               "the new words of both, theirs first"}},
};

static bool keeps_ends(lcs_text text, const lcs_dispute *dispute)
{
    const size_t start = dispute->kept_start.size;
    const size_t end = dispute->kept_end.size;
    return text.size >= start + end &&
           lcs_text_equal(lcs_text_slice(text, 0, start), dispute->kept_start) &&
           lcs_text_equal(lcs_text_slice(text, text.size - end, text.size), dispute->kept_end);
}

/* Takes over `text`. */
static void enter(lcs_slate *slate, lcs_buffer text, lcs_source source, lcs_side side)
{
    const source_row *row = &rows[source];
    lcs_candidate *found = slate->candidates;
    while (found < slate->candidates + slate->count &&
           !lcs_text_equal(lcs_buffer_text(&found->text), lcs_buffer_text(&text)))
        found++;
    if (found == slate->candidates + slate->count)
        slate->candidates[slate->count++] = (lcs_candidate){
            .text = text, .label = row->labels[side], .family = row->family, .side = side};
    else
        lcs_buffer_dispose(&text);
    found->sources[side] |= lcs_bit_if(true, source);
    if (found->sources[LCS_OURS] & found->sources[LCS_THEIRS] & lcs_bit_if(true, source)) {
        if (!found->signs && found->family != LCS_FAMILY_SIDE)
            found->label = row->labels[LCS_BASE];
        found->signs = lcs_bit_if(true, LCS_SIGN_EVEN_HANDED);
    }
}

static lcs_status read_passage(lcs_passage *out, makings *from)
{
    const lcs_merge_options *options = &from->docket->options;
    *out = (lcs_passage){.options = options, .is_prose = options->profile == LCS_PROFILE_PROSE};
    lcs_status status = lcs_interner_init(&out->vocabulary, 0);
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = lcs_sheet_read(&out->sheets[side], out, from->dispute->texts.of[side]);
    for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = lcs_script_find(&from->scripts[side], out, side, LCS_BIAS_EARLY);
    return status;
}

lcs_status lcs_slate_gather(lcs_slate *slate, const lcs_docket *docket, const lcs_dispute *dispute,
                            bool only_sides)
{
    makings from = {docket, dispute, .passage = &slate->passage};
    lcs_status status = only_sides ? LCS_OK : read_passage(&slate->passage, &from);
    const lcs_source end = only_sides ? LCS_SOURCE_SIDE + 1 : LCS_SOURCE_COUNT;
    for (lcs_source source = 0; source < end; source++) {
        for (lcs_side side = LCS_OURS; status == LCS_OK && side < LCS_SIDE_COUNT; side++) {
            lcs_buffer text = {0};
            status = rows[source].make(&text, &from, side);
            status = status == LCS_OK ? text.status : status;
            if (status == LCS_OK && keeps_ends(lcs_buffer_text(&text), dispute))
                enter(slate, text, source, side);
            else
                lcs_buffer_dispose(&text);
            status = status == LCS_ENOTFOUND ? LCS_OK : status;
        }
    }
    lcs_script_dispose(&from.scripts[LCS_OURS]);
    lcs_script_dispose(&from.scripts[LCS_THEIRS]);
    return status;
}
