/*
 * usage: increasing <number>... Prints a longest strictly increasing subsequence, which is an LCS
 * of the numbers with the same numbers sorted and without repeats.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include <lcs/align.h>

static int compare(const void *first, const void *second)
{
    const lcs_symbol a = *(const lcs_symbol *)first;
    const lcs_symbol b = *(const lcs_symbol *)second;
    return (a > b) - (a < b);
}

int main(int argc, char **argv)
{
    const size_t count = (size_t)argc - 1;
    lcs_symbol *numbers = calloc(2 * count + 1, sizeof *numbers);
    if (!numbers)
        return 1;
    lcs_symbol *sorted = numbers + count;
    for (size_t i = 0; i < count; i++)
        numbers[i] = sorted[i] = (lcs_symbol)strtoul(argv[i + 1], NULL, 10);
    qsort(sorted, count, sizeof *sorted, compare);
    size_t distinct = 0;
    for (size_t i = 0; i < count; i++) {
        if (distinct == 0 || sorted[i] != sorted[distinct - 1])
            sorted[distinct++] = sorted[i];
    }

    const lcs_align_options exact = {.minimal = true};
    lcs_alignment alignment;
    const lcs_status status = lcs_align(&alignment, (lcs_sequence){numbers, count},
                                        (lcs_sequence){sorted, distinct}, &exact);
    for (size_t i = 0; i < alignment.count; i++) {
        const lcs_match match = alignment.matches[i];
        for (size_t k = 0; k < match.length; k++)
            printf("%s%" PRIu32, i + k ? " " : "", numbers[match.before + k]);
    }
    printf("\n");
    lcs_alignment_dispose(&alignment);
    free(numbers);
    return status != LCS_OK;
}
