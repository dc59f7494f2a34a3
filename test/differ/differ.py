#!/usr/bin/env python3
"""Run random valid programs on pwb and on the tools that it replaces, and compare.

Program i of a target is made from the seed plus i alone, so `--seed N --count 1` repeats number N.
The first few programs that differ are shrunk and printed as cases, and the status is then 1.

A program does not count if the peer refuses it or fails to end. Nor does a difference count where
the target has witnesses, which are other implementations or releases, and none of them agrees with
the peer. Constructs on which a peer is known to be at fault are left out; see differ_base.py.

PWB_SPLIT and PWB_FAST_PATHS in the environment are passed on to pwb.
"""

import argparse
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

sys.dont_write_bytecode = True

import differ_awk
import differ_csh
import differ_grammars
import differ_m4
import differ_make
import differ_numbers
import differ_sed
from differ_base import Dice, Program

TIME_LIMIT = 5
SHRINK_SECONDS = 3
LIMITS = "ulimit -v 2000000; ulimit -f 60000\n"
# `./dev differ` puts these on PATH, under names that the system's older releases do not have.
NEWER_MAKE = "make-4.4"
NEWER_GAWK = "gawk-5.4"


@dataclass(frozen=True)
class Target:
    generate: Callable[[Dice], Program]
    command: str  # What the scripts call the tool.
    peer: str
    witnesses: tuple[str, ...] = ()  # If there are any, one must agree with the peer.
    model: Callable[[Program], bytes] | None = None  # Overrules the peer.


TARGETS = {
    "awk": Target(differ_awk.posix_program, "awk", "gawk", ("mawk", "original-awk")),
    "awk-records": Target(differ_awk.record_program, "awk", "gawk", ("mawk", "original-awk")),
    "awk-syntax": Target(differ_awk.syntax_program, "awk", "gawk", ("mawk", "original-awk")),
    "awk-churn": Target(differ_awk.churn_program, "awk", "gawk"),
    "gawk": Target(differ_awk.gawk_program, "awk", "gawk", (NEWER_GAWK,)),
    "sed": Target(differ_sed.script, "sed", "sed"),
    "sed-syntax": Target(differ_sed.basic_syntax, "sed", "sed"),
    "regex": Target(differ_sed.substitutions, "sed", "sed", model=differ_sed.by_posix),
    "make": Target(differ_make.graph, "make", NEWER_MAKE, ("make",)),
    "make-search": Target(differ_make.search, "make", NEWER_MAKE, ("make",)),
    "make-jobs": Target(differ_make.jobs, "make", NEWER_MAKE),
    "make-text": Target(differ_make.expansions, "make", NEWER_MAKE),
    "m4": Target(differ_m4.macros, "m4", "m4"),
    "bc": Target(differ_numbers.bc_program, "bc", "bc"),
    "bc-long": Target(differ_numbers.long_numbers, "bc", "bc"),
    "dc": Target(differ_numbers.dc_program, "dc", "dc"),
    "lex": Target(differ_grammars.scanner, "flex", "flex"),
    "yacc": Target(differ_grammars.parser, "bison", "bison"),
    "csh": Target(differ_csh.script, "tcsh", "tcsh"),
    "csh-words": Target(differ_csh.quoting, "tcsh", "tcsh"),
}


@dataclass(frozen=True)
class Outcome:
    output: bytes
    status: int | None  # None if it did not end in time.


class Tool:
    """One implementation, linked under the name that the scripts use."""

    def __init__(self, root: Path, command: str, program: str) -> None:
        found = shutil.which(program)
        if found is None:
            sys.exit(f"differ.py: {program} is not installed")
        self.links = Path(tempfile.mkdtemp(dir=root))
        self.folder = root / "run"
        (self.links / command).symlink_to(Path(found).absolute())

    def run(self, program: Program) -> Outcome:
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir()
        for name, text in program.files.items():
            (self.folder / name).write_bytes(text.encode(errors="surrogateescape"))
        environment = {"PATH": f"{self.links}:/usr/bin:/bin", "LC_ALL": "C", "TZ": "UTC"}
        environment |= {name: value for name, value in os.environ.items() if name.startswith("PWB_")}
        with subprocess.Popen(
            ["/bin/sh", "-c", LIMITS + program.script],
            cwd=self.folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        ) as child:
            try:
                return Outcome(child.communicate(timeout=TIME_LIMIT)[0], child.returncode)
            except subprocess.TimeoutExpired:
                os.killpg(child.pid, signal.SIGKILL)
                return Outcome(b"", None)


class Judge:
    def __init__(self, root: Path, pwb: str, target: Target) -> None:
        self.pwb = Tool(root, target.command, pwb)
        self.peer = Tool(root, target.command, target.peer)
        self.model = target.model
        self.witnesses = [Tool(root, target.command, name) for name in target.witnesses]

    def agrees(self, program: Program, status: int | None = None) -> bool | None:
        """None if the program does not count, or the peer's status is not the one given."""
        expected = self.peer.run(program)
        if expected.status is None or not 0 <= expected.status < 99:
            return None
        if status is not None and expected.status != status:
            return None
        actual = self.pwb.run(program)
        if actual == expected:
            return True
        if self.model and actual == Outcome(self.model(program), 0):
            return None
        if self.witnesses and all(tool.run(program) != expected for tool in self.witnesses):
            return None
        return False


