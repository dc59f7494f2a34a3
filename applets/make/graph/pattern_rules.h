// Pattern rules, including those that suffix rules turn into.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/pattern.h"
#include "applets/make/base/pattern_index.h"
#include "applets/make/graph/recipe.h"

namespace pwb::make {

struct PatternPrerequisite {
  Pattern pattern;
  bool order_only = false;
  bool after_wait = false;
};

// A rule with prerequisites and no recipe cancels its like. One with neither only marks a kind of
// file, which keeps the match-anything rules away from it.
struct PatternRule {
  std::vector<Pattern> targets;
  std::vector<PatternPrerequisite> prerequisites{};
  std::string deferred{};  // In place of `prerequisites`, where they need a second expansion.
  const Recipe* recipe = nullptr;
  bool terminal = false;
  bool spares_writable = false;  // It does not apply to a file that anyone may write.
  bool replaced = false;
  bool in_use = false;  // In the chain that is being tried.

  bool has_prerequisites() const { return !prerequisites.empty() || !deferred.empty(); }
  bool usable() const { return !replaced && (recipe != nullptr || !has_prerequisites()); }
  std::string Heading() const;  // As a makefile would have it.
};

// One target of a rule, matched with a name.
struct RuleMatch {
  PatternRule* rule;
  const Pattern* target;
  std::string_view folder;  // Set aside, because the pattern has no slash.
  std::string_view stem;    // Without that folder.

  // The name that a pattern of the rule stands for.
  std::string Fill(const Pattern& pattern) const;
};

class PatternRules {
 public:
  // What becomes of an earlier rule with the same targets and prerequisites.
  enum class Twin { kReplace, kKeep };

  void Add(PatternRule rule, Twin twin);
  // The rules worth trying for `name`: the shortest stem first, then in the order of definition.
  // `depth` counts the links of the chain before it.
  std::vector<RuleMatch> Candidates(std::string_view name, int depth);
  const std::deque<PatternRule>& all() const { return rules_; }

 private:
  struct Entry {
    PatternRule* rule;
    const Pattern* target;
  };

  std::deque<PatternRule> rules_;
  StringMap<size_t> by_heading_;  // Indexes of `rules_`.
  std::vector<Entry> entries_;
  PatternIndex for_paths_;  // These two hold indexes of `entries_`.
  PatternIndex for_leaves_;
  std::vector<Entry> for_anything_;  // The targets that are just `%`.
  std::vector<uint32_t> found_;
};

}  // namespace pwb::make
