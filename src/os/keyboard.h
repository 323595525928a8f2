/* Answers from standard input. Nothing is read ahead, so a child or the next command gets the rest.
 */
#ifndef LCS_OS_KEYBOARD_H
#define LCS_OS_KEYBOARD_H

enum {
    OS_KEY_END = -1, /**< There is no more input. */
    OS_KEY_SEVERAL =
        -2,          /**< The line held more than one character, or the key was a special one. */
    OS_KEY_NONE = 0, /**< The line was blank. */
};

/** The one character on the next line, white space aside. */
int os_read_key_line(void);

/** The next key, without waiting for Enter or echoing it. Standard input must be a terminal. */
int os_read_key(void);

#endif
