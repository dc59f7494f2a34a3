@note Defaults for the macros that the user may define.
@note The most whole pages that fit the buffer behind an unfinished token. A C library reads those
@note in one system call, and any other size in two.
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 12288
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
@if class
#define YY_FATAL_ERROR(yy_message) LexerError(yy_message)
@else
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message@and_arg@)
@endif
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef ECHO
@if class
#define ECHO LexerOutput(yytext, yyleng)
@elif io_macros
#define ECHO \
  do { int yy_i; for (yy_i = 0; yy_i < yyleng; ++yy_i) output(yytext[yy_i]); } while (0)
@else
#define ECHO \
  do { \
    if (yyleng == 1) putc(yytext[0], yyout); \
    else if (fwrite(yytext, (size_t) yyleng, 1, yyout)) {} \
  } while (0)
@endif
#endif
#ifndef YY_INPUT
@if class
#define YY_INPUT(yy_to, yy_result, yy_room) \
  if (((yy_result) = LexerInput(yy_to, yy_room)) < 0) \
    YY_FATAL_ERROR("input in flex scanner failed");
@else
#define YY_INPUT(yy_to, yy_result, yy_room) ((yy_result) = yy_read_file(yy_to, yy_room@and_arg@))
#define YY_READS_FILES
@endif
#endif
@if array
#ifndef YYLMAX
#define YYLMAX 8192
#endif
@endif

