/* C++'s own ambiguity: `T (x)` starts a cast or a declaration. The parse splits in each statement
   that starts so, which is TEXT's to decide. */
%glr-parser
%expect-rr 1
%{
#include <stdio.h>
static unsigned total;
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%%
program: %empty | program statement { total = total * 31 + $2; } ;
statement: expression ';' %dprec 1 | declaration %dprec 2 ;
expression: sum | sum '=' expression { $$ = $1 ^ $3; } ;
sum: product | sum '+' product { $$ = $1 + $3; } ;
product: primary | product '*' primary { $$ = $1 * $3 % 1009; } ;
primary: 'x' | '(' expression ')' { $$ = $2; } | 'T' '(' expression ')' { $$ = $3 + 1; } ;
declaration: 'T' declarator ';' { $$ = $2 + 2; } | 'T' declarator '=' expression ';' { $$ = $2 + $4; } ;
declarator: 'x' | '(' declarator ')' { $$ = $2; } ;
%%
int yylex(void) {
  static const char text[] = TEXT;
  static unsigned at, count;
  if (!text[at]) {
    at = 0;
    if (count > 10000000) return 0;
  }
  yylval = count++ % 7;
  return text[at++];
}
int main(void) { return yyparse() || printf("%u\n", total) < 0; }
