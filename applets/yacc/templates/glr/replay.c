/* The second phase of a split: the branch that is left is replayed, each reading's parts before its
   rule. The frames stand in for recursion, since a long split makes a deep tree.
@if merges

   Readings that are to be merged are replayed in turn, on the same stack. They may share links.
   Grammars count on the sharing of values that a parser with separate stacks has, which is only
   where the whole stack beneath is the same: that stack is a link's context. So a link's actions run
   once for each context, and its value is kept for another reading in the same one. But contexts
   can be exponentially many, so past the first few a link's value serves in any.
@endif
   */
@if merges

/* A number for each rule's %merge function, or 0. */
@insert yyrule_merger

#define YYMOST_CONTEXTS 8
/* The parts of a very long rule share the last bit. */
#define YYPART_BIT(Index) (1UL << ((Index) < 31 ? (Index) : 31))

static size_t yycontext_above(size_t yycontext, const yylink_t *yylink)
{
  const size_t yyprime = 1000003;
  yycontext = yycontext * yyprime + YY_CAST(size_t, yylink->yyabove->yystate);
  return yycontext * yyprime + YY_CAST(size_t, yylink->yyabove->yyposition);
}

/* A value that has been made for a link, and that serves in the present context. */
static yyitem_t *yyvalue_made(const yysplit_t *yysplit, const yylink_t *yylink)
{
  yyitem_t *yyitem = yylink->yymade;
  int yycount = 0;
  while (yyitem && yyitem->yycontext != yysplit->yycontext && ++yycount < YYMOST_CONTEXTS) {
    yyitem = yyitem->yynext;
  }
  return yyitem;
}

static void yymerge(int yyrule, yyvalue_t *yyearlier, yyvalue_t *yyvaluep)
{
  switch (yyrule) {
@insert merge_calls
  default:
    break;
  }
}
@endif

/* Drops the readings that lose by %dprec. Returns whether the rest can all be replayed. */
static int yysettle(yylink_t *yylink)
{
@if preferences
  yyreading_t **yyplace = &yylink->yyreadings;
  int yybest = 0;
@endif
@if preferences || merges
  const yyreading_t *yyreading;
@endif
  if (!yylink->yyreadings->yynext) return 1;
@if preferences
  for (yyreading = yylink->yyreadings; yyreading; yyreading = yyreading->yynext) {
    int yypreference = yyrule_preference[yyreading->yyrule];
    if ((yypreference == 0) != (yyrule_preference[yylink->yyreadings->yyrule] == 0)) return 0;
    if (yypreference > yybest) yybest = yypreference;
  }
  while (*yyplace) {
    if (yyrule_preference[(*yyplace)->yyrule] < yybest) *yyplace = (*yyplace)->yynext;
    else yyplace = &(*yyplace)->yynext;
  }
@endif
@if merges
  for (yyreading = yylink->yyreadings; yyreading->yynext; yyreading = yyreading->yynext) {
    int yymerger = yyrule_merger[yyreading->yyrule];
    if (yymerger == 0 || yymerger != yyrule_merger[yyreading->yynext->yyrule]) return 0;
  }
  return 1;
@else
  return !yylink->yyreadings->yynext;
@endif
}

/* Lets the parser's variables show a token, or none. The split still owns its value. */
YYINLINE void yyshow_token(yysplit_t *yysplit, const yyitem_t *yytoken)
{
  *yysplit->yycodep = YYNO_TOKEN;
  if (!yytoken) return;
@if !variants
  *yysplit->yycodep = yytoken->yycode;
  *yysplit->yyvaluep = yytoken->yyvalue;
@endif
@if locations
  *yysplit->yylocationp = yytoken->yylocation;
@endif
}

YYINLINE yystep_t yyreplay_rule(yysplit_t *yysplit, int yyrule, const yyitem_t *yylookahead)
{
  yyshow_token(yysplit, yylookahead);
  yysplit->yyrule = yyrule;
  return YYSTEP_REDUCE;
}

YYINLINE yystep_t yypush_item(yysplit_t *yysplit, yyitem_t *yyitem, int yystate, ptrdiff_t yydepth)
{
  yyvalue_t *yyto = &yysplit->yystacks->yyvs[yydepth + 1];
@if locations
  yysplit->yystacks->yyls[yydepth + 1] = yyitem->yylocation;
@endif
  yysplit->yystate = yystate;
@if merges
  if (yysplit->yymerging) {
    YYDUPLICATE(yyitem->yykind, *yyto, yyitem->yyvalue);
    if (yyitem->yyis_given) yysplit->yyframe->yyborrowed |= YYPART_BIT(yysplit->yyframe->yydone - 1);
    yyitem->yyis_given = 1;
    return YYSTEP_PUSH;
  }
@endif
  YYMOVE(yyitem->yykind, *yyto, yyitem->yyvalue);
  yyitem->yykind = @kind@YYEMPTY;
  return YYSTEP_PUSH;
}

