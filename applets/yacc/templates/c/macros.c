#include <stddef.h>
@if glr
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
@else
#ifdef __has_include
# if !__has_include(<stdlib.h>)
#  define YYLACKS_LIBRARY
# endif
#endif
#ifdef YYLACKS_LIBRARY
/* These are not called if the stack is fixed, or grows by alloca. */
# ifndef YYMALLOC
#  define YYMALLOC __builtin_malloc
# endif
# ifndef YYFREE
#  define YYFREE __builtin_free
# endif
#elif !defined YYMALLOC || !defined YYFREE
# include <stdlib.h>
#endif
@endif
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
@include templates/common_macros.h

#define YYNTOKENS @token_count@
#define YYNO_TOKEN YYEMPTY
#define YYINVALID_TOKEN YYUNDEF
#define YYKIND_OF(Code) yysymbol_of_code(Code)
#define YYREPORT(Message) yyerror(@error_arguments@Message)
typedef int yycode_t;

/* For actions, and a scanner in the same file. */
#ifndef YYERRCODE
# define YYERRCODE YYerror
#endif
#define yyclearin (yychar = YYEMPTY)
#define YYBACKUP(Token, Value) \
  do { \
@if splits
    if (yychar != YYEMPTY || yysplit->yyphase != YYUNSPLIT) { \
@else
    if (yychar != YYEMPTY) { \
@endif
      YYREPORT(YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (Token); \
    yylval = (Value); \
    YYPOPSTACK(yylen); \
    yystate = *yyssp; \
    goto yyenter; \
  } while (0)
@if locations

#define YYRANGE(Before) Before
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
/* A rule spans its N symbols. An empty one lies at the end of what came before. */
#ifndef YYLLOC_DEFAULT
# define YYUSUAL_LOCATIONS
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
@endif
