/* The scanner of ctokens.l, for re2c. */
#include "lex/re2c_main.inc"

static int next_token(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
code:
  text = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    "\x00"                                                       { return 0; }
    "if"|"while"|"return"|"static"|"unsigned"|"int"|"NULL"       { TOKEN(1); }
    [A-Za-z_][A-Za-z0-9_]*                                       { TOKEN(2); }
    "0"[xX][0-9a-fA-F]+|[0-9]+                                   { TOKEN(3); }
    [0-9]+"."[0-9]*([eE][-+]?[0-9]+)?                            { TOKEN(4); }
    ["]([^"\\\n\x00]|[\\][^\n\x00])*["]                          { TOKEN(5); }
    "->"|"++"|"+="|">="|"!="|"&&"                                { TOKEN(6); }
    "/*"                                                         { goto comment; }
    [ \t\n]+                                                     { goto code; }
    *                                                            { TOKEN(7); }
  */
comment:
  /*!re2c
    "\x00"                                                       { return 0; }
    "*/"                                                         { goto code; }
    [^*\x00]+|"*"                                                { goto comment; }
  */
}
