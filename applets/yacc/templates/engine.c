@note The parser's loop. Each rule's case states its length and nonterminal as constants, so once
@note the processor has predicted the jump, the next state does not wait for the tables.
@if locations
#define YYPOPSTACK(N) (yyssp -= (N), yyvsp -= (N), yylsp -= (N))
#define YYFIND_TOPS(Depth) \
  (yyssp = yystacks->yyss + (Depth), yyvsp = yystacks->yyvs + (Depth), \
   yylsp = yystacks->yyls + (Depth), yylimit = yystacks->yyss + yystacks->yysize - 1)
@else
#define YYPOPSTACK(N) (yyssp -= (N), yyvsp -= (N))
#define YYFIND_TOPS(Depth) \
  (yyssp = yystacks->yyss + (Depth), yyvsp = yystacks->yyvs + (Depth), \
   yylimit = yystacks->yyss + yystacks->yysize - 1)
@endif

/* A reduction starts by noting its length and its nonterminal's place in yygoto. $$ starts as $1. */
#define YYRULE(Length, Gotos) (yylen = Length, yygotos = Gotos, yyval = yyvsp[1 - Length])
#define YYEMPTY_RULE(Gotos) (yylen = 0, yygotos = Gotos, yyval = yyno_value)
#if YYSHORT_CUTS
# define YYCHAIN_RULE(Gotos) yygotos = Gotos; goto yychain
#else
# define YYCHAIN_RULE(Gotos) YYRULE(1, Gotos)
#endif

@if !push
int yyparse(@parse_parameters@)
@elif !pure
int yypush_parse(yypstate *yyps@parameters@)
@elif locations
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_value,
                 YYLTYPE *yypushed_location@parameters@)
@else
int yypush_parse(yypstate *yyps, int yypushed_char, YYSTYPE const *yypushed_value@parameters@)
@endif
{
@if pure
  int yychar = YYEMPTY;        /* The lookahead token. */
  YYSTYPE yylval = yyno_value; /* Its value. */
@if locations
  YYLTYPE yylloc = yyfirst_location;
@endif
  int yynerrs = 0;
@endif
@if push
@if !pure
  int yypushed_char = yychar;
  YYSTYPE yypushed_value = yylval;
@if locations
  YYLTYPE yypushed_location = yylloc;
@endif
@endif
  int yyis_pushed = 1;         /* Whether the caller's token is yet to be read. */
  yystacks_t *const yystacks = &yyps->yystacks;
@else
  yystacks_t yystacks[1];
@endif
  yy_state_t *yyssp;           /* The top of the states, */
  yy_state_t *yylimit;         /* and the last place for one. */
  YYSTYPE *yyvsp;
  YYSTYPE yyval = yyno_value;  /* $$ */
@if locations
  YYLTYPE *yylsp;
  YYLTYPE yyloc = yyfirst_location; /* @@$ */
  YYLTYPE yyerror_range[3];    /* 1 and 2 are the ends of what recovery drops. */
@endif
  int yystate = 0;
  int yytoken = @kind@YYEMPTY; /* The symbol for yychar. */
@if lac
  int yychecked_token = @kind@YYEMPTY; /* One that the reductions under way will let be shifted. */
@endif
  int yyn;                     /* The action. */
  ptrdiff_t yylen = 0;         /* The length of the rule whose action runs. */
  ptrdiff_t yygotos = 0;
  int yyerrstatus = 0;         /* How many tokens must be shifted before errors are reported. */
  int yyresult;

@if locations
  yyerror_range[1] = yyloc;    /* Compilers cannot see that it is set before every YYERROR. */
@endif
@if push
  YYFIND_TOPS(yyps->yydepth);
  if (yyps->yyis_waiting) {
    yystate = *yyssp;
    yyerrstatus = yyps->yyerrstatus;
    yynerrs = yyps->yynerrs;
    goto yyread;
  }
@else
  yystart_stacks(yystacks);
  YYFIND_TOPS(0);
@endif
  YYDPRINTF((stderr, "Starting parse\n"));
  yychar = YYEMPTY;
  yynerrs = 0;
@insert initial_actions
@if locations && push && pure
  yylsp[0] = yypushed_location ? *yypushed_location : yylloc;
@elif locations
  yylsp[0] = yylloc;
@endif
  goto yyenter;

yyshift:
  if (YY_RARELY(yyerrstatus)) yyerrstatus--;
  YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc);
  yystate = yyn - YYERROR_ACTION;
  *++yyvsp = yylval;
@if locations
  *++yylsp = yylloc;
@endif
  yychar = YYEMPTY;
@if lac
  yychecked_token = @kind@YYEMPTY;
@endif

yypush:
  *++yyssp = YY_CAST(yy_state_t, yystate);
  if (YY_RARELY(yyssp >= yylimit)) {
    ptrdiff_t yydepth = yyssp - yystacks->yyss;
    yylen = 0;
    if (!yygrow_stacks(yystacks@arguments@)) YYNOMEM;
    YYFIND_TOPS(yydepth);
  }

