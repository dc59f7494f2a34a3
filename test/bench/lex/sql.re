/* The scanner of sql.l, for re2c. */
#include "re2c_main.inc"

static int next_token(void) {
  const unsigned char *YYCURSOR = cursor, *YYMARKER;
code:
  text = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    "\x00"                                                                                   { return 0; }
    'select'|'insert'|'update'|'delete'|'create'|'drop'|'alter'|'table'|'index'|'view'       { TOKEN(1); }
    'from'|'where'|'into'|'values'|'set'|'group'|'order'|'by'|'having'|'limit'|'union'       { TOKEN(2); }
    'join'|'left'|'right'|'inner'|'outer'|'on'|'as'|'distinct'|'asc'|'desc'                  { TOKEN(3); }
    'and'|'or'|'not'|'like'|'in'|'is'|'between'|'exists'|'case'|'when'|'then'|'else'|'end'   { TOKEN(4); }
    'null'|'true'|'false'                                                                    { TOKEN(5); }
    [A-Za-z_][A-Za-z0-9_]*                                                                   { TOKEN(6); }
    [0-9]+("."[0-9]*)?                                                                       { TOKEN(7); }
    [']([^'\x00]|"''")*[']                                                                   { TOKEN(8); }
    "<>"|"<="|">="|"!="|"||"                                                                 { TOKEN(9); }
    "--"[^\n\x00]*                                                                           { goto code; }
    [ \t\r\n]+                                                                               { goto code; }
    *                                                                                        { TOKEN(10); }
  */
}
