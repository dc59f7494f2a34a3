// A perfect hash table of keywords, which YY_LOOK_UP in templates/keywords.c reads.
//
// The top bits of a name's hash choose a bucket, and the next ones a slot. Each bucket has a shift,
// which is XORed into the slots of all its keywords, and is chosen to move them to slots that no
// others have. So a look-up is one hash, one shift and one comparison.
//
// No shift can part two keywords that agree in both bucket and slot; another seed is then tried.
// The hash here and yy_hash_name in the template must be the same function.
#pragma once

#include <optional>
#include <vector>

#include "applets/lex/output/reduced_automaton.h"
#include "core/codegen/code_writer.h"

namespace pwb::lex {

struct KeywordTable {
  StateId loop;          // As in its list.
  uint8_t ignored_bits;  // Of each byte.
  int slot_bits;         // There are half as many buckets.
  int seed = 0;
  std::vector<int> shifts{};
  std::vector<Keyword> slots{};  // A free one has no text.
};

// Fails only for keywords that were made to collide.
std::optional<KeywordTable> HashKeywords(const KeywordList& list);

// Defines the arrays yy_keywords_N and yy_shifts_N, where N is its `loop`.
void PrintKeywordTable(const KeywordTable& table, CodeWriter& out);

}  // namespace pwb::lex
