@note Making, switching and deleting buffers.
/* Makes the stack of buffers long enough to have the element `yy_index`. */
static void yy_reserve_buffers(size_t yy_index@and_param@)
{@guts@
  size_t yy_max = 2 * yy_index + 1;
  if (!@g@yy_buffer_stack) @g@yy_buffer_stack_max = 0;
  if (yy_index < @g@yy_buffer_stack_max) return;
  @g@yy_buffer_stack =
    (YY_BUFFER_STATE *) yy_resize(@g@yy_buffer_stack, yy_max * sizeof(YY_BUFFER_STATE)@and_arg@);
  while (@g@yy_buffer_stack_max < yy_max) @g@yy_buffer_stack[@g@yy_buffer_stack_max++] = NULL;
}

static void yyensure_buffer_stack(@param@)
{@guts@
  yy_reserve_buffers(@g@yy_buffer_stack_top + 1@and_arg@);
}

/* Goes on in the current buffer from its saved place. */
static void yy_resume_buffer(@param@)
{@guts@
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = @g@yy_active->yy_buf_pos;
  @g@yy_hold_char = *@g@yy_c_buf_p;
  YY_SET_SIZE(@g@yy_active->yy_n_chars);
  @g@yy_token_at_bol = -1;
@if !array
  yytext = @g@yy_token;
@endif
}

static void yy_load_buffer_state(@param@)
{@guts@
  yy_resume_buffer(@arg@);
@if class
  yyin.rdbuf(yy_active->yy_input_file);
@else
  yyin = @g@yy_active->yy_input_file;
  @g@yy_file_can_wait = -1;
@endif
  @g@yy_did_buffer_switch_on_eof = 1;
}

/* Puts a buffer, or none, at the top of the stack, and goes on in it. */
static void yy_enter_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  yy_reserve_buffers(@g@yy_buffer_stack_top@and_arg@);
  @g@yy_buffer_stack[@g@yy_buffer_stack_top] = yy_b;
@if !class
  @g@yy_active = yy_b;
@endif
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = NULL;
  if (yy_b) yy_load_buffer_state(@arg@);
}

/* Saves the place in the current buffer, if there is one. */
static void yy_leave_buffer(@param@)
{@guts@
  if (!YY_CURRENT_BUFFER) return;
  *@g@yy_c_buf_p = @g@yy_hold_char;
  @g@yy_active->yy_buf_pos = @g@yy_c_buf_p;
}

/* Says that a buffer's next text will be the first from `yy_file`. */
static void yy_attach_file(YY_BUFFER_STATE yy_b, @file@ *yy_file)
{
  yy_b->yy_input_file = yy_file;
  yy_b->yy_fill_buffer = 1;
  yy_b->yy_buffer_status = YY_BUFFER_NEW;
@if always_interactive || class && shares_stream
  yy_b->yy_is_interactive = 1;
@else
  yy_b->yy_is_interactive = 0;
@endif
@if unistd && !always_interactive && !never_interactive && !class
#ifndef YY_NO_UNISTD_H
  if (yy_file == stdin) {
    int yy_errno = errno;
    yy_b->yy_is_interactive = isatty(0) > 0;
    errno = yy_errno;
  }
#endif
@endif
}

@public@void yy_flush_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  yy_b->yy_n_chars = 0;
  yy_b->yy_ch_buf[0] = yy_b->yy_ch_buf[1] = '\0';
  yy_b->yy_buf_pos = yy_b->yy_ch_buf;
  yy_b->yy_at_bol = 1;
  yy_b->yy_buffer_status = YY_BUFFER_NEW;
  if (yy_b == YY_CURRENT_BUFFER) yy_resume_buffer(@arg@);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_b, @file@ *yy_file@and_param@)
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

@public@YY_BUFFER_STATE yy_create_buffer(@file@ *yy_file, int yy_size@and_param@)
{
  YY_BUFFER_STATE yy_b;
  if (yy_size < 1) yy_size = 1;
  yy_b = yy_wrap_memory((char *) yy_resize(NULL, (size_t) yy_size + 2@and_arg@), yy_size@and_arg@);
  yy_b->yy_is_our_buffer = 1;
  yy_init_buffer(yy_b, yy_file@and_arg@);
  return yy_b;
}

@public@void yy_delete_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  if (yy_b == YY_CURRENT_BUFFER) {
    yy_enter_buffer(NULL@and_arg@);
  } else {
    /* One that is stacked must not be deleted again when the scanner ends. */
    size_t yy_i;
    for (yy_i = 0; yy_i < @g@yy_buffer_stack_top; ++yy_i)
      if (@g@yy_buffer_stack[yy_i] == yy_b) @g@yy_buffer_stack[yy_i] = NULL;
  }
  if (yy_b->yy_is_our_buffer) yyfree(yy_b->yy_ch_buf@and_heap_arg@);
  yyfree(yy_b@and_heap_arg@);
}

@public@void yy_switch_to_buffer(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (yy_b == YY_CURRENT_BUFFER) return;
  yy_leave_buffer(@arg@);
  yy_enter_buffer(yy_b@and_arg@);
}

/* The current buffer. If there is none, one is made for yyin. */
static struct yy_buffer_state *yy_need_buffer(@param@)
{@guts@
  if (!YY_CURRENT_BUFFER)
@if class
    yy_enter_buffer(yy_self->yy_create_buffer(yyin, YY_BUF_SIZE), yy_self);
@else
    yy_enter_buffer(yy_create_buffer(yyin ? yyin : stdin, YY_BUF_SIZE@and_arg@)@and_arg@);
@endif
  return @g@yy_active;
}

static void yy_set_line_start(int yy_value@and_param@)
{@guts@
  yy_need_buffer(@arg@)->yy_at_bol = yy_value;
  @g@yy_token_at_bol = -1;
}

@public@void yyrestart(@file@ *yy_file@and_param@)
{
  yy_init_buffer(yy_need_buffer(@arg@), yy_file@and_arg@);
  yy_load_buffer_state(@arg@);
}

@public@void yypush_buffer_state(YY_BUFFER_STATE yy_b@and_param@)
{@guts@
  if (!yy_b) return;
  if (YY_CURRENT_BUFFER) {
    yy_leave_buffer(@arg@);
    yyensure_buffer_stack(@arg@);
@if class
    ++yy_buffer_stack_top;
@else
    @g@yy_buffer_stack[@g@yy_buffer_stack_top++] = @g@yy_active;  /* The user may have set it. */
@endif
  }
  yy_enter_buffer(yy_b@and_arg@);
}

@public@void yypop_buffer_state(@param@)
{@guts@
@if class
  yy_self->yy_delete_buffer(YY_CURRENT_BUFFER);
@else
  yy_delete_buffer(YY_CURRENT_BUFFER@and_arg@);
@endif
  if (@g@yy_buffer_stack_top > 0)
    yy_enter_buffer(@g@yy_buffer_stack[--@g@yy_buffer_stack_top]@and_arg@);
}

@if !class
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
@endif
