@if yy_push_state
static YY_MAYBE_UNUSED void yy_push_state(int yy_condition@and_param@)
{@guts@
  YY_RESERVE(yy_start_stack, yy_start_stack_depth, @g@yy_start_stack_ptr)
  @g@yy_start_stack[@g@yy_start_stack_ptr++] = YY_START;
  BEGIN(yy_condition);
}

@endif
@if yy_pop_state
static YY_MAYBE_UNUSED void yy_pop_state(@param@)
{@guts@
  if (@g@yy_start_stack_ptr > 0) {
    BEGIN(@g@yy_start_stack[--@g@yy_start_stack_ptr]);
  } else {
    YY_FAIL("start-condition stack underflow");
  }
}

@endif
@if yy_top_state
static YY_MAYBE_UNUSED int yy_top_state(@param@)
{@guts@
  return @g@yy_start_stack_ptr > 0 ? @g@yy_start_stack[@g@yy_start_stack_ptr - 1] : YY_START;
}

@endif