def cuts(text: str, pattern: str) -> Iterator[tuple[int, int]]:
    """Spans of whole pieces that might be dropped: long ones first, and from the end."""
    starts = [match.start() for match in re.finditer(pattern, text)] + [len(text)]
    size = max((len(starts) - 1) // 2, 1)
    while size > 0:
        for end in range(len(starts) - 1, 0, -size):
            yield starts[max(end - size, 0)], starts[end]
        size //= 2


def shrink(judge: Judge, program: Program) -> Program:
    """Drops lines while the difference, and the peer's status, stay."""
    status = judge.peer.run(program).status
    deadline = time.monotonic() + SHRINK_SECONDS
    before = None
    while program != before:
        before = program
        for name, text in before.files.items():
            kept = [True] * len(text)
            for begin, end in cuts(text, r".*\n|.+"):
                if time.monotonic() > deadline:
                    return program
                if not any(kept[begin:end]):
                    continue
                trial = kept[:begin] + [False] * (end - begin) + kept[end:]
                shorter = "".join(c for c, keep in zip(text, trial) if keep)
                candidate = replace(program, files={**program.files, name: shorter})
                if judge.agrees(candidate, status) is False:
                    program, kept = candidate, trial
    return program


def excerpt(text: str) -> str:
    text = text if len(text) < 1500 else text[:1500] + f"... ({len(text)} characters)\n"
    text = text.encode(errors="backslashreplace").decode().replace("\0", "\\0")
    return text if text.endswith("\n") or not text else text + " (no newline)\n"


def describe(judge: Judge, name: str, program: Program) -> str:
    case = f"=== {name}\n"
    for path, text in program.files.items():
        if text:
            case += f"--- file {path}\n{excerpt(text)}"
    case += f"--- run\n{program.script}\n"
    peer, pwb = judge.peer.run(program), judge.pwb.run(program)
    same = len(os.path.commonprefix([peer.output, pwb.output]))
    start = peer.output.rfind(b"\n", 0, max(same - 100, 0)) + 1
    for title, outcome in ("peer", peer), ("pwb", pwb):
        text = outcome.output[start : same + 200].decode(errors="backslashreplace")
        case += f"--- {title}: status {outcome.status}, from byte {start}\n{excerpt(text)}"
    return case


def run_target(name: str, pwb: Path, seeds: range, most_shown: int) -> tuple[str, bool]:
    """Returns a report, and whether the target passed."""
    target = TARGETS[name]
    report = ""
    agreed = 0
    differing: list[int] = []
    with tempfile.TemporaryDirectory() as root:
        judge = Judge(Path(root), str(pwb), target)
        for seed in seeds:
            program = target.generate(Dice(seed))
            verdict = judge.agrees(program)
            if verdict:
                agreed += 1
            elif verdict is not None:
                differing.append(seed)
                if len(differing) <= most_shown:
                    report += describe(judge, f"{name}-{seed}", shrink(judge, program))
    if differing:
        report += f"seeds that differ: {' '.join(map(str, differing[:40]))}\n"
    counted = agreed + len(differing)
    report += f"{name}: {agreed} of {counted} agree, {len(seeds) - counted} not counted"
    # A run in which most programs are thrown out has a broken peer or generator, and shows nothing.
    return report, not differing and 2 * counted >= len(seeds)


def lacking(target: Target) -> list[str]:
    return [program for program in (target.peer, *target.witnesses) if not shutil.which(program)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--pwb", type=Path, required=True, help="the binary to check")
    parser.add_argument("--count", type=int, default=2000, help="programs for each target")
    parser.add_argument("--seed", type=int, default=1, help="that of the first program")
    parser.add_argument("--show", type=int, default=3, help="how many differences to print")
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"by default all: {' '.join(TARGETS)}")
    args = parser.parse_args()
    if unknown := [name for name in args.targets if name not in TARGETS]:
        parser.error(f"no target named {unknown[0]}")
    names = args.targets or list(TARGETS)
    skipped = [name for name in names if lacking(TARGETS[name])]
    for name in skipped:
        print(f"SKIP {name}: it needs {' and '.join(lacking(TARGETS[name]))}")
    seeds = range(args.seed, args.seed + args.count)
    verdicts = []
    with ProcessPoolExecutor() as pool:
        runs = [pool.submit(run_target, name, args.pwb.resolve(), seeds, args.show) for name in names if name not in skipped]
        for run in runs:
            report, passed = run.result()
            print(report, flush=True)
            verdicts.append(passed)
    print(f"{sum(verdicts)} passed, {verdicts.count(False)} failed, {len(skipped)} skipped")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
