/* View options from Git's configuration: load them, let the command line change them, finish. */
#ifndef LCS_SETTINGS_VIEW_H
#define LCS_SETTINGS_VIEW_H

#include "pair/pair.h"
#include "render/options.h"
#include "settings/attributes.h"
#include "settings/config.h"

enum {
    VIEW_BIG_FILE_SIZE = 512 << 20 /**< The default of core.bigFileThreshold. */
};

/** "a/" and "b/", as the options point to them while nothing has chosen others. */
extern const char view_unchosen_prefixes[2][3];

/**
 * Read diff.*, color.*, core.quotePath, core.whitespace and lcs.*. After a bad setting, which the
 * error names, `out` is still fit for use: that setting has its default and the others are read.
 */
lcs_status view_settings_load(view_options *out, const config *settings, lcs_error *error);

/** Whether standard output is a terminal, or leads to a pager that Git has started. */
bool view_is_for_terminal(void);

/** As view_settings_load(), for a command that knows better where its output ends up. */
lcs_status view_settings_load_for(view_options *out, const config *settings, bool is_for_terminal,
                                  lcs_error *error);

/**
 * Settle what is printed, the colours and the width. Call it once, before any pager starts.
 * `default_outputs` holds if no option chose any: VIEW_PATCH, or VIEW_NOTHING for a plain log.
 * `will_page` says that a pager will start if standard output is a terminal.
 */
void view_settings_finish(view_options *options, unsigned default_outputs, bool will_page);

/* Values that both a setting and an option take. `what` names which, for the error. */

lcs_status view_set_style(view_options *options, const char *name, const char *what,
                          lcs_error *error);

/** A NULL `name` picks the default mode. */
lcs_status view_set_moved(view_options *options, const char *name, const char *what,
                          lcs_error *error);

lcs_status view_set_moved_whitespace(view_options *options, const char *names, const char *what,
                                     lcs_error *error);

/** In which lines errors of white space are coloured, as --ws-error-highlight says it. */
lcs_status view_set_checked_lines(view_options *options, const char *names, const char *what,
                                  lcs_error *error);

/** What a path's `whitespace` attribute puts in place of core.whitespace. */
whitespace_policy view_path_whitespace(const view_options *options, const attribute *whitespace);

#endif
