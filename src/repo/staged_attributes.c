#include "repo/staged_attributes.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* See gitformat-index(5). Version 4 shortens its names, and is not read here. */
enum {
    HEADER_SIZE = 12,
    EXTENSION_HEADER_SIZE = 8,
    STAT_SIZE = 40,
    FLAGS_SIZE = 2,
    HAS_MORE_FLAGS = 0x4000,
    NAME_SIZE_MASK = 0xfff,
    ENTRY_ALIGNMENT = 8,
    ENTRY_CAPACITY = 2 * NAME_SIZE_MASK,
    /* One small buffer, used again and again, costs fewer page faults than a mapping. */
    READ_SIZE = 1 << 15,
};

static size_t number_at(const char *bytes, size_t size)
{
    size_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << CHAR_BIT | (unsigned char)bytes[i];
    return number;
}

static bool is_in_work_tree(const repo_layout *layout, lcs_text name)
{
    char path[PATH_MAX];
    struct stat info;
    return snprintf(path, sizeof path, "%s%.*s", layout->top, (int)name.size, name.data) <
               PATH_MAX &&
           lstat(path, &info) == 0 && S_ISREG(info.st_mode) && access(path, R_OK) == 0;
}

/* False if the entry is not understood, or is an attributes file that only the index has. */
static bool pass_entry(FILE *index, const repo_layout *layout)
{
    char entry[ENTRY_CAPACITY];
    const size_t fixed = STAT_SIZE + layout->id_size + FLAGS_SIZE;
    if (fread(entry, fixed, 1, index) != 1)
        return false;
    const size_t flags = number_at(entry + fixed - FLAGS_SIZE, FLAGS_SIZE);
    const size_t start = fixed + (flags & HAS_MORE_FLAGS ? FLAGS_SIZE : 0);
    const lcs_text name = {entry + start, flags & NAME_SIZE_MASK};
    const size_t size = (start + name.size + ENTRY_ALIGNMENT) / ENTRY_ALIGNMENT * ENTRY_ALIGNMENT;
    return name.size < NAME_SIZE_MASK && fread(entry + fixed, size - fixed, 1, index) == 1 &&
           (!lcs_text_ends_with(name, ".gitattributes") || is_in_work_tree(layout, name));
}

/* An extension with a small first letter, as for a split or a sparse index, hides entries. */
static bool pass_extension(FILE *index)
{
    char header[EXTENSION_HEADER_SIZE];
    return fread(header, sizeof header, 1, index) == 1 && *header >= 'A' && *header <= 'Z' &&
           fseeko(index, (off_t)number_at(header + 4, 4), SEEK_CUR) == 0;
}

static bool adds_nothing(FILE *index, const repo_layout *layout)
{
    char header[HEADER_SIZE];
    struct stat info;
    if (fstat(fileno(index), &info) != 0 || fread(header, sizeof header, 1, index) != 1 ||
        memcmp(header, "DIRC", 4) != 0 || number_at(header + 4, 4) > 3)
        return false;
    bool is_plain = true;
    for (size_t count = number_at(header + 8, 4); is_plain && count; count--)
        is_plain = pass_entry(index, layout);
    const off_t end = info.st_size - (off_t)layout->id_size;
    while (is_plain && ftello(index) < end)
        is_plain = pass_extension(index);
    return is_plain && ftello(index) == end;
}

bool staged_attributes_may_count(const repo_layout *layout)
{
    char path[PATH_MAX];
    if (!layout->top || getenv("GIT_INDEX_FILE") ||
        snprintf(path, sizeof path, "%s/index", layout->git_dir) >= PATH_MAX)
        return true;
    FILE *index = fopen(path, "re");
    if (!index)
        return true;
    char buffer[READ_SIZE];
    const bool may_count =
        setvbuf(index, buffer, _IOFBF, sizeof buffer) != 0 || !adds_nothing(index, layout);
    fclose(index);
    return may_count;
}
