@note Making and ending a scanner, its memory, and main.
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

@elif stdinit
#ifdef __GNUC__
__attribute__((__constructor__)) static void yy_use_standard_files(void)
{
  yyin = stdin;
  yyout = stdout;
}
#endif

@endif
#define YY_FORGET(yy_array) (@g@yy_array = NULL, @g@yy_array##_max = 0)

/* Puts the scanner back as it was at the start. It frees nothing, so it also serves a program that
   has dropped all the scanner's memory at once. */
static int yy_init_globals(@param@)
{@guts@
  @g@yy_init = @g@yy_start = 0;
  @g@yy_active = NULL;
  @g@yy_token = @g@yy_token_end = @g@yy_c_buf_p = NULL;
  YY_FORGET(yy_buffer_stack);
  @g@yy_buffer_stack_top = 0;
@if stack
  YY_FORGET(yy_start_stack);
  @g@yy_start_stack_ptr = 0;
@endif
@if reject
  YY_FORGET(yy_trail);
@endif
@if searched_splits
  YY_FORGET(yy_head_ends);
@endif
@if yymore
  @g@yy_more_flag = 0;
@endif
@if lineno && !reentrant
  yylineno = 1;
@endif
@if stdinit
  yyin = stdin;
  yyout = stdout;
@else
  yyin = yyout = NULL;
@endif
  return 0;
}

#define YY_RELEASE(yy_array) if (@g@yy_array) yyfree(@g@yy_array@and_arg@)

int yylex_destroy(@param@)
{@guts@
  while (YY_CURRENT_BUFFER || @g@yy_buffer_stack_top > 0) yypop_buffer_state(@arg@);
  YY_RELEASE(yy_buffer_stack);
@if stack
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
  yy_init_globals();
@endif
  return 0;
}

@if yyalloc
void *yyalloc(yy_size_t yy_size@and_param@)
{@no_guts@
  return malloc(yy_size);
}

@endif
@if yyrealloc
void *yyrealloc(void *yy_memory, yy_size_t yy_size@and_param@)
{@no_guts@
  return realloc(yy_memory, yy_size);
}

@endif
@if yyfree
void yyfree(void *yy_memory@and_param@)
{@no_guts@
  free(yy_memory);
}

@endif
@if main
int main(void)
{
@if reentrant
  yyscan_t yyscanner;
  if (yylex_init(&yyscanner)) return YY_EXIT_FAILURE;
  yylex(yyscanner);
  yylex_destroy(yyscanner);
@else
  yylex();
@endif
  return 0;
}

@endif
