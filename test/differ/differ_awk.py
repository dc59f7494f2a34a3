"""Random awk programs.

Left out, as docs/awk.md says that they differ: the order of `for (k in a)`, rand, octal
constants, `typeof` of what was never assigned, and the status after an error.
"""

from differ_base import Dice, Grammar, Program, allowed, extended_regex, table

POSIX = r"""
var:
  a ¦ b ¦ c ¦ d
array:
  A ¦ B
number:
  0 ¦ 1 ¦ 2 ¦ 3 ¦ 10 ¦ 0.5 ¦ 1e3 ¦ 3.14159265 ¦ 100000 ¦ 1234567 ¦ 0.1 ¦ 2147483648 ¦ 1e-5 ¦ 65 ¦ (-1)
string:
  "" ¦ "a" ¦ "ab" ¦ "b a" ¦ "1" ¦ "01" ¦ "1.0" ¦ " 2 " ¦ "10" ¦ "9" ¦ "1e2" ¦ "3x" ¦ "-0" ¦ "+1" ¦ "0"
  "a:b:c" ¦ "abcabcabcabcabcabc" ¦ ".5" ¦ "A b  c" ¦ "-1" ¦ sprintf("%300s", "ab")
small:
  0 ¦ 1 ¦ 1 ¦ 2 ¦ 2 ¦ 3 ¦ 5
field:
  $0 ¦ $1 ¦ $1 ¦ $2 ¦ $2 ¦ $3 ¦ $6 ¦ $NF ¦ $(NF + 1) ¦ $(n % 3) ¦ $20
key:
  «small» ¦ «small» ¦ «string» ¦ «number» ¦ «var» ¦ «field» ¦ «small», «var» ¦ «e»
place:
  «var» ¦ «var» ¦ «var» ¦ «field» ¦ «field» ¦ «array»[«key»] ¦ «array»[«small»]
e0:
  «number» ¦ «string» ¦ «var» ¦ «var» ¦ «field» ¦ «field» ¦ NF ¦ NR ¦ u ¦ «array»[«small»]
e:
  «place» ¦ («e» «arithmetic» «e») ¦ («e» «arithmetic» «e» «arithmetic» «e») ¦ («e» % 3) ¦ («e» / 4)
  («e» «e») ¦ («e» «e» «e») ¦ («e» «relation» «e») ¦ («e» «relation» «e») ¦ (- «e») ¦ (+ «e») ¦ (! «e»)
  («e» ? «e» : «e») ¦ («e» && «e») ¦ («e» || «e») ¦ («e» ~ «regex») ¦ («e» !~ «regex») ¦ («regex»)
  ((«key») in «array») ¦ length(«e») ¦ length(«array») ¦ length() ¦ int(«e») ¦ index(«e», «needle»)
  substr(«e», «small» + 1) ¦ substr(«e», «small» + 1, «small») ¦ toupper(«e») ¦ tolower(«e»)
  sprintf(«format», «e») ¦ match(«e», «regex») ¦ RSTART ¦ same(«e») ¦ pair(«e», «e») ¦ («effect»)
  deep(2, «e», «e»)
needle:
  "a" ¦ "b" ¦ "1" ¦ " " ¦ "ab" ¦ "."
effect:
  «place» = «e» ¦ «place» = «e» ¦ «place» «arithmetic»= «e» ¦ «place»++ ¦ --«place»
  sub(«regex», «replacement», «subject») ¦ gsub(«regex», «replacement», «subject»)
  gsub(«regex», «replacement») ¦ split(«e», «array») ¦ split(«e», «array», «separator»)
  change(«e») ¦ fill(«array», «e») ¦ «getline»
subject:
  «var» ¦ «var» ¦ «array»[«key»] ¦ $0 ¦ ⟨missing-field-as-target⟩«field»
read:
  $0 ¦ $NF ¦ ⟨missing-field-as-target⟩«field»
getline:
  getline ¦ getline «var» ¦ (getline < "other") ¦ (getline «var» < "other") ¦ getline «read»
  (getline «read» < "other") ¦ close("other") ¦ ("cat other" | getline «var») ¦ ("cat other" | getline)
arithmetic:
  + ¦ + ¦ - ¦ *
relation:
  < ¦ <= ¦ == ¦ != ¦ > ¦ >=
replacement:
  "" ¦ "x" ¦ "&&" ¦ "[&]" ¦ "\\&" ¦ " " ¦ "1" ¦ «var» ¦ «field»
separator:
  " " ¦ ":" ¦ "a" ¦ "[ :]" ¦ " +" ¦ "." ¦ "|" ¦ "\t" ¦ "ab" ¦ ""
format:
  "%d" ¦ "%s" ¦ "%5s|" ¦ "%-5s|" ¦ "%.2s" ¦ "%5.2f" ¦ "%g" ¦ "%e" ¦ "%05d" ¦ "%+d" ¦ "% d" ¦ "%.3d"
  "%i" ¦ "%#.3g" ¦ "%.0f" ¦ "%-6d|" ¦ "%.10g" ¦ "%G" ¦ "%08.2f" ¦ "%.0e" ¦ "%+.1f" ¦ "%.0d" ¦ "%x" ¦ "%o"
s0:
  «effect» ¦ «effect» ¦ «place» = «e» ¦ print «e» ¦ print «e», «e» ¦ print «e» «e», «e» ¦ print
  printf «format» "\n", «e» ¦ a = a «e» ¦ b = «e» b ¦ a = a «e» a ¦ A[1] = A[1] «e» ¦ A[a] = A[b] «e»
  «var» = «var» ¦ «var» = «array»[«key»] ¦ NF = «small» ¦ NF++ ¦ $0 = $0 ¦ $1 = $1 ¦ «setting»
  delete «array»[«key»] ¦ delete «array» ¦ show() ¦ n++ ¦ printf "%*d|%.*s\n", «small», «e», «small», «e»
s:
  «s0» ¦ «s0» ¦ «s0» ¦ if («e») { «s» } else { «s» } ¦ if («e» «relation» «e») { «s» }
  for (i = 0; i < 3; i++) { «s0»; «s0» } ¦ for (i = NF; i > 0 && i < 9; i--) { $i = «e» }
  for (i = 1; i <= NF && i < 9; i++) { «var» = «var» $i; «s0» } ¦ i = 0; do { «s0» } while (++i < 2)
  for (i = «small»; i <= NF; i++) { if (++n > 40) break; «s0» }
setting:
  FS = «separator» ¦ OFS = "-" ¦ OFS = "" ¦ CONVFMT = "%.2g" ¦ OFMT = "%.3f" ¦ SUBSEP = ":" ¦ NR = 7
  ORS = "|\n" ¦ RS = ":" ¦ RS = "" ¦ RS = "\n"
pattern:
  ∅ ¦ ∅ ¦ ∅ ¦ «regex» ¦ «e» ¦ «regex», «regex» ¦ NR == 2, «e» ¦ «regex» && «e»
"""

