#!/usr/bin/env python3
"""install_links.py BINARY FOLDER: the step of `meson install` that links the applets' names.

The links are relative, so that they hold below DESTDIR too. A binary for another machine cannot be
asked for its names; it gets no links, and `pwb --install` makes them there.
"""

import os
import subprocess
import sys
from pathlib import Path


def main() -> None:
    binary, folder = (Path(os.environ.get("DESTDIR", "") + path) for path in sys.argv[1:])
    try:
        names = subprocess.check_output([binary, "--list", "--aliases"], text=True).split()
    except OSError:
        print(f"{binary} does not run here; run 'pwb --install DIR' on the target for its links")
        return
    folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        if not os.path.lexists(folder / name):
            (folder / name).symlink_to(os.path.relpath(binary, folder))


if __name__ == "__main__":
    main()
