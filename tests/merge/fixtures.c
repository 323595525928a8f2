#include <glob.h>
#include <stdio.h>

#include "lcs/merge.h"
#include "os/file.h"
#include "settings/merge.h"
#include "support/text.h"

enum {
    BASE,
    OURS,
    THEIRS,
    EXPECTED,
    VERDICT,
    /* These may be missing. */
    SWAPPED,
    WANTED,
    FILE_COUNT
};

static void check_one_way(const char *folder, const os_file *files, bool is_swapped)
{
    char path[128], outcome[16], reason[32], setting[16] = "";
    char *verdict = lcs_text_copy(files[VERDICT].text);
    cr_assert_geq(sscanf(verdict, "%127s %15s %31s %15s", path, outcome, reason, setting), 3, "%s",
                  folder);
    free(verdict);

    merge_settings merge;
    lcs_merge_result result;
    const lcs_merge_input input = {files[BASE].text, files[is_swapped ? THEIRS : OURS].text,
                                   files[is_swapped ? OURS : THEIRS].text};
    cr_assert_eq(merge_settings_load(&merge, &(config){0}, path, &(attributes){0}, NULL), LCS_OK);
    merge.options.keep_both_insertions = strcmp(setting, "keepBoth") == 0;
    cr_assert_eq(lcs_merge_as(&result, &input, &merge.options, merge.language, NULL), LCS_OK, "%s",
                 folder);

    const bool is_clean = strcmp(outcome, "merged") == 0;
    const bool is_pending = strcmp(outcome, "pending") == 0;
    cr_assert(is_clean || is_pending || strcmp(outcome, "refused") == 0, "%s", folder);
    cr_assert_eq(is_pending, files[WANTED].text.size > 0, "%s: only `pending` has `wanted`",
                 folder);
    cr_expect(!is_pending || !lcs_text_equal(result.text, files[WANTED].text),
              "%s now merges as wanted: make it `merged`", folder);
    cr_expect_eq(result.conflict_count == 0, is_clean, "%s", folder);
    cr_assert_gt(result.place_count, 0, "%s", folder);
    cr_expect_str_eq(is_clean ? lcs_rule_name(result.places[0].rule)
                              : lcs_guard_name(result.places[0].guard),
                     reason, "%s", folder);
    const size_t expected = is_swapped && files[SWAPPED].text.size ? SWAPPED : EXPECTED;
    if (is_clean || !is_swapped)
        cr_expect(lcs_text_equal(result.text, files[expected].text), "%s gave:\n%.*s", folder,
                  (int)result.text.size, result.text.data);
    lcs_merge_dispose(&result);
    merge_settings_dispose(&merge);
}

Test(merge_fixtures, each_gives_its_result_for_its_reason_both_ways_round)
{
    static const char *const names[] = {"base",    "ours",    "theirs", "expected",
                                        "verdict", "swapped", "wanted"};
    glob_t folders;
    cr_assert_eq(glob(FIXTURES "/merge/*/", 0, NULL, &folders), 0);
    for (size_t i = 0; i < folders.gl_pathc; i++) {
        os_file files[FILE_COUNT] = {0};
        for (size_t file = 0; file < FILE_COUNT; file++) {
            char path[4096];
            snprintf(path, sizeof path, "%s%s", folders.gl_pathv[i], names[file]);
            cr_assert(os_file_read(&files[file], path, NULL) == LCS_OK || file > VERDICT, "%s",
                      path);
        }
        check_one_way(folders.gl_pathv[i], files, false);
        check_one_way(folders.gl_pathv[i], files, true);
        for (size_t file = 0; file < FILE_COUNT; file++)
            os_file_dispose(&files[file]);
    }
    globfree(&folders);
}