GAWK = r"""
e:
  gensub(«regex», «replacement», «first», «original») ¦ gensub(/(a|1)(.)/, "\\2\\1\\0", «which», «original»)
  RT ¦ and(length(«e»), 6) ¦ strtonum(«e») ¦ M[«small»][«key»] ¦ («e» ~ r)
  mkbool(«e») ¦ SYMTAB["«var»"] ¦ ("cat other" |& getline «var»)
original:
  «field» ¦ «array»[«key»] ¦ «number» ¦ («e» "") ¦ ⟨gensub-of-a-variable⟩«e»
first:
  "g" ¦ 1 ¦ ⟨numbered-empty-match⟩2
which:
  "g" ¦ 1 ¦ 2
effect:
  match(«e», /([a-c]+)([^a-c]?)/, «array») ¦ split(«e», A, «separator», B) ¦ patsplit(«e», A, «unanchored», B)
  ⟨anchored-field-pattern⟩patsplit(«e», A, «regex», B)
  asorti(A, B) ¦ M[«small»][«key»] = «e» ¦ r = @«regex»
s:
  switch («e») { case 1: «s0»; case "a": «s0»; break; case /b/: «s0»; default: «s0» }
  PROCINFO["sorted_in"] = "«order»"; for (k in «array») printf "%s;", k
  PROCINFO["sorted_in"] = "«ranking»"; for (k in A) printf "%s;", «ranked»
ranked:
  A[k] ¦ ⟨tie-in-sorted-values⟩k
order:
  @ind_str_asc ¦ @ind_num_asc ¦ @ind_num_desc
ranking:
  @val_num_asc ¦ @val_str_asc ¦ @val_str_desc ¦ @val_type_asc
setting:
  FIELDWIDTHS = "1 2 1:2 *" ¦ FPAT = "[a-c1]+" ¦ FPAT = "[^ ]*"
  RS = "[:\n]+" ¦ RS = "b"
string:
  "Ab"
"""

