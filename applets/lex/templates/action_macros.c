@note The macros that the user's code may use, test or undefine from its first line on.

#ifdef __GNUC__
#define YY_INLINE __inline__
#define YY_MAYBE_UNUSED __attribute__((__unused__))
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define YY_SELDOM(yy_test) __builtin_expect(!!(yy_test), 0)
#define YY_USUALLY(yy_test) __builtin_expect(!!(yy_test), 1)
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_INLINE
#define YY_MAYBE_UNUSED
#define YY_OUT_OF_LINE
#define YY_SELDOM(yy_test) (yy_test)
#define YY_USUALLY(yy_test) (yy_test)
#define yynoreturn
#endif
#define yyconst const

@if reentrant
#define yyin (yyg->yyin_r)
#define yyout (yyg->yyout_r)
#define yytext (yyg->yytext_r)
#define yyleng (yyg->yyleng_r)
#define yyextra (yyg->yyextra_r)
#define yylineno (yyg->yy_active->yy_bs_lineno)
#define yycolumn (yyg->yy_active->yy_bs_column)
#define yy_flex_debug (yyg->yy_flex_debug_r)

@endif
@if debug
#define FLEX_DEBUG
@endif
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_SC_TO_UI(yy_byte) ((unsigned char) (yy_byte))
#define YY_NUM_RULES @rule_count@
#define YY_STATE_EOF(yy_condition) (YY_NUM_RULES + 1 + (yy_condition))
#define BEGIN @g@yy_start = 1 + 2 *
#define YY_START ((@g@yy_start - 1) / 2)
#define YYSTATE YY_START
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
@if class
#define YY_CURRENT_BUFFER (yy_buffer_stack ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_CURRENT_BUFFER_LVALUE (yy_buffer_stack[yy_buffer_stack_top])
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER)
#define YY_NEW_FILE yyrestart(yyin)
#define yytext_ptr yytext
@else
#define YY_CURRENT_BUFFER (@g@yy_active)
#define YY_CURRENT_BUFFER_LVALUE YY_CURRENT_BUFFER
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER@and_arg@)
#define YY_NEW_FILE yyrestart(yyin@and_arg@)
#define yytext_ptr (@g@yy_token)
@endif
@if class
#define yy_set_interactive(yy_value) { yy_need_buffer(this)->yy_is_interactive = (yy_value); }
#define yy_set_bol(yy_value) { yy_set_line_start((yy_value) != 0, this); }
#define yyless(yy_count) yy_keep((int) (yy_count), this)
@else
#define yy_set_interactive(yy_value) { yy_need_buffer(@arg@)->yy_is_interactive = (yy_value); }
#define yy_set_bol(yy_value) { yy_set_line_start((yy_value) != 0@and_arg@); }
@if reentrant
#define yyless(yy_count) yy_keep((int) (yy_count), (yyscan_t) yyg)
@else
#define yyless(yy_count) yy_keep((int) (yy_count))
@endif
@endif
@if yymore
#define yymore() (@g@yy_more_flag = 1)
@else
#define yymore() yymore_used_but_not_detected
@endif
@if reject
#define REJECT { goto yy_reject; }
@else
#define REJECT reject_used_but_not_detected
@endif
@if io_macros
@if !own_input
#define input() yy_get_byte(@arg@)
@endif
@if !own_unput
#define unput(yy_byte) yy_unget_byte(yy_byte@and_arg@)
@endif
@if !own_output
#define output(yy_byte) putc(yy_byte, yyout)
@endif
@elif unput && class
#define unput(yy_byte) yyunput(yy_byte, yytext_ptr)
@elif unput
#define unput(yy_byte) yyunput(yy_byte, yytext_ptr@and_arg@)
@endif
@if !yywrap && reentrant
#define @prefix@wrap(yyscanner) 1
@elif !yywrap && !class
#define @prefix@wrap() 1
@endif

typedef flex_uint8_t YY_CHAR;
@if class
typedef yyFlexLexer yy_lexer;

namespace yy_engine {
@else
typedef int yy_state_type;

static int yy_init_globals(@param@) YY_MAYBE_UNUSED;
static void yyensure_buffer_stack(@param@) YY_MAYBE_UNUSED;
static void yy_load_buffer_state(@param@);
static void yy_init_buffer(YY_BUFFER_STATE yy_b, FILE *yy_file@and_param@);
static void yy_fatal_error(const char *yy_message@and_param@) yynoreturn YY_MAYBE_UNUSED;
@endif
static struct yy_buffer_state *yy_need_buffer(@param@);
static void yy_set_line_start(int yy_value@and_param@) YY_MAYBE_UNUSED;
static void yy_keep(int yy_count@and_param@) YY_MAYBE_UNUSED;
@if class
}
using namespace yy_engine;
@endif
