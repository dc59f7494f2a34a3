/* Sums with recovery, for every kind of parser: the macros PURE and LOCATED say which this is. */
%code requires {
#include <stdio.h>
#include <stdlib.h>
#if defined PURE && defined LOCATED
# define LEX_PARAMETERS YYSTYPE *value, YYLTYPE *where,
# define ERROR_PARAMETERS YYLTYPE *where,
#elif defined PURE
# define LEX_PARAMETERS YYSTYPE *value,
# define ERROR_PARAMETERS
#else
# define LEX_PARAMETERS
# define ERROR_PARAMETERS
#endif
}
%code {
static int yylex(LEX_PARAMETERS const char **text);
static void yyerror(ERROR_PARAMETERS const char **text, const char *message);
}
%param { const char **text }
%union { int *box; int sum; }
%token <box> DIGIT "digit"
%type <box> atom term
%type <sum> sum
%destructor { free($$); } <box>
%printer { fprintf(yyo, "%d", *$$); } <box>
%%
lines: %empty | lines sum ';' { printf("%d ", $2); } | lines error ';' { yyerrok; } ;
sum: term { $$ = *$1; free($1); } | term '+' sum { $$ = *$1 + $3; free($1); } ;
term: atom ;
atom: DIGIT ;
%%
static int yylex(LEX_PARAMETERS const char **text) {
  int c = **text ? *(*text)++ : 0;
#ifndef PURE
  YYSTYPE *value = &yylval;
#elif defined LOCATED
  where->first_column = ++where->last_column;
#endif
  if (c < '0' || c > '9') return c;
  value->box = (int *) malloc(sizeof *value->box);
  if (value->box) *value->box = c - '0';
  return DIGIT;
}

static void yyerror(ERROR_PARAMETERS const char **text, const char *message) {
#if defined PURE && defined LOCATED
  (void) where;
#endif
  (void) text;
  printf("<%s> ", message);
}

int main(int argc, char **argv) {
  int i;
  for (i = 1; i < argc; i++) {
    const char *text = argv[i];
    printf("-> %d\n", yyparse(&text));
  }
  return 0;
}
