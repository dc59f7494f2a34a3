@note The members that come before the user's code, which may make macros of their names.
@if !yywrap

int yyFlexLexer::yywrap()
{
  return 1;
}
@endif
@if yyclass

int yyFlexLexer::yylex()
{
  LexerError("yyFlexLexer::yylex was called, but %option yyclass gave the rules to another class");
  return 0;
}
@endif
