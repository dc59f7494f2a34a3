"""A container image of one layer, as one tar file that is both an OCI and a Docker archive.

The two formats share their blobs: OCI finds them through index.json, and Docker through
manifest.json. The layer is not compressed, so that its bytes depend on no compressor's version.
"""

import hashlib
import io
import json
import tarfile
from pathlib import PurePosixPath
from typing import Literal

Json = dict[str, object]

MEDIA = "application/vnd.oci.image"
# By three fields of an ELF header: the machine, the bits of a word and the byte order.
PLATFORMS: dict[tuple[int, int, str], Json] = {
    (3, 32, "little"): {"architecture": "386"},
    (22, 64, "big"): {"architecture": "s390x"},
    (40, 32, "little"): {"architecture": "arm", "variant": "v7"},
    (62, 64, "little"): {"architecture": "amd64"},
    (183, 64, "little"): {"architecture": "arm64"},
    (243, 64, "little"): {"architecture": "riscv64"},
}


def platform_of(binary: bytes) -> Json:
    order: Literal["little", "big"] = "big" if binary[5:6] == b"\2" else "little"
    machine, bits = int.from_bytes(binary[18:20], order), 64 if binary[4:5] == b"\2" else 32
    if (machine, bits, order) not in PLATFORMS:
        raise ValueError(f"no image platform is known for ELF machine {machine}, {bits} bits, {order}-endian")
    return PLATFORMS[machine, bits, order] | {"os": "linux"}


def archive(files: dict[str, bytes], links: dict[str, str]) -> bytes:
    """No time or owner goes in. The files in bin/ are executable."""
    stream = io.BytesIO()
    folders = {str(parent) for name in files for parent in PurePosixPath(name).parents} - {"."}
    with tarfile.open(fileobj=stream, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name in sorted({*folders, *files, *links}):
            entry = tarfile.TarInfo(name)
            entry.mode = 0o755 if name in folders or name.startswith("bin/") else 0o644
            entry.type = tarfile.REGTYPE if name in files else tarfile.SYMTYPE if name in links else tarfile.DIRTYPE
            entry.linkname = links.get(name, "")
            entry.size = len(files.get(name, b""))
            tar.addfile(entry, io.BytesIO(files.get(name, b"")))
    return stream.getvalue()


def encode(document: object) -> bytes:
    return json.dumps(document, sort_keys=True).encode()


def blob_path(data: bytes) -> str:
    return f"blobs/sha256/{hashlib.sha256(data).hexdigest()}"


def descriptor(kind: str, data: bytes) -> Json:
    return {"mediaType": f"{MEDIA}.{kind}", "digest": f"sha256:{hashlib.sha256(data).hexdigest()}", "size": len(data)}


def image(name: str, tag: str, layer: bytes, platform: Json, settings: Json) -> bytes:
    """`settings` are the fields of the image's configuration, but for its platform and layers."""
    layer_entry = descriptor("layer.v1.tar", layer)
    config = encode(settings | platform | {"rootfs": {"type": "layers", "diff_ids": [layer_entry["digest"]]}})
    manifest = encode({"schemaVersion": 2, "mediaType": f"{MEDIA}.manifest.v1+json",
                       "config": descriptor("config.v1+json", config), "layers": [layer_entry]})
    # OCI has only the tag. containerd, Docker and Podman take the name from the other annotation.
    names = {"org.opencontainers.image.ref.name": tag, "io.containerd.image.name": f"docker.io/library/{name}:{tag}"}
    manifest_entry = descriptor("manifest.v1+json", manifest) | {"platform": platform, "annotations": names}
    return archive({
        "oci-layout": encode({"imageLayoutVersion": "1.0.0"}),
        "index.json": encode({"schemaVersion": 2, "mediaType": f"{MEDIA}.index.v1+json", "manifests": [manifest_entry]}),
        "manifest.json": encode([{"Config": blob_path(config), "RepoTags": [f"{name}:{tag}"], "Layers": [blob_path(layer)]}]),
        **{blob_path(blob): blob for blob in (layer, config, manifest)},
    }, {})
