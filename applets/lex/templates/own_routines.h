@note The source's own input, unput and output may be defined only in its last section, and with
@note any types. So the scanner calls them through functions that own_routines.c puts after that.
@note A macro of the source prevails.
@if own_input
#ifndef input
#define YY_OWN_INPUT
#define input() yy_own_input()
static int yy_own_input(void) YY_MAYBE_UNUSED;
#endif
@endif
@if own_unput
#ifndef unput
#define YY_OWN_UNPUT
#define unput(yy_byte) yy_own_unput(yy_byte)
static void yy_own_unput(int yy_byte) YY_MAYBE_UNUSED;
#endif
@endif
@if own_output
#ifndef output
#define YY_OWN_OUTPUT
#define output(yy_byte) yy_own_output(yy_byte)
static void yy_own_output(int yy_byte) YY_MAYBE_UNUSED;
#endif
@endif
