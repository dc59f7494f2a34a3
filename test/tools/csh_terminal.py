#!/usr/bin/env python3
"""csh_terminal.py SCENE: use the `csh` on PATH at a pseudo-terminal, and print "ok" if all holds.

Every step waits for output or for a state of the terminal, never for a time.
"""

import fcntl
import os
import pty
import select
import signal
import struct
import sys
import termios
import time
from collections.abc import Callable
from pathlib import Path

PATIENCE_S = 45
PROMPT = "ready> "
WIDTH = 60
UP, LEFT = "\033[A", "\033[D"


def await_state(holds: Callable[[], bool], what: str) -> None:
    deadline = time.monotonic() + PATIENCE_S
    while not holds():
        if time.monotonic() > deadline:
            sys.exit(f"waited in vain for {what}")
        time.sleep(0.01)


class Terminal:
    def __init__(self, name: str = "csh", settings: str = "") -> None:
        Path(".cshrc").write_text(f"set prompt = '{PROMPT}'\n{settings}\n")
        self.pid, self.fd = pty.fork()
        if self.pid == 0:
            for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGPIPE):
                signal.signal(number, signal.SIG_DFL)
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("HHHH", 24, WIDTH, 0, 0))
            os.execvpe("csh", [name], {**os.environ, "TERM": "xterm", "LC_ALL": "C.UTF-8"})
        self.unread = b""
        self.expect(PROMPT)

    def expect(self, *texts: str) -> None:
        for wanted in (text.encode() for text in texts):
            while wanted not in self.unread:
                if not select.select([self.fd], [], [], PATIENCE_S)[0]:
                    sys.exit(f"expected {wanted!r} in {self.unread!r}")
                self.unread += os.read(self.fd, 65536)
            self.unread = self.unread.partition(wanted)[2]

    def type(self, keys: str, *expected: str) -> None:
        os.write(self.fd, keys.encode())
        self.expect(*expected)

    def run(self, keys: str, *expected: str) -> None:
        self.type(keys + "\r", "\n", *expected, PROMPT)

    def start_cat(self, command: str = "cat") -> None:
        """Returns once the command has the terminal and is reading it."""
        shell_group = os.tcgetpgrp(self.fd)
        self.type(command + "\r", "\n")
        await_state(lambda: os.tcgetpgrp(self.fd) != shell_group, "a foreground job")
        self.type("ping\r", "ping", "ping")

    def await_exit(self) -> int:
        return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])


def interrupts() -> None:
    shell = Terminal()
    shell.type("half typed\003", "^C", PROMPT)
    shell.start_cat("cat; touch ran")
    shell.type("\003", PROMPT)
    shell.run("echo is$status `ls`.", "is130 .")
    shell.type("while ( 1 )\r", "while? ")
    shell.type("if ( ! $?once ) echo spin'ning'; set once\r", "while? ")
    shell.type("end\r", "spinning")
    shell.type("\003", PROMPT)
    shell.run("echo $undefined", "undefined: Undefined variable.")
    shell.run("sleep 600 &", "[1] ")
    shell.type("echo wait'ing'; wait\r", "waiting")
    shell.type("\003", PROMPT)
    shell.run("kill %1; wait", "Terminated")


def job_control() -> None:
    shell = Terminal(settings="set notify")
    shell.start_cat("cat | cat")
    shell.type("\032", "Suspended", PROMPT)
    shell.run("jobs", "[1]  + Suspended ", "cat | cat")
    shell.start_cat("fg")
    shell.type("\032", "Suspended", PROMPT)
    shell.type("bg\r", "[1]    cat | cat &", "[1]  + Suspended (tty input) ", PROMPT)
    shell.run("exit", "There are suspended jobs.")
    shell.start_cat("%cat")
    shell.type("\004", PROMPT)
    shell.type("sh -c 'exit 3' &\r", "Exit 3", PROMPT)
    shell.run("sleep 600 &", "[1] ")
    shell.type("stop %?600?\r", "Suspended (signal)", PROMPT)
    shell.run("%1 &", "sleep 600 &")
    shell.run("jobs", "Running")
    shell.type("kill %\r", "Terminated", PROMPT)
    shell.type("exit 7\r", "exit\r\n")
    assert shell.await_exit() == 7


def modes() -> None:
    shell = Terminal()
    show = "echo is`stty -a | tr ' ' '\\n' | grep -x -e echo -e -echo`."
    shell.type("sh -c 'stty -echo; kill -STOP $$; stty -a; kill -9 $$'\r", "Suspended", PROMPT)
    shell.run(show, "isecho.")
    shell.run("fg", " -echo ", "Killed")
    shell.run(show, "isecho.")
    shell.run("stty -echo")
    shell.run(show, "is-echo.")


def editing() -> None:
    shell = Terminal()
    shell.run(f"cho мр{LEFT}и\001e\005 | tr -d x", "мир\r\n")
    shell.run("echo one two\027three", "one three\r\n")
    shell.run(f"{UP}{UP}", "мир\r\n")
    shell.run("\022one\005 more", "one three more\r\n")
    shell.run("echo !$ !!:1", "echo more one\r\nmore one\r\n")
    shell.run("^one^two", "more two\r\n")
    wide = "界" * WIDTH
    shell.type(f"echo {wide}", wide[-3:])
    shell.run("\001\033f X", f"X {wide}\r\n")
    shell.type("foreach i ( a b )\r", "foreach? ")
    shell.type("echo item$i\r", "foreach? ")
    shell.run("end", "itema\r\nitemb")


def completion() -> None:
    Path("some folder").mkdir()
    Path("some folder/файл-one").write_text("first\n")
    Path("some folder/файл-two").write_text("second\n")
    shell = Terminal(settings="set quite_unique = 42\ncomplete echo 'n/-z/(start stop)/'")
    shell.type("cat so\tф\t\t", "файл-one  файл-two", PROMPT)
    shell.run("t\t", "second")
    shell.run("echo $quite_\t.", "42.")
    shell.run("printen\tTERM", "xterm")
    shell.run("echo -z sta\t", "-z start\r\n")


def login() -> None:
    Path(".login").write_text("set greeting = welcome\n")
    Path(".logout").write_text("echo good'bye'\n")
    shell = Terminal("-csh", "set ignoreeof savehist = 9")
    shell.run("echo $greeting $?loginsh", "welcome 1")
    shell.type("\004", 'Use "logout" to logout.', PROMPT)
    shell.type("logout\r", "goodbye")
    assert shell.await_exit() == 0
    shell = Terminal(settings="set savehist = 9")
    shell.run("!ec:s/$greeting/again/", "again 0")
    os.close(shell.fd)
    shell.await_exit()
    assert "echo again" in Path(".history").read_text()


def nested_shell() -> None:
    shell = Terminal()
    shell.run("csh")
    shell.run("suspend", "Suspended")
    shell.run("fg", "csh")
    shell.start_cat()
    shell.type("\003", PROMPT)
    shell.type("\004", "exit", PROMPT)
    shell.run("echo is$$.", f"is{shell.pid}.")


if __name__ == "__main__":
    scenes = (interrupts, job_control, modes, editing, completion, login, nested_shell)
    {scene.__name__: scene for scene in scenes}[sys.argv[1]]()
    print("ok")
