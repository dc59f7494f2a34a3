// sums.y as a class with variants, token constructors and locations, with names that are strings.
%require "3.2"
%language "c++"
%define api.value.type variant
%define api.token.constructor
%locations
%code {
static unsigned total;
static yy::parser::symbol_type yylex();
}
%token <unsigned> NUM
%token <std::string> NAME
%type <unsigned> sum product unary atom
%type <std::vector<unsigned>> arguments
%%
lines: %empty | lines line ';' ;
line: sum { total = total * 31 + $1 + @1.end.column; } | NAME '=' sum { total ^= $1.size() + $3; } ;
sum: product | sum '+' product { $$ = $1 + $3; } | sum '-' product { $$ = $1 - $3; } ;
product: unary | product '*' unary { $$ = $1 * $3 % 1009; } ;
unary: atom | '-' unary { $$ = -$2; } ;
atom: NUM | NAME { $$ = $1[0]; } | '(' sum ')' { $$ = $2; }
    | NAME '(' arguments ')' { $$ = $3.back() + $3.size(); } ;
arguments: sum { $$.push_back($1); } | arguments ',' sum { $$ = std::move($1); $$.push_back($3); } ;
%%
static yy::parser::symbol_type yylex() {
  static const char text[] = "a=1+b*(3-4)*-5;(6+c)*(8+f(9-1,d))-2;e=3*4*g+6;7;";
  static unsigned at, rounds;
  static yy::location where;
  if (!text[at]) {
    at = 0;
    where.lines();
    if (++rounds == 500000) return yy::parser::make_YYEOF(where);
  }
  const char c = text[at++];
  where.step();
  where.columns();
  if (c >= '0' && c <= '9') return yy::parser::make_NUM(c - '0', where);
  if (c >= 'a' && c <= 'z') return yy::parser::make_NAME(std::string(3, c), where);
  return yy::parser::symbol_type(c, where);
}

void yy::parser::error(const location_type &, const std::string &message) { std::cout << message; }
int main() { return yy::parser().parse() || !(std::cout << total << '\n'); }
