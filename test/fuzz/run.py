#!/usr/bin/env python3
"""run.py BUILD [--seconds N] [TARGET...]: run libFuzzer targets, by default all, one to a core.

Each works in BUILD/runs/TARGET, which keeps its corpus between runs, its log and its finds.
The corpus is seeded with the files and quoted programs of the end-to-end cases. Seconds are
processor time, so a busy machine makes a run longer, not weaker.
"""

import argparse
import hashlib
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parent.parent
LONGEST_INPUT = 4096
LIMITS = [f"-max_len={LONGEST_INPUT}", "-timeout=60", "-rss_limit_mb=4096"]
CASES_OF = {"awk_records": "awk", "core_regex": "sed", "make_json": "make"}
FILES_OF = {
    "learn": (TESTS.parent / "applets/learn/courses", "*/L*"),
    "m4_frozen": (TESTS / "data/m4", "*.m4f"),
    "make_journal": (TESTS / "data/make", "journal-*"),
    "sccs": (TESTS / "data/sccs", "*/s.*"),
    "terminfo": (Path("/lib/terminfo"), "*/*"),
    "yacc": (TESTS / "data/yacc", "*"),
}


def case_seeds(applet: str) -> Iterator[bytes]:
    for path in TESTS.glob("cases/*.cases"):
        if path.stem.split("-")[0] == applet:
            text = path.read_bytes()
            yield from re.findall(rb"^--- file .*?\n(.*?)(?=^--- )", text, re.M | re.S)
            for script in re.findall(rb"^--- run\n(.*?)(?=^--- )", text, re.M | re.S):
                yield from re.findall(rb"'([^']+)'", script)


def archive_seed() -> bytes:
    """An archive with a symbol table, and a name too long for a member's header."""
    with tempfile.TemporaryDirectory() as scratch:
        script = "echo 'int a;' | cc -c -xc -o a.o - && echo >a-member-with-a-long-name && ar rc lib.a a* && cat lib.a"
        return subprocess.check_output(script, shell=True, cwd=scratch)


def seeds(target: str) -> Iterator[bytes]:
    yield from case_seeds(CASES_OF.get(target, target))
    if target in FILES_OF:
        folder, pattern = FILES_OF[target]
        yield from (path.read_bytes() for path in folder.glob(pattern))
    if target == "make_archive":
        yield archive_seed()


def plant_seeds(folder: Path) -> None:
    for name in ("corpus", "finds", "scratch"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    for seed in seeds(folder.name):
        (folder / "corpus" / hashlib.sha1(seed).hexdigest()).write_bytes(seed[:LONGEST_INPUT])


def fuzz_once(program: Path, folder: Path, seconds: int) -> float | None:
    """The processor time that a run of `seconds` on the clock was given, or None if it found a fault."""
    command = [str(program), *LIMITS, f"-max_total_time={seconds}", "-artifact_prefix=../finds/", "../corpus"]
    with open(folder / "log", "ab") as log:
        fuzzer = subprocess.Popen(command, cwd=folder / "scratch", stdin=subprocess.DEVNULL, stdout=log, stderr=log)
    _, fuzzer.returncode, usage = os.wait4(fuzzer.pid, 0)
    return None if fuzzer.returncode else usage.ru_utime + usage.ru_stime


def is_clean(program: Path, folder: Path, seconds: int) -> bool:
    plant_seeds(folder)
    (folder / "log").unlink(missing_ok=True)
    spent = 0.0
    while spent < seconds:
        given = fuzz_once(program, folder, math.ceil(seconds - spent))
        if given is None:
            print(f"{folder.name}: FOUND a fault; see {folder}/log", flush=True)
            return False
        spent += given
    inputs = sum(map(int, re.findall(rb"^Done (\d+) runs", (folder / "log").read_bytes(), re.M)))
    print(f"{folder.name}: clean after {inputs} inputs in {spent:.0f} s", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("build", type=Path)
    parser.add_argument("--seconds", type=int, default=600)
    parser.add_argument("targets", nargs="*")
    args = parser.parse_intermixed_args()
    build = args.build.resolve()
    programs = {path.name.removesuffix("_fuzz"): path for path in sorted(build.glob("test/fuzz/*_fuzz"))}
    if unknown := set(args.targets) - set(programs):
        parser.error(f"no target named {', '.join(unknown)}; there are {', '.join(programs)}")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda name: is_clean(programs[name], build / "runs" / name, args.seconds),
                                args.targets or programs))
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
