@note The parser's loop, for C and C++, deterministic or GLR. Each rule's case states its length and
@note nonterminal as constants, so once the processor has predicted the jump, the next state does
@note not wait for the tables.
@note An exception may come from any copy or move. So a value is made above the top of the stack,
@note and only then is it pushed: all that is on the stack is whole.
@include templates/rule_macros.c

@if cxx
@include templates/cxx/opening.cc
@else
@include templates/c/opening.c
@endif
  yy_state_t *yyssp;           /* The top of the states, */
  yy_state_t *yylimit;         /* and the last place for one. */
  yyvalue_t *yyvsp;
@if locations
  yylocation_t *yylsp;
  yylocation_t yyerror_range[3]; /* 1 and 2 are the ends of what recovery drops. */
@endif
@if glr
  yyvalue_t *const yyvalp YY_ATTRIBUTE_UNUSED = &@yyval@;
@if locations
  yylocation_t *const yylocp YY_ATTRIBUTE_UNUSED = &@yyloc@;
@endif
@endif
@if splits
  yysplit_t yysplit[1];
@endif
  int yystate = 0;
  int yytoken = @kind@YYEMPTY; /* The lookahead's symbol. */
@if lac
  int yychecked_token = @kind@YYEMPTY; /* One that the reductions under way will let be shifted. */
@endif
  int yyn;                     /* The action. */
  ptrdiff_t yylen = 0;         /* The length of the rule whose action runs. */
  ptrdiff_t yygotos = 0;
  int yyerrstatus = 0;         /* How many tokens must be shifted before errors are reported. */
  int yyresult;

@if locations
  yyerror_range[1] = @yyloc@;  /* Compilers cannot see that it is set before every YYERROR. */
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
@if splits
  yyprepare_splits(yysplit, yystacks, &@yychar@, &@yylval@ YYAT(&@yylloc@));
@endif
@if cxx
  YY_TRY {
@endif
  YYTRACE_TEXT("Starting parse\n");
  @yychar@ = YYNO_TOKEN;
  yynerrs = 0;
@insert initial_actions
@if locations && push && pure
  yylsp[0] = yypushed_location ? *yypushed_location : yylloc;
@elif locations
  yylsp[0] = @yylloc@;
@endif
  goto yyenter;

yyshift:
  if (YY_RARELY(yyerrstatus)) yyerrstatus--;
  YY_SYMBOL_PRINT("Shifting", yytoken, &@yylval@, &@yylloc@);
  yystate = yyn - YYERROR_ACTION;
@if locations
  yylsp[1] = @yylloc@;
@endif
  YYMOVE(yytoken, yyvsp[1], @yylval@);
  @yychar@ = YYNO_TOKEN;
@if lac
  yychecked_token = @kind@YYEMPTY;
@endif

yypush:
  YYPOPSTACK(-1);
  *yyssp = YY_CAST(yy_state_t, yystate);
  if (YY_RARELY(yyssp >= yylimit)) {
    ptrdiff_t yydepth = yyssp - yystacks->yyss;
@if cxx
    yygrow_stacks(yystacks);
@else
@include templates/c/growth.c
@endif
    YYFIND_TOPS(yydepth);
    YYTRACE(yytrace_number(YYTRACE_STREAM(), "Stack size increased to ", yystacks->yysize, "\n"));
  }

yyenter:
  YYTRACE(yytrace_number(YYTRACE_STREAM(), "Entering state ", yystate, "\n"));
  YYTRACE_STACK();
@if splits
  if (YY_RARELY(yysplit->yyphase != YYUNSPLIT)) goto yystep;
@endif
  if (yyrow[yystate] == YYEMPTY_ROW) {
    yyn = yydefault[yystate];
    goto yyreduce;
  }
@if cxx
@include templates/cxx/reading.cc
@else
@include templates/c/reading.c
@endif
#if @API@DEBUG
  if (yytoken == @kind@YYEOF) YYTRACE_TEXT("Now at end of input.\n");
  else YY_SYMBOL_PRINT("Next token is", yytoken, &@yylval@, &@yylloc@);
#endif
@if splits
  if (YY_RARELY(yysplit->yyphase != YYUNSPLIT)) goto yystep;
@endif
  yyn = yyaction_of(yystate, yytoken);
  if (yyn > YYERROR_ACTION) goto yyshift;
@if splits
  if (YY_RARELY(yyn < 0)) goto yyconflict;
@endif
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
  if (yyn > 0 && yyn < YYERROR_ACTION) {
    int yylength = yyrule_length[yyn];
@if locations
@if cxx && own_location_type
    @yyloc@ = yylocation_t();
@endif
    YYLLOC_DEFAULT(@yyloc@, YYRANGE((yylsp - yylength)), yylength);
    yyerror_range[1] = @yyloc@;
@endif
    YYTRACE(yytrace_rule(yyn, yyssp, yyvsp YYAT(yylsp)@arguments@));
    if (YYLEAN) {
      YYSTART_RULE(yylength, yyrule_gotos[yyn]);
@if variants
      yyvalues::yybuild(yyrule_symbol[yyn], yylhs.value);
      yyresult_kind = yyrule_symbol[yyn];
@endif
    }
  }
@if cxx
  YY_TRY {
@endif
  switch (yyn) {
  case 0:
@if external_result
    yyval = yyvsp[-1];         /* The caller may want the value of the start symbol. */
@endif
    yylen = 0;
    YYACCEPT;
@insert rules
  default:
    goto yysyntax_error;
  }
@if cxx
  } YY_ON_SYNTAX_ERROR(yyerrorlab)
@endif
  YYNOTE_RESULT();
  YYPOP_RULE();
  YYMOVE(yyresult_kind, yyvsp[1], @yyval@);
@if variants
yyreduced:
  yyresult_kind = @kind@YYEMPTY;
@endif
  yystate = yygoto[yygotos + *yyssp];
  goto yypush;

yychain:
  yystate = yygoto[yygotos + yyssp[-1]];
  *yyssp = YY_CAST(yy_state_t, yystate);
  goto yyenter;
@if variants

  /* The endings: what follows the switch, for the rules whose values have these types. */
@insert rule_endings
@endif
@if splits

@include templates/glr/steps.c
@endif

@include templates/recovery.c

  /* Never reached: it uses what a grammar may not. */
  (void) yynerrs;
  if (yystate == 0) goto yychain;
@if variants
  if (yystate == 1) goto yyreduced;
@endif
  if (yystate == 2) YYNOMEM;
  YYERROR;

yyacceptlab:
  yyresult = 0;
  goto yyreturn;
yyabortlab:
  yyresult = 1;
  goto yyreturn;
yyexhaustedlab:
  YYREPORT(YY_("memory exhausted"));
  yyresult = 2;
@if cxx
  }
#if YY_EXCEPTIONS
  catch (...) {
@include templates/cleanup.c
  throw;
  }
#endif
@endif
yyreturn:
  YYPOP_RULE();
@include templates/cleanup.c
@if push
  yypstate_start(yyps);
  yyps->yynerrs = yynerrs;
@endif
  return yyresult;
}
