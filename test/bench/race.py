#!/usr/bin/env python3
"""Time pwb beside the established tools on the same work, in one run.

    race.py --pwb build/pwb awk bc/pi      the races whose names start so; by default all

The races are in races/*.toml. A group has an `applet`, its `peers`, and optionally the `mean`
(geometric) and `floor` that its speed-ups must reach. A race has a shell script `run`, in which
$TOOL is the program under test, and may have:

    prepare   a script that runs once per contestant, untimed
    peers     in place of the group's
    versus    a table of further contestants: a name, and the script that it runs instead of `run`

Scripts find generated inputs in $DATA, this folder in $BENCH and the binary in $PWB. Every output
must equal the first peer's. The figures are the best wall time of several rounds, taken in turn,
and the peak resident memory of the largest process. The speed-up is the fastest peer's time over
pwb's. A group with `scaling = true` has no peers: each race runs with $SCALE at 1 and at 10, and
the figures are the growth of time and memory.

A group with `cores = true` races pwb against itself on one core. Each race names a `file` in $DATA,
which its script reads as $FILE. Two processes on half of that file each are shown as the limit.

With --against OTHER, the one peer of every race is another build of pwb, and the figure is pwb's time
over that one's. The mean may be at most 1.1, and no race above 1.5. Races that time generated code or
growth are left out.
"""

import argparse
import hashlib
import math
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
CACHE = Path(tempfile.gettempdir(), f"pwb-bench-{os.getuid()}")
SLOW_S = 3  # a contestant slower than this runs once
MOST_MEAN_TIME, MOST_TIME = 1.1, 1.5  # for --against
NOT_AGAINST = re.compile(r"^(scanner|parser)|-(scale|cores)$")

Table = dict[str, Any]
Runner = Callable[[Table, Table, dict[str, str], int], tuple[float, str]]


@dataclass
class Contestant:
    name: str
    script: str
    env: dict[str, str]
    seconds: float = math.inf
    megabytes: float = 0
    wrong: bool = False
    is_compared: bool = True

    def __str__(self) -> str:
        return f"{self.name}: " + ("WRONG" if self.wrong else f"{self.seconds:.3f} s {self.megabytes:.1f} MB")


def data_folder() -> Path:
    generator = HERE / "inputs.py"
    folder = CACHE / hashlib.sha256(generator.read_bytes()).hexdigest()[:12]
    if not (folder / "done").exists():
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        subprocess.run([sys.executable, generator], cwd=folder, check=True)
        (folder / "done").touch()
    return folder


def shell(script: str, folder: Path, env: dict[str, str]) -> tuple[float, float, str]:
    """Return the wall time, the peak memory and a digest of the output, which is empty on failure."""
    with tempfile.TemporaryFile() as out, tempfile.NamedTemporaryFile("r") as usage:
        # A child of Python would count Python's memory as its own; a child of time(1) does not.
        command = ["time", "-q", "-f%M", "-o", usage.name, "/bin/sh", "-ec", script]
        start = time.perf_counter()
        status = subprocess.call(command, cwd=folder, env=env, stdout=out, stdin=subprocess.DEVNULL,
                                 stderr=subprocess.DEVNULL)
        seconds = time.perf_counter() - start
        out.seek(0)
        return seconds, int(usage.read()) / 1024, "" if status else hashlib.sha256(out.read()).hexdigest()


def measure(field: list[Contestant], prepare: str, rounds: int, same_output: bool) -> None:
    expected = ""
    with tempfile.TemporaryDirectory() as scratch:
        folders = [Path(tempfile.mkdtemp(dir=scratch)) for _ in field]
        for one, folder in zip(field, folders):
            one.wrong = not shell(prepare, folder, one.env)[2]
        for turn in range(rounds):
            for one, folder in zip(field, folders):
                if one.wrong or (turn and one.seconds > SLOW_S):
                    continue
                seconds, one.megabytes, digest = shell(one.script, folder, one.env)
                expected = expected or digest
                one.seconds = min(one.seconds, seconds)
                one.wrong = not digest or (same_output and one.is_compared and digest != expected)


def speed_up(group: Table, race: Table, env: dict[str, str], rounds: int) -> tuple[float, str]:
    scripts = dict.fromkeys(race.get("peers", group.get("peers", [])), race["run"]) | race.get("versus", {})
    peers = [Contestant(name, script, env | {"TOOL": name}) for name, script in scripts.items()]
    ours = Contestant("pwb", race["run"], env)
    field = [*peers, ours]
    measure(field, race.get("prepare", ""), rounds, same_output=True)
    ratio = 0 if any(one.wrong for one in field) else min(peer.seconds for peer in peers) / ours.seconds
    return ratio, "  ".join([*map(str, field), f"speed-up {ratio:.2f}"])


