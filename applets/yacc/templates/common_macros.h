#ifndef YY_CAST
# ifdef __cplusplus
#  define YY_CAST(Type, Value) static_cast<Type>(Value)
# else
#  define YY_CAST(Type, Value) ((Type) (Value))
# endif
#endif
#ifndef YY_NULLPTR
# if defined __cplusplus && __cplusplus >= 201103L
#  define YY_NULLPTR nullptr
# else
#  define YY_NULLPTR NULL
# endif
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
