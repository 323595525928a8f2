/* Whether the whole file is well formed with a candidate in it. */
#include "merge/guards/guards.h"
#include "merge/offers/slate.h"

enum {
    /* For all the conflicts of a file. Past it, a draft counts as well formed. */
    MOST_BYTES_READ = 32 << 20
};

/* Two drafts in a row differ in a conflict or two. */
static lcs_status read_draft(lcs_syntax *out, lcs_docket *docket, lcs_text text)
{
    lcs_model model = {.syntax = docket->draft_syntax.nodes ? &docket->draft_syntax
                                                            : &docket->study.reading.of[LCS_OURS]};
    const lcs_text old = model.syntax->text;
    const size_t start = lcs_line_start(old, lcs_common_prefix(old, text));
    const size_t end = lcs_line_end(old, old.size - lcs_common_suffix(old, text, start));
    lcs_model_add(&model, (lcs_range){0, start}, 0);
    lcs_model_add(&model, (lcs_range){end, old.size}, text.size - (old.size - end));
    const lcs_status status =
        lcs_syntax_read_like(out, &docket->study.reading.grammar, text, &model);
    lcs_model_dispose(&model);
    return status;
}

/* May exchange `text` for the docket's last draft. */
static lcs_status judge_text(lcs_verdict *verdict, lcs_docket *docket, lcs_buffer *text)
{
    const lcs_syntax *of = docket->study.reading.of;
    lcs_syntax syntax;
    lcs_status status = read_draft(&syntax, docket, lcs_buffer_text(text));
    if (status != LCS_OK) {
        lcs_syntax_dispose(&syntax);
        if (status == LCS_EINVAL)
            lcs_refuse(verdict, LCS_GUARD_MALFORMED);
        return status == LCS_ENOMEM ? status : LCS_OK;
    }
    const lcs_buffer old = docket->draft;
    docket->draft = *text;
    *text = old;
    lcs_syntax_dispose(&docket->draft_syntax);
    docket->draft_syntax = syntax;
    return lcs_judge_file(
        verdict, &(lcs_outcome){.of = {&of[LCS_BASE], &of[LCS_OURS], &of[LCS_THEIRS], &syntax}});
}

/* The guard that objects to the file with what stands for each conflict. */
static lcs_status judge_draft(lcs_guard *out, lcs_docket *docket)
{
    *out = LCS_GUARD_NONE;
    if (docket->study.status != LCS_OK || docket->bytes_read > MOST_BYTES_READ)
        return LCS_OK;
    const lcs_text settled = lcs_buffer_text(&docket->settled);
    lcs_buffer draft = {0};
    size_t copied = 0;
    for (size_t i = 0; i < docket->count; i++) {
        lcs_buffer_add(&draft, lcs_text_slice(settled, copied, docket->disputes[i].at));
        lcs_buffer_add(&draft, docket->disputes[i].standing);
        copied = docket->disputes[i].at;
    }
    lcs_buffer_add(&draft, lcs_text_slice(settled, copied, settled.size));
    docket->bytes_read += draft.size + docket->count;
    lcs_verdict verdict = {0};
    const lcs_status status =
        draft.status == LCS_OK ? judge_text(&verdict, docket, &draft) : draft.status;
    *out = verdict.guard;
    lcs_buffer_dispose(&draft);
    return status;
}

static void let_stand(lcs_docket *docket, lcs_side side)
{
    for (size_t i = 0; i < docket->count; i++)
        docket->disputes[i].standing = docket->disputes[i].texts.of[side];
}

lcs_status lcs_choose_standing(lcs_docket *docket)
{
    lcs_guard guard = LCS_GUARD_NONE;
    let_stand(docket, LCS_OURS);
    lcs_status status = docket->count > 1 ? judge_draft(&guard, docket) : LCS_OK;
    if (status != LCS_OK || guard == LCS_GUARD_NONE)
        return status;
    let_stand(docket, LCS_THEIRS);
    status = judge_draft(&guard, docket);
    if (guard != LCS_GUARD_NONE)
        let_stand(docket, LCS_OURS);
    return status;
}

static bool ends_a_side(lcs_text code, const lcs_dispute *dispute)
{
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        const lcs_text last = lcs_text_last_line(lcs_text_trim_end(dispute->texts.of[side]));
        if (code.size && lcs_text_equal(code, last))
            return true;
    }
    return false;
}

/* What was the last item of a list on one side may no longer be, and the other way round. */
static void mend_commas(lcs_buffer *out, lcs_text text, const lcs_dispute *dispute)
{
    while (text.size) {
        const lcs_text line = lcs_text_take_line(&text);
        const lcs_text code = lcs_text_trim_end(line);
        const bool has_comma = lcs_text_ends_with(code, ",");
        const bool is_last = lcs_is_blank(text);
        lcs_buffer_add(out, lcs_text_slice(code, 0, code.size - (has_comma && is_last)));
        if (!has_comma && !is_last && ends_a_side(code, dispute))
            lcs_buffer_add_byte(out, ',');
        lcs_buffer_add(out, lcs_text_slice(line, code.size, line.size));
    }
}

static bool is_on_slate(const lcs_slate *slate, lcs_text text)
{
    for (size_t i = 0; i < slate->count; i++) {
        if (lcs_text_equal(lcs_buffer_text(&slate->candidates[i].text), text))
            return true;
    }
    return false;
}

static lcs_status try_mended(lcs_guard *guard, lcs_candidate *candidate, const lcs_slate *slate,
                             lcs_docket *docket, lcs_dispute *dispute)
{
    lcs_buffer mended = {0};
    mend_commas(&mended, lcs_buffer_text(&candidate->text), dispute);
    lcs_status status = mended.status;
    dispute->standing = lcs_buffer_text(&mended);
    lcs_guard after = *guard;
    if (status == LCS_OK && !is_on_slate(slate, dispute->standing) &&
        docket->bytes_read <= MOST_BYTES_READ)
        status = judge_draft(&after, docket);
    if (status == LCS_OK && after != LCS_GUARD_MALFORMED) {
        const lcs_buffer broken = candidate->text;
        candidate->text = mended;
        mended = broken;
        *guard = after;
    }
    lcs_buffer_dispose(&mended);
    return status;
}

lcs_status lcs_slate_try_out(lcs_slate *slate, lcs_docket *docket, lcs_dispute *dispute)
{
    const lcs_text standing = dispute->standing;
    const bool is_data = docket->study.status == LCS_OK &&
                         lcs_syntax_has(docket->study.reading.of, LCS_DATA) &&
                         !docket->study.reading.grammar.language->cell_marks;
    lcs_status status = LCS_OK;
    for (size_t i = 0; status == LCS_OK && i < slate->count; i++) {
        lcs_candidate *candidate = &slate->candidates[i];
        lcs_guard guard = LCS_GUARD_NONE;
        dispute->standing = lcs_buffer_text(&candidate->text);
        status = judge_draft(&guard, docket);
        if (status == LCS_OK && guard == LCS_GUARD_MALFORMED &&
            candidate->family != LCS_FAMILY_SIDE)
            status = try_mended(&guard, candidate, slate, docket, dispute);
        candidate->signs |= lcs_bit_if(guard == LCS_GUARD_DUPLICATE, LCS_SIGN_DOUBLES_KEY);
        candidate->is_ill_formed =
            guard == LCS_GUARD_MALFORMED || (guard == LCS_GUARD_DUPLICATE && is_data);
    }
    dispute->standing = standing;
    return status;
}
