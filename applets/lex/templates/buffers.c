@note Making, switching and deleting buffers.
/* Goes on in the current buffer from its saved place. */
static void yy_resume_buffer(@param@)
{@guts@
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = @g@yy_active->yy_buf_pos;
  @g@yy_hold_char = *@g@yy_c_buf_p;
  @g@yy_token_at_bol = -1;
@if !array
  yytext = @g@yy_token;
@endif
}

static void yy_load_buffer_state(@param@)
{@guts@
  yy_resume_buffer(@arg@);
  yyin = @g@yy_active->yy_input_file;
  @g@yy_file_can_wait = -1;
  @g@yy_switched = 1;
}

/* Says that a buffer's next text will be the first from `yy_file`. */
static void yy_attach_file(YY_BUFFER_STATE yy_b, FILE *yy_file)
{
  yy_b->yy_input_file = yy_file;
  yy_b->yy_fill_buffer = 1;
  yy_b->yy_buffer_status = YY_BUFFER_NEW;
@if always_interactive
  yy_b->yy_is_interactive = 1;
@else
  yy_b->yy_is_interactive = 0;
@endif
@if unistd && !always_interactive && !never_interactive
#ifndef YY_NO_UNISTD_H
  if (yy_file == stdin) {
    int yy_errno = errno;
    yy_b->yy_is_interactive = isatty(0) > 0;
    errno = yy_errno;
  }
#endif
@endif
}

void yy_flush_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  yy_b->yy_n_chars = 0;
  yy_b->yy_ch_buf[0] = yy_b->yy_ch_buf[1] = '\0';
  yy_b->yy_buf_pos = yy_b->yy_ch_buf;
  yy_b->yy_at_bol = 1;
  yy_b->yy_buffer_status = YY_BUFFER_NEW;
  if (yy_b == @g@yy_active) yy_resume_buffer(@arg@);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_b, FILE *yy_file@and_param@)
{
  yy_flush_buffer(yy_b@and_arg@);
  yy_attach_file(yy_b, yy_file);
}

static YY_BUFFER_STATE yy_wrap_memory(char *yy_base, int yy_size@and_param@)
{
  YY_BUFFER_STATE yy_b = (YY_BUFFER_STATE) yy_resize(NULL, sizeof *yy_b@and_arg@);
  memset(yy_b, 0, sizeof *yy_b);
  yy_b->yy_ch_buf = yy_b->yy_buf_pos = yy_base;
  yy_b->yy_buf_size = yy_b->yy_n_chars = yy_size;
  yy_b->yy_at_bol = 1;
  yy_b->yy_bs_lineno = 1;
  return yy_b;
}

YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size@and_param@)
{
  YY_BUFFER_STATE yy_b;
  if (yy_size < 1) yy_size = 1;
  yy_b = yy_wrap_memory((char *) yy_resize(NULL, (size_t) yy_size + 2@and_arg@), yy_size@and_arg@);
  yy_b->yy_is_our_buffer = 1;
  yy_init_buffer(yy_b, yy_file@and_arg@);
  return yy_b;
}

void yy_delete_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  if (yy_b == @g@yy_active) {
    @g@yy_active = NULL;
    @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = NULL;
  }
  if (yy_b->yy_is_our_buffer) yyfree(yy_b->yy_ch_buf@and_arg@);
  yyfree(yy_b@and_arg@);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (yy_b == @g@yy_active) return;
  if (@g@yy_active) {
    *@g@yy_c_buf_p = @g@yy_hold_char;
    @g@yy_active->yy_buf_pos = @g@yy_c_buf_p;
  }
  @g@yy_active = yy_b;
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = NULL;
  if (yy_b) yy_load_buffer_state(@arg@);
}

/* The current buffer. If there is none, one is made for yyin. */
static struct yy_buffer_state *yy_need_buffer(@param@)
{@guts@
  if (!@g@yy_active) {
    @g@yy_active = yy_create_buffer(yyin ? yyin : stdin, YY_BUF_SIZE@and_arg@);
    yy_load_buffer_state(@arg@);
  }
  return @g@yy_active;
}

void yyrestart(FILE *yy_file@and_param@)
{
  yy_init_buffer(yy_need_buffer(@arg@), yy_file@and_arg@);
  yy_load_buffer_state(@arg@);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  if (@g@yy_active) {
    YY_RESERVE(YY_BUFFER_STATE, yy_buffer_stack, @g@yy_buffer_stack_top)
    @g@yy_buffer_stack[@g@yy_buffer_stack_top++] = @g@yy_active;
  }
  yy_switch_to_buffer(yy_b@and_arg@);
}

void yypop_buffer_state(@param@)
{@guts@
  yy_delete_buffer(@g@yy_active@and_arg@);
  if (@g@yy_buffer_stack_top > 0)
    yy_switch_to_buffer(@g@yy_buffer_stack[--@g@yy_buffer_stack_top]@and_arg@);
}

@if yy_scan_buffer
YY_BUFFER_STATE yy_scan_buffer(char *yy_base, yy_size_t yy_size@and_param@)
{
  YY_BUFFER_STATE yy_b;
  if (yy_size < 2 || yy_size > 0x7fffffff) return NULL;
  if (yy_base[yy_size - 2] || yy_base[yy_size - 1]) return NULL;
  yy_b = yy_wrap_memory(yy_base, (int) yy_size - 2@and_arg@);
  yy_switch_to_buffer(yy_b@and_arg@);
  return yy_b;
}

@endif
@if yy_scan_bytes
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_size@and_param@)
{
  size_t yy_count = yy_size > 0 ? (size_t) yy_size : 0;
  char *yy_copy = (char *) yy_resize(NULL, yy_count + 2@and_arg@);
  YY_BUFFER_STATE yy_b = yy_wrap_memory(yy_copy, (int) yy_count@and_arg@);
  if (yy_count > 0) memcpy(yy_copy, yy_bytes, yy_count);
  yy_copy[yy_count] = yy_copy[yy_count + 1] = '\0';
  yy_b->yy_is_our_buffer = 1;
  yy_switch_to_buffer(yy_b@and_arg@);
  return yy_b;
}

@endif
@if yy_scan_string
YY_BUFFER_STATE yy_scan_string(const char *yy_string@and_param@)
{
  return yy_scan_bytes(yy_string, (int) strlen(yy_string)@and_arg@);
}

@endif
