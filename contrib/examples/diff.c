/* usage: diff <before> <after>. Shows which words differ between two strings. */
#include <stdio.h>
#include <string.h>

#include <lcs/diff.h>

static void print_part(const char *open, const char *text, lcs_range part, const char *close)
{
    if (part.end > part.start)
        printf("%s%.*s%s", open, (int)(part.end - part.start), text + part.start, close);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    const lcs_text before = {argv[1], strlen(argv[1])};
    const lcs_text after = {argv[2], strlen(argv[2])};
    const lcs_diff_options options = {.unit = LCS_BY_WORD};
    lcs_diff diff;
    const lcs_status status = lcs_diff_compute(&diff, before, after, &options);
    if (status != LCS_OK) {
        fprintf(stderr, "%s\n", lcs_status_message(status));
        return 1;
    }

    size_t shown = 0;
    for (size_t i = 0; i < diff.count; i++) {
        const lcs_change *change = &diff.changes[i];
        print_part("", before.data, (lcs_range){shown, change->before_bytes.start}, "");
        print_part("[-", before.data, change->before_bytes, "-]");
        print_part("{+", after.data, change->after_bytes, "+}");
        shown = change->before_bytes.end;
    }
    puts(before.data + shown);
    lcs_diff_dispose(&diff);
    return 0;
}
