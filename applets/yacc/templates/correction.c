/* Lookahead correction: whether the token would be shifted in the end, found by trying the
   reductions without running their actions or changing the stack. -1 if they never end. */
static int yywould_shift(const yy_state_t *yyssp, int yytoken)
{
  yy_state_t yypushed[@trial_depth@];
  int yycount = 0;
  int yystate = *yyssp;
  yypushed[0] = 0; /* Compilers cannot see that it is set before it is read. */
  if (yytoken == @kind@YYUNDEF) return 0;
  for (;;) {
    int yyn = yyaction_of(yystate, yytoken);
    if (yyn == 0 || yyn >= YYERROR_ACTION) return yyn != YYERROR_ACTION;
    yycount -= yyrule_length[yyn];
    if (yycount < 0) {
      yyssp += yycount;
      yycount = 0;
    }
    /* Only endless empty reductions go deeper. */
    if (yycount == @trial_depth@) return -1;
    yystate = yygoto[yyrule_gotos[yyn] + (yycount > 0 ? yypushed[yycount - 1] : *yyssp)];
    yypushed[yycount++] = YY_CAST(yy_state_t, yystate);
  }
}
