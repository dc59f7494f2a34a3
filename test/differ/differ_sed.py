"""Random sed scripts, and regexes with submatches.

Left out, as docs/sed.md says that it differs: `w /dev/stdout`.
"""

import re
from collections.abc import Iterator

from differ_base import Dice, Grammar, Program, allowed, extended_regex, table

SCRIPT = r"""
line:
  1 ¦ 2 ¦ 3 ¦ 5 ¦ 8 ¦ 4000
match:
  /a/ ¦ /b$/ ¦ /^$/ ¦ /z/ ¦ /zq/ ¦ /^z/ ¦ /Z/I ¦ /^b/M ¦ /q|ab/ ¦ /\n/ ¦ /«regex»/ ¦ /z.*a/ ¦ /c\b/
one:
  «line» ¦ $ ¦ «match» ¦ «match» ¦ 2~3 ¦ 0~2
range:
  «one»,«line» ¦ «one»,«match» ¦ «one»,$ ¦ «one»,+2 ¦ «one»,~4 ¦ 0,«match» ¦ «one»,+0
address:
  ∅ ¦ «one» ¦ «one» ¦ «one» ¦ «range» ¦ «range» ¦ «one»! ¦ «range»!
new:
  ∅ ¦ X ¦ [&] ¦ &&z ¦ \n ¦ \U& ¦ \u&x ¦ a ¦ é
flags:
  ∅ ¦ ∅ ¦ g ¦ g ¦ 2 ¦ 2g ¦ p ¦ gp ¦ I ¦ Mg ¦ w out
command:
  p ¦ d ¦ n ¦ N ¦ $!N ¦ P ¦ {$!N;P;D} ¦ h ¦ H ¦ g ¦ G ¦ x ¦ = ¦ l ¦ z ¦ ⟨file-name-after-dollar⟩F ¦ y/abz/bé\n/ ¦ a tail ¦ i head
  c new ¦ r other ¦ R other ¦ w out ¦ W out ¦ b ¦ b end ¦ t end ¦ T end ¦ q ¦ Q ¦ q 3
  s/«regex»/«new»/«flags» ¦ s/«regex»/«new»/«flags» ¦ s/z/«new»/«flags» ¦ s/^/«new»/«flags»
  s/$/«new»/«flags» ¦ s/(.)(b|z)/\2\1/«flags» ¦ s/\n/,/«flags» ¦ s/zq/«new»/«flags» ¦ {/a/s//«new»/}
s0:
  «address»«command»¶
s:
  «s0» ¦ «s0» ¦ «address»{¶«s»«s»}¶
options:
  ∅ ¦ ∅ ¦ ∅ ¦ -n ¦ -n ¦ -z ¦ -s ¦ -n -s ¦ -u ¦ -i ¦ -n -i
"""
# In place of the rules above, these make scripts that pwb can mostly split among workers.
LINE_BY_LINE = r"""
address:
  ∅ ¦ ∅ ¦ «match» ¦ «match» ¦ «match»! ¦ $ ¦ $!
command:
  p ¦ d ¦ P ¦ l ¦ z ¦ y/abz/bé\n/ ¦ a tail ¦ i head ¦ c new ¦ b ¦ t end ¦ T end ¦ {/zq/q 3} ¦ {/qq/Q} ¦ h ¦ G
  {h;s/«regex»/«new»/;x;G} ¦ {/a/s//«new»/} ¦ {/b/!s//«new»/}
  s/«regex»/«new»/«flags» ¦ s/«regex»/«new»/«flags» ¦ s/z/«new»/«flags» ¦ s/$/«new»/«flags»
flags:
  ∅ ¦ ∅ ¦ g ¦ g ¦ 2 ¦ p ¦ I ¦ Mg
"""
ATOMS = ["a", "a", "b", "b", "c", "z", " ", ".", "[ab]", "[^a]", "\\w", "ab"]


