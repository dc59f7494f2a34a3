@if !cxx || glr
#ifndef YYMALLOC
# define YYMALLOC malloc
#endif
#ifndef YYFREE
# define YYFREE free
#endif
@endif
#ifndef YY_
# define YY_(Message) Message
#endif
#ifdef __GNUC__
# define YY_RARELY(Condition) __builtin_expect(!!(Condition), 0)
#else
# define YY_RARELY(Condition) (Condition)
#endif

#define yyerrok (yyerrstatus = 0)
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYRECOVERING() (yyerrstatus != 0)

@if locations
/* Passes a location to one of our functions. */
#define YYAT(Location) , Location
@else
#define YYAT(Location)
@endif

/* What is done to the value of a symbol. After a move there is none where it came from. */
@if variants
#define YYMOVE(Kind, To, From) yyvalues::yytake(Kind, To, From)
#define YYDUPLICATE(Kind, To, From) yyvalues::yycopy(Kind, To, From)
#define YYDESTROY(Kind, Value) yyvalues::yydestroy(Kind, Value)
@else
#define YYMOVE(Kind, To, From) ((To) = (From))
#define YYDUPLICATE(Kind, To, From) ((To) = (From))
#define YYDESTROY(Kind, Value) ((void) 0)
@endif

/* A rule of one symbol and no action only changes the state on top of the stack. The parser takes
   short cuts through such rules, unless something could see that. */
@if short_cuts
@if locations
#if @API@DEBUG || !defined YYUSUAL_LOCATIONS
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
