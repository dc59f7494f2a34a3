#define YYNTOKENS @token_count@
#define YYNNTS @nonterminal_count@
#define YYNRULES @rule_count@
#define YYNSTATES @state_count@
#define YYMAXUTOK @highest_code@

typedef @state_type@ yy_state_t;

/* The symbol for each code that the scanner returns. */
@insert yytranslate
#define YYIS_NEAR_CODE(Code) (YY_CAST(unsigned, Code) < @near_codes@U)

static int yysymbol_of_code(int yycode)
{
  if (YYIS_NEAR_CODE(yycode)) return yytranslate[yycode];
@if far_codes
  switch (yycode) {
@insert far_cases
    default: break;
  }
@endif
  return @kind@YYUNDEF;
}
#define YYTRANSLATE(Code) YY_CAST(yysymbol_kind_t, yysymbol_of_code(Code))

/* An action below YYERROR_ACTION is a rule to reduce by, and rule 0 accepts. One above it shifts,
   to the state that is their difference. */
#define YYERROR_ACTION YYNRULES

/* With i = yyrow[state] + token, the action is yyaction[i] if yycheck[i] is the token, and
   otherwise yydefault[state]. A state whose row is YYEMPTY_ROW acts without reading a token. */
#define YYEMPTY_ROW @empty_row@
@insert yyrow
@insert yydefault
@insert yycheck
@insert yyaction

static int yyaction_of(int yystate, int yytoken)
{
  int yyi = yyrow[yystate] + yytoken;
  return yycheck[yyi] == yytoken ? YY_CAST(int, yyaction[yyi]) : YY_CAST(int, yydefault[yystate]);
}

/* The state after a reduction: at a number for the nonterminal, plus the state uncovered. */
@if short_gotos
#if YYSHORT_CUTS
@insert short_yygoto
#else
@insert yygoto
#endif
@else
@insert yygoto
@endif

/* The symbol that leads to each state. */
@insert yystos

@if locations || lac
@insert yyrule_length
@else
#if @API@DEBUG
@insert yyrule_length
#endif
@endif
