"""What the packaging scripts know of a build. None of them runs the binary, which may be for another processor."""

import configparser
import re
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
TABLE_SECTION = re.compile(r"^#if PWB_WITH_(\w+)\n(.*?)^#endif", re.M | re.S)
TABLE_ROW = re.compile(r'\{"([^"]+)",\s*\w+::Main,\s*\d+,\s*"[^"]*"(?:,\s*"([^"]*)")?\}')


def link_names(applets: list[str]) -> list[str]:
    """What `pwb --list --aliases` prints in a build of these applets."""
    table = (SOURCE / "multicall/applets.cc").read_text(encoding="utf-8")
    names: list[str] = []
    for applet, rows in TABLE_SECTION.findall(table):
        if applet.lower() in applets:
            for name, aliases in TABLE_ROW.findall(rows):
                names += [name, *aliases.split()]
    return sorted(names)


def unicode_version() -> str:
    head = (SOURCE / "core/text/unicode_tables.inc").read_text(encoding="utf-8").splitlines()[0]
    return str(re.findall(r"\d+\.\d+\.\d+", head)[0])


@dataclass(frozen=True)
class Build:
    version: str
    applets: list[str]
    linking: str
    strip: str
    components: dict[str, str]  # Others' work in the binary, each with its version if that is known.

    @staticmethod
    def read(folder: Path) -> "Build":
        """From the file that Meson fills in, whose model is build.ini.in."""
        parser = configparser.ConfigParser(interpolation=None)
        parser.read_string((folder / "multicall/package/build.ini").read_text(encoding="utf-8"))
        facts, versions = parser["build"], {"unicode": unicode_version(), **parser["versions"]}
        return Build(facts["version"], facts["applets"].split(), facts["linking"], facts["strip"],
                     {name: versions[name] for name in facts["components"].split()})

    def license_texts(self) -> dict[str, bytes]:
        paths = [SOURCE / "COPYING", *(SOURCE / f"multicall/licenses/{name}.txt" for name in self.components)]
        return {path.name: path.read_bytes() for path in paths}
