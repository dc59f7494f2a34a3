@note Defaults for the user's macros, the state that needs the user's types, and small helpers.
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 32768
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message@and_arg@)
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef ECHO
@if io_macros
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
@if array
#ifndef YYLMAX
#define YYLMAX 8192
#endif
@endif

@if reentrant
struct yyguts_t {
  YY_EXTRA_TYPE yyextra_r;
  FILE *yyin_r;
  FILE *yyout_r;
@if array
  char yytext_r[YYLMAX];
@else
  char *yytext_r;
@endif
  int yyleng_r;
  int yy_flex_debug_r;
@if bridge
  YYSTYPE *yylval_r;
@endif
@if locations
  YYLTYPE *yylloc_r;
@endif
@include state.c
};
@if bridge
#define yylval (yyg->yylval_r)
@endif
@if locations
#define yylloc (yyg->yylloc_r)
@endif

@elif array
char yytext[YYLMAX];

@endif
/* Where the text of the current buffer ends. */
#define YY_LIMIT (@g@yy_active->yy_ch_buf + @g@yy_active->yy_n_chars)
@if yymore
#define YY_MORE_LEN @g@yy_more_len
@else
#define YY_MORE_LEN ((size_t) 0)
@endif
@if anchors
#define YY_START_INDEX (@g@yy_start - 1 + (YY_AT_BOL() != 0))
@else
#define YY_START_INDEX (@g@yy_start - 1)
@endif

static void yy_fatal_error(const char *yy_message@and_param@)
{@no_guts@
  fprintf(stderr, "%s\n", yy_message);
  exit(YY_EXIT_FAILURE);
}

/* Allocates or resizes. */
static void *yy_resize(void *yy_memory, size_t yy_size@and_param@)
{@guts@
@if reentrant
  (void) yyg;
@endif
  yy_memory = yy_memory ? yyrealloc(yy_memory, yy_size@and_arg@) : yyalloc(yy_size@and_arg@);
  if (!yy_memory) { YY_FATAL_ERROR("out of dynamic memory in the scanner"); }
  return yy_memory;
}

/* Makes an array of type `yy_type` long enough to have the element `yy_index`. */
#define YY_RESERVE(yy_type, yy_array, yy_index) \
  if (YY_SELDOM((size_t) (yy_index) >= @g@yy_array##_max)) { \
    size_t yy_max = 2 * (size_t) (yy_index) + 16; \
    @g@yy_array = (yy_type *) yy_resize(@g@yy_array, yy_max * sizeof(yy_type)@and_arg@); \
    @g@yy_array##_max = yy_max; \
  }

