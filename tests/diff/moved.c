#include "diff/moved.h"

#include "support/text.h"

enum {
    MOST_LINES = 16
};

#define FIRST "the first line, long enough to count\n"
#define SECOND "a second line, also long enough\n"

/* An empty line stands for unchanged lines between two changes. */
static lcs_moved_lines list_lines(lcs_moved_line room[MOST_LINES], const char *text)
{
    lcs_moved_lines lines = {room, 0};
    bool follows = false;
    for (lcs_text rest = lcs_text_of(text); rest.size;) {
        const lcs_text line = lcs_text_take_line(&rest);
        if (line.size > 1)
            room[lines.count++] = (lcs_moved_line){line, follows, 0};
        follows = line.size > 1;
    }
    return lines;
}

/* `expected` has a character for each added line: '.', or 'a' and 'b' for alternate blocks. */
static void assert_moved(const char *removed, const char *added, lcs_moved_options options,
                         const char *expected)
{
    lcs_moved_line rooms[2][MOST_LINES];
    const lcs_moved_lines lines = list_lines(rooms[1], added);
    cr_assert_eq(lcs_find_moved(list_lines(rooms[0], removed), lines, &options), LCS_OK);
    char found[MOST_LINES];
    for (size_t i = 0; i < lines.count; i++)
        found[i] = ".a?b"[lines.items[i].flags & (LCS_MOVED | LCS_MOVED_ALTERNATE)];
    assert_text((lcs_text){found, lines.count}, expected);
}

Test(moved, finds_a_block_among_new_lines)
{
    assert_moved(FIRST "}\n", "new\n" FIRST "}\nnew\n", (lcs_moved_options){0}, ".aa.");
}

Test(moved, a_short_block_counts_only_on_request)
{
    assert_moved("return;\n}\n", "return;\n}\n", (lcs_moved_options){0}, "..");
    assert_moved("return;\n}\n", "return;\n}\n", (lcs_moved_options){.single_lines = true}, "aa");
}

Test(moved, blocks_that_touch_alternate)
{
    assert_moved(FIRST SECOND, SECOND FIRST, (lcs_moved_options){0}, "ab");
    assert_moved(FIRST "\n" SECOND, FIRST SECOND, (lcs_moved_options){0}, "ab");
    assert_moved(FIRST SECOND, SECOND "\n" FIRST, (lcs_moved_options){0}, "aa");
}

Test(moved, takes_the_longest_of_several_sources)
{
    assert_moved(FIRST "x\n" FIRST SECOND, FIRST SECOND, (lcs_moved_options){0}, "aa");
}

Test(moved, overlooks_white_space_on_request)
{
    assert_moved(FIRST, "\t" FIRST, (lcs_moved_options){0}, ".");
    assert_moved(FIRST, "\t" FIRST, (lcs_moved_options){.ignore_indent = true}, "a");
    assert_moved(" " FIRST, " \t" FIRST,
                 (lcs_moved_options){.whitespace = LCS_WHITESPACE_IGNORE_CHANGE}, "a");
    assert_moved(FIRST, " " FIRST, (lcs_moved_options){.whitespace = LCS_WHITESPACE_IGNORE_CHANGE},
                 ".");
    assert_moved(FIRST, " " FIRST, (lcs_moved_options){.whitespace = LCS_WHITESPACE_IGNORE_ALL},
                 "a");
}
