#include "util/buffer.h"
#include "support/text.h"

static lcs_status gather(void *context, lcs_text bytes)
{
    lcs_buffer_add(context, bytes);
    return LCS_OK;
}

static lcs_status refuse(void *context, lcs_text bytes)
{
    (void)bytes;
    ++*(int *)context;
    return LCS_EIO;
}

Test(buffer, streams_the_same_bytes_that_it_would_keep)
{
    static char large[200000];
    memset(large, 'x', sizeof large);
    lcs_buffer gathered = {0};
    lcs_buffer buffers[] = {{0}, {.sink = gather, .sink_context = &gathered}};
    for (size_t b = 0; b < 2; b++) {
        for (int i = 0; i < 30000; i++) {
            lcs_buffer_printf(&buffers[b], "%*d,", i % 5000 ? 1 : 700, i);
            if (i % 9000 == 0)
                lcs_buffer_add(&buffers[b], (lcs_text){large, sizeof large});
        }
        cr_assert_eq(lcs_buffer_flush(&buffers[b]), LCS_OK);
    }
    cr_assert(lcs_text_equal(lcs_buffer_text(&buffers[0]), lcs_buffer_text(&gathered)));
    cr_assert_lt(buffers[1].capacity, sizeof large);
    lcs_buffer_dispose(&buffers[0]);
    lcs_buffer_dispose(&buffers[1]);
    lcs_buffer_dispose(&gathered);
}

Test(buffer, writes_nothing_more_after_a_failure)
{
    int calls = 0;
    lcs_buffer buffer = {.sink = refuse, .sink_context = &calls};
    for (int i = 0; i < 2; i++) {
        lcs_buffer_add_string(&buffer, "text");
        cr_assert_eq(lcs_buffer_flush(&buffer), LCS_EIO);
    }
    cr_assert_eq(calls, 1);
    lcs_buffer_dispose(&buffer);
}
