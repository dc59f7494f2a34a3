@note The grammar's %destructor and %printer code. In a class it is in members, which see the rest.
@if cxx
void @Parser@::yyrun_destructor(int yykind, value_type *yyvaluep@location_parameter@)
{
@else
static void yyrun_destructor(int yykind, yyvalue_t *yyvaluep@location_parameter@@parameters@)
{
@insert use_parameters
@endif
  (void) yyvaluep;
@if locations
  (void) yylocationp;
@endif
  switch (yykind) {
@insert destructors
  default:
    break;
  }
}

#if @API@DEBUG
@if cxx
void @Parser@::yyrun_printer(int yykind, value_type *yyvaluep@location_parameter@)
{
  std::ostream &yyo = debug_stream();
  std::ostream &yyoutput = yyo;
@if locations
  yyo << *yylocationp << ": ";
@endif
@else
static void yyrun_printer(int yykind, yyvalue_t *yyvaluep@location_parameter@@parameters@)
{
  FILE *yyo = stderr;
  FILE *yyoutput = yyo;
@insert use_parameters
@if locations
  (void) yylocationp;
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
@endif
@endif
  (void) yyoutput; (void) yyvaluep;
  switch (yykind) {
@insert printers
  default:
    break;
  }
}
#endif
