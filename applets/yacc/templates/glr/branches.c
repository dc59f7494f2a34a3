/* The first phase of a split: all the reductions at one position, then all the shifts, and again.

   A reduction may make a link, which opens new paths for further reductions. So links are followed
   up one at a time, and a link joins its node's list only then. A path is reduced when the last of
   its links is followed up: that finds each reading exactly once, even with empty rules. The newest
   links are followed up first, so readings are found, and merged, in the order of the branches. */

/* Makes a pending link for yypath, which ends at this node, as the rule that is being reduced. */
static int yyadd_reading(yysplit_t *yysplit, yynode_t *yybelow)
{
  int yyrule = yysplit->yyrule;
  int yystate = yygoto[yyrule_gotos[yyrule] + yybelow->yystate];
  size_t yyi = yyrule_length[yyrule];
  yylink_t *yylink = yynew_link(yysplit, yyfrontier_node(yysplit, yystate), yybelow);
  yyreading_t *yyreading =
      YY_CAST(yyreading_t *, yyclaim(yysplit, sizeof(yyreading_t) + yyi * sizeof(yylink_t *)));
  if (!yylink || !yyreading) return 0;
  yyreading->yynext = YY_NULLPTR;
  yyreading->yyrule = yyrule;
  yyreading->yylookahead = yysplit->yyhas_looked ? yysplit->yylookahead : YY_NULLPTR;
  while (yyi-- > 0) {
    yylink_t *yypart = YYPARTS(yyreading)[yyi] = yysplit->yypath[yyi];
@if merges
    if (yypart->yyuses < 2) yypart->yyuses++;
@endif
    if (yypart->yyrank > yylink->yyrank) yylink->yyrank = yypart->yyrank;
  }
  yylink->yyreadings = yyreading;
  yylink->yynext = *yysplit->yyinsertion;
  *yysplit->yyinsertion = yylink;
  return 1;
}

/* Reduces along each path of so many links from a node; with `yyvia`, each that passes it. That
   link starts at the frontier, so only empty ones can come before it. */
static int yyreduce_paths(yysplit_t *yysplit, yynode_t *yynode, int yylength, yylink_t *yyvia)
{
  yylink_t *yylink;
  /* Where the path does not fork, a loop is quicker than recursion. */
  while (!yyvia && yylength > 0 && yynode->yylinks && !yynode->yylinks->yynext) {
    yysplit->yypath[--yylength] = yynode->yylinks;
    yynode = yynode->yylinks->yybelow;
  }
  if (yylength == 0) return yyvia ? 1 : yyadd_reading(yysplit, yynode);
  if (yynode == yysplit->yybottom && !yydeepen(yysplit)) return 0;
  if (yyvia && yyvia->yyabove == yynode) {
    yysplit->yypath[yylength - 1] = yyvia;
    if (!yyreduce_paths(yysplit, yyvia->yybelow, yylength - 1, YY_NULLPTR)) return 0;
  }
  for (yylink = yynode->yylinks; yylink; yylink = yylink->yynext) {
    if (yyvia && !YYIS_EMPTY(yylink)) break;
    if (yylink == yyvia) continue;
    yysplit->yypath[yylength - 1] = yylink;
    if (!yyreduce_paths(yysplit, yylink->yybelow, yylength - 1, yyvia)) return 0;
  }
  return 1;
}

/* The paths are walked from the newest to the oldest, so their links come to stand oldest first. */
static int yyreduce_all(yysplit_t *yysplit, yynode_t *yynode, int yyrule, yylink_t *yyvia)
{
  const yylink_t *yylater = *yysplit->yyinsertion;
  yysplit->yyrule = yyrule;
  if (!yyreduce_paths(yysplit, yynode, yyrule_length[yyrule], yyvia)) return 0;
  while (*yysplit->yyinsertion != yylater) yysplit->yyinsertion = &(*yysplit->yyinsertion)->yynext;
  return 1;
}

static int yytake_action(yysplit_t *yysplit, yynode_t *yynode, int yyn, yylink_t *yyvia)
{
  if (yyn > YYERROR_ACTION) {
    yynode->yyshift_to = yyn - YYERROR_ACTION;
  } else if (yyn == YYERROR_ACTION) {
    if (!yyvia) YYTRACE_BRANCH(yynode->yystate, " ends at position", YY_CAST(int, yysplit->yyposition));
    yysplit->yylast_hope = yynode;
  } else if (yyn != 0) {
    if (!yyvia) YYTRACE_BRANCH(yynode->yystate, " defers rule", yyn);
    return yyreduce_all(yysplit, yynode, yyn, yyvia);
  }
  return 1;
}

/* Takes all of a node's actions, on its paths through `yyvia`, or on all if that is null. The last
   choice at a conflict goes on in the same branch, and each other one is a new branch. */
