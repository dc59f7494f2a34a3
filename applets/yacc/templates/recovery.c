@note The part of the parser's function that reports an error and gets past it.
yysyntax_error:
  yylen = 0;
  yytoken = @yychar@ == YYNO_TOKEN ? YY_CAST(int, @kind@YYEMPTY) : YYKIND_OF(@yychar@);
  if (!yyerrstatus) {
@if cxx
@include templates/cxx/report.cc
@else
@include templates/c/report.c
@endif
  }
@if locations
  yyerror_range[1] = @yylloc@;
@endif
  /* Nothing has been shifted since the last error, so this token is dropped. */
  if (yyerrstatus == 3 && @yychar@ != YYNO_TOKEN) {
    if (yytoken == @kind@YYEOF) YYABORT;
    yydestruct("Error: discarding", yytoken, &@yylval@ YYAT(&@yylloc@)@arguments@);
    @yychar@ = YYNO_TOKEN;
@if glr && locations
    /* The symbol on top comes to cover it. */
    yyerror_range[0] = yyerror_range[1] = *yylsp;
    yyerror_range[2] = @yylloc@;
    YYLLOC_DEFAULT(@yyloc@, YYRANGE(yyerror_range), 2);
    *yylsp = @yyloc@;
@endif
@if traditional || glr
    yystate = *yyssp;
    goto yyenter;
@endif
  }
  goto yyrecover;

  /* The scanner has reported the error itself. */
yyscanner_error:
@if splits
  if (yysplit->yyphase != YYUNSPLIT) goto yysplit_scanner_error;
@endif
@if locations
  yyerror_range[1] = @yylloc@;
@endif
  goto yyrecover;

yyerrorlab:
@if traditional
  if (!yyerrstatus) YYREPORT(YY_("syntax error"));
@endif
@if !cxx && !glr
  yynerrs++;
@endif
  YYDROP_RESULT();
  YYPOP_RULE();
@if splits
  YYEND_SPLIT();
@endif
  YYTRACE_STACK();

yyrecover:
  yylen = 0;
  yyerrstatus = 3;
  while ((yyn = yyaction_of(*yyssp, @kind@YYerror)) <= YYERROR_ACTION) {
    if (yyssp == yystacks->yyss) YYABORT;
@if locations
    yyerror_range[1] = *yylsp;
@endif
    yydestruct("Error: popping", yystos[*yyssp], yyvsp YYAT(yylsp)@arguments@);
    YYPOPSTACK(1);
    YYTRACE_STACK();
  }
  yystate = yyn - YYERROR_ACTION;
@if locations
  yyerror_range[0] = *yylsp;
  yyerror_range[2] = @yylloc@;
  YYLLOC_DEFAULT(@yyloc@, YYRANGE(yyerror_range), 2);
  yylsp[1] = @yyloc@;
@endif
@if variants
  yyvalues::yybuild(@kind@YYerror, yyvsp[1]);
@else
  yyvsp[1] = @yylval@;
@endif
@if lac
  yychecked_token = @kind@YYEMPTY;
@endif
  YY_SYMBOL_PRINT("Shifting", @kind@YYerror, yyvsp + 1, yylsp + 1);
  goto yypush;
