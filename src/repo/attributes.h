/* The attributes of paths, which run from the top of the work tree. Any thread may ask. */
#ifndef LCS_REPO_ATTRIBUTES_H
#define LCS_REPO_ATTRIBUTES_H

#include "repo/repo.h"
#include "settings/attributes.h"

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

typedef struct repo_conversions {
    attribute of[CONVERSION_COUNT];
} repo_conversions;

/** A path that leaves the work tree has the attributes of its last name. */
lcs_status repo_attributes(attributes *out, repo *repository, const char *path, lcs_error *error);

/** A hint that `path` will soon be asked about, so that Git can be asked about many at once. */
void repo_attributes_expect(repo *repository, const char *path);

lcs_status repo_conversions_of(repo_conversions *out, repo *repository, const char *path,
                               lcs_error *error);

#endif
