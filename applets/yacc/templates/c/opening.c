@note The head of the parser's function, and those of its variables that only C has.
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
@if !external_result
  YYSTYPE yyval = yyno_value;  /* $$ */
@endif
@if locations
  YYLTYPE yyloc = yyfirst_location; /* @@$ */
@endif
