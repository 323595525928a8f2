/* What every part of libgitlcs shares: text, ranges and status codes. */
#ifndef LCS_BASE_H
#define LCS_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define LCS_API extern "C" __attribute__((visibility("default")))
#else
#define LCS_API __attribute__((visibility("default")))
#endif

/** The largest text, in bytes, and the longest sequence, in symbols: 2000 MiB. */
#define LCS_MAX_SIZE ((size_t)2000 << 20)

/** Borrowed bytes of any value. `data` may be NULL when `size` is 0. */
typedef struct lcs_text {
    const char *data;
    size_t size;
} lcs_text;

/** The positions from `start` up to, but without, `end`. */
typedef struct lcs_range {
    size_t start;
    size_t end;
} lcs_range;

typedef enum lcs_status {
    LCS_OK = 0,
    LCS_ENOMEM,       /**< Out of memory. */
    LCS_EINVAL,       /**< An argument or a setting is not valid. */
    LCS_ETOOBIG,      /**< The input is past a stated limit. */
    LCS_EPATTERN,     /**< A pattern does not compile. */
    LCS_EMATCHLIMIT,  /**< A pattern backtracked past its limit. */
    LCS_EBINARY,      /**< The input is not text. */
    LCS_EUNSUPPORTED, /**< This processor or repository cannot do what was asked. */
    LCS_ENOTFOUND,    /**< A file, program or object does not exist. */
    LCS_EIO,          /**< Reading or writing failed. */
    LCS_EENCODING,    /**< Texts are in encodings that cannot be brought together. */
} lcs_status;

/** The cause of a failure in words, for the calls that know more than a status can say. */
typedef struct lcs_error {
    char message[1024];
} lcs_error;

/** A static description of `status`, in lower case. */
LCS_API const char *lcs_status_message(lcs_status status);

/** The library's version, as "major.minor.patch". */
LCS_API const char *lcs_version(void);

#endif
