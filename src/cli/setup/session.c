#include "cli/setup/session.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/command.h"
#include "os/output.h"
#include "util/array.h"
#include "util/error.h"

typedef enum undo_kind {
    UNDO_CREATION,
    UNDO_CHANGE,
    PRUNE_AFTER_COMMIT,
} undo_kind;

struct setup_undo {
    setup_undo *next;
    undo_kind kind;
    setup_path path;
    os_file content;
    mode_t mode;
    setup_path spare; /* A second name for the old file, which can come back on a full disk. */
};

bool setup_check(setup_session *session, lcs_status status)
{
    if (setup_is_ok(session))
        session->status = status;
    return setup_is_ok(session);
}

bool setup_check_buffer(setup_session *session, const lcs_buffer *buffer)
{
    return setup_is_ok(session) &&
           setup_check(session, lcs_explain(&session->error, buffer->status));
}

static void fail_errno(setup_session *session, const char *action, const char *path)
{
    if (setup_is_ok(session))
        session->status = os_fail_errno(&session->error, action, path);
}

os_file setup_read(setup_session *session, const char *path)
{
    os_file file = {0};
    struct stat info;
    if (!setup_is_ok(session))
        return file;
    if (stat(path, &info) != 0) {
        if (errno != ENOENT)
            fail_errno(session, "read", path);
    } else if (!S_ISREG(info.st_mode)) {
        session->status = lcs_fail(&session->error, LCS_EINVAL, "'%s' is not a regular file", path);
    } else {
        session->status = os_file_read(&file, path, &session->error);
    }
    return file;
}

/* NULL if the session has failed. */
static setup_undo *add_undo(setup_session *session, undo_kind kind, const char *path)
{
    if (!setup_is_ok(session))
        return NULL;
    setup_undo *undo = lcs_array_zeroed(1, sizeof *undo);
    if (!undo) {
        session->status = lcs_explain(&session->error, LCS_ENOMEM);
        return NULL;
    }
    *undo = (setup_undo){.next = session->undo, .kind = kind};
    session->undo = undo;
    session->status = setup_path_format(&undo->path, &session->error, "%s", path);
    return setup_is_ok(session) ? undo : NULL;
}

/* Note how `path` is now. False if the session has failed. */
static bool remember(setup_session *session, const char *path)
{
    struct stat info;
    const bool exists = lstat(path, &info) == 0;
    os_file content = setup_read(session, path);
    setup_undo *undo = add_undo(session, exists ? UNDO_CHANGE : UNDO_CREATION, path);
    if (!undo) {
        os_file_dispose(&content);
        return false;
    }
    undo->content = content;
    undo->mode = exists ? info.st_mode & OS_MODE_ALL : 0;
    /* Where there are no hard links, `content` has to do. */
    if (exists && (setup_path_format(&undo->spare, NULL, "%s.git-lcs-%ld.old", path,
                                     (long)getpid()) != LCS_OK ||
                   link(path, undo->spare.text) != 0))
        undo->spare = (setup_path){0};
    return true;
}

static bool has_content(setup_session *session, const char *path, lcs_text content)
{
    os_file file = setup_read(session, path);
    const bool is_same = lcs_text_equal(file.text, content);
    os_file_dispose(&file);
    return is_same;
}

bool setup_write(setup_session *session, const char *path, lcs_text content)
{
    return !has_content(session, path, content) && remember(session, path) &&
           setup_check(session, os_file_replace(path, content, &session->error));
}

void setup_remove(setup_session *session, const char *path)
{
    if (remember(session, path) && unlink(path) != 0)
        fail_errno(session, "remove", path);
}

void setup_make_folder(setup_session *session, const char *path)
{
    if (!setup_is_ok(session))
        return;
    if (mkdir(path, OS_MODE_ACCESS) != 0)
        fail_errno(session, "create", path);
    else if (!add_undo(session, UNDO_CREATION, path))
        rmdir(path);
}

void setup_prune(setup_session *session, const char *path)
{
    add_undo(session, PRUNE_AFTER_COMMIT, path);
}

void setup_open(setup_session *session, bool is_global)
{
    *session = (setup_session){0};
    session->status = setup_scope_find(&session->scope, is_global, &session->error);
    session->config = session->scope.config;
}

