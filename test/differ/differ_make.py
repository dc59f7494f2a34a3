"""Random makefiles: expansions, and graphs of files.

Left out, as docs/make.md says that they differ: the words of messages, and the order in which
intermediate files are removed.
"""

from differ_base import Dice, Grammar, Program, allowed, table

EXPANSIONS = r"""
name:
  A ¦ B ¦ C
word:
  a ¦ b ¦ a.c ¦ b.o ¦ d/e.c ¦ /x/y.z/ ¦ .c ¦ % ¦ %.c ¦ a%b ¦ \%a ¦ 1 ¦ 10 ¦ ../a ¦ a.b.c ¦ ∅ ¦ · ¦ $$ ¦ (a,b)
pattern:
  % ¦ %.c ¦ %.o ¦ a% ¦ a ¦ d/% ¦ \%% ¦ %.% ¦ ∅ ¦ .c ¦ x%y
index:
  1 ¦ 2 ¦ 3 ¦ 9 ¦ ·2·
t0:
  «word» ¦ «word» «word» ¦ «word»  «word» «word»→«word» ¦ $(«name») ¦ $(«name») ¦ $1 ¦ $(x) ¦ $(U)
t:
  «t»«t» ¦ «t» «t» ¦ $(subst «word»,«t»,«t») ¦ $(patsubst «pattern»,«pattern»,«t») ¦ $(strip «t»)
  $(«name»:«pattern»=«pattern») ¦ $(findstring «word»,«t») ¦ $(filter «pattern» «t»,«t») ¦ $(sort «t»)
  $(filter-out «pattern» «t»,«t») ¦ $(word «index»,«t») ¦ $(wordlist «index»,«index»,«t») ¦ $(words «t»)
  $(firstword «t») ¦ $(lastword «t») ¦ $(dir «t») ¦ $(notdir «t») ¦ $(suffix «t») ¦ $(basename «t»)
  $(addprefix «t»,«t») ¦ $(addsuffix «t»,«t») ¦ $(join «t»,«t») ¦ $(if «t»,«t»,«t») ¦ $(or «t»,«t»)
  $(and «t»,«t») ¦ $(foreach x,«t»,«t») ¦ $(foreach «name»,«t»,«t») ¦ $(let x «name»,«t»,«t»)
  $(call F,«t»,«t») ¦ $(call «name»,«t») ¦ $(value «name») ¦ $(origin «name») ¦ $(flavor «name»)
  $(abspath /«t») ¦ $(intcmp «index»,2,«t»,«t»,«t») ¦ $(eval «name» «assign» «word») ¦ ${call sort,«t»}
  $($(firstword «name» «t»)) ¦ $(eval «name» := $$(«name») «word»)
assign:
  = ¦ := ¦ := ¦ += ¦ += ¦ ?= ¦ :::=
prefix:
  ∅ ¦ ∅ ¦ ∅ ¦ ∅ ¦ override· ¦ export· ¦ ⟨private⟩private·
scope:
  all ¦ one ¦ two
family:
  t% ¦ %
replace:
  = ¦ := ¦ ⟨pattern-conditional⟩?= ¦ ⟨pattern-immediate⟩:::= ¦ ⟨pattern-append⟩+=
s0:
  «prefix»«name» «assign» «t»¶ ¦ «name» «assign» «t»¶ ¦ $(info [«t»])¶ ¦ $(info [«t»])¶ ¦ undefine «name»¶
  «scope»: «prefix»«name» «assign» «t0»¶ ¦ «family»: «prefix»«name» «replace» «t0»¶
  define «name» «assign»¶«t»¶«t»¶endef¶ ¦ unexport «name»¶
  «name» «assign» «t» \¶  «t» # note¶ ¦ export «name»¶
s:
  «s0» ¦ «s0» ¦ «s0» ¦ ifeq («t»,«t»)¶«s»else¶«s»endif¶ ¦ ifdef «name»¶«s»else ifneq "«t0»" ""¶«s»endif¶
command:
  make ¦ make ¦ make ¦ make A=line ¦ B=env make ¦ B=env make -e ¦ make C+=more
"""

GOALS = """all: one two
one: two
all one two: ; @echo $@ "[$$A][$$B][$$C]" $(info $@ [$(A)][$(B)][$(C)])
"""


def expansions(dice: Dice) -> Program:
    grammar = Grammar(dice, table(EXPANSIONS))
    text = "F = <$0|$2|$1>\n" + dice.several(lambda: grammar.make("s", 3), 4, 9) + GOALS
    return Program({"Makefile": text}, grammar.make("command", 0) + " || exit 99")


