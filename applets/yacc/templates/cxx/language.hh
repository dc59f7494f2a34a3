@note What differs between the standards of C++, by the names that grammars know.
@include templates/common_macros.h
#ifndef YY_CPLUSPLUS
# define YY_CPLUSPLUS __cplusplus
#endif
#ifndef YY_MOVE
# if YY_CPLUSPLUS >= 201103L
#  define YY_MOVE std::move
# else
#  define YY_MOVE
# endif
#endif
#ifndef YY_NOEXCEPT
# if YY_CPLUSPLUS >= 201103L
#  define YY_NOEXCEPT noexcept
# else
#  define YY_NOEXCEPT
# endif
#endif
#ifndef YY_EXCEPTIONS
# if defined __GNUC__ && !defined __EXCEPTIONS
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif
