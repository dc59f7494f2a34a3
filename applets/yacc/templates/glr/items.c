/* A split's memory, and the values that it holds. */

static int yyadd_block(yysplit_t *yysplit, size_t yysize)
{
  yyblock_t *yyblock = YY_CAST(yyblock_t *, YYMALLOC(sizeof(yyblock_t) + YYBLOCK_ROOM + yysize));
  if (!yyblock) return 0;
  yyblock->yyolder = yysplit->yyblocks;
  yysplit->yyblocks = yyblock;
  yysplit->yyunused = YY_CAST(char *, YY_CAST(void *, yyblock + 1));
  yysplit->yyroom = YYBLOCK_ROOM + yysize;
  return 1;
}

/* Like every function here that returns a pointer or a flag, it gives 0 if memory has run out. */
YYINLINE void *yyclaim(yysplit_t *yysplit, size_t yysize)
{
  void *yymemory;
  yysize = (yysize + YYALIGNMENT - 1) / YYALIGNMENT * YYALIGNMENT;
  if (YY_RARELY(yysize > yysplit->yyroom) && !yyadd_block(yysplit, yysize)) return YY_NULLPTR;
  yymemory = yysplit->yyunused;
  yysplit->yyunused += yysize;
  yysplit->yyroom -= yysize;
  return yymemory;
}
#define YYNEW(Type) YY_CAST(Type *, yyclaim(yysplit, sizeof(Type)))

/* It has no value yet. `yyplace` is where it goes in the list of items. */
YYINLINE yyitem_t *yynew_item(yysplit_t *yysplit, yyitem_t **yyplace, ptrdiff_t yyposition)
{
  yyitem_t *yyitem = YYNEW(yyitem_t);
  if (!yyitem) return yyitem;
  yyconstruct(yyitem, 1);
  yyitem->yyolder = *yyplace;
@if merges
  yyitem->yyis_given = 0;
@endif
  yyitem->yyposition = yyposition;
  yyitem->yykind = @kind@YYEMPTY;
  return *yyplace = yyitem;
}

/* Takes over the token that the parser has read. */
static int yykeep_token(yysplit_t *yysplit)
{
  int yykind = YYKIND_OF(*yysplit->yycodep);
  yyitem_t *yyitem = yynew_item(yysplit, &yysplit->yyitems, yysplit->yyposition + 1);
  if (!yyitem) return 0;
@if locations
  yyitem->yylocation = *yysplit->yylocationp;
@endif
  YYMOVE(yykind, yyitem->yyvalue, *yysplit->yyvaluep);
  yyitem->yykind = yykind;
  yyitem->yycode = *yysplit->yycodep;
@if variants
  *yysplit->yycodep = YYNO_TOKEN;
@endif
  yyitem->yynext = YY_NULLPTR;
  if (yysplit->yylast_token) yysplit->yylast_token->yynext = yyitem;
  yysplit->yylast_token = yysplit->yylookahead = yyitem;
  return 1;
}

/* The lookahead has been shifted. The next token has been read only if the scout read it. */
static void yypass_token(yysplit_t *yysplit)
{
  *yysplit->yycodep = YYNO_TOKEN;
  yysplit->yylookahead = yysplit->yylookahead->yynext;
}

/* Moves the value of an entry of the stack to a new item. */
static yyitem_t *yytake_entry(yysplit_t *yysplit, yyitem_t **yyplace, ptrdiff_t yydepth, ptrdiff_t yyposition)
{
  yystacks_t *yystacks = yysplit->yystacks;
  int yykind = yystos[yystacks->yyss[yydepth]];
  yyitem_t *yyitem = yynew_item(yysplit, yyplace, yyposition);
  if (!yyitem) return yyitem;
@if locations
  yyitem->yylocation = yystacks->yyls[yydepth];
@endif
  YYMOVE(yykind, yyitem->yyvalue, yystacks->yyvs[yydepth]);
  yyitem->yykind = yykind;
  return yyitem;
}
