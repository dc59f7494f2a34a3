/* The scanner of log.l, for re2c. */
#include "re2c_main.inc"

static int next_token(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
code:
  text = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    n = [0-9]{1,3};
    "\x00"                                                       { return 0; }
    n"."n"."n"."n                                                { TOKEN(1); }
    [0-9]{2}"/"[A-Z][a-z]{2}"/"[0-9]{4}(":"[0-9]{2}){3}          { TOKEN(2); }
    [-+]?[0-9]+("."[0-9]+)?                                      { TOKEN(3); }
    "GET"|"HEAD"|"POST"|"PUT"|"DELETE"                           { TOKEN(4); }
    "HTTP/"[0-9]"."[0-9]                                         { TOKEN(5); }
    "/"[^ "\n\x00]*                                              { TOKEN(6); }
    [A-Za-z][A-Za-z0-9_-]*                                       { TOKEN(7); }
    "\n"                                                         { TOKEN(8); }
    [ \t]+                                                       { goto code; }
    *                                                            { TOKEN(9); }
  */
}
