/* The dates of commits, in the styles of Git's --date. */
#ifndef LCS_CLI_LOG_WALKER_DATES_H
#define LCS_CLI_LOG_WALKER_DATES_H

#include "render/changeset.h"

typedef enum date_kind {
    DATE_DEFAULT = 0,
    DATE_RELATIVE,
    DATE_ISO,
    DATE_ISO_STRICT,
    DATE_RFC,
    DATE_SHORT,
    DATE_RAW,
    DATE_UNIX,
    DATE_FORMAT,
} date_kind;

typedef struct date_style {
    date_kind kind;
    bool is_local;      /**< In the user's time zone, not the commit's. */
    const char *format; /**< For strftime(). Borrowed. */
} date_style;

lcs_status date_style_parse(date_style *out, const char *name, lcs_error *error);

void date_add(lcs_buffer *out, const commit_person *person, date_style style);

#endif
