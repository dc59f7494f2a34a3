@note The scanner's file. Every name here and in the other templates begins with yy or YY, the
@note local ones too, since the user's macros and start conditions may have any other.
@note The values param, arg, guts and g are empty unless the scanner is reentrant.
/* A scanner written by pwb lex. Edit its source, not this file.
   It may be used and distributed without any condition. */
@insert top_code
@insert macros
@if prefixed

@insert renames
@endif

@include interface.h
@include action_macros.c
@if !reentrant

FILE *yyin = NULL;
FILE *yyout = NULL;
int yyleng;
int yylineno = 1;
@if debug
int yy_flex_debug = 1;
@else
int yy_flex_debug = 0;
@endif
@if !array
char *yytext;
@endif

@include state.c
@endif

@insert declarations_code

@insert conditions

@include late_interface.h
@include support.c
@include tables.c
@if keywords
@include keywords.c
@endif
@include buffers.c
@include reading.c
@include input.c
@if reject
@include reject.c
@endif
@if searched_splits
@include trailing_context.c
@endif
@if io_macros
@include match_through_macros.c
@else
@include match_in_buffer.c
@endif
@if stack
@include condition_stack.c
@endif
@include yylex.c
@include accessors.c
@include lifetime.c
@insert closing_code
