#include "cli/resolving/dialogue.h"

#include <unistd.h>

#include "cli/resolving/changes.h"
#include "cli/resolving/editor.h"
#include "cli/resolving/show.h"
#include "cli/resolving/stop.h"
#include "os/keyboard.h"
#include "os/output.h"
#include "util/array.h"
#include "util/error.h"

typedef struct position {
    size_t file;
    size_t skipped; /* In that file. */
    size_t passed;  /* Questions answered or skipped, in all the files. */
} position;

/* One answer, and where it was given. */
typedef struct step {
    position at;
    file_change change;
} step;

typedef struct dialogue {
    const workspace *space;
    const unmerged_files *files;
    size_t *counts; /* By file, the questions that it held at the start. */
    resolve_progress *progress;
    lcs_buffer out;
    lcs_buffer legend;
    bool is_single_key;
    bool has_quit;
    position at;
    marked_file file;
    step *steps;
    size_t step_count;
    size_t step_capacity;
    lcs_error *error;
} dialogue;

static void say(dialogue *talk, const char *words)
{
    lcs_buffer_printf(&talk->out, "%s: %s\n", talk->file.name.data, words);
}

static void report_failure(dialogue *talk, const char *path)
{
    lcs_buffer_flush(&talk->out);
    os_message("%s: %s", path, talk->error->message);
    talk->progress->has_failed = true;
}

static lcs_status read_file(dialogue *talk, size_t index)
{
    const unmerged_file *unmerged = &talk->files->items[index];
    lcs_status status = LCS_OK;
    if (talk->file.unmerged == unmerged) {
        status = marked_file_read(&talk->file, talk->error);
    } else {
        marked_file_dispose(&talk->file);
        status = marked_file_open(&talk->file, talk->space, unmerged, talk->error);
    }
    if (status != LCS_OK)
        marked_file_dispose(&talk->file);
    return status;
}

static void leave_file(dialogue *talk)
{
    talk->at.file++;
    talk->at.skipped = 0;
}

/* The step is made before the change, so that none is ever without a way back. */
static file_change *begin_step(dialogue *talk)
{
    step *steps =
        lcs_array_grow(talk->steps, &talk->step_capacity, talk->step_count + 1, sizeof *steps);
    if (!steps)
        return NULL;
    talk->steps = steps;
    steps[talk->step_count] = (step){.at = talk->at};
    return &steps[talk->step_count++].change;
}

static void drop_step(dialogue *talk)
{
    lcs_buffer_dispose(&talk->steps[--talk->step_count].change.old_bytes);
}

static lcs_status skip(dialogue *talk, size_t count)
{
    if (!begin_step(talk))
        return lcs_explain(talk->error, LCS_ENOMEM);
    talk->at.skipped += count;
    talk->at.passed += count;
    return LCS_OK;
}

static lcs_status finish_file(dialogue *talk, file_change *change)
{
    const lcs_status status = change_stage(change, &talk->file, talk->error);
    if (status != LCS_OK)
        return lcs_fail(talk->error, status, "%s; the file is resolved, so 'git add' it",
                        talk->error->message);
    say(talk,
        talk->file.exists && !change->is_deleted ? "resolved and staged" : "deleted and staged");
    talk->progress->staged++;
    leave_file(talk);
    return LCS_OK;
}

static lcs_status write_step(file_change **out, dialogue *talk, const lcs_text *bytes)
{
    *out = begin_step(talk);
    if (!*out)
        return lcs_explain(talk->error, LCS_ENOMEM);
    const lcs_status status = change_write(*out, &talk->file, bytes, talk->error);
    if (status != LCS_OK)
        drop_step(talk);
    return status;
}

static lcs_status replace_range(dialogue *talk, lcs_range range, lcs_text text)
{
    marked_file *file = &talk->file;
    const size_t count = file->docket.count;
    lcs_buffer spliced = {0};
    file_change *change = NULL;
    lcs_status status = lcs_explain(talk->error, marked_file_splice(&spliced, file, range, text));
    const lcs_text bytes = lcs_buffer_text(&spliced);
    if (status == LCS_OK)
        status = write_step(&change, talk, &bytes);
    lcs_buffer_dispose(&spliced);
    if (status == LCS_OK)
        status = marked_file_read(file, talk->error);
    if (status != LCS_OK)
        return status;
    talk->at.passed += file->docket.count < count;
    return file->docket.count || question_obstacle(file) ? LCS_OK : finish_file(talk, change);
}

