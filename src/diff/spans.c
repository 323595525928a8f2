#include "diff/spans.h"

#include "util/array.h"

lcs_status lcs_spans_add(lcs_spans *spans, lcs_span span)
{
    lcs_span *items =
        lcs_array_grow(spans->items, &spans->capacity, spans->count + 1, sizeof *items);
    if (!items)
        return LCS_ENOMEM;
    spans->items = items;
    items[spans->count++] = span;
    return LCS_OK;
}
