/* A GLR grammar with every device, whose values note when they are released. In the input, `n` is a
   number, `+` is ambiguous, and `a`, `e` and `p` are numbers whose actions abort or fail, or whose
   predicate is false. The scanner has itself reported `!`. */
%glr-parser
%expect 2
%expect-rr 1
%define api.pure
%param { const char **text }
%code requires {
typedef struct Box { int owners; long ways; } Box;
}
%union { Box *box; int letter; }
%token <box> NUMBER
%token <letter> LETTER
%type <box> sum
%destructor { drop($$); } <box>
%code {
#ifdef LOCATED
# define AND_PLACE , YYLTYPE *where
# define PLACE_AND YYLTYPE *where,
#else
# define AND_PLACE
# define PLACE_AND
#endif
static int boxes;
static Box all[100000];
static Box *make(long ways) { all[boxes].owners = 1; all[boxes].ways = ways; return &all[boxes++]; }
static void drop(Box *box) { box->owners--; }
static Box *both(YYSTYPE a, YYSTYPE b) { drop(a.box); drop(b.box); return make(a.box->ways + b.box->ways); }
static int yylex(YYSTYPE *value AND_PLACE, const char **text);
static void yyerror(PLACE_AND const char **text, const char *message);
}
%%
lines: %empty | lines line ';' | lines error ';' { yyerrok; } ;
line: sum { printf("%ld ", $1->ways); drop($1); } %dprec 2
    | one '.' { printf("one "); }
    | two '.' { printf("two "); } ;
one: 'x' ;
two: 'x' ;
sum: NUMBER
   | LETTER %?{ $1 != 'p' } { if ($1 == 'a') YYABORT; if ($1 == 'e') YYERROR; $$ = make(1); }
   | sum '+' sum %merge <both> { $1->owners = $3->owners = 0; $$ = make($1->ways * $3->ways); }
   | '(' sum %merge <both> { $$ = make($2->ways); $2->owners = 0; } ;
%%
static int yylex(YYSTYPE *value AND_PLACE, const char **text) {
  int c = **text ? *(*text)++ : 0;
#ifdef LOCATED
  where->first_column = where->last_column++;
#endif
  if (c == 'n') value->box = make(1);
  if (c == 'a' || c == 'e' || c == 'p') value->letter = c;
  return c == 'n' ? NUMBER : c == 'a' || c == 'e' || c == 'p' ? LETTER : c == '!' ? YYerror : c;
}

static void yyerror(PLACE_AND const char **text, const char *message) {
#ifdef LOCATED
  printf("%d-%d", where->first_column, where->last_column);
#endif
  (void) text;
  printf("<%s> ", message);
}

int main(int argc, char **argv) {
  int i;
#if YYDEBUG
  yydebug = 1;
#endif
  for (i = 1; i < argc; i++) {
    const char *text = argv[i];
    int status, leaked = 0, dropped_twice = 0;
    boxes = 0;
    status = yyparse(&text);
    while (boxes-- > 0) leaked += all[boxes].owners > 0, dropped_twice += all[boxes].owners < 0;
    printf("-> %d, %d leaked, %d dropped twice\n", status, leaked, dropped_twice);
  }
  return 0;
}
