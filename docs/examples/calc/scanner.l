/* The calculator's tokens. */
%{
#include <stdlib.h>

#include "y.tab.h"

static int line = 1;
#define YY_USER_ACTION yylloc.first_line = yylloc.last_line = line;
%}

%option noyywrap noinput nounput

digits    [0-9]+
mantissa  {digits}("."[0-9]*)?|"."{digits}
exponent  [eE][-+]?{digits}

%%

{mantissa}{exponent}?  { yylval.number = strtod(yytext, NULL); return NUMBER; }
[a-z]                  { yylval.variable = yytext[0] - 'a'; return VARIABLE; }
[-+*/^()=]             { return yytext[0]; }
\n                     { line++; return NEWLINE; }
[ \t\r]+|"#".*         { /* Blanks and comments. */ }
.                      { return YYUNDEF; }
