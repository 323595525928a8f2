#include "lcs/offers.h"

#include "support/random.h"
#include "support/text.h"
#include "util/buffer.h"

static lcs_pieces pieces_of(const char *language, const char *base, const char *ours,
                            const char *theirs)
{
    const lcs_merge_input input = {lcs_text_of(base), lcs_text_of(ours), lcs_text_of(theirs)};
    lcs_pieces pieces;
    cr_assert_eq(lcs_merge_pieces(&pieces, &input, NULL, lcs_language_named(language), NULL),
                 LCS_OK);
    return pieces;
}

static bool is_offered(const lcs_piece *piece, const char *text)
{
    for (size_t i = 0; i < piece->offer_count; i++) {
        if (lcs_text_equal(piece->offers[i].text, lcs_text_of(text)))
            return true;
    }
    return false;
}

Test(offers, a_clean_merge_is_one_piece)
{
    lcs_pieces pieces = pieces_of("c", "a\nb\nc\n", "A\nb\nc\n", "a\nb\nC\n");
    cr_assert_eq(pieces.count, 1);
    cr_assert_eq(pieces.items[0].offer_count, 0);
    assert_text(pieces.items[0].text, "A\nb\nC\n");
    lcs_pieces_dispose(&pieces);
}

Test(offers, two_insertions_are_offered_in_both_orders)
{
    lcs_pieces pieces = pieces_of("python", "start()\n", "start()\nlock()\n", "start()\nsend()\n");
    const lcs_piece *conflict = &pieces.items[1];
    cr_assert_eq(conflict->guard, LCS_GUARD_SAME_PLACE);
    cr_assert_eq(conflict->offer_count, 4);
    cr_assert(is_offered(conflict, "lock()\nsend()\n") && is_offered(conflict, "send()\nlock()\n"));
    cr_assert_eq(conflict->offers[0].text.size, strlen("lock()\nsend()\n"));
    lcs_pieces_dispose(&pieces);
}

Test(offers, the_higher_version_comes_first_from_either_side)
{
    const char *versions[] = {"version = '1.9.3'\n", "version = '1.10.0'\n"};
    for (size_t i = 0; i < 2; i++) {
        lcs_pieces pieces = pieces_of("python", "version = '1.9.2'\n", versions[i], versions[!i]);
        assert_text(pieces.items[0].offers[0].text, versions[1]);
        lcs_pieces_dispose(&pieces);
    }
}

Test(offers, a_clash_does_not_cost_the_edits_beside_it)
{
    lcs_pieces pieces =
        pieces_of("python", "send(host, port, timeout=slow)\n",
                  "send(server, port, timeout=fast)\n", "send(host, port, timeout=never)\n");
    cr_assert(is_offered(&pieces.items[0], "send(server, port, timeout=never)\n"));
    lcs_pieces_dispose(&pieces);
}

Test(offers, what_the_structure_made_and_a_guard_refused_is_offered)
{
    /* Once for a conflict nearby, and once for a name that is gone. */
    lcs_pieces pieces =
        pieces_of("python", "from m import b, old\n\n\nx = old\n",
                  "from m import a, b, old\n\n\nx = 1\n", "from m import aa, b, old\n\n\nx = 2\n");
    cr_assert_eq(pieces.items[0].guard, LCS_GUARD_NEARBY_CONFLICT);
    cr_assert(is_offered(&pieces.items[0], "from m import a, aa, b, old\n"));
    lcs_pieces_dispose(&pieces);

    pieces = pieces_of("python", "d = {'k': old}\n", "d = {'k': new, 'a': 1}\n",
                       "d = {'k': old, 'b': old}\n");
    cr_assert_neq(pieces.items[0].guard, LCS_GUARD_NONE);
    cr_assert(is_offered(&pieces.items[0], "d = {'k': new, 'a': 1, 'b': old}\n"));
    lcs_pieces_dispose(&pieces);
}

Test(offers, none_gives_data_one_key_twice)
{
    lcs_pieces pieces = pieces_of("json", "{\n\"a\": 1,\n\"z\": 0\n}\n",
                                  "{\n\"a\": 2,\n\"z\": 0\n}\n", "{\n\"a\": 3,\n\"z\": 0\n}\n");
    for (size_t i = 0; i < pieces.items[1].offer_count; i++)
        cr_assert_eq(lcs_text_count_lines(pieces.items[1].offers[i].text), 1);
    cr_assert_geq(pieces.items[1].offer_count, 2);
    lcs_pieces_dispose(&pieces);
}

