/*
 * usage: palindrome <word>. Prints a longest palindromic subsequence of the word's bytes.
 *
 * It is as long as an LCS of the word with its reverse, but that LCS need not be a palindrome
 * itself: "abcab" and "bacba" have "acb". The first half of the LCS, mirrored, always is one.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <lcs/align.h>

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    char *word = argv[1];
    const size_t size = strlen(word);
    lcs_symbol *forward = calloc(2 * size + 1, sizeof *forward);
    if (!forward)
        return 1;
    lcs_symbol *backward = forward + size;
    for (size_t i = 0; i < size; i++)
        forward[i] = backward[size - 1 - i] = (unsigned char)word[i];

    const lcs_align_options exact = {.minimal = true};
    lcs_alignment alignment;
    const lcs_status status = lcs_align(&alignment, (lcs_sequence){forward, size},
                                        (lcs_sequence){backward, size}, &exact);
    size_t length = 0;
    for (size_t i = 0; i < alignment.count; i++) {
        memmove(word + length, word + alignment.matches[i].before, alignment.matches[i].length);
        length += alignment.matches[i].length;
    }
    for (size_t i = 0; i < length / 2; i++)
        word[length - 1 - i] = word[i];
    printf("%.*s\n", (int)length, word);
    lcs_alignment_dispose(&alignment);
    free(forward);
    return status != LCS_OK;
}
