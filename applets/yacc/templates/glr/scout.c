/* A fast path for the first phase. Most splits are a few branches, of which all but one soon end or
   lose by %dprec. Those need no graph. The scout keeps each branch as a stack of cells, which hold
   only states, and each cell also names the one that was on top before it. So the last cell of the
   branch that is left leads back through all its shifts and reductions.

   At anything harder the scout gives up. It has changed nothing, and the graph starts over with the
   tokens that have been read. */
#if YYSCOUTS
@if preferences

/* Where two branches have come to the same stack, the one whose rule is preferred takes over the
   cell. Returns 0 if neither is, or if one branch is derived from the other. */
static int yyprefer(yycell_t *yykept, const yycell_t *yyrival)
{
  int yyold = yyrule_preference[yykept->yyrule];
  int yynew = yyrule_preference[yyrival->yyrule];
  const yycell_t *yycell;
  for (yycell = yyrival->yybefore; yycell->yyrule != 0; yycell = yycell->yybefore) {
    if (yycell == yykept) return 0;
  }
  if (yyold == 0 || yynew == 0 || yyold == yynew) return 0;
  if (yynew > yyold) *yykept = *yyrival;
  return 1;
}
@else
#define yyprefer(Kept, Rival) 0
@endif

/* The work at one position. Its cells lie together, and are claimed when it is done. */
typedef struct {
  yycell_t *yyfirst;
  yycell_t *yyend;
  unsigned long yystates; /* A bit for the state of each, which spares most searches among them. */
} yylevel_t;
#define YYIS_FULL(Level) ((Level)->yyend == (Level)->yyfirst + YYMOST_CELLS)

/* Makes a cell for the next entry of the real stack. */
YYINLINE yycell_t *yyreal_cell(yysplit_t *yysplit, yycell_t *yycell)
{
  yycell->yybelow = YY_NULLPTR;
  yycell->yystate = yysplit->yystacks->yyss[yysplit->yyscouted_depth--];
  yycell->yyrule = 0;
  return yycell;
}

/* Makes the cell for a reduction. Like the functions below, it returns 0 to give up. */
YYINLINE yycell_t *yyreduced_cell(yysplit_t *yysplit, yylevel_t *yylevel, yycell_t *yytop, int yyrule)
{
  yycell_t *yybelow = yytop;
  yycell_t *yycell;
  int yyi;
  for (yyi = yyrule_length[yyrule]; yyi > 0; yyi--) {
    if (YY_RARELY(!yybelow->yybelow)) {
      if (YYIS_FULL(yylevel)) return YY_NULLPTR;
      yybelow->yybelow = yyreal_cell(yysplit, yylevel->yyend++);
    }
    yybelow = yybelow->yybelow;
  }
  if (YY_RARELY(YYIS_FULL(yylevel))) return YY_NULLPTR;
  yycell = yylevel->yyend++;
  yycell->yybelow = yybelow;
  yycell->yybefore = yytop;
  yycell->yystate = yygoto[yyrule_gotos[yyrule] + yybelow->yystate];
  yycell->yyrule = yyrule;
  return yycell;
}

/* The earlier cell that stands for the same stack as the newest, if there is one. */
YYINLINE yycell_t *yytwin_cell(yylevel_t *yylevel, const yycell_t *yycell)
{
  unsigned long yybit = 1UL << YY_CAST(unsigned, yycell->yystate) % (8 * sizeof yybit);
  yycell_t *yytwin;
  if (!(yylevel->yystates & yybit)) {
    yylevel->yystates |= yybit;
    return YY_NULLPTR;
  }
  for (yytwin = yylevel->yyfirst; yytwin != yycell; yytwin++) {
    if (yytwin->yystate == yycell->yystate && yytwin->yybelow == yycell->yybelow) return yytwin;
  }
  return YY_NULLPTR;
}

/* A branch that has yet to take an action. */
typedef struct {
  yycell_t *yytop;
  int yyaction;
} yybranch_t;

/* Makes the branches for all but the last choice at a conflict, and returns that; or 0. */
YYINLINE int yyfork(yybranch_t *yybranches, int *yycount, yycell_t *yytop, int yyconflict)
{
  int yyi;
  for (yyi = -yyconflict; yychoices[yyi + 1] != YYERROR_ACTION; yyi++) {
    if (*yycount == YYMOST_BRANCHES) return 0;
    yybranches[*yycount].yytop = yytop;
    yybranches[(*yycount)++].yyaction = yychoices[yyi];
  }
  return yychoices[yyi];
}

