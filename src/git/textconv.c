#include "git/textconv.h"

#include <stdio.h>
#include <stdlib.h>

#include "git/command.h"
#include "util/error.h"

const char *textconv_command(const config *settings, const attributes *path_attributes)
{
    const attribute *driver = &path_attributes->of[ATTRIBUTE_DIFF];
    const config_entry *entry = driver->state == ATTRIBUTE_VALUE
                                    ? config_find_in(settings, "diff", driver->value, "textconv")
                                    : NULL;
    return entry ? entry->value : NULL;
}

lcs_status textconv_run(lcs_buffer *out, const char *command, const char *file,
                        const char *directory, lcs_error *error)
{
    char *script = NULL;
    if (asprintf(&script, "%s \"$@\"", command) < 0)
        return lcs_explain(error, LCS_ENOMEM);
    const os_command child = {.argv =
                                  (const char *[]){"/bin/sh", "-c", script, command, file, NULL},
                              .directory = directory};
    const lcs_status status = plumbing_run(out, &child, error);
    free(script);
    if (status == LCS_EINVAL)
        return lcs_fail(error, LCS_EIO, "textconv '%s' failed", command);
    return status;
}
