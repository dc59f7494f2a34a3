@note What the engine and the rules' cases do to the stacks.
@if locations
#define YYPOPSTACK(N) (yyssp -= (N), yyvsp -= (N), yylsp -= (N))
#define YYFIND_TOPS(Depth) \
  (yyssp = yystacks->yyss + (Depth), yyvsp = yystacks->yyvs + (Depth), \
   yylsp = yystacks->yyls + (Depth), yylimit = yystacks->yyss + yystacks->yysize - 1)
@else
#define YYPOPSTACK(N) (yyssp -= (N), yyvsp -= (N))
#define YYFIND_TOPS(Depth) \
  (yyssp = yystacks->yyss + (Depth), yyvsp = yystacks->yyvs + (Depth), \
   yylimit = yystacks->yyss + yystacks->yysize - 1)
@endif

/* A reduction starts by noting its length and its nonterminal's place in yygoto, and by making $$.
   For speed each rule's case does so, with constants. A lean parser does so in one place, from
   tables: it is compiled for size, or its values take much code to copy. */
@if !short_cuts
#define YYLEAN 1
@else
#ifdef __OPTIMIZE_SIZE__
# define YYLEAN 1
#else
@if variants
# define YYLEAN 0
@else
# define YYLEAN (sizeof(yyvalue_t) > 4 * sizeof(void *))
@endif
#endif
@endif
@if variants
#define YYSTART_RULE(Length, Gotos) (yylen = Length, yygotos = Gotos)
#define YYRESULT(Kind, Type) \
  if (!YYLEAN) yylhs.value.emplace<yytypes::Type>(), yyresult_kind = Kind
#define YYPASS_ON(Index, Type) \
  yylhs.value.as<yytypes::Type>() = YY_MOVE(yyvsp[Index].as<yytypes::Type>())
#define YYEND_AT(Label) if (!YYLEAN) goto Label
@else
#define YYSTART_RULE(Length, Gotos) \
  (yylen = Length, yygotos = Gotos, @yyval@ = yylen != 0 ? yyvsp[1 - yylen] : yyno_value)
@endif
#define YYRULE(Length, Gotos) if (!YYLEAN) YYSTART_RULE(Length, Gotos)
#define YYCHAIN(Gotos) if (YYSHORT_CUTS && !YYLEAN) { yygotos = Gotos; goto yychain; } (void) 0

/* After the action, @@$ takes the place of the locations of the symbols. */
#define YYNOTE_RESULT() \
@if locations
  yylsp[1 - yylen] = @yyloc@; \
@endif
  YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyn], &@yyval@, &@yyloc@)
@if variants
#define YYEND_RULE(Length) YYPOPSTACK(Length); goto yyreduced
#define YYEND_RULE_WITH(Length, Type) \
  YYPOPSTACK(Length); \
  yyvsp[1].move<yytypes::Type>(yylhs.value); \
  goto yyreduced
@endif

/* Pops the symbols of the rule under way. Its action answers for them, so no %destructor runs. */
@if variants
#define YYPOP_RULE() for (; yylen > 0; yylen--) YYDESTROY(yystos[*yyssp], *yyvsp), YYPOPSTACK(1)
#define YYDROP_RESULT() (YYDESTROY(yyresult_kind, yylhs.value), yyresult_kind = @kind@YYEMPTY)
@else
#define YYPOP_RULE() YYPOPSTACK(yylen)
#define YYDROP_RESULT() ((void) 0)
@endif

/* A false predicate is an error, but for one that has held while the parse was split. */
@if splits
#define YYIS_UNTESTED() (yysplit->yyphase == YYUNSPLIT)
@else
#define YYIS_UNTESTED() 1
@endif
