/* Lists with recovery, for every kind of class. The macros VARIANT, MAKERS, LOCATED and CUSTOM say
   which this is. With %glr-parser, a `>` shows only later that a list was one of names. */
%language "c++"
%code requires {
#include <string>
#ifdef VARIANT
typedef std::string Text;
#else
typedef const char *Text;
#endif
}
%param { const char *&at }
%parse-param { int &total }
%token <int> DIGIT "digit"
%token <Text> WORD "word"
%type <int> sum
%type <Text> first
%printer { yyo << $$; } <*>
%code {
typedef yy::parser P;
#ifdef LOCATED
# define AND_PLACE , yy::location()
# define PLACE_AND const P::location_type &,
# define PLACE_POINTER P::location_type *,
#else
# define AND_PLACE
# define PLACE_AND
# define PLACE_POINTER
#endif
static const char word[] = "a word that is too long to be kept inside its string";

#ifdef MAKERS
static P::symbol_type yylex(const char *&at) {
  const int c = *at ? *at++ : 0;
  if (c == 'w') return P::make_WORD(word AND_PLACE);
  if (c == '!') throw P::syntax_error(
# ifdef LOCATED
      yy::location(),
# endif
      "thrown");
  if (c == '#') throw c;
  return c >= '0' && c <= '9' ? P::make_DIGIT(c - '0' AND_PLACE) : P::symbol_type(c AND_PLACE);
}
#else
static int yylex(P::value_type *value, PLACE_POINTER const char *&at) {
  const int c = *at ? *at++ : 0;
  if (c != 'w' && (c < '0' || c > '9')) return c;
# ifdef VARIANT
  if (c == 'w') value->emplace<Text>(word); else value->emplace<int>(c - '0');
# else
  if (c == 'w') value->WORD = word; else value->DIGIT = c - '0';
# endif
  return c == 'w' ? P::token::WORD : P::token::DIGIT;
}
#endif
}
%%
lines: %empty | lines line ';' | lines error ';' { yyerrok; } ;
line: sum { total += $1; } | first words '<' { std::cout << $1[0] << ' '; } ;
line: WORD words '>' { std::cout << "names "; } ;
first: WORD ;
words: ',' WORD | ',' WORD words ;
sum: DIGIT | DIGIT '+' sum { $$ = $1 + $3; } | WORD '?' { $$ = 0; YYERROR; } ;
%%
void yy::parser::error(PLACE_AND const std::string &message) { std::cout << '<' << message << "> "; }

#ifdef CUSTOM
void yy::parser::report_syntax_error(const context &where) const {
  std::cout << '<' << symbol_name(where.token()) << where.expected_tokens(YY_NULLPTR, 0) << "> ";
}
#endif

int main(int, char **argv) {
  while (const char *text = *++argv) {
    int total = 0;
#if YY_EXCEPTIONS
    try {
#endif
      const int status = P(text, total).parse();
      std::cout << total << " -> " << status << '\n';
#if YY_EXCEPTIONS
    } catch (int) {
      std::cout << "caught\n";
    }
#endif
  }
}