def graph(dice: Dice) -> Program:
    """Builds twice, and lists what is left. A file depends only on later ones."""
    suffixes = [".x", ".o", ".c", ".y"]
    names = [stem + suffix for suffix in suffixes for stem in ("a", "b", "d/c")]
    options = dice.pick(
        "", "", "", "-k", "-k", "-n", "-t", "-q", "-B", "-i", "-j3 -k", "-W b.c", "-o a.o"
    )
    is_parallel = "-j" in options

    def recipe() -> str:
        say = "\t@echo '$@ <$< ^$^ +$+ ?$? |$| *$* $(V)'\n"
        return say + dice.pick(
            *["\t@sh stamp $@\n"] * 8, "", "\t@false\n", "\t@sh stamp $@; false\n"
        )

    def later(index: int, most: int) -> str:
        return dice.several(lambda: dice.choice(names[index + 1 :]), 0, most, " ")

    rules = []
    for index in dice.sample(range(9), dice.randint(1, 6)):
        name, after = names[index], index // 3 * 3 + 2
        order_only = f" | {later(after, 1)}" if dice.chance(0.2) else ""
        form = dice.pick(
            ":", ":", ":", ":", "::" if allowed("double-colon") else ":", "static", "bare"
        )
        if form == "static":
            rules.append(f"{name}: %{name[-2:]}: %.y {later(after, 1)}\n{recipe()}")
        elif form == "bare":
            rules.append(f"{name}: {later(index, 2)}{order_only}\n")
        else:
            for _ in form:
                rules.append(f"{name}{form} {later(index, 3)}{order_only}\n{recipe()}")
    for _ in range(dice.randint(1, 5)):
        made, source = (suffixes[i] for i in sorted(dice.sample(range(4), 2)))
        head = dice.pick(
            *[f"%{made}: %{source}"] * 4,
            f"%{made}: %{source} {dice.choice(names[9:])}",
            f"d/%{made}: d/%{source}",
            f"%{made}:: %{source}",
            f"%{made}: | %{source}",
            f"{source}{made}:",
        )
        rules.append(f"{head}\n{recipe()}")
    specials = [name for name in (".PHONY", ".INTERMEDIATE", ".SECONDARY", ".PRECIOUS") if dice.chance(0.2)]
    if not allowed("intermediate-that-is-not") and (".PHONY" in specials or options in ("-q", "-o a.o")):
        specials = [name for name in specials if name not in (".INTERMEDIATE", ".SECONDARY")]
    rules += [f"{special}: {dice.choice(names)}\n" for special in specials]
    for line in (
        ".DELETE_ON_ERROR:",
        "VPATH = v",
        "vpath %.y v",
        f"{dice.choice(names)}: V += t",
        "%.o: V += p",
    ):
        if dice.chance(0.2) and not (is_parallel and "+=" in line):
            rules.append(line + "\n")
    dice.shuffle(rules)
    text = (
        f".SUFFIXES: {' '.join(suffixes)}\nall: {later(-1, 3)} {dice.choice(names[:6])}\n"
        + "".join(rules)
    )
    present = [name for name in names if dice.chance(0.9 if name.endswith(".y") else 0.4)]
    paths = [dice.pick("", "", "", "", "v/") + name for name in dice.sample(present, len(present))]
    setup = "".join(f"touch -d @100{age} old {' '.join(paths[age::4])}\n" for age in range(4))
    # Each new file is one second newer than the last, so that no result hangs on the clock.
    stamp = 'read n < clock; echo $((n + 1)) > clock; touch -d "@$n" "$1"\n'
    if is_parallel:
        stamp = 'touch -d @2000 "$1"\n'
    tidy = "grep -v -e '^make' -e '^rm ' log" + (" | sort" if is_parallel else "")
    build = f"> log; echo status $?; {tidy}; echo *.? d/* v/*.?"
    again = "" if options == "-t" else f"\nmake -r {'-k' * is_parallel} {build}"
    script = f"mkdir -p d v/d; echo 2000 > clock; . ./setup\nmake -r {options} {build}{again}"
    return Program({"Makefile": text, "setup": setup, "stamp": stamp}, script)


