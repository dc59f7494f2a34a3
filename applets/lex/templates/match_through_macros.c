@note Matches tokens as AT&T lex did: every byte is read by input() into yytext, and what the token
@note does not need goes back by unput(). The user may have defined both.
#define YY_MATCH_START (yytext + YY_MORE_LEN)

/* Adds the next byte to yytext. Returns 0 at the end of the file. */
static int yy_read_byte(@param@)
{@guts@
  int yy_byte;
  @g@yy_got_nul = 0;
  yy_byte = input();
  if (yy_byte == EOF || (yy_byte == 0 && !@g@yy_got_nul)) return 0;
  if (@g@yy_taken + 1 >= YYLMAX) { YY_FAIL("token too large, exceeds YYLMAX"); }
  yytext[@g@yy_taken++] = (char) yy_byte;
  return 1;
}

/* Gives back all but `yy_count` bytes of yytext. */
static void yy_give_back(size_t yy_count@and_param@)
{@guts@
  while (@g@yy_taken > yy_count) {
    int yy_byte = (unsigned char) yytext[--@g@yy_taken];
    unput(yy_byte);
  }
  yytext[@g@yy_taken] = '\0';
  yyleng = (int) @g@yy_taken;
}

/* Finds the longest match. Returns its rule, or 0 at the end of the file. */
static int yy_match(size_t *yy_length@and_param@)
{@guts@
  int yy_at = yy_first_state(@arg@);
  int yy_rule = 0;
  *yy_length = 0;
  @g@yy_taken = YY_MORE_LEN;
  while (YY_CAN_GO_ON(yy_at) && yy_read_byte(@arg@)) {
    size_t yy_read = @g@yy_taken - YY_MORE_LEN;
    int yy_by = yy_token_class[(unsigned char) yytext[@g@yy_taken - 1]];
    yy_at = yy_token_step(yy_at, yy_by);
@if reject
    YY_RESERVE(yy_trail, yy_trail_max, yy_read)
    @g@yy_trail[yy_read - 1] = yy_at;
@endif
    if (yy_token_accept[yy_at]) {
      yy_rule = yy_token_accept[yy_at];
      *yy_length = yy_read;
    }
  }
  return yy_rule;
}

/* yyless: keeps `yy_count` bytes of the token, and gives back the rest. */
static void yy_keep(int yy_count@and_param@)
{
@if reentrant && anchors
  struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;
@endif
  yy_give_back(yy_count > 0 ? (size_t) yy_count : 0@and_arg@);
@if anchors
  if (@g@yy_active && @g@yy_token_at_bol >= 0)
    YY_AT_BOL() = yyleng > 0 ? yytext[yyleng - 1] == @newline@ : @g@yy_token_at_bol;
@endif
}

@if yymore
#define YY_EXTEND_TOKEN \
  { @g@yy_more_len = yyleng < (int) @g@yy_taken ? yyleng : (int) @g@yy_taken; }

@endif
@if reject
/* After REJECT has given a match back, reads `yy_length` bytes again. Returns how many there are,
   which is fewer only if the action has taken some. */
static size_t yy_read_again(size_t yy_length@and_param@)
{@guts@
  while (@g@yy_taken < YY_MORE_LEN + yy_length && yy_read_byte(@arg@)) continue;
  return @g@yy_taken - YY_MORE_LEN;
}

@endif
/* Makes the text up to yy_cp the token. */
#define YY_TAKE_TOKEN { yy_give_back((size_t) (yy_cp - yytext)@and_arg@); }

