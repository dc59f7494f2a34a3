#!/usr/bin/env python3
"""odd_archive.py COUNT: write COUNT histories under archive/, with the oddities of old SCCS trees.

The histories take the oddities in turn. The last trunk text of each that is not retired is also
written under expected/, from this program's own record of it.
"""

import random
import sys
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import Enum, auto
from itertools import groupby
from pathlib import Path

FILES_IN_FOLDER = 20
MOST_DELTAS = 22
MOST_LINES = 300
DAYS = 5000
USERS = ("ann", "bob", "kim", "lee", "max")


class Oddity(Enum):
    NONE = auto()
    LEVEL_ZERO = auto()
    SERIAL_TWICE = auto()
    OVERFLOWED_YEAR = auto()
    V6_LEFTOVERS = auto()
    V6 = auto()
    FLAG_S = auto()
    RETIRED = auto()
    FUTURE_DATE = auto()
    BRANCH = auto()
    SOURCE_CALLED_S_H = auto()


@dataclass(eq=False)
class Line:
    text: str
    inserter: int
    deleters: list[int] = field(default_factory=list)


class History:
    """A weave, and the entries of its deltas, oldest first."""

    def __init__(self, number: int, oddity: Oddity) -> None:
        self.random = random.Random(number)
        self.oddity = oddity
        self.serial = 0
        self.entries: list[str] = []
        self.weave: list[Line] = []
        self.trunk: list[Line] = []
        parent = 0
        days = sorted(self.random.sample(range(DAYS), self.random.randint(3, MOST_DELTAS)))
        for level, day in enumerate(days, 1):
            sid = f"2.{level - 2}" if oddity is Oddity.LEVEL_ZERO and level > 1 else f"1.{level}"
            self.trunk = self.add_delta(sid, parent, day)
            parent = self.serial
            if oddity is Oddity.BRANCH and level == 1:
                self.add_delta("1.1.1.1", parent, day)

    def add_delta(self, sid: str, parent: int, day: int) -> list[Line]:
        """Record an edit of the trunk, and return its text."""
        self.serial += 1
        text = self.edit() if parent else self.first_text()
        if self.oddity is Oddity.SERIAL_TWICE and self.serial == 2:
            self.entries.append(f"\1s 00000/00000/00000\n\1d D {sid} {self.date(day)}  2 1\n\1c interrupted\n\1e\n")
        self.entries.append(self.entry(sid, parent, day, text))
        return text

    def first_text(self) -> list[Line]:
        count = self.random.randint(10, MOST_LINES)
        self.weave = [Line(f"static char line{n}[] = \"%W% %E%\";\n" if n < 2 else f"int v{n};\n", 1) for n in range(count)]
        if self.oddity is Oddity.V6:
            self.weave += [Line("\1 starts with the control byte\n", 1), Line("ends with no newline", 1)]
        return list(self.weave)

    def edit(self) -> list[Line]:
        """Replace a few lines. The keywords at the start, and the last two lines, stay."""
        text = list(self.trunk)
        for _ in range(3):
            place = self.random.randrange(2, len(text) - 2)
            old = text[place]
            if old.inserter != self.serial:
                old.deleters.append(self.serial)
                text[place] = Line(f"long w{self.random.getrandbits(32)}; /* %I% */\n", self.serial)
                self.weave.insert(self.weave.index(old) + 1, text[place])
        return text

    def moment(self, day: int) -> datetime:
        if self.oddity is Oddity.FUTURE_DATE and self.serial == 2:
            return datetime(2064, 8, 2)
        first_year = 2005 if self.oddity is Oddity.OVERFLOWED_YEAR else 1981
        return datetime(first_year, 1, 1, 10) + timedelta(days=day, seconds=self.random.randrange(7200))

    def date(self, day: int) -> str:
        moment = self.moment(day)
        tens, units = divmod(moment.year - 1900, 10)
        overflowed = self.oddity is Oddity.OVERFLOWED_YEAR
        year = f"{chr(ord('0') + tens)}{units}" if overflowed else f"{moment:%y}"
        return f"{year}/{moment:%m/%d %H:%M:%S}"

    def entry(self, sid: str, parent: int, day: int, text: list[Line]) -> str:
        date, rest = self.date(day), f"{USERS[day % len(USERS)]} {self.serial} {parent}\n"
        identity = f"\1d D {sid} {date} {rest}"
        if self.oddity in (Oddity.V6, Oddity.V6_LEFTOVERS):
            v6_lines = [f"d D {sid} 19{date}.25+0100 {rest}", f"S s {checksum(joined(text))}\n"]
            prefix, identity = ("\1", "") if self.oddity is Oddity.V6 else ("\1c_", identity)
            identity += "".join(prefix + line for line in v6_lines)
        return f"\1s 00003/00003/00000\n{identity}\1c The work of day {day}, told at the usual length.\n\1e\n"

    def body(self) -> str:
        parts = []
        for (inserter, deleters), lines in groupby(self.weave, lambda line: (line.inserter, line.deleters)):
            parts += [f"\1I {inserter}\n", *(f"\1D {serial}\n" for serial in deleters)]
            parts += [escaped(line.text) for line in lines]
            parts += [f"\1E {serial}\n" for serial in (*deleters, inserter)]
        return "".join(parts)

    def s_file(self) -> str:
        flags = "\1f s 1\n" if self.oddity is Oddity.FLAG_S else ""
        if self.oddity in (Oddity.V6, Oddity.V6_LEFTOVERS):
            flags += "\1F future\n\1G r 00a1b2c3d4e5f\n"
        rest = f"{''.join(reversed(self.entries))}\1u\n\1U\n{flags}\1t\n\1T\n{self.body()}"
        return f"\1h{'V6,sum=' if self.oddity is Oddity.V6 else ''}{checksum(rest)}\n{rest}"


def joined(text: list[Line]) -> str:
    return "".join(line.text for line in text)


def checksum(text: str) -> str:
    return f"{sum(text.encode()) % 65536:05}"


def escaped(line: str) -> str:
    if not line.endswith("\n"):
        return f"\1N{line}\n"
    return f"\1{line}" if line.startswith("\1") else line


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def main(count: int) -> None:
    oddities = list(Oddity)
    for number in range(count):
        oddity = oddities[number % len(oddities)]
        history = History(number, oddity)
        folder, name = f"d{number // FILES_IN_FOLDER}", f"f{number}.c"
        retired = oddity is Oddity.RETIRED
        write(Path("archive", folder, "SCCS", ("S." if retired else "s.") + name), history.s_file())
        if not retired:
            write(Path("expected", folder, name), joined(history.trunk))
        if oddity is Oddity.SOURCE_CALLED_S_H:
            write(Path("archive", folder, "s.h"), "#define SIZE 8\n")


if __name__ == "__main__":
    main(int(sys.argv[1]))
