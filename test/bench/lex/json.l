%option noyywrap
%%
"{"                                                       return 1;
"}"                                                       return 2;
"["                                                       return 3;
"]"                                                       return 4;
":"                                                       return 5;
","                                                       return 6;
true|false                                                return 7;
null                                                      return 8;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?            return 9;
\"([^"\\\0-\37]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"       return 10;
[ \t\r\n]+                                                ;
.                                                         return 11;
%%
int main(void) {
  unsigned long sum = 0;
  for (int token; (token = yylex()) != 0;) sum = sum * 31 + token * yyleng + yytext[0];
  printf("%lu\n", sum);
  return 0;
}
