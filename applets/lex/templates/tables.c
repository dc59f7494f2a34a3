/* The tables. A state that has no entry of its own for a class of bytes does as its model does.
   State 0 is dead: no token goes on through it. */
#define YY_STEP(yy_dfa, yy_from, yy_by) \
  (yy_dfa##_check[yy_dfa##_base[yy_from] + (yy_by)] == (yy_by) \
     ? (int) yy_dfa##_next[yy_dfa##_base[yy_from] + (yy_by)] \
     : (int) yy_dfa##_model_rows[yy_dfa##_model[yy_from] + (yy_by)])
@insert tables
@if sets

/* The sets of bytes that the code in yylex tests, a bit for each. */
#define YY_IN_SET(yy_set) (yy_sets[(yy_set) / 8 * 256 + yy_ch] & 1 << (yy_set) % 8)
@insert sets
@endif

static int yy_first_state(@param@)
{@guts@
  if (@g@yy_start < 1) @g@yy_start = 1;
  if (YY_START >= @condition_count@) { YY_FATAL_ERROR("BEGIN with no such start condition"); }
  return yy_token_start[YY_START_INDEX];
}

/* Whether any byte leads on from a state. If none does, the scanner waits for none. */
static int yy_can_go_on(int yy_from)
{
  int yy_by;
  for (yy_by = 0; yy_by < @class_count@; ++yy_by)
    if (YY_STEP(yy_token, yy_from, yy_by)) return 1;
  return 0;
}

