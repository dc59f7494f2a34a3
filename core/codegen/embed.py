#!/usr/bin/env python3
"""embed.py OUTPUT FUNCTION ROOT FILE...

Write C++ that defines `EmbeddedFiles FUNCTION()`, a table of the files named relative to ROOT.
FUNCTION is qualified by its namespace, and the code that calls it declares it.

The files are joined end to end and compressed as one, in the DEFLATE format.
"""

import os
import sys
import zlib
from pathlib import Path


def pack(data: bytes) -> bytes:
    # A negative size of window asks for no header and no checksum.
    packer = zlib.compressobj(level=9, wbits=-zlib.MAX_WBITS, memLevel=9)
    return packer.compress(data) + packer.flush()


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
