@note Filling the current buffer from its file.
/* Drops the text before `yy_from`, and moves the rest to leave `yy_gap` bytes in front and at
   least one behind. The buffer doubles when it must grow, so long tokens take linear time. */
static void yy_move_text(char *yy_from, size_t yy_gap@and_param@)
{@guts@
  YY_BUFFER_STATE yy_b = @g@yy_active;
  size_t yy_kept = (size_t) (YY_LIMIT - yy_from);
  size_t yy_used = yy_gap + yy_kept;
  size_t yy_token_at = (size_t) (@g@yy_token - yy_from);
  size_t yy_token_end_at = (size_t) (@g@yy_token_end - yy_from);
  size_t yy_next_at = (size_t) (@g@yy_c_buf_p - yy_from);
@if !array
  int yy_text_is_token = yytext == @g@yy_token;
@endif
  char *yy_to;
  if (yy_used >= (size_t) yy_b->yy_buf_size || !yy_b->yy_is_our_buffer) {
    size_t yy_from_at = (size_t) (yy_from - yy_b->yy_ch_buf);
    size_t yy_size = yy_from_at + (yy_used < 32 ? 64 : 2 * yy_used);
    if (yy_used >= 0x7ffffff0) { YY_FAIL("token too large for the scanner's buffer"); }
    if (yy_size > 0x7ffffff0) yy_size = 0x7ffffff0;
    if (yy_b->yy_is_our_buffer) {
      yy_b->yy_ch_buf = (char *) yy_resize(yy_b->yy_ch_buf, yy_size + 2@and_arg@);
      yy_from = yy_b->yy_ch_buf + yy_from_at;
    } else {
      yy_b->yy_ch_buf = (char *) yy_resize(NULL, yy_size + 2@and_arg@);
      yy_b->yy_is_our_buffer = 1;
    }
    yy_b->yy_buf_size = (int) yy_size;
  }
  yy_to = yy_b->yy_ch_buf + yy_gap;
  if (yy_to != yy_from) memmove(yy_to, yy_from, yy_kept);
  yy_to[yy_kept] = yy_to[yy_kept + 1] = '\0';
  YY_SET_SIZE(yy_used);
  @g@yy_token = yy_to + yy_token_at;
  @g@yy_token_end = yy_to + yy_token_end_at;
  @g@yy_c_buf_p = yy_to + yy_next_at;
@if !array
  if (yy_text_is_token) yytext = @g@yy_token;
@endif
}

/* Adds input to the current buffer, keeping the token. Returns 0 at the end of the file. */
static int yy_fill(@param@)
{@guts@
  YY_BUFFER_STATE yy_b = @g@yy_active;
  int yy_count = 0;
  int yy_room;
  char *yy_to;
  if (!yy_b->yy_fill_buffer || yy_b->yy_buffer_status == YY_BUFFER_EOF_PENDING) return 0;
  if (yy_b->yy_buffer_status == YY_BUFFER_NEW) {
@if class
    yy_b->yy_input_file = yyin.rdbuf();
    yyin.rdbuf(yy_b->yy_input_file);  /* That forgets an earlier end of file. */
    yy_bytes_taken = 0;
@elif always_interactive || never_interactive
    yy_b->yy_input_file = yyin;
@else
    if (yy_b->yy_input_file != yyin) yy_attach_file(yy_b, yyin);
@endif
@if !class
    @g@yy_file_can_wait = -1;
@endif
    yy_b->yy_buffer_status = YY_BUFFER_NORMAL;
  }
  if (yy_b->yy_buf_size - @g@yy_n_chars < YY_READ_BUF_SIZE || !yy_b->yy_is_our_buffer)
    yy_move_text(@g@yy_token, 0@and_arg@);
  yy_to = YY_LIMIT;
  yy_room = yy_b->yy_buf_size - @g@yy_n_chars;
  if (yy_room > YY_READ_BUF_SIZE) yy_room = YY_READ_BUF_SIZE;
@if class
  yy_count = YY_CALL(yy_expand_input)(yy_room);
@else
  YY_INPUT(yy_to, yy_count, yy_room);
@endif
  if (yy_count <= 0) {
    yy_count = 0;
    yy_b->yy_buffer_status = YY_BUFFER_EOF_PENDING;
  }
  yy_to[yy_count] = yy_to[yy_count + 1] = '\0';
  YY_SET_SIZE(@g@yy_n_chars + yy_count);
  @g@yy_hold_char = *@g@yy_c_buf_p;
  return yy_count;
}

/* At the end of a file, asks yywrap whether there is another. If there is not, a later call of
   yylex reads whatever yyin then is. */
static int yy_next_file(@param@)
{@guts@
  @g@yy_active->yy_buffer_status = YY_BUFFER_NEW;
  @g@yy_active->yy_at_bol = 1;
  @g@yy_did_buffer_switch_on_eof = 0;
@if class
  if (YY_CALL(yy_expand_wrap)()) return 0;
@else
  if (yywrap(@arg@)) return 0;
@endif
  if (!@g@yy_did_buffer_switch_on_eof && YY_CURRENT_BUFFER) yy_attach_file(@g@yy_active, @in@);
  return 1;
}

