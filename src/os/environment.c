#include "os/environment.h"

#include "util/array.h"
#include "util/text.h"

/* POSIX has no header for it. NOLINTNEXTLINE(readability-redundant-declaration) */
extern char **environ;

const char *const *os_environment(void)
{
    return (const char *const *)environ;
}

void os_environment_replace(char **variables)
{
    environ = variables;
}

static size_t count_strings(const char *const *strings)
{
    size_t count = 0;
    while (strings && strings[count])
        count++;
    return count;
}

static lcs_text name_of(const char *variable)
{
    return (lcs_text){variable, strcspn(variable, "=")};
}

const char **os_environment_with(const char *const *changes)
{
    const size_t changed = count_strings(changes);
    const size_t inherited = count_strings(os_environment());
    const char **joined = lcs_array_zeroed(changed + inherited + 1, sizeof *joined);
    if (!joined)
        return NULL;
    size_t count = 0;
    for (size_t j = 0; j < changed; j++) {
        if (strchr(changes[j], '='))
            joined[count++] = changes[j];
    }
    for (size_t i = 0; i < inherited; i++) {
        bool replaced = false;
        for (size_t j = 0; j < changed; j++)
            replaced = replaced || lcs_text_equal(name_of(changes[j]), name_of(environ[i]));
        if (!replaced)
            joined[count++] = environ[i];
    }
    return joined;
}