/* Takes every branch over the lookahead, and leaves those that shift it in yytops. */
YYAPART int yyscout_token(yysplit_t *yysplit, yycell_t *yyroom)
{
  yyitem_t *const yylookahead = yysplit->yylookahead;
  const int yykind = yylookahead->yykind;
  yybranch_t yybranches[YYMOST_BRANCHES];
  yylevel_t yylevel;
  int yycount = yysplit->yytop_count;
  int yyi;
  for (yyi = 0; yyi < yycount; yyi++) {
    yybranches[yyi].yytop = yysplit->yytops[yyi];
    yybranches[yyi].yyaction = yyaction_of(yysplit->yytops[yyi]->yystate, yykind);
  }
  yysplit->yytop_count = 0;
  yylevel.yyfirst = yylevel.yyend = yyroom;
  yylevel.yystates = 0;
  while (yycount-- > 0) {
    yycell_t *yytop = yybranches[yycount].yytop;
    int yyn = yybranches[yycount].yyaction;
    yyitem_t *yyseen = YY_NULLPTR;
    while (yyn < YYERROR_ACTION) {
      yycell_t *yytwin;
      if (YY_RARELY(yyn < 0)) {
        yyn = yyfork(yybranches, &yycount, yytop, yyn);
        continue;
      }
      if (yyrow[yytop->yystate] != YYEMPTY_ROW) yyseen = yylookahead;
      yytop = yyn != 0 ? yyreduced_cell(yysplit, &yylevel, yytop, yyn) : YY_NULLPTR;
      if (!yytop) return 0;
      yytop->yytoken = yyseen;
      yytwin = yytwin_cell(&yylevel, yytop);
      if (yytwin && !yyprefer(yytwin, yytop)) return 0;
      yyn = yytwin ? YYERROR_ACTION : yyaction_of(yytop->yystate, yykind);
    }
    if (yyn == YYERROR_ACTION) continue;
    if (YYIS_FULL(&yylevel) || yysplit->yytop_count == YYMOST_BRANCHES) return 0;
    yylevel.yyend->yybelow = yylevel.yyend->yybefore = yytop;
    yylevel.yyend->yytoken = yylookahead;
    yylevel.yyend->yystate = yyn - YYERROR_ACTION;
    yylevel.yyend->yyrule = 0;
    yysplit->yytops[yysplit->yytop_count++] = yylevel.yyend++;
  }
  return yysplit->yytop_count > 0 && yyclaim(yysplit, YY_CAST(size_t, yylevel.yyend - yyroom) * sizeof *yyroom);
}

/* Turns the chain of cells round, so that each names the one after it. */
static yystep_t yyretrace(yysplit_t *yysplit)
{
  yycell_t *yycell = yysplit->yytops[0];
  while (yycell != &yysplit->yyfirst_cell) {
    yycell_t *yybefore = yycell->yybefore;
    yycell->yybefore = yysplit->yyscript;
    yysplit->yyscript = yycell;
    yycell = yybefore;
  }
  yysplit->yyrest = YY_NULLPTR;
  yysplit->yyphase = YYREPLAYING;
  return YYSTEP_REPLAY;
}

/* Goes on with the token that has just been kept. YYSTEP_ON leaves the split to the graph. */
static yystep_t yyscout(yysplit_t *yysplit)
{
  const size_t yyneeded = YYMOST_CELLS * sizeof(yycell_t) + YYALIGNMENT;
  if (!yysplit->yyfirst_token) {
    yysplit->yyfirst_token = yysplit->yylookahead;
    yysplit->yyscouted_depth = yysplit->yydepth;
    yysplit->yytops[0] = yyreal_cell(yysplit, &yysplit->yyfirst_cell);
    yysplit->yytop_count = 1;
  }
  if (yysplit->yyroom < yyneeded && !yyadd_block(yysplit, 0)) return YYSTEP_NO_MEMORY;
  if (yyscout_token(yysplit, YY_CAST(yycell_t *, YY_CAST(void *, yysplit->yyunused)))) {
    int yyis_over = yysplit->yytop_count == 1;
    if (yyis_over || yysplit->yylookahead->yykind != @kind@YYEOF) {
      yysplit->yyposition++;
      yypass_token(yysplit);
      return yyis_over ? yyretrace(yysplit) : YYSTEP_READ;
    }
  }
  yysplit->yyis_scouting = 0;
  yysplit->yylookahead = yysplit->yyfirst_token;
  yysplit->yyposition = 0;
  return YYSTEP_ON;
}
#endif
