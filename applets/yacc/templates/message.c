@note Grammars that define yytnamerr use yystrlen and yystpcpy in it, and count on the order of
@note its calls: every name is measured, and then every name is written.
#ifndef yystrlen
static ptrdiff_t yystrlen(const char *yystring)
{
  ptrdiff_t yylength = 0;
  while (yystring[yylength]) yylength++;
  return yylength;
}
#endif

#ifndef yystpcpy
static char *yystpcpy(char *yyto, const char *yyfrom)
{
  while ((*yyto = *yyfrom++) != '\0') yyto++;
  return yyto;
}
#endif

/* Returns the length of a text, and copies it unless `yyto` is null. */
static ptrdiff_t yyput_text(char *yyto, const char *yystring)
{
  return yyto ? yystpcpy(yyto, yystring) - yyto : YY_CAST(ptrdiff_t, yystrlen(yystring));
}

@if verbose_errors && !cxx
#ifndef yytnamerr
/* Likewise for a name from yytname. A string loses its quotes if it reads well without them. */
static ptrdiff_t yytnamerr(char *yyto, const char *yyname)
{
  ptrdiff_t yylength = 0;
  const char *yyat;
  if (*yyname != '"') return yyput_text(yyto, yyname);
  for (yyat = yyname + 1; *yyat != '"'; yyat++) {
    if (*yyat == '\'' || *yyat == ',' || (*yyat == '\\' && *++yyat != '\\')) {
      return yyput_text(yyto, yyname);
    }
    if (yyto) yyto[yylength] = *yyat;
    yylength++;
  }
  if (yyto) yyto[yylength] = '\0';
  return yylength;
}
#endif
#define YYPUT_NAME(To, Symbol) YY_CAST(ptrdiff_t, yytnamerr(To, yytname[Symbol]))
@else
#define YYPUT_NAME(To, Symbol) yyput_text(To, yysymbol_name(Symbol))
@endif

/* The token that does not fit, if one has been read, and then up to four that would. */
typedef struct {
  int yycount; /* Negative if memory would run out. */
  yysymbol_kind_t yytokens[5];
} yycomplaint_t;

static void yyfind_complaint(yycomplaint_t *yycomplaint, const yy_state_t *yyssp, int yytoken)
{
  yycomplaint->yytokens[0] = YY_CAST(yysymbol_kind_t, yytoken);
  yycomplaint->yycount =
      yytoken == @kind@YYEMPTY ? 0 : 1 + yyexpected_tokens(yyssp, yycomplaint->yytokens + 1, 4);
}

/* Each is whole, so that a catalogue can translate it. */
static const char *yymessage_format(int yycount)
{
  switch (yycount) {
  case 1: return YY_("syntax error, unexpected %s");
  case 2: return YY_("syntax error, unexpected %s, expecting %s");
  case 3: return YY_("syntax error, unexpected %s, expecting %s or %s");
  case 4: return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
  case 5: return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  default: return YY_("syntax error");
  }
}

/* Returns the size of the message, with its NUL, and writes it unless `yyto` is null. */
static size_t yyput_message(char *yyto, const yycomplaint_t *yycomplaint)
{
  const char *yyformat = yymessage_format(yycomplaint->yycount);
  ptrdiff_t yylength = 0;
  int yynamed = 0;
  do {
    if (yyformat[0] == '%' && yyformat[1] == 's' && yynamed < yycomplaint->yycount) {
      yysymbol_kind_t yytoken = yycomplaint->yytokens[yynamed++];
      yylength += YYPUT_NAME(yyto ? yyto + yylength : yyto, yytoken);
      yyformat++;
    } else {
      if (yyto) yyto[yylength] = *yyformat;
      yylength++;
    }
  } while (*yyformat++);
  return YY_CAST(size_t, yylength);
}
