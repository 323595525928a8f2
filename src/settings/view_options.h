/* The options of comparison and presentation that diff, show, log and the diff driver share. */
#ifndef LCS_SETTINGS_VIEW_OPTIONS_H
#define LCS_SETTINGS_VIEW_OPTIONS_H

#include "render/options.h"
#include "settings/arguments.h"

/**
 * A group that changes `options`: parse between view_settings_load() and view_settings_finish().
 * Its short options are -a -b -p -s -u -w -y -z, -D, -U and -W.
 */
cli_option_group view_option_group(view_options *options);

/** What --color=<name> does, for a command that takes no other option of the group. */
lcs_status view_option_set_color(view_options *options, const char *name, lcs_error *error);

/** Whether Git lacks an option, which may be of any group. */
bool view_option_is_ours(cli_given given);

/** Whether it is one that has changes of white space ignored. */
bool view_option_overlooks(cli_given given);

#endif
