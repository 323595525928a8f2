/* Set Git's settings so that they can be put back as they were. */
#ifndef LCS_CLI_SETUP_SETTINGS_H
#define LCS_CLI_SETUP_SETTINGS_H

#include "cli/setup/session.h"

/** Record how the configuration file is before the first change to it. */
void setup_settings_begin(setup_session *session);

/** Give `key` the value `value`, and record what it had. */
void setup_settings_set(setup_session *session, const char *key, const char *value);

/** Before setting `key`, which has no subsection: record its section if the file has none yet. */
void setup_settings_note_section(setup_session *session, const char *key);

/** Whether the record has `key`. */
bool setup_settings_has_set(setup_session *session, const char *key);

/** Whether it has, and `key` still has the value that it was given. */
bool setup_settings_is_untouched(setup_session *session, const char *key);

/** Put back one setting, unless the user has changed it since, and erase its record. */
void setup_settings_restore_one(setup_session *session, const char *key);

/** Put back every setting that the user has not changed since, and erase the record. */
void setup_settings_restore(setup_session *session);

#endif
