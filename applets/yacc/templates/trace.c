#if @API@DEBUG
@insert yyrule_line

static void yytrace_number(yystream_t *yyo, const char *yybefore, ptrdiff_t yynumber, const char *yyafter)
{
  YYPUT_TEXT(yyo, yybefore);
  YYPUT_NUMBER(yyo, yynumber);
  YYPUT_TEXT(yyo, yyafter);
}

static void yytrace_symbol(const char *yytitle, int yykind, yyvalue_t *yyvaluep@location_parameter@@parameters@)
{
  yystream_t *yyo = YYTRACE_STREAM();
  YYPUT_TEXT(yyo, yytitle);
  YYPUT_TEXT(yyo, yykind < YYNTOKENS ? " token " : " nterm ");
  YYPUT_TEXT(yyo, yysymbol_name(YY_CAST(yysymbol_kind_t, yykind)));
  YYPUT_TEXT(yyo, " (");
  @self@yyrun_printer(yykind, yyvaluep YYAT(yylocationp)@handler_arguments@);
  YYPUT_TEXT(yyo, ")\n");
}

static void yytrace_stack(yystream_t *yyo, const yy_state_t *yybottom, const yy_state_t *yytop)
{
  YYPUT_TEXT(yyo, "Stack now");
  for (; yybottom <= yytop; yybottom++) yytrace_number(yyo, " ", *yybottom, "");
  YYPUT_TEXT(yyo, "\n");
}

/* The pointers are to the tops of the stacks. */
static void yytrace_rule(int yyrule, const yy_state_t *yyssp, yyvalue_t *yyvaluep@location_parameter@@parameters@)
{
  yystream_t *yyo = YYTRACE_STREAM();
  int yylength = yyrule_length[yyrule];
  int yyi;
  yytrace_number(yyo, "Reducing stack by rule ", yyrule, "");
  yytrace_number(yyo, " (line ", yyrule_line[yyrule], "):\n");
  for (yyi = 1 - yylength; yyi <= 0; yyi++) {
    yytrace_number(yyo, "   $", yylength + yyi, "");
    yytrace_symbol(" =", yystos[yyssp[yyi]], yyvaluep + yyi YYAT(yylocationp + yyi)@arguments@);
  }
}

# define YYTRACE(Call) do { if (YY_RARELY(YYIS_TRACING())) Call; } while (0)
#else
# define YYTRACE(Call) ((void) 0)
#endif
#define YYTRACE_TEXT(Text) YYTRACE(YYPUT_TEXT(YYTRACE_STREAM(), Text))
#define YYTRACE_STACK() YYTRACE(yytrace_stack(YYTRACE_STREAM(), yystacks->yyss, yyssp))
#define YY_SYMBOL_PRINT(Title, Kind, Value, Location) \
  YYTRACE(yytrace_symbol(Title, Kind, Value YYAT(Location)@arguments@))
