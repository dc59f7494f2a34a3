@note What the engine calls, in either language, once the tables and stacks are defined.
/* Releases a value that no action will see. */
static void yydestruct(const char *yytitle, int yykind, yyvalue_t *yyvaluep@location_parameter@@parameters@)
{
  (void) yytitle;
  YY_SYMBOL_PRINT(yytitle, yykind, yyvaluep, yylocationp);
  @self@yyrun_destructor(yykind, yyvaluep YYAT(yylocationp)@handler_arguments@);
  YYDESTROY(yykind, *yyvaluep);
}
@if lac

@include templates/correction.c
@endif
@if !simple_errors || push

@include templates/expected.c
@endif
@if verbose_errors || detailed_errors

@include templates/message.c
@endif
@if splits

@include templates/glr/split.c

@include templates/glr/items.c

@include templates/glr/scout.c

@include templates/glr/graph.c

@include templates/glr/branches.c

@include templates/glr/replay.c
@endif
