@if !cxx
@if verbose_errors || token_table
/* The symbols as the grammar spells them. */
static const char *const yytname[] YY_ATTRIBUTE_UNUSED = {
@insert quoted_names
};
@elif simple_errors
#if @API@DEBUG
/* The symbols as the grammar spells them. */
static const char *const yytname[] = {
@insert quoted_names
};
#endif
@endif

@endif
@if names_only_in_trace
#if @API@DEBUG
@endif
@if cxx || detailed_errors || custom_errors
/* The symbols as messages spell them. */
static const char *const yyplain_names[] = {
@insert plain_names
};
@if translated_names
@insert yytranslatable
@endif

YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
@if translated_names
  if (yytranslatable[yysymbol]) return _(yyplain_names[yysymbol]);
@endif
  return yyplain_names[yysymbol];
}
@else
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
  return yytname[yysymbol];
}
@endif
@if names_only_in_trace
#endif
@endif
