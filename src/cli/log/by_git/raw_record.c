#include "cli/log/by_git/raw_record.h"

#include <stdlib.h>

#include "repo/abbreviation.h"
#include "util/error.h"

enum {
    MODE_DIGITS = 6,
    OCTAL = 8,
    ESCAPE_DIGITS = 3,
};

static size_t span_of(lcs_text text, const char *bytes)
{
    size_t size = 0;
    while (size < text.size && lcs_is_among(text.data[size], bytes))
        size++;
    return size;
}

/* Take `count` words of `bytes`, each with its space. Empty if they are not there. */
static lcs_text take_words(lcs_text *rest, size_t count, const char *bytes, size_t most)
{
    const lcs_text all = *rest;
    for (; count; count--) {
        const size_t size = span_of(*rest, bytes);
        if (size == 0 || size > most || size == rest->size || rest->data[size] != ' ')
            return (lcs_text){0};
        *rest = lcs_text_slice(*rest, size + 1, rest->size);
    }
    return lcs_text_slice(all, 0, all.size - rest->size);
}

raw_reading raw_record_read(raw_record *out, lcs_text text, bool is_nul_terminated)
{
    *out = (raw_record){.parent_count = span_of(text, ":"), .may_be_quoted = !is_nul_terminated};
    lcs_text rest = lcs_text_slice(text, out->parent_count, text.size);
    out->modes = take_words(&rest, out->parent_count + 1, "01234567", MODE_DIGITS);
    out->ids =
        take_words(&rest, out->parent_count + 1, "0123456789abcdef", OBJECT_ID_SHA256_DIGITS);
    out->status = lcs_text_slice(rest, 0, span_of(rest, "ACDMRTX0123456789"));
    const char separator = is_nul_terminated ? '\0' : '\t';
    if (!out->parent_count || !out->modes.size || !out->ids.size || !out->status.size ||
        (out->parent_count > 1 && out->status.size != out->parent_count) ||
        out->status.size == rest.size || rest.data[out->status.size] != separator)
        return RAW_NO_RECORD;
    lcs_text_take(&rest, separator);
    const bool has_origin = out->parent_count == 1 && strchr("CR", *out->status.data);
    const char ends[] = {separator, is_nul_terminated ? '\0' : '\n'};
    for (size_t i = !has_origin; i < LCS_COUNT_OF(ends); i++) {
        if (!lcs_text_has(rest, ends[i]))
            return RAW_INCOMPLETE;
        out->paths[i] = lcs_text_take(&rest, ends[i]);
    }
    out->paths[0] = out->paths[!has_origin];
    out->size = text.size - rest.size;
    return RAW_READ;
}

static void add_unquoted(lcs_buffer *out, lcs_text quoted)
{
    static const char letters[] = "abtnvfr";
    for (size_t at = 1; at + 1 < quoted.size; at++) {
        char byte = quoted.data[at];
        if (byte == '\\' &&
            span_of(lcs_text_slice(quoted, at + 1, quoted.size), "01234567") >= ESCAPE_DIGITS) {
            unsigned value = 0;
            for (size_t i = 0; i < ESCAPE_DIGITS; i++)
                value = value * OCTAL + (unsigned)(quoted.data[++at] - '0');
            byte = (char)value;
        } else if (byte == '\\') {
            byte = quoted.data[++at];
            const char *letter = strchr(letters, byte);
            if (letter)
                byte = "\a\b\t\n\v\f\r"[letter - letters];
        }
        lcs_buffer_add_byte(out, byte);
    }
}

/* From the top of the repository. The caller frees it; NULL if memory is short. */
static char *path_of(const raw_record *record, bool is_result, const raw_source *source)
{
    const lcs_text listed = record->paths[is_result];
    lcs_buffer path = {0};
    lcs_buffer_add_string(&path, source->folder);
    if (path.size && listed.size && !lcs_text_ends_with(lcs_buffer_text(&path), "/"))
        lcs_buffer_add_byte(&path, '/');
    if (record->may_be_quoted && lcs_text_starts_with(listed, "\""))
        add_unquoted(&path, listed);
    else
        lcs_buffer_add(&path, listed);
    lcs_buffer_add_byte(&path, '\0');
    if (path.status != LCS_OK)
        lcs_buffer_dispose(&path);
    return path.data;
}

static lcs_text word_at(lcs_text words, size_t index)
{
    for (; index; index--)
        lcs_text_take(&words, ' ');
    return lcs_text_take(&words, ' ');
}

static unsigned mode_at(const raw_record *record, size_t index)
{
    return (unsigned)strtoul(word_at(record->modes, index).data, NULL, OCTAL);
}

static bool is_named(const repo_entry *entry, lcs_text digits)
{
    return entry->mode &&
           lcs_common_prefix(lcs_text_of(repo_id_hex(&entry->id).digits), digits) == digits.size;
}

