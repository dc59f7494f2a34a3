#!/usr/bin/env python3
"""install_links.py BINARY FOLDER APPLET...: the step of `meson install` that links the applets' names.

The links are relative, so that they hold below DESTDIR too. A name that is taken is left alone.
"""

import os
import sys
from pathlib import Path

from build_facts import link_names


def main() -> None:
    binary, folder = (Path(os.environ.get("DESTDIR", "") + path) for path in sys.argv[1:3])
    folder.mkdir(parents=True, exist_ok=True)
    for name in link_names(sys.argv[3:]):
        if not os.path.lexists(folder / name):
            (folder / name).symlink_to(os.path.relpath(binary.parent.resolve() / binary.name, folder.resolve()))


if __name__ == "__main__":
    main()
