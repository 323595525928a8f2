/* show: commits as in a log, and tags, trees and blobs as they are. */
#ifndef LCS_CLI_LOG_WALKER_OBJECTS_H
#define LCS_CLI_LOG_WALKER_OBJECTS_H

#include "cli/log/walker/commits.h"

lcs_status walker_show_objects(log_walker *log);

#endif
