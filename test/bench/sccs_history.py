#!/usr/bin/env python3
"""Print an s-file of N trunk deltas, each of which replaces one of a hundred lines."""

import sys

LINES = 100


def entry(serial: int) -> str:
    return (
        f"\1s 00001/00001/00099\n\1d D 1.{serial} 99/01/01 00:00:00 kim {serial} {serial - 1}\n"
        f"\1c change {serial}\n\1e\n"
    )


def woven_line(line: int, count: int) -> str:
    """Each replacement lies inside the block of the one before, as delta leaves it."""
    serials = range(line + 2, count + 1, LINES)
    parts, text = [], f"line {line}\n"
    for serial in serials:
        parts.append(f"\1D {serial}\n{text}\1E {serial}\n\1I {serial}\n")
        text = f"line {line} as delta {serial} left it\n"
    return "".join([*parts, text, *(f"\1E {serial}\n" for serial in reversed(serials))])


def main(count: int) -> None:
    header = "".join(entry(serial) for serial in range(count, 0, -1))
    body = "".join(woven_line(line, count) for line in range(LINES))
    rest = f"{header}\1u\n\1U\n\1t\n\1T\n\1I 1\n{body}\1E 1\n"
    sys.stdout.write(f"\1h{sum(rest.encode()) % 65536:05}\n{rest}")


if __name__ == "__main__":
    main(int(sys.argv[1]))
