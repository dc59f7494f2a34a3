"""Random scanners and parsers, which are compiled with cc and run.

Left out, as docs/lex.md and docs/yacc.md say that they differ: trailing context whose parts may
overlap, `^` after yyless, input() before yyless or yymore, and `$$` of an empty rule.
"""

from differ_base import Dice, Program, allowed, extended_regex

COMPILER = "cc=$(command -v tcc || echo cc)\n"  # tcc is ten times as quick.
ATOMS = ["a", "a", "b", "c", '"ab"', "[a-c]", "[^a\\n]", ".", "[0-9]", "\\n", '" "', "[a-z]", "\\0"]
TOKENS = [
    "[a-z]+",
    "[a-z][a-z0-9]*",
    "[0-9]+",
    "[ \\n]+",
    '\\"[^"]*\\"',
    "#.*",
    '"/*"([^*]|"*"+[^*/])*"*"+"/"',
]

SCANNER_HEAD = r"""%{
#include <stdio.h>
static int fuel = 300;
static void say(int rule, const char *text, int size, int line, int state) {
  printf("%d:%d:%d<", rule, line, state); fwrite(text, 1, size, stdout); puts(">"); }
#define SAY(rule) say(rule, yytext, yyleng, yylineno, YY_START)
%}
%option noyywrap
%s S
%x X
"""


def scanner(dice: Dice) -> Program:
    trick = dice.pick("", "", "", "yyless", "yymore", "unput", "input", "REJECT", "context")
    actions = {
        "yyless": "if (yyleng > 1) yyless(yyleng / 2);",
        "yymore": "if (fuel-- > 0) yymore();",
        "unput": "if (fuel-- > 0) { unput('b'); unput('1'); }",
        "input": 'printf("[%d]", input());',
        "REJECT": "if (fuel-- > 0) REJECT;",
    }
    keywords = sorted(
        {dice.text("abcz1", 1, dice.pick(4, 9, 20)) for _ in range(dice.pick(0, 0, 6, 40))}
    )
    patterns = [f'"{word}"' for word in keywords]
    for _ in range(dice.randint(2, 7)):
        body = dice.choice(TOKENS) if dice.chance(0.45) else extended_regex(dice, ATOMS, 1)
        if trick == "context" and dice.chance(0.5):
            body = dice.pick("[ab]+", "ab?", "a", "(a|bb)+") + dice.pick(
                "/c", "/[0-9]+z", "/\\n", "$", '/" "*1'
            )
        elif trick != "yyless" and dice.chance(0.12):
            body = "^" + body
        position = dice.pick(0, len(patterns), len(patterns), len(patterns))
        patterns.insert(
            position, dice.pick("", "", "", "", "<S>", "<X>", "<*>", "<INITIAL,X>") + body
        )

    def rule(number: int, pattern: str) -> str:
        extra = dice.pick(
            "",
            "",
            "",
            "return 1;",
            f"BEGIN({dice.pick('S', 'X', 'INITIAL')});",
            actions.get(trick, ""),
        )
        # A pattern that matches the empty text would do so for ever.
        action = f"{{ if (!yyleng) exit(0); SAY({number}); {extra} }}"
        is_token = (
            pattern in TOKENS
            or pattern[0] == '"' == pattern[-1]
            and "|" not in pattern
            and "*" not in pattern
        )
        return (
            f"{pattern} {';' if is_token and '?' not in pattern and dice.chance(0.2) else action}\n"
        )

    options = [f"%option {name}\n" for name in ("yylineno", "case-insensitive") if dice.chance(0.3)]
    if trick == "REJECT" and not allowed("lines-after-reject"):
        options = []
    text = (
        SCANNER_HEAD
        + "".join(options)
        + "%%\n"
        + "".join(map(rule, range(len(patterns)), patterns))
    )
    tail = "" if allowed("lines-of-default-rule") else "<*>.|\\n ECHO;\n"
    tail += "%%\nint main(void) { while (yylex()) putchar('!'); return 0; }\n"
    pieces = [
        dice.text(dice.pick("abc", "abcz01A", 'ab \n"#/*\0'), 1, dice.pick(3, 8, 40))
        for _ in range(50)
    ]
    pieces += keywords + [" ", "\n"] * 20 + ["/*", "*/"]
    data = "".join(dice.choices(pieces, k=dice.pick(30, 300, 300 if trick == "REJECT" else 20000)))
    run = dice.pick("./s < in", "cat in | ./s")
    build = f"cat s.l - > all.l << 'END'\n{tail}END\nflex -o s.c all.l && $cc -w -o s s.c"
    return Program({"s.l": text, "in": data}, f"{COMPILER}{build} && {run} || exit 99")


