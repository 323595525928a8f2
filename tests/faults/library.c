/* Each allocation of the library fails in turn: the result is the usual one, or LCS_ENOMEM. */
#include <glob.h>
#include <stdio.h>

#include "inject.h"
#include "lcs/diff.h"
#include "os/file.h"
#include "settings/merge.h"
#include "support/random.h"
#include "support/text.h"

/* Appends to `result` all that must not depend on the fault, after calling fault_disarm(). */
typedef lcs_status (*operation)(lcs_buffer *result, bool *has_struck, const void *input);

static void fail_each_allocation(operation run, const void *input, const char *name)
{
    lcs_buffer usual = {0};
    bool has_struck = false;
    cr_assert_eq(run(&usual, &has_struck, input), LCS_OK, "%s", name);
    size_t call = 0;
    do {
        char fault[64];
        snprintf(fault, sizeof fault, "allocation %zu", ++call);
        lcs_buffer result = {0};
        fault_arm(fault);
        const lcs_status status = run(&result, &has_struck, input);
        const bool is_usual = lcs_text_equal(lcs_buffer_text(&result), lcs_buffer_text(&usual));
        lcs_buffer_dispose(&result);
        if (status == LCS_OK ? !is_usual : status != LCS_ENOMEM || !has_struck)
            cr_assert_fail("%s, %s: %s", name, fault, lcs_status_message(status));
    } while (has_struck);
    cr_assert_gt(call, 1, "%s", name);
    lcs_buffer_dispose(&usual);
}

typedef struct merge_case {
    lcs_merge_input texts;
    merge_settings settings;
} merge_case;

static lcs_status merge(lcs_buffer *result, bool *has_struck, const void *input)
{
    const merge_case *given = input;
    lcs_merge_result merged;
    const lcs_status status = lcs_merge_as(&merged, &given->texts, &given->settings.options,
                                           given->settings.language, NULL);
    *has_struck = fault_disarm();
    lcs_buffer_printf(result, "%zu %zu ", merged.conflict_count, merged.place_count);
    lcs_buffer_add(result, merged.text);
    lcs_merge_dispose(&merged);
    return status;
}

static void merge_fixture(const char *folder)
{
    static const char *const names[] = {"base", "ours", "theirs", "verdict"};
    os_file files[LCS_COUNT_OF(names)];
    for (size_t i = 0; i < LCS_COUNT_OF(names); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s%s", folder, names[i]);
        cr_assert_eq(os_file_read(&files[i], path, NULL), LCS_OK, "%s", path);
    }
    lcs_text verdict = files[3].text;
    char *path = lcs_text_copy(lcs_text_take(&verdict, ' '));
    merge_case given = {.texts = {files[0].text, files[1].text, files[2].text}};
    cr_assert_eq(merge_settings_load(&given.settings, &(config){0}, path, &(attributes){0}, NULL),
                 LCS_OK);
    fail_each_allocation(merge, &given, folder);
    merge_settings_dispose(&given.settings);
    free(path);
    for (size_t i = 0; i < LCS_COUNT_OF(names); i++)
        os_file_dispose(&files[i]);
}

/* A guard that lacked the memory to refuse would make a wrong merge. */
Test(no_memory, each_merge_fixture)
{
    glob_t folders;
    cr_assert_eq(glob(FIXTURES "/merge/*/", 0, NULL, &folders), 0);
    for (size_t i = 0; i < folders.gl_pathc; i++)
        merge_fixture(folders.gl_pathv[i]);
    globfree(&folders);
}

typedef struct diff_case {
    lcs_buffer texts[2];
    lcs_diff_options options;
} diff_case;

static lcs_status diff(lcs_buffer *result, bool *has_struck, const void *input)
{
    const diff_case *given = input;
    lcs_diff found;
    const lcs_status status = lcs_diff_compute(&found, lcs_buffer_text(&given->texts[0]),
                                               lcs_buffer_text(&given->texts[1]), &given->options);
    *has_struck = fault_disarm();
    lcs_buffer_add(result,
                   (lcs_text){(const char *)found.changes, found.count * sizeof(lcs_change)});
    lcs_diff_dispose(&found);
    return status;
}

/* Lines of `kinds` different texts, of which one in `rarity` is drawn afresh for the second side.
 */
static diff_case random_case(size_t lines, size_t kinds, size_t rarity)
{
    diff_case made = {0};
    test_random random = test_random_seeded(1);
    for (size_t i = 0; i < lines; i++) {
        const size_t line = test_random_below(&random, kinds);
        const size_t other = test_random_below(&random, kinds);
        lcs_buffer_printf(&made.texts[0], "line %zu\n", line);
        lcs_buffer_printf(&made.texts[1], "line %zu\n",
                          test_random_below(&random, rarity) ? line : other);
    }
    return made;
}

static void diff_each_shape(size_t lines, lcs_diff_options options)
{
    static const size_t shapes[][2] = {{4, 1}, {4, 50}, {300, 2}, {100000, 10}};
    for (size_t i = 0; i < LCS_COUNT_OF(shapes); i++) {
        diff_case given = random_case(lines, shapes[i][0], shapes[i][1]);
        given.options = options;
        char name[64];
        snprintf(name, sizeof name, "algorithm %d, shape %zu", options.align.algorithm, i);
        fail_each_allocation(diff, &given, name);
        lcs_buffer_dispose(&given.texts[0]);
        lcs_buffer_dispose(&given.texts[1]);
    }
}

Test(no_memory, each_algorithm)
{
    for (lcs_algorithm each = LCS_ALGORITHM_AUTO; each <= LCS_ALGORITHM_HISTOGRAM; each++)
        diff_each_shape(150, (lcs_diff_options){.align.algorithm = each});
}

Test(no_memory, larger_inputs_and_a_budget_that_is_met)
{
    diff_each_shape(5000, (lcs_diff_options){.align.threads = 2});
    diff_each_shape(500, (lcs_diff_options){.align.max_steps = 100});
    diff_each_shape(500, (lcs_diff_options){.unit = LCS_BY_WORD});
    diff_each_shape(500, (lcs_diff_options){.whitespace = LCS_WHITESPACE_IGNORE_ALL});
}
