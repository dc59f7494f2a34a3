// Writes the labels at which the coded states end a token, and go on to its rule.
//
// `yy_end_N` is for a token of rule N that stopped at a byte. If that is a NUL, the token may go on
// in the next block of input, and is left to the tables. `yy_whole_N` is past that test, for a
// token that no byte can lengthen. What follows is one of three things:
//
// - A token that is dropped leads straight to the next one.
// - Any other is made yytext by a copy of that code, in which the rule is a constant. So the C
//   compiler jumps to the action without a switch.
// - One with trailing context takes the way that tokens from the tables do. So do all the rules
//   after the first few dozen.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "applets/lex/base/specification.h"

namespace pwb::lex {

enum class TokenUse : uint8_t {
  kTaken,    // Its action is run on all of it,
  kSplit,    // or on a part, since the rule has trailing context.
  kDropped,  // Nothing at all is done with it.
};

class TokenEnds {
 public:
  // `uses` is by rule.
  explicit TokenEnds(std::vector<TokenUse> uses) : uses_(std::move(uses)) {}

  bool Drops(RuleNumber rule) const { return uses_[rule] == TokenUse::kDropped; }

  // The label to jump to. The rules that are asked for first get the quicker code.
  std::string Label(RuleNumber rule, bool is_whole);

  // Defines the labels that were asked for.
  std::string Write() const;

 private:
  struct End {
    RuleNumber rule;
    bool has_test = false;
    bool has_whole = false;
  };

  std::vector<TokenUse> uses_;
  std::vector<End> ends_;
};

}  // namespace pwb::lex