WIDE = """
e:
  sprintf("%c", «string» "é")
string:
  "é" ¦ "aÉb日"
"""

FOLDING = """
setting:
  IGNORECASE = 1 ¦ IGNORECASE = 0
"""

RECORDS = r"""
separator:
  "\n" ¦ "\n" ¦ "\n" ¦ "" ¦ ":" ¦ "\n+" ¦ "ab" ¦ "a+b" ¦ ":|\n" ¦ "\n\n" ¦ "zq" ¦ "b[^b]*z"
begin:
  ∅ ¦ RS = «separator» ¦ RS = «separator»; FS = «fs» ¦ FS = «fs» ¦ FS = «fs»; OFS = "-"
fs:
  ":" ¦ "[: ]+" ¦ "b" ¦ "ab" ¦ "\n" ¦ " "
rare:
  /zq/ ¦ /z/ ¦ /^z/ ¦ /q$/ ¦ /zq|qz/ ¦ /z[a:]*q/ ¦ /abba/ ¦ /^$/ ¦ /q\n/ ¦ /:z/ ¦ /az|bq|1:1/ ¦ /(zq)+a/
pattern:
  «rare» ¦ «rare» ¦ «rare» ¦ «rare» && NF > 1 ¦ !«rare» ¦ «rare», «rare» ¦ NR % 97 == 0 ¦ $2 ~ «rare» ¦ ∅
action:
  print ¦ print NR, FNR, NF, $1, $NF ¦ n++ ¦ getline; print NR, $2 ¦ getline x; print $1, x, $NF
  print held; held = $0 ¦ $2 = NR; print ¦ $0 = "zq"; n += NF ¦ sub(/z/, "q") ¦ next ¦ RS = «separator»
  for (i = 0; i < 900 && (getline x) > 0; i++); print $2, $0, x ¦ print $3, $17, $2, $40
  x = $1; if ((getline < "in") > 0) print x, $1 ¦ if (++m % 9 == 0) nextfile ¦ FS = «fs»; print $2
  NF = 2; for (i = 0; i < 900 && (getline x) > 0; i++); print ¦ all = all $1; n += length(all)
  if (++m == 20) exit ¦ kept[$1]++; n += kept[$2] ¦ NR = 5
"""

LIBRARY = """function same(x) { return x }
function pair(x, y,  z) { z = z x; x = x y; return z "," x }
function deep(m, x, y) { return m > 0 ? x deep(m - 1, y, x) y : m }
function change(x) { a = a "!"; $2 = x; b++; return x }
function fill(v, x) { v[length(v) + 1] = x; return x }
function dump(v,  k, i, m, t) { for (k in v) { for (i = ++m; i > 1 && t[i - 1] > k ""; i--) \
t[i] = t[i - 1]; t[i] = k "" } for (i = 1; i <= m; i++) printf "%s=%s;", t[i], v[t[i]]; print "" }
function kind(x) { return x "/" (x < 5) (x == 0) (x == "") (x ? "t" : "f") }
function show() { print kind(a), kind(b), kind(c), kind(d), NF, NR, $0, kind($1); dump(A); dump(B) }
BEGIN { split("", A); split("", B) }
"""
WORDS = (
    "a b ab abc A 1 2 10 9 1.0 01 1e1 -1 +2 .5 0 0.0 3x a:b 1:2 : 1234567.891 1e 100000000".split()
)
ATOMS = ["a", "a", "b", "c", "1", "0", " ", ".", "[ab]", "[^a]", "[0-9]", ":", "\\."]


def program(dice: Dice, rules: str, words: list[str], locale: str) -> Program:
    def regex() -> str:
        body = extended_regex(dice, ATOMS, 1)
        return f"/{dice.pick('', '', '', '^')}{body}{dice.pick('', '', '', '$')}/"

    def lines() -> str:
        def line() -> str:
            text = dice.several(lambda: dice.choice(words), 0, 5, dice.pick(" ", " ", "  ", "\t"))
            return dice.pick("", "", " ") + text + "\n"

        return dice.several(line, 2, 5)

    grammar = Grammar(dice, table(rules), regex=regex, unanchored=lambda: f"/{extended_regex(dice, ATOMS, 1)}/")

    def block(head: str, most: int) -> str:
        body = dice.several(lambda: grammar.make("s", 3) + "\n", 1, most)
        return f"{head} {{\n{body}show()\n}}\n"

    text = LIBRARY + block("BEGIN", 2) + block(grammar.make("pattern", 2), 5) + block("END", 1)
    script = f"LC_ALL={locale} awk -v c={dice.choice(words)} -f p.awk in || exit 99"
    return Program({"p.awk": text, "in": lines(), "other": lines()}, script)