lcs_status raw_source_read_commit(const raw_source *source, lcs_error *error)
{
    repo_id id = {0};
    lcs_status status = LCS_OK;
    if (!source->commit->id.size && *source->commit_name->digits)
        status = repo_complete_id(&id, source->repository, lcs_text_of(source->commit_name->digits),
                                  error);
    return id.size ? repo_commit_read(source->commit, source->repository, &id, error) : status;
}

/* In the commit's own tree for 0, and in its parents' from 1 on. */
static lcs_status find_entry(repo_entry *out, const raw_source *source, size_t version,
                             const char *path, lcs_error *error)
{
    repo_id tree = version ? source->commit->parents.items[version - 1] : source->commit->tree;
    const lcs_status status = repo_peel(&tree, &(repo_kind){REPO_TREE}, source->repository, error);
    return status == LCS_OK
               ? repo_tree_find(out, source->repository, &tree, lcs_text_of(path), error)
               : status;
}

lcs_status raw_record_is_true(bool *out, const raw_record *record, const raw_source *source,
                              lcs_error *error)
{
    *out = false;
    lcs_status status = raw_source_read_commit(source, error);
    if (status != LCS_OK || !source->commit->id.size)
        return status;
    const bool is_result = !source->is_reversed || record->parent_count > 1;
    const size_t index = is_result ? record->parent_count : 0;
    char *path = path_of(record, is_result, source);
    repo_entry entry = {0};
    status = path ? find_entry(&entry, source, 0, path, error) : lcs_explain(error, LCS_ENOMEM);
    const bool is_absent = !entry.mode || entry.mode == MODE_TREE;
    const bool agrees =
        mode_at(record, index) ? is_named(&entry, word_at(record->ids, index)) : is_absent;
    *out = agrees && source->commit->parents.count == 0;
    for (size_t i = 1; status == LCS_OK && agrees && !*out && i <= source->commit->parents.count;
         i++) {
        repo_entry earlier = {0};
        status = find_entry(&earlier, source, i, path, error);
        *out = earlier.mode != entry.mode || !repo_id_equal(&earlier.id, &entry.id);
    }
    free(path);
    return status;
}

/* The commit of a submodule, and a blob that has yet to be fetched, are not in the store. */
static lcs_status find_in_trees(repo_side *side, lcs_text digits, const raw_source *source,
                                lcs_error *error)
{
    lcs_status status = raw_source_read_commit(source, error);
    const size_t versions = source->commit->id.size ? 1 + source->commit->parents.count : 0;
    for (size_t i = 0; status == LCS_OK && !side->id.size && i < versions; i++) {
        repo_entry entry = {0};
        status = find_entry(&entry, source, i, side->path, error);
        if (is_named(&entry, digits))
            side->id = entry.id;
    }
    if (status == LCS_OK && !side->id.size)
        return lcs_fail(error, LCS_EIO, "cannot find object %.*s, which is '%s'", (int)digits.size,
                        digits.data, side->path);
    return status;
}

static lcs_status read_side(repo_side *side, const raw_record *record, size_t index,
                            const raw_source *source, lcs_error *error)
{
    free(side->path);
    side->path = path_of(record, index == record->parent_count, source);
    side->mode = mode_at(record, index);
    if (!side->path || !side->mode)
        return side->path ? LCS_OK : lcs_explain(error, LCS_ENOMEM);
    const lcs_text digits = word_at(record->ids, index);
    if (digits.size == 2 * repo_id_size(source->repository) && repo_id_parse(&side->id, digits))
        return LCS_OK;
    side->unique_digits = (uint8_t)digits.size;
    const lcs_status status = side->mode == MODE_SUBMODULE
                                  ? LCS_OK
                                  : repo_complete_id(&side->id, source->repository, digits, error);
    return status == LCS_OK && !side->id.size ? find_in_trees(side, digits, source, error) : status;
}

lcs_status raw_record_add_pair(repo_pairs *pairs, const raw_record *record, size_t index,
                               const raw_source *source, lcs_error *error)
{
    repo_pair *pair = repo_pairs_add(pairs, lcs_text_of(""), lcs_text_of(""));
    if (!pair)
        return lcs_explain(error, LCS_ENOMEM);
    const char letter = record->status.data[index];
    pair->relation = letter == 'R' ? PAIR_RENAMED : letter == 'C' ? PAIR_COPIED : PAIR_PLAIN;
    size_t similarity = 0;
    if (record->parent_count == 1)
        lcs_text_to_size(&similarity, lcs_text_slice(record->status, 1, record->status.size));
    pair->similarity = (unsigned)similarity;
    const lcs_status status = read_side(&pair->before, record, index, source, error);
    return status == LCS_OK ? read_side(&pair->after, record, record->parent_count, source, error)
                            : status;
}