PARSER_HEAD = r"""%{
#include <stdio.h>
#include <stdlib.h>
static const char *next;
static int fuel;
int yylex(void);
static void yyerror(const char *text) { printf("(%s)", text); }
#define SAY(rule, value) printf("r%d=%d ", rule, value); if (--fuel < 0) exit(99)
%}
"""
PARSER_TAIL = r"""%%
int yylex(void) { yylval = *next; printf("'%c ", *next); return *next == '\n' ? 0 : *next++; }
int main(void) { char line[999]; while (fgets(line, sizeof line, stdin)) { int status; next = line; \
fuel = 5000; status = yyparse(); printf("=> %d %d\n", status, yynerrs); yynerrs = 0; } return 0; }
"""


def parser(dice: Dice) -> Program:
    tokens = [f"'{letter}'" for letter in "abcde"]
    names = ["s", "t", "u", "v"][: dice.randint(2, 4)]
    rules = {
        name: [[dice.choice(tokens)]]
        + [
            dice.choices(tokens + names * 2 + ["error"], k=dice.pick(0, 1, 1, 2, 2, 3, 3, 4))
            for _ in range(dice.randint(1, 3))
        ]
        for name in names
    }
    text = PARSER_HEAD + f"%token {' '.join(tokens)}\n"
    for token in dice.sample(tokens, dice.randint(0, 5)):
        text += f"%{dice.pick('left', 'right', 'nonassoc', 'precedence')} {token}\n"
    for setting in "parse.error verbose", "parse.lac full", "lr.type canonical-lr":
        if dice.chance(0.25) and (
            "canonical" not in setting or allowed("canonical-with-useless-rules")
        ):
            text += f"%define {setting}\n"
    if "parse.lac" in text and "parse.error" in text and not allowed("nonassoc-with-lac"):
        text = text.replace("%nonassoc", "%left")
    if dice.chance(0.4):
        text += f'%destructor {{ printf("~%d ", $$); }} {" ".join(tokens + names)}\n'
    text += "%%\n"
    for name, bodies in rules.items():
        for body in dice.sample(bodies, len(bodies)):
            if body == [name]:
                continue  # Its parser could loop for ever.
            number = text.count("\n")
            terms = [f"${n} * {n + 1}" for n, symbol in enumerate(body, 1) if symbol != "error"]
            extras = (
                ["yyerrok;", "yyclearin;", ""]
                if "error" in body
                else [""] * 20 + ["YYERROR;", "YYACCEPT;"]
            )
            action = f"{{ $$ = ({' + '.join(terms + [str(number)])}) % 997; SAY({number}, $$); {dice.choice(extras)} }}"
            if len(body) == 1 and body[0] != "error" and dice.chance(0.5):
                action = ""
            precedence = f" %prec {dice.choice(tokens)}" if dice.chance(0.1) else ""
            text += f"{name}: {' '.join(body)}{precedence} {action};\n"

    def derive(symbol: str, depth: int) -> str:
        if symbol not in rules:
            return (
                dice.text("abcdez", 0, 2) if symbol == "error" or dice.chance(0.04) else symbol[1]
            )
        body = dice.choice(rules[symbol]) if depth > 0 else rules[symbol][0]
        return "".join(derive(part, depth - 1) for part in body)

    data = dice.several(lambda: derive("s", 4)[:200] + "\n", 40, 40)
    script = "bison -o p.c p.y && $cc -w -o p p.c && timeout 1 ./p < in || exit 99"
    return Program(
        {"p.y": text + PARSER_TAIL, "in": data}, COMPILER + script
    )
