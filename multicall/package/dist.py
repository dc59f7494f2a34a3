#!/usr/bin/env python3
"""dist.py BUILD_FOLDER OUT_FOLDER: write a release of the pwb in a Meson build folder, native or cross.

    pwb            the stripped binary
    licenses/      the licence texts that apply to it
    pwb.spdx.json  the list of what it holds
    pwb-oci.tar    an image of those, with a link in /bin for each applet
    SHA256SUMS

No time, owner or path of the build goes in. The one date is $SOURCE_DATE_EPOCH, or else 1970.
"""

import hashlib
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import image
import spdx
from build_facts import Build, link_names


def stripped(binary: Path, strip: str) -> bytes:
    if not strip:
        raise ValueError("Meson found no `strip` for this build")
    with tempfile.TemporaryDirectory() as scratch:
        output = Path(scratch, "pwb")
        subprocess.run([strip, "--remove-section=.comment", "-o", output, binary], check=True)
        return output.read_bytes()


def release_image(build: Build, binary: bytes, papers: dict[str, bytes], created: str) -> bytes:
    names = link_names(build.applets)
    files = {"bin/pwb": binary} | {f"usr/share/licenses/pwb/{name}": text for name, text in papers.items()}
    layer = image.archive(files, {f"bin/{name}": "pwb" for name in names})
    labels = {"title": "pwb", "version": build.version, "licenses": spdx.license_expression(build)}
    config = {"Env": ["PATH=/bin"], "Cmd": ["/bin/csh" if "csh" in names else "/bin/pwb"],
              "Labels": {f"org.opencontainers.image.{key}": value for key, value in labels.items()}}
    return image.image("pwb", build.version, layer, image.platform_of(binary), {"created": created, "config": config})


def release(folder: Path) -> dict[str, bytes]:
    build = Build.read(folder)
    if build.linking == "dynamic":
        raise ValueError("this build is linked dynamically, and could not run in the image; use -Dlinking=static")
    binary = stripped(folder / "pwb", build.strip)
    created = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(int(os.environ.get("SOURCE_DATE_EPOCH") or 0)))
    licenses = build.license_texts()
    contents = {"pwb.spdx.json": json.dumps(spdx.document(build, binary, created), indent=2).encode() + b"\n"}
    return {"pwb": binary, "pwb-oci.tar": release_image(build, binary, licenses | contents, created),
            **contents, **{f"licenses/{name}": text for name, text in licenses.items()}}


def replace_file(path: Path, data: bytes, mode: int) -> None:
    """By renaming, since the old binary may be running."""
    path.parent.mkdir(parents=True, exist_ok=True)
    staging = path.with_name(f".{path.name}.new")
    try:
        staging.write_bytes(data)
        staging.chmod(mode)
        staging.replace(path)
    finally:
        staging.unlink(missing_ok=True)


def write_release(files: dict[str, bytes], folder: Path) -> None:
    sums = "".join(f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files.items())
    for name in spdx.COMPONENTS:  # An earlier release here may have had another C library.
        (folder / f"licenses/{name}.txt").unlink(missing_ok=True)
    for name, data in (files | {"SHA256SUMS": sums.encode()}).items():
        replace_file(folder / name, data, 0o755 if name == "pwb" else 0o644)
    print(sums, end="")


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        write_release(release(Path(sys.argv[1])), Path(sys.argv[2]))
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        sys.exit(f"dist.py: {error}")


if __name__ == "__main__":
    main()
