/* These are never written. */
static YYSTYPE yyno_value;
@if locations
static YYLTYPE yyfirst_location YYFIRST_LOCATION;
@endif

@if glr
/* GLR grammars may set YYINITDEPTH far above what a function's frame can hold. */
#define YYFIRST_DEPTH (YYINITDEPTH < 200 ? YYINITDEPTH : 200)
@else
#define YYFIRST_DEPTH YYINITDEPTH
@endif
#define YYCAN_GROW (YY_CAST(ptrdiff_t, YYMAXDEPTH) > YY_CAST(ptrdiff_t, YYFIRST_DEPTH))

@note These are used only in the parser's function, since the user's YYMALLOC and YYFREE may refer
@note to its parameters, and what alloca gives lasts no longer than its caller.
@if !push
#if defined YYSTACK_USE_ALLOCA && YYSTACK_USE_ALLOCA + 0
# ifdef __GNUC__
#  define YYACQUIRE(Size) __builtin_alloca(Size)
# else
#  include <alloca.h>
#  define YYACQUIRE(Size) alloca(Size)
# endif
# define YYRELEASE(Block) ((void) (Block))
#else
@endif
# define YYACQUIRE(Size) YYMALLOC(Size)
# define YYRELEASE(Block) YYFREE(Block)
@if !push
#endif
@endif

/* The stacks grow in step. They start in these arrays, and move to one block when those are full:
   first the values, then any locations, then the states. */
typedef struct {
  ptrdiff_t yysize;
  yy_state_t *yyss;
  YYSTYPE *yyvs;
@if locations
  YYLTYPE *yyls;
  YYLTYPE yyfirst_ls[YYFIRST_DEPTH];
@endif
  YYSTYPE yyfirst_vs[YYFIRST_DEPTH];
  yy_state_t yyfirst_ss[YYFIRST_DEPTH];
} yystacks_t;

static void yystart_stacks(yystacks_t *yystacks)
{
  yystacks->yysize = YYFIRST_DEPTH;
  yystacks->yyss = yystacks->yyfirst_ss;
  yystacks->yyss[0] = 0;
  yystacks->yyvs = yystacks->yyfirst_vs;
  yystacks->yyvs[0] = yyno_value;
@if locations
  yystacks->yyls = yystacks->yyfirst_ls;
  yystacks->yyls[0] = yyfirst_location;
@endif
}

#ifdef yyoverflow
# define YYFREE_STACKS(Stacks) ((void) 0)
#else
/* How many elements of a type it takes to cover so many bytes. */
#define YYCOVERING(Bytes, Type) (((Bytes) + sizeof(Type) - 1) / sizeof(Type))
@if locations
#define YYLOCATIONS_AT(Size) YYCOVERING(YY_CAST(size_t, Size) * sizeof(YYSTYPE), YYLTYPE)
#define YYSTATES_AT(Size) \
  YYCOVERING((YYLOCATIONS_AT(Size) + YY_CAST(size_t, Size)) * sizeof(YYLTYPE), yy_state_t)
@else
#define YYSTATES_AT(Size) YYCOVERING(YY_CAST(size_t, Size) * sizeof(YYSTYPE), yy_state_t)
@endif
#define YYBLOCK_SIZE(Size) ((YYSTATES_AT(Size) + YY_CAST(size_t, Size)) * sizeof(yy_state_t))

/* Ends the use of the stacks' block, and returns it; or null if they are in their first arrays. */
static void *yyleave_block(yystacks_t *yystacks)
{
  if (yystacks->yyss == yystacks->yyfirst_ss) return YY_NULLPTR;
  yydestroy(yystacks->yyvs, yystacks->yysize);
@if locations
  yydestroy(yystacks->yyls, yystacks->yysize);
@endif
  return yystacks->yyvs;
}

/* Moves the stacks, which are full, to a larger block. Returns the old one as yyleave_block does. */
static void *yymove_stacks(yystacks_t *yystacks, void *yyblock, ptrdiff_t yysize)
{
  yy_state_t *yyss = YY_CAST(yy_state_t *, yyblock) + YYSTATES_AT(yysize);
  YYSTYPE *yyvs = YY_CAST(YYSTYPE *, yyblock);
@if locations
  YYLTYPE *yyls = YY_CAST(YYLTYPE *, yyblock) + YYLOCATIONS_AT(yysize);
@endif
  ptrdiff_t yyi;
  yyconstruct(yyvs, yysize);
@if locations
  yyconstruct(yyls, yysize);
@endif
  for (yyi = 0; yyi < yystacks->yysize; yyi++) {
    yyss[yyi] = yystacks->yyss[yyi];
    yyvs[yyi] = yystacks->yyvs[yyi];
@if locations
    yyls[yyi] = yystacks->yyls[yyi];
@endif
  }
  yyblock = yyleave_block(yystacks);
  yystacks->yysize = yysize;
  yystacks->yyss = yyss;
  yystacks->yyvs = yyvs;
@if locations
  yystacks->yyls = yyls;
@endif
  return yyblock;
}

#define YYFREE_STACKS(Stacks) \
  do { \
    void *yyleft = yyleave_block(Stacks); \
    if (YYCAN_GROW && yyleft) YYRELEASE(yyleft); \
  } while (0)
#endif