/* An undo would bring the edits back, but only until the command ends. */
static lcs_status save_edits(dialogue *talk)
{
    repo_id blob;
    const lcs_status status = checkout_store(&blob, talk->space->repository,
                                             lcs_buffer_text(&talk->file.bytes), NULL, talk->error);
    if (status == LCS_OK)
        lcs_buffer_printf(&talk->out, "What the file held: git show %s\n",
                          repo_id_hex(&blob).digits);
    return status;
}

static lcs_status take(dialogue *talk, const question *asked, const choice *chosen)
{
    if (change_is_stale(&talk->file)) {
        say(talk, "changed since it was read, so nothing was written; here it is again");
        return LCS_OK;
    }
    if (asked->place)
        return replace_range(talk, asked->place->bytes, chosen->text);
    const bool drops_edits =
        asked->is_edited && !lcs_text_equal(chosen->text, lcs_buffer_text(&talk->file.bytes));
    file_change *change = NULL;
    lcs_status status = drops_edits ? save_edits(talk) : LCS_OK;
    if (status == LCS_OK)
        status = write_step(&change, talk, chosen->deletes ? NULL : &chosen->text);
    talk->at.passed += status == LCS_OK;
    return status == LCS_OK ? finish_file(talk, change) : status;
}

static lcs_status edit(dialogue *talk, lcs_range range)
{
    const lcs_text whole = lcs_buffer_text(&talk->file.text);
    const lcs_text marked = lcs_text_range(whole, range);
    const size_t steps = talk->step_count;
    lcs_buffer edited = {0};
    os_scratch folder;
    lcs_status status = os_scratch_create(&folder, talk->error);
    if (status == LCS_OK)
        status = editor_run(&edited, &folder, talk->file.unmerged->path, marked, talk->error);
    const bool is_changed = status == LCS_OK && !lcs_text_equal(lcs_buffer_text(&edited), marked);
    if (!is_changed)
        say(talk, status == LCS_OK ? "the conflict was not edited" : talk->error->message);
    if (edited.size && range.end < whole.size &&
        !lcs_text_ends_with(lcs_buffer_text(&edited), "\n"))
        lcs_buffer_add_string(&edited, lcs_text_ends_with(marked, "\r\n") ? "\r\n" : "\n");
    status = lcs_explain(talk->error, edited.status);
    if (is_changed && change_is_stale(&talk->file))
        say(talk, "changed since it was read, so nothing was written");
    else if (is_changed && status == LCS_OK)
        status = replace_range(talk, range, lcs_buffer_text(&edited));
    if (is_changed && talk->step_count == steps)
        lcs_buffer_printf(&talk->out, "Your edit is kept in %s\n", folder.path);
    else
        os_scratch_remove(&folder);
    lcs_buffer_dispose(&edited);
    return status;
}

static lcs_status undo(dialogue *talk)
{
    const step *last = &talk->steps[talk->step_count - 1];
    lcs_status status = read_file(talk, last->at.file);
    if (status == LCS_OK)
        status = change_undo(&last->change, &talk->file, talk->error);
    if (status != LCS_OK) {
        lcs_buffer_flush(&talk->out);
        os_message("cannot undo the change to %s: %s", talk->files->items[last->at.file].path,
                   talk->error->message);
        return LCS_OK;
    }
    talk->progress->staged -= last->change.is_staged;
    talk->at = last->at;
    drop_step(talk);
    return LCS_OK;
}

static int prompt(dialogue *talk, const question *asked, const question_frame *frame)
{
    show_prompt(&talk->out, asked, frame);
    /* Nobody can choose what they were not shown. */
    if (lcs_buffer_flush(&talk->out) != LCS_OK)
        return OS_KEY_END;
    const int key = talk->is_single_key ? os_read_key() : os_read_key_line();
    if (talk->is_single_key || key == OS_KEY_END || !isatty(STDIN_FILENO)) {
        if (key > ' ' && key <= '~')
            lcs_buffer_add_byte(&talk->out, (char)key);
        lcs_buffer_add_byte(&talk->out, '\n');
        lcs_buffer_flush(&talk->out);
    }
    return lcs_lower_case(key);
}

