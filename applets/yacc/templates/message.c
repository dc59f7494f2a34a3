@note Grammars that define yytnamerr use yystrlen and yystpcpy in it, and count on the order of
@note its calls: every name is measured, and then every name is written.
#ifndef yystrlen
static ptrdiff_t yystrlen(const char *yytext)
{
  ptrdiff_t yylength = 0;
  while (yytext[yylength]) yylength++;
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
static ptrdiff_t yyput_text(char *yyto, const char *yytext)
{
  return yyto ? yystpcpy(yyto, yytext) - yyto : YY_CAST(ptrdiff_t, yystrlen(yytext));
}

@if verbose_errors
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

/* Likewise for a message that names the unexpected token, and then those expected. */
static ptrdiff_t yyput_message(char *yyto, const yysymbol_kind_t yytokens[], int yycount)
{
  ptrdiff_t yylength = yyput_text(yyto, YY_("syntax error"));
  int yyi;
  for (yyi = 0; yyi < yycount; yyi++) {
    const char *yylink = yyi == 0 ? YY_(", unexpected ") : yyi == 1 ? YY_(", expecting ") : YY_(" or ");
    yylength += yyput_text(yyto ? yyto + yylength : yyto, yylink);
    yylength += YYPUT_NAME(yyto ? yyto + yylength : yyto, yytokens[yyi]);
  }
  if (yyto) yyto[yylength] = '\0';
  return yylength;
}

/* Returns the message for a syntax error: in the buffer if it fits, or else allocated or null. */
static char *yyformat_error(char *yybuffer, size_t yyroom, const yy_state_t *yyssp, int yytoken@parameters@)
{
  yysymbol_kind_t yytokens[5];
  int yycount = 0;
  size_t yysize;
@insert use_parameters
  yytokens[0] = YY_CAST(yysymbol_kind_t, yytoken);
  if (yytoken != @kind@YYEMPTY) yycount = 1 + yyexpected_tokens(yyssp, yytokens + 1, 4);
  if (yycount < 0) return YY_NULLPTR;
  yysize = YY_CAST(size_t, yyput_message(YY_NULLPTR, yytokens, yycount)) + 1;
  if (yysize > yyroom) yybuffer = YYALLOCATE(char, yysize);
  if (yybuffer) yyput_message(yybuffer, yytokens, yycount);
  return yybuffer;
}
