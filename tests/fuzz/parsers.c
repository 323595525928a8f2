/* The small parsers. The first byte picks one; each says what its texts are. */
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "cli/diffing/pair_options.h"
#include "cli/merging/marked_text.h"
#include "driver/diff_call.h"
#include "fuzz/support/fake_git.h"
#include "fuzz/support/output.h"
#include "fuzz/support/sandbox.h"
#include "repo/config.h"
#include "repo/history/ancestry.h"
#include "repo/loose.h"
#include "repo/merge/unmerged.h"
#include "repo/operation.h"
#include "repo/pathspec.h"
#include "settings/colors.h"
#include "settings/merge.h"
#include "settings/path_styles.h"
#include "settings/view.h"

#define SOME_ID "1111111111111111111111111111111111111111"

static void check_explained(lcs_status status, lcs_error *error)
{
    fuzz_assert(status == LCS_OK || (status != LCS_ENOMEM && *error->message));
    *error->message = '\0';
}

static void check_view(const config *settings, const char *path, const attributes *given)
{
    lcs_error error = {""};
    view_options view;
    check_explained(view_settings_load(&view, settings, &error), &error);
    for (size_t slot = 0; slot < COLOR_SLOT_COUNT; slot++)
        fuzz_assert(strlen(view.colors.of[slot]) < COLOR_CAPACITY);
    view_settings_finish(&view, VIEW_PATCH, false);
    path_styles *styles;
    path_style style;
    fuzz_assert(path_styles_new(&styles, settings, &view) == LCS_OK);
    check_explained(path_styles_find(&style, styles, path, given, &error), &error);
    path_styles_free(styles);
}

/* The output of `git config --list -z`, a path, and the output of `git check-attr -z`. */
static void parse_settings(fuzz_input *input)
{
    fake_git_answer(lcs_text_of("config"), fuzz_text(input));
    const char *path = fuzz_string(input);
    fake_git_answer(lcs_text_of("check-attr"), fuzz_text(input));
    config settings = {0};
    attributes given;
    fuzz_assert(config_load_from_git(&settings, NULL) == LCS_OK);
    fuzz_assert(attributes_load_from_git(&given, path, NULL) == LCS_OK);
    check_view(&settings, path, &given);

    lcs_error error = {""};
    check_explained(pair_options_load(&(pair_options){0}, &settings, &error), &error);
    merge_settings merge;
    const lcs_status status = merge_settings_load(&merge, &settings, path, &given, &error);
    check_explained(status, &error);
    fuzz_assert(status == LCS_OK || (merge.options.profile == LCS_PROFILE_LINES &&
                                     merge.options.favor == LCS_FAVOR_NONE));
    merge_settings_dispose(&merge);
    config_dispose(&settings);
}

/* A colour in Git's words. */
static void parse_color(fuzz_input *input)
{
    char sequence[COLOR_CAPACITY];
    if (color_parse(sequence, fuzz_string(input)))
        fuzz_assert(fuzz_strip_colors(input, lcs_text_of(sequence)).size == 0);
}

static void add_quoted(lcs_buffer *out, const char *text)
{
    lcs_buffer_add_byte(out, '\'');
    for (; *text; text++)
        lcs_buffer_printf(out, *text == '\'' || *text == '!' ? "'\\%c'" : "%c", *text);
    lcs_buffer_add_byte(out, '\'');
}

/* Any GIT_CONFIG_PARAMETERS, then a key and a value that must survive Git's quoting. */
static void parse_parameters(fuzz_input *input)
{
    fake_git_reset(false);
    config settings = {0};
    lcs_error error = {""};
    setenv("GIT_CONFIG_PARAMETERS", fuzz_string(input), true);
    check_explained(repo_load_config(&settings, &error), &error);
    config_dispose(&settings);

    const char *key = fuzz_string(input);
    const char *value = fuzz_string(input);
    lcs_buffer quoted = {0};
    add_quoted(&quoted, key);
    lcs_buffer_add_byte(&quoted, '=');
    add_quoted(&quoted, value);
    setenv("GIT_CONFIG_PARAMETERS", lcs_buffer_string(&quoted), true);
    fuzz_assert(repo_load_config(&settings, NULL) == (*key ? LCS_OK : LCS_EINVAL));
    fuzz_assert(!*key || (settings.count == 1 && strcmp(settings.entries->key, key) == 0 &&
                          strcmp(settings.entries->value, value) == 0));
    lcs_buffer_dispose(&quoted);
    config_dispose(&settings);
}

