"""Random C shell scripts that tcsh runs without an error.

Left out, as docs/csh.md says that they differ: errors, `!`, and a colon with no modifier.
"""

from differ_base import Dice, Grammar, Program, table

SCRIPT = r"""
name:
  a ¦ b ¦ c
literal:
  x ¦ y.c ¦ d/e.f.g ¦ /p/q ¦ 12 ¦ Ab ¦ 'p q' ¦ "r  s" ¦ "" ¦ \* ¦ '$a' ¦ {1,2} ¦ f*.c ¦ x\ y ¦ '*' ¦ k=v ¦ f?.[ch]
modifier:
  ∅ ¦ ∅ ¦ ∅ ¦ :h ¦ :t ¦ :r ¦ :e ¦ :q ¦ :x ¦ :gh ¦ :gt ¦ :gr ¦ :ge ¦ :gu ¦ :gl ¦ :au ¦ :s/x/yy/ ¦ :gs/./-/ ¦ :r:e
  :gas/e/E/ ¦ :ar ¦ :gt:q
reference:
  ${«name»«modifier»} ¦ ${«name»«modifier»} ¦ ${#«name»} ¦ ${?«name»} ¦ ${l[«index»]«modifier»} ¦ ${n}
  ${%l} ¦ ${E«modifier»} ¦ ${argv«modifier»} ¦ ${1} ¦ ${status}
index:
  1 ¦ 2 ¦ 2-3 ¦ -2 ¦ 2- ¦ * ¦ $#l ¦ 3-2
word:
  «literal» ¦ «literal» ¦ «reference» ¦ «reference» ¦ "«reference»" ¦ «literal»«reference» ¦ "<«reference» «reference»>"
  «reference»«literal» ¦ `echo «reference» x` ¦ "`cat lines`" ¦ p`cat lines`q ¦ "`echo «reference»`"
words:
  «word» ¦ «word» «word» ¦ «word» «word» «word»
e0:
  0 ¦ 1 ¦ 2 ¦ 7 ¦ 10 ¦ -3 ¦ $n ¦ $#«name» ¦ $?«name» ¦ $m[2] ¦ 010
e:
  ( «e» «operator» «e» ) ¦ ( «e» «operator» «e» «operator» «e» ) ¦ «e» / 2 ¦ «e» % 3 ¦ ! «e0» ¦ ~ «e0»
  ( "«reference»" == "«reference»" ) ¦ ( "«reference»" =~ «glob» ) ¦ ( -e f1.c ) ¦ ( { test -d lines } )
  ( «e» << 2 ) ¦ ( «e» >> 1 ) ¦ «e» - «e» - «e»
operator:
  + ¦ - ¦ * ¦ < ¦ > ¦ <= ¦ >= ¦ == ¦ != ¦ && ¦ || ¦ & ¦ | ¦ ^
glob:
  * ¦ x* ¦ *.c ¦ [a-z]* ¦ ? ¦ *[0-9] ¦ {x,12}
s0:
  echo «words»¶ ¦ printf '[%s]' «words»; echo¶ ¦ set «name» = ( «words» )¶ ¦ set «name» = "«reference»"¶
  set a = ( $a «word» )¶ ¦ set b = "$b «reference»"¶ ¦ set c = ( $c:q «word» )¶ ¦ set l[2] = "«reference»"¶
  @ n = «e»¶ ¦ @ n += «e»¶ ¦ @ n++¶ ¦ @ m[2] = «e»¶ ¦ setenv E "«reference»"¶ ¦ if ( «e» ) echo «word»¶
  set a = ( «word» $a[2-] «word» )¶ ¦ set b = "«reference» $b"¶ ¦ set c = ( «word» $c:q )¶ ¦ set b = "`echo h`$b`cat lines`"¶
  say «words»¶ ¦ eval echo «word»¶ ¦ echo «words» | cat¶ ¦ ( set a = 1; echo $a ) && echo «word»¶
  echo «word» > out; cat < out¶ ¦ cat << END¶«reference» `echo h` \$a 'q'¶END¶ ¦ false || echo «word»¶
  set «name» = `echo «word»`¶ ¦ if ( $#a > 0 ) shift a¶ ¦ repeat 2 echo «word»¶ ¦ set «name» = «word»¶
s:
  «s0» ¦ «s»«s» ¦ each «word» «word»¶ ¦ pick $n; echo «word»¶ ¦ if ( «e» ) then¶«s»else if ( «e» ) then¶«s»else¶«s»endif¶
  foreach «name» ( «words» )¶«s»if ( «e» ) «leave»¶«s»end¶
  set i = 0¶while ( $i < 2 )¶@ i++¶«s0»if ( «e» ) «leave»¶«s0»end¶
  switch ( "«reference»" )¶case «glob»:¶«s»case «glob»:¶«s»breaksw¶default:¶«s»endsw¶
leave:
  break ¦ continue
"""

