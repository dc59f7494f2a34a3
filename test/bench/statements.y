/* A language like C, with its levels of expressions, on tokens in an order that is hard to predict. */
%{
#include <stdio.h>
static unsigned total;
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%union { unsigned number; const char *text; }
%token <number> NUM NAME
%token IF WHILE RETURN OR AND EQ SHIFT
%type <number> expr or and bits equal less shift sum product unary postfix primary arguments
%%
statements: | statements statement ;
statement: expr ';' { total = total * 31 + $1; } | RETURN expr ';' { total ^= $2; }
  | IF '(' expr ')' block { total += $3; } | WHILE '(' expr ')' block { total -= $3; } ;
block: '{' statements '}' ;
expr: or | unary '=' expr { $$ = $1 ^ $3; } ;
or: and | or OR and { $$ = $1 + 2 * $3; } ;
and: bits | and AND bits { $$ = $1 + 3 * $3; } ;
bits: equal | bits '|' equal { $$ = $1 | $3; } ;
equal: less | equal EQ less { $$ = $1 == $3; } ;
less: shift | less '<' shift { $$ = $1 < $3; } ;
shift: sum | shift SHIFT sum { $$ = $1 << ($3 & 7); } ;
sum: product | sum '+' product { $$ = $1 + $3; } | sum '-' product { $$ = $1 - $3; } ;
product: unary | product '*' unary { $$ = $1 * $3; } ;
unary: postfix | '-' unary { $$ = -$2; } | '!' unary { $$ = !$2; } ;
postfix: primary | postfix '[' expr ']' { $$ = $1 + $3; } | postfix '(' arguments ')' { $$ = $1 * $3; } ;
primary: NUM | NAME | '(' expr ')' { $$ = $2; } ;
arguments: expr | arguments ',' expr { $$ = $1 + $3; } ;
%%
static short tokens[1100000], *end = tokens, *next = tokens;

static unsigned below(unsigned limit) {
  static unsigned seed = 1;
  return ((seed = seed * 1103515245 + 12345) >> 16) % limit;
}

static void add_expression(int depth) {
  static const short operators[] = {'+', '+', '-', '*', '<', '|', EQ, AND, OR, SHIFT};
  for (;; *end++ = operators[below(10)]) {
    if (below(10) == 0) *end++ = '!';
    *end++ = below(3) ? NAME : NUM;
    if (depth < 3 && below(4) == 0) {
      *end++ = '(', add_expression(depth + 1);
      if (below(2)) *end++ = ',', add_expression(depth + 1);
      *end++ = ')';
    }
    if (below(3)) return;
  }
}

static void add_statement(int depth) {
  unsigned kind = below(depth < 3 ? 10 : 8);
  if (kind < 8) {
    if (kind < 4) *end++ = NAME, *end++ = '=';
    if (kind == 4) *end++ = RETURN;
    add_expression(0), *end++ = ';';
    return;
  }
  *end++ = kind == 8 ? IF : WHILE, *end++ = '(', add_expression(0), *end++ = ')', *end++ = '{';
  do add_statement(depth + 1); while (below(3));
  *end++ = '}';
}

int yylex(void) {
  static unsigned rounds;
  if (next == end) {
    next = tokens;
    if (++rounds == 15) return 0;
  }
  yylval.number = (unsigned) (next - tokens);
  return *next++;
}

int main(void) {
  while (end < tokens + 1000000) add_statement(0);
  return yyparse() || printf("%u\n", total) < 0;
}
