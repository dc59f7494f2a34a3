#!/usr/bin/env python3
"""terminal.py [PATTERN ACTION]... -- COMMAND...: run a command on a terminal of 60 columns.

Each time the line under the cursor matches the next PATTERN, it is printed, and the shell runs
ACTION. At the end come the command's status and what the screen still shows.
"""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios

COLUMNS = 60
PATIENCE_S = 30


class Screen:
    """Knows as much of a terminal as a status line needs."""

    def __init__(self) -> None:
        self.lines = [""]
        self.column = 0
        self.escape = ""

    def write(self, text: str) -> None:
        for character in text:
            self.put(character)

    def put(self, character: str) -> None:
        line = self.lines[-1]
        if character == "\033" or self.escape:
            self.escape += character
            if self.escape == "\033[K":
                self.lines[-1], self.escape = line[: self.column], ""
        elif character == "\r":
            self.column = 0
        elif character == "\n" or self.column == COLUMNS:
            self.lines.append(character.strip("\n"))
            self.column = len(self.lines[-1])
        else:
            self.lines[-1] = line[: self.column] + character + line[self.column + 1 :]
            self.column += 1


def read(terminal: int, screen: Screen) -> bool:
    if not select.select([terminal], [], [], PATIENCE_S)[0]:
        sys.exit(f"terminal.py: nothing more comes after {screen.lines}")
    try:
        data = os.read(terminal, 4096)
    except OSError:
        return False
    screen.write(data.decode("latin-1"))
    return bool(data)


def main() -> None:
    split = sys.argv.index("--")
    steps, command = sys.argv[1:split], sys.argv[split + 1 :]
    process, terminal = pty.fork()
    if process == 0:
        fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, COLUMNS, 0, 0))
        os.execvp(command[0], command)
    screen = Screen()
    for pattern, action in zip(steps[::2], steps[1::2]):
        while not (found := re.fullmatch(pattern, screen.lines[-1].rstrip())):
            if not read(terminal, screen):
                sys.exit(f"terminal.py: no '{pattern}' in {screen.lines}")
        print(found[found.lastindex or 0], flush=True)
        subprocess.run(action, shell=True, check=True, env={**os.environ, "GROUP": str(process)})
    while read(terminal, screen):
        pass
    print("status", os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]))
    print("\n".join(line.rstrip() for line in screen.lines), end="")


main()
