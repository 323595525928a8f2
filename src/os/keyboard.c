#include "os/keyboard.h"

#include <errno.h>
#include <signal.h>
#include <termios.h>
#include <unistd.h>

#include "util/text.h"

enum {
    ESCAPE = 0x1b,
    LONGEST_SEQUENCE = 32,
};

static const int interruptions[] = {SIGINT, SIGHUP, SIGTERM, SIGQUIT, SIGTSTP};

/* The signal handler needs these. */
static struct termios usual_mode;
static struct termios key_mode;

static int read_byte(void)
{
    unsigned char byte = 0;
    ssize_t count = 0;
    while ((count = read(STDIN_FILENO, &byte, 1)) < 0 && errno == EINTR)
        continue;
    return count == 1 ? byte : OS_KEY_END;
}

int os_read_key_line(void)
{
    int key = OS_KEY_NONE;
    for (int byte; (byte = read_byte()) != '\n';) {
        if (byte == OS_KEY_END)
            return key == OS_KEY_NONE ? OS_KEY_END : key;
        if (!lcs_is_space((char)byte))
            key = key == OS_KEY_NONE && byte ? byte : OS_KEY_SEVERAL;
    }
    return key;
}

/* The signal takes its course with the terminal as it was. Only a stop comes back from that. */
static void on_interruption(int signal_number)
{
    struct sigaction own;
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
    sigaction(signal_number, &(struct sigaction){.sa_handler = SIG_DFL}, &own);
    raise(signal_number);
    sigaction(signal_number, &own, NULL);
    tcsetattr(STDIN_FILENO, TCSANOW, &key_mode);
}

/* The rest of what an arrow or a function key sends must not pass for digits and letters. */
static void drop_sequence(void)
{
    struct termios brief = key_mode;
    brief.c_cc[VMIN] = 0;
    brief.c_cc[VTIME] = 1;
    tcsetattr(STDIN_FILENO, TCSANOW, &brief);
    for (size_t i = 0; i < LONGEST_SEQUENCE && read_byte() != OS_KEY_END; i++)
        continue;
}

int os_read_key(void)
{
    if (tcgetattr(STDIN_FILENO, &usual_mode) != 0)
        return os_read_key_line();
    key_mode = usual_mode;
    key_mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    key_mode.c_cc[VMIN] = 1;
    key_mode.c_cc[VTIME] = 0;
    const struct sigaction action = {.sa_handler = on_interruption, .sa_flags = SA_NODEFER};
    struct sigaction before[LCS_COUNT_OF(interruptions)];
    for (size_t i = 0; i < LCS_COUNT_OF(interruptions); i++) {
        sigaction(interruptions[i], NULL, &before[i]);
        if (before[i].sa_handler != SIG_IGN)
            sigaction(interruptions[i], &action, NULL);
    }
    tcsetattr(STDIN_FILENO, TCSANOW, &key_mode);
    const int key = read_byte();
    if (key == ESCAPE)
        drop_sequence();
    tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
    for (size_t i = 0; i < LCS_COUNT_OF(interruptions); i++)
        sigaction(interruptions[i], &before[i], NULL);
    if (key == OS_KEY_END || key == usual_mode.c_cc[VEOF])
        return OS_KEY_END;
    if (lcs_is_space((char)key))
        return OS_KEY_NONE;
    return key > ' ' && key <= '~' ? key : OS_KEY_SEVERAL;
}
