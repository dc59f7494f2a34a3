#!/usr/bin/env python3
"""oracle.py SEED KIND [LEX-OPTION...]

Check scanners for random rules against a plain longest-match oracle, with the input cut into reads
in several ways. KIND says what the actions do: `plain`, `edit` (yyless, yymore, input, unput) or
`reject`; `keywords` is `edit` with many keywords and a rule for names. Each set of rules is a start
condition of one scanner, so that cc runs once. With --c++, ORACLE_CC must name a C++ compiler.
"""

import functools
import os
import random
import string
import subprocess
import sys
from dataclasses import dataclass
from typing import Any

ALPHABET = "abc\n\0"
Tree = tuple[Any, ...]
ACTIONS = {
    "show": "show(yy_act);",
    "drop": ";",
    "more": "yymore();",
    "less": "if (yyleng > 1) yyless(yyleng - 1); show(yy_act);",
    "input": 'printf("%d>", input()); show(yy_act);',
    "peek": "if (yyleng > 1) { int c = input(); if (c) unput(c); } show(yy_act);",
    "unput": "show(yy_act); if (yyleng > 2) { unput('a'); unput('\\n'); }",
    "reject": "show(yy_act); REJECT;",
}
KINDS = {"plain": ["show", "show", "drop"], "reject": ["show", "reject"],
         "edit": ["show", "drop", "more", "less", "input", "peek", "unput"]}
KINDS["keywords"] = ["show"] * 6 + KINDS["edit"]

PROLOGUE = r"""%option noyywrap yylineno nowarn
%{
static char text[4096];
static int size, at, most;
static void show_token(int rule, const char *token, int length, int line);
#define show(rule) show_token(rule, yytext, yyleng, yylineno)
#ifdef __cplusplus
#define input yyinput
#endif
#undef YY_BUF_SIZE
#define YY_BUF_SIZE 2
#define YY_INPUT(to, got, room) \
  for (got = 0; at < size && got < room && got < most;) to[got++] = text[at++]
#define ECHO show(0)
%}
"""
EPILOGUE = r"""%%
static void show_token(int rule, const char *token, int length, int line) {
  int i;
  printf("%d:", rule);
  for (i = 0; i <= length; ++i) printf("%02x", token[i]);
  printf("@%d ", line);
}
#ifdef __cplusplus
struct Scanner : yyFlexLexer {
  explicit Scanner(int condition) {
    if (most == 0) most = size;
    BEGIN condition;
    yylex();
    printf("end@%d\n", yylineno);
  }
};
static void scan(int condition) { Scanner scanner(condition); }
#else
static void scan(int condition) {
  if (most == 0) yy_scan_bytes(text, size);
  BEGIN condition;
  yylex();
  printf("end@%d\n", yylineno);
  yylex_destroy();
}
#endif
int main(void) {
  int condition;
  while (scanf("%d %d %d:", &condition, &most, &size) == 3) {
    if (fread(text, 1, (size_t) size, stdin) != (size_t) size) return 1;
    at = 0;
    scan(condition);
  }
  return 0;
}
"""


@dataclass
class Rule:
    number: int
    at_line_start: bool
    head: Tree
    context: Tree | None
    action: str


def random_set(rng: random.Random) -> Tree:
    return ("set", "".join(rng.sample(ALPHABET, rng.choice([1, 1, 1, 2, 3]))), rng.random() < 0.25)


def random_tree(rng: random.Random, depth: int) -> Tree:
    kind = rng.choice(["set", "then", "then", "or", "repeat"]) if depth else "set"
    if kind == "set":
        return random_set(rng)
    if kind == "repeat":
        return (kind, random_tree(rng, depth - 1), *rng.choice([(0, 1), (0, 99), (1, 99), (2, 3)]))
    return (kind, random_tree(rng, depth - 1), random_tree(rng, depth - 1))


def random_rule(rng: random.Random, number: int, actions: list[str]) -> Rule:
    head = random_tree(rng, 3)
    context = random_tree(rng, 2) if rng.random() < 0.25 else None
    if context:  # An empty head would be matched for ever.
        head = ("then", random_set(rng), head)
    return Rule(number, rng.random() < 0.15, head, context, rng.choice(actions))


def random_word(rng: random.Random, letters: str) -> str:
    return "".join(rng.choices(letters, k=rng.choice([1, 2, 3, 4, 5, 7, 8, 9, 14, 15, 16, 20])))


def keyword_rules(rng: random.Random, first_number: int, words: list[str]) -> list[Rule]:
    """A rule for each word, in either case or in one; then one for names, which may run on."""
    caseless = rng.random() < 0.5
    heads: list[Tree] = []
    for word in words:
        sets = [("set", c + c.swapcase() * caseless, False) for c in word]
        heads.append(functools.reduce(lambda tree, last: ("then", tree, last), sets[1:], sets[0]))
    name: Tree = ("repeat", ("set", string.ascii_letters + "_", False), 1, 99)
    heads.append(("then", name, ("repeat", random_set(rng), 0, 1)) if rng.random() < 0.4 else name)
    return [Rule(first_number + i, rng.random() < 0.03, head,
                 random_set(rng) if rng.random() < 0.03 else None, rng.choice(KINDS["keywords"]))
            for i, head in enumerate(heads)]


def keyword_text(rng: random.Random, words: list[str]) -> str:
    """Keywords, some cut short, run on or in the other case, with bytes between them."""
    picks = [rng.choice([w, w, w, w[:-1], w + "a", w.swapcase()]) for w in rng.choices(words, k=12)]
    return "".join(word + rng.choice("   \n\0") for word in picks)