static int yytake_actions(yysplit_t *yysplit, yynode_t *yynode, yylink_t *yyvia)
{
  int yystate = yynode->yystate;
  int yyn = yydefault[yystate];
  unsigned yyrank = yysplit->yyrank;
  if (yyrow[yystate] != YYEMPTY_ROW) {
    yyn = yyaction_of(yystate, yysplit->yylookahead->yykind);
    yysplit->yyhas_looked = 1;
  }
  if (yyn < 0) {
    for (yyn = -yyn; yychoices[yyn + 1] != YYERROR_ACTION; yyn++) {
      yysplit->yyrank = ++yysplit->yyranks;
      if (!yytake_action(yysplit, yynode, yychoices[yyn], yyvia)) return 0;
    }
    yysplit->yyrank = yyrank;
    yyn = yychoices[yyn];
  }
  return yytake_action(yysplit, yynode, yyn, yyvia);
}

/* Takes the actions of a node that has just been reached. What they make is followed up next. */
static int yyarrive(yysplit_t *yysplit, yynode_t *yynode)
{
  yynode->yyrank = yysplit->yyrank;
  if (!yysplit->yylast_hope) yysplit->yylast_hope = yynode;
  return yytake_actions(yysplit, yynode, YY_NULLPTR);
}

/* If another link joins the same two nodes, that one gets this one's reading, and this is spare. */
static int yygive_to_twin(yysplit_t *yysplit, yylink_t *yylink)
{
  yylink_t *yytwin = yylink->yybelow->yyentering;
  while (yytwin && yytwin->yyabove != yylink->yyabove) yytwin = yytwin->yynext_entering;
  if (!yytwin) return 0;
  yylink->yyreadings->yynext = yytwin->yyreadings;
  yytwin->yyreadings = yylink->yyreadings;
  yylink->yynext = yysplit->yyspare_links;
  yysplit->yyspare_links = yylink;
  return 1;
}

static int yyfollow_up(yysplit_t *yysplit, yylink_t *yylink)
{
  yynode_t *yynode = yylink->yyabove;
  int yyis_first = !yynode->yylinks;
  if (!yyis_first && yygive_to_twin(yysplit, yylink)) return 1;
  yyattach(yylink);
  yysplit->yyrank = yylink->yyrank;
  yysplit->yyhas_looked = yylink->yyhas_looked;
  if (yyis_first) return yyarrive(yysplit, yynode);
  for (yynode = yysplit->yyfrontier; yynode; yynode = yynode->yynext) {
    int yymay_pass = yynode == yylink->yyabove || (yynode->yylinks && YYIS_EMPTY(yynode->yylinks));
    if (yymay_pass && !yytake_actions(yysplit, yynode, yylink)) return 0;
  }
  return 1;
}

static int yystart_graph(yysplit_t *yysplit)
{
  yynode_t *yytop = yyfrontier_node(yysplit, yysplit->yystacks->yyss[yysplit->yydepth]);
  yysplit->yybottom = yytop;
  if (!yytop || (yysplit->yydepth > 0 && !yydeepen(yysplit))) return 0;
  yysplit->yyinsertion = &yysplit->yypending;
  return yyarrive(yysplit, yytop);
}
@if predicates

@insert yyrule_is_predicate

/* Asks for the test of a link's predicate. A symbol whose action still waits has no value. */
static yystep_t yyask_for_test(yysplit_t *yysplit, const yylink_t *yylink)
{
  yynode_t *yynode = yylink->yybelow;
  yyitem_t *yyblank = yynew_item(yysplit, &yysplit->yyitems, YYNOWHERE);
  int yyi;
  if (!yyblank) return YYSTEP_NO_MEMORY;
@if !variants
  yyblank->yyvalue = yyno_value;
@endif
@if locations
  yyblank->yylocation = *yysplit->yylocationp;
@endif
  for (yyi = 0; yyi < @predicate_reach@; yyi++) {
    const yylink_t *yydown;
    if (yynode == yysplit->yybottom && yysplit->yydepth > 0 && !yydeepen(yysplit)) return YYSTEP_NO_MEMORY;
    yydown = yynode->yylinks ? yyway_down(yynode) : YY_NULLPTR;
    yysplit->yyseen[yyi] = yydown && yydown->yyitem ? yydown->yyitem : yyblank;
    if (yydown) yynode = yydown->yybelow;
  }
  yysplit->yyrule = yylink->yyreadings->yyrule;
  return YYSTEP_TEST;
}
@endif

/* Makes every reduction at the present position. */
static yystep_t yyfollow_all(yysplit_t *yysplit)
{
  while (yysplit->yypending) {
    yylink_t *yylink = yysplit->yypending;
@if predicates
    int yyis_tested = yylink->yyreadings && yyrule_is_predicate[yylink->yyreadings->yyrule];
    if (yyis_tested && yysplit->yyverdict < 0) return yyask_for_test(yysplit, yylink);
    if (yysplit->yyverdict == 0) {
      YYTRACE_BRANCH(yylink->yybelow->yystate, " fails the predicate of rule", yysplit->yyrule);
      yysplit->yypending = yylink->yynext;
      yysplit->yyverdict = -1;
      continue;
    }
@endif
    if (!yysplit->yylookahead && yyrow[yylink->yyabove->yystate] != YYEMPTY_ROW) return YYSTEP_READ;
@if predicates
    yysplit->yyverdict = -1;
@endif
    yysplit->yypending = yylink->yynext;
    yysplit->yyinsertion = &yysplit->yypending;
    if (!yyfollow_up(yysplit, yylink)) return YYSTEP_NO_MEMORY;
  }
  return YYSTEP_ON;
}

