%option noyywrap
N [0-9]{1,3}
%%
{N}"."{N}"."{N}"."{N}                                       return 1;
[0-9]{2}"/"[A-Z][a-z]{2}"/"[0-9]{4}(":"[0-9]{2}){3}         return 2;
[-+]?[0-9]+("."[0-9]+)?                                     return 3;
GET|HEAD|POST|PUT|DELETE                                    return 4;
"HTTP/"[0-9]"."[0-9]                                        return 5;
"/"[^ "\n]*                                                 return 6;
[A-Za-z][A-Za-z0-9_-]*                                      return 7;
\n                                                          return 8;
[ \t]+                                                      ;
.                                                           return 9;
%%
int main(void) {
  unsigned long sum = 0;
  for (int token; (token = yylex()) != 0;) sum = sum * 31 + token * yyleng + yytext[0];
  printf("%lu\n", sum);
  return 0;
}
