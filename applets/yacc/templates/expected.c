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
@if custom_errors

/* Where a syntax error was found. */
typedef struct {
  const yy_state_t *yyssp;
  yysymbol_kind_t yytoken;
@if locations
  YYLTYPE *yylocation;
@endif
} yypcontext_t;

YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext)
{
  return yycontext->yytoken;
}
@if locations

YY_ATTRIBUTE_UNUSED static YYLTYPE *yypcontext_location(const yypcontext_t *yycontext)
{
  return yycontext->yylocation;
}
@endif

YY_ATTRIBUTE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yycontext,
                                                          yysymbol_kind_t yytokens[], int yyroom)
{
  return yyexpected_tokens(yycontext->yyssp, yytokens, yyroom);
}

/* The grammar defines this. It returns 0, or YYENOMEM to give up. */
enum { YYENOMEM = -2 };
static int yyreport_syntax_error(const yypcontext_t *yycontext@parameters@);
@endif
