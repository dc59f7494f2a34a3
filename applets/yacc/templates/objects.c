/* In C++ values and locations may be of a class. */
#ifdef __cplusplus
extern "C++" {
# include <new>
template <typename YYT> static void yyconstruct(YYT *yyfirst, ptrdiff_t yycount)
{
  while (yycount-- > 0) ::new (static_cast<void *>(yyfirst++)) YYT;
}
template <typename YYT> static void yydestroy(YYT *yyfirst, ptrdiff_t yycount)
{
  while (yycount-- > 0) (yyfirst++)->~YYT();
}
}
#else
# define yyconstruct(First, Count) ((void) 0)
# define yydestroy(First, Count) ((void) 0)
#endif
