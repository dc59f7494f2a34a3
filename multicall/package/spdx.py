"""The list of what a binary holds, in the JSON form of SPDX 2.3."""

import hashlib
from typing import NamedTuple

from build_facts import Build

Json = dict[str, object]


class Component(NamedTuple):
    title: str
    supplier: str
    license: str
    copyright: str
    relation: str = "STATIC_LINK"


OWN = Component("pwb", "The pwb authors", "MIT", "Copyright the pwb authors")
FSF = "Free Software Foundation, Inc."
COMPONENTS = {
    "abseil": Component("abseil-cpp", "The Abseil Authors", "Apache-2.0", "Copyright The Abseil Authors"),
    "unicode": Component("unicode-character-database", "Unicode, Inc.", "Unicode-DFS-2016",
                         "Copyright Unicode, Inc.", "CONTAINS"),
    "gcc-runtime": Component("gcc-runtime", FSF, "GPL-3.0-or-later WITH GCC-exception-3.1", f"Copyright {FSF}"),
    "glibc": Component("glibc", FSF, "LGPL-2.1-or-later", f"Copyright {FSF}"),
    "musl": Component("musl", "The musl project", "MIT", "Copyright Rich Felker and others"),
}


def package(name: str, component: Component, version: str) -> Json:
    entry: Json = {
        "SPDXID": f"SPDXRef-{name}",
        "name": component.title,
        "supplier": f"Organization: {component.supplier}",
        "downloadLocation": "NOASSERTION",
        "filesAnalyzed": False,
        "licenseDeclared": component.license,
        "copyrightText": component.copyright,
    }
    return entry | {"versionInfo": version} if version else entry


def relationship(subject: str, relation: str, other: str) -> Json:
    return {"spdxElementId": f"SPDXRef-{subject}", "relationshipType": relation, "relatedSpdxElement": f"SPDXRef-{other}"}


def license_expression(build: Build) -> str:
    licenses = [OWN.license, *(COMPONENTS[name].license for name in build.components)]
    return " AND ".join(dict.fromkeys(licenses))


def document(build: Build, binary: bytes, created: str) -> Json:
    digest = hashlib.sha256(binary).hexdigest()
    own = package("pwb", OWN, build.version) | {
        "packageFileName": "pwb",
        "primaryPackagePurpose": "APPLICATION",
        "licenseConcluded": license_expression(build),
        "checksums": [{"algorithm": "SHA256", "checksumValue": digest}],
    }
    return {
        "spdxVersion": "SPDX-2.3",
        "dataLicense": "CC0-1.0",
        "SPDXID": "SPDXRef-DOCUMENT",
        "name": f"pwb-{build.version}",
        # Only a unique name, in the form that SPDX gives to those who have no site of their own.
        "documentNamespace": f"https://spdx.org/spdxdocs/pwb-{build.version}-{digest}",
        "creationInfo": {"created": created, "creators": [f"Tool: pwb-dist-{build.version}"]},
        "packages": [own, *(package(name, COMPONENTS[name], version) for name, version in build.components.items())],
        "relationships": [relationship("DOCUMENT", "DESCRIBES", "pwb"),
                          *(relationship("pwb", COMPONENTS[name].relation, name) for name in build.components)],
    }
