// A perfect hash table of keywords, which YY_LOOK_UP in templates/keywords.c reads.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "applets/lex/output/reduced_automaton.h"
#include "core/codegen/code_writer.h"

namespace pwb::lex {

// The top bits of a hash choose a bucket, and the next ones a slot. Each bucket has a shift, which
// moves all its keywords to slots that no others have.
struct KeywordTable {
  // The only slot that can hold `text`.
  size_t SlotOf(std::string_view text) const;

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