/* The lock file starts as a copy of `target`, and is never more readable than that. */
static void take_lock(setup_session *session, const setup_path *target)
{
    const char *lock = session->config.text;
    struct stat info;
    const bool exists = stat(target->text, &info) == 0;
    const mode_t mode = exists ? info.st_mode & OS_MODE_ALL : OS_MODE_NEW_FILE;
    const int descriptor = open(lock, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor < 0) {
        const bool is_locked = errno == EEXIST;
        fail_errno(session, "create", lock);
        if (is_locked)
            lcs_error_set(&session->error,
                          "the configuration is locked: if no Git command is running, remove '%s'",
                          lock);
        return;
    }
    session->target = *target;
    if (exists)
        (void)fchmod(descriptor, mode);
    os_file content = setup_read(session, target->text);
    if (!os_write_all(descriptor, content.text))
        fail_errno(session, "write", lock);
    if (close(descriptor) != 0)
        fail_errno(session, "write", lock);
    os_file_dispose(&content);
}

void setup_lock(setup_session *session)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &session->signals);

    lcs_error *error = &session->error;
    setup_path target = session->scope.config;
    if (!setup_is_ok(session) || !setup_check(session, setup_path_follow(&target, error)))
        return;
    /* Refuses a device, such as GIT_CONFIG_GLOBAL=/dev/null, before making a file beside it. */
    os_file probe = setup_read(session, target.text);
    os_file_dispose(&probe);
    if (setup_is_ok(session) &&
        setup_check(session, setup_path_format(&session->config, error, "%s.lock", target.text)))
        take_lock(session, &target);
}

static void release_lock(setup_session *session)
{
    if (!session->target.text[0])
        return;
    /* A `git config` that crashed has left its lock on our lock file, and would never run again. */
    setup_path inner;
    if (setup_path_format(&inner, NULL, "%s.lock", session->config.text) == LCS_OK)
        unlink(inner.text);
    os_file draft = setup_read(session, session->config.text);
    const bool has_changed = !has_content(session, session->target.text, draft.text);
    os_file_dispose(&draft);
    if (setup_is_ok(session) && has_changed) {
        if (rename(session->config.text, session->target.text) == 0)
            return;
        fail_errno(session, "replace", session->target.text);
    }
    unlink(session->config.text);
}

static void take_back(const setup_undo *undo)
{
    lcs_error error;
    if (undo->kind == UNDO_CREATION)
        (void)remove(undo->path.text);
    if (undo->kind != UNDO_CHANGE ||
        (undo->spare.text[0] && rename(undo->spare.text, undo->path.text) == 0))
        return;
    os_file now;
    const bool is_intact = os_file_read(&now, undo->path.text, NULL) == LCS_OK &&
                           lcs_text_equal(now.text, undo->content.text);
    os_file_dispose(&now);
    if (is_intact)
        return;
    if (os_file_replace(undo->path.text, undo->content.text, &error) == LCS_OK)
        (void)chmod(undo->path.text, undo->mode);
    else
        os_message("%s", error.message);
}

static void prune(const char *path)
{
    struct stat info;
    if (rmdir(path) != 0 && lstat(path, &info) == 0 && S_ISREG(info.st_mode) && info.st_size == 0)
        unlink(path);
}

int setup_finish(setup_session *session)
{
    setup_check_buffer(session, &session->report);
    release_lock(session);
    for (const setup_undo *undo = session->undo; undo; undo = undo->next) {
        if (!setup_is_ok(session))
            take_back(undo);
        if (undo->spare.text[0])
            unlink(undo->spare.text);
    }
    while (session->undo) {
        setup_undo *undo = session->undo;
        if (setup_is_ok(session) && undo->kind == PRUNE_AFTER_COMMIT)
            prune(undo->path.text);
        session->undo = undo->next;
        os_file_dispose(&undo->content);
        free(undo);
    }
    sigprocmask(SIG_SETMASK, &session->signals, NULL);

    if (setup_is_ok(session))
        fputs(lcs_buffer_string(&session->report), stdout);
    lcs_buffer_dispose(&session->report);
    return setup_is_ok(session) ? 0 : cli_fatal(&session->error);
}
