#include "git/id_digits.h"

#include <arpa/inet.h>
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <strings.h>
#include <unistd.h>

#include "pair/object_id.h"
#include "util/error.h"

enum {
    USUAL_DIGITS = 7,
    /* A pack index has 8 bytes of header, then 256 running totals, one for each first byte. */
    INDEX_TOTAL_OFFSET = 8 + 255 * 4,
};

static size_t count_in_index(DIR *folder, const char *name)
{
    const int index = openat(dirfd(folder), name, O_RDONLY | O_CLOEXEC);
    if (index < 0)
        return 0;
    uint32_t total = 0;
    const bool was_read = pread(index, &total, sizeof total, INDEX_TOTAL_OFFSET) == sizeof total;
    close(index);
    return was_read ? ntohl(total) : 0;
}

/* An estimate is enough, so what cannot be read counts as nothing. */
static size_t count_packed(const char *objects_dir)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/pack", objects_dir);
    DIR *folder = opendir(path);
    if (!folder)
        return 0;
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (lcs_text_ends_with(lcs_text_of(entry->d_name), ".idx"))
            count += count_in_index(folder, entry->d_name);
    }
    closedir(folder);
    return count;
}

/* Among 2^n ids, two are likely to share their first 2n bits, which is n/2 digits. */
static size_t automatic_digits(lcs_text object_folders)
{
    size_t count = 0;
    while (object_folders.size)
        count += count_packed(lcs_text_take(&object_folders, '\0').data);
    size_t bits = 0;
    for (; count; count /= 2)
        bits++;
    return lcs_max(USUAL_DIGITS, (bits + 1) / 2);
}

lcs_status id_digits_find(size_t *out, lcs_text object_folders, const config *settings,
                          lcs_error *error)
{
    const char *value = "auto";
    const lcs_status status =
        config_get_string(&value, config_find(settings, "core.abbrev"), error);
    bool abbreviates = true;
    if (status != LCS_OK)
        return status;
    if (strcasecmp(value, "auto") == 0)
        *out = automatic_digits(object_folders);
    else if (!lcs_is_digit(*value) && config_parse_bool(&abbreviates, value) && !abbreviates)
        *out = OBJECT_ID_SHA256_DIGITS;
    else if (!lcs_text_to_size(out, lcs_text_of(value)) || *out < ID_FEWEST_DIGITS)
        return lcs_fail(error, LCS_EINVAL,
                        "bad value '%s' for core.abbrev: expected auto, no, or a number from %d",
                        value, ID_FEWEST_DIGITS);
    return LCS_OK;
}
