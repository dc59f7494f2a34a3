// Counts the ways in which a grammar derives a text, plainly and slowly: an oracle for %merge.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/text/strings.h"
#include "test/unit/applets/yacc/earley.h"

namespace pwb::yacc {

class ReadingCount {
 public:
  ReadingCount(const std::vector<PlainRule>& rules, std::string_view input)
      : rules_(rules), input_(input), counts_(kNames.size() * Places() * Places()) {}

  // None if some piece of the input has endless readings.
  std::optional<long> OfWhole() {
    for (size_t length = 0; length < Places(); ++length) {
      for (size_t from = 0; from + length < Places(); ++from) {
        if (!Settle(from, from + length)) return std::nullopt;
      }
    }
    return Count('S', 0, input_.size());
  }

 private:
  static constexpr std::string_view kNames = "SABC";

  size_t Places() const { return input_.size() + 1; }
  long& Count(char name, size_t from, size_t to) {
    return counts_[(kNames.find(name) * Places() + from) * Places() + to];
  }

  // Without a circle, each round settles one more nonterminal at least.
  bool Settle(size_t from, size_t to) {
    constexpr long kEndless = 10'000;
    for (size_t round = 0; round <= kNames.size(); ++round) {
      bool has_changed = false;
      for (const char name : kNames) {
        long count = 0;
        for (const PlainRule& rule : rules_)
          count += rule.lhs == name ? Ways(rule.rhs, from, to) : 0;
        if (count > kEndless) return false;
        has_changed = has_changed || count != Count(name, from, to);
        Count(name, from, to) = count;
      }
      if (!has_changed) return true;
    }
    return false;
  }

  long Ways(std::string_view symbols, size_t from, size_t to) {
    if (symbols.empty()) return from == to ? 1 : 0;
    if (!IsUpper(symbols[0]))
      return from < to && input_[from] == symbols[0] ? Ways(symbols.substr(1), from + 1, to) : 0;
    long ways = 0;
    for (size_t middle = from; middle <= to; ++middle) {
      const long first = Count(symbols[0], from, middle);
      if (first != 0) ways += first * Ways(symbols.substr(1), middle, to);
    }
    return ways;
  }

  const std::vector<PlainRule>& rules_;
  std::string_view input_;
  std::vector<long> counts_;
};

}  // namespace pwb::yacc
