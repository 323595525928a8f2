#include "cli/log/by_git/log_line.h"

#include "git/id_digits.h"
#include "render/text/palette.h"

static const char commit_marks[] = "*<>=o";

static void skip_colors(lcs_text *rest)
{
    for (size_t size; (size = color_size_at(*rest, 0));)
        *rest = lcs_text_slice(*rest, size, rest->size);
}

static bool skip(lcs_text *rest, const char *start)
{
    const bool is_there = lcs_text_starts_with(*rest, start);
    *rest = lcs_text_slice(*rest, is_there ? strlen(start) : 0, rest->size);
    return is_there;
}

log_line log_line_split(lcs_text line, bool has_graph)
{
    log_line parts = {.body = line};
    for (lcs_text rest = line; has_graph; parts.margin_width++) {
        skip_colors(&rest);
        if (!rest.size ||
            !(lcs_is_among(*rest.data, " |/\\_-.~") || lcs_is_among(*rest.data, commit_marks)))
            break;
        parts.body = rest = lcs_text_slice(rest, 1, rest.size);
    }
    parts.margin = lcs_text_slice(line, 0, line.size - parts.body.size);
    return parts;
}

repo_hex log_line_take_id(lcs_text *rest)
{
    repo_hex id = {0};
    skip_colors(rest);
    size_t size = 0;
    for (; size < lcs_min(rest->size, OBJECT_ID_SHA256_DIGITS) &&
           lcs_is_among(rest->data[size], "0123456789abcdef");
         size++)
        id.digits[size] = rest->data[size];
    *rest = lcs_text_slice(*rest, size, rest->size);
    skip_colors(rest);
    return id;
}

/* A message is indented by four spaces, so a star in it comes after more of them than a commit's.
 */
static bool has_commit_mark(lcs_text margin)
{
    margin = lcs_text_trim(margin);
    for (; margin.size && !lcs_text_starts_with(margin, "    "); skip_colors(&margin)) {
        if (lcs_is_among(*margin.data, commit_marks))
            return true;
        margin = lcs_text_slice(margin, 1, margin.size);
    }
    return false;
}

bool log_line_read_title(repo_hex *out, const log_line *line, header_kind kind, bool has_graph)
{
    lcs_text rest = line->body;
    skip_colors(&rest);
    if (kind == HEADER_CUSTOM || (has_graph && !has_commit_mark(line->margin)) ||
        (kind == HEADER_TITLED && !skip(&rest, "commit ")) ||
        (kind == HEADER_MAIL && !skip(&rest, "From ")))
        return false;
    if (rest.size > 1 && lcs_is_among(*rest.data, "<>=+-") && rest.data[1] == ' ')
        rest = lcs_text_slice(rest, 2, rest.size);
    const repo_hex id = log_line_take_id(&rest);
    const size_t fewest = kind == HEADER_MAIL ? OBJECT_ID_SHA1_DIGITS : ID_FEWEST_DIGITS;
    if (strlen(id.digits) < fewest || !rest.size || !lcs_is_space(*rest.data))
        return false;
    *out = id;
    return true;
}

bool log_line_take_totals(log_line *line)
{
    lcs_text rest = line->body;
    const bool has_space_in_margin = lcs_text_ends_with(line->margin, " ");
    if ((!has_space_in_margin && !skip(&rest, " ")) ||
        !lcs_text_to_size(&(size_t){0}, lcs_text_take(&rest, ' ')) ||
        !(skip(&rest, "file changed") || skip(&rest, "files changed")))
        return false;
    line->margin.size -= has_space_in_margin;
    line->margin_width -= has_space_in_margin;
    return true;
}
