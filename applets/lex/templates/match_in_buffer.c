@note Matches tokens where they lie in the buffer. match_through_macros.c has the same interface.
/* Where the text that yy_match found begins. */
#define YY_MATCH_START @g@yy_c_buf_p

/* Finds the longest match from yy_c_buf_p on by the tables, reading more input as it needs to.
   Returns its rule, or 0 at the end of the file. */
@if direct
static YY_OUT_OF_LINE int yy_match(size_t *yy_length@and_param@)
@else
static int yy_match(size_t *yy_length@and_param@)
@endif
{@guts@
  int yy_at = yy_first_state(@arg@);
  int yy_rule = 0;
  size_t yy_read = 0;
  size_t yy_accepted = 0;
  const char *yy_text = @g@yy_c_buf_p;
  for (;;) {
    int yy_by = yy_token_class[(unsigned char) yy_text[yy_read]];
    if (YY_SELDOM(!yy_text[yy_read]) && yy_text + yy_read == YY_LIMIT) {
      if (!YY_CAN_GO_ON(yy_at)) break;
      @g@yy_hold_char = *yy_text;
      @g@yy_token_end = @g@yy_c_buf_p;
      @g@yy_token = @g@yy_c_buf_p - YY_MORE_LEN;
      if (!yy_fill(@arg@)) break;
      yy_text = @g@yy_c_buf_p;
      continue;
    }
    yy_at = yy_token_step(yy_at, yy_by);
    if (!yy_at) break;
@if reject
    YY_RESERVE(yy_trail, yy_trail_max, yy_read)
    @g@yy_trail[yy_read] = yy_at;
@endif
    ++yy_read;
    if (yy_token_accept[yy_at]) {
      yy_rule = yy_token_accept[yy_at];
      yy_accepted = yy_read;
    }
  }
  *yy_length = yy_accepted;
  return yy_rule;
}

/* Makes the token end at the next byte again, after input or unput. */
static YY_MAYBE_UNUSED void yy_rejoin_token(@param@)
{@guts@
  size_t yy_size = (size_t) (@g@yy_token_end - @g@yy_token);
  if (@g@yy_c_buf_p == @g@yy_token_end) return;
@if array
  yy_make_room(yy_size@and_arg@);
  @g@yy_token = (char *) memcpy(@g@yy_c_buf_p - yy_size, yytext, yy_size);
@else
  if (@g@yy_c_buf_p > @g@yy_token_end)
    yytext = @g@yy_token = (char *) memmove(@g@yy_c_buf_p - yy_size, @g@yy_token, yy_size);
  else if (@g@yy_c_buf_p < @g@yy_token)
    yytext = @g@yy_token = @g@yy_c_buf_p;
@endif
  @g@yy_token_end = @g@yy_c_buf_p;
}

@if lineno
/* Adds `yy_step` to yylineno for each newline from `yy_from` up to `yy_to`. */
static void yy_count_lines(const char *yy_from, const char *yy_to, int yy_step@and_param@)
{@guts@
  int yy_count = 0;
  for (; yy_from < yy_to; ++yy_from) yy_count += *yy_from == @newline@;
  yylineno += yy_step * yy_count;
@if reentrant
  if (yy_step * yy_count > 0) yycolumn = 0;
@endif
}

@endif
/* yyless: keeps `yy_count` bytes of the token, and gives back the rest. */
static void yy_keep(int yy_count@and_param@)
{@guts@
  char *yy_end;
  if (!YY_CURRENT_BUFFER) return;
  yy_rejoin_token(@arg@);
  if (yy_count < 0) yy_count = 0;
  if (yy_count > YY_LIMIT - @g@yy_token) yy_count = (int) (YY_LIMIT - @g@yy_token);
@if array
  if (yy_count > @g@yy_token_end - @g@yy_token) yy_count = (int) (@g@yy_token_end - @g@yy_token);
  yytext[yy_count] = '\0';
@else
  yytext = @g@yy_token;
@endif
  yyleng = yy_count;
  yy_end = @g@yy_token + yy_count;
  *@g@yy_c_buf_p = @g@yy_hold_char;
@if lineno
  yy_count_lines(yy_end, @g@yy_c_buf_p, -1@and_arg@);
@endif
@if anchors
  if (@g@yy_token_at_bol >= 0)
    YY_AT_BOL() = yy_count > 0 ? yy_end[-1] == @newline@ : @g@yy_token_at_bol;
@endif
  @g@yy_token_end = @g@yy_c_buf_p = yy_end;
  @g@yy_hold_char = *yy_end;
  *yy_end = '\0';
}

@if yymore
#define YY_EXTEND_TOKEN \
  { \
@if !array
    /* The action may have moved yytext on, to drop the front of the token. */ \
    if (yytext > @g@yy_token && yytext <= @g@yy_token_end) @g@yy_token = yytext; \
@endif
    yy_rejoin_token(@arg@); \
    @g@yy_more_len = (int) (@g@yy_token_end - @g@yy_token); \
  }

@endif
@if reject
/* After REJECT has given a match back, makes `yy_length` bytes of it readable again. Returns how
   many there are, which is fewer only if the action has taken some. */
static size_t yy_read_again(size_t yy_length@and_param@)
{@guts@
  size_t yy_left = (size_t) (YY_LIMIT - @g@yy_c_buf_p);
  *@g@yy_c_buf_p = @g@yy_hold_char;
  return yy_length < yy_left ? yy_length : yy_left;
}

@endif
/* Makes the text from yy_bp up to yy_cp, where yy_ch is, the token. */
#define YY_TAKE_TOKEN \
  { \
    char *yy_first = yy_bp - YY_MORE_LEN; \
@if array
    if (yy_cp - yy_first >= YYLMAX) { YY_FAIL("token too large, exceeds YYLMAX"); } \
    memcpy(yytext + YY_MORE_LEN, yy_bp, (size_t) (yy_cp - yy_bp)); \
    yytext[yy_cp - yy_first] = '\0'; \
@else
    yytext = yy_first; \
@endif
    yyleng = (int) (yy_cp - yy_first); \
    @g@yy_token = yy_first; \
    @g@yy_token_end = @g@yy_c_buf_p = yy_cp; \
    @g@yy_hold_char = (char) yy_ch; \
    *yy_cp = '\0'; \
  }

