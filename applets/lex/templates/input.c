@note input and unput: single bytes, taken from the buffer and put back into it.
/* The next byte, or EOF at the end of the current buffer's input. yytext is left whole. */
static YY_MAYBE_UNUSED int yy_take_byte(@param@)
{@guts@
  int yy_byte;
  if (YY_SELDOM(!@g@yy_hold_char || !@g@yy_c_buf_p)) {
    YY_BUFFER_STATE yy_b = yy_need_buffer(@arg@);
    if (@g@yy_c_buf_p == YY_LIMIT) {
      if (yy_b->yy_fill_buffer && @g@yy_c_buf_p > @g@yy_token_end) {
        @g@yy_c_buf_p = @g@yy_token_end + 1;  /* Forget the bytes that were taken before. */
        YY_SET_SIZE(@g@yy_c_buf_p - yy_b->yy_ch_buf);
        *@g@yy_c_buf_p = '\0';
      }
      if (!yy_fill(@arg@)) return EOF;
      if (@g@yy_c_buf_p == @g@yy_token_end) *@g@yy_c_buf_p = '\0';
    }
  }
  yy_byte = (unsigned char) @g@yy_hold_char;
  @g@yy_hold_char = *++@g@yy_c_buf_p;
@if anchors && !io_macros
  YY_AT_BOL() = (char) yy_byte == @newline@;
@endif
@if lineno && reentrant
  if ((char) yy_byte == @newline@) ++yylineno, yycolumn = 0;
@elif lineno
  if ((char) yy_byte == @newline@) ++yylineno;
@endif
  return yy_byte;
}

/* Makes sure that there are `yy_count` bytes in front of the next one. */
static YY_MAYBE_UNUSED void yy_make_room(size_t yy_count@and_param@)
{@guts@
  YY_BUFFER_STATE yy_b = yy_need_buffer(@arg@);
  size_t yy_free = (size_t) (yy_b->yy_buf_size - @g@yy_n_chars);
  size_t yy_gap = yy_count + (size_t) @g@yy_n_chars / 2 + 16;
  if ((size_t) (@g@yy_c_buf_p - yy_b->yy_ch_buf) >= yy_count) return;
  /* The buffer is used up before it is made to grow. */
  if (yy_b->yy_is_our_buffer && yy_count < yy_free && yy_free <= yy_gap) yy_gap = yy_free - 1;
  yy_move_text(yy_b->yy_ch_buf, yy_gap@and_arg@);
}

static YY_MAYBE_UNUSED void yy_unget_byte(int yy_byte@and_param@)
{@guts@
  yy_make_room(1@and_arg@);
  *@g@yy_c_buf_p-- = @g@yy_hold_char;
  @g@yy_hold_char = (char) yy_byte;
  *@g@yy_c_buf_p = @g@yy_c_buf_p == @g@yy_token_end ? '\0' : @g@yy_hold_char;
@if lineno
  if ((char) yy_byte == @newline@) --yylineno;
@endif
}

@if io_macros
static YY_MAYBE_UNUSED int yy_get_byte(@param@)
{@guts@
  int yy_byte = yy_take_byte(@arg@);
  @g@yy_got_nul = yy_byte == 0;
  return yy_byte == EOF ? 0 : yy_byte;
}

@endif
@if input && !io_macros && !class
#if !defined YY_NO_INPUT && (defined __cplusplus || !defined input)
#ifdef __cplusplus
static YY_MAYBE_UNUSED int yyinput(@param@)
#else
static YY_MAYBE_UNUSED int input(@param@)
#endif
{
  int yy_byte;
  while ((yy_byte = yy_take_byte(@arg@)) == EOF)
    if (!yy_next_file(@arg@)) return 0;
  return yy_byte;
}
#endif

@endif
@if unput && !io_macros && !class
#ifndef YY_NO_UNPUT
static YY_MAYBE_UNUSED void yyunput(int yy_byte, char *yy_text@and_param@)
{
  (void) yy_text;
  yy_unget_byte(yy_byte@and_arg@);
}
#endif

@endif
