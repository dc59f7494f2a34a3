/* The nodes and links of a split. */

YYINLINE yynode_t *yynew_node(yysplit_t *yysplit, int yystate, ptrdiff_t yyposition)
{
  yynode_t *yynode = YYNEW(yynode_t);
  if (!yynode) return yynode;
  yynode->yylinks = yynode->yyentering = YY_NULLPTR;
  yynode->yyposition = yyposition;
  yynode->yystate = yystate;
  yynode->yyshift_to = 0;
  yynode->yyis_single = 1;
  return yynode;
}

/* The node for a state at the present position. */
YYINLINE yynode_t *yyfrontier_node(yysplit_t *yysplit, int yystate)
{
  yynode_t *yynode = yysplit->yyfrontier;
  while (yynode && yynode->yystate != yystate) yynode = yynode->yynext;
  if (yynode) return yynode;
  yynode = yynew_node(yysplit, yystate, yysplit->yyposition);
  if (!yynode) return yynode;
  yynode->yynext = yysplit->yyfrontier;
  return yysplit->yyfrontier = yynode;
}

/* It is in no list yet. `yyabove` is null if it could not be made. */
YYINLINE yylink_t *yynew_link(yysplit_t *yysplit, yynode_t *yyabove, yynode_t *yybelow)
{
  yylink_t *yylink = yysplit->yyspare_links;
  if (yylink) yysplit->yyspare_links = yylink->yynext;
  else yylink = YYNEW(yylink_t);
  if (!yylink || !yyabove) return YY_NULLPTR;
  yylink->yyabove = yyabove;
  yylink->yybelow = yybelow;
  yylink->yyreadings = YY_NULLPTR;
  yylink->yyitem = YY_NULLPTR;
  yylink->yyrank = yysplit->yyrank;
  yylink->yyhas_looked = yysplit->yyhas_looked;
@if merges
  yylink->yymade = YY_NULLPTR;
  yylink->yyuses = 0;
@endif
  yylink->yyis_open = 0;
  return yylink;
}

/* Puts a link in the lists of its two nodes. */
YYINLINE void yyattach(yylink_t *yylink)
{
  yylink_t **yyplace = &yylink->yyabove->yylinks;
  yylink_t *yyothers = yylink->yybelow->yyentering;
  while (*yyplace && YYIS_EMPTY(*yyplace) && !YYIS_EMPTY(yylink)) yyplace = &(*yyplace)->yynext;
  yylink->yynext = *yyplace;
  *yyplace = yylink;
  if (yyothers && yyothers->yyabove->yyposition != yylink->yyabove->yyposition) yyothers = YY_NULLPTR;
  yylink->yynext_entering = yyothers;
  yylink->yybelow->yyentering = yylink;
}

/* Moves the top of the real stack into the graph. */
static int yydeepen(yysplit_t *yysplit)
{
  yynode_t *yyabove = yysplit->yybottom;
  int yystate = yysplit->yystacks->yyss[yysplit->yydepth - 1];
  yynode_t *yybelow = yynew_node(yysplit, yystate, yyabove->yyposition - 1);
  yylink_t *yylink = yybelow ? yynew_link(yysplit, yyabove, yybelow) : YY_NULLPTR;
  if (!yylink) return 0;
  while (*yysplit->yyitems_end) yysplit->yyitems_end = &(*yysplit->yyitems_end)->yyolder;
  yylink->yyitem = yytake_entry(yysplit, yysplit->yyitems_end, yysplit->yydepth, yyabove->yyposition);
  if (!yylink->yyitem) return 0;
  yylink->yyrank = 0;
  yyattach(yylink);
  yysplit->yybottom = yybelow;
  yysplit->yydepth--;
  return 1;
}

/* The way down from a node, where only one is wanted: that of its latest branch. Empty links can
   form a circle, though, so of them only the oldest will do. */
static yylink_t *yyway_down(const yynode_t *yynode)
{
  yylink_t *yylink = yynode->yylinks;
  while (YYIS_EMPTY(yylink) && yylink->yynext) yylink = yylink->yynext;
  return yylink;
}
