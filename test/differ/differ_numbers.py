"""Random bc and dc programs.

Left out, as docs/bc.md and docs/dc.md say that they differ: the math library, the root of 1,
`quit`, `Q`, fractions given to `|`, and the stack after zero is raised to a negative power.
"""

from differ_base import Dice, Grammar, Program, table

BC = r"""
var:
  a ¦ b ¦ c
small:
  0 ¦ 1 ¦ 2 ¦ 3 ¦ 7
place:
  «var» ¦ «var» ¦ v[«small»] ¦ v[i]
e0:
  «number» ¦ «number» ¦ «place» ¦ «small» ¦ scale ¦ last
e:
  («e» + «e») ¦ («e» - «e») ¦ («e» * «e») ¦ («e» / «e») ¦ («e» % «e») ¦ («e» ^ «small») ¦ (- «e»)
  («e0» ^ -«small») ¦ sqrt(«e» ^ 2 + 2) ¦ length(«e») ¦ scale(«e») ¦ («e» «relation» «e») ¦ (! «e»)
  («e» != 0 && «e» != 0) ¦ ⟨scale-of-a-false-conjunction⟩(«e» && «e»)
  («e» || «e») ¦ f(«e», «e») ¦ g(v[], «e») ¦ h(v[], «e») ¦ («effect») ¦ «e» + «e» * «e»
effect:
  «place» = «e» ¦ «place» += «e» ¦ «place» -= «e» ¦ «place» *= «e0» ¦ «place» /= «e» ¦ «place» %= «e»
  «place»++ ¦ --«place» ¦ «place» ^= 2
relation:
  < ¦ <= ¦ == ¦ != ¦ > ¦ >=
s0:
  «e» ¦ «e» ¦ «e» ¦ «effect» ¦ print «e», " ", «e», "\n" ¦ scale = «scale» ¦ scale = «scale»
  obase = «base» ¦ ibase = «input»; «e»; ibase = A ¦ "text "
s:
  «s0» ¦ «s0» ¦ if («e») { «s0» } else { «s0» } ¦ for (i = 0; i < 3; i++) { «s0»; if («e») continue; «s0» }
scale:
  0 ¦ 1 ¦ 2 ¦ 5 ¦ 9 ¦ 18 ¦ 19 ¦ 20 ¦ 40 ¦ 100
base:
  2 ¦ 3 ¦ 8 ¦ A ¦ A ¦ 16 ¦ 17 ¦ 100 ¦ 1000 ¦ 99999
input:
  2 ¦ 8 ¦ 12 ¦ 16
"""

BC_LIBRARY = """define f(x, a) { auto b; b = x - a; c += 1; return (k() + x) }
define k() { return (a * 2 + b) }
define g(w[], x) { w[1] += x; return (w[1] + w[0]) }
define h(*w[], x) { w[2] = x; return (w[1]) }
"""

DC = r"""
small:
  0 ¦ 1 ¦ 2 ¦ 3 ¦ 7
register:
  a ¦ b
e0:
  «number» ¦ «number» ¦ _«number» ¦ «small» ¦ l«register» ¦ K ¦ z ¦ «small»;«array»
array:
  c ¦ ⟨register-with-only-an-array⟩«register»
e:
  «e» «e»+ ¦ «e» «e»- ¦ «e» «e»* ¦ «e» «e»/ ¦ «e» «e»% ¦ «e» «e»~ ¦ «e»d* «small»^ ¦ _«whole» «small»^
  ⟨negative-zero⟩«e» «small»^ ¦ «e0»d*1+_2^ ¦ «e»d*2+v
  «e»Z ¦ «e»X ¦ «e»d ¦ «e» «e»r ¦ Ksk0k «whole» «whole» 1«whole»|lkk
  ⟨modular-power-with-scale⟩«whole» «whole» 1«whole»| ¦ [«e»]x
s:
  «e»p ¦ «e»p ¦ «e»n ¦ «e»s«register» ¦ «e»S«register» ¦ L«register» ¦ «e» «small»:«array» ¦ f ¦ c
  «scale»k ¦ «scale»k ¦ «base»o ¦ «input»i «e»p Ai ¦ [«e»p]sm «e» «e»«test»m ¦ 3R ¦ _3R ¦ [text]P
  «whole»P ¦ ⟨character-of-huge-number⟩«whole»an ¦ 321an ¦ 3si [«e»p li1-dsi 0<m]dsmx ¦ [[1p q 2p]x 3p]x
test:
  < ¦ > ¦ = ¦ !< ¦ !> ¦ !=
""" + BC[BC.index("scale:") :]


def whole(dice: Dice) -> str:
    """Often at the edge of a machine word, or all nines or zeros, where carries run far."""
    edge = dice.pick(2**31, 2**32, 2**63, 2**64, 10**9, 10**18, 10**19, 10**36) + dice.randint(
        -2, 1
    )
    digits = dice.pick("0123456789", "0123456789", "09", "9", "0001")
    return dice.pick(str(edge), *(dice.text(digits, 1, most) for most in (1, 2, 4, 10, 20, 60)))


def number(dice: Dice) -> str:
    return dice.pick(whole(dice), f"{whole(dice)}.{whole(dice)}", f".{whole(dice)}")


def bc_program(dice: Dice) -> Program:
    grammar = Grammar(dice, table(BC), number=lambda: number(dice))
    text = BC_LIBRARY + dice.several(lambda: grammar.make("s", 3) + "\n", 6, 12) + "a; b; c\n"
    return Program({"in.bc": text}, "bc -q in.bc")


def dc_program(dice: Dice) -> Program:
    grammar = Grammar(dice, table(DC), number=lambda: number(dice), whole=lambda: whole(dice))
    text = dice.several(lambda: grammar.make("s", 3) + "\n", 6, 12) + "f\n"
    return Program({"in.dc": text}, "dc in.dc")


def long_numbers(dice: Dice) -> Program:
    """Operands of up to thousands of digits, where the algorithms change."""

    def operand() -> str:
        size = int(2 ** dice.uniform(4, 12))
        runs = dice.several(
            lambda: dice.pick("0", "9", dice.text("0123456789", 1, 9)) * dice.randint(1, size), 1, 4
        )
        digits = dice.pick("1" + runs[:size], "9" * size, dice.text("0123456789", size, size))
        point = dice.pick(len(digits), dice.randint(0, len(digits)))
        return f"{digits[:point]}.{digits[point:]}0".removesuffix(".0")

    text = f"a = {operand()}\nb = {operand()}\nscale = {dice.pick(0, 0, 7, 300, 1500)}\n"
    text += "a * b\na * a\na / b\na % b\n(a * b - 1) / b\nsqrt(a + 2)\nsqrt(b * b + 2)\n"
    text += f"obase = {dice.pick(2, 7, 16, 16, 1000)}\nscale = 9\na / 1\n"
    return Program({"in.bc": text}, "bc -q in.bc")
