@note The part of the parser's function that reports an error and gets past it.
yysyntax_error:
  yylen = 0;
  yytoken = yychar == YYEMPTY ? YY_CAST(int, @kind@YYEMPTY) : yysymbol_of_code(yychar);
  if (!yyerrstatus) {
@if custom_errors
    yypcontext_t yycontext;
    yycontext.yyssp = yyssp;
    yycontext.yytoken = YY_CAST(yysymbol_kind_t, yytoken);
@if locations
    yycontext.yylocation = &yylloc;
@endif
    yynerrs++;
    if (yyreport_syntax_error(&yycontext@arguments@) == YYENOMEM) YYNOMEM;
@elif simple_errors
    yynerrs++;
    yyerror(@error_arguments@YY_("syntax error"));
@else
    char yybuffer[256];
    char *yymessage = yyformat_error(yybuffer, sizeof yybuffer, yyssp, yytoken@arguments@);
    yynerrs++;
    if (!yymessage) {
      yyerror(@error_arguments@YY_("syntax error"));
      YYNOMEM;
    }
    yyerror(@error_arguments@yymessage);
    if (yymessage != yybuffer) YYFREE(yymessage);
@endif
  }
@if locations
  yyerror_range[1] = yylloc;
@endif
  /* Nothing has been shifted since the last error, so this token is dropped. */
  if (yyerrstatus == 3 && yychar != YYEMPTY) {
    if (yychar == YYEOF) YYABORT;
    yydestruct("Error: discarding", yytoken, &yylval YYAT(&yylloc)@arguments@);
    yychar = YYEMPTY;
@if traditional
    goto yyenter;
@endif
  }
  goto yyrecover;

yyerrorlab:
@if traditional
  if (!yyerrstatus) yyerror(@error_arguments@YY_("syntax error"));
@endif
  yynerrs++;
  YYPOPSTACK(yylen);
  YYTRACE(yytrace_stack(yystacks->yyss, yyssp));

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
    YYTRACE(yytrace_stack(yystacks->yyss, yyssp));
  }
  yystate = yyn - YYERROR_ACTION;
  *++yyvsp = yylval;
@if locations
  yyerror_range[0] = *yylsp++;
  yyerror_range[2] = yylloc;
  YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
@endif
@if lac
  yychecked_token = @kind@YYEMPTY;
@endif
  YY_SYMBOL_PRINT("Shifting", @kind@YYerror, yyvsp, yylsp);
  goto yypush;
