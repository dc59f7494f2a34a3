#!/usr/bin/env python3
"""embed.py OUTPUT FUNCTION ROOT FILE...

Write C++ that defines `EmbeddedFiles FUNCTION()`, a table of the files named relative to ROOT.
FUNCTION is qualified by its namespace, and the code that calls it declares it.
"""

import os
import sys
from pathlib import Path


def escaped(byte: int) -> str:
    return chr(byte) if 32 <= byte < 127 and chr(byte) not in '"\\?' else f"\\{byte:03o}"


def row(path: Path, root: str) -> str:
    data = path.read_bytes()
    lines = "".join(f'\n      "{"".join(map(escaped, line))}"' for line in data.splitlines(keepends=True))
    return f'    {{"{os.path.relpath(path, root)}", {{""{lines}, {len(data)}}}}},\n'


def main() -> None:
    output, function, root, *paths = sys.argv[1:]
    namespace, _, name = function.rpartition("::")
    rows = "".join(row(Path(path), root) for path in paths)
    Path(output).write_text(
        f'#include "core/embed/embedded_file.h"\n\nnamespace {namespace} {{\n\n'
        f"EmbeddedFiles {name}() {{\n  static constexpr EmbeddedFile kFiles[] = {{\n{rows}  }};\n"
        f"  return kFiles;\n}}\n\n}}  // namespace {namespace}\n")


if __name__ == "__main__":
    main()
