#if @API@DEBUG
#ifndef YYFPRINTF
# include <stdio.h>
# define YYFPRINTF fprintf
#endif

int yydebug; /* Set it to see each step on standard error. */

typedef FILE yystream_t;
#define YYIS_TRACING() yydebug
#define YYTRACE_STREAM() stderr
#define YYPUT_TEXT(Stream, Text) YYFPRINTF(Stream, "%s", Text)
#define YYPUT_NUMBER(Stream, Number) YYFPRINTF(Stream, "%ld", YY_CAST(long, Number))
@if locations

#ifndef YYLOCATION_PRINT
# if defined YY_LOCATION_PRINT
#  define YYLOCATION_PRINT(File, Location) YY_LOCATION_PRINT(File, *(Location))
# elif defined @API@LTYPE_IS_TRIVIAL && @API@LTYPE_IS_TRIVIAL
#  define YYLOCATION_PRINT yyprint_location
/* The last column is taken to lie just past the text. Negative parts are left out. */
static void yyprint_location(FILE *yyo, YYLTYPE const *yywhere)
{
  int yyend = yywhere->last_column != 0 ? yywhere->last_column - 1 : 0;
  if (yywhere->first_line >= 0) {
    YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_column >= 0) YYFPRINTF(yyo, ".%d", yywhere->first_column);
  }
  if (yywhere->last_line < 0) return;
  if (yywhere->first_line < yywhere->last_line) {
    YYFPRINTF(yyo, "-%d", yywhere->last_line);
    if (yyend >= 0) YYFPRINTF(yyo, ".%d", yyend);
  } else if (yyend >= 0 && yywhere->first_column < yyend) {
    YYFPRINTF(yyo, "-%d", yyend);
  }
}
# else
#  define YYLOCATION_PRINT(File, Location) ((void) 0)
# endif
#endif
@endif
#endif
#define YYDPRINTF(Arguments) YYTRACE(YYFPRINTF Arguments)
