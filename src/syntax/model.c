#include "syntax/model.h"

static lcs_echo *echoes_of(const lcs_buffer *list)
{
    return (lcs_echo *)(void *)list->data;
}

static void add_echo(lcs_buffer *list, lcs_echo echo)
{
    lcs_echo *last = list->size ? &echoes_of(list)[list->size / sizeof echo - 1] : NULL;
    if (last && last->in_model + last->size == echo.in_model &&
        last->start + last->size == echo.start)
        last->size += echo.size;
    else if (echo.size)
        lcs_buffer_add(list, (lcs_text){(const char *)&echo, sizeof echo});
}

void lcs_model_add(lcs_model *model, lcs_range lines, size_t start)
{
    add_echo(&model->lines, (lcs_echo){lines.start, start, lcs_range_size(lines)});
}

void lcs_model_dispose(lcs_model *model)
{
    lcs_buffer_dispose(&model->lines);
}

static bool is_alike(const lcs_lexeme *old, const lcs_lexeme *own, lcs_echo lines)
{
    return old->start + lines.start == own->start + lines.in_model &&
           old->end - old->start == own->end - own->start && old->kind == own->kind &&
           ((old->flags ^ own->flags) & (LCS_STARTS_LINE | LCS_AFTER_BLANK_LINE)) == 0 &&
           own->start >= lines.start && own->end <= lines.start + lines.size;
}

/* A quote or a comment sign above may have made the same lines other lexemes. */
static void find_runs_in(lcs_buffer *out, const lcs_syntax *model, const lcs_syntax *syntax,
                         lcs_echo lines)
{
    size_t old = lcs_lexeme_from(model, lines.in_model);
    size_t own = lcs_lexeme_from(syntax, lines.start);
    const size_t end = lcs_lexeme_from(syntax, lines.start + lines.size);
    while (old < model->lexeme_count && own < end) {
        const size_t most = lcs_min(model->lexeme_count - old, end - own);
        size_t size = 0;
        while (size < most &&
               is_alike(&model->lexemes[old + size], &syntax->lexemes[own + size], lines))
            size++;
        if (size) {
            const lcs_echo run = {old, own, size};
            lcs_buffer_add(out, (lcs_text){(const char *)&run, sizeof run});
            old += size;
            own += size;
        } else if (model->lexemes[old].end + lines.start <
                   syntax->lexemes[own].end + lines.in_model) {
            old++;
        } else {
            own++;
        }
    }
}

void lcs_model_find_runs(lcs_buffer *out, const lcs_model *model, const lcs_syntax *syntax)
{
    for (size_t i = 0; i < model->lines.size / sizeof(lcs_echo); i++)
        find_runs_in(out, model->syntax, syntax, echoes_of(&model->lines)[i]);
    if (out->status == LCS_OK)
        out->status = model->lines.status;
}
