# shellcheck shell=sh
# Sourced by a case, to give it `cxx`: the C++ compiler, with our FlexLexer.h. On the peers, where
# there is no pwb to print that, it has flex's.

mkdir include
pwb --print-header FlexLexer.h >include/FlexLexer.h 2>/dev/null || rm include/FlexLexer.h

cxx() { c++ -Iinclude "$@"; }
