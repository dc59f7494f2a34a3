@note Making and ending a scanner.
@if reentrant
/* `yy_model` is a scanner that has nothing but yyextra, for a yyalloc that looks at that. */
static int yy_make_scanner(struct yyguts_t *yy_model, yyscan_t *yy_result)
{
  struct yyguts_t *yyg;
  if (!yy_result) {
    errno = EINVAL;
    return 1;
  }
  *yy_result = yyg = (struct yyguts_t *) yyalloc(sizeof *yyg, yy_model);
  if (!yyg) {
    errno = ENOMEM;
    return 1;
  }
  memset((void *) yyg, 0, sizeof *yyg);
  if (yy_model) yyextra = yy_model->yyextra_r;
@if stdinit
  yyin = stdin;
  yyout = stdout;
@endif
  return 0;
}

int yylex_init(yyscan_t *yy_result)
{
  return yy_make_scanner(NULL, yy_result);
}

int yylex_init_extra(YY_EXTRA_TYPE yy_value, yyscan_t *yy_result)
{
  struct yyguts_t yy_model;
  memset((void *) &yy_model, 0, sizeof yy_model);
  yy_model.yyextra_r = yy_value;
  return yy_make_scanner(&yy_model, yy_result);
}

@elif stdinit && !class
#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_use_standard_files(void)
{
  yyin = stdin;
  yyout = stdout;
}
#endif

@endif
/* Puts the scanner back as it was at the start. It frees nothing, so it also serves a program that
   has dropped all the scanner's memory at once. */
static int yy_init_globals(@param@)
{@guts@
  @g@yy_init = @g@yy_start = 0;
@if !class
  @g@yy_active = NULL;
@endif
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = NULL;
  @g@yy_buffer_stack = NULL;
  @g@yy_buffer_stack_top = @g@yy_buffer_stack_max = 0;
@if stack || class
  @g@yy_start_stack = NULL;
  @g@yy_start_stack_ptr = @g@yy_start_stack_depth = 0;
@endif
@if reject
  @g@yy_trail = NULL;
  @g@yy_trail_max = 0;
@endif
@if searched_splits
  @g@yy_head_ends = NULL;
  @g@yy_head_ends_max = 0;
@endif
@if yymore
  @g@yy_more_flag = 0;
@endif
@if lineno && !reentrant
  yylineno = 1;
@endif
@if stdinit && !class
  yyin = stdin;
  yyout = stdout;
@elif !class
  yyin = yyout = NULL;
@endif
  return 0;
}

#define YY_RELEASE(yy_array) if (@g@yy_array) yyfree(@g@yy_array@and_heap_arg@)

@public@int yylex_destroy(@param@)
{@guts@
  while (YY_CURRENT_BUFFER || @g@yy_buffer_stack_top > 0) yypop_buffer_state(@arg@);
  YY_RELEASE(yy_buffer_stack);
@if stack || class
  YY_RELEASE(yy_start_stack);
@endif
@if reject
  YY_RELEASE(yy_trail);
@endif
@if searched_splits
  YY_RELEASE(yy_head_ends);
@endif
@if reentrant
  yyfree(yyscanner, yyscanner);
@else
  yy_init_globals(@arg@);
@endif
  return 0;
}

