/* The scanner of json.l, for re2c. */
#include "re2c_main.inc"

static int next_token(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
code:
  text = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    letter = [^"\\\x00-\x1f] | [\\] ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4};
    "\x00"                                                       { return 0; }
    "{"                                                          { TOKEN(1); }
    "}"                                                          { TOKEN(2); }
    "["                                                          { TOKEN(3); }
    "]"                                                          { TOKEN(4); }
    ":"                                                          { TOKEN(5); }
    ","                                                          { TOKEN(6); }
    "true"|"false"                                               { TOKEN(7); }
    "null"                                                       { TOKEN(8); }
    "-"?("0"|[1-9][0-9]*)("."[0-9]+)?([eE][-+]?[0-9]+)?          { TOKEN(9); }
    ["] letter* ["]                                              { TOKEN(10); }
    [ \t\r\n]+                                                   { goto code; }
    *                                                            { TOKEN(11); }
  */
}
