@note The members that deal with streams. A null pointer stands for the present stream.
YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_from, int yy_size)
{
  return yy_engine::yy_create_buffer(yy_from.rdbuf(), yy_size, this);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_from, int yy_size)
{
  return yy_create_buffer(yy_from ? *yy_from : yyin, yy_size);
}

void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yy_b, std::istream &yy_from)
{
  yy_engine::yy_init_buffer(yy_b, yy_from.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream &yy_from)
{
  yy_engine::yyrestart(yy_from.rdbuf(), this);
}

void yyFlexLexer::yyrestart(std::istream *yy_from)
{
  yyrestart(yy_from ? *yy_from : yyin);
}

void yyFlexLexer::switch_streams(std::istream &yy_from, std::ostream &yy_to)
{
  yy_delete_buffer(YY_CURRENT_BUFFER);
  yy_switch_to_buffer(yy_create_buffer(yy_from, YY_BUF_SIZE));
  yyout.rdbuf(yy_to.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_from, std::ostream *yy_to)
{
  if (yy_from) {
    switch_streams(*yy_from, yy_to ? *yy_to : yyout);
  } else if (yy_to) {
    yyout.rdbuf(yy_to->rdbuf());
  }
}

@if batch
int yyFlexLexer::LexerInput(char *yy_to, int yy_room)
{
  yyin.read(yy_to, yy_room);
  return yyin.bad() ? -1 : (int) yyin.gcount();
}
@else
/* This much of a stream is taken a byte at a time, for the sake of programs that scan a short
   piece and then hand the stream to another reader. */
#ifndef YY_EXACT_BYTES
#define YY_EXACT_BYTES 4096
#endif

/* Takes what has arrived, without waiting. std::cin has no buffer to ask, while it is in step with
   C's stdin, so that one is asked. */
static std::streamsize yy_read_arrived(std::istream &yy_from, char *yy_to, std::streamsize yy_room)
{
  std::streamsize yy_count = yy_from.readsome(yy_to, yy_room);
#if defined __GLIBC__ && !defined __UCLIBC__
  if (yy_count == 0 && yy_from.rdbuf() == std::cin.rdbuf()) {
    std::streamsize yy_ready = stdin->_IO_read_end - stdin->_IO_read_ptr;
    if (yy_ready > yy_room) yy_ready = yy_room;
    if (yy_ready > 0) yy_count = yy_from.read(yy_to, yy_ready).gcount();
  }
#endif
  return yy_count;
}

int yyFlexLexer::LexerInput(char *yy_to, int yy_room)
{
  if (!yyin.get(*yy_to)) return yyin.bad() ? -1 : 0;
  if (!YY_CURRENT_BUFFER || yy_active->yy_is_interactive) return 1;
  if (yy_bytes_taken < YY_EXACT_BYTES) {
    ++yy_bytes_taken;
    return 1;
  }
  return 1 + (int) yy_read_arrived(yyin, yy_to + 1, yy_room - 1);
}
@endif

void yyFlexLexer::LexerOutput(const char *yy_text, int yy_size)
{
  yyout.write(yy_text, yy_size);
}

void yyFlexLexer::LexerError(const char *yy_message)
{
  std::cerr << yy_message << std::endl;
  exit(YY_EXIT_FAILURE);
}