/* Two pathspecs and a path. No folder on the way to a chosen file may be skipped. */
static void parse_pathspecs(fuzz_input *input)
{
    char folder[] = "dir/sub/";
    const repo_layout layout = {.top = "../../", .prefix = fuzz_flag(input) ? folder : ""};
    const char *words[2];
    words[0] = fuzz_string(input);
    words[1] = fuzz_string(input);
    const char *path = fuzz_string(input);
    pathspec paths = {0};
    lcs_error error = {""};
    const lcs_status status = pathspec_parse(&paths, &layout, words, *words[1] ? 2 : 1, &error);
    check_explained(status, &error);
    if (status == LCS_OK && pathspec_matches(&paths, path, fuzz_flag(input))) {
        for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/'))
            fuzz_assert(pathspec_reaches(&paths, (lcs_text){path, (size_t)(slash - path) + 1}));
    }
    pathspec_dispose(&paths);
}

/* Any text with conflict markers, and a resolution; or base, ours and theirs, to merge first. */
static void parse_markers(fuzz_input *input)
{
    lcs_merge_input sides;
    sides.base = fuzz_text(input);
    sides.ours = fuzz_text(input);
    sides.theirs = fuzz_text(input);
    const marker_form any = marked_text_form(sides.base, &(lcs_merge_input){.ours = sides.theirs});
    fuzz_assert(marked_text_conflict_lines(sides.base, any.size) <=
                lcs_text_count_lines(sides.base));
    fuzz_assert(marked_text_fits(sides.base, any.size, sides.base));
    fuzz_assert(marked_text_fits(sides.base, 0, sides.ours) ==
                lcs_text_equal(sides.base, sides.ours));
    marked_text_fits(sides.base, any.size, sides.ours);

    lcs_merge_options options = {LCS_PROFILE_LINES, .marker_size = 1 + fuzz_choose(input, 9)};
    options.style = fuzz_choose(input, LCS_STYLE_ZDIFF3 + 1);
    lcs_merge_result result;
    if (lcs_merge(&result, &sides, &options, NULL) != LCS_OK)
        return;
    const marker_form form = marked_text_form(result.text, &sides);
    /* No marker that we did not write, where lines end in LF. */
    const bool has_cr = result.text.size && memchr(result.text.data, '\r', result.text.size);
    fuzz_assert(has_cr || result.conflict_count || !form.size);
    lcs_merge_dispose(&result);
}

/* What Git passes to a diff driver, apart from the names of the files. */
static void parse_driver_call(fuzz_input *input)
{
    const char *file = sandbox_write(input, "blob", fuzz_text(input));
    const char *arguments[9];
    for (size_t i = 0; i < LCS_COUNT_OF(arguments); i++)
        arguments[i] = i == 1 || i == 4 ? file : fuzz_string(input);
    diff_call call;
    lcs_error error = {""};
    const lcs_status status = diff_call_read(&call, arguments, 7 + fuzz_choose(input, 3), &error);
    check_explained(status, &error);
    if (status == LCS_OK)
        fuzz_assert(file_side_id(&call.pair.before, false).size <= strlen(call.pair.before.id));
    diff_call_dispose(&call);
}

/* A loose object, which is deflated here and perhaps cut short. */
static void parse_loose_object(fuzz_input *input)
{
    const lcs_text object = fuzz_text(input);
    uLongf size = compressBound(object.size);
    char *deflated = malloc(size);
    fuzz_assert(compress((Bytef *)deflated, &size, (const Bytef *)object.data, object.size) ==
                Z_OK);
    const size_t cut = fuzz_flag(input) ? 1 + fuzz_choose(input, (unsigned)size) : 0;
    sandbox_write(input, "11/11111111111111111111111111111111111111",
                  (lcs_text){deflated, size - cut});
    free(deflated);

    repo_id id;
    repo_id_parse(&id, lcs_text_of(SOME_ID));
    const lcs_text folders = {sandbox_folder(), strlen(sandbox_folder()) + 1};
    lcs_text content;
    char *storage = NULL;
    if (loose_read(&content, &storage, folders, &id, NULL) == LCS_OK)
        fuzz_assert(!cut && lcs_text_equal(content, object));
    free(storage);
}

