#include "repo/history/notes.h"

#include <stdlib.h>

#include "repo/internal.h"
#include "repo/revision.h"
#include "repo/tree.h"

enum {
    FOLDER_DIGITS = 2
};

static const char usual_ref[] = "refs/notes/commits";

static const char *without_prefix(const char *name, const char *prefix)
{
    return lcs_text_starts_with(lcs_text_of(name), prefix) ? name + strlen(prefix) : name;
}

lcs_status repo_notes_open(repo_notes *out, repo *repository, lcs_error *error)
{
    *out = (repo_notes){0};
    const char *ref = usual_ref;
    lcs_status status =
        config_get_string(&ref, config_find(repository->settings, "core.notesRef"), error);
    const char *chosen = getenv("GIT_NOTES_REF");
    ref = chosen ? chosen : ref;
    if (strcmp(ref, usual_ref) != 0)
        out->name = without_prefix(without_prefix(ref, "refs/"), "notes/");
    if (status == LCS_OK)
        status = repo_resolve(&out->tree, repository, ref, REPO_ANY, error);
    if (status != LCS_OK)
        return status == LCS_ENOTFOUND ? LCS_OK : status;
    return repo_peel(&out->tree, &(repo_kind){REPO_TREE}, repository, error);
}

/* The note named `digits`, or else the folder named for the first two of them, or no entry. */
static lcs_status find_in(repo_entry *out, repo *repository, repo_id folder, lcs_text digits,
                          lcs_error *error)
{
    const lcs_text start = lcs_text_slice(digits, 0, FOLDER_DIGITS);
    *out = (repo_entry){0};
    repo_tree tree;
    lcs_status status = repo_tree_open(&tree, repository, &folder, error);
    while (status == LCS_OK && tree.rest.size) {
        repo_entry entry;
        status = repo_tree_next(&entry, &tree, error);
        if (status == LCS_OK &&
            lcs_text_equal(entry.name, entry.mode == MODE_TREE ? start : digits))
            *out = entry;
    }
    repo_tree_close(&tree);
    return status;
}

lcs_status repo_notes_read(repo_object *out, repo *repository, const repo_notes *notes,
                           const repo_id *commit, lcs_error *error)
{
    *out = (repo_object){0};
    const repo_hex hex = repo_id_hex(commit);
    repo_entry entry = {.mode = notes->tree.size ? MODE_TREE : MODE_ABSENT, .id = notes->tree};
    lcs_status status = LCS_OK;
    for (const char *rest = hex.digits; status == LCS_OK && entry.mode == MODE_TREE && *rest;
         rest += FOLDER_DIGITS)
        status = find_in(&entry, repository, entry.id, lcs_text_of(rest), error);
    if (status == LCS_OK && entry.mode == MODE_FILE)
        status = repo_object_read(out, repository, &entry.id, REPO_BLOB, error);
    return status;
}
