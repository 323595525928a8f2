#include "render/highlight/patch_header.h"

enum {
    OCTAL = 8,
    OCTAL_ESCAPE_DIGITS = 3,
    PREFIX_SIZE = sizeof "a/" - 1,
};

static bool take_lead(lcs_text *line, const char *lead)
{
    const bool has_it = lcs_text_starts_with(*line, lead);
    if (has_it)
        *line = lcs_text_slice(*line, strlen(lead), line->size);
    return has_it;
}

static unsigned take_octal(lcs_text *rest, size_t most_digits)
{
    unsigned value = 0;
    for (; most_digits && rest->size && *rest->data >= '0' && *rest->data < '8'; most_digits--) {
        value = value * OCTAL + (unsigned)(*rest->data - '0');
        *rest = lcs_text_slice(*rest, 1, rest->size);
    }
    return value;
}

/* Take what follows a backslash in a quoted path. `*rest` is not empty. */
static char take_escaped(lcs_text *rest)
{
    static const char letters[] = "abtnvfr";
    static const char meanings[] = "\a\b\t\n\v\f\r";
    const char first = *rest->data;
    if (first >= '0' && first < '8')
        return (char)take_octal(rest, OCTAL_ESCAPE_DIGITS);
    *rest = lcs_text_slice(*rest, 1, rest->size);
    const char *letter = memchr(letters, first, sizeof letters - 1);
    return (char)(letter ? meanings[letter - letters] : first);
}

static void set_path(header_side *side, lcs_text name)
{
    side->path.size = 0;
    if (!take_lead(&name, "\"")) {
        lcs_buffer_add(&side->path, name);
        return;
    }
    while (name.size && *name.data != '"') {
        const bool is_escaped = name.size > 1 && take_lead(&name, "\\");
        lcs_buffer_add_byte(&side->path, (char)(is_escaped ? take_escaped(&name) : *name.data));
        name = lcs_text_slice(name, !is_escaped, name.size);
    }
}

/* A tab ends the name: `diff -u` puts a date after it. */
static void read_label(const patch_header *header, header_side *side, lcs_text label)
{
    const lcs_text name = lcs_text_take(&label, '\t');
    if (lcs_text_is(name, "/dev/null"))
        side->mode = MODE_ABSENT;
    else if (header->relation == PAIR_PLAIN)
        set_path(side, name);
}

/* The names can be told apart where they are equally long. If not, later lines give them. */
static void read_names(patch_header *header, lcs_text names)
{
    const size_t middle = names.size / 2;
    const bool is_even = names.size % 2 == 1 && names.data[middle] == ' ';
    set_path(&header->before, lcs_text_slice(names, 0, is_even ? middle : names.size));
    set_path(&header->after, lcs_text_slice(names, is_even ? middle + 1 : 0, names.size));
}

static lcs_text without_line_end(lcs_text line)
{
    line.size -= (size_t)lcs_text_ends_with(line, "\n") + lcs_text_ends_with(line, "\r\n");
    return line;
}

bool patch_header_begin(patch_header *header, lcs_text line)
{
    const bool is_gits = take_lead(&line, "diff --git ");
    const bool is_combined =
        !is_gits && (take_lead(&line, "diff --cc ") || take_lead(&line, "diff --combined "));
    if (!is_gits && !is_combined && !lcs_text_starts_with(line, "--- ") &&
        !lcs_text_starts_with(line, "+++ "))
        return false;
    *header = (patch_header){
        {header->before.path, MODE_FILE}, {header->after.path, MODE_FILE}, .is_gits = is_gits};
    header->before.path.size = header->after.path.size = 0;
    if (is_gits)
        read_names(header, without_line_end(line));
    else if (is_combined)
        set_path(&header->after, without_line_end(line));
    return is_gits || is_combined || patch_header_continue(header, line);
}

static bool read_origin(patch_header *header, lcs_text line)
{
    const bool is_copy = take_lead(&line, "copy ");
    if (!is_copy && !take_lead(&line, "rename "))
        return false;
    const bool is_from = take_lead(&line, "from ");
    if (!is_from && !take_lead(&line, "to "))
        return false;
    header->relation = is_copy ? PAIR_COPIED : PAIR_RENAMED;
    set_path(is_from ? &header->before : &header->after, line);
    return true;
}

static bool read_mode(patch_header *header, lcs_text line)
{
    const size_t digits = sizeof "100644" - 1;
    if (take_lead(&line, "old mode "))
        header->before.mode = take_octal(&line, digits);
    else if (take_lead(&line, "new mode "))
        header->after.mode = take_octal(&line, digits);
    else if (take_lead(&line, "new file mode "))
        header->before.mode = MODE_ABSENT;
    else if (take_lead(&line, "deleted file mode "))
        header->after.mode = MODE_ABSENT;
    else
        return take_lead(&line, "mode ");
    return true;
}

bool patch_header_continue(patch_header *header, lcs_text line)
{
    line = without_line_end(line);
    if (header->is_complete)
        return false;
    header->is_complete = take_lead(&line, "+++ ");
    if (header->is_complete || take_lead(&line, "--- ")) {
        read_label(header, header->is_complete ? &header->after : &header->before, line);
        return true;
    }
    return take_lead(&line, "index ") || take_lead(&line, "similarity index ") ||
           take_lead(&line, "dissimilarity index ") || read_mode(header, line) ||
           read_origin(header, line);
}

/* Such as "a/", or one of diff.mnemonicPrefix. */
static bool has_prefix(const char *path)
{
    return path[0] && path[0] != '.' && path[1] == '/';
}

file_pair patch_header_pair(patch_header *header)
{
    const char *before = lcs_buffer_string(&header->before.path);
    const char *after = lcs_buffer_string(&header->after.path);
    const bool has_prefixes = header->relation == PAIR_PLAIN && *before != *after &&
                              (!*before || has_prefix(before)) && (!*after || has_prefix(after));
    before += has_prefixes && *before ? PREFIX_SIZE : 0;
    after += has_prefixes && *after ? PREFIX_SIZE : 0;
    return (file_pair){.before = {.path = *before ? before : after, .mode = header->before.mode},
                       .after = {.path = *after ? after : before, .mode = header->after.mode},
                       .relation = header->relation};
}

void patch_header_dispose(patch_header *header)
{
    lcs_buffer_dispose(&header->before.path);
    lcs_buffer_dispose(&header->after.path);
}
