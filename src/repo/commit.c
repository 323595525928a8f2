#include "repo/commit.h"

#include <iconv.h>
#include <stdio.h>

#include "util/array.h"
#include "util/error.h"

enum {
    ENCODING_NAME_CAPACITY = 64,
    MOST_UTF8_BYTES = 4,
    LARGEST_ZONE = 9999,
};

static void parse_moment(commit_person *person, lcs_text rest)
{
    size_t seconds = 0;
    size_t zone = 0;
    if (!lcs_text_to_size(&seconds, lcs_text_take(&rest, ' ')) || seconds > INT64_MAX / 2)
        return;
    person->time = (int64_t)seconds;
    if (rest.size && lcs_text_to_size(&zone, lcs_text_slice(rest, 1, rest.size)) &&
        zone <= LARGEST_ZONE)
        person->offset_minutes = (int)(zone / 100 * 60 + zone % 100) * (*rest.data == '-' ? -1 : 1);
}

commit_person repo_person_parse(lcs_text line)
{
    commit_person person = {.name = lcs_text_trim(lcs_text_take(&line, '<'))};
    const size_t moment = lcs_past_last(line, '>');
    if (!moment)
        return person;
    parse_moment(&person, lcs_text_trim(lcs_text_slice(line, moment, line.size)));
    person.email = lcs_text_take(&line, '>');
    return person;
}

lcs_text repo_object_message(lcs_text content)
{
    while (lcs_text_take(&content, '\n').size)
        continue;
    return content;
}

/* As in Git, text that is not what its commit says stays as it is. */
static lcs_status recode(lcs_text *content, char **storage, lcs_text encoding)
{
    char name[ENCODING_NAME_CAPACITY];
    snprintf(name, sizeof name, "%.*s", (int)encoding.size, encoding.data);
    iconv_t converter = iconv_open("UTF-8", name);
    if ((intptr_t)converter == -1)
        return LCS_OK;
    /* iconv() does not change its input, but its prototype is older than const. */
    union {
        const char *given;
        char *passed;
    } input = {content->data};
    size_t left = content->size;
    size_t room = left * MOST_UTF8_BYTES;
    char *end = *storage = lcs_array_new(left, MOST_UTF8_BYTES);
    if (end && iconv(converter, &input.passed, &left, &end, &room) != (size_t)-1)
        *content = (lcs_text){*storage, (size_t)(end - *storage)};
    iconv_close(converter);
    return *storage ? LCS_OK : LCS_ENOMEM;
}

static lcs_status parse_links(repo_commit *commit, lcs_text rest)
{
    if (!repo_id_parse(&commit->tree, repo_object_header(lcs_text_take_line(&rest), "tree")) ||
        commit->tree.size != commit->id.size)
        return LCS_EIO;
    lcs_status status = LCS_OK;
    while (status == LCS_OK && lcs_text_starts_with(rest, "parent ")) {
        repo_id parent;
        if (!repo_id_parse(&parent, repo_object_header(lcs_text_take_line(&rest), "parent")) ||
            parent.size != commit->id.size)
            return LCS_EIO;
        status = repo_ids_add(&commit->parents, &parent);
    }
    return status;
}

static lcs_status parse(repo_commit *commit)
{
    lcs_text content = commit->object.content;
    lcs_status status = parse_links(commit, content);
    const lcs_text encoding = repo_object_header(content, "encoding");
    if (status == LCS_OK && encoding.size)
        status = recode(&content, &commit->recoded, encoding);
    commit->author = repo_person_parse(repo_object_header(content, "author"));
    commit->committer = repo_person_parse(repo_object_header(content, "committer"));
    lcs_text message = repo_object_message(content);
    commit->headers = lcs_text_trim(lcs_text_slice(content, 0, content.size - message.size));
    commit->message = lcs_text_take(&message, '\0');
    return status;
}

lcs_status repo_commit_read(repo_commit *out, repo *repository, const repo_id *id, lcs_error *error)
{
    *out = (repo_commit){.id = *id};
    lcs_status status = repo_object_read(&out->object, repository, &out->id, REPO_COMMIT, error);
    if (status == LCS_OK) {
        status = lcs_explain(error, parse(out));
        if (status == LCS_EIO)
            lcs_error_set(error, "commit %s is corrupt", repo_id_hex(&out->id).digits);
    }
    if (status != LCS_OK)
        repo_commit_dispose(out);
    return status;
}

void repo_commit_dispose(repo_commit *commit)
{
    free(commit->parents.items);
    free(commit->recoded);
    repo_object_dispose(&commit->object);
    *commit = (repo_commit){0};
}
