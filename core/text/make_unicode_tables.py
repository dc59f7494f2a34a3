#!/usr/bin/env python3
"""make_unicode_tables.py FOLDER > unicode_tables.inc

Writes the tables of char_class.cc from the Unicode Character Database in FOLDER, which on Debian
is /usr/share/unicode from the package unicode-data. The result is committed, so that every build
has the same version of Unicode. The classes, cases and widths are those of glibc's C.UTF-8.
"""

import re
import sys
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

SOFT_HYPHEN = 0xAD
# A syllable's vowel and final consonant add nothing to the width of its first consonant.
CONJOINING_JAMO = {*range(0x1160, 0x1200), *range(0xD7B0, 0xD800)}
# Of ambiguous or neutral width, but in the middle of wide blocks: circled numbers and hexagrams.
ALSO_WIDE = {*range(0x3248, 0x3250), *range(0x4DC0, 0x4E00)}


@dataclass(frozen=True)
class Character:
    category: str
    breaks_lines: bool
    upper: int | None
    lower: int | None


def rows_of(path: Path) -> Iterator[list[str]]:
    for line in path.read_text().splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def read_characters(folder: Path) -> dict[int, Character]:
    """The assigned characters. A large block is given by its first and its last alone."""
    characters = {}
    previous = 0
    for row in rows_of(folder / "UnicodeData.txt"):
        code = int(row[0], 16)
        upper, lower = (int(field, 16) if field else None for field in row[12:14])
        character = Character(row[2], "<noBreak>" not in row[5], upper, lower)
        first = previous if row[1].endswith("Last>") else code
        if character.category != "Cs":
            characters.update(dict.fromkeys(range(first, code + 1), character))
        previous = code
    return characters


def codes_with(path: Path, *values: str) -> set[int]:
    codes: set[int] = set()
    for span, value, *_ in rows_of(path):
        if value in values:
            first, _dots, last = span.partition("..")
            codes.update(range(int(first, 16), int(last or first, 16) + 1))
    return codes


def classes(folder: Path, characters: dict[int, Character]) -> dict[str, set[int]]:
    def in_categories(*categories: str) -> set[int]:
        return {code for code, each in characters.items() if each.category in categories}

    derived = folder / "DerivedCoreProperties.txt"
    digit = set(b"0123456789")
    # POSIX allows only 0-9 as digits, so those of other scripts count as letters.
    alnum = codes_with(derived, "Alphabetic") | in_categories("Nd")
    blank = {code for code in in_categories("Zs") if characters[code].breaks_lines} | {ord("\t")}
    cntrl = in_categories("Cc", "Zl", "Zp")
    space = blank | in_categories("Zl", "Zp") | set(b"\n\v\f\r")
    graph = set(characters) - cntrl - space
    visible_marks = codes_with(folder / "PropList.txt", "Prepended_Concatenation_Mark") | {SOFT_HYPHEN}
    return {
        "Alnum": alnum,
        "Alpha": alnum - digit,
        "Blank": blank,
        "Cntrl": cntrl,
        "Digit": digit,
        "Graph": graph,
        "Lower": codes_with(derived, "Lowercase") | {code for code, each in characters.items() if each.upper},
        "Print": set(characters) - cntrl,
        "Punct": graph - alnum,
        "Space": space,
        "Upper": codes_with(derived, "Uppercase") | {code for code, each in characters.items() if each.lower},
        "Xdigit": digit | set(b"abcdefABCDEF"),
        "ZeroWidth": (in_categories("Mn", "Me", "Cf") - visible_marks) | CONJOINING_JAMO,
        "Wide": codes_with(folder / "EastAsianWidth.txt", "W", "F") | ALSO_WIDE,
    }


def ranges(codes: set[int]) -> Iterable[tuple[int, ...]]:
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return zip(firsts, lasts)


def case_runs(mapping: dict[int, int | None]) -> Iterator[tuple[int, ...]]:
    """Yield (first, last, delta, stride): every stride-th code of a run maps to itself plus delta."""
    deltas = [(code, other - code) for code, other in sorted(mapping.items()) if other]
    first, last, delta, stride = deltas[0][0], deltas[0][0], deltas[0][1], 1
    for code, this_delta in deltas[1:]:
        step = code - last
        if this_delta == delta and (step == stride or (first == last and step == 2)):
            last, stride = code, step
        else:
            yield first, last, delta, stride
            first, last, delta, stride = code, code, this_delta, 1
    yield first, last, delta, stride


def table(element: str, name: str, rows: Iterable[tuple[int, ...]]) -> str:
    items = " ".join("{" + ",".join([f"{row[0]:#x}", f"{row[1]:#x}", *map(str, row[2:])]) + "}," for row in rows)
    body = textwrap.fill(items, 100, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False)
    return f"constexpr {element} k{name}[] = {{\n{body}\n}};"


def packed_table(name: str, codes: set[int]) -> str:
    """The distance of each range's two ends from the end before, in the form that char_class.cc describes."""
    ends = [end for both in ranges(codes) for end in both]
    packed: list[int] = []
    for distance in (end - before for before, end in zip([0, *ends], ends)):
        while distance >= 0x80:
            packed.append(0x80 + distance % 0x80)
            distance //= 0x80
        packed.append(distance)
    body = textwrap.fill(", ".join(map(str, packed)), 100, initial_indent="    ", subsequent_indent="    ")
    return f"constexpr uint8_t k{name}[] = {{\n{body}\n}};"


def version_of(folder: Path) -> str:
    found = re.search(r"-(\d+\.\d+\.\d+)\.txt", (folder / "PropList.txt").read_text())
    if found is None:
        sys.exit(f"{folder}/PropList.txt names no version")
    return found[1]


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    characters = read_characters(folder)
    print(f"// Generated by make_unicode_tables.py from the Unicode Character Database {version_of(folder)},")
    print("// which is published by Unicode, Inc. Do not edit.")
    for name, codes in classes(folder, characters).items():
        is_width = name in ("ZeroWidth", "Wide")  # These are searched where they lie.
        print(table("CodeRange", f"{name}Ranges", ranges(codes)) if is_width else packed_table(f"Packed{name}", codes))
    print(table("CaseRun", "ToUpperRuns", case_runs({code: each.upper for code, each in characters.items()})))
    print(table("CaseRun", "ToLowerRuns", case_runs({code: each.lower for code, each in characters.items()})))


if __name__ == "__main__":
    main()
