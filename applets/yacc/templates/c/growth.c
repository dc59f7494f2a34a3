@note Doubles the stacks, which are full.
#ifdef yyoverflow
    yyoverflow(YY_("memory exhausted"),
               &yystacks->yyss, (yydepth + 1) * YY_CAST(ptrdiff_t, sizeof *yyssp),
               &yystacks->yyvs, (yydepth + 1) * YY_CAST(ptrdiff_t, sizeof *yyvsp),
@if locations
               &yystacks->yyls, (yydepth + 1) * YY_CAST(ptrdiff_t, sizeof *yylsp),
@endif
               &yystacks->yysize);
    if (yystacks->yysize <= yydepth + 1) {
      YYFIND_TOPS(yydepth);
      yylen = 0;
      YYABORT;
    }
#else
    ptrdiff_t yymost = YY_CAST(ptrdiff_t, YYMAXDEPTH);
    ptrdiff_t yysize = yystacks->yysize <= yymost / 2 ? 2 * yystacks->yysize : yymost;
    void *yyblock = YY_NULLPTR;
    if (YYCAN_GROW && yysize > yystacks->yysize) yyblock = YYACQUIRE(YYBLOCK_SIZE(yysize));
    yylen = 0;
    if (!yyblock) YYNOMEM;
    yyblock = yymove_stacks(yystacks, yyblock, yysize);
    if (YYCAN_GROW && yyblock) YYRELEASE(yyblock);
#endif
