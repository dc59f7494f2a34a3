@note The part of the parser's function that does what a split asks. While there is a split, the
@note loop comes back to yystep after each token that it reads and each state that it enters.
yyconflict:
  YYTRACE(yytrace_number(YYTRACE_STREAM(), "Splitting the parse in state ", yystate, "\n"));
  yybegin_split(yysplit, yyssp - yystacks->yyss);
#if @API@DEBUG
  yysplit->yytrace = YYIS_TRACING() ? YYTRACE_STREAM() : YY_NULLPTR;
# if YYSCOUTS
  yysplit->yyis_scouting = !yysplit->yytrace;
# endif
#endif

yystep:
  yylen = 0;
  switch (yysplit->yyphase == YYFOLLOWING ? yyfollow_branches(yysplit)
                                          : yyreplay(yysplit, yyssp - yystacks->yyss)) {
  case YYSTEP_READ:
    goto yyread;
  case YYSTEP_TEST:
@if predicates
    switch (yysplit->yyrule) {
@insert predicate_tests
    default:
      break;
    }
@endif
    goto yystep;
  case YYSTEP_REPLAY:
    YYTRACE_TEXT("One branch is left\n");
    YYFIND_TOPS(yysplit->yydepth);
    goto yystep;
  case YYSTEP_PUSH:
    yystate = yysplit->yystate;
    goto yypush;
  case YYSTEP_POP:
    YYPOPSTACK(1);
    goto yystep;
  case YYSTEP_REDUCE:
    yyn = yysplit->yyrule;
    goto yyreduce;
  case YYSTEP_END:
    YYEND_SPLIT();
    YYTRACE_TEXT("Returning to deterministic operation\n");
    yystate = *yyssp;
    if (yysplit->yyoutcome == YYIS_STUCK) goto yysyntax_error;
    if (yysplit->yyoutcome == YYIS_REPORTED) goto yyscanner_error;
    goto yyenter;
  case YYSTEP_AMBIGUOUS:
    YYTRACE(yytrace_ambiguity(YYTRACE_STREAM(), yysplit->yyambiguous));
    yyshow_token(yysplit, yysplit->yylast_token);
@if locations && pure || locations && cxx
    yyerror_range[0] = yyerror_range[1] = yyerror_range[2] = *yylsp;
    yyfind_ambiguity(yysplit, &yyerror_range[1], &yyerror_range[2]);
    YYLLOC_DEFAULT(@yyloc@, YYRANGE(yyerror_range), 2);
    @yylloc@ = @yyloc@;
@endif
    YYREPORT(YY_("syntax is ambiguous"));
    YYABORT;
  case YYSTEP_ON:
  case YYSTEP_NO_MEMORY:
  default:
    YYNOMEM;
  }

  /* No branch can shift this token, and recovery starts when the last has been replayed. */
yysplit_scanner_error:
  yysplit->yyoutcome = YYIS_REPORTED;
  @yychar@ = YYINVALID_TOKEN;
  goto yystep;
