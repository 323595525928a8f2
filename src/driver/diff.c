/* Git ends the whole diff if a driver fails, so a bad setting gets a warning and its default. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "driver/diff_exit.h"
#include "driver/diff_others.h"
#include "driver/driver.h"
#include "git/driver_names.h"
#include "git/id_digits.h"
#include "git/object_folders.h"
#include "git/stand_in.h"
#include "os/output.h"
#include "render/changeset.h"
#include "settings/path_styles.h"
#include "settings/view.h"
#include "util/error.h"

enum {
    EXIT_DIFFERENT = 1,
    EXIT_TROUBLE = 2,
    DEFAULT_ID_DIGITS = 7,
};

typedef struct diff_job {
    diff_call call;
    diff_side sides[2];
    const char *number; /* Of this file in Git's diff; NULL if it is not Git that calls. */
    git_caller caller;
    config settings;
    diff_flags flags;
    bool differs;
    lcs_error error;
} diff_job;

static lcs_status warn_and_go_on(diff_job *job, lcs_status status)
{
    if (status == LCS_OK || status == LCS_ENOMEM)
        return status;
    os_message("warning: %s; using the default", job->error.message);
    return LCS_OK;
}

/* Without the settings or the attributes, a patch might show what a filter is there to hide. */
static lcs_status need_answer(diff_job *job, lcs_status status)
{
    return job->number ? status : warn_and_go_on(job, status);
}

/* The side whose attributes chose the driver. */
static diff_side *leading_side(diff_job *job)
{
    return &job->sides[job->call.pair.before.mode == MODE_ABSENT];
}

static const attribute *driver_attribute(diff_job *job)
{
    return &leading_side(job)->traits.style.of[ATTRIBUTE_DIFF];
}

/* Starting Git twice is most of the cost of a small file, so all else is done while it answers. */
static lcs_status ask_git(diff_job *job, diff_attributes *traits, const char *path)
{
    os_background question = attributes_ask_git(path);
    lcs_status status =
        lcs_explain(&job->error, job->number ? git_caller_find(&job->caller) : LCS_OK);
    if (status == LCS_OK)
        status = need_answer(job, config_load_from_git(&job->settings, &job->error));
    const lcs_status answer =
        attributes_take_answer(traits, &question, status == LCS_OK ? &job->error : NULL);
    return status == LCS_OK ? need_answer(job, answer) : status;
}

static lcs_status find_traits(diff_job *job, diff_side *side, const diff_side *known)
{
    side->path = diff_side_find_path(side, job->flags.hidden_folder);
    side->traits = known->traits;
    if (side->shown->mode == MODE_ABSENT || strcmp(side->path.text, known->path.text) == 0)
        return LCS_OK;
    os_background question = attributes_ask_git(side->path.text);
    return need_answer(job, attributes_take_answer(&side->traits, &question, &job->error));
}

/* Outside a repository Git reads the user's attributes, but will not tell of them. */
static void assume_attribute(attribute *diff, const diff_job *job)
{
    const file_pair *pair = &job->call.pair;
    if (diff->state == ATTRIBUTE_UNSPECIFIED && (pair->before.is_unstored || !pair->before.mode) &&
        (pair->after.is_unstored || !pair->after.mode) &&
        config_find_in(&job->settings, "diff", DRIVER_NAME_FOR_ALL, "command"))
        *diff = attribute_parse(lcs_text_of(DRIVER_NAME_FOR_ALL));
}

static lcs_status learn(diff_job *job)
{
    diff_side guess = *leading_side(job);
    guess.path = diff_side_find_path(&guess, "");
    lcs_status status = ask_git(job, &guess.traits, guess.path.text);
    if (status == LCS_OK)
        status =
            warn_and_go_on(job, view_settings_load(&job->flags.view, &job->settings, &job->error));
    if (status == LCS_OK)
        status = diff_flags_read(&job->flags, &job->caller, &job->settings, &job->call.pair,
                                 &job->error);
    assume_attribute(&guess.traits.style.of[ATTRIBUTE_DIFF], job);
    if (status == LCS_OK)
        status = find_traits(job, &job->sides[0], &guess);
    const diff_side *known = leading_side(job) == job->sides ? job->sides : &guess;
    return status == LCS_OK ? find_traits(job, &job->sides[1], known) : status;
}