def gain_from_cores(_group: Table, race: Table, env: dict[str, str], rounds: int) -> tuple[float, str]:
    env = env | {"FILE": f"{env['DATA']}/{race['file']}"}
    alone = Contestant("one core", race["run"], env | {"TOOL": f"taskset -c 0 {env['TOOL']}"})
    ours = Contestant("pwb", race["run"], env)
    side_by_side = f"for FILE in xaa xab; do ({race['run']}) & done; wait"
    halves = Contestant("halves", side_by_side, env | {"TOOL": f"{env['TOOL']} --jobs=1"}, is_compared=False)
    field = [alone, ours, halves]
    measure(field, f"split -n l/2 $FILE\n{race.get('prepare', '')}", rounds, same_output=True)
    if any(one.wrong for one in field):
        return 0, "  ".join(map(str, field))
    ratio = alone.seconds / ours.seconds
    return ratio, "  ".join([*map(str, field), f"speed-up {ratio:.2f} (limit {alone.seconds / halves.seconds:.2f})"])


def growth(_group: Table, race: Table, env: dict[str, str], rounds: int) -> tuple[float, str]:
    small, large = (Contestant(f"x{scale}", race["run"], env | {"SCALE": str(scale)}) for scale in (1, 10))
    measure([small, large], race.get("prepare", ""), rounds, same_output=False)
    if small.wrong or large.wrong:
        return 0, f"{small}  {large}"
    ratio = large.seconds / small.seconds
    return ratio, f"{small}  {large}  time x{ratio:.1f}, memory x{large.megabytes / small.megabytes:.1f}"


def time_beside(other: str, group: Table, race: Table, env: dict[str, str], rounds: int) -> tuple[float, str]:
    theirs = Contestant("other", race["run"], env | {"PWB": other, "TOOL": f"{other} {group['applet']}"})
    ours = Contestant("pwb", race["run"], env)
    measure([theirs, ours], race.get("prepare", ""), rounds, same_output=True)
    ratio = 0 if theirs.wrong or ours.wrong else ours.seconds / theirs.seconds
    return ratio, f"{theirs}  {ours}  time x{ratio:.2f}"


def keeps_up(ratios: list[float]) -> bool:
    if not ratios or min(ratios) == 0:
        return False
    mean = statistics.geometric_mean(ratios)
    print(f"{len(ratios)} races: mean time x{mean:.2f} (at most {MOST_MEAN_TIME}), most x{max(ratios):.2f} ({MOST_TIME})")
    return bool(mean <= MOST_MEAN_TIME and max(ratios) <= MOST_TIME)


def group_holds(name: str, group: Table, ratios: list[float]) -> bool:
    if min(ratios) == 0 or "mean" not in group:
        return min(ratios) > 0
    mean = statistics.geometric_mean(ratios)
    print(f"{name}: mean {mean:.2f} (target {group['mean']}), least {min(ratios):.2f} (floor {group['floor']})")
    return bool(mean >= group["mean"] and min(ratios) >= group["floor"])


def groups() -> Iterator[tuple[str, Table]]:
    for path in sorted(HERE.glob("races/*.toml")):
        yield from tomllib.loads(path.read_text()).items()


def run_group(name: str, group: Table, run: Runner, args: argparse.Namespace) -> list[float]:
    binary = str(args.pwb.resolve())
    env = {"PATH": "/usr/bin:/bin", "LC_ALL": "C", "DATA": str(data_folder()), "BENCH": str(HERE), "PWB": binary,
           "TOOL": f"{binary} {group['applet']}"}
    ratios = []
    for title, race in group["race"].items():
        if f"{name}/{title}".startswith(tuple(args.prefixes)):
            ratio, row = run(group, race, env, args.rounds)
            print(f"{name}/{title}".ljust(26), row, flush=True)
            ratios.append(ratio)
    return ratios


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--pwb", type=Path, required=True, help="the binary to time")
    parser.add_argument("--against", type=Path, help="another build of pwb, in place of the peers")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("prefixes", nargs="*", default=[""])
    args = parser.parse_args()
    if args.against:
        beside = partial(time_beside, str(args.against.resolve()))
        times = [run_group(name, group, beside, args) for name, group in groups() if not NOT_AGAINST.search(name)]
        return 0 if keeps_up([ratio for ratios in times for ratio in ratios]) else 1
    verdicts = []
    for name, group in groups():
        run = growth if group.get("scaling") else gain_from_cores if group.get("cores") else speed_up
        if ratios := run_group(name, group, run, args):
            verdicts.append(group_holds(name, group, ratios))
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
