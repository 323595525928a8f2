#include "align/agenda.h"

#include "util/array.h"

typedef struct lcs_agenda_item {
    lcs_box box;
    lcs_match then;
} item;

void lcs_agenda_push(lcs_agenda *agenda, lcs_box box, lcs_match then)
{
    item *items =
        lcs_array_grow(agenda->items, &agenda->capacity, agenda->count + 1, sizeof *items);
    if (!items) {
        lcs_search_check(agenda->search, LCS_ENOMEM);
        return;
    }
    agenda->items = items;
    items[agenda->count++] = (item){box, then};
}

void lcs_agenda_reverse(lcs_agenda *agenda, size_t first)
{
    for (size_t end = agenda->count; first + 1 < end; first++, end--) {
        const item moved = agenda->items[first];
        agenda->items[first] = agenda->items[end - 1];
        agenda->items[end - 1] = moved;
    }
}

void lcs_agenda_run(lcs_search *search, lcs_box box, lcs_divider divide, void *context)
{
    lcs_agenda agenda = {.search = search};
    lcs_agenda_push(&agenda, box, (lcs_match){0});
    while (agenda.count > 0 && !lcs_search_failed(search)) {
        item *top = &agenda.items[agenda.count - 1];
        const lcs_box next = top->box;
        if (lcs_box_short_side(next) > 0) {
            /* The item stays, so that its match comes after all the parts. */
            top->box = (lcs_box){0};
            divide(context, &agenda, next);
        } else {
            lcs_search_add(search, top->then);
            agenda.count--;
        }
    }
    free(agenda.items);
}
