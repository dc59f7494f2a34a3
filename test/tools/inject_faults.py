#!/usr/bin/env python3
"""inject_faults.py COMMAND...: make each call that a command makes on a file fail in turn.

The command runs in copies of the current folder, once for each call and each kind of failure.
After EINTR it must do just what it does undisturbed. After EIO it must do that too, or else say
something and fail, with every file left as it was or as it should become. Prints what breaks these
rules, and then a last line with their number. A file named `input` is its standard input.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CALLS = (
    "/^(open|openat|read|pread64|write|getdents64|(new|l|f)*stat(at|x)?|f?access(at2?)?|readlink(at)?|rename(at2?)?"
    "|(un|sym)?link(at)?|mkdir(at)?|chdir|fchmod|fchown|ftruncate|fsync|utimensat|wait4|[fl]?(list|get|set|remove)xattr)$"
)
# Reading /proc/self/exe is the C library's own start-up, and the first of it ignores failures.
NOT_OURS = "/proc/self/exe"
TIME_OF_DAY = re.compile(rb"\d\d/\d\d/\d\d \d\d:\d\d:\d\d|\x01h\d{5}")


@dataclass(frozen=True)
class Result:
    status: int
    output: bytes
    errors: bytes
    files: dict[str, bytes]


def files_in(folder: Path) -> dict[str, bytes]:
    """The mode and contents of each, without the times that SCCS files hold."""
    return {
        str(path.relative_to(folder)): b"%o " % path.stat().st_mode + TIME_OF_DAY.sub(b"", path.read_bytes())
        for path in folder.rglob("*")
        if path.is_file()
    }


def run(scratch: Path, tracing: list[str], command: list[str]) -> Result:
    folder = scratch / "copy"
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(".", folder, symlinks=True)
    given = Path("input").read_bytes() if Path("input").exists() else b""
    traced = ["strace", "-o", str(scratch / "trace"), "-e", f"trace={CALLS}", *tracing, *command]
    done = subprocess.run(traced, cwd=folder, input=given, capture_output=True, timeout=60)
    return Result(done.returncode, done.stdout, done.stderr, files_in(folder))


def numbered_calls(trace: str) -> Iterator[tuple[str, int, str]]:
    seen: Counter[str] = Counter()
    for line in trace.splitlines():
        if call := re.match(r"(\w+)\(", line):
            seen[call[1]] += 1
            if NOT_OURS not in line:
                yield call[1], seen[call[1]], line


def is_honest_failure(result: Result, before: dict[str, bytes], good: Result) -> bool:
    is_whole = all(result.files.get(name) in (before.get(name), good.files.get(name)) for name in {*before, *good.files})
    return result.status > 0 and result.errors != b"" and is_whole


def is_harmless(result: Result, good: Result, line: str) -> bool:
    """A file that cannot be removed stays, and a message that cannot be written is lost."""
    files_agree = result.files == good.files or (line.startswith("unlink") and good.files.items() <= result.files.items())
    return files_agree and (result.status, result.output) == (good.status, good.output)


def main() -> int:
    command = sys.argv[1:]
    before = files_in(Path("."))
    broken = 0
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        good = run(scratch, [], command)
        calls = list(numbered_calls((scratch / "trace").read_text(errors="replace")))
        if good.status != 0 or not calls:
            sys.exit(f"inject_faults: the command fails undisturbed: {good.errors.decode()}")
        for call, number, line in calls:
            for error in "EINTR", "EIO":
                result = run(scratch, ["-e", f"inject={call}:error={error}:when={number}"], command)
                is_excused = error == "EIO" and (is_harmless(result, good, line) or is_honest_failure(result, before, good))
                if result != good and not is_excused:
                    broken += 1
                    print(f"{error} in {line[:100]}: status {result.status}, {result.output[:60]!r}, {result.errors[:100]!r}")
    print(f"{broken} broken")
    return 0


if __name__ == "__main__":
    sys.exit(main())