START = """set a = ( x y.c ) b = d/e.f c = ( ) l = ( one.x 't w/o' three ) m = ( 1 2 ) n = 3
setenv E /u/v.w
alias say 'echo \\!:1 - \\!:*'
alias each 'foreach w ( \\!* )\\
echo "<$w:q>" # a remark\\
end'
alias pick 'if ( \\!:1 > 2 ) then\\
echo many\\
else\\
echo few\\
endif'
"""
END = "printf '[%s]' $a:q / $b:q / $c:q / $l:q $n $m; echo\nexit 0\n"


def script(dice: Dice) -> Program:
    grammar = Grammar(dice, table(SCRIPT))
    text = dice.several(lambda: grammar.make("s", 2), 2, 4)
    files = {"s.csh": text, "lines": "l1 l2\n\n l3\n", "f1.c": "", "f2.c": "", "f3.h": ""}
    run = f"cat > all << 'TOP'\n{START}TOP\ncat s.csh - >> all << 'TOP'\n{END}TOP\n"
    return Program(files, run + "tcsh -f all p 'q r' 2> errors && test ! -s errors || exit 99")


QUOTING = r"""
part0:
  a ¦ b.c ¦ ${v} ¦ ${w} ¦ ${e} ¦ ${g} ¦ ${w[2]} ¦ ${w:q} ¦ ${g:q} ¦ ${e:q} ¦ ${s} ¦ ${s:x} ¦ ${E} ¦ \\ ¦ \a ¦ \· ¦ = ¦ - ¦ ,
  \# ¦ % ¦ @ ¦ f* ¦ f[12].c ¦ f[^1].? ¦ {} ¦ \{ ¦ \~ ¦ \; ¦ é ¦ ${#e} ¦ ${%s} ¦ */ ¦ d/*
part:
  «part»«part» ¦ "«part0»«part0»" ¦ '«part0»' ¦ "«part0» «part0»" ¦ {«part»,«part»} ¦ x{«part»,}y ¦ "" ¦ ''
  `echo «part0»` ¦ "`echo «part0»`" ¦ `printf 'p\tq\n\nr\n'` ¦ "`printf 'p q\n\nr\n'`" ¦ `true` ¦ "`true`" ¦ '"' ¦ "'"
listing:
  ·| sed 's/\\303\\251/é/g' ¦ ⟨alias-listing-beyond-ascii⟩∅
words:
  «part» ¦ «part» «part»
s:
  show «words»¶ ¦ show «words»¶ ¦ echo «words»¶ ¦ set v = «part»¶ ¦ set v=«part»¶ ¦ set w = (1 «words» 2)¶
  set v = "«part0»"¶ ¦ setenv E «part»¶ ¦ foreach v (0 «words»)¶show $v:q¶end¶ ¦ eval show «part» z¶ ¦ ⟨eval-ending-in-backslash⟩eval show «part»¶
  eval "show «part0»"¶ ¦ glob «words»¶ ¦ set noglob¶ ¦ if ("«part0»" == «part») echo same¶ ¦ echo -n «words»¶
  if («part» =~ «part0») echo like¶ ¦ ⟨backquotes-as-pattern⟩if («part» =~ «part») echo like¶
  switch («part»)¶case «part»:¶echo hit¶endsw¶ ¦ alias t «words»; alias t«listing»¶
  cat << E¶«part» «part»¶E¶ ¦ cat << 'E'¶«part»¶'E'¶ ¦ (show «words») | cat¶ ¦ show «part» \¶«part» # note¶
  alias t 'show \!$ \!^ \!*:q'¶t «words»¶ ¦ ⟨quotes-around-history-words⟩alias t 'show "\!^"'¶t «words»¶
  source sub «words»¶ ¦ set w[1] = «part»¶ ¦ show $<¶ ¦ set v = "$<"¶
  foreach v (1 2)¶alias t show $v¶t «part»¶end¶ ¦ if (1) set v = «part»¶ ¦ if (-e «part») echo there¶
"""

QUOTING_START = """alias show "printf '[%s]' @"
set v = v w = (1 '2 3' 4) e = '' g = 'f*' s = 'p  q' nonomatch
setenv E 'x y'
"""


def quoting(dice: Dice) -> Program:
    """Quotes, braces, patterns and backquotes within words."""
    grammar = Grammar(dice, table(QUOTING))
    text = dice.several(lambda: grammar.make("s", 2), 1, 3)
    files = {
        "s.csh": text,
        "f1.c": "",
        "f2.c": "",
        "f 3.h": "",
        "sub": "show $argv:q\n",
        "in": "l 1\nf*\n",
    }
    run = f"mkdir d; cat - s.csh > d/all << 'TOP'\n{QUOTING_START}TOP\n"
    run += "echo 'show $v:q / $w:q / \"$E\"; exit 0' >> d/all\n"
    return Program(files, run + "tcsh -f d/all < in 2> errors && test ! -s errors || exit 99")
