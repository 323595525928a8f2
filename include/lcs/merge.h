/* Three-way merge of texts: by line, then more finely where that is beyond doubt. */
#ifndef LCS_MERGE_H
#define LCS_MERGE_H

#include "lcs/align.h"
#include "lcs/language.h"
#include "lcs/tokens.h"

/** The kind of text, which decides what may be merged more finely than by line. */
typedef enum lcs_profile {
    LCS_PROFILE_CODE = 0,
    LCS_PROFILE_PROSE, /**< Within a paragraph, a line break is only a space. */
    LCS_PROFILE_LINES, /**< No finer merging. */
} lcs_profile;

typedef enum lcs_conflict_style {
    LCS_STYLE_MERGE = 0,
    LCS_STYLE_DIFF3,
    LCS_STYLE_ZDIFF3,
} lcs_conflict_style;

/** What stands in place of the conflicts that remain. */
typedef enum lcs_favor {
    LCS_FAVOR_NONE = 0, /**< Both sides, between markers. */
    LCS_FAVOR_OURS,
    LCS_FAVOR_THEIRS,
    LCS_FAVOR_UNION, /**< Ours, then theirs. */
} lcs_favor;

/** What merged a place that a merge by line leaves in conflict. */
typedef enum lcs_rule {
    LCS_RULE_NONE = 0,
    LCS_RULE_CONTAINED,
    LCS_RULE_TOUCHING_LINES,
    LCS_RULE_WORDS,
    LCS_RULE_LAYOUT,
    LCS_RULE_MOVED_BLOCK,
    LCS_RULE_SORTED_LIST,
    LCS_RULE_BOTH_INSERTIONS,
    LCS_RULE_DECODED,
    LCS_RULE_ITEMS,
    LCS_RULE_ADDED_ITEMS,
} lcs_rule;

/** Why a place remains in conflict. */
typedef enum lcs_guard {
    LCS_GUARD_NONE = 0,
    LCS_GUARD_BY_LINE,
    LCS_GUARD_OVERLAP,
    LCS_GUARD_SAME_PLACE,
    LCS_GUARD_DELETE_EDIT,
    LCS_GUARD_ADDED_FILE,
    LCS_GUARD_DUPLICATE,
    LCS_GUARD_ONE_VALUE,
    LCS_GUARD_REMOVED_NAME,
    LCS_GUARD_STALE_COPY,
    LCS_GUARD_SURROUNDINGS,
    LCS_GUARD_INDENTATION,
    LCS_GUARD_AMBIGUOUS,
    LCS_GUARD_NEARBY_CONFLICT,
    LCS_GUARD_OLD_CONFLICT,
    LCS_GUARD_ENCODING,
    LCS_GUARD_TOO_LARGE,
    LCS_GUARD_PATTERN_LIMIT,
    LCS_GUARD_MALFORMED,
    LCS_GUARD_CONTEXT,
    LCS_GUARD_EMPTY_BLOCK,
    LCS_GUARD_ARITY,
} lcs_guard;

typedef struct lcs_merge_input {
    lcs_text base; /**< Empty for a file that both sides added. */
    lcs_text ours;
    lcs_text theirs;
} lcs_merge_input;

/** All zeros, or a NULL pointer to it, asks for the defaults. */
typedef struct lcs_merge_options {
    lcs_profile profile;
    const lcs_pattern *pattern; /**< NULL for the default. */
    bool keep_both_insertions;  /**< Of two insertions at one place, keep ours and then theirs. */
    lcs_conflict_style style;
    lcs_favor favor;
    size_t marker_size; /**< 0 for 7. */
    /** Join conflicts across any lines without a letter or digit, as `git merge-file` does. */
    bool join_across_punctuation;
    const char *base_label; /**< Each label may be NULL, for "base", "ours" or "theirs". */
    const char *ours_label;
    const char *theirs_label;
    lcs_align_options align;
} lcs_merge_options;

/** A place that a merge by line leaves in conflict. Texts are whole lines; UTF-16 is decoded. */
typedef struct lcs_merge_place {
    lcs_rule rule;   /**< LCS_RULE_NONE if it is still a conflict. */
    lcs_guard guard; /**< LCS_GUARD_NONE if it was merged. */
    size_t line;     /**< Where it starts in the result, from 1. */
    lcs_text base;
    lcs_text ours;
    lcs_text theirs;
    lcs_text merged; /**< Empty for a conflict. */
} lcs_merge_place;

/** Owns all that it points to. */
typedef struct lcs_merge_result {
    lcs_text text;
    size_t conflict_count; /**< Sets of markers written: 0 means clean, and always with a favor. */
    lcs_merge_place *places;
    size_t place_count;
    void *storage;
} lcs_merge_result;

/**
 * Merge, borrowing the inputs for this call only. A conflict is a result, not a failure.
 *
 * Fails with LCS_EBINARY if an input is not text, and with LCS_EENCODING if the inputs cannot be
 * brought into one encoding; `error`, which may be NULL, gives the cause. On success the caller
 * releases `*out` with lcs_merge_dispose(); on failure it is empty.
 */
LCS_API lcs_status lcs_merge(lcs_merge_result *out, const lcs_merge_input *input,
                             const lcs_merge_options *options, lcs_error *error);

/** The same for texts in `language`, which are also merged by structure. It may be NULL. */
LCS_API lcs_status lcs_merge_as(lcs_merge_result *out, const lcs_merge_input *input,
                                const lcs_merge_options *options, const lcs_language *language,
                                lcs_error *error);

/**
 * What shows why a place of a result was refused, as in "`total` was removed at line 12"; or "".
 * It lives as long as the result, and may quote any bytes of the inputs but control characters.
 */
LCS_API const char *lcs_place_evidence(const lcs_merge_place *place);

/**
 * What a person should know of a clean result, or "": that the merge by line gave a file of data
 * one key twice. It lives as long as the result.
 */
LCS_API const char *lcs_merge_warning(const lcs_merge_result *result);

/** Release the text and the places, and leave `result` empty. */
LCS_API void lcs_merge_dispose(lcs_merge_result *result);

/** Static names, such as "touching-lines", which stay the same from release to release. */
LCS_API const char *lcs_rule_name(lcs_rule rule);
LCS_API const char *lcs_guard_name(lcs_guard guard);

/** Static phrases for a person to read. */
LCS_API const char *lcs_rule_summary(lcs_rule rule);
LCS_API const char *lcs_guard_summary(lcs_guard guard);

#endif
