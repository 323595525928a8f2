#include "repo/history/ancestry.h"

#include <unistd.h>

#include "git/command.h"
#include "os/scratch.h"
#include "support/random.h"
#include "support/text.h"

enum {
    COMMIT_COUNT = 80,
    QUESTION_COUNT = 60,
    PARENT_REACH = 9,
};

static repo_ids ids_from_git(const char *const *argv)
{
    lcs_buffer answer = {0};
    repo_ids ids = {0};
    cr_assert_eq(plumbing_search(&answer, argv, NULL), LCS_OK);
    lcs_text rest = lcs_buffer_text(&answer);
    for (repo_id id; repo_id_parse(&id, lcs_text_take(&rest, '\n'));)
        cr_assert_eq(repo_ids_add(&ids, &id), LCS_OK);
    lcs_buffer_dispose(&answer);
    return ids;
}

/* Several roots, many criss-crosses, and dates that say nothing of the order. */
static void make_history(test_random *random)
{
    lcs_buffer stream = {0};
    for (size_t i = 1; i <= COMMIT_COUNT; i++) {
        lcs_buffer_printf(&stream, "commit refs/heads/b%zu\nmark :%zu\n", i, i);
        lcs_buffer_printf(&stream, "committer A <a@example.com> %zu +0000\ndata <<E\n%zu\nE\n",
                          1000 + test_random_below(random, COMMIT_COUNT), i);
        const size_t parent_count = i <= 3 ? 0 : 1 + test_random_below(random, 2);
        for (size_t k = 0; k < parent_count; k++)
            lcs_buffer_printf(&stream, "%s :%zu\n", k ? "merge" : "from",
                              i - 1 - test_random_below(random, lcs_min(i - 1, PARENT_REACH)));
    }
    const os_command command = {
        .argv = (const char *[]){"sh", "-c", "git init -q && git fast-import --quiet", NULL}};
    lcs_buffer output = {0};
    cr_assert_eq(plumbing_feed(&output, &command, lcs_buffer_text(&stream), NULL), LCS_OK);
    lcs_buffer_dispose(&output);
    lcs_buffer_dispose(&stream);
}

Test(ancestry, finds_the_bases_that_git_does_whatever_the_dates)
{
    os_scratch folder;
    cr_assert_eq(os_scratch_create(&folder, NULL), LCS_OK);
    cr_assert(chdir(folder.path) == 0 && setenv("GIT_DIR", ".git", 1) == 0);
    test_random random = test_random_seeded(1);
    make_history(&random);
    const repo_ids all = ids_from_git((const char *[]){"git", "rev-list", "--all", NULL});
    cr_assert_eq(all.count, COMMIT_COUNT);
    repo_ancestry *ancestry = NULL;
    cr_assert_eq(ancestry_open(&ancestry, &all, NULL), LCS_OK);
    size_t with_several = 0;
    for (size_t i = 0; all.items && i < QUESTION_COUNT; i++) {
        const size_t count = 2 + i % 2;
        repo_id asked[3];
        repo_hex names[3];
        const char *argv[7] = {"git", "merge-base", "--all"};
        for (size_t k = 0; k < count; k++) {
            asked[k] = all.items[test_random_below(&random, all.count)];
            names[k] = repo_id_hex(&asked[k]);
            argv[3 + k] = names[k].digits;
        }
        repo_ids wanted = ids_from_git(argv);
        repo_ids found = {0};
        cr_assert_eq(ancestry_bases(&found, NULL, ancestry, asked, count, NULL), LCS_OK);
        cr_assert_eq(found.count, wanted.count, "question %zu", i);
        for (size_t k = 0; k < wanted.count; k++) {
            bool is_found = false;
            for (size_t n = 0; n < found.count; n++)
                is_found = is_found || repo_id_equal(&wanted.items[k], &found.items[n]);
            cr_assert(is_found, "question %zu", i);
        }
        with_several += found.count > 1;
        free(wanted.items);
        free(found.items);
    }
    cr_assert_gt(with_several, 0);
    ancestry_free(ancestry);
    free(all.items);
    os_scratch_remove(&folder);
}
