#!/usr/bin/env python3
"""manual_page.py VERSION PAGE.md OUTPUT.N: turn a page of docs/ into a manual page of section N.

It knows the Markdown that those pages use: headings, paragraphs, lists, code blocks, tables, and
code, bold and links within a line. The page's first sentence becomes the NAME section's summary.
"""

import re
import sys
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

LIST_ITEM = re.compile(r" *(-|\d+\.) +")


def escape(text: str) -> str:
    text = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq").replace("`", r"\(ga")
    text = re.sub(r"[^\0-\x7f]", lambda match: f"\\[u{ord(match[0]):04X}]", text)
    return r"\&" + text if text.startswith(".") else text


def inline(text: str) -> str:
    pieces = []
    end = 0
    for match in re.finditer(r"(`+) ?(.+?) ?\1(?!`)|\*\*(.+?)\*\*|\[([^]]+)\]\([^)]+\)", text):
        bold = match[2] or match[3]
        pieces += [escape(text[end:match.start()]), rf"\fB{escape(bold)}\fR" if bold else inline(match[4])]
        end = match.end()
    return "".join(pieces) + escape(text[end:])


def cells(row: str) -> list[str]:
    return [cell.strip().replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", row.strip())[1:-1]]


def table(rows: list[str]) -> Iterator[str]:
    """A terminal is too narrow for most tables, so each row is a tagged paragraph."""
    titles = cells(rows[0])[1:]
    for tag, *values in map(cells, rows[2:]):
        labelled = values if len(titles) == 1 else [f"{title}: {value}" for title, value in zip(titles, values) if value]
        yield from (".TP", inline(tag) or r"\&", "\n.br\n".join(map(inline, labelled)))


def code(lines: list[str]) -> list[str]:
    return [".IP", ".nf", *map(escape, lines), ".fi"]


def prose(lines: list[str]) -> Iterator[str]:
    # Lines are joined first, since a span of code may run over a line's end.
    for part in re.split(rf"\n(?={LIST_ITEM.pattern.replace('(', '(?:')})", "\n".join(lines)):
        item = LIST_ITEM.match(part)
        yield ".PP" if not item else r".IP \(bu 2" if item[1] == "-" else f".IP {item[1]} 4"
        yield inline(" ".join(part[item.end() if item else 0:].split()))


def body(lines: list[str]) -> Iterator[str]:
    while lines:
        first, length = lines[0], 1
        if heading := re.match(r"(#+) (.*)", first):
            yield f".SH {inline(heading[2].upper())}" if len(heading[1]) == 2 else f".SS {inline(heading[2])}"
        elif first.lstrip().startswith("```"):
            block = list(takewhile(lambda line: not line.lstrip().startswith("```"), lines[1:]))
            length = len(block) + 2
            yield from code(block)
        elif first:
            block = list(takewhile(lambda line: line and not line.lstrip().startswith("```"), lines))
            length = len(block)
            if first.startswith("    "):
                yield from code([line[4:] for line in block])
            else:
                yield from table(block) if first.startswith("|") else prose(block)
        lines = lines[length:]


def main() -> None:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    version, source, output = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
    lines = source.read_text(encoding="utf-8").splitlines()[2:]
    summary = re.split(r"[.:](?: |$)", " ".join(takewhile(bool, lines)))[0]
    head = [f'.TH {output.stem.upper()} {output.suffix[1:]} "" "pwb {version}"', ".nh", ".ad l",
            ".SH NAME", rf"{escape(output.stem)} \- {inline(summary)}", ".SH DESCRIPTION"]
    output.write_text("\n".join([*head, *body(lines), ""]), encoding="ascii")


if __name__ == "__main__":
    main()
