#include "repo/history/mailmap.h"

#include <fcntl.h>
#include <limits.h>
#include <strings.h>
#include <unistd.h>

#include "os/file.h"
#include "repo/internal.h"
#include "repo/revision.h"
#include "util/array.h"
#include "util/error.h"

/* An empty name, or a new address with no `data`, is one that the line does not give. */
typedef struct mailmap_rule {
    lcs_text new_name;
    lcs_text new_email;
    lcs_text old_name;
    lcs_text old_email;
} mailmap_rule;

/* A file that cannot be opened counts as empty, as in Git. */
static lcs_status add_file(lcs_buffer *text, const char *folder, const char *name, int flags,
                           lcs_error *error)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s%s", folder, name);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | flags);
    if (descriptor < 0)
        return LCS_OK;
    os_file file;
    const lcs_status status = os_file_read_descriptor(&file, descriptor, path, error);
    close(descriptor);
    lcs_buffer_add(text, file.text);
    lcs_buffer_add_byte(text, '\n');
    os_file_dispose(&file);
    return status == LCS_EIO ? LCS_OK : status;
}

static lcs_status add_blob(lcs_buffer *text, repo *repository, const char *name, lcs_error *error)
{
    repo_id id;
    repo_object blob = {0};
    lcs_status status = repo_resolve(&id, repository, name, REPO_ANY, error);
    if (status == LCS_OK)
        status = repo_object_read(&blob, repository, &id, REPO_BLOB, error);
    lcs_buffer_add(text, blob.content);
    lcs_buffer_add_byte(text, '\n');
    repo_object_dispose(&blob);
    return status == LCS_ENOMEM ? status : LCS_OK;
}

static lcs_status read_sources(lcs_buffer *text, repo *repository, lcs_error *error)
{
    const char *top = repository->layout.top;
    const char *blob = top ? NULL : "HEAD:.mailmap";
    const char *file = NULL;
    const config *settings = repository->settings;
    lcs_status status = config_get_string(&blob, config_find(settings, "mailmap.blob"), error);
    if (status == LCS_OK)
        status = config_get_string(&file, config_find(settings, "mailmap.file"), error);
    /* A cloned symlink must not lead us out of the work tree. */
    if (status == LCS_OK && top)
        status = add_file(text, top, ".mailmap", O_NOFOLLOW, error);
    if (status == LCS_OK && blob)
        status = add_blob(text, repository, blob, error);
    const char *home = getenv("HOME");
    if (status == LCS_OK && file && home && strncmp(file, "~/", 2) == 0)
        status = add_file(text, home, file + 1, 0, error);
    else if (status == LCS_OK && file)
        status = add_file(text, top && *file != '/' ? top : "", file, 0, error);
    return status == LCS_OK ? lcs_explain(error, text->status) : status;
}

static bool take_identity(lcs_text *name, lcs_text *email, lcs_text *rest)
{
    const lcs_text before = lcs_text_take(rest, '<');
    if (!lcs_text_has(*rest, '>'))
        return false;
    *name = lcs_text_trim(before);
    *email = lcs_text_take(rest, '>');
    return true;
}

static bool parse_rule(mailmap_rule *out, lcs_text line)
{
    *out = (mailmap_rule){0};
    if (lcs_text_starts_with(line, "#") || !take_identity(&out->new_name, &out->new_email, &line) ||
        out->new_email.size == 0)
        return false;
    if (!take_identity(&out->old_name, &out->old_email, &line)) {
        out->old_email = out->new_email;
        out->new_email = (lcs_text){0};
    }
    return true;
}

static int compare_folded(lcs_text a, lcs_text b)
{
    if (a.size != b.size)
        return a.size < b.size ? -1 : 1;
    return a.size ? strncasecmp(a.data, b.data, a.size) : 0;
}

/* The rules for one address stay in the order of the text. */
static int by_address(const void *a, const void *b)
{
    const lcs_text first = ((const mailmap_rule *)a)->old_email;
    const lcs_text second = ((const mailmap_rule *)b)->old_email;
    const int order = compare_folded(first, second);
    return order ? order : (first.data > second.data) - (first.data < second.data);
}

lcs_status repo_mailmap_load(repo_mailmap *out, repo *repository, lcs_error *error)
{
    *out = (repo_mailmap){0};
    const lcs_status status = read_sources(&out->text, repository, error);
    if (status != LCS_OK)
        return status;
    lcs_text rest = lcs_buffer_text(&out->text);
    out->rules = lcs_array_new(lcs_text_count_lines(rest), sizeof *out->rules);
    if (!out->rules)
        return lcs_explain(error, LCS_ENOMEM);
    while (rest.size)
        out->count += parse_rule(&out->rules[out->count], lcs_text_take(&rest, '\n'));
    qsort(out->rules, out->count, sizeof *out->rules, by_address);
    return LCS_OK;
}

static int compare_with_email(const void *rule, const void *email)
{
    return compare_folded(((const mailmap_rule *)rule)->old_email, *(const lcs_text *)email);
}

static size_t first_rule_for(const repo_mailmap *map, lcs_text email)
{
    return lcs_array_seek(&email, map->rules, map->count, sizeof *map->rules, compare_with_email);
}

static commit_person apply_rule(const mailmap_rule *rule, commit_person person)
{
    person.name = rule->new_name.size ? rule->new_name : person.name;
    person.email = rule->new_email.data ? rule->new_email : person.email;
    return person;
}

/* The last rule for both name and address wins. Failing that, those for the address add up. */
commit_person repo_mailmap_apply(const repo_mailmap *map, commit_person person)
{
    commit_person by_email = person;
    const mailmap_rule *by_both = NULL;
    for (size_t i = first_rule_for(map, person.email);
         i < map->count && compare_folded(map->rules[i].old_email, person.email) == 0; i++) {
        if (map->rules[i].old_name.size == 0)
            by_email = apply_rule(&map->rules[i], by_email);
        else if (compare_folded(map->rules[i].old_name, person.name) == 0)
            by_both = &map->rules[i];
    }
    return by_both ? apply_rule(by_both, person) : by_email;
}

void repo_mailmap_dispose(repo_mailmap *map)
{
    lcs_buffer_dispose(&map->text);
    free(map->rules);
    *map = (repo_mailmap){0};
}
