// Written by pwb yacc for builds that expect this file. The parser needs nothing from it.