/* A link that is met within itself has endless readings. One that had its value before the split
   may have gained such readings too, but that value stands. */
YYINLINE yystep_t yyopen_link(yysplit_t *yysplit, yylink_t *yylink, ptrdiff_t yydepth)
{
  yyframe_t *yyframe = yysplit->yyspare_frames;
  yyitem_t *yyitem = yylink->yyitem;
@if merges
  if (!yyitem && yylink->yymade && yysplit->yymerging) yyitem = yyvalue_made(yysplit, yylink);
  if (yyitem) yysplit->yycontext = yycontext_above(yysplit->yycontext, yylink);
@endif
  if (yyitem) return yypush_item(yysplit, yyitem, yylink->yyabove->yystate, yydepth);
  if (yylink->yyis_open || !yysettle(yylink)) {
    yysplit->yyambiguous = yylink;
    return YYSTEP_AMBIGUOUS;
  }
  if (yyframe) yysplit->yyspare_frames = yyframe->yyouter;
  else yyframe = YYNEW(yyframe_t);
  if (!yyframe) return YYSTEP_NO_MEMORY;
  yylink->yyis_open = 1;
  yyframe->yyouter = yysplit->yyframe;
  yyframe->yylink = yylink;
  yyframe->yyreading = yylink->yyreadings;
  yyframe->yydone = 0;
@if merges
  yyframe->yyearlier = YY_NULLPTR;
  yyframe->yybase = yydepth;
  yyframe->yycontext = yysplit->yycontext;
  yyframe->yyborrowed = 0;
  if (!yysplit->yymerging && yylink->yyreadings->yynext) yysplit->yymerging = yyframe;
@endif
  yysplit->yyframe = yyframe;
  return YYSTEP_ON;
}
@if merges

/* With a reading's value on top of the stack: merges it with those before, and then sets it aside
   if another reading follows, or keeps a copy if one may need this link again. */
static yystep_t yygather(yysplit_t *yysplit, yyframe_t *yyframe, ptrdiff_t yydepth)
{
  yystacks_t *yystacks = yysplit->yystacks;
  yyreading_t *yyreading = yyframe->yyreading;
  int yykind = yystos[yystacks->yyss[yydepth]];
  yyitem_t *yyitem = yyframe->yyearlier;
  yyframe->yyborrowed = 0;
  if (yyitem) {
    yyitem->yyis_given = 1;
    yymerge(yyreading->yyrule, &yyitem->yyvalue, &yystacks->yyvs[yydepth]);
@if locations
    yystacks->yyls[yydepth] = yyitem->yylocation;
@endif
  }
  if (yyreading->yynext) {
    yyframe->yyearlier = yytake_entry(yysplit, &yysplit->yyitems, yydepth, YYNOWHERE);
    if (!yyframe->yyearlier) return YYSTEP_NO_MEMORY;
    yyframe->yyreading = yyreading->yynext;
    yyframe->yydone = 0;
    yysplit->yycontext = yyframe->yycontext;
    return YYSTEP_POP;
  }
  yysplit->yycontext = yycontext_above(yyframe->yycontext, yyframe->yylink);
  if (yysplit->yymerging == yyframe) yysplit->yymerging = YY_NULLPTR;
  if (!yysplit->yymerging || yyframe->yylink->yyuses < 2) return YYSTEP_ON;
  yyitem = yynew_item(yysplit, &yysplit->yyitems, YYNOWHERE);
  if (!yyitem) return YYSTEP_NO_MEMORY;
@if locations
  yyitem->yylocation = yystacks->yyls[yydepth];
@endif
  YYDUPLICATE(yykind, yyitem->yyvalue, yystacks->yyvs[yydepth]);
  yyitem->yykind = yykind;
  yyitem->yyis_given = 1;
  yyitem->yycontext = yyframe->yycontext;
  yyitem->yynext = yyframe->yylink->yymade;
  yyframe->yylink->yymade = yyitem;
  return YYSTEP_ON;
}
@endif

static yystep_t yycontinue_frame(yysplit_t *yysplit, yyframe_t *yyframe, ptrdiff_t yydepth)
{
  yyreading_t *yyreading = yyframe->yyreading;
  int yylength = yyrule_length[yyreading->yyrule];
  if (yyframe->yydone < yylength) {
    return yyopen_link(yysplit, YYPARTS(yyreading)[yyframe->yydone++], yydepth);
  }
  if (yyframe->yydone++ == yylength) {
    return yyreplay_rule(yysplit, yyreading->yyrule, yyreading->yylookahead);
  }
@if merges
  if (yysplit->yymerging) {
    yystep_t yystep = yygather(yysplit, yyframe, yydepth);
    if (yystep != YYSTEP_ON) return yystep;
  }
@endif
  yyframe->yylink->yyis_open = 0;
  yysplit->yyframe = yyframe->yyouter;
  yyframe->yyouter = yysplit->yyspare_frames;
  yysplit->yyspare_frames = yyframe;
  return YYSTEP_ON;
}

