@note Releases all that a parse holds.
  YYDROP_RESULT();
@if splits
  YYEND_SPLIT();
@endif
  if (@yychar@ != YYNO_TOKEN) {
    yydestruct("Cleanup: discarding lookahead", YYKIND_OF(@yychar@), &@yylval@ YYAT(&@yylloc@)@arguments@);
@if variants
    @yychar@ = YYNO_TOKEN;
@endif
  }
  YYTRACE_STACK();
  for (; yyssp != yystacks->yyss; YYPOPSTACK(1)) {
    yydestruct("Cleanup: popping", yystos[*yyssp], yyvsp YYAT(yylsp)@arguments@);
  }
@if !cxx
  YYFREE_STACKS(yystacks);
@endif
