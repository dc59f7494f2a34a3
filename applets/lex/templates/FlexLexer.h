// The classes of the scanners that pwb lex writes under %option c++.
// This file may be used and distributed without any condition.
//
// FlexLexer is what all scanners have in common, and yyFlexLexer is one scanner. A prefix gives
// that class another name; a file that uses such scanners includes this one for each:
//
//   #undef yyFlexLexer
//   #define yyFlexLexer wordFlexLexer
//   #include <FlexLexer.h>
//
// The members and their order are those of flex 2.6.4's header. Either header serves the scanners
// of either tool, and one program may be compiled partly with each. So nothing may be added or
// moved.

#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <stddef.h>

#include <iostream>

extern "C++" {

struct yy_buffer_state;
typedef int yy_state_type;

// Streams are never owned, and must last for as long as they are read or written. A null pointer
// stands for the stream that is in use.
class FlexLexer {
 public:
  virtual ~FlexLexer() {}

  // The last token, with a NUL after it, and its size in bytes.
  const char* YYText() const { return yytext; }
  int YYLeng() const { return yyleng; }

  // Scans `yy_b` in place of the current buffer, which keeps its place.
  virtual void yy_switch_to_buffer(yy_buffer_state* yy_b) = 0;
  virtual yy_buffer_state* yy_create_buffer(std::istream* yy_from, int yy_size) = 0;
  virtual yy_buffer_state* yy_create_buffer(std::istream& yy_from, int yy_size) = 0;
  virtual void yy_delete_buffer(yy_buffer_state* yy_b) = 0;
  // Drops what is buffered and goes on with that stream, in the same start condition.
  virtual void yyrestart(std::istream* yy_from) = 0;
  virtual void yyrestart(std::istream& yy_from) = 0;

  // Scans until an action returns. It gives 0 at the end of the input.
  virtual int yylex() = 0;
  int yylex(std::istream& yy_from, std::ostream& yy_to) {
    switch_streams(yy_from, yy_to);
    return yylex();
  }
  int yylex(std::istream* yy_from, std::ostream* yy_to = NULL) {
    switch_streams(yy_from, yy_to);
    return yylex();
  }

  // A new input stream gets a new buffer, and the current one is deleted.
  virtual void switch_streams(std::istream* yy_from, std::ostream* yy_to) = 0;
  virtual void switch_streams(std::istream& yy_from, std::ostream& yy_to) = 0;

  // It stays at 1 without %option yylineno.
  int lineno() const { return yylineno; }

  // Whether a scanner that has %option debug traces its matches on std::cerr. At first it does not.
  int debug() const { return yy_flex_debug; }
  void set_debug(int yy_value) { yy_flex_debug = yy_value; }

 protected:
  char* yytext;
  int yyleng;
  int yylineno;
  int yy_flex_debug;
};

}  // extern "C++"

#endif

// Under its own name the class is declared once. Under a macro's it is declared at every inclusion.
#if defined yyFlexLexer || !defined yyFlexLexerOnce
#define yyFlexLexerOnce

extern "C++" {

class yyFlexLexer : public FlexLexer {
 public:
  yyFlexLexer(std::istream& yy_from, std::ostream& yy_to);
  // Null pointers stand for std::cin and std::cout.
  yyFlexLexer(std::istream* yy_from = NULL, std::ostream* yy_to = NULL);
  virtual ~yyFlexLexer();

  void yy_switch_to_buffer(yy_buffer_state* yy_b);
  yy_buffer_state* yy_create_buffer(std::istream* yy_from, int yy_size);
  yy_buffer_state* yy_create_buffer(std::istream& yy_from, int yy_size);
  void yy_delete_buffer(yy_buffer_state* yy_b);
  void yyrestart(std::istream* yy_from);
  void yyrestart(std::istream& yy_from);

  // Scans `yy_b`, and stacks the current buffer under it.
  void yypush_buffer_state(yy_buffer_state* yy_b);
  // Deletes the current buffer, and returns to the one under it.
  void yypop_buffer_state();

  virtual int yylex();
  virtual void switch_streams(std::istream& yy_from, std::ostream& yy_to);
  virtual void switch_streams(std::istream* yy_from = NULL, std::ostream* yy_to = NULL);
  // Is called at the end of each stream, and gives 1 to stop or 0 once it has set up more input.
  // The program defines it, unless the scanner has %option noyywrap.
  virtual int yywrap();

 protected:
  // All input comes through this. It stores at most `yy_room` bytes, and gives their number, or 0
  // at the end, or -1 for a failure.
  virtual int LexerInput(char* yy_to, int yy_room);
  // What ECHO calls.
  virtual void LexerOutput(const char* yy_text, int yy_size);
  // Reports a fatal error and exits with 2. One that replaces it may throw instead.
  virtual void LexerError(const char* yy_message);

  // Puts a byte back on the input. The macro unput(c) supplies the second argument.
  void yyunput(int yy_byte, char* yy_text);
  // Takes the next byte, or gives 0 at the end.
  int yyinput();

  void yy_load_buffer_state();
  void yy_init_buffer(yy_buffer_state* yy_b, std::istream& yy_from);
  void yy_flush_buffer(yy_buffer_state* yy_b);

  // The stack of start conditions: how many it holds, how many it has room for, and their numbers.
  int yy_start_stack_ptr;
  int yy_start_stack_depth;
  int* yy_start_stack;

  void yy_push_state(int yy_condition);
  void yy_pop_state();
  int yy_top_state();

  // These three are for the scanner's own use.
  yy_state_type yy_get_previous_state();
  yy_state_type yy_try_NUL_trans(yy_state_type yy_value);
  int yy_get_next_buffer();

  // They share the stream buffers of the streams that were given.
  std::istream yyin;
  std::ostream yyout;

  char yy_hold_char;  // The next byte, which the NUL after yytext hides.
  int yy_n_chars;     // The size of the current buffer's text.
  char* yy_c_buf_p;   // The place of the next byte.

  int yy_init;                      // Whether yylex has been called.
  int yy_start;                     // Twice the start condition, plus 1.
  int yy_did_buffer_switch_on_eof;  // Whether yywrap has chosen a buffer.

  // The current buffer is yy_buffer_stack[yy_buffer_stack_top], once there is a stack.
  size_t yy_buffer_stack_top;
  size_t yy_buffer_stack_max;
  yy_buffer_state** yy_buffer_stack;
  void yyensure_buffer_stack();

  // The rest is for the scanner's own use, and its meaning depends on the tool that wrote that.
  yy_state_type yy_last_accepting_state;
  char* yy_last_accepting_cpos;
  yy_state_type* yy_state_buf;
  yy_state_type* yy_state_ptr;
  char* yy_full_match;
  int* yy_full_state;
  int yy_full_lp;
  int yy_lp;
  int yy_looking_for_trail_begin;
  int yy_more_flag;
  int yy_more_len;
  int yy_more_offset;
  int yy_prev_more_offset;

 private:
  void ctor_common();
};

}  // extern "C++"

#endif
