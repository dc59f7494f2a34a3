@note The other half of output/compression.h.
/* The tables. Where a state has no entry of its own for a class of bytes, its shape says whether it
   stops (0), goes to its link (1) or does as its link does (2). State 0 is dead: no token goes on
   through it. */
#define YY_DEFINE_STEP(yy_dfa) \
  static YY_INLINE int yy_dfa##_step(int yy_from, int yy_by) \
  { \
    size_t yy_row = (size_t) yy_from; \
    for (;;) { \
      size_t yy_entry = (size_t) yy_dfa##_base[yy_row] + (size_t) yy_by; \
      int yy_cell; \
      if (yy_dfa##_check[yy_entry] == yy_by) return yy_dfa##_next[yy_entry]; \
      yy_cell = yy_dfa##_shape_cells[(size_t) yy_dfa##_shape[yy_row] + (size_t) yy_by]; \
      if (!yy_cell) return 0; \
      yy_row = (size_t) yy_dfa##_link[yy_row]; \
      if (YY_USUALLY(yy_cell == 1)) return (int) yy_row; \
    } \
  }
@insert tables

static int yy_first_state(@param@)
{@guts@
  if (@g@yy_start < 1) @g@yy_start = 1;
  if (YY_START >= @condition_count@) { YY_FAIL("BEGIN with no such start condition"); }
  return yy_token_start[YY_START_INDEX];
}

/* Whether any byte leads on from a state. If none does, the scanner waits for none. */
#define YY_CAN_GO_ON(yy_from) \
  (yy_token_base[yy_from] != yy_token_base[0] || yy_token_shape[yy_from] != yy_token_shape[0])

