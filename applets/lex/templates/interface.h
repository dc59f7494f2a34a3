@note What the scanner and its header declare, as far as it needs nothing from the user's code.
@note The headers of several scanners may meet in one file, so types have guards.
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
@if lex_compat
#define YY_FLEX_LEX_COMPAT
@endif

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
@if class
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
@endif

@include integers.h

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
@if reentrant

#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
@endif

#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

@note Programs such as the GNU linker fill one in themselves, so the members keep flex's names.
#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
  @file@ *yy_input_file;
  char *yy_ch_buf;        /* The text, followed by two NULs. */
  char *yy_buf_pos;       /* Where scanning goes on, while another buffer is current. */
  int yy_buf_size;        /* The room for text. */
  int yy_n_chars;         /* The size of the text. */
  int yy_is_our_buffer;   /* Whether the scanner may resize and free yy_ch_buf. */
@if class
  int yy_is_interactive;  /* Whether it reads no more than a byte at a time. */
@else
  int yy_is_interactive;  /* Whether it reads no more than a line at a time. */
@endif
  int yy_at_bol;          /* Whether the next token starts a line. */
  int yy_bs_lineno;
  int yy_bs_column;
  int yy_fill_buffer;     /* Whether there is a file behind it. */
  int yy_buffer_status;
#define YY_BUFFER_NEW 0          /* Nothing has been read from the file. */
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2  /* Its end has been read, but not yet acted on. */
};
#endif

@if class
@if prefixed
#undef yyFlexLexer
#define yyFlexLexer @prefix@FlexLexer
@endif
#include <FlexLexer.h>

@if yyclass
#define YY_DECL int @lexer@::yylex()
@endif
@if !batch
#define YY_INTERACTIVE
@endif

@elif !reentrant
extern FILE *@p@in;
extern FILE *@p@out;
extern int @p@leng;
extern int @p@lineno;
extern int @p@_flex_debug;
@if array
extern char @p@text[];
@else
extern char *@p@text;
@endif

@endif
@if !class
void @p@restart(FILE *yy_file@and_param@);
YY_BUFFER_STATE @p@_create_buffer(FILE *yy_file, int yy_size@and_param@);
void @p@_delete_buffer(YY_BUFFER_STATE yy_b@and_param@);
void @p@_flush_buffer(YY_BUFFER_STATE yy_b@and_param@);
void @p@_switch_to_buffer(YY_BUFFER_STATE yy_b@and_param@);
void @p@push_buffer_state(YY_BUFFER_STATE yy_b@and_param@);
void @p@pop_buffer_state(@param@);
YY_BUFFER_STATE @p@_scan_buffer(char *yy_base, yy_size_t yy_size@and_param@);
YY_BUFFER_STATE @p@_scan_bytes(const char *yy_bytes, int yy_size@and_param@);
YY_BUFFER_STATE @p@_scan_string(const char *yy_string@and_param@);
@endif
void *@p@alloc(yy_size_t yy_size@and_heap_param@);
void *@p@realloc(void *yy_memory, yy_size_t yy_size@and_heap_param@);
void @p@free(void *yy_memory@and_heap_param@);
