#include "repo/pairs/submodules.h"

#include <stdlib.h>

#include "repo/internal.h"
#include "util/error.h"

/* The work tree's .gitmodules, else the staged one, else HEAD's. There need be none. */
static lcs_status load_modules(repo *repository, lcs_error *error)
{
    const char *top = repository->layout.top;
    lcs_buffer file = {0};
    lcs_buffer_printf(&file, "--file=%s.gitmodules", top ? top : "");
    const char *const sources[] = {lcs_buffer_string(&file), "--blob=:.gitmodules",
                                   "--blob=HEAD:.gitmodules"};
    lcs_status status = file.status == LCS_OK ? LCS_EIO : lcs_explain(error, file.status);
    for (size_t i = top ? 0 : 1; status == LCS_EIO && i < LCS_COUNT_OF(sources); i++)
        status = config_load_source(&repository->modules, sources[i], error);
    lcs_buffer_dispose(&file);
    repository->has_read_modules = true;
    return status == LCS_ENOMEM ? status : LCS_OK;
}

static const char *value_of(const config *settings, const char *name)
{
    const config_entry *entry = config_find_in(settings, "submodule", name, "ignore");
    return entry ? entry->value : NULL;
}

lcs_status repo_submodule_ignores(const char **out, repo *repository, submodule_policy policy,
                                  const char *path, lcs_error *error)
{
    *out = policy.asked ? policy.asked : policy.configured ? policy.configured : "untracked";
    if (policy.asked || !repository)
        return LCS_OK;
    const lcs_status status =
        repository->has_read_modules ? LCS_OK : load_modules(repository, error);
    const config *modules = &repository->modules;
    for (size_t i = 0; status == LCS_OK && i < modules->count; i++) {
        lcs_text key = lcs_text_of(modules->entries[i].key);
        const char *value = modules->entries[i].value;
        if (!lcs_text_is(lcs_text_take(&key, '.'), "submodule") ||
            !lcs_text_ends_with(key, ".path") || !value || strcmp(value, path) != 0)
            continue;
        char *name = lcs_text_copy(lcs_text_slice(key, 0, key.size - strlen(".path")));
        if (!name)
            return lcs_explain(error, LCS_ENOMEM);
        const char *own = value_of(repository->settings, name);
        own = own ? own : value_of(modules, name);
        *out = own ? own : *out;
        free(name);
    }
    return status;
}
