%option c++ noyywrap
%{
#include <fstream>
%}
%x COMMENT
%%
if|while|return|static|unsigned|int|NULL  return 1;
[A-Za-z_][A-Za-z0-9_]*                    return 2;
0[xX][0-9a-fA-F]+|[0-9]+                  return 3;
[0-9]+\.[0-9]*([eE][-+]?[0-9]+)?          return 4;
\"([^"\\\n]|\\.)*\"                       return 5;
"->"|"++"|"+="|">="|"!="|"&&"             return 6;
"/*"                                      BEGIN COMMENT;
<COMMENT>[^*]+|"*"                        ;
<COMMENT>"*/"                             BEGIN INITIAL;
[ \t\n]+                                  ;
.                                         return 7;
%%
// Scans the file that is named, or else std::cin.
int main(int argc, char **argv) {
  std::ifstream file;
  if (argc > 1) file.open(argv[1]);
  yyFlexLexer lexer(argc > 1 ? &file : &std::cin);
  unsigned long sum = 0;
  for (int token; (token = lexer.yylex()) != 0;) {
    sum = sum * 31 + token * lexer.YYLeng() + lexer.YYText()[0];
  }
  std::cout << sum << '\n';
}