static char yyhas_one_path(const yysplit_t *yysplit, const yynode_t *yynode)
{
  for (; yynode->yyposition == yysplit->yyposition && yynode->yylinks; yynode = yynode->yylinks->yybelow) {
    if (yynode->yylinks->yynext) return 0;
  }
  return yynode->yyis_single;
}

/* Makes the links that shift the lookahead from these nodes, pending in the order of their ranks. */
static int yyshift_all(yysplit_t *yysplit, yynode_t *yynode)
{
  yysplit->yyhas_looked = 0;
  for (; yynode; yynode = yynode->yynext) {
    yylink_t **yyplace = &yysplit->yypending;
    yylink_t *yylink;
    if (!yynode->yyshift_to) continue;
    YYTRACE_BRANCH(yynode->yystate, " shifts to state", yynode->yyshift_to);
    yysplit->yyrank = yynode->yyrank;
    yylink = yynew_link(yysplit, yyfrontier_node(yysplit, yynode->yyshift_to), yynode);
    if (!yylink) return 0;
    yylink->yyitem = yysplit->yylookahead;
    while (*yyplace && (*yyplace)->yyrank < yylink->yyrank) yyplace = &(*yyplace)->yynext;
    yylink->yynext = *yyplace;
    *yyplace = yylink;
  }
  return 1;
}

/* Ends the first phase. The branch that goes on is that from a node, and then any last link. */
static yystep_t yychoose_branch(yysplit_t *yysplit, yynode_t *yynode, yylink_t *yylast)
{
  yysplit->yyrest = yylast;
  if (yylast) yylast->yynext = YY_NULLPTR;
  while (yynode != yysplit->yybottom) {
    yylink_t *yylink = yyway_down(yynode);
    yylink->yynext = yysplit->yyrest;
    yysplit->yyrest = yylink;
    yynode = yylink->yybelow;
  }
  yysplit->yyphase = YYREPLAYING;
  return YYSTEP_REPLAY;
}

/* Moves to the next position, unless the branches are then one or none. */
static yystep_t yyadvance(yysplit_t *yysplit)
{
  yynode_t *yyshifting = yysplit->yyfrontier;
  yynode_t *yynode;
  yylink_t *yylink;
  for (yynode = yyshifting; yynode; yynode = yynode->yynext) {
    yynode->yyis_single = yyhas_one_path(yysplit, yynode);
  }
  yysplit->yyposition++;
  yysplit->yyfrontier = YY_NULLPTR;
  if (!yyshift_all(yysplit, yyshifting)) return YYSTEP_NO_MEMORY;
  if (!yysplit->yypending) {
    if (yysplit->yyoutcome == YYPARSES) yysplit->yyoutcome = YYIS_STUCK;
    return yychoose_branch(yysplit, yysplit->yylast_hope, YY_NULLPTR);
  }
  yypass_token(yysplit);
  yysplit->yylast_hope = YY_NULLPTR;
  if (yysplit->yylookahead) return YYSTEP_ON; /* A split ends only when it has used all that was read. */
  for (yylink = yysplit->yypending; yylink; yylink = yylink->yynext) {
    int yyis_alone = !yysplit->yypending->yynext && yylink->yybelow->yyis_single;
    int yyaccepts = yydefault[yylink->yyabove->yystate] == 0;
    if (yyis_alone || yyaccepts) return yychoose_branch(yysplit, yylink->yybelow, yylink);
  }
  return YYSTEP_ON;
}

YYAPART yystep_t yyfollow_graph(yysplit_t *yysplit)
{
  yystep_t yystep;
  if (!yysplit->yybottom && !yystart_graph(yysplit)) return YYSTEP_NO_MEMORY;
  do {
    yystep = yyfollow_all(yysplit);
    if (yystep == YYSTEP_ON) yystep = yyadvance(yysplit);
  } while (yystep == YYSTEP_ON);
  return yystep;
}

static yystep_t yyfollow_branches(yysplit_t *yysplit)
{
  if (!yysplit->yylookahead && *yysplit->yycodep != YYNO_TOKEN && !yykeep_token(yysplit)) {
    return YYSTEP_NO_MEMORY;
  }
#if YYSCOUTS
  if (yysplit->yyis_scouting) {
    yystep_t yystep = yyscout(yysplit);
    if (yystep != YYSTEP_ON) return yystep;
  }
#endif
  return yyfollow_graph(yysplit);
}
