%option noyywrap caseless
%%
select|insert|update|delete|create|drop|alter|table|index|view  return 1;
from|where|into|values|set|group|order|by|having|limit|union    return 2;
join|left|right|inner|outer|on|as|distinct|asc|desc            return 3;
and|or|not|like|in|is|between|exists|case|when|then|else|end   return 4;
null|true|false                                                 return 5;
[a-z_][a-z0-9_]*                                                return 6;
[0-9]+("."[0-9]*)?                                              return 7;
'([^']|'')*'                                                    return 8;
"<>"|"<="|">="|"!="|"||"                                        return 9;
"--".*                                                          ;
[ \t\r\n]+                                                      ;
.                                                               return 10;
%%
int main(void) {
  unsigned long sum = 0;
  for (int token; (token = yylex()) != 0;) sum = sum * 31 + token * yyleng + yytext[0];
  printf("%lu\n", sum);
  return 0;
}
