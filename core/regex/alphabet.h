// The first bytes of the wide characters that a pattern's automata know.
//
// A Unicode class is a trie of hundreds of states, nearly all for scripts that the text does not
// use. So a new pattern's automata leave out every character whose first byte it has not met, and
// each text is looked over before it is searched. When a new first byte turns up, the automata are
// made again. A pattern that goes on being used takes the whole alphabet, and stops looking.
#pragma once

#include <string_view>

#include "core/bytes/byte_set.h"
#include "core/regex/tree.h"

namespace pwb::regex {

class Alphabet {
 public:
  // It starts whole, unless the tree has a large class.
  explicit Alphabet(const Node& tree);

  bool is_whole() const { return is_whole_; }
  const ByteSet& lead_bytes() const { return lead_bytes_; }

  // Takes in the characters of `text`, and says whether that added any.
  bool Learn(std::string_view text);

 private:
  bool is_whole_;
  size_t bytes_examined_ = 0;
  ByteSet lead_bytes_;
};

}  // namespace pwb::regex
