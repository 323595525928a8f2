/* Read the settings as the drivers and the commands will, to find the bad ones beforehand. */
#ifndef LCS_CLI_SETUP_VALIDATE_H
#define LCS_CLI_SETUP_VALIDATE_H

#include "settings/config.h"
#include "util/buffer.h"

/** Append a message, ending in NUL, for each bad setting. None is given twice. */
void setup_validate(lcs_buffer *faults, const config *settings);

#endif
