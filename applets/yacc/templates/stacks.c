/* Releases a value that no action will see. */
static void yydestruct(const char *yytitle, int yykind, YYSTYPE *yyvaluep@location_parameter@@parameters@)
{
  (void) yytitle; (void) yyvaluep;
@insert use_parameters
@if locations
  (void) yylocationp;
@endif
  YY_SYMBOL_PRINT(yytitle, yykind, yyvaluep, yylocationp);
  switch (yykind) {
@insert destructors
  default:
    break;
  }
}

/* These are never written. */
static YYSTYPE yyno_value;
@if locations
static YYLTYPE yyfirst_location YYFIRST_LOCATION;
@endif

/* In C++ the elements of a stack may be of a class. */
#ifdef __cplusplus
extern "C++" {
# include <new>
template <typename YYT> static void yyconstruct(YYT *yyfirst, ptrdiff_t yycount)
{
  while (yycount-- > 0) ::new (static_cast<void *>(yyfirst++)) YYT;
}
template <typename YYT> static void yydestroy(YYT *yyfirst, ptrdiff_t yycount)
{
  while (yycount-- > 0) (yyfirst++)->~YYT();
}
}
#else
# define yyconstruct(First, Count) ((void) 0)
# define yydestroy(First, Count) ((void) 0)
#endif

/* The stacks grow in step. They start in these arrays, and move to the heap when those are full. */
typedef struct {
  ptrdiff_t yysize;
  yy_state_t *yyss;
  YYSTYPE *yyvs;
@if locations
  YYLTYPE *yyls;
  YYLTYPE yyfirst_ls[YYINITDEPTH];
@endif
  YYSTYPE yyfirst_vs[YYINITDEPTH];
  yy_state_t yyfirst_ss[YYINITDEPTH];
} yystacks_t;

static void yystart_stacks(yystacks_t *yystacks)
{
  yystacks->yysize = YYINITDEPTH;
  yystacks->yyss = yystacks->yyfirst_ss;
  yystacks->yyss[0] = 0;
  yystacks->yyvs = yystacks->yyfirst_vs;
  yystacks->yyvs[0] = yyno_value;
@if locations
  yystacks->yyls = yystacks->yyfirst_ls;
  yystacks->yyls[0] = yyfirst_location;
@endif
}

@note These are macros, and functions that use them take the parser's parameters, because the
@note user's YYMALLOC and YYFREE may refer to those.
#define YYFREE_STACKS(Stacks) \
  do { \
    if ((Stacks)->yyss == (Stacks)->yyfirst_ss) break; \
    YYFREE((Stacks)->yyss); \
    yydestroy((Stacks)->yyvs, (Stacks)->yysize); \
    YYFREE((Stacks)->yyvs); \
@if locations
    yydestroy((Stacks)->yyls, (Stacks)->yysize); \
    YYFREE((Stacks)->yyls); \
@endif
  } while (0)
#define YYALLOCATE(Type, Count) YY_CAST(Type *, YYMALLOC(YY_CAST(size_t, Count) * sizeof(Type)))

/* Doubles the stacks, which are full. Returns 0 if it cannot. */
static int yygrow_stacks(yystacks_t *yystacks@parameters@)
{
  ptrdiff_t yymost = YY_CAST(ptrdiff_t, YYMAXDEPTH);
  ptrdiff_t yysize = yystacks->yysize <= yymost / 2 ? 2 * yystacks->yysize : yymost;
  ptrdiff_t yyi;
  yy_state_t *yyss;
  YYSTYPE *yyvs;
@if locations
  YYLTYPE *yyls;
@endif
@insert use_parameters
  if (yysize <= yystacks->yysize) return 0;
  yyss = YYALLOCATE(yy_state_t, yysize);
  if (!yyss) return 0;
  yyvs = YYALLOCATE(YYSTYPE, yysize);
  if (!yyvs) {
    YYFREE(yyss);
    return 0;
  }
@if locations
  yyls = YYALLOCATE(YYLTYPE, yysize);
  if (!yyls) {
    YYFREE(yyss);
    YYFREE(yyvs);
    return 0;
  }
  yyconstruct(yyls, yysize);
  for (yyi = 0; yyi < yystacks->yysize; yyi++) yyls[yyi] = yystacks->yyls[yyi];
@endif
  yyconstruct(yyvs, yysize);
  for (yyi = 0; yyi < yystacks->yysize; yyi++) yyvs[yyi] = yystacks->yyvs[yyi];
  for (yyi = 0; yyi < yystacks->yysize; yyi++) yyss[yyi] = yystacks->yyss[yyi];
  YYFREE_STACKS(yystacks);
  yystacks->yysize = yysize;
  yystacks->yyss = yyss;
  yystacks->yyvs = yyvs;
@if locations
  yystacks->yyls = yyls;
@endif
  YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yysize)));
  return 1;
}
