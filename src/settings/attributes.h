/* The Git attributes of one path that bear on how it is diffed and merged. */
#ifndef LCS_SETTINGS_ATTRIBUTES_H
#define LCS_SETTINGS_ATTRIBUTES_H

#include "os/background.h"
#include "util/text.h"

/** What `install --diff` gives to the files that have no `diff` attribute. It counts as none. */
#define ATTRIBUTE_FOR_ALL_FILES "lcs-all"

typedef enum attribute_id {
    ATTRIBUTE_LCS,
    ATTRIBUTE_DIFF,
    ATTRIBUTE_MERGE,
    ATTRIBUTE_MARKER_SIZE,
    ATTRIBUTE_WHITESPACE,
    ATTRIBUTE_COUNT,
} attribute_id;

typedef enum attribute_state {
    ATTRIBUTE_UNSPECIFIED = 0,
    ATTRIBUTE_SET,   /**< `name` */
    ATTRIBUTE_UNSET, /**< `-name` */
    ATTRIBUTE_VALUE, /**< `name=value` */
} attribute_state;

typedef struct attribute {
    attribute_state state;
    char value[128]; /**< Values name drivers and profiles; a longer one is cut and names none. */
} attribute;

/** All zeros is a path with no attributes. Owns no memory. */
typedef struct attributes {
    attribute of[ATTRIBUTE_COUNT];
} attributes;

/** The names as attribute files spell them, by attribute_id. */
extern const char *const attribute_names[ATTRIBUTE_COUNT];

/** The attributes that make a work-tree file differ from its blob. */
typedef enum conversion_id {
    CONVERSION_TEXT,
    CONVERSION_CRLF,
    CONVERSION_EOL,
    CONVERSION_IDENT,
    CONVERSION_FILTER,
    CONVERSION_ENCODING,
    CONVERSION_COUNT,
} conversion_id;

typedef struct conversions {
    attribute of[CONVERSION_COUNT];
} conversions;

extern const char *const conversion_names[CONVERSION_COUNT];

/** Read the last column of `git check-attr`: "unspecified", "set", "unset" or a value. */
attribute attribute_parse(lcs_text info);

/**
 * Ask `git check-attr` about `path`, which is relative to the current folder. A path outside any
 * repository has no attributes. LCS_ENOTFOUND without Git.
 */
lcs_status attributes_load_from_git(attributes *out, const char *path, lcs_error *error);

/** All that a driver needs to know of a path. */
typedef struct diff_attributes {
    attributes style;
    conversions forms;
} diff_attributes;

/** As attributes_load_from_git(), in two halves, so that other work can go between. Call both. */
os_background attributes_ask_git(const char *path);
lcs_status attributes_take_answer(diff_attributes *out, os_background *git, lcs_error *error);

#endif