def script(dice: Dice) -> Program:
    rules = table(SCRIPT) | (table(LINE_BY_LINE) if dice.chance(0.3) else {})
    grammar = Grammar(dice, rules, regex=lambda: extended_regex(dice, ATOMS, 1))
    options = grammar.make("options", 0)
    is_long = dice.chance(0.15) and options != "-u"

    def data() -> str:
        end = "\0" if options == "-z" else "\n"
        letters = "aabbc " + "é" * allowed("empty-match-in-character") + "\n" * (options == "-z")
        lines = [dice.text(letters, 0, 50 if is_long else 6) + end for _ in range(60)]
        lines += [dice.text("zqZa", 1, 3) + end for _ in range(1 if is_long else 30)]
        text = "".join(dice.choices(lines, k=6000 if is_long else dice.randint(0, 9)))
        return text[:-1] if dice.chance(0.15) else text

    text = dice.several(lambda: grammar.make("s", 2), 1, 4)
    if is_long:
        text = text.replace("G\n", "x\n").replace("r other", "=")  # Keeps the output linear.
    files = {"s.sed": text, "in": data(), "in2": data(), "other": "r1\nr2\n", "out": ""}
    operands = dice.pick("in", "in in2") if "-i" in options else dice.pick("in", "in in2", "< in")
    run = f"LC_ALL=C.UTF-8 sed -E {options} -f s.sed -e :end {operands}; echo status $?; cat out"
    return Program(files, run + ("; cat in in2" if "-i" in options else ""))


def substitutions(dice: Dice) -> Program:
    """Groups side by side. None is inside a repetition, where glibc does not follow POSIX."""
    atoms = ATOMS + dice.pick([], ["é", "[é日]", "[[:alpha:]]", "\\W", "É"], ["abc", "bca", "cab"])

    def command() -> str:
        count = dice.randint(1, 4)
        parts = [
            f"({extended_regex(dice, atoms, 0)}){dice.pick('', '', '?')}" for _ in range(count)
        ]
        for extra in "^", "\\b", "\\<", dice.choice(atoms):
            if dice.chance(0.12):
                parts.insert(0, extra)
        for extra in "\\1", f"({extended_regex(dice, atoms, 2)})", "\\>", "$":
            if dice.chance(0.12):
                parts.append(extra)
        groups = "|".join(f"\\{n}" for n in range(1, count + 1))
        flags = dice.pick("", "g", "g", "2", "Ig")
        return f"g;s/{''.join(parts)}/<&={groups}>/{flags};p\n"

    letters = dice.pick("ab", "aabbc ", "abcz é日É")
    data = dice.several(lambda: dice.text(letters, 0, dice.pick(5, 12, 90)) + "\n", 12, 12)
    files = {"s.sed": dice.several(command, 3, 3), "in": data}
    return Program(files, "LC_ALL=C.UTF-8 sed -n -E -e h -f s.sed in")


def top_level_parts(regex: str) -> list[str]:
    parts: list[str] = []
    depth = 0
    for token in re.findall(r"\[\[:alpha:\]\]|\[.*?\]|\\.|.", regex):
        if depth > 0 or token == "?":
            parts[-1] += token
        else:
            parts.append(token)
        depth += (token == "(") - (token == ")")
    return parts


def divisions(
    parts: list[str], line: str, at: int, flags: int, taken: list[str]
) -> Iterator[list[str]]:
    """Every way for the parts to match from `at`: the text of each, earlier ones longest first."""
    if len(taken) == len(parts):
        yield taken
        return
    part = parts[len(taken)]
    assertions = {"^": "^", "$": "$", "\\b": r"\b", "\\<": r"\b(?=\w)", "\\>": r"\b(?<=\w)"}
    if part in assertions:
        if re.compile(assertions[part]).match(line, at):
            yield from divisions(parts, line, at, flags, taken + [""])
        return
    if part == "\\1":
        group, text = next(pair for pair in zip(parts, taken) if pair[0][0] == "(")
        if not re.fullmatch(group.removesuffix("?").replace("[[:alpha:]]", r"\w"), text, flags):
            return  # The group took no part.
        part = re.escape(text)
    pattern = re.compile(part.replace("[[:alpha:]]", r"\w"), flags)
    for end in range(len(line), at - 1, -1):
        if pattern.fullmatch(line, at, end):
            yield from divisions(parts, line, end, flags, taken + [line[at:end]])


