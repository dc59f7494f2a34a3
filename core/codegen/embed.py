#!/usr/bin/env python3
"""embed.py OUTPUT FUNCTION ROOT FILE...

Write C++ that defines `EmbeddedFiles FUNCTION()`, a table of the files named relative to ROOT.
FUNCTION is qualified by its namespace, and the code that calls it declares it.

The files are packed end to end, as pieces of two kinds: the number 2n and then n bytes as they are;
or 2n + 1 and a distance of at least n, to repeat the n bytes that start so far back. A number is
written seven bits to a byte, lowest first, with the top bit set in all but the last.
"""

import os
import sys
from collections import defaultdict
from pathlib import Path

SHORTEST_REPEAT = 5
PLACES_TRIED = 32


def number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + number(value >> 7)


def literal(data: bytes) -> bytes:
    return number(2 * len(data)) + data if data else b""


def shared_size(data: bytes, earlier: int, at: int) -> int:
    size, most = 0, min(at - earlier, len(data) - at)
    while size < most and data[earlier + size] == data[at + size]:
        size += 1
    return size


def pack(data: bytes) -> bytes:
    places: dict[bytes, list[int]] = defaultdict(list)  # Where each short string has occurred.
    packed = bytearray()
    done = 0
    for at in range(len(data)):
        earlier = places[data[at:at + SHORTEST_REPEAT]]
        if at >= done and earlier:
            size, place = max((shared_size(data, place, at), place) for place in earlier[-PLACES_TRIED:])
            if size >= SHORTEST_REPEAT:
                packed += literal(data[done:at]) + number(2 * size + 1) + number(at - place)
                done = at + size
        earlier.append(at)
    return bytes(packed) + literal(data[done:])


def main() -> None:
    output, function, root, *paths = sys.argv[1:]
    namespace, _, name = function.rpartition("::")
    files = {os.path.relpath(path, root): Path(path).read_bytes() for path in paths}
    entries = "".join(f'      {{"{path}", {len(data)}}},\n' for path, data in files.items())
    packed = ",".join(map(str, pack(b"".join(files.values()))))
    Path(output).write_text(f"""#include "core/codegen/embedded_file.h"

namespace {namespace} {{

EmbeddedFiles {name}() {{
  static constexpr UnpackedFiles::Entry kEntries[] = {{
{entries}  }};
  static constexpr uint8_t kPacked[] = {{{packed}}};
  static const UnpackedFiles unpacked(kEntries, kPacked);
  return unpacked.files();
}}

}}  // namespace {namespace}
""")


if __name__ == "__main__":
    main()