def posix_program(dice: Dice) -> Program:
    return program(dice, POSIX, WORDS, "C")


def gawk_program(dice: Dice) -> Program:
    folds_case = dice.chance(0.3)
    is_wide = not folds_case or allowed("order-of-folded-letters")
    rules = POSIX + GAWK + FOLDING * folds_case + WIDE * is_wide
    return program(dice, rules, WORDS + ["é", "日a", "aÉ"] * is_wide, dice.pick("C", "C.UTF-8"))


def record_program(dice: Dice) -> Program:
    """Input of several read buffers, and rules that let records be skipped."""
    grammar = Grammar(dice, table(RECORDS))
    letters = "aaabb1  :" * dice.pick(1, 4, 30) + "\n" * dice.pick(1, 2, 8)
    pieces = [dice.text(letters, 0, 300) for _ in range(40)]
    pieces += ["zq", "z", "q\n", "\nz", "qz", "\n\n\n"]
    data = "".join(dice.choices(pieces, k=dice.pick(50, 1000, 2500)))
    text = grammar.expand("BEGIN { «begin» }\n", 1)
    text += dice.several(lambda: grammar.expand("«pattern» { «action» }\n", 1), 1, 3)
    text += "END { print NR, FNR, NF, n, $0, $1 }\n"
    command = dice.pick("awk -f p.awk in", "awk -f p.awk in in", "cat in | awk -f p.awk")
    return Program({"p.awk": text, "in": data}, command)


CHURN = r"""
text:
  s ¦ t ¦ T[r(3)] ¦ $0 ¦ $2
piece:
  "a" ¦ "é" ¦ "日本" ¦ " " ¦ r(99) ¦ "xyz0123456789abcdef" ¦ substr(«text», r(400) + 1, r(300)) ¦ «text»
  sprintf("%" r(300) "s", "é") ¦ toupper(substr(«text», r(50) + 1, 40))
key:
  r(9) ¦ r(300) ¦ r(300) "" ¦ -r(5) ¦ r(99999) ¦ i ¦ i - r(9) ¦ length(A) ¦ "k" r(200) ¦ "0" r(9) ¦ r(20) / 4
  r(5), r(5) ¦ 2^31 + r(3) ¦ 2^53 - r(3) ¦ "a long key with a number: " r(50) ¦ substr(s, r(9) + 1, r(20))
  sprintf("%d", 2^53 - r(3)) ¦ "-" r(3) ¦ r(9) ".0" ¦ 10^r(16)
real:
  r(99999) / 10^r(9) ¦ (r(2000) + 0.5) / 10^r(4) ¦ r(99999) * 10^r(14) ¦ -r(99999) / (r(999) + 1)
  (r(99999) r(99999) "." r(99999) r(99999) r(999)) + 0 ¦ (r(999) "e" (r(60) - 30)) + 0 ¦ 1 - 10^-r(17)
  999999.5 + r(3) / 4 ¦ ("0.000" r(99999)) + 0 ¦ 2^r(64) - r(2)
step:
  s = s «piece» ¦ t = t «piece» «piece» ¦ s = «piece» ¦ t = s ¦ «text» = «piece» «piece» ¦ s = substr(s, r(9) + 1)
  j = r(3); T[j] = T[j] «piece» ¦ T[r(3)] = «text» ¦ print length(«text») ¦ print index(«text», "本" r(9))
  print substr(«text», r(900) + 1, r(5)) ¦ print substr(s, r(length(s) + 1) + 1, 3) ¦ print s + 0, s < 50
  print match(«text», /é+[0-9]/), RLENGTH ¦ print gsub(/é |9/, "ß", «text») ¦ print split(«text», A, "é")
  A[«key»] = i ¦ A[«key»] = i ¦ A[«key»]++ ¦ delete A[«key»] ¦ delete A[«key»] ¦ print ((«key») in A)
  print A[«key»], length(A) ¦ for (j = r(300); j > 0; j -= 1 + r(2)) A[j] = j ¦ if (!r(20)) delete A
  for (j = r(300); j < 300; j++) delete A[j] ¦ j = 0; for (k in A) j += length(k) * 7 + length(A[k]); print j
  for (k in A) if (length(k) % 3 == i % 3) delete A[k] ¦ print «real» ¦ print («real») ""
  printf "%." r(19) "f\n", «real» ¦ printf "%." r(19) "g\n", «real» ¦ printf "%." r(19) "e\n", «real»
  printf "%.17g\n", «real» ¦ printf "%d\n", «real» ¦ printf "%#" r(12) "." r(4) "f\n", «real»
"""