def by_posix(program: Program) -> bytes:
    """What `substitutions` must print, by trying everything.

    glibc lets an earlier group be shorter than it could, and GNU sed steps into a character after
    an empty match.
    """
    output = ""
    for line in program.files["in"].splitlines():
        for command in program.files["s.sed"].splitlines():
            _, regex, new, flags = command.removesuffix(";p").split("/")
            parts, at, seen, last_end = top_level_parts(regex), 0, 0, -1
            while at <= len(line):
                ways = divisions(parts, line, at, re.I if "I" in flags else 0, [])
                best = max(ways, key=lambda way: len("".join(way)), default=None)
                match = "".join(best or [])
                if best is not None and (match or at != last_end):
                    seen, last_end = seen + 1, at + len(match)
                    groups = [text for part, text in zip(parts, best) if part[0] == "("]
                    chosen = "g" in flags or seen == int(flags or 1)
                    output += (
                        f"<{match}={'|'.join(groups[: new.count('|') + 1])}>" if chosen else match
                    )
                output += "" if match else line[at : at + 1]
                at += len(match) or 1
            output += "\n"
    return output.encode()


BASIC = r"""
atom0:
  a ¦ a ¦ b ¦ . ¦ \. ¦ \* ¦ + ¦ ? ¦ { ¦ } ¦ ( ¦ | ¦ ^ ¦ $ ¦ \n ¦ \t ¦ \w ¦ \W ¦ \s ¦ \\ ¦ \/ ¦ \[ ¦ ] ¦ \x61 ¦ \^ ¦ \$
  [«members»] ¦ [«members»] ¦ [^«members»] ¦ []«member»] ¦ [^]«member»] ¦ [«members»-] ¦ [-«members»]
atom:
  \(«regex»\) ¦ «atom0» ¦ «atom0»
member:
  a ¦ a-c ¦ . ¦ * ¦ \ ¦ \n ¦ \t ¦ $ ¦ / ¦ [:alpha:] ¦ [:space:] ¦ [:punct:] ¦ [.a.] ¦ [=b=] ¦ +-. ¦ | ¦ b^ ¦ \\
members:
  «member» ¦ «member»«member»
piece:
  «atom» ¦ «atom» ¦ «atom» ¦ «atom»* ¦ «atom»\+ ¦ «atom»\? ¦ «atom»\{2\} ¦ «atom»\{,1\} ¦ «atom»\{1,\} ¦ «atom»\{0\}
regex:
  «piece» ¦ «piece»«piece» ¦ «piece»«piece»«piece» ¦ «piece»\|«piece» ¦ ^«piece» ¦ «piece»$ ¦ *«piece» ¦ ^*«piece»
new:
  <&> ¦ \& ¦ \n ¦ \\ ¦ \/ ¦ \U&x\Ey ¦ ⟨one-letter-then-all⟩\u\L&AB ¦ \U\l&ab ¦ \t ¦ \x26 ¦ \0\0 ¦ \¶ ¦ \d065 ¦ \U\n&
text:
  one ¦ ··two ¦ \··three ¦ a\tb ¦ a\¶b ¦ a\\b ¦ a;p ¦ a} ¦ a\¶··b ¦ #a ¦ \a ¦ a·
command:
  s/«regex»/«new»/«flags» ¦ s/«regex»/«new»/«flags» ¦ s,«regex»,«new»,«flags» ¦ s|«regex»|X|g ¦ \%«regex»%d
  $«adds» «text» ¦ $«adds»\¶«text» ¦ $«adds»\«text» ¦ y/a\n\\/\/\tb/ ¦ l 9
adds:
  a ¦ i ¦ c
flags:
  g ¦ g ¦ 2 ¦ Mg ¦ Ig
"""
ANCHOR_IN_REPEATED_GROUP = re.compile(r"(\\[(|]\^.*|\$(\\\|.*)?)\\\)(\*|\\[+?{])")


def basic_syntax(dice: Dice) -> Program:
    """Basic regexes with characters that are special only in places, and the forms of text."""
    grammar = Grammar(dice, table(BASIC))

    def command() -> str:
        made = grammar.make("command", 2) + "\n"
        is_left_out = ANCHOR_IN_REPEATED_GROUP.search(made) and not allowed("anchor-in-repeated-group")
        return command() if is_left_out else made

    text = dice.several(command, 1, 2)
    data = dice.several(lambda: dice.text("aaabbAn.*+?{}(|^$\\/[]-, \t", 0, 14) + "\n", 20, 20)
    return Program({"s.sed": text, "in": data}, "sed -e '$!N' -f s.sed in || exit 99")
