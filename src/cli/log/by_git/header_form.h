/* What has to be known of a commit format to find one's way in what Git prints with it. */
#ifndef LCS_CLI_LOG_BY_GIT_HEADER_FORM_H
#define LCS_CLI_LOG_BY_GIT_HEADER_FORM_H

#include "settings/config.h"

typedef enum header_kind {
    HEADER_TITLED = 0, /**< "commit <id>", and an indented message. */
    HEADER_ONE_LINE,   /**< Starts with the id. No blank line parts it from the changes. */
    HEADER_REFERENCE,  /**< Starts with the id. */
    HEADER_MAIL,       /**< "From <id>". */
    HEADER_CUSTOM,     /**< May not name the commit at all. */
} header_kind;

typedef struct header_form {
    header_kind kind;
    const char *template; /**< Of HEADER_CUSTOM. Borrowed. */
    bool ends_each;       /**< Its newline follows each commit; otherwise it parts each two. */
} header_form;

/** `name` is the value of --pretty, or NULL. Git will complain of one that it does not know. */
header_form header_form_of(const char *name, const config *settings);

static inline bool header_form_is_empty(const header_form *form)
{
    return form->template && !*form->template;
}

#endif
