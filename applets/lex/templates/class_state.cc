@note A class is a reentrant scanner whose handle is the object. FlexLexer.h may be flex's own, so
@note the class can have no member that flex's lacks. That has three consequences:
@note - The functions of the other templates cannot be members. They stand in the namespace
@note   yy_engine, and each opens by binding references to the data members, under their own names.
@note   So its text, and every macro, reads the same there as in a member.
@note - The state that flex has not (see state.c) is kept in members that only flex's own scanners
@note   would use.
@note - The user's macros may name any member, so they are expanded within members too, in three
@note   that are likewise spare.
#define yy_active YY_CURRENT_BUFFER_LVALUE

/* Members that FlexLexer.h declares for other ends, by the names of their jobs here. */
#define yy_token yy_full_match
#define yy_token_end yy_last_accepting_cpos
#define yy_token_at_bol yy_last_accepting_state
#define yy_trail yy_state_buf
#define yy_trail_max yy_lp
#define yy_head_ends yy_full_state
#define yy_head_ends_max yy_full_lp
#define yy_bytes_taken yy_more_offset  /* From the stream, as far as YY_EXACT_BYTES. */
#define yy_failure yy_state_ptr        /* The message for yy_expand_fatal_error. */
#define yy_expand_input yy_try_NUL_trans
#define yy_expand_wrap yy_get_previous_state
#define yy_expand_fatal_error yy_get_next_buffer

#define YY_EACH_MEMBER(yy_do) \
  yy_do(char *, yytext) \
  yy_do(int, yyleng) \
  yy_do(int, yylineno) \
  yy_do(std::istream, yyin) \
  yy_do(std::ostream, yyout) \
  yy_do(int, yy_init) \
  yy_do(int, yy_start) \
  yy_do(int, yy_n_chars) \
  yy_do(char *, yy_c_buf_p) \
  yy_do(char, yy_hold_char) \
  yy_do(char *, yy_token) \
  yy_do(char *, yy_token_end) \
  yy_do(int, yy_token_at_bol) \
  yy_do(int, yy_did_buffer_switch_on_eof) \
  yy_do(int, yy_bytes_taken) \
  yy_do(YY_BUFFER_STATE *, yy_buffer_stack) \
  yy_do(size_t, yy_buffer_stack_top) \
  yy_do(size_t, yy_buffer_stack_max) \
@if yymore
  yy_do(int, yy_more_flag) \
  yy_do(int, yy_more_len) \
@endif
@if reject
  yy_do(int *, yy_trail) \
  yy_do(int, yy_trail_max) \
@endif
@if searched_splits
  yy_do(int *, yy_head_ends) \
  yy_do(int, yy_head_ends_max) \
@endif
  yy_do(int *, yy_start_stack) \
  yy_do(int, yy_start_stack_ptr) \
  yy_do(int, yy_start_stack_depth)

/* No object has this type. It makes the protected members public, so that pointers to them can be
   formed, which serve for any yy_lexer. */
namespace {
struct yy_members : yy_lexer {
#define YY_PUBLISH(yy_type, yy_name) using yy_lexer::yy_name;
  YY_EACH_MEMBER(YY_PUBLISH)
  using yy_lexer::yy_failure;
  using yy_lexer::yy_expand_input;
  using yy_lexer::yy_expand_wrap;
  using yy_lexer::yy_expand_fatal_error;
};
}

#define YY_BIND(yy_type, yy_name) yy_type &yy_name = yy_self->*&yy_members::yy_name; (void) yy_name;
#define YY_BIND_MEMBERS YY_EACH_MEMBER(YY_BIND)
#define YY_CALL(yy_name) (yy_self->*&yy_members::yy_name)

/* How a helper reports a fatal error. */
#define YY_FAIL(yy_message) yy_fail(yy_message, yy_self)

static YY_OUT_OF_LINE void yy_fail(const char *yy_message, yy_lexer *yy_self)
{
  yy_self->*&yy_members::yy_failure = (int *) (void *) &yy_message;
  YY_CALL(yy_expand_fatal_error)();
}