static lcs_status shorten_ids(diff_job *job)
{
    file_pair *pair = &job->call.pair;
    size_t digits = job->flags.id_digits;
    lcs_buffer folders = {0};
    lcs_status status = LCS_OK;
    if (pair->before.id_shown == 0 && digits == 0) {
        digits = DEFAULT_ID_DIGITS;
        status = lcs_explain(&job->error, object_folders_of_caller(&folders));
        if (status == LCS_OK)
            id_digits_find(&digits, lcs_buffer_text(&folders), &job->settings, NULL);
    }
    if (pair->before.id_shown == 0)
        pair->before.id_shown = pair->after.id_shown = digits;
    lcs_buffer_dispose(&folders);
    return status;
}

static lcs_status prepare_side(diff_job *job, const diff_side *side)
{
    size_t big_file_size = VIEW_BIG_FILE_SIZE;
    config_get_size(&big_file_size, config_find(&job->settings, "core.bigFileThreshold"), NULL);
    lcs_status status = diff_side_restore(side, &job->settings, &job->error);
    if (side->shown->content.size > big_file_size &&
        side->traits.style.of[ATTRIBUTE_DIFF].state != ATTRIBUTE_SET)
        side->shown->kind = CONTENT_BINARY;
    if (side->traits.style.of[ATTRIBUTE_DIFF].state == ATTRIBUTE_UNSET &&
        file_side_is_regular(side->shown))
        side->shown->kind = CONTENT_BINARY;
    if (status == LCS_OK && job->flags.runs_textconv)
        status = diff_side_convert(side, &job->settings, &job->error);
    return status;
}

/* Git's options give Git's bytes: its words, and for a program that reads colours, no emphasis. */
static lcs_status settle_view(diff_job *job)
{
    view_options *view = &job->flags.view;
    if (job->flags.asks_for_color && !view->is_for_terminal &&
        !config_find(&job->settings, "lcs.diff.emphasis"))
        view->emphasis = false;
    job->call.pair.whitespace =
        view_path_whitespace(view, &job->sides[1].traits.style.of[ATTRIBUTE_WHITESPACE]);
    const view_style style = view->style;
    view_settings_finish(view, VIEW_PATCH, false);
    view->style = job->flags.asks_for_words ? style : view->style;
    if (!job->flags.asks_for_words || config_find(&job->settings, "diff.wordRegex"))
        return LCS_OK;
    return lcs_explain(&job->error, config_add(&job->settings, lcs_text_of("diff.wordRegex"),
                                               lcs_text_of("[^ \\t\\r\\n]+")));
}

static lcs_status discard(void *context, lcs_text bytes)
{
    (void)context;
    (void)bytes;
    return LCS_OK;
}

static lcs_status print_pair(diff_job *job, const path_style *style)
{
    lcs_buffer out = job->flags.is_silent ? (lcs_buffer){.sink = discard} : os_output_open();
    changeset set;
    changeset_begin(&set, &out, &job->flags.view, NULL);
    lcs_status status = changeset_add_pair(&set, &job->call.pair, style);
    if (status == LCS_OK)
        status = changeset_end(&set);
    changeset_dispose(&set);
    job->differs = set.found.differs;
    const lcs_status output_status = os_output_finish(&out, &job->error);
    return output_status == LCS_OK ? lcs_explain(&job->error, status) : output_status;
}

static lcs_status show_pair(diff_job *job)
{
    lcs_status status = settle_view(job);
    for (size_t i = 0; status == LCS_OK && i < LCS_COUNT_OF(job->sides); i++)
        status = prepare_side(job, &job->sides[i]);
    if (status == LCS_OK)
        status = shorten_ids(job);
    path_styles *styles = NULL;
    if (status == LCS_OK)
        status =
            lcs_explain(&job->error, path_styles_new(&styles, &job->settings, &job->flags.view));

    /* Of a renamed file, the new name gives the headings if the old one has none. */
    const diff_side *side =
        driver_attribute(job)->state == ATTRIBUTE_UNSPECIFIED ? &job->sides[1] : leading_side(job);
    path_style style;
    if (status == LCS_OK)
        status = warn_and_go_on(job, path_styles_find(&style, styles, side->path.text,
                                                      &side->traits.style, &job->error));
    if (status == LCS_OK)
        status = print_pair(job, &style);
    path_styles_free(styles);
    return status;
}

