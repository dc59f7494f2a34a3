@note What the scanner and its header declare after the user's code, which it may depend on.
@if unistd
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif

@endif
@if !class
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE @extra_type@
#endif

#ifndef YY_DECL
int @p@lex(@lex_params@);
#endif
@if yywrap
#if !defined YY_SKIP_YYWRAP && defined __cplusplus
extern "C" int @p@wrap(@param@);
#elif !defined YY_SKIP_YYWRAP
extern int @p@wrap(@param@);
#endif
@endif
@if reentrant
int @p@lex_init(yyscan_t *yy_result);
int @p@lex_init_extra(YY_EXTRA_TYPE yy_value, yyscan_t *yy_result);
@endif
int @p@lex_destroy(@param@);
char *@p@get_text(@param@);
int @p@get_leng(@param@);
FILE *@p@get_in(@param@);
void @p@set_in(FILE *yy_value@and_param@);
FILE *@p@get_out(@param@);
void @p@set_out(FILE *yy_value@and_param@);
int @p@get_lineno(@param@);
void @p@set_lineno(int yy_value@and_param@);
int @p@get_debug(@param@);
void @p@set_debug(int yy_value@and_param@);
@if reentrant
int @p@get_column(@param@);
void @p@set_column(int yy_value@and_param@);
YY_EXTRA_TYPE @p@get_extra(@param@);
void @p@set_extra(YY_EXTRA_TYPE yy_value@and_param@);
@endif
@if reentrant && bridge
YYSTYPE *@p@get_lval(@param@);
void @p@set_lval(YYSTYPE *yy_value@and_param@);
@endif
@if reentrant && locations
YYLTYPE *@p@get_lloc(@param@);
void @p@set_lloc(YYLTYPE *yy_value@and_param@);
@endif

@endif
