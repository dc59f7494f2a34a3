// Writes planned states as the labels and jumps in the middle of yylex; see templates/yylex.c.
#pragma once

#include <string>
#include <vector>

#include "applets/lex/output/fast_path.h"

namespace pwb::lex {

struct DirectCode {
  std::string text;
  // What YY_IN_SET reads: 256 entries, one for each byte, hold the members of eight sets.
  std::vector<int> set_bits;
  int vector_loops = 0;
  // Which of the template's labels the text jumps to.
  bool backs_up = false;
  bool skips = false;
  bool stops = false;
};

// `discards` says by rule whether nothing at all is done with its token.
DirectCode WriteDirectCode(const FastPath& path, const std::vector<bool>& discards);

}  // namespace pwb::lex
