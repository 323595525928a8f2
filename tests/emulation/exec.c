/*
 * Criterion runs each test by starting its own program again, which the kernel cannot do with a
 * program for another processor. This execve() takes the C library's place and starts the emulator.
 */
#include <sys/syscall.h>
#include <unistd.h>

__attribute__((visibility("default"))) int execve(const char *path, char *const argv[],
                                                  char *const envp[])
{
    const char *emulated[] = {EMULATOR_WORDS, "-0", argv[0], path, NULL};
    return (int)syscall(SYS_execve, emulated[0], emulated, envp);
}
