/*
 * Print the candidates for each conflict of a merge, for contrib/fit-offers: a line for each piece
 * of settled text ("=") and each candidate ("+"), with the text in hexadecimal at its end.
 */
#include <stdio.h>

#include "merge/offers/slate.h"
#include "os/file.h"
#include "settings/merge.h"

enum {
    ARGUMENT_PATH = 1,
    ARGUMENT_BASE,
    ARGUMENT_COUNT = ARGUMENT_BASE + LCS_SIDE_COUNT,
};

static void print_unspaced(lcs_text text)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < text.size; i++) {
        if (!lcs_is_space(text.data[i])) {
            putchar(digits[(unsigned char)text.data[i] >> 4]);
            putchar(digits[text.data[i] & 0xf]);
        }
    }
    putchar('\n');
}

static lcs_status print_dispute(lcs_docket *docket, lcs_dispute *dispute)
{
    lcs_slate slate;
    const lcs_status status = lcs_slate_draw_up(&slate, docket, dispute);
    for (size_t i = 0; i < slate.count; i++) {
        const lcs_candidate *each = &slate.candidates[i];
        printf("+ %d %u %u %u %u %u ", each->is_ill_formed, each->family,
               each->sources[LCS_OURS] | each->sources[LCS_THEIRS], each->signs,
               slate.habits[each->side], slate.habits[lcs_other_side(each->side)]);
        print_unspaced(lcs_buffer_text(&each->text));
    }
    lcs_slate_dispose(&slate);
    return status;
}

static lcs_status print_docket(lcs_docket *docket)
{
    lcs_status status = lcs_docket_add_regions(docket);
    if (status == LCS_OK)
        status = lcs_choose_standing(docket);
    size_t start = 0;
    for (size_t i = 0; status == LCS_OK && i <= docket->count; i++) {
        const size_t end = i < docket->count ? docket->disputes[i].at : docket->settled.size;
        fputs("= ", stdout);
        print_unspaced(lcs_text_slice(lcs_buffer_text(&docket->settled), start, end));
        start = end;
        if (i < docket->count)
            status = print_dispute(docket, &docket->disputes[i]);
    }
    return status;
}

int main(int count, char **arguments)
{
    if (count != ARGUMENT_COUNT) {
        fputs("usage: offer-signs <path> <base> <ours> <theirs>\n", stderr);
        return 2;
    }
    merge_settings merge;
    os_file files[LCS_SIDE_COUNT] = {0};
    lcs_docket docket = {0};
    lcs_error error = {"out of memory"};
    lcs_status status = merge_settings_load(&merge, &(config){0}, arguments[ARGUMENT_PATH],
                                            &(attributes){0}, &error);
    for (lcs_side side = LCS_BASE; status == LCS_OK && side < LCS_SIDE_COUNT; side++)
        status = os_file_read(&files[side], arguments[ARGUMENT_BASE + side], &error);
    const lcs_merge_input input = {files[LCS_BASE].text, files[LCS_OURS].text,
                                   files[LCS_THEIRS].text};
    if (status == LCS_OK)
        status = lcs_docket_open(&docket, &input, &merge.options, merge.language, &error);
    if (status == LCS_OK)
        status = print_docket(&docket);
    if (status != LCS_OK)
        fprintf(stderr, "%s: %s\n", arguments[ARGUMENT_PATH], error.message);
    lcs_docket_dispose(&docket);
    for (lcs_side side = LCS_BASE; side < LCS_SIDE_COUNT; side++)
        os_file_dispose(&files[side]);
    merge_settings_dispose(&merge);
    return status != LCS_OK;
}
