#include <stddef.h>
#if !defined YYMALLOC || !defined YYFREE
# include <stdlib.h>
#endif
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif
#ifndef YYINITDEPTH
# define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
# define YYMAXDEPTH 10000
#endif
#ifndef YYSIZE_T
# define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
# define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YY_
# define YY_(Message) Message
#endif
#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type>(Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# define YY_NULLPTR NULL
#endif
#ifndef YY_USE
# define YY_USE(Value) ((void) (Value))
#endif
#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__((__unused__))
# else
#  define YY_ATTRIBUTE_UNUSED
# endif
#endif
#ifdef __GNUC__
# define YY_RARELY(Condition) __builtin_expect(!!(Condition), 0)
#else
# define YY_RARELY(Condition) (Condition)
#endif

/* For actions, and a scanner in the same file. */
#ifndef YYERRCODE
# define YYERRCODE YYerror
#endif
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYEMPTY)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)
#define YYBACKUP(Token, Value) \
  do { \
    if (yychar != YYEMPTY) { \
      yyerror(@error_arguments@YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (Token); \
    yylval = (Value); \
    YYPOPSTACK(yylen); \
    yystate = *yyssp; \
    goto yyenter; \
  } while (0)

/* A rule of one symbol and no action only changes the state on top of the stack. The parser takes
   short cuts through such rules, unless something could see that. */
@if short_cuts
@if locations
#if @API@DEBUG || defined YYLLOC_DEFAULT
@else
#if @API@DEBUG
@endif
# define YYSHORT_CUTS 0
#else
# define YYSHORT_CUTS 1
#endif
@else
#define YYSHORT_CUTS 0
@endif
@if locations

#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
/* A rule spans its N symbols. An empty one lies at the end of what came before. */
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    (Current).first_line = (N) ? YYRHSLOC(Rhs, 1).first_line : YYRHSLOC(Rhs, 0).last_line; \
    (Current).first_column = (N) ? YYRHSLOC(Rhs, 1).first_column : YYRHSLOC(Rhs, 0).last_column; \
    (Current).last_line = YYRHSLOC(Rhs, N).last_line; \
    (Current).last_column = YYRHSLOC(Rhs, N).last_column; \
  } while (0)
#endif
#if defined @API@LTYPE_IS_TRIVIAL && @API@LTYPE_IS_TRIVIAL
# define YYFIRST_LOCATION = {1, 1, 1, 1}
#else
# define YYFIRST_LOCATION
#endif
/* Passes a location to one of our functions. */
#define YYAT(Location) , Location
@else
#define YYAT(Location)
@endif
