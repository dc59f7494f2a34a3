#!/usr/bin/env python3
"""Run the examples on pages of the manual, and compare what they print with what is shown.

    run_examples.py --pwb build/pwb docs/awk.md

An example is a block of code, indented or fenced, whose first line starts with `$ `.

    $ COMMAND     is run by /bin/sh, with the applets first on PATH
    > MORE        goes on with the command above
    other lines   are what it prints, on standard output and standard error together
    ...           within those, stands for any text, such as a date; alone on a line, for any lines

`$ cat FILE`, for a file that no example has made, shows the reader an input: the file is created
with the lines shown. The examples under one heading share a shell and a folder, which starts empty.
A command that fails must print something, or be followed by `echo $?`. The locale is C.UTF-8.
"""

import argparse
import re
import shlex
import sys
import textwrap
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from run_cases import Case, perform, pwb_programs

BLOCK = re.compile(r"^ *```.*\n((?:.*\n)*?) *```$|^\n((?: {4,}.*\n|\n(?=\n* {4,}\S))+)|^(#+ .*)$", re.M)
SEPARATOR = "\1"


@dataclass
class Step:
    line: int
    command: str
    shown: str = ""


def steps_of(block: str, first_line: int) -> Iterator[Step]:
    line = first_line
    for text in re.split(r"^\$ ", block, flags=re.M)[1:]:
        typed = re.match(r".*\n(?:>(?: .*)?\n)*", text)
        assert typed, "a block ends with a newline"
        command = re.sub(r"\n> ?", "\n", typed[0]).removesuffix("\n")
        yield Step(line, command, text[typed.end():])
        line += text.count("\n")


def sessions_of(page: str) -> list[list[Step]]:
    sessions: list[list[Step]] = [[]]
    for match in BLOCK.finditer(page):
        if match[3]:
            sessions.append([])
            continue
        group = 1 if match[1] is not None else 2
        block = textwrap.dedent(match[group])
        if block.startswith("$ "):
            sessions[-1] += steps_of(block, page.count("\n", 0, match.start(group)) + 1)
    return [steps for steps in sessions if steps]


def script_for(step: Step) -> str:
    """After the output come the status and a separator. The status is then put back for the next step."""
    command = step.command
    if shown_file := re.fullmatch(r"cat ([\w./-]+)", command):
        name = shown_file[1]
        command = f'[ -e {name} ] || {{ mkdir -p "$(dirname {name})"; printf %s {shlex.quote(step.shown)} >{name}; }}\n{command}'
    return f"{command}\nlast_status=$?; printf '{SEPARATOR}%d{SEPARATOR}' $last_status; (exit $last_status)\n"


def agrees(shown: str, printed: str) -> bool:
    """Blank lines at the end cannot be seen on a page."""
    pattern = re.escape(shown.rstrip("\n") + "\n")
    pattern = re.sub(r"^(?:\\\.){3}\\\n", lambda _: r"(?:.*\n)*", pattern, flags=re.M).replace(r"\.\.\.", ".*")
    return re.fullmatch(pattern, printed.rstrip("\n") + "\n") is not None


def faults_of(steps: list[Step], programs: dict[str, str]) -> list[str]:
    script = "exec 2>&1; export LC_ALL=C.UTF-8\n" + "".join(map(script_for, steps))
    outcome = perform(Case("example", run=script), programs)
    *results, _ = outcome.stdout.split(SEPARATOR)
    if outcome.reports or len(results) != 2 * len(steps):
        return [f"{steps[0].line}: the examples from here did not finish\n{outcome.reports or outcome.stdout}"]
    faults = []
    following = [step.command for step in steps[1:]] + [""]
    for step, printed, status, after in zip(steps, results[::2], results[1::2], following):
        if not agrees(step.shown, printed):
            faults.append(f"{step.line}: $ {step.command}\nis shown to print:\n{step.shown}but prints:\n{printed}")
        elif status != "0" and not printed and after != "echo $?":
            faults.append(f"{step.line}: $ {step.command}\nfails in silence, with status {status}")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--pwb", type=Path, required=True, help="the binary to check")
    parser.add_argument("pages", nargs="+", type=Path, help="pages, or folders to search for them")
    args = parser.parse_args()
    programs = pwb_programs(args.pwb.resolve())
    pages = [page for path in args.pages for page in (sorted(path.rglob("*.md")) if path.is_dir() else [path])]
    sessions = [(page, steps) for page in pages for steps in sessions_of(page.read_text(encoding="utf-8"))]
    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(lambda session: faults_of(session[1], programs), sessions))
    faults = [f"{page}:{fault}" for (page, _), found in zip(sessions, results) for fault in found]
    commands = sum(len(steps) for _, steps in sessions)
    print(*faults, f"{commands} commands, {len(faults)} faults", sep="\n")
    return 1 if faults or not commands else 0


if __name__ == "__main__":
    sys.exit(main())
