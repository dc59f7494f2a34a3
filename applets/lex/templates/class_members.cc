@note The members that FlexLexer.h declares, but for yylex and those of class_streams.cc. Most pass
@note their work to the function of the same name that a C scanner has. See class_state.cc.
yyFlexLexer::yyFlexLexer(std::istream *yy_from, std::ostream *yy_to)
  : yyin(yy_from ? yy_from->rdbuf() : std::cin.rdbuf()),
    yyout(yy_to ? yy_to->rdbuf() : std::cout.rdbuf())
{
  ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream &yy_from, std::ostream &yy_to)
  : yyin(yy_from.rdbuf()), yyout(yy_to.rdbuf())
{
  ctor_common();
}

void yyFlexLexer::ctor_common()
{
  yytext = NULL;
  yyleng = yy_flex_debug = 0;
  yylineno = 1;
  yy_hold_char = '\0';
  yy_n_chars = yy_more_flag = yy_more_len = yy_bytes_taken = 0;
  yy_init_globals(this);
}

yyFlexLexer::~yyFlexLexer()
{
  yy_engine::yylex_destroy(this);
}

int yyFlexLexer::yy_expand_input(int yy_room)
{
  char *yy_to = YY_LIMIT;
  int yy_count = 0;
  YY_INPUT(yy_to, yy_count, yy_room);
  (void) yy_to;
  (void) yy_room;
  return yy_count;
}

int yyFlexLexer::yy_expand_wrap()
{
  return yywrap();
}

int yyFlexLexer::yy_expand_fatal_error()
{
  YY_FATAL_ERROR(*(const char **) (void *) yy_failure);
  return 0;
}

int yyFlexLexer::yyinput()
{
  int yy_byte;
  while ((yy_byte = yy_take_byte(this)) == EOF)
    if (!yy_next_file(this)) return 0;
  return yy_byte;
}

@if unput
void yyFlexLexer::yyunput(int yy_byte, char *)
{
  yy_unget_byte(yy_byte, this);
}

@endif
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_b)
{
  yy_engine::yy_switch_to_buffer(yy_b, this);
}

void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_b)
{
  yy_engine::yy_delete_buffer(yy_b, this);
}

void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_b)
{
  yy_engine::yy_flush_buffer(yy_b, this);
}

void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_b)
{
  yy_engine::yypush_buffer_state(yy_b, this);
}

void yyFlexLexer::yypop_buffer_state()
{
  yy_engine::yypop_buffer_state(this);
}

void yyFlexLexer::yy_load_buffer_state()
{
  yy_engine::yy_load_buffer_state(this);
}

void yyFlexLexer::yyensure_buffer_stack()
{
  yy_engine::yyensure_buffer_stack(this);
}

@if yy_push_state
void yyFlexLexer::yy_push_state(int yy_condition)
{
  yy_engine::yy_push_state(yy_condition, this);
}

@endif
@if yy_pop_state
void yyFlexLexer::yy_pop_state()
{
  yy_engine::yy_pop_state(this);
}

@endif
@if yy_top_state
int yyFlexLexer::yy_top_state()
{
  return yy_engine::yy_top_state(this);
}

@endif