SEARCH = r"""
stem:
  a ¦ a ¦ b ¦ liba ¦ d/a ¦ d/liba ¦ a.b ¦ o/a ¦ ./a
suffix:
  ∅ ¦ .o ¦ .o ¦ .c ¦ .c ¦ .y ¦ .l ¦ .x ¦ .x ¦ .in ¦ .c.in ¦ .tab.c ¦ .s ¦ _x.c ¦ .h ¦ .cc
file:
  «stem»«suffix»
pattern:
  %«suffix» ¦ %«suffix» ¦ %«suffix» ¦ %«suffix» ¦ lib%«suffix» ¦ d/%«suffix» ¦ o/%«suffix» ¦ ⟨suffix-rule-as-file⟩a% ¦ li%
source:
  %.y ¦ %.x ¦ %.in ¦ d/%.l ¦ lib%.x ¦ ⟨cycle-through-group⟩«pattern»
recipe:
  →: $@ <$< ^$^ *$* ?$? |$| $(*D) $(V)¶
rule:
  «pattern»: «pattern»¶«recipe» ¦ «pattern»: «pattern»¶«recipe» ¦ «pattern»: «pattern» «pattern»¶«recipe»
  «pattern»: «pattern» «file»¶«recipe» ¦ «pattern»:: «pattern»¶«recipe» ¦ %.c %.h: «source»¶«recipe»
  «pattern»: «pattern» | «file»¶«recipe» ¦ «pattern»: «pattern»¶ ¦ «file»: «file»¶ ¦ «file»:¶«recipe»
  ⟨group-under-dry-run⟩«file» «file» &: «file»¶«recipe» ¦ VPATH = d¶ ¦ vpath «pattern» d o¶ ¦ .SUFFIXES: .x .in¶.x.c:¶«recipe»
  .SUFFIXES: .in¶.in:¶«recipe» ¦ .SECONDEXPANSION:¶«pattern»: $$(addsuffix .x,$$*)¶«recipe» ¦ .SUFFIXES:¶
  .SECONDEXPANSION:¶«file»: $$(@:.o=).c¶«recipe» ¦ «pattern»: V += «stem»¶ ¦ ⟨failure-behind-secondary⟩.SECONDARY:¶ ¦ .DEFAULT:¶«recipe»
  .NOTINTERMEDIATE: «pattern»¶ ¦ .INTERMEDIATE: «file»¶ ¦ .PHONY: «file»¶ ¦ «file»: .EXTRA_PREREQS = «file»¶
"""


def search(dice: Dice) -> Program:
    """The search for implicit rules, among the built-in ones too, under -n."""
    grammar = Grammar(dice, table(SEARCH))
    text = dice.several(lambda: grammar.make("rule", 0), 1, 6)
    if "vpath" in text.lower() and not allowed("phony-on-search-path"):
        text = text.replace(".PHONY:", ".PRECIOUS:")
    files = [grammar.make("file", 0) for _ in range(dice.pick(6, 16, 30))]
    setup = "".join(f"touch -d @100{age} {' '.join(files[age::2])}\n" for age in range(2))
    goals = dice.several(lambda: grammar.make("file", 0), 8, 8, " ")
    run = f"make -nk {dice.pick('', '-r')} $(cat goals) > log; echo $?; grep -v -e '^make' -e '^rm ' log; :"
    return Program(
        {"Makefile": text, "setup": setup, "goals": goals.replace(" ", "\n")},
        "mkdir d o; . ./setup\n" + run,
    )


def jobs(dice: Dice) -> Program:
    """A parallel build in which each file sums up its sources, so a job that starts early shows."""
    count = dice.randint(4, 12)
    text = "all: " + " ".join(f"n{i}" for i in dice.sample(range(count), 3)) + "\n"
    text += "%.q: %.p ; @cat $^ > $@\n%.r %.s: %.q ; @cat $^ > $*.r; cat $^ $^ > $*.s\n"
    for i in range(count):
        later = [f"n{j}" for j in range(i + 1, count)] + ["u.r", "u.s", "v.s", "u.p"]
        sources = dice.pick(" ", " ", " ", " .WAIT ").join(
            dice.choices(later, k=dice.randint(1, 3))
        )
        pause = dice.pick("", "", "sleep 0.01; ")
        work = f"@{pause}cat $^ $| > n{i}.t && cksum < n{i}.t > n{i}" + dice.pick(
            *[""] * 14, "; rm $@; false"
        )
        head = dice.pick(f"n{i}:", f"n{i}:", f"n{i}: u.p |", f"n{i} m{i} &:")
        text += f"{head} {sources} ; {work}{f' && touch m{i}' * ('&' in head)}\n"
        if dice.chance(0.2):
            text += f"{dice.pick('.PHONY', '.INTERMEDIATE', '.SECONDARY', '.NOTPARALLEL')}: n{i}\n"
    # GNU make ignores this. With it, pwb starts the jobs of the second build in another order.
    text += ".JOURNAL:\n" * dice.chance(0.5)
    # The files *.t show which recipes ran.
    ran = "echo *.t; " if ".INTERMEDIATE" not in text or allowed("shared-intermediate") else ""
    build = f"make -rks -j{dice.pick(2, 4, '')}; echo $?; grep '' n? n?? *.[qrs]; {ran}rm -f *.t"
    change = dice.pick("echo more >> u.p", "echo more >> v.p", f"rm -f n{dice.randrange(count)}")
    script = f"touch -d @1 *\n{build}\ntouch -d @2 *; {change}\n{build}"
    return Program({"Makefile": text, "u.p": "u\n", "v.p": "v\n"}, script)