static bool is_submodule(const file_pair *pair)
{
    return pair->before.mode == MODE_SUBMODULE || pair->after.mode == MODE_SUBMODULE;
}

static bool is_first_file(const diff_job *job)
{
    return job->number && strcmp(job->number, "1") == 0;
}

static lcs_status show(diff_job *job)
{
    const diff_flags *flags = &job->flags;
    const file_pair *pair = &job->call.pair;
    const char *displaced =
        job->number ? diff_find_displaced(&job->settings, driver_attribute(job)) : NULL;
    if (displaced)
        return diff_run_displaced(displaced, &job->call, &job->error);
    if (pair->relation == PAIR_UNMERGED || flags->is_silent)
        return show_pair(job);
    const char *unserved_here = diff_find_unserved(flags, &job->settings, driver_attribute(job));
    if (flags->unserved) {
        if (is_first_file(job))
            os_message("--%s is left to Git's own diff", flags->unserved);
    } else if (unserved_here) {
        os_message("%s: %s with this pattern is left to Git's own diff", file_pair_path(pair),
                   unserved_here);
    } else if (!is_submodule(pair) || !flags->describes_submodules) {
        return show_pair(job);
    }
    job->differs = true;
    return diff_by_git(&job->call, job->sides, flags, &job->error);
}

/* Under Git the setting decides, as a 1 that it does not expect would end the whole diff. */
static bool tells_difference(diff_job *job, bool was_asked)
{
    const bool is_trusted = diff_exit_is_trusted(&job->settings, driver_attribute(job));
    return job->number ? is_trusted && diff_exit_is_understood() : is_trusted || was_asked;
}

static int run(diff_job *job, const char *const *arguments, size_t count, bool wants_exit_code)
{
    diff_call *call = &job->call;
    lcs_status status = diff_call_read(call, arguments, count, &job->error);
    job->sides[0] = (diff_side){.shown = &call->pair.before, .source = &call->before};
    job->sides[1] = (diff_side){.shown = &call->pair.after, .source = &call->after};
    if (status != LCS_OK) {
        os_message("%s", job->error.message);
        return EXIT_TROUBLE;
    }
    status = learn(job);
    if (is_first_file(job) && stand_in_is_stale(&job->settings))
        os_message("warning: your global attributes have changed: run 'git lcs install' to apply "
                   "them here");
    if (status == LCS_OK)
        status = show(job);
    if (status == LCS_OK)
        return job->differs && tells_difference(job, wants_exit_code) ? EXIT_DIFFERENT : 0;
    os_message("%s: %s", file_pair_path(&call->pair), job->error.message);
    return EXIT_TROUBLE;
}

/* The reader has left the pager. Death by the signal would make Git report a broken driver. */
static void leave_quietly(int signal_number)
{
    (void)signal_number;
    _exit(0);
}

static bool take_option(const char *const **arguments, size_t *count, const char *option)
{
    if (*count == 0 || strcmp(**arguments, option) != 0)
        return false;
    ++*arguments;
    --*count;
    return true;
}

int driver_diff(const char *const *arguments, size_t count)
{
    const bool wants_exit_code = take_option(&arguments, &count, "--exit-code");
    take_option(&arguments, &count, "--");
    if (!diff_call_has_form(count)) {
        os_message("diff: expected 1, 7, 8 or 9 arguments after '--', not %zu", count);
        return DRIVER_EXIT_USAGE;
    }
    signal(SIGPIPE, leave_quietly);

    diff_job job = {.number = getenv("GIT_DIFF_PATH_COUNTER"), .caller = git_caller_unknown()};
    const int exit_code = run(&job, arguments, count, wants_exit_code);
    lcs_buffer_dispose(&job.flags.for_git);
    config_dispose(&job.settings);
    git_caller_dispose(&job.caller);
    diff_call_dispose(&job.call);
    return exit_code;
}
