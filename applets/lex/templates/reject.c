/* The choice after `yy_rule` for REJECT: a later rule of the same length, or a shorter match. */
static int yy_next_choice(int yy_rule, size_t *yy_length@and_param@)
{@guts@
  for (; *yy_length > 0; --*yy_length, yy_rule = 0) {
    int yy_i = yy_token_first_choice[@g@yy_trail[*yy_length - 1]];
    for (; yy_token_choices[yy_i]; ++yy_i)
      if (yy_token_choices[yy_i] > yy_rule) return yy_token_choices[yy_i];
  }
  YY_FAIL("flex scanner jammed: every rule was rejected");
  return 0;
}

