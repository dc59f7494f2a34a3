@note Reports a syntax error, at yytoken.
    yynerrs++;
@if custom_errors
    report_syntax_error(context(yyssp, yyla));
@elif simple_errors
    YYREPORT(YY_("syntax error"));
@else
    yycomplaint_t yycomplaint;
    yyfind_complaint(&yycomplaint, yyssp, yytoken);
    std::vector<char> yymessage(yyput_message(YY_NULLPTR, &yycomplaint));
    yyput_message(&yymessage[0], &yycomplaint);
    YYREPORT(&yymessage[0]);
@endif
