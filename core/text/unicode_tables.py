#!/usr/bin/env python3
"""Write the tables of char_class.cc to the named file, from Python's Unicode database."""

import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

CATEGORY = {code: unicodedata.category(chr(code)) for code in range(0x110000)}
ASSIGNED = {code for code, category in CATEGORY.items() if category not in ("Cn", "Cs")}
NO_BREAK_SPACES = {0xA0, 0x2007, 0x202F}


def in_categories(*prefixes: str) -> set[int]:
    return {code for code in ASSIGNED if CATEGORY[code].startswith(prefixes)}


def classes() -> dict[str, set[int]]:
    digit = set(b"0123456789")
    # POSIX allows only 0-9 as digits, so those of other scripts count as letters.
    alnum = in_categories("L", "Nl", "Nd", "Mc")
    blank = (in_categories("Zs") - NO_BREAK_SPACES) | {ord("\t")}
    cntrl = in_categories("Cc", "Zl", "Zp")
    space = blank | in_categories("Zl", "Zp") | set(b"\n\v\f\r")
    graph = ASSIGNED - cntrl - space
    return {
        "Alnum": alnum, "Alpha": alnum - digit, "Blank": blank, "Cntrl": cntrl, "Digit": digit,
        "Graph": graph, "Lower": in_categories("Ll"), "Print": ASSIGNED - cntrl,
        "Punct": graph - alnum, "Space": space, "Upper": in_categories("Lu", "Lt"),
        "Xdigit": digit | set(b"abcdefABCDEF"),
        "ZeroWidth": in_categories("Mn", "Me", "Cf") - {0xAD},
        "Wide": {code for code in ASSIGNED if unicodedata.east_asian_width(chr(code)) in ("W", "F")},
    }


def ranges(codes: set[int]) -> Iterable[tuple[int, ...]]:
    firsts = sorted(code for code in codes if code - 1 not in codes)
    lasts = sorted(code for code in codes if code + 1 not in codes)
    return zip(firsts, lasts)


def case_runs(convert: Callable[[str], str]) -> Iterator[tuple[int, ...]]:
    """Yield (first, last, delta, stride) for the one-to-one mappings."""
    mapped = ((code, convert(chr(code))) for code in sorted(in_categories("Ll", "Lu", "Lt", "Nl", "So")))
    deltas = [(code, ord(other) - code) for code, other in mapped if len(other) == 1 and other != chr(code)]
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
    body = "".join(f"    {{{', '.join(map(str, row))}}},\n" for row in rows)
    return f"constexpr {element} k{name}[] = {{\n{body}}};\n"


def main() -> None:
    tables = [table("CodeRange", f"{name}Ranges", ranges(codes)) for name, codes in classes().items()]
    tables.append(table("CaseRun", "ToUpperRuns", case_runs(str.upper)))
    tables.append(table("CaseRun", "ToLowerRuns", case_runs(str.lower)))
    Path(sys.argv[1]).write_text("".join(tables))


if __name__ == "__main__":
    main()
