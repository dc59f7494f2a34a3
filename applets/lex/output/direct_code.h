// Writes planned states as the labels and jumps in the middle of yylex; see templates/yylex.c.
//
// State N has up to two labels. `yy_to_N` takes the next byte into yy_ch and falls into `yy_in_N`,
// which passes the state's loop and then jumps on by that byte. A jump to the dead state ends the
// token: with this state's rule if it has one (token_ends.h), and otherwise with the match that was
// last saved.
//
// - A byte is tested against a large set by one bit of a table, which holds eight sets.
// - A start has the most ways out, and every token takes one. It tests for blanks and the like
//   first, and then jumps through a table of labels, where the C compiler has those. A switch may
//   be compiled to several jumps, and at best reads its target later.
// - A loop over many bytes is first run 16 bytes at a time, where the C compiler has vectors.
// - Only the labels that something jumps to are written, since C compilers warn of others. For the
//   same reason the template is told whether any token is dropped.
#pragma once

#include <string>
#include <vector>

#include "applets/lex/output/fast_path.h"
#include "applets/lex/output/token_ends.h"

namespace pwb::lex {

struct DirectCode {
  std::string text;
  // What YY_IN_SET reads: 256 entries, one for each byte, hold the members of eight sets.
  std::vector<int> set_bits;
  int jump_tables = 0;
  int vector_loops = 0;
  bool skips = false;  // Whether it drops any token.
};

// `uses` is by rule.
DirectCode WriteDirectCode(const FastPath& path, std::vector<TokenUse> uses);

}  // namespace pwb::lex
