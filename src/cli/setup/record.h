/*
 * The scope's configuration file, and in it the section [lcs-install]: the record of what install
 * did, from which any later release can undo it. docs/setup.md gives the format.
 */
#ifndef LCS_CLI_SETUP_RECORD_H
#define LCS_CLI_SETUP_RECORD_H

#include "cli/setup/session.h"

/* Keys of which each value begins with a name and a space. */
#define RECORD_SET "lcs-install.set"
#define RECORD_EARLIER "lcs-install.earlier"
#define RECORD_LINE "lcs-install.line"
#define RECORD_HOOK "lcs-install.hook"

/* Keys that are plain lists. */
#define RECORD_PATTERN "lcs-install.pattern"
#define RECORD_ATTRIBUTES "lcs-install.attributes"
#define RECORD_CREATED "lcs-install.created"
#define RECORD_SECTION "lcs-install.section"
#define RECORD_UNTERMINATED "lcs-install.unterminated"

typedef struct record_checksum {
    char text[sizeof "12345678"];
} record_checksum;

/** The CRC-32, by which we tell what we wrote from what the user has made of it since. */
record_checksum record_checksum_of(lcs_text text);

/** Run `git config` on the session's file. `output` may be NULL. A missing key is no failure. */
void record_run(setup_session *session, lcs_buffer *output, const char *const *arguments);

/** Every value of `key` in the session's file, each ending in NUL. The caller disposes of it. */
lcs_buffer record_list(setup_session *session, const char *key);

/** Whether the session's file has `key`. */
bool record_has(setup_session *session, const char *key);

/** Add `value` to the list `key`, unless it is there. */
void record_add(setup_session *session, const char *key, const char *value);

/** Take `value` out of the list `key`; NULL takes out all. */
void record_drop(setup_session *session, const char *key, const char *value);

/** As record_add(), for a path. */
void record_add_path(setup_session *session, const char *key, const char *path);

/** Append to `out` what follows `name` in its value of `key`. False if there is no such value. */
bool record_get(lcs_buffer *out, setup_session *session, const char *key, const char *name);

/** Set what follows `name` in its value of `key`; NULL removes the value. */
void record_put(setup_session *session, const char *key, const char *name, const char *rest);

/** Make the missing folders above `path`. Record them, and `path` too if it is missing. */
void record_creation(setup_session *session, const char *path);

#endif
