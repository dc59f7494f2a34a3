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