Test(offers, commas_are_mended)
{
    lcs_pieces pieces = pieces_of("json", "[\n1\n]\n", "[\n2\n]\n", "[\n3\n]\n");
    cr_assert(is_offered(&pieces.items[1], "2,\n3\n"));
    cr_assert_not(is_offered(&pieces.items[1], "2\n3\n"));
    lcs_pieces_dispose(&pieces);
}

Test(offers, none_leaves_a_bracket_open)
{
    lcs_pieces pieces =
        pieces_of("c", "if (a) {\nrun();\n}\n", "if (b) {\nrun();\n}\n", "if (c) {\nrun();\n}\n");
    cr_assert(is_offered(&pieces.items[0], "if (c) {\n"));
    cr_assert_not(is_offered(&pieces.items[0], "if (b) {\nif (c) {\n"));
    lcs_pieces_dispose(&pieces);
}

Test(offers, the_mark_and_a_missing_final_newline_are_put_back_once)
{
    lcs_pieces pieces = pieces_of("c", "\xef\xbb\xbfx", "\xef\xbb\xbfy", "\xef\xbb\xbfz");
    cr_assert_eq(pieces.count, 2);
    assert_text(pieces.items[0].text, "\xef\xbb\xbf");
    cr_assert(is_offered(&pieces.items[1], "y") && is_offered(&pieces.items[1], "y\nz"));
    lcs_pieces_dispose(&pieces);
}

static void add_random_lines(lcs_buffer *out, test_random *random)
{
    static const char *const lines[] = {"a b c\n", "a x c\n", "v = 1\n", "v = 2\n", "\n", "end\n"};
    for (size_t count = test_random_below(random, 7); count; count--)
        lcs_buffer_add_string(out, lines[test_random_below(random, LCS_COUNT_OF(lines))]);
}

static void assert_distinct_and_whole(const lcs_piece *piece)
{
    cr_assert_leq(piece->offer_count, LCS_MOST_OFFERS);
    for (size_t i = 0; i < piece->offer_count; i++) {
        const lcs_text text = piece->offers[i].text;
        cr_assert(!text.size || lcs_text_ends_with(text, "\n"));
        for (size_t k = 0; k < i; k++)
            cr_assert_not(lcs_text_equal(text, piece->offers[k].text));
    }
}

Test(offers, pieces_join_to_the_merge_and_offers_are_distinct)
{
    test_random random = test_random_seeded(1);
    const lcs_merge_options by_line = {.profile = LCS_PROFILE_LINES, .style = LCS_STYLE_DIFF3};
    lcs_merge_options favoured = by_line;
    favoured.favor = LCS_FAVOR_THEIRS;
    for (size_t round = 0; round < 300; round++) {
        lcs_buffer texts[3] = {0};
        for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
            add_random_lines(&texts[i], &random);
        const lcs_merge_input input = {lcs_buffer_text(&texts[0]), lcs_buffer_text(&texts[1]),
                                       lcs_buffer_text(&texts[2])};
        lcs_pieces pieces;
        lcs_merge_result result;
        cr_assert_eq(lcs_merge_pieces(&pieces, &input, &by_line, NULL, NULL), LCS_OK);
        cr_assert_eq(lcs_merge(&result, &input, &favoured, NULL), LCS_OK);
        lcs_buffer joined = {0};
        for (size_t i = 0; i < pieces.count; i++) {
            const lcs_piece *piece = &pieces.items[i];
            lcs_buffer_add(&joined, piece->offer_count ? piece->theirs : piece->text);
            assert_distinct_and_whole(piece);
        }
        assert_text(result.text, lcs_buffer_string(&joined));
        lcs_buffer_dispose(&joined);
        lcs_merge_dispose(&result);
        lcs_pieces_dispose(&pieces);
        for (size_t i = 0; i < LCS_COUNT_OF(texts); i++)
            lcs_buffer_dispose(&texts[i]);
    }
}
