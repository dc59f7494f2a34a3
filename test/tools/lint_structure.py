#!/usr/bin/env python3
"""Check the rules of docs/architecture.md that a compiler does not.

    lint_structure.py [--table PAGE.md] FILE...

The files are named from the top of the project, which is the current directory. The order of
folders is read from the table on that page, so the page and the linter cannot disagree.
"""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Orders = dict[str, list[str]]  # By "core" or "applets/NAME".

TABLE = Path("docs/architecture.md")
ORDER_ROW = re.compile(r"^\| `(core|applets/\w+)` \| (.*) \|$", re.M)
INCLUDE = re.compile(r'#\s*include "([^"]*/[^"]*)"')
COMMENT_OR_STRING = re.compile(r'//.*|R"(\w*)\([\s\S]*?\)\1"|"(?:\\.|[^"\\\n])*"|(?<!\w)\'(?:\\.|[^\'\\\n])+\'')

# A shell's business is the state of its own process, and nothing else has a use for these calls.
MAY_CALL_THE_SYSTEM = {
    "applets/csh/builtins/limits.cc",
    "applets/csh/run/jobs.cc",
    "applets/csh/run/programs.cc",
    "core/base/allocator.cc",
    "core/base/cause.cc",
    "core/base/cause.h",
    "core/base/cpu.h",
    "core/base/heap.cc",
}
SYSTEM_HEADER = re.compile(r"#\s*include <(?:unistd|fcntl|poll|dirent|termios|sys/(?!types\.h)[\w/]+)\.h>")
# Headers of core/os bring some of these into view, so the calls are looked for too.
SYSTEM_CALL = re.compile(
    r"(?<![\w.>:])(?:::|std::)?(?:_exit|access|chdir|chmod|clock_gettime|close|dup2?|exec[lv]p?e?|fcntl|flock|fork"
    r"|[fl]?stat|get(?:e?[gu]id|p?pid|pgrp|rlimit|rusage|sid)|ioctl|isatty|kill|lseek|madvise|mkdir|mkdtemp|mkfifo"
    r"|mmap|nanosleep|open|p?poll|raise|readlink|rename|sigaction|sigprocmask|sysinfo|tc[gs]et\w+|umask|uname"
    r"|unlink|usleep|utimensat|waitpid|writev|Retry)\(|\bstd::time\(|\b(?:steady|system)_clock::now\b"
)
ERRNO = re.compile(r"\b(?:errno|E2BIG|EACCES|EAGAIN|EBADF|EEXIST|EINTR|EINVAL|EISDIR|EMFILE|ENO[A-Z]+|EPIPE)\b")
LIBRARY_DEPENDENT = re.compile(
    r"(?<![\w.>:])(?:std::)?(?:(?:gm|local)time(?:_r)?|mktime|timegm|tzset|str[fp]time|strsignal|strverscmp)\("
    r"|\b__u?int128(?:_t)?\b|\b(?:ACCESS|ALL)PERMS\b"
)
VECTOR_CODE = re.compile(r"__SSE2__|\bvector_size\b|\b_mm\w+\(")
MAY_HOLD_VECTOR_CODE = {"applets/sccs/history/checksum.cc"}


def read_orders(page: Path) -> Orders:
    return {owner: re.findall(r"`(\w+)`", row) for owner, row in ORDER_ROW.findall(page.read_text())}


def owner_of(path: Path) -> str:
    return "/".join(path.parts[:2]) if path.parts[0] == "applets" else path.parts[0]


def folder_of(path: Path) -> str:
    """The folder within its owner, or nothing for a file at the owner's top."""
    inside = path.relative_to(owner_of(path)).parts
    return inside[0] if len(inside) > 1 else ""


def order_fault(source: Path, header: Path, orders: Orders) -> str:
    """Why `source` may not include `header`, or nothing if it may."""
    owner = owner_of(source)
    if owner == "test" or (owner_of(header) == "core" and owner != "core"):
        return ""
    if owner == "multicall":
        is_public = header.parts[0] == "applets" and not folder_of(header) and header.stem in (header.parts[1], "library")
        return "" if is_public or owner_of(header) == owner else "it is not an applet's public header"
    if owner_of(header) != owner:
        return f"{owner} may not depend on {owner_of(header)}"
    order = [*orders.get(owner, []), ""]  # The files at the top come last.
    here, there = folder_of(source), folder_of(header)
    if here in order and there in order and order.index(there) > order.index(here):
        return f"{there or 'the top of ' + owner} comes after {here}"
    return ""


def include_faults(path: Path, text: str, orders: Orders) -> Iterator[str]:
    owner, folder = owner_of(path), folder_of(path)
    if owner not in ("test", "multicall") and folder and folder not in orders.get(owner, []):
        yield f"{path}:1: the folder {folder} has no place in the order of {owner}"
    for number, line in enumerate(text.splitlines(), 1):
        if (header := INCLUDE.match(line)) and (reason := order_fault(path, Path(header[1]), orders)):
            yield f"{path}:{number}: may not include {header[1]}: {reason}"


def forbidden_in(path: Path) -> Iterator[tuple[re.Pattern[str], str]]:
    if path.parts[0] == "test":
        return
    if path.parts[:2] != ("core", "os") and str(path) not in MAY_CALL_THE_SYSTEM:
        yield SYSTEM_HEADER, "system calls belong in core/os"
        yield SYSTEM_CALL, "system calls belong in core/os"
        yield ERRNO, "ask a Cause, not errno"
    if str(path) != "core/base/wide.h":
        yield LIBRARY_DEPENDENT, "this differs between C libraries or processors; core has its own"
    if path.parts[0] != "core" and str(path) not in MAY_HOLD_VECTOR_CODE:
        yield VECTOR_CODE, "vector code belongs in core"


def layer_faults(path: Path, text: str) -> Iterator[str]:
    code = COMMENT_OR_STRING.sub(lambda match: "\n" * match[0].count("\n"), text)
    rules = list(forbidden_in(path))
    for number, line in enumerate(code.splitlines(), 1):
        for pattern, reason in rules:
            if found := pattern.search(line):
                yield f"{path}:{number}: {found[0]}: {reason}"


def is_pwb_code(path: Path) -> bool:
    """The C that pwb carries for other programs is not bound by its layers."""
    is_carried = "templates" in path.parts or path.parts[:3] == ("applets", "curses", "lib")
    return path.suffix in (".cc", ".h") and not is_carried


def structure_faults(files: list[Path], table: Path = TABLE) -> Iterator[str]:
    orders = read_orders(table)
    for path in filter(is_pwb_code, files):
        text = path.read_text(errors="replace")
        yield from include_faults(path, text, orders)
        yield from layer_faults(path, text)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--table", type=Path, default=TABLE, help="the page that has the order of folders")
    parser.add_argument("files", nargs="+", type=Path)
    args = parser.parse_args()
    faults = list(structure_faults(args.files, args.table))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
