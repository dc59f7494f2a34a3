@note The source's last section, and what own_routines.h needs before and after it.
@if own_input
#ifdef YY_OWN_INPUT
#undef input
#endif
@endif
@if own_unput
#ifdef YY_OWN_UNPUT
#undef unput
#endif
@endif
@if own_output
#ifdef YY_OWN_OUTPUT
#undef output
#endif
@endif
@insert closing_code
@if own_input
#ifdef YY_OWN_INPUT
static int yy_own_input(void) { return input(); }
#endif
@endif
@if own_unput
#ifdef YY_OWN_UNPUT
static void yy_own_unput(int yy_byte) { unput(yy_byte); }
#endif
@endif
@if own_output
#ifdef YY_OWN_OUTPUT
static void yy_own_output(int yy_byte) { output(yy_byte); }
#endif
@endif
