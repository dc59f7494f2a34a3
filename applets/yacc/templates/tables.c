#define YYNNTS @nonterminal_count@
#define YYNRULES @rule_count@
#define YYNSTATES @state_count@
#define YYMAXUTOK @highest_code@

typedef @state_type@ yy_state_t;

/* An action below YYERROR_ACTION is a rule to reduce by, and rule 0 accepts. One above it shifts,
   to the state that is their difference. */
#define YYERROR_ACTION YYNRULES
@if splits

/* A negative action is a conflict. Its choices start at yychoices[-action], and end at an error. */
@insert yychoices
@endif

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

/* For each rule: its length, its nonterminal, and that one's number for yygoto. */
@insert yyrule_length
@if variants
@insert yyrule_symbol
@else
#if @API@DEBUG
@insert yyrule_symbol
#endif
@endif
@insert yyrule_gotos
