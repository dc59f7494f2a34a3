@note Reports a syntax error, at yytoken.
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
    YYREPORT(YY_("syntax error"));
@else
    char yybuffer[@message_room@]; /* Only a translation, or the grammar's yytnamerr, needs more. */
    char *yymessage = yybuffer;
    yycomplaint_t yycomplaint;
    size_t yysize;
    yynerrs++;
    yyfind_complaint(&yycomplaint, yyssp, yytoken);
    yysize = yyput_message(YY_NULLPTR, &yycomplaint);
    if (yysize > sizeof yybuffer) yymessage = YYCAN_GROW ? YY_CAST(char *, YYACQUIRE(yysize)) : YY_NULLPTR;
    if (yymessage) {
      yyput_message(yymessage, &yycomplaint);
      YYREPORT(yymessage);
      if (YYCAN_GROW && yymessage != yybuffer) YYRELEASE(yymessage);
    } else {
      YYREPORT(YY_("syntax error"));
      if (YYCAN_GROW) YYNOMEM;
    }
    if (yycomplaint.yycount < 0) YYNOMEM;
@endif
