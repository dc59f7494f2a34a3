// Writes planned states as the labels and jumps in the middle of yylex; see templates/yylex.c.
//
// State N has up to two labels. `yy_to_N` takes the next byte into yy_ch and falls into `yy_in_N`,
// which passes the state's loop and then jumps on by that byte. A jump to the dead state ends the
// token: with this state's rule if it has one, and otherwise with the match that was last saved.
//
// - A byte is tested against a large set by one bit of a table, which holds eight sets.
// - A start has the most ways out, and every token takes one. It tests for blanks and the like
//   first, and then switches on the number of the way, which a table gives for each byte. A switch
//   on the byte itself may be compiled to several jumps.
// - A loop over many bytes is first run 16 bytes at a time, where the C compiler has vectors.
// - Only the labels that something jumps to are written, since C compilers warn of others. For the
//   same reason the template is told which of its own are used.
#pragma once

#include <string>
#include <vector>

#include "applets/lex/output/fast_path.h"

namespace pwb::lex {

struct DirectCode {
  std::string text;
  // What YY_IN_SET reads: 256 entries, one for each byte, hold the members of eight sets.
  std::vector<int> set_bits;
  // For each start that has such a switch, 256 entries: the number of the way that a byte takes.
  std::vector<int> ways;
  int vector_loops = 0;
  // Which of the template's labels the text jumps to.
  bool backs_up = false;
  bool skips = false;
  bool stops = false;
};

// `discards` says by rule whether nothing at all is done with its token.
DirectCode WriteDirectCode(const FastPath& path, const std::vector<bool>& discards);

}  // namespace pwb::lex
