@note Says where a text is ambiguous, and how.
@if locations && pure || locations && cxx
/* Sets the first and last locations of the ambiguous text, unless it is empty. */
static void yyfind_ambiguity(const yysplit_t *yysplit, yylocation_t *yyfirst, yylocation_t *yylast)
{
  const yylink_t *yylink = yysplit->yyambiguous;
  const yyitem_t *yyitem;
  if (YYIS_EMPTY(yylink)) return;
  for (yyitem = yysplit->yyitems; yyitem; yyitem = yyitem->yyolder) {
    if (yyitem->yyposition == yylink->yybelow->yyposition + 1) *yyfirst = yyitem->yylocation;
    if (yyitem->yyposition == yylink->yyabove->yyposition) *yylast = yyitem->yylocation;
  }
}

@endif
#if @API@DEBUG
/* Writes a reading as a tree, of which it shows only so many levels and lines. */
static void yytrace_reading(yystream_t *yyo, const yylink_t *yylink, yyreading_t *yyreading,
                            int yylevel, int *yylines)
{
  enum { YYMOST_LEVELS = 32, YYMOST_LINES = 1000 };
  int yyi;
  if (++*yylines > YYMOST_LINES) return;
  for (yyi = 0; yyi < yylevel; yyi++) YYPUT_TEXT(yyo, "  ");
  YYPUT_TEXT(yyo, yysymbol_name(YY_CAST(yysymbol_kind_t, yystos[yylink->yyabove->yystate])));
  if (yyreading) {
    yytrace_number(yyo, " (rule ", yyreading->yyrule, "");
    yytrace_number(yyo, ", line ", yyrule_line[yyreading->yyrule], ")");
  }
  YYPUT_TEXT(yyo, yylevel == YYMOST_LEVELS || *yylines == YYMOST_LINES ? " ...\n" : "\n");
  if (!yyreading || yylevel == YYMOST_LEVELS) return;
  for (yyi = 0; yyi < yyrule_length[yyreading->yyrule]; yyi++) {
    const yylink_t *yypart = YYPARTS(yyreading)[yyi];
    yyreading_t *yyoldest = yypart->yyitem ? YY_NULLPTR : yypart->yyreadings;
    while (yyoldest && yyoldest->yynext) yyoldest = yyoldest->yynext;
    yytrace_reading(yyo, yypart, yyoldest, yylevel + 1, yylines);
  }
}

static void yytrace_ambiguity(yystream_t *yyo, const yylink_t *yylink)
{
  enum { YYMOST_READINGS = 8 };
  yyreading_t *yyreading = yylink->yyreadings;
  int yynumber;
  YYPUT_TEXT(yyo, "Ambiguity detected.\n");
  for (yynumber = 1; yyreading && yynumber <= YYMOST_READINGS; yynumber++) {
    int yylines = 0;
    yytrace_number(yyo, "Reading ", yynumber, ":\n");
    yytrace_reading(yyo, yylink, yyreading, 1, &yylines);
    yyreading = yyreading->yynext;
  }
}
#endif
