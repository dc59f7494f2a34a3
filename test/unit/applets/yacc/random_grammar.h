// Small random grammars over the tokens x, y and z, and every short input for them.
#pragma once

#include <random>
#include <string>
#include <vector>

#include "core/base/concat.h"
#include "core/text/strings.h"
#include "test/unit/applets/yacc/earley.h"

namespace pwb::yacc {

// Each nonterminal's first rule has only tokens, so that all of them derive something.
inline std::vector<PlainRule> RandomRules(std::mt19937& random) {
  constexpr std::string_view kSymbols = "xyzSABCABC";
  std::vector<PlainRule> rules;
  for (const char lhs : std::string_view("SABC")) {
    const size_t count = lhs == 'S' ? 3 + random() % 2 : 1 + random() % 3;
    for (size_t i = 0; i < count; ++i) {
      std::string rhs(random() % 4, ' ');
      for (char& symbol : rhs) symbol = kSymbols[random() % (i == 0 ? 3 : kSymbols.size())];
      rules.push_back({lhs, rhs});
    }
  }
  return rules;
}

// As yacc reads it, with no end. An `e` stands for `error`.
inline std::string RuleText(const PlainRule& rule) {
  std::string text = Concat(rule.lhs, ':');
  for (const char symbol : rule.rhs) {
    if (symbol == 'e') {
      text += " error";
    } else {
      text += IsUpper(symbol) ? Concat(' ', symbol) : Concat(" '", symbol, '\'');
    }
  }
  return text;
}

inline std::vector<std::string> AllInputs(size_t longest) {
  std::vector<std::string> inputs = {""};
  for (size_t i = 0; inputs[i].size() < longest; ++i) {
    for (const char c : {'x', 'y', 'z'}) inputs.push_back(inputs[i] + c);
  }
  return inputs;
}

}  // namespace pwb::yacc
