"""Run a command on a terminal of 80 columns, and print what it shows.

usage: terminal.py <keys>... -- <command>...

Each <keys>, with Python's backslash escapes, is typed at the next prompt. A <keys> that starts
with `!` is a shell command, run while that prompt waits, and `KILL` sends that signal. The last
line says how the command ended and whether the terminal echoes again.
"""
import fcntl
import os
import pty
import select
import signal
import struct
import subprocess
import sys
import termios
import time

PATIENCE = 60


def read_more(terminal: int) -> bytes:
    if not select.select([terminal], [], [], PATIENCE)[0]:
        sys.exit("the command fell silent")
    try:
        return os.read(terminal, 65536)
    except OSError:
        return b""


def echoes(terminal: int) -> bool:
    return bool(termios.tcgetattr(terminal)[3] & termios.ECHO)


def main() -> None:
    split = sys.argv.index("--")
    child, terminal = pty.fork()
    if not child:
        fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        os.execvp(sys.argv[split + 1], sys.argv[split + 1:])
    shown, answered = b"", 0
    for keys in sys.argv[1:split]:
        while shown.count(b"?]?") <= answered and (more := read_more(terminal)):
            shown += more
        if keys.startswith("!"):
            subprocess.run(keys[1:], shell=True, check=True)
            continue
        if keys == "KILL":
            os.kill(child, signal.SIGKILL)
            break
        typed = keys.encode().decode("unicode_escape").encode()
        deadline = time.monotonic() + PATIENCE
        while not typed.endswith(b"\n") and echoes(terminal) and time.monotonic() < deadline:
            time.sleep(0.01)
        os.write(terminal, typed)
        answered += 1
    while more := read_more(terminal):
        shown += more
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    sys.stdout.buffer.write(shown.replace(b"\r\n", b"\n"))
    print(f"\nstatus {status}, echo {'on' if echoes(terminal) else 'off'}")


if __name__ == "__main__":
    main()
