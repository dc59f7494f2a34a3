/* Stores the tokens that could come next, and returns how many they are: 0 if there is room for
   fewer. With no array it only counts them. It is -2 if memory would run out. */
static int yyexpected_tokens(const yy_state_t *yyssp, yysymbol_kind_t yytokens[], int yyroom)
{
  int yycount = 0;
  int yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
@if lac
    int yyverdict;
    if (yytoken == @kind@YYerror || yytoken == @kind@YYUNDEF) continue;
    yyverdict = yywould_shift(yyssp, yytoken);
    if (yyverdict < 0) return -2;
    if (yyverdict == 0) continue;
@else
    int yyi = yyrow[*yyssp] + yytoken;
    if (yytoken == @kind@YYerror) continue;
    if (yycheck[yyi] != yytoken || yyaction[yyi] == YYERROR_ACTION) continue;
@endif
    if (yytokens && yycount == yyroom) return 0;
    if (yytokens) yytokens[yycount] = YY_CAST(yysymbol_kind_t, yytoken);
    yycount++;
  }
  if (yytokens && yycount == 0 && yyroom > 0) yytokens[0] = @kind@YYEMPTY;
  return yycount;
}
