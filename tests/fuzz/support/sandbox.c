#include "fuzz/support/sandbox.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "os/file.h"
#include "os/scratch.h"

static os_scratch folder;

static void remove_folder(void)
{
    os_scratch_remove(&folder);
}

const char *sandbox_folder(void)
{
    if (*folder.path)
        return folder.path;
    fuzz_assert(os_scratch_create(&folder, NULL) == LCS_OK);
    atexit(remove_folder);
    const char *const places[] = {"HOME", "XDG_CONFIG_HOME", "GIT_DIR", "TMPDIR"};
    for (size_t i = 0; i < LCS_COUNT_OF(places); i++)
        setenv(places[i], folder.path, true);
    setenv("GIT_CONFIG_NOSYSTEM", "1", true);
    unsetenv("GIT_CONFIG_GLOBAL");
    unsetenv("GIT_CONFIG_COUNT");
    return folder.path;
}

const char *sandbox_path(fuzz_input *input, const char *name)
{
    lcs_buffer path = {0};
    lcs_buffer_printf(&path, "%s/%s%c", sandbox_folder(), name, '\0');
    return fuzz_keep_buffer(input, path).data;
}

const char *sandbox_write(fuzz_input *input, const char *name, lcs_text content)
{
    const char *path = sandbox_path(input, name);
    for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/')) {
        char *parent = lcs_text_copy((lcs_text){path, strlen(path) - strlen(slash)});
        mkdir(parent, S_IRWXU);
        free(parent);
    }
    unlink(path);
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
    fuzz_assert(descriptor >= 0 && os_write_all(descriptor, content));
    close(descriptor);
    return path;
}

lcs_text sandbox_read(fuzz_input *input, const char *path)
{
    os_file file;
    fuzz_assert(os_file_read(&file, path, NULL) == LCS_OK);
    const lcs_text content = fuzz_keep(input, file.text);
    os_file_dispose(&file);
    return content;
}
