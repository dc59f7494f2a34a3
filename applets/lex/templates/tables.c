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
@if vectors

/* Moves yy_cp on, 16 bytes at a time, towards the first byte that `yy_test` holds for. A plain loop
   always follows, which does the rest near the end of the buffer, or all on other machines. */
#if defined __SSE2__ && (defined __clang__ || defined __GNUC__ && __GNUC__ >= 5) && \
    !defined YY_NO_VECTORS
typedef unsigned char yy_vector __attribute__((__vector_size__(16)));
typedef char yy_flags __attribute__((__vector_size__(16)));
#define YY_ARE(yy_byte) (yy_v == (unsigned char) (yy_byte))
#define YY_ARE_IN(yy_low, yy_high) \
  (yy_v - (unsigned char) (yy_low) <= (unsigned char) ((yy_high) - (yy_low)))
#define YY_PASS_UNTIL(yy_test) \
  while (YY_USUALLY(YY_LIMIT - yy_cp >= 16)) { \
    yy_vector yy_v; \
    int yy_stops; \
    __builtin_memcpy(&yy_v, yy_cp, 16); \
    yy_stops = __builtin_ia32_pmovmskb128((yy_flags) (yy_test)); \
    if (YY_USUALLY(yy_stops)) { \
      yy_cp += __builtin_ctz((unsigned) yy_stops); \
      break; \
    } \
    yy_cp += 16; \
  } \
  yy_ch = (unsigned char) *yy_cp;
#else
#define YY_PASS_UNTIL(yy_test)
#endif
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

