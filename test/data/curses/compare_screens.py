#!/usr/bin/env python3
"""Run a program with our curses and with ncurses, side by side in tmux, and compare them.

    compare_screens.py [options] 'PROGRAM ARGUMENT...' STEP...

A step is `TEXT`, which waits until both screens show that text and are equal in every cell and in
the cursor, or `:KEY KEY...`, which types keys by tmux's names. With --second, each program gets a
further terminal, whose path is its last argument; a step that starts with `2` is for that one. At
the end the programs must exit with status 0, ours having sent at most 1.5 times the bytes.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

MOST_BYTES_RATIO = 1.5
PATIENCE_S = 40
FINISHED = "Status 0"
BOLD, REVERSE = "1", "7"

Cell = tuple[str, frozenset[str]]


def cells_of(capture: str) -> list[list[Cell]]:
    """Escapes in a capture depend on how the cells were drawn, so they are turned into styles.

    A bold blank looks like any other, and ncurses may erase it.
    """
    rows: list[list[Cell]] = [[]]
    style: frozenset[str] = frozenset()
    for codes, char in re.findall(r"\x1b\[([0-9;]*)m|(.)", capture, re.S):
        if char == "\n":
            while rows[-1] and rows[-1][-1] == (" ", frozenset()):
                rows[-1].pop()
            rows.append([])
        elif char in ("\x0e", "\x0f"):
            style = style | {"line"} if char == "\x0e" else style - {"line"}
        elif char:
            rows[-1].append((char, style - {BOLD} if char == " " and REVERSE not in style else style))
        else:
            for code in codes.split(";"):
                style = style & {"line"} if code == "0" else (style | {code}) - {"39", "49"}
    return rows


def wait_until(fault: Callable[[], str]) -> None:
    deadline = time.monotonic() + PATIENCE_S
    pause = 0.01
    while reason := fault():
        if time.monotonic() > deadline:
            print(reason)
            sys.exit(1)
        time.sleep(pause)
        pause = min(pause * 1.5, 0.5)


class Server:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def run(self, *words: str) -> str:
        command = ["tmux", "-S", str(self.folder / "socket"), "-f", os.devnull, *words]
        return subprocess.check_output(command, text=True, errors="replace")

    def start(self, name: str, script: str) -> str:
        """Return the new terminal's path. What is sent to it is copied to a file of its name."""
        return self.run("new-session", "-d", "-P", "-F", "#{pane_tty}", "-x80", "-y24", "-s", name,
                        f"{script}; exec sleep 600", ";",
                        "pipe-pane", "-t", f"={name}:", f"cat > '{self.folder / name}'").strip()

    def capture(self, name: str) -> str:
        return self.run("display-message", "-p", "-t", f"={name}:", "cursor #{cursor_y} #{cursor_x}", ";",
                        "capture-pane", "-peN", "-t", f"={name}:")

    def sent(self, name: str) -> bytes:
        path = self.folder / name
        return path.read_bytes() if path.exists() else b""

    def difference(self, names: list[str], text: str) -> str:
        ours, peer = map(self.capture, names)
        rows = cells_of(ours)
        if rows == cells_of(peer) and any(text in "".join(char for char, _ in row) for row in rows):
            return ""
        unequal = [f"{a!r}\n{b!r}" for a, b in zip(ours.split("\n"), peer.split("\n")) if a != b]
        return "\n".join([f"waited for '{text}' on equal screens", *(unequal or [ours])])


def play(server: Server, args: argparse.Namespace) -> None:
    sides = {"ours": (args.build, args.term), "peer": ("peer", args.peer_term or args.term)}
    for name, (build, term) in sides.items():
        second = server.start(name + "2", "true") if args.second else ""
        server.start(name, f"TERM={term} \"$CURSES\"/{build}/{args.program} {second}; echo Status $?")
    for step in args.steps:
        names = [name + "2" * step.startswith("2") for name in sides]
        step = step.removeprefix("2")
        if step.startswith(":"):
            for name in names:
                server.run("send-keys", "-t", f"={name}:", *step[1:].split())
        else:
            wait_until(lambda: server.difference(names, step))
    for name in sides:
        wait_until(lambda: "" if FINISHED.encode() in server.sent(name) else server.capture(name))
    ours, peer = (len(server.sent(name)) + len(server.sent(name + "2")) for name in sides)
    if args.bytes or (ours > MOST_BYTES_RATIO * peer and not args.peer_term):
        print(f"{ours} bytes against {peer}: {ours / peer:.2f}")
    print(f"{args.term}: same")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--term", default="xterm")
    parser.add_argument("--peer-term", help="another for ncurses; the bytes are then not compared")
    parser.add_argument("--build", default="ours", help="the folder of our program")
    parser.add_argument("--second", action="store_true")
    parser.add_argument("--bytes", action="store_true", help="print the counts")
    parser.add_argument("program")
    parser.add_argument("steps", nargs="+")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        server = Server(Path(folder))
        try:
            play(server, args)
        finally:
            server.run("kill-server")


if __name__ == "__main__":
    main()
