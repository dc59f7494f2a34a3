/* The symbol for each code that the scanner returns. */
@insert yytranslate
#define YYIS_NEAR_CODE(Code) (YY_CAST(unsigned, Code) < @near_codes@U)

static int yysymbol_of_code(int yycode)
{
  if (YYIS_NEAR_CODE(yycode)) return yytranslate[yycode];
@if far_codes
  switch (yycode) {
@insert far_cases
    default: break;
  }
@endif
  return @kind@YYUNDEF;
}
#define YYTRANSLATE(Code) YY_CAST(yysymbol_kind_t, yysymbol_of_code(Code))
