/* usage: merge <base> <ours> <theirs>. Merges three strings; exits with 1 if they conflict. */
#include <stdio.h>
#include <string.h>

#include <lcs/merge.h>

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    const lcs_merge_input input = {
        .base = {argv[1], strlen(argv[1])},
        .ours = {argv[2], strlen(argv[2])},
        .theirs = {argv[3], strlen(argv[3])},
    };
    const lcs_merge_options options = {.profile = LCS_PROFILE_PROSE};
    lcs_merge_result result;
    lcs_error error;
    if (lcs_merge(&result, &input, &options, &error) != LCS_OK) {
        fprintf(stderr, "%s\n", error.message);
        return 2;
    }

    if (result.text.size)
        fwrite(result.text.data, 1, result.text.size, stdout);
    const bool has_conflicts = result.conflict_count > 0;
    lcs_merge_dispose(&result);
    return has_conflicts;
}