def random_text(rng: random.Random) -> str:
    weights = [rng.random() ** 4 for _ in ALPHABET]  # Some texts have long runs.
    return "".join(rng.choices(ALPHABET, weights, k=rng.randrange(60)))


def random_rule_sets(rng: random.Random, kind: str) -> list[tuple[list[Rule], list[str]]]:
    """Sets of rules, each with texts to try it on."""
    sets: list[tuple[list[Rule], list[str]]] = []
    if kind != "keywords":
        for i in range(30):
            rules = [random_rule(rng, 4 * i + j + 1, KINDS[kind]) for j in range(4)]
            sets.append((rules, [random_text(rng) for _ in range(6)]))
        return sets
    for i in range(6):
        words = [random_word(rng, "abcAB_" * 8 + " ") for _ in range(39)]
        sets.append((keyword_rules(rng, 40 * i + 1, words), [keyword_text(rng, words) for _ in range(30)]))
    return sets


def spell(tree: Tree) -> str:
    kind, first, second, *rest = tree
    if kind == "set":
        members = "".join(f"\\x{ord(c):02x}" for c in first)
        return f"[{'^' * second}{members}]"
    if kind == "repeat":
        suffix = {(0, 1): "?", (0, 99): "*", (1, 99): "+", (2, 3): "{2,3}"}[second, rest[0]]
        return f"({spell(first)}){suffix}"
    return f"({spell(first)}{'|' * (kind == 'or')}{spell(second)})"


def ends(tree: Tree, text: str, starts: set[int]) -> set[int]:
    """Where a match can end that begins at one of `starts`."""
    kind, first, second, *rest = tree
    if kind == "set":
        return {i + 1 for i in starts if i < len(text) and (text[i] in first) != second}
    if kind == "then":
        return ends(second, text, ends(first, text, starts))
    if kind == "or":
        return ends(first, text, starts) | ends(second, text, starts)
    found: set[int] = set()
    for count in range(rest[0] + 1):
        if count >= second:
            starts = starts - found
            found |= starts
        if not starts:
            break
        starts = ends(first, text, starts)
    return found


def choices(rules: list[Rule], text: str, at_line_start: bool) -> list[tuple[int, str, int]]:
    """The rule, action and token length of every match, best first."""
    found = []
    for rule in rules:
        if rule.at_line_start and not at_line_start:
            continue
        heads = {end: head for head in sorted(ends(rule.head, text, {0}))
                 for end in (ends(rule.context, text, {head}) if rule.context else {head})}
        found += [(-end, rule.number, rule.action, head) for end, head in heads.items() if end]
    return [choice[1:] for choice in sorted(found)] + [(0, "show", 1)]


def scan(rules: list[Rule], text: str, input_moves_anchor: bool) -> str:
    out, kept, line, at_line_start = "", "", 1, True
    while text:
        for number, action, size in choices(rules, text, at_line_start):
            token = kept + text[:size]
            if action != "reject":
                break
            out += f"{number}:{token.encode().hex()}00@{line + token.count(chr(10))} "
        line += text[:size].count("\n")
        text, kept = text[size:], token if action == "more" else ""
        if action == "less" and len(token) > 1:
            token, text, line = token[:-1], token[-1] + text, line - (token[-1] == "\n")
        at_line_start = token[-1] == "\n"
        if action == "input" or (action == "peek" and len(token) > 1):
            byte = text[:1]
            at_line_start = byte in "\n" if input_moves_anchor else at_line_start
            if action == "input" or byte == "\0":
                text, line = text[1:], line + (byte == "\n")
            out += f"{ord(byte or chr(0))}>" * (action == "input")
        if action not in ("drop", "more"):
            out += f"{number}:{token.encode().hex()}00@{line} "
        if action == "unput" and len(token) > 2:
            text, line = "\na" + text, line - 1
    return f"{out}end@{line}"


def main() -> int:
    seed, kind, *options = sys.argv[1:]
    rng = random.Random(int(seed))
    sets = random_rule_sets(rng, kind)
    with open("random.l", "w") as source:
        source.write(PROLOGUE + "".join(f"%x S{i}\n" for i in range(len(sets))) + "%%\n")
        for i, (rules, _) in enumerate(sets):
            for rule in rules:
                context = f"/{spell(rule.context)}" if rule.context else ""
                source.write(f"<S{i}>{'^' * rule.at_line_start}{spell(rule.head)}{context} {ACTIONS[rule.action]}\n")
        source.write(EPILOGUE)
    subprocess.run(["lex", *options, "-o", "random.c", "random.l"], check=True)
    subprocess.run([*os.environ.get("ORACLE_CC", "cc").split(), "-o", "random", "random.c"], check=True)

    trials = []
    for i, (rules, texts) in enumerate(sets):
        for text in texts:
            expected = scan(rules, text, "--traditional" not in options)
            trials += [(f"{i + 1} {most} {len(text)}:{text}", expected) for most in (0, 1, 3, 99)]
    result = subprocess.run(["./random"], input="".join(request for request, _ in trials), text=True,
                            stdout=subprocess.PIPE, check=True, timeout=60)
    for (request, expected), actual in zip(trials, result.stdout.splitlines(), strict=True):
        if actual != expected:
            print(f"for {request!r}\nexpected {expected}\nfound    {actual}")
            return 1
    print(f"{len(trials)} agree")
    return 0


if __name__ == "__main__":
    sys.exit(main())
