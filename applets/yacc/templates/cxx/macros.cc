#include <stddef.h>
@if glr
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
@endif

#define YYNO_TOKEN @kind@YYEMPTY
#define YYINVALID_TOKEN @kind@YYUNDEF
#define YYKIND_OF(Code) (Code)
@if locations
#define YYREPORT(Message) error(yyla.location, Message)
@else
#define YYREPORT(Message) error(Message)
@endif
#define yyno_value yyvalue_t()
#define yyclearin (yyla.clear())

#if YY_EXCEPTIONS
# define YY_TRY try
# define YY_ON_SYNTAX_ERROR(Label) catch (const syntax_error &yyfault) { error(yyfault); goto Label; }
#else
# define YY_TRY
# define YY_ON_SYNTAX_ERROR(Label)
#endif

#if @API@DEBUG
# define YYCDEBUG if (yydebug_) (*yycdebug_)
# define YYIS_TRACING() (yyself.debug_level() != 0)
# define YYTRACE_STREAM() (&yyself.debug_stream())
# define YYPUT_TEXT(Stream, Text) (*(Stream) << (Text))
# define YYPUT_NUMBER(Stream, Number) (*(Stream) << (Number))
#else
# define YYCDEBUG if (false) std::cerr
#endif
@if locations

#define YYRANGE(Before) yyrange_t(Before)
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif
// A rule spans its N symbols. An empty one lies at the end of what came before.
#ifndef YYLLOC_DEFAULT
@if !own_location_type
# define YYUSUAL_LOCATIONS
@endif
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    (Current).begin = (N) ? YYRHSLOC(Rhs, 1).begin : YYRHSLOC(Rhs, 0).end; \
    (Current).end = YYRHSLOC(Rhs, N).end; \
  } while (false)
#endif
@endif
