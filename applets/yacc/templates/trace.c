#if @API@DEBUG
#ifndef YYFPRINTF
# include <stdio.h>
# define YYFPRINTF fprintf
#endif

int yydebug; /* Set it to see each step on standard error. */

@insert yyrule_symbol
@insert yyrule_line
@if locations

#ifndef YYLOCATION_PRINT
# if defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT(File, *(Location))
# elif defined @API@LTYPE_IS_TRIVIAL && @API@LTYPE_IS_TRIVIAL
#  define YYLOCATION_PRINT yyprint_location
/* The last column is taken to lie just past the text. Negative parts are left out. */
static void yyprint_location(FILE *yyo, YYLTYPE const *yywhere)
{
  int yyend = yywhere->last_column != 0 ? yywhere->last_column - 1 : 0;
  if (yywhere->first_line >= 0) {
    YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_column >= 0) YYFPRINTF(yyo, ".%d", yywhere->first_column);
  }
  if (yywhere->last_line < 0) return;
  if (yywhere->first_line < yywhere->last_line) {
    YYFPRINTF(yyo, "-%d", yywhere->last_line);
    if (yyend >= 0) YYFPRINTF(yyo, ".%d", yyend);
  } else if (yyend >= 0 && yywhere->first_column < yyend) {
    YYFPRINTF(yyo, "-%d", yyend);
  }
}
# else
#  define YYLOCATION_PRINT(File, Location) ((void) 0)
# endif
#endif
@endif

static void yytrace_symbol(const char *yytitle, int yykind, YYSTYPE *yyvaluep@location_parameter@@parameters@)
{
  FILE *yyo = stderr;
  FILE *yyoutput = yyo;
  (void) yyoutput; (void) yyvaluep;
@insert use_parameters
  YYFPRINTF(yyo, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm",
            yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
@if locations
  (void) yylocationp;
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
@endif
  switch (yykind) {
@insert printers
  default:
    break;
  }
  YYFPRINTF(yyo, ")\n");
}

static void yytrace_stack(const yy_state_t *yybottom, const yy_state_t *yytop)
{
  YYFPRINTF(stderr, "Stack now");
  for (; yybottom <= yytop; yybottom++) YYFPRINTF(stderr, " %d", *yybottom);
  YYFPRINTF(stderr, "\n");
}

/* The pointers are to the tops of the stacks. */
static void yytrace_rule(int yyrule, const yy_state_t *yyssp, YYSTYPE *yyvaluep@location_parameter@@parameters@)
{
  int yylength = yyrule_length[yyrule];
  int yyi;
  YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule, yyrule_line[yyrule]);
  for (yyi = 1 - yylength; yyi <= 0; yyi++) {
    YYFPRINTF(stderr, "   $%d", yylength + yyi);
    yytrace_symbol(" =", yystos[yyssp[yyi]], yyvaluep + yyi YYAT(yylocationp + yyi)@arguments@);
  }
}

# define YYTRACE(Call) do { if (YY_RARELY(yydebug)) Call; } while (0)
#else
# define YYTRACE(Call) ((void) 0)
#endif
#define YYDPRINTF(Arguments) YYTRACE(YYFPRINTF Arguments)
#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
  YYTRACE(yytrace_symbol(Title, Kind, Value YYAT(Location)@arguments@))
