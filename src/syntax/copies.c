/* Items that are taken from the model's outline, and not read again. */
#include "syntax/outliner.h"

#include "util/array.h"

/* What is added to the model's offsets and indexes, modulo 2^32. */
typedef struct shift {
    uint32_t bytes;
    uint32_t lexemes;
    uint32_t nodes;
} shift;

/* The run that holds the lexeme `start` and the one before it, or NULL. Items come in order. */
static const lcs_echo *run_at(lcs_outliner *state, size_t start)
{
    while (state->run_count && state->runs->start + state->runs->size <= start) {
        state->runs++;
        state->run_count--;
    }
    return state->run_count && state->runs->start < start ? state->runs : NULL;
}

/* All that reading an item asks of the list around it. */
static bool are_alike(const lcs_syntax *model, const lcs_node *old, const lcs_syntax *syntax,
                      const lcs_node *list)
{
    return old->kind == list->kind && old->bracket == list->bracket &&
           old->is_scope == list->is_scope && !old->parent == !list->parent &&
           model->nodes[old->parent].role == syntax->nodes[list->parent].role;
}

static const lcs_node *item_at(const lcs_syntax *model, size_t start)
{
    const lcs_range nodes = lcs_nodes_in(model, (lcs_range){start, start + 1});
    for (size_t i = nodes.start; i < nodes.end; i++) {
        if (!model->nodes[i].is_list)
            return &model->nodes[i];
    }
    return NULL;
}

/*
 * An item ends by what the next one starts with, so that must lie before `limit`. Whether it is a
 * name, or where a section ends, depends on more than that.
 */
static bool stands_alone(const lcs_syntax *model, const lcs_node *item, size_t limit)
{
    size_t next = item->lexemes.end;
    while (next < limit && model->lexemes[next].kind == LCS_LEXEME_COMMENT)
        next++;
    return next < lcs_min(limit, model->nodes[item->parent].lexemes.end) &&
           item->role != LCS_ROLE_NAME && item->role != LCS_ROLE_SECTION;
}

static void move_extent(lcs_extent *extent, uint32_t distance)
{
    if (extent->end)
        *extent = (lcs_extent){extent->start + distance, extent->end + distance};
}

static void copy_item(lcs_outliner *state, const lcs_node *item, shift by)
{
    const lcs_syntax *model = state->model;
    lcs_syntax *syntax = state->syntax;
    const size_t first = syntax->node_count;
    for (const lcs_node *old = item; old < model->nodes + item->next; old++) {
        lcs_node *node = &syntax->nodes[syntax->node_count++];
        *node = *old;
        move_extent(&node->lexemes, by.lexemes);
        move_extent(&node->core, by.lexemes);
        move_extent(&node->bytes, by.bytes);
        move_extent(&node->key, by.bytes);
        move_extent(&node->name, by.bytes);
        node->head += old->is_list ? 0 : by.lexemes;
        node->parent += by.nodes;
        node->next += by.nodes;
    }
    syntax->nodes[first].parent = (uint32_t)state->open;
    lcs_open_node(state)->count++;
    for (uint32_t i = item->lexemes.start; i < item->lexemes.end; i++)
        syntax->lexemes[i + by.lexemes].flags |= model->lexemes[i].flags;
}

size_t lcs_copy_items(lcs_outliner *state, size_t start, size_t limit)
{
    const lcs_syntax *model = state->model;
    lcs_syntax *syntax = state->syntax;
    const lcs_echo *run = state->status == LCS_OK ? run_at(state, start) : NULL;
    if (!run || start + LCS_FARTHEST_LOOK >= run->start + run->size)
        return start;
    const size_t old_start = start - run->start + run->in_model;
    const size_t reach = lcs_min(limit, run->start + run->size - LCS_FARTHEST_LOOK) - start;
    const lcs_node *item = item_at(model, old_start);
    if (!item || !are_alike(model, &model->nodes[item->parent], syntax, lcs_open_node(state)))
        return start;
    shift by = {syntax->lexemes[start].start - model->lexemes[old_start].start,
                (uint32_t)(start - old_start), 0};
    for (; item && stands_alone(model, item, old_start + reach);
         item = lcs_next_sibling(model, item)) {
        const size_t index = (size_t)(item - model->nodes);
        lcs_node *grown = lcs_array_grow(syntax->nodes, &state->capacity,
                                         syntax->node_count + (item->next - index), sizeof *grown);
        if (!grown) {
            state->status = LCS_ENOMEM;
            state->open = 0;
            break;
        }
        syntax->nodes = grown;
        by.nodes = (uint32_t)(syntax->node_count - index);
        copy_item(state, item, by);
        start = item->lexemes.end + by.lexemes;
    }
    return start;
}
