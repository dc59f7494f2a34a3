#!/usr/bin/env python3
"""dist.py PWB FOLDER: write the stripped binary, an OCI image archive of it, and their checksums.

The image holds /bin/pwb and a link for each applet. No time, owner or path of the build goes in, and
its layer is not compressed, so the bytes depend on the binary alone.
"""

import hashlib
import io
import json
import subprocess
import sys
import tarfile
from pathlib import Path

MEDIA = "application/vnd.oci.image"
ARCHITECTURES = {62: "amd64", 183: "arm64"}  # By the machine field of an ELF header.

Json = dict[str, object]


def archive(files: dict[str, bytes], links: dict[str, str], mode: int) -> bytes:
    stream = io.BytesIO()
    folders = {str(parent) for name in files for parent in Path(name).parents[:-1]}
    with tarfile.open(fileobj=stream, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name in sorted({*folders, *files, *links}):
            entry = tarfile.TarInfo(name)
            entry.mode = mode if name in files else 0o755
            entry.type = tarfile.REGTYPE if name in files else tarfile.SYMTYPE if name in links else tarfile.DIRTYPE
            entry.linkname = links.get(name, "")
            entry.size = len(files.get(name, b""))
            tar.addfile(entry, io.BytesIO(files.get(name, b"")))
    return stream.getvalue()


def encode(document: Json) -> bytes:
    return json.dumps(document, sort_keys=True).encode()


def oci_image(binary: bytes, names: list[str]) -> bytes:
    files: dict[str, bytes] = {}

    def blob(kind: str, data: bytes) -> Json:
        digest = hashlib.sha256(data).hexdigest()
        files[f"blobs/sha256/{digest}"] = data
        return {"mediaType": f"{MEDIA}.{kind}", "digest": f"sha256:{digest}", "size": len(data)}

    layer = blob("layer.v1.tar", archive({"bin/pwb": binary}, {f"bin/{name}": "pwb" for name in names}, 0o755))
    config = blob("config.v1+json", encode({
        "architecture": ARCHITECTURES[int.from_bytes(binary[18:20], "little")],
        "os": "linux",
        "config": {"Env": ["PATH=/bin"], "Cmd": ["/bin/csh" if "csh" in names else "/bin/pwb"]},
        "rootfs": {"type": "layers", "diff_ids": [layer["digest"]]},
    }))
    manifest = blob("manifest.v1+json", encode({
        "schemaVersion": 2, "mediaType": f"{MEDIA}.manifest.v1+json", "config": config, "layers": [layer],
    }))
    manifest["annotations"] = {"org.opencontainers.image.ref.name": "latest"}
    files["index.json"] = encode({"schemaVersion": 2, "manifests": [manifest]})
    files["oci-layout"] = encode({"imageLayoutVersion": "1.0.0"})
    return archive(files, {}, 0o644)


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    folder = Path(sys.argv[2]).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    binary, image = folder / "pwb", folder / "pwb-oci.tar"
    subprocess.run(["strip", "--remove-section=.comment", "-o", binary, sys.argv[1]], check=True)
    names = subprocess.check_output([binary, "--list", "--aliases"], text=True).split()
    image.write_bytes(oci_image(binary.read_bytes(), names))
    sums = "".join(f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in (binary, image))
    (folder / "SHA256SUMS").write_text(sums)
    print(sums, end="")


if __name__ == "__main__":
    main()