static lcs_status converse(dialogue *talk, const question *asked, question_frame frame)
{
    lcs_status status = show_question(&talk->out, asked, &frame);
    while (status == LCS_OK) {
        const int key = prompt(talk, asked, &frame);
        if (key >= '1' && key < '1' + (int)asked->count)
            return take(talk, asked, &asked->choices[key - '1']);
        if (key == 'o' || key == 't')
            return take(talk, asked, &asked->sides[key == 'o' ? LCS_OURS : LCS_THEIRS]);
        if (key == 'e' && asked->place)
            return edit(talk, asked->place->marked);
        if (key == 's' || key == 'd')
            return skip(talk, key == 's' ? 1 : question_count(&talk->file) - talk->at.skipped);
        if (key == 'u' && talk->step_count)
            return undo(talk);
        talk->has_quit = key == 'q' || key == OS_KEY_END;
        if (talk->has_quit)
            break;
        frame.is_in_full = key == 'v';
        if (key == 'v')
            status = show_question(&talk->out, asked, &frame);
        else if (key == 'u')
            lcs_buffer_add_string(&talk->out, "There is nothing to undo.\n");
        else if (key != OS_KEY_NONE)
            show_help(&talk->out);
    }
    return lcs_explain(talk->error, status);
}

static lcs_status ask_next(dialogue *talk)
{
    lcs_status status = read_file(talk, talk->at.file);
    if (status != LCS_OK)
        return status;
    const size_t count = question_count(&talk->file);
    if (!count)
        lcs_buffer_printf(&talk->out, "%s: left alone: %s\n", talk->file.name.data,
                          question_obstacle(&talk->file));
    if (talk->at.skipped >= count) {
        leave_file(talk);
        return LCS_OK;
    }
    question_frame frame = {talk->at.passed + 1, talk->at.passed + count - talk->at.skipped,
                            lcs_buffer_text(&talk->legend), false};
    for (size_t i = talk->at.file + 1; i < talk->files->count; i++)
        frame.total += talk->counts[i];
    question asked;
    status = lcs_explain(talk->error, question_prepare(&asked, &talk->file, talk->at.skipped));
    if (status == LCS_OK)
        status = converse(talk, &asked, frame);
    question_dispose(&asked);
    return status;
}

static void count_questions(dialogue *talk, const pathspec *paths)
{
    for (size_t i = 0; i < talk->files->count; i++) {
        if (!pathspec_matches(paths, talk->files->items[i].path, false))
            continue;
        talk->progress->chosen++;
        /* What goes wrong is reported when the file has its turn. */
        talk->counts[i] = read_file(talk, i) == LCS_OK ? question_count(&talk->file) : 0;
    }
}

static void ask_all(dialogue *talk, const pathspec *paths)
{
    count_questions(talk, paths);
    while (!talk->has_quit && talk->at.file < talk->files->count) {
        const char *path = talk->files->items[talk->at.file].path;
        if (!pathspec_matches(paths, path, false)) {
            leave_file(talk);
        } else if (ask_next(talk) != LCS_OK) {
            report_failure(talk, path);
            /* The keys that follow were meant for this file. */
            talk->has_quit = !isatty(STDIN_FILENO);
            leave_file(talk);
        }
    }
}

lcs_status dialogue_run(resolve_progress *out, const workspace *space, const unmerged_files *files,
                        const pathspec *paths, lcs_error *error)
{
    dialogue talk = {.space = space,
                     .files = files,
                     .counts = lcs_array_zeroed(files->count, sizeof *talk.counts),
                     .progress = out,
                     .out = os_output_open(),
                     .error = error};
    lcs_status status = lcs_explain(error, talk.counts ? LCS_OK : LCS_ENOMEM);
    if (status == LCS_OK)
        status = config_get_bool(&talk.is_single_key,
                                 config_find(&space->settings, "interactive.singleKey"), error);
    talk.is_single_key = talk.is_single_key && isatty(STDIN_FILENO);
    if (status == LCS_OK)
        status = stop_add_legend(&talk.legend, space, error);
    if (status == LCS_OK)
        ask_all(&talk, paths);
    if (status == LCS_OK && out->chosen)
        status = stop_add_next_step(&talk.out, space, error);
    while (talk.step_count)
        drop_step(&talk);
    free(talk.steps);
    free(talk.counts);
    marked_file_dispose(&talk.file);
    lcs_buffer_dispose(&talk.legend);
    const lcs_status written = os_output_finish(&talk.out, status == LCS_OK ? error : NULL);
    return status == LCS_OK ? written : status;
}