YYAPART yystep_t yyreplay_graph(yysplit_t *yysplit, ptrdiff_t yydepth)
{
  yystep_t yystep = YYSTEP_ON;
  while (yystep == YYSTEP_ON) {
    yylink_t *yylink = yysplit->yyrest;
    if (yysplit->yyframe) {
      yystep = yycontinue_frame(yysplit, yysplit->yyframe, yydepth);
    } else if (yylink) {
      yysplit->yyrest = yylink->yynext;
      yystep = yyopen_link(yysplit, yylink, yydepth);
    } else {
      yystep = YYSTEP_END;
    }
  }
  return yystep;
}

static yystep_t yyreplay(yysplit_t *yysplit, ptrdiff_t yydepth)
{
#if YYSCOUTS
  const yycell_t *yycell = yysplit->yyscript;
  if (yycell) {
    yysplit->yyscript = yycell->yybefore;
    return yycell->yyrule != 0 ? yyreplay_rule(yysplit, yycell->yyrule, yycell->yytoken)
                               : yypush_item(yysplit, yycell->yytoken, yycell->yystate, yydepth);
  }
#endif
  return yyreplay_graph(yysplit, yydepth);
}
@if merges

/* Pops what unfinished merges have on the stack. A value that an earlier reading has had is that
   reading's to release. */
static void yyabandon_merges(yysplit_t *yysplit@parameters@)
{
  yystacks_t *yystacks = yysplit->yystacks;
  const yyframe_t *yyframe = yysplit->yyframe;
  for (; yysplit->yydepth > yysplit->yymerging->yybase; yysplit->yydepth--) {
    ptrdiff_t yydepth = yysplit->yydepth;
    int yykind = yystos[yystacks->yyss[yydepth]];
    while (yyframe->yybase >= yydepth) yyframe = yyframe->yyouter;
    if (yyframe->yyborrowed & YYPART_BIT(yydepth - yyframe->yybase - 1)) {
      YYDESTROY(yykind, yystacks->yyvs[yydepth]);
    } else {
      yydestruct("Cleanup: popping", yykind, &yystacks->yyvs[yydepth] YYAT(&yystacks->yyls[yydepth])@arguments@);
    }
  }
}
@endif

/* Gives the parser back the token that it read last, as its lookahead if it was never shifted. */
static void yyreturn_token(yysplit_t *yysplit)
{
  yyitem_t *yytoken = yysplit->yylookahead;
  if (!yytoken && yysplit->yyphase == YYFOLLOWING) return;
  yyshow_token(yysplit, yysplit->yylast_token);
  *yysplit->yycodep = YYNO_TOKEN;
  if (!yytoken) return;
  YYMOVE(yytoken->yykind, *yysplit->yyvaluep, yytoken->yyvalue);
  yytoken->yykind = @kind@YYEMPTY;
  *yysplit->yycodep = yytoken->yycode;
}

/* Ends a split at any point, and releases the values that were not replayed. The parser's stack,
   which it took to be so deep, is then yysplit->yydepth deep. */
static void yyend_split(yysplit_t *yysplit, ptrdiff_t yydepth@parameters@)
{
  if (yysplit->yyphase == YYREPLAYING) yysplit->yydepth = yydepth;
@if merges
  if (yysplit->yymerging) yyabandon_merges(yysplit@arguments@);
@endif
  yyreturn_token(yysplit);
  while (yysplit->yyitems) {
    yyitem_t *yyitem = yysplit->yyitems;
    yysplit->yyitems = yyitem->yyolder;
@if merges
    if (yyitem->yyis_given) {
      YYDESTROY(yyitem->yykind, yyitem->yyvalue);
      yyitem->yykind = @kind@YYEMPTY;
    }
@endif
    if (yyitem->yykind != @kind@YYEMPTY) {
      yydestruct("Cleanup: discarding", yyitem->yykind, &yyitem->yyvalue YYAT(&yyitem->yylocation)@arguments@);
    }
    yydestroy(yyitem, 1);
  }
  while (yysplit->yyblocks) {
    yyblock_t *yyblock = yysplit->yyblocks;
    yysplit->yyblocks = yyblock->yyolder;
    YYFREE(yyblock);
  }
  yysplit->yyphase = YYUNSPLIT;
}
#define YYEND_SPLIT() \
  if (yysplit->yyphase != YYUNSPLIT) \
    yyend_split(yysplit, yyssp - yystacks->yyss@arguments@), YYFIND_TOPS(yysplit->yydepth)

@include templates/glr/ambiguity.c
