@if renames_types
#ifndef @API@DEBUG
# ifndef YYDEBUG
#  define @API@DEBUG @trace@
# elif YYDEBUG
#  define @API@DEBUG 1
# else
#  define @API@DEBUG 0
# endif
#endif
@else
#ifndef YYDEBUG
# define YYDEBUG @trace@
#endif
@endif
