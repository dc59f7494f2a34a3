@note Reads a token unless there is one, and sets yytoken.
  if (yyla.empty()) {
@if splits
  yyread:
@endif
    YYTRACE_TEXT("Reading a token\n");
    YY_TRY {
@if token_constructors
      symbol_type yynext(yylex(@lex_arguments@));
      yyla.move(yynext);
@else
      yyla.kind_ = yytranslate_(yylex(@lex_arguments@));
@endif
    } YY_ON_SYNTAX_ERROR(yyscanner_error)
    if (YY_RARELY(yyla.kind_ == @kind@YYerror)) {
      yyla.clear();
      yyla.kind_ = @kind@YYUNDEF;
      goto yyscanner_error;
    }
  }
  yytoken = yyla.kind_;
