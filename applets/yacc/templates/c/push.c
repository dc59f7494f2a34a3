/* A parse that waits for its next token. */
struct yypstate {
  int yynerrs;
  int yyerrstatus;
  int yyis_waiting;  /* If not, the next token starts a parse. */
  ptrdiff_t yydepth; /* Of the top of the stacks. */
  yystacks_t yystacks;
};

static void yypstate_start(yypstate *yyps)
{
  yyps->yyerrstatus = 0;
  yyps->yyis_waiting = 0;
  yyps->yydepth = 0;
  yystart_stacks(&yyps->yystacks);
}

yypstate *yypstate_new(void)
{
  yypstate *yyps = YY_CAST(yypstate *, YYMALLOC(sizeof(yypstate)));
  if (!yyps) return yyps;
  yyconstruct(yyps, 1);
  yyps->yynerrs = 0;
  yypstate_start(yyps);
  return yyps;
}

void yypstate_delete(yypstate *yyps)
{
  if (!yyps) return;
  YYFREE_STACKS(&yyps->yystacks);
  yydestroy(yyps, 1);
  YYFREE(yyps);
}

YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(const yypstate *yyps,
                                                        yysymbol_kind_t yytokens[], int yyroom)
{
  return yyexpected_tokens(yyps->yystacks.yyss + yyps->yydepth, yytokens, yyroom);
}
@if pull

int yypull_parse(yypstate *yyps@parameters@)
{
  int yystatus;
@if pure
  YYSTYPE yylval = yyno_value;
@if locations
  YYLTYPE yylloc = yyfirst_location;
@endif
@endif
  do {
@if pure
    int yychar = yylex(@lex_arguments@);
    yystatus = yypush_parse(yyps, yychar@token_places@@arguments@);
@else
    yychar = yylex(@lex_arguments@);
    yystatus = yypush_parse(yyps@arguments@);
@endif
  } while (yystatus == YYPUSH_MORE);
  return yystatus;
}

int yyparse(@parse_parameters@)
{
  int yystatus;
  yypstate *yyps = yypstate_new();
  if (!yyps) {
@if pure && locations
    YYLTYPE yylloc = yyfirst_location;
    (void) yylloc;
@endif
    YYREPORT(YY_("memory exhausted"));
    return 2;
  }
  yystatus = yypull_parse(yyps@arguments@);
  yypstate_delete(yyps);
  return yystatus;
}
@endif
