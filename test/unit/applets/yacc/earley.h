// An Earley recogniser, kept plain and slow: an oracle that shares nothing with the generator.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::yacc {

// Capitals are nonterminals, and S is the start.
struct PlainRule {
  char lhs;
  std::string rhs;
};

class Earley {
 public:
  Earley(const std::vector<PlainRule>& rules, std::string_view input)
      : rules_(rules), input_(input), sets_(input.size() + 1) {
    Predict('S', 0);
    for (size_t at = 0; at < sets_.size(); ++at) {
      // Going round until nothing is added takes care of empty rules.
      for (size_t known = 0; known != sets_[at].size();) {
        known = sets_[at].size();
        for (size_t i = 0; i < known; ++i) Step(sets_[at][i], at);
      }
    }
  }

  bool Accepts() const {
    return std::ranges::any_of(sets_.back(), [](const Entry& entry) {
      return entry.rule->lhs == 'S' && entry.origin == 0 && entry.Next() == '\0';
    });
  }

 private:
  struct Entry {
    char Next() const { return rule->rhs[dot]; }
    friend bool operator==(const Entry&, const Entry&) = default;

    const PlainRule* rule;
    size_t dot;
    size_t origin;
  };

  void Add(const Entry& entry, size_t at) {
    if (std::find(sets_[at].begin(), sets_[at].end(), entry) == sets_[at].end())
      sets_[at].push_back(entry);
  }

  void Predict(char symbol, size_t at) {
    for (const PlainRule& rule : rules_) {
      if (rule.lhs == symbol) Add({&rule, 0, at}, at);
    }
  }

  void Step(Entry entry, size_t at) {
    if (entry.Next() == '\0') {
      for (const Entry& parent : std::vector(sets_[entry.origin])) {
        if (parent.Next() == entry.rule->lhs) Add({parent.rule, parent.dot + 1, parent.origin}, at);
      }
    } else if (at < input_.size() && entry.Next() == input_[at]) {
      Add({entry.rule, entry.dot + 1, entry.origin}, at + 1);
    } else {
      Predict(entry.Next(), at);
    }
  }

  const std::vector<PlainRule>& rules_;
  std::string_view input_;
  std::vector<std::vector<Entry>> sets_;
};

}  // namespace pwb::yacc
