/* A name that one side replaced or undeclared throughout the passage, and the other uses anew. */
#include "merge/guards/guards.h"
#include "util/array.h"

enum {
    /* Each costs a pass over the passage; with more, it is refused unread. */
    MOST_LABELS_FOLLOWED = 256
};

static bool is_revision(const lcs_edit *edit)
{
    return edit->kind == LCS_EDIT_REVISE || edit->kind == LCS_EDIT_REFLOW;
}

/* By word: how many more times the side that may use it has it, and declares it, than the base. */
typedef struct new_use {
    int32_t uses;
    int32_t declarations;
} new_use;

static new_use *declared_in(new_use *table, const lcs_passage *passage, const lcs_sheet *sheet,
                            size_t line)
{
    lcs_symbol symbol = 0;
    return lcs_interner_find(&symbol, &passage->vocabulary,
                             lcs_declared_name(lcs_sheet_line(sheet, line)))
               ? &table[symbol]
               : NULL;
}

static void count_uses(new_use *table, const lcs_passage *passage, lcs_side side, int32_t step)
{
    const lcs_sheet *sheet = &passage->sheets[side];
    for (size_t word = 0; word < sheet->word_count; word++)
        table[sheet->symbols[word]].uses += step;
    for (size_t line = 0; !passage->is_prose && line < sheet->line_count; line++) {
        new_use *declared = declared_in(table, passage, sheet, line);
        if (declared)
            declared->declarations += step;
    }
}

/* In prose only what is marked up is a name: a label, a reference, a word of code. */
static bool is_followed(const lcs_passage *passage, size_t word)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    const size_t start = base->word_bytes[word].start;
    return lcs_is_name(lcs_sheet_word(base, word)) &&
           (!passage->is_prose || (start && strchr("{[`", base->text.data[start - 1])));
}

static size_t count_label(lcs_text text, lcs_text label)
{
    size_t count = 0;
    for (const char *found;
         text.size && (found = memmem(text.data, text.size, label.data, label.size)) != NULL;
         count++)
        text = lcs_text_slice(text, (size_t)(found - text.data) + label.size, text.size);
    return count;
}

/* Markup spells a label one way where it is defined and another where it is used. */
static bool uses_deleted_label(const lcs_passage *passage, lcs_side remover,
                               const lcs_script *script)
{
    const lcs_sheet *sheets = passage->sheets;
    size_t labels_left = MOST_LABELS_FOLLOWED;
    for (size_t line = 0; line < sheets[LCS_BASE].line_count; line++) {
        const lcs_text label = lcs_defined_label(lcs_sheet_line(&sheets[LCS_BASE], line));
        if (label.size && script->partners[line] == LCS_UNPAIRED &&
            (labels_left-- == 0 || (count_label(sheets[remover].text, label) == 0 &&
                                    count_label(sheets[lcs_other_side(remover)].text, label) >
                                        count_label(sheets[LCS_BASE].text, label))))
            return true;
    }
    return false;
}

/* A word gone from one side counts if that side revised it away, or deleted its declaration. */
static bool uses_renamed(new_use *table, const lcs_passage *passage, lcs_side renamer,
                         const lcs_script *script)
{
    const lcs_sheet *base = &passage->sheets[LCS_BASE];
    memset(table, 0, passage->vocabulary.count * sizeof *table);
    count_uses(table, passage, lcs_other_side(renamer), 1);
    count_uses(table, passage, LCS_BASE, -1);
    for (size_t word = 0; word < passage->sheets[renamer].word_count; word++)
        table[passage->sheets[renamer].symbols[word]].uses = 0;
    for (size_t i = 0; i < script->count; i++) {
        const lcs_range words = lcs_sheet_words(base, script->edits[i].before);
        for (size_t word = words.start; is_revision(&script->edits[i]) && word < words.end;
             word++) {
            if (table[base->symbols[word]].uses > 0 && is_followed(passage, word))
                return true;
        }
    }
    for (size_t line = 0; !passage->is_prose && line < base->line_count; line++) {
        const new_use *declared = declared_in(table, passage, base, line);
        if (declared && declared->uses > 0 && declared->declarations <= 0)
            return true;
    }
    return false;
}

lcs_status lcs_guard_renamed(lcs_proposal *proposal, const lcs_passage *passage,
                             const lcs_script scripts[LCS_SIDE_COUNT])
{
    new_use *table = lcs_array_new(passage->vocabulary.count, sizeof *table);
    if (!table)
        return LCS_ENOMEM;
    for (lcs_side side = LCS_OURS; side < LCS_SIDE_COUNT; side++) {
        if (uses_renamed(table, passage, side, &scripts[side]) ||
            (passage->is_prose && uses_deleted_label(passage, side, &scripts[side])))
            lcs_proposal_refuse(proposal, LCS_GUARD_REMOVED_NAME);
    }
    free(table);
    return LCS_OK;
}
