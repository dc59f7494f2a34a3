#!/usr/bin/env python3
"""lint.py BUILD [PATH...]: run every linter on the files below the paths, by default on all.

BUILD is a build folder, for its generated headers. C under a `templates` folder is cut into
pieces that do not compile alone, so it is checked through the code that is made from it.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from lint_structure import owner_of, structure_faults

ROOT = Path(__file__).resolve().parents[2]
CXX_FLAGS = ["-std=c++20", "-Wall", "-Wextra", '-DPWB_VERSION="0"', f"-I{ROOT}"]
C_FLAGS = ["-std=c99", "-Wall", "-Wextra", "-pedantic", f"-I{ROOT}/applets/curses/lib"]
FUZZ_ENTRY = "LLVMFuzzerTestOneInput"


def project_files(paths: list[str]) -> list[Path]:
    listed = subprocess.check_output(["git", "ls-files", "-z", "-co", "--exclude-standard", *paths], text=True)
    return [Path(name) for name in listed.split("\0") if Path(name).is_file()]


def unit_of(path: Path) -> str:
    if path.parts[0] != "test":
        return owner_of(path)
    return str(path if path.name == "main.cc" else path.parent)


def inclusion(member: Path) -> str:
    """Every fuzz target defines the same function, so in a unit each gets a name of its own."""
    include = f'#include "{member}"\n'
    if not member.stem.endswith("_fuzz"):
        return include
    return f"#define {FUZZ_ENTRY} {member.stem}\n{include}#undef {FUZZ_ENTRY}\n"


def tidy_commands(files: list[Path], build: Path, scratch: Path) -> Iterator[list[str]]:
    """Most of clang-tidy's time goes on system headers, so a library's C++ is checked as one unit."""
    tidy = ["clang-tidy", "--quiet", f"--config-file={ROOT}/.clang-tidy"]
    applets = [f"-DPWB_WITH_{folder.parent.name.upper()}" for folder in ROOT.glob("applets/*/meson.build")]
    units: dict[str, list[Path]] = defaultdict(list)
    for path in files:
        if path.suffix == ".c":
            yield [*tidy, str(path), "--", *C_FLAGS]
        elif path.suffix == ".cc":
            units[unit_of(path)].append(path)
    for number, members in enumerate(sorted(units.values(), key=len, reverse=True)):
        unit = scratch / f"unit{number}.cc"
        unit.write_text("".join(map(inclusion, members)))
        yield [*tidy, str(unit), "--", *CXX_FLAGS, f"-I{build}", *applets]


def is_shell_script(path: Path) -> bool:
    return path.suffix == ".sh" or bool(not path.suffix and re.match(rb"#!.*\b(ba)?sh\b", path.read_bytes()))


def complaint(command: list[str]) -> str:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace")
    return f"{command[0]} failed:\n{result.stdout}" if result.returncode else ""


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1]).resolve()
    os.chdir(ROOT)
    files = project_files(sys.argv[2:])
    code = [path for path in files if path.suffix in (".c", ".cc", ".h") and "templates" not in path.parts]
    scripts = [path for path in files if is_shell_script(path)]
    batches = [(["clang-format", "--dry-run", "--Werror"], code), (["shellcheck", "-x"], scripts)]
    modules: dict[Path, list[Path]] = defaultdict(list)
    for path in files:
        if path.suffix == ".py":
            modules[path.parent].append(path)
    batches += [(["mypy", "--strict", f"--cache-dir={build}/mypy"], folder) for folder in modules.values()]
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        commands = list(tidy_commands(code, build, Path(scratch)))
        commands += [[*command, *map(str, paths)] for command, paths in batches if paths]
        faults = [*structure_faults(code), *filter(None, pool.map(complaint, commands))]
    print(*faults, f"lint: {len(files)} files, {len(faults)} faults", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
