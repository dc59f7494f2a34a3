#include "applets/lex/output/keyword_search.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/bytes/byte_set.h"

namespace pwb::lex {
namespace {

using regex::Dfa;

// Follows every name from a start until it falls into the name state.
class KeywordSearch {
 public:
  KeywordSearch(const Automaton& automaton, StateId start, StateId name, size_t& steps_left)
      : automaton_(automaton),
        dfa_(automaton.dfa),
        found_{.start = start, .name = name},
        steps_left_(steps_left) {
    for (unsigned byte = 1; byte < 256; ++byte) {
      if (Step(name, byte) == name) name_bytes_.Add(byte);
    }
    // A blank without its case bit is NUL, which stands in a key for the end of the name.
    found_.ignores_case_bit = !name_bytes_.Has(' ') && IgnoresCase(start);
    GroupLetters();
  }

  Vocabulary Run() && {
    std::vector<Keyword>& keywords = found_.keywords;
    std::vector<bool> failed(dfa_.classes.count);
    for (const Letters& letters : letters_) {
      const size_t kept = keywords.size();
      steps_for_letter_ = dfa_.size() + kKeywordKeySize;
      if (LeadsToName(found_.start, letters) || Follow(found_.start, letters)) {
        found_.first_columns.push_back(letters.column);
        found_.first_columns.push_back(letters.twin_column);
      } else {
        keywords.resize(kept);
        failed[letters.column] = failed[letters.twin_column] = true;
      }
    }
    std::erase_if(found_.first_columns, [&failed](size_t column) { return failed[column]; });
    return std::move(found_);
  }

 private:
  // Letters of one class whose twins, which differ in an ignored case bit, are of one class too.
  struct Letters {
    size_t column;
    size_t twin_column;  // The same, if they have no twins.
    std::string bytes{};
  };

  StateId Step(StateId state, unsigned byte) const {
    return dfa_.Next(state, dfa_.classes.of[byte]);
  }

  bool IgnoresCase(StateId state) const {
    for (unsigned letter = 'a'; letter <= 'z'; ++letter) {
      if (Step(state, letter) != Step(state, letter ^ kCaseBit)) return false;
    }
    return true;
  }

  Letters& GroupFor(size_t column, size_t twin_column) {
    for (Letters& letters : letters_) {
      if (letters.column == column && letters.twin_column == twin_column) return letters;
    }
    return letters_.emplace_back(Letters{column, twin_column});
  }

  void GroupLetters() {
    for (unsigned byte = 1; byte < 256; ++byte) {
      const bool has_twin = found_.ignores_case_bit && name_bytes_.Has(byte ^ kCaseBit);
      if (!name_bytes_.Has(byte) || (has_twin && (byte & kCaseBit) == 0)) continue;
      const unsigned twin = has_twin ? byte ^ kCaseBit : byte;
      GroupFor(dfa_.classes.of[byte], dfa_.classes.of[twin]).bytes += static_cast<char>(byte);
    }
    for (size_t column = 0; column < dfa_.classes.count; ++column) {
      if (dfa_.Next(found_.name, column) != found_.name) other_columns_.push_back(column);
    }
  }

  bool ActsAsName(StateId state) const {
    return automaton_.RuleOf(state) == automaton_.RuleOf(found_.name) &&
           std::ranges::all_of(other_columns_, [this, state](size_t column) {
             return dfa_.Next(state, column) == dfa_.Next(found_.name, column);
           });
  }

  RuleNumber FinalRule(StateId state) const {
    const bool goes_on = std::ranges::any_of(other_columns_, [this, state](size_t column) {
      return dfa_.Next(state, column) != Dfa::kDead;
    });
    return goes_on ? kNoRule : automaton_.RuleOf(state);
  }

  bool LeadsToName(StateId from, const Letters& letters) const {
    return dfa_.Next(from, letters.column) == found_.name &&
           dfa_.Next(from, letters.twin_column) == found_.name;
  }

  // These two fail where the names cannot be listed, as with a rule for `r[0-9]+`.
  bool Follow(StateId from, const Letters& letters) {
    const StateId to = dfa_.Next(from, letters.column);
    if (to != dfa_.Next(from, letters.twin_column) || to == Dfa::kDead || to == from) return false;
    return std::ranges::all_of(letters.bytes, [this, to](char letter) {
      text_ += letter;
      const bool is_listed = Visit(to);
      text_.pop_back();
      return is_listed;
    });
  }

  bool Visit(StateId state) {
    if (steps_left_ == 0 || steps_for_letter_ == 0) return false;
    PWB_CHECK(text_.size() <= kKeywordKeySize);
    --steps_left_;
    --steps_for_letter_;
    if (text_.size() == kKeywordKeySize) {
      found_.keywords.push_back({text_, Dfa::kDead});
      return true;
    }
    if (!ActsAsName(state)) found_.keywords.push_back({text_, state, FinalRule(state)});
    return std::ranges::all_of(letters_, [this, state](const Letters& letters) {
      return LeadsToName(state, letters) || Follow(state, letters);
    });
  }

  const Automaton& automaton_;
  const Dfa& dfa_;
  Vocabulary found_;
  ByteSet name_bytes_;  // Those with which a name goes on.
  std::vector<Letters> letters_;
  std::vector<size_t> other_columns_;
  std::string text_;  // The name so far.
  size_t& steps_left_;
  size_t steps_for_letter_ = 0;  // So that one hopeless first letter leaves steps for the others.
};

}  // namespace

std::optional<StateId> NameState(const Automaton& automaton, StateId start, uint8_t letter) {
  const Dfa& dfa = automaton.dfa;
  const size_t column = dfa.classes.of[letter];
  StateId state = start;
  for (size_t i = 0; i < kKeywordKeySize; ++i) state = dfa.Next(state, column);
  if (dfa.Next(state, column) != state || automaton.RuleOf(state) == kNoRule) return std::nullopt;
  return state;
}

Vocabulary FindKeywords(const Automaton& automaton, StateId start, StateId name,
                        size_t& steps_left) {
  return KeywordSearch(automaton, start, name, steps_left).Run();
}

}  // namespace pwb::lex
