#!/usr/bin/env python3
"""converse.py COMMAND...: talk to a line-editing program on a pseudo-terminal.

Each line of standard input has keys to type, with Python's escapes, then a tab and the text that
must then appear. Keys other than a lone ^C are typed only once the editor is waiting for them.
"""

import os
import pty
import select
import signal
import sys
import termios
import time

PATIENCE_S = 60


def await_editor(terminal: int) -> None:
    deadline = time.monotonic() + PATIENCE_S
    while termios.tcgetattr(terminal)[3] & termios.ICANON:
        if time.monotonic() > deadline:
            sys.exit("the editor did not start")
        time.sleep(0.01)


def await_text(terminal: int, wanted: bytes) -> None:
    deadline = time.monotonic() + PATIENCE_S
    seen = b""
    while wanted not in seen:
        if not select.select([terminal], [], [], max(deadline - time.monotonic(), 0))[0]:
            sys.exit(f"expected {wanted!r} after {seen!r}")
        seen = seen[-200:] + os.read(terminal, 65536)


def main() -> None:
    steps = [line.rstrip("\n").split("\t") for line in sys.stdin]
    child, terminal = pty.fork()
    if child == 0:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        os.execvpe(sys.argv[1], sys.argv[1:], {**os.environ, "TERM": "xterm"})
    try:
        for keys, wanted in steps:
            typed = keys.encode().decode("unicode_escape").encode("latin-1")
            if typed != b"\003":
                await_editor(terminal)
            os.write(terminal, typed)
            await_text(terminal, wanted.encode())
    finally:
        os.kill(child, signal.SIGKILL)


if __name__ == "__main__":
    main()
