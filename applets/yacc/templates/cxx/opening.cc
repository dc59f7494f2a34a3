@note The head of the parser's function, and those of its variables that only C++ has.
int @Parser@::parse()
{
  yyparser_t &yyself = *this;
@if glr
  yyparser_t &yyparser YY_ATTRIBUTE_UNUSED = *this;
@endif
  yystacks_t yystacks[1];
  symbol_type yyla;  // The lookahead.
  yyresult_t yylhs;
@if variants
  int yyresult_kind = @kind@YYEMPTY;  // That of yylhs, while it has a value.
@endif
  int yynerrs = 0;
  int &yynerrs_ YY_ATTRIBUTE_UNUSED = yynerrs;
@insert use_members
