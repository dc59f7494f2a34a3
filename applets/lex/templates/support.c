@note The state that needs the user's types, and small helpers.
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
@if class
#define YY_LIMIT (yy_active->yy_ch_buf + yy_n_chars)
#define YY_SET_SIZE(yy_size) (yy_active->yy_n_chars = yy_n_chars = (int) (yy_size))
@else
#define YY_LIMIT @g@yy_limit
#define YY_SET_SIZE(yy_size) \
  (@g@yy_active->yy_n_chars = @g@yy_n_chars = (int) (yy_size), \
   YY_LIMIT = @g@yy_active->yy_ch_buf + @g@yy_n_chars)
@endif
@if yymore
#define YY_MORE_LEN ((size_t) @g@yy_more_len)
@else
#define YY_MORE_LEN ((size_t) 0)
@endif
@if anchors
#define YY_START_INDEX (@g@yy_start - 1 + (YY_AT_BOL() != 0))
@else
#define YY_START_INDEX (@g@yy_start - 1)
@endif

@if !class
/* How a helper reports a fatal error. */
#define YY_FAIL(yy_message) YY_FATAL_ERROR(yy_message)

static void yy_fatal_error(const char *yy_message@and_param@)
{@no_guts@
  fprintf(stderr, "%s\n", yy_message);
  exit(YY_EXIT_FAILURE);
}

@endif
/* Allocates or resizes. */
static void *yy_resize(void *yy_memory, size_t yy_size@and_param@)
{@guts@
@if reentrant
  (void) yyg;
@endif
  yy_memory = yy_memory ? yyrealloc(yy_memory, yy_size@and_heap_arg@)
                        : yyalloc(yy_size@and_heap_arg@);
  if (!yy_memory) { YY_FAIL("out of dynamic memory in the scanner"); }
  return yy_memory;
}

/* Makes an array of `yy_capacity` integers long enough to have the element `yy_index`. */
#define YY_RESERVE(yy_array, yy_capacity, yy_index) \
  if (YY_SELDOM((size_t) (yy_index) >= (size_t) @g@yy_capacity)) { \
    size_t yy_max = (yy_index) < 8 ? 16 : 2 * (size_t) (yy_index); \
    if (yy_max > 0x7fffffff) yy_max = 0x7fffffff; \
    @g@yy_array = (int *) yy_resize(@g@yy_array, yy_max * sizeof(int)@and_arg@); \
    @g@yy_capacity = (int) yy_max; \
  }

