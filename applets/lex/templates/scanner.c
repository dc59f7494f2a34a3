@note The scanner's file. Every name here and in the other templates begins with yy or YY, the
@note local ones too, since the user's macros and start conditions may have any other.
@note The values param, arg and guts are empty unless the scanner is reentrant or a class, and g
@note unless it is reentrant.
/* A scanner written by pwb lex. Edit its source, not this file.
   It may be used and distributed without any condition. */
@insert top_code
@insert macros
@if prefixed

@insert renames
@endif

@include interface.h
@include action_macros.c
@if class
@include class_opening.cc
@elif !reentrant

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
@include own_routines.h
@include defaults.c
@if class
namespace yy_engine {

@include class_state.cc
@endif
@include support.c
@include tables.c
@if direct
@include direct_code.c
@endif
@include buffers.c
@if !class
@include file_input.c
@endif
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
@if stack || class
@include condition_stack.c
@endif
@include lifetime.c
@if class
}  /* namespace yy_engine */

@endif
@include yylex.c
@if class
@include class_members.cc
@include class_streams.cc
@else
@include accessors.c
@endif
@include replaceable.c
@include own_routines.c