def churn_program(dice: Dice) -> Program:
    """Thousands of steps on long strings, arrays and numbers, which work the caches."""
    grammar = Grammar(dice, table(CHURN))
    count = dice.randint(4, 14)
    steps = "".join(f"if (c == {n}) {{ {grammar.make('step', 1)} }}\n" for n in range(count))
    text = f"""function r(m) {{ x = x * 16807 % 2147483647; return x % m }}
BEGIN {{ x = {dice.randint(1, 99999)}; split("", A); for (i = 0; i < 1500; i++) {{ c = r({count})
{steps}if (length(s t $0 T[0] T[1] T[2]) > 6000) {{ s = t = $0 = "é"; delete T }}
}} print s, t, length(A) }}
"""
    return Program({"p.awk": text}, "LC_ALL=C.UTF-8 awk -f p.awk")


SYNTAX = r"""
v:
  a ¦ b ¦ $1 ¦ $2 ¦ $a ¦ A[1] ¦ $NF
e0:
  «v» ¦ «v» ¦ 1 ¦ 2 ¦ 3 ¦ "4" ¦ "x" ¦ .5 ¦ 1e1 ¦ length ¦ NF ¦ «v»++ ¦ ++«v» ¦ «v»--
e:
  «e» «operator» «e» ¦ «e» «operator» «e» ¦ «e»«operator»«e» ¦ «e» «e» ¦ - «e» ¦ ! «e» ¦ + «e» ¦ («e») ¦ -«e0»
  «e» ? «e» : «e» ¦ «e» in A ¦ «v» «assign» «e» ¦ «e» ~ /1/ ¦ «e» ^ «e0» ¦ «e» ^ -1 ¦ length(«e») ¦ !/2/
operator:
  + ¦ - ¦ * ¦ / ¦ % ¦ < ¦ == ¦ != ¦ >= ¦ && ¦ || ¦ ~ ¦ !~
assign:
  = ¦ += ¦ *= ¦ /= ¦ ^= ¦ %=
flags:
  ∅ ¦ ∅ ¦ - ¦ + ¦ · ¦ # ¦ 0 ¦ -0 ¦ +0 ¦ #0 ¦ +·
size:
  ∅ ¦ ∅ ¦ 1 ¦ 7 ¦ 25
precision:
  ∅ ¦ ∅ ¦ . ¦ .0 ¦ .1 ¦ .5 ¦ .20
conversion:
  d ¦ i ¦ o ¦ x ¦ X ¦ u ¦ c ¦ s ¦ e ¦ E ¦ f ¦ g ¦ G ¦ ld
value:
  0 ¦ 65 ¦ -1 ¦ 0.5 ¦ -0.5 ¦ 2.5 ¦ 1e10 ¦ 2^53 ¦ 2^63 ¦ 1e30 ¦ 1e-7 ¦ "" ¦ "abc" ¦ "12x" ¦ $1 ¦ u ¦ 255.9 ¦ 99999.95
s:
  print «e» ¦ x = «e»; print x ¦ if («e») print 1; else print 0 ¦ print «e», «e»
  printf "[%«flags»«size»«precision»«conversion»]\n", «value»
"""


def syntax_program(dice: Dice) -> Program:
    """Operators without parentheses, and printf's flags."""
    grammar = Grammar(dice, table(SYNTAX))
    text = "{ a = 1; b = 2; A[1] = 3\n" + dice.several(lambda: grammar.make("s", 3) + "\n", 2, 2)
    text += "print a, b, A[1], $0 }\n"
    return Program({"p.awk": text, "in": "2 3 70\n"}, "awk -f p.awk in || exit 99")
