/* Two versions of a file, as a repository or Git's driver protocol hands them over. */
#ifndef LCS_PAIR_PAIR_H
#define LCS_PAIR_PAIR_H

#include "pair/object_id.h"

/** Git's file modes. */
enum {
    MODE_ABSENT = 0,
    MODE_FILE = 0100644,
    MODE_EXECUTABLE = 0100755,
    MODE_SYMLINK = 0120000,
    MODE_SUBMODULE = 0160000,
    MODE_TYPE_MASK = 0170000,
};

typedef enum content_kind {
    CONTENT_DETECT = 0, /**< By Git's test for NULs. */
    CONTENT_TEXT,
    CONTENT_BINARY, /**< By `-diff`, diff.<driver>.binary or core.bigFileThreshold. */
} content_kind;

/** Borrows its path and its bytes. */
typedef struct file_side {
    const char *path; /**< Never NULL. An absent side has the other's, or "/dev/null". */
    unsigned mode;
    char id[OBJECT_ID_CAPACITY]; /**< In full, in hex; zeros if absent. */
    size_t id_shown;             /**< How many digits an abbreviation keeps. */
    bool is_unstored;            /**< A work-tree file, whose id --raw shows as zeros. */
    content_kind kind;
    lcs_text content;   /**< A submodule's is "Subproject commit <id>\n". */
    bool is_converted;  /**< Whether textconv ran. */
    lcs_text converted; /**< What it printed: patches show this, while stats count `content`. */
} file_side;

typedef enum pair_relation {
    PAIR_PLAIN = 0, /**< Added, deleted, modified or of a new type, as the modes say. */
    PAIR_RENAMED,
    PAIR_COPIED,
    PAIR_UNMERGED, /**< Only the paths and modes count. */
} pair_relation;

/** What counts as an error of white space. */
typedef struct whitespace_policy {
    unsigned rules;   /**< A set of whitespace_rule. */
    size_t tab_width; /**< 0 in a pair whose path leaves all this to core.whitespace. */
} whitespace_policy;

/** The paths of a plain pair differ when two files or blobs are compared by name. */
typedef struct file_pair {
    file_side before;
    file_side after;
    pair_relation relation;
    unsigned similarity; /**< Of a rename or a copy, in percent. */
    whitespace_policy whitespace;
    size_t marker_size;   /**< Of conflict markers in this path; 0 for the usual. */
    lcs_text description; /**< If not empty, stands in place of a submodule's patch. */
} file_pair;

static inline bool file_pair_has_origin(const file_pair *pair)
{
    return pair->relation == PAIR_RENAMED || pair->relation == PAIR_COPIED;
}

static inline bool file_side_is_regular(const file_side *side)
{
    return (side->mode & MODE_TYPE_MASK) == (MODE_FILE & MODE_TYPE_MASK);
}

/** The bytes that a patch shows: after textconv, if that ran. */
static inline lcs_text file_side_text(const file_side *side)
{
    return side->is_converted ? side->converted : side->content;
}

/** Git's letter for what happened: A, C, D, M, R, T or U. */
char file_pair_status(const file_pair *pair);

/** The same as a word, such as "added". */
const char *file_pair_status_name(const file_pair *pair);

/** The side's id, abbreviated unless `is_full`. */
lcs_text file_side_id(const file_side *side, bool is_full);

/** The one path that stands for the pair: the new one, unless the file is gone. */
const char *file_pair_path(const file_pair *pair);

#endif
