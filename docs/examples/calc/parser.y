/* A calculator: one expression or assignment a line, with the variables a to z. */
%{
#include <math.h>
#include <stdio.h>

int yylex(void);
static void yyerror(const char *message);

static double variables[26];
static int failed;
%}

%define parse.error detailed
%locations

%union {
  double number;
  int variable;
}

%token <number> NUMBER "number"
%token <variable> VARIABLE "variable"
%token NEWLINE "end of line"
%type <number> expr

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%

lines
  : %empty
  | lines line NEWLINE
  | lines error NEWLINE      { yyerrok; }
  ;

line
  : %empty
  | expr                     { printf("%.10g\n", $1); }
  | VARIABLE '=' expr        { variables[$1] = $3; }
  ;

expr
  : NUMBER
  | VARIABLE                 { $$ = variables[$1]; }
  | expr '+' expr            { $$ = $1 + $3; }
  | expr '-' expr            { $$ = $1 - $3; }
  | expr '*' expr            { $$ = $1 * $3; }
  | expr '/' expr            { $$ = $1 / $3; }
  | expr '^' expr            { $$ = pow($1, $3); }
  | '-' expr %prec NEGATION  { $$ = -$2; }
  | '(' expr ')'             { $$ = $2; }
  ;

%%

static void yyerror(const char *message) {
  fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
  failed = 1;
}

int main(void) { return yyparse() || failed; }