yyenter:
  YYDPRINTF((stderr, "Entering state %d\n", yystate));
  YYTRACE(yytrace_stack(yystacks->yyss, yyssp));
  if (yyrow[yystate] == YYEMPTY_ROW) {
    yyn = yydefault[yystate];
    goto yyreduce;
  }
  if (yychar == YYEMPTY) {
@if push
  yyread:
    if (!yyis_pushed) {
      YYDPRINTF((stderr, "Return for a new token:\n"));
      yyps->yyis_waiting = 1;
      yyps->yydepth = yyssp - yystacks->yyss;
      yyps->yyerrstatus = yyerrstatus;
      yyps->yynerrs = yynerrs;
      return YYPUSH_MORE;
    }
    YYDPRINTF((stderr, "Reading a token\n"));
    yyis_pushed = 0;
    yychar = yypushed_char;
@if pure
    if (yypushed_value) yylval = *yypushed_value;
@if locations
    if (yypushed_location) yylloc = *yypushed_location;
@endif
@else
    yylval = yypushed_value;
@if locations
    yylloc = yypushed_location;
@endif
@endif
@else
    YYDPRINTF((stderr, "Reading a token\n"));
    yychar = yylex(@lex_arguments@);
@endif
    if (YY_RARELY(yychar == YYerror)) {
      /* The scanner has reported the error itself. */
      yychar = YYUNDEF;
@if locations
      yyerror_range[1] = yylloc;
@endif
      goto yyrecover;
    }
  }
  if (YY_RARELY(!YYIS_NEAR_CODE(yychar))) {
    if (yychar < 0) yychar = YYEOF;
    yytoken = yysymbol_of_code(yychar);
  } else {
    yytoken = yytranslate[yychar];
  }
#if @API@DEBUG
  if (yytoken == @kind@YYEOF) YYDPRINTF((stderr, "Now at end of input.\n"));
  else YY_SYMBOL_PRINT("Next token is", yytoken, &yylval, &yylloc);
#endif
  yyn = yyaction_of(yystate, yytoken);
  if (yyn > YYERROR_ACTION) goto yyshift;
@if lac
  if (yytoken != yychecked_token) {
    int yyverdict = yywould_shift(yyssp, yytoken);
    if (yyverdict == 0) goto yysyntax_error;
    yylen = 0;
    if (yyverdict < 0) YYNOMEM;
  }
  yychecked_token = yytoken;
@endif

yyreduce:
@if locations
  if (yyn != 0 && yyn != YYERROR_ACTION) {
    int yylength = yyrule_length[yyn];
    YYLLOC_DEFAULT(yyloc, (yylsp - yylength), yylength);
    yyerror_range[1] = yyloc;
  }
@endif
#if @API@DEBUG
  if (yyn != 0 && yyn != YYERROR_ACTION) YYTRACE(yytrace_rule(yyn, yyssp, yyvsp YYAT(yylsp)@arguments@));
#endif
  switch (yyn) {
  case 0:
    yylen = 0;
    YYACCEPT;
@insert rules
  default:
    goto yysyntax_error;
  }
  YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyn], &yyval, &yyloc);
  YYPOPSTACK(yylen);
  *++yyvsp = yyval;
@if locations
  *++yylsp = yyloc;
@endif
  yystate = yygoto[yygotos + *yyssp];
  goto yypush;

#if YYSHORT_CUTS
yychain:
  yystate = yygoto[yygotos + yyssp[-1]];
  *yyssp = YY_CAST(yy_state_t, yystate);
  goto yyenter;
#endif

@include templates/recovery.c

yyacceptlab:
  yyresult = 0;
  goto yyreturn;
yyabortlab:
  yyresult = 1;
  goto yyreturn;
yyexhaustedlab:
  yyerror(@error_arguments@YY_("memory exhausted"));
  yyresult = 2;
yyreturn:
  if (yychar != YYEMPTY) {
    yydestruct("Cleanup: discarding lookahead", yysymbol_of_code(yychar), &yylval YYAT(&yylloc)@arguments@);
  }
  /* An action that ends the parse answers for its own symbols. */
  YYPOPSTACK(yylen);
  YYTRACE(yytrace_stack(yystacks->yyss, yyssp));
  for (; yyssp != yystacks->yyss; YYPOPSTACK(1)) {
    yydestruct("Cleanup: popping", yystos[*yyssp], yyvsp YYAT(yylsp)@arguments@);
  }
  YYFREE_STACKS(yystacks);
@if push
  yypstate_start(yyps);
  yyps->yynerrs = yynerrs;
@endif
  return yyresult;

  /* Never reached: it uses what a grammar may not. */
  (void) yynerrs;
#if YYSHORT_CUTS
  if (yyresult) goto yychain;
#endif
  YYERROR;
}