/* The end of `git rev-parse`'s account of a repository, and `git ls-files --unmerged -z`. */
static void parse_index(fuzz_input *input)
{
    lcs_buffer layout = {0};
    lcs_buffer_printf(&layout, "sha1\n%s\n", sandbox_folder());
    lcs_buffer_add(&layout, fuzz_text(input));
    fake_git_answer(lcs_text_of("rev-parse"), fuzz_keep_buffer(input, layout));
    fake_git_answer(lcs_text_of("ls-files"), fuzz_text(input));
    const config settings = {0};
    repo *repository;
    unmerged_files files = {0};
    lcs_error error = {""};
    check_explained(repo_finish_opening(&repository, repo_begin(), &settings, false, &error),
                    &error);
    if (repository)
        check_explained(unmerged_list(&files, repository, &error), &error);
    unmerged_dispose(&files);
    repo_close(repository);
}

/* A merge commit, then the files that Git keeps during a merge, cherry-pick, revert or rebase. */
static void parse_operation(fuzz_input *input)
{
    static const char *const names[] = {"MERGE_HEAD", "SQUASH_MSG", "MERGE_MSG", "sequencer/opts",
                                        "rebase-merge/done"};
    lcs_buffer layout = {0};
    lcs_buffer_printf(&layout, "sha1\n%s\n%s\n\n", sandbox_folder(), sandbox_folder());
    fake_git_answer(lcs_text_of("rev-parse --show-object-format"), fuzz_keep_buffer(input, layout));
    fake_git_answer(lcs_text_of("rev-parse HEAD"), lcs_text_of(SOME_ID));
    fake_git_answer(lcs_text_of(fuzz_flag(input) ? "rev-parse REVERT_HEAD" : "merge-base"),
                    lcs_text_of(SOME_ID));
    fake_git_answer(lcs_text_of("object"), fuzz_text(input));
    for (size_t i = 0; i < LCS_COUNT_OF(names); i++)
        sandbox_write(input, names[i], fuzz_text(input));
    if (fuzz_flag(input))
        fuzz_assert(remove(sandbox_path(input, "rebase-merge/done")) == 0 &&
                    remove(sandbox_path(input, "rebase-merge")) == 0);

    const config settings = {0};
    repo *repository;
    repo_operation operation;
    lcs_error error = {""};
    fuzz_assert(repo_finish_opening(&repository, repo_begin(), &settings, false, NULL) == LCS_OK);
    check_explained(operation_in_progress(&operation, repository, &error), &error);
    free(operation.bases.items);
    repo_close(repository);
}

/* The output of `git rev-list --parents`, and two ids whose merge bases are wanted. */
static void parse_ancestry(fuzz_input *input)
{
    fake_git_answer(lcs_text_of("rev-list"), fuzz_text(input));
    repo_id tips[2];
    if (!repo_id_parse(&tips[0], fuzz_text(input)) || !repo_id_parse(&tips[1], fuzz_text(input)))
        return;
    repo_ancestry *ancestry;
    repo_ids bases = {0};
    lcs_error error = {""};
    lcs_status status = ancestry_open(&ancestry, &(repo_ids){tips, 2}, &error);
    if (status == LCS_OK)
        status = ancestry_bases(&bases, NULL, ancestry, tips, 2, &error);
    check_explained(status, &error);
    free(bases.items);
    ancestry_free(ancestry);
}

void fuzz_target(fuzz_input *input)
{
    /* In the order of PARSERS in seeds.py. */
    static void (*const parsers[])(fuzz_input *) = {
        parse_settings,    parse_color,        parse_parameters, parse_pathspecs, parse_markers,
        parse_driver_call, parse_loose_object, parse_index,      parse_operation, parse_ancestry,
    };
    sandbox_folder();
    fake_git_reset(true);
    parsers[fuzz_choose(input, UINT8_MAX + 1) % LCS_COUNT_OF(parsers)](input);
}
