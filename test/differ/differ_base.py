"""What the generators of differ.py share."""

import os
import random
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")

# Constructs on which the peer is at fault, with the page whose Differences say what it does. Each is
# left out, unless DIFFER_WITH has its name. A name that is not listed here is an error.
PEER_FAULTS = {
    "missing-field-as-target": "awk",
    "anchored-field-pattern": "awk",
    "gensub-of-a-variable": "awk",
    "numbered-empty-match": "awk",
    "tie-in-sorted-values": "awk",
    "order-of-folded-letters": "awk",
    "scale-of-a-false-conjunction": "bc",
    "backquotes-as-pattern": "csh",
    "alias-listing-beyond-ascii": "csh",
    "eval-ending-in-backslash": "csh",
    "quotes-around-history-words": "csh",
    "character-of-huge-number": "dc",
    "modular-power-with-scale": "dc",
    "negative-zero": "dc",
    "register-with-only-an-array": "dc",
    "lines-after-reject": "lex",
    "lines-of-default-rule": "lex",
    "double-colon": "make",
    "cycle-through-group": "make",
    "failure-behind-secondary": "make",
    "group-under-dry-run": "make",
    "intermediate-that-is-not": "make",
    "pattern-append": "make",
    "pattern-conditional": "make",
    "pattern-immediate": "make",
    "phony-on-search-path": "make",
    "shared-intermediate": "make",
    "suffix-rule-as-file": "make",
    "private": "make",
    "anchor-in-repeated-group": "sed",
    "empty-match-in-character": "sed",
    "file-name-after-dollar": "sed",
    "one-letter-then-all": "sed",
    "nonassoc-with-lac": "yacc",
    "canonical-with-useless-rules": "yacc",
}
WANTED = os.environ.get("DIFFER_WITH", "").split()


def allowed(construct: str) -> bool:
    if construct not in PEER_FAULTS:
        raise KeyError(f"{construct} is not among PEER_FAULTS")
    return construct in WANTED


@dataclass(frozen=True)
class Program:
    """Files for an empty folder, and a script whose output and status are compared.

    A status of 99 from the peer's run means that the program does not count.
    """

    files: dict[str, str]
    script: str


class Dice(random.Random):
    def pick(self, *items: T) -> T:
        return self.choice(items)

    def chance(self, share: float) -> bool:
        return self.random() < share

    def text(self, letters: str, least: int, most: int) -> str:
        return "".join(self.choices(letters, k=self.randint(least, most)))

    def several(self, make: Callable[[], str], least: int, most: int, between: str = "") -> str:
        return between.join(make() for _ in range(self.randint(least, most)))


class Grammar:
    """Named lists of templates, in which «name» stands for a random one of that list.

    A list called `name0` replaces `name` below a given depth, and so ends the recursion.
    """

    def __init__(self, dice: Dice, rules: dict[str, list[str]], **makers: Callable[[], str]):
        self.dice = dice
        self.rules = rules
        self.makers = makers

    def expand(self, template: str, depth: int) -> str:
        return re.sub(r"«(\w+)»", lambda match: self.make(match[1], depth), template)

    def make(self, name: str, depth: int) -> str:
        if name in self.makers:
            return self.makers[name]()
        if name + "0" in self.rules:
            depth -= 1
            if depth < 0 or self.dice.chance(0.25):
                name += "0"
        return self.expand(self.dice.choice(self.rules[name]), depth)


def table(text: str) -> dict[str, list[str]]:
    """Rules for a Grammar. `name:` starts a list, whose indented lines hold items between ` ¦ `.

    `¶` is a newline, `→` a tab, `·` a blank and `∅` nothing. An item that starts with ⟨name⟩ is
    there only if that construct is allowed.
    """
    marks = str.maketrans({"¶": "\n", "→": "\t", "·": " ", "∅": ""})
    rules: dict[str, list[str]] = {}
    items: list[str] = []
    for line in text.splitlines():
        if line.startswith(" "):
            for item in line.strip().split(" ¦ "):
                construct, _, template = item.rpartition("⟩")
                if not construct or allowed(construct[1:]):
                    items.append(template.translate(marks))
        elif line:
            items = rules.setdefault(line.rstrip(":"), [])
    return rules


def extended_regex(dice: Dice, atoms: list[str], depth: int = 2) -> str:
    """One that has no empty branch and no doubled repetition."""

    def piece() -> str:
        nested = depth > 0 and dice.chance(0.3)
        atom = f"({extended_regex(dice, atoms, depth - 1)})" if nested else dice.choice(atoms)
        return atom + dice.pick(
            "", "", "", "", "", "*", "+", "?", dice.pick("{2}", "{1,2}", "{2,}")
        )

    return dice.several(lambda: dice.several(piece, 1, 3), 1, dice.pick(1, 1, 2, 3), "|")
