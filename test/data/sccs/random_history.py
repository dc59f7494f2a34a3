#!/usr/bin/env python3
"""Write seeded random histories with one SCCS, and read every revision back with others.

    random_history.py WRITER READER...

Each is `pwb` (the commands on PATH) or `cssc`; a reader may also be `git`, which imports the
output of `sccs export`. The model is the text that was given to each delta.
"""

import glob
import os
import random
import subprocess
import sys
from pathlib import Path

SKIP_STATUS = 77
STEPS = 40
Model = dict[str, bytes]


def run(*words: str, stdin: bytes = b"") -> bytes:
    result = subprocess.run(words, input=stdin, capture_output=True, check=False)
    if result.returncode != 0:
        sys.exit(f"{' '.join(words)}: {result.stderr.decode(errors='replace')}")
    return result.stdout


def folder_of(tool: str) -> str:
    if tool != "cssc":
        return ""
    found = glob.glob("/usr/lib*/cssc/get") + glob.glob("/usr/lib/*/cssc/get")
    if not found:
        sys.exit(SKIP_STATUS)
    return os.path.dirname(found[0]) + "/"


class Writer:
    def __init__(self, folder: str, name: str, seed: int, binary: bool) -> None:
        self.folder, self.name, self.binary = folder, name, binary
        self.random = random.Random(seed)
        self.model: Model = {}
        self.parents: dict[str, str] = {}
        self.listed: set[str] = set()

    def sccs(self, command: str, *options: str, stdin: bytes = b"") -> bytes:
        return run(self.folder + command, *options, "s." + self.name, stdin=stdin)

    def edited(self, text: bytes) -> bytes:
        lines = text.splitlines(keepends=True)
        for _ in range(self.random.randrange(4)):
            at = self.random.randint(0, len(lines))
            lines[at : at + self.random.randrange(3)] = [
                self.random.randbytes(self.random.randrange(90))
                if self.binary
                else b"%d %%I%% \xe9\n" % self.random.randrange(30)
                for _ in range(self.random.randrange(5))
            ]
        return b"".join(lines)

    def choose_lists(self, base: str) -> list[str]:
        """Names a delta only once, as CSSC lets an old exclusion beat a newer inclusion."""
        options = []
        for option in ("-i", "-x"):
            sid = self.random.choice(list(self.model))
            if self.random.random() < 0.25 and sid not in self.listed | {base, "1.1"}:
                self.listed.add(sid)
                options.append(option + sid)
        return options

    def add_delta(self) -> None:
        sids = list(self.model)
        base = sids[-1] if self.random.random() < 0.6 else self.random.choice(sids)
        report = self.sccs("get", "-e", "-r" + base, *self.choose_lists(base)).decode()
        sid = report.split("new delta ")[1].split()[0]
        path = Path(self.name)
        self.model[sid] = self.edited(path.read_bytes())
        self.parents[sid] = base
        path.write_bytes(self.model[sid])
        self.sccs("delta", "-y" + sid)

    def remove_delta(self) -> None:
        leaves = sorted(set(self.parents) - set(self.parents.values()) - self.listed)
        if leaves:
            sid = self.random.choice(leaves)
            self.sccs("rmdel", "-r" + sid)
            del self.model[sid], self.parents[sid]

    def write(self) -> Model:
        self.model["1.1"] = b"".join(b"%d\n" % number for number in range(12))
        Path(self.name).write_bytes(self.model["1.1"])
        self.sccs("admin", "-i" + self.name, "-y1.1", *(["-b"] if self.binary else []))
        Path(self.name).unlink()
        for _ in range(STEPS):
            if self.random.random() < 0.15:
                self.remove_delta()
            else:
                self.add_delta()
        return self.model


def read_with_sccs(folder: str, name: str) -> Model:
    run(folder + "val", "s." + name)
    sids = run(folder + "prs", "-e", "-d:I:", "s." + name).decode().split()
    return {sid: run(folder + "get", "-s", "-k", "-p", "-r" + sid, "s." + name) for sid in sids}


def read_with_git(name: str) -> Model:
    git = ("git", "-C", name + ".git")
    run("git", "init", "-q", "--bare", name + ".git")
    run(*git, "fast-import", "--quiet", stdin=run("sccs", "export", "s." + name))
    commits = [line.split() for line in run(*git, "log", "--all", "--format=%H %s").splitlines()]
    return {sid.decode(): run(*git, "show", f"{commit.decode()}:{name}") for commit, sid in commits}


def main(writer: str, *readers: str) -> None:
    folders = {tool: folder_of(tool) for tool in (writer, *readers)}
    first_seed = int(os.environ.get("SEED", "1"))
    for seed, name in enumerate(("one", "two", "binary"), first_seed):
        model = Writer(folders[writer], name, seed, binary=name == "binary").write()
        for reader in readers:
            read = read_with_git(name) if reader == "git" else read_with_sccs(folders[reader], name)
            wrong = sorted(sid for sid in model | read if model.get(sid) != read.get(sid))
            print(f"{name} read by {reader}:", " ".join(wrong) or "all equal")


if __name__ == "__main__":
    main(*sys.argv[1:])
