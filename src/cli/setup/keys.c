#include "cli/setup/keys.h"

#include <stdio.h>
#include <strings.h>

#include "lcs/align.h"
#include "settings/config.h"
#include "util/error.h"

enum {
    LONGEST_COMPARED_KEY = 128,
    LEAST_LIKENESS_PERCENT = 60,
};

/* Add each new setting here. A `*` stands for the name of a profile. */
static const char *const known_keys[] = {
    "lcs.algorithm",      "lcs.minimal",        "lcs.maxSteps",           "lcs.threads",
    "lcs.vector",         "lcs.diff.context",   "lcs.diff.emphasis",      "lcs.diff.lineNumbers",
    "lcs.diff.syntax",    "lcs.diff.pipeStyle", "lcs.diff.style",         "lcs.diff.tabWidth",
    "lcs.diff.width",     "lcs.merge.by",       "lcs.merge.confirm",      "lcs.merge.favor",
    "lcs.merge.quiet",    "lcs.merge.journal",  "lcs.merge.journalDays",  "lcs.merge.journalSize",
    "lcs.*.extends",      "lcs.*.keepBoth",     "lcs.*.language",         "lcs.*.path",
    "lcs.*.wordRegex",    "merge.lcs.driver",   "merge.lcs.name",         "merge.lcs.recursive",
    "diff.lcs.algorithm", "diff.lcs.binary",    "diff.lcs.cacheTextconv", "diff.lcs.command",
    "diff.lcs.fallback",  "diff.lcs.funcname",  "diff.lcs.textconv",      "diff.lcs.trustExitCode",
    "diff.lcs.wordRegex", "diff.lcs.xfuncname",
};

typedef struct key_name {
    char text[LONGEST_COMPARED_KEY];
} key_name;

static bool is_meant_for_us(const char *key)
{
    static const char *const leads[] = {"lcs.", "merge.lcs.", "diff.lcs."};
    for (size_t i = 0; i < LCS_COUNT_OF(leads); i++) {
        if (strncasecmp(key, leads[i], strlen(leads[i])) == 0)
            return true;
    }
    return false;
}

/* `known`, for the profile that `key` names, or for any if it names none. */
static key_name fill_in(const char *known, const char *key)
{
    const char *star = strchr(known, '*');
    const char *first = strchr(key, '.') + 1;
    const char *last = strrchr(key, '.');
    const lcs_text profile =
        last > first ? (lcs_text){first, (size_t)(last - first)} : lcs_text_of("<profile>");
    key_name name;
    if (star)
        snprintf(name.text, sizeof name.text, "lcs.%.*s%s", (int)profile.size, profile.data,
                 star + 1);
    else
        snprintf(name.text, sizeof name.text, "%s", known);
    return name;
}

/* Where the "lcs." stands does not count, as that is easily got wrong. */
static lcs_sequence letters_of(lcs_symbol room[LONGEST_COMPARED_KEY], const char *key)
{
    const char *ours = strcasestr(key, "lcs.");
    size_t count = 0;
    for (const char *at = key; *at && count < LONGEST_COMPARED_KEY;) {
        if (at == ours)
            at += strlen("lcs.");
        else
            room[count++] = (lcs_symbol)lcs_lower_case((unsigned char)*at++);
    }
    return (lcs_sequence){room, count};
}

static size_t likeness_percent(const char *a, const char *b)
{
    lcs_symbol rooms[2][LONGEST_COMPARED_KEY];
    const lcs_sequence first = letters_of(rooms[0], a);
    const lcs_sequence second = letters_of(rooms[1], b);
    size_t common = 0;
    lcs_align_length(&common, first, second, NULL);
    return 200 * common / lcs_max(first.count + second.count, 1);
}

/* The last part counts as much as the whole, or any key of the same section would do. */
static size_t likeness_of_keys(const char *a, const char *b)
{
    return (likeness_percent(a, b) + likeness_percent(strrchr(a, '.') + 1, strrchr(b, '.') + 1)) /
           2;
}

lcs_status setup_check_key(const char *key, lcs_error *error)
{
    if (!is_meant_for_us(key) || strlen(key) >= LONGEST_COMPARED_KEY)
        return LCS_OK;
    key_name nearest = {""};
    size_t best = LEAST_LIKENESS_PERCENT - 1;
    for (size_t i = 0; i < LCS_COUNT_OF(known_keys); i++) {
        const key_name known = fill_in(known_keys[i], key);
        if (config_keys_equal(key, known.text))
            return LCS_OK;
        const size_t likeness = likeness_of_keys(key, known.text);
        if (likeness > best) {
            best = likeness;
            nearest = known;
        }
    }
    if (*nearest.text)
        return lcs_fail(error, LCS_EINVAL, "unknown setting %s: did you mean %s?", key,
                        nearest.text);
    return lcs_fail(error, LCS_EINVAL, "unknown setting %s: remove it, or look it up in the manual",
                    key);
}
