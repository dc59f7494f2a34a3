@note Reads a token unless there is one, and sets yytoken.
  if (yychar == YYEMPTY) {
@if push || splits
  yyread:
@endif
@if push
    if (!yyis_pushed) {
      YYTRACE_TEXT("Return for a new token:\n");
      yyps->yyis_waiting = 1;
      yyps->yydepth = yyssp - yystacks->yyss;
      yyps->yyerrstatus = yyerrstatus;
      yyps->yynerrs = yynerrs;
      return YYPUSH_MORE;
    }
    YYTRACE_TEXT("Reading a token\n");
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
    YYTRACE_TEXT("Reading a token\n");
    yychar = yylex(@lex_arguments@);
@endif
    if (YY_RARELY(yychar == YYerror)) {
      yychar = YYUNDEF;
      goto yyscanner_error;
    }
  }
  if (YY_RARELY(!YYIS_NEAR_CODE(yychar))) {
    if (yychar < 0) yychar = YYEOF;
    yytoken = yysymbol_of_code(yychar);
  } else {
    yytoken = yytranslate[yychar];
  }
