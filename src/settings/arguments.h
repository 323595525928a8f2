/* Command lines in Git's manner: bundled short options, --name=value, --no-name, and "--". */
#ifndef LCS_SETTINGS_ARGUMENTS_H
#define LCS_SETTINGS_ARGUMENTS_H

#include "lcs/base.h"

typedef enum cli_option_kind {
    CLI_FLAG,     /**< Takes no value. */
    CLI_SWITCH,   /**< Takes no value, and has a --no- form. */
    CLI_VALUE,    /**< Needs a value, attached or in the next argument. */
    CLI_OPTIONAL, /**< May have an attached value. */
    CLI_NUMBER,   /**< The nameless form -<digits>. */
} cli_option_kind;

/** Tables of options end in one with no `help`. */
typedef struct cli_option {
    int id;
    char short_name;       /**< Or 0. */
    const char *long_name; /**< Or NULL. */
    cli_option_kind kind;
    const char *value_name;
    const char *help; /**< "" keeps it out of the help. */
} cli_option;

/** One option as the user gave it. */
typedef struct cli_given {
    int id;
    const char *value; /**< NULL if there is none. */
    bool is_on;        /**< False for the --no- form. */
    const cli_option *option;
    const struct cli_option_group *group;
    size_t operands_before;
} cli_given;

/** Options and the code that applies them, so that commands can share a set. */
typedef struct cli_option_group {
    const cli_option *options;
    lcs_status (*apply)(void *context, cli_given given, lcs_error *error);
    void *context;
} cli_option_group;

/** The arguments that are not options. Borrows them; release the list with free(items). */
typedef struct cli_operands {
    const char **items;
    size_t count;
    size_t before_separator; /**< How many precede "--"; `count` if there is none. */
    bool has_separator;
} cli_operands;

/** Git has accepted its own command lines, so there we pass over the options that we do not list.
 */
typedef enum argument_owner {
    ARGUMENTS_OURS = 0,
    ARGUMENTS_GITS,
    ARGUMENTS_GITS_ABBREVIATED, /**< Of a command that takes the start of a long name for it. */
} argument_owner;

typedef struct argument_reader {
    const cli_option_group *groups; /**< Ends in one with no `options`. */
    const char *const *next;        /**< The first argument not yet read. They end in NULL. */
    argument_owner owner;
    /** If not NULL, hears of each option once that has been applied. */
    lcs_status (*note)(void *context, cli_given given, lcs_error *error);
    void *context;
    cli_operands operands;
    lcs_error error;
} argument_reader;

/** Make room for the operands. */
lcs_status arguments_begin(argument_reader *state);

/**
 * Apply the next argument, with its value if that follows, or add it to the operands.
 * LCS_ENOTFOUND for an unknown option.
 */
lcs_status arguments_read_next(argument_reader *state);

/** Both, to the last argument. Free `operands.items` whatever the status. */
lcs_status arguments_read_all(argument_reader *state);

/** Read the decimal `value` of `option`. */
lcs_status cli_parse_size(size_t *out, const char *value, const char *option, lcs_error *error);

#endif
