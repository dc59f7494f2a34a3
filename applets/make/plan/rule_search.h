// The search for an implicit rule, through chains of files that are yet to be made.
//
// The rules whose target matches are tried in turn, and the first whose prerequisites are all
// available wins. A prerequisite is available if it exists or has a rule. If no rule wins, the
// demands are lowered and the rules are tried again: first a prerequisite may be made by another
// implicit rule, which is the same search one link deeper; and then it need only be mentioned.
//
// No rule is used twice in one chain, so chains end. The search builds a tree of Inferences and
// changes no target; only the tree that has won is adopted.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/disk/file_names.h"
#include "applets/make/plan/context.h"
#include "applets/make/plan/locator.h"
#include "applets/make/plan/search_filter.h"

namespace pwb::make {

class RuleSearch {
 public:
  RuleSearch(const PlanContext& context, Locator& locator);

  // If a rule applies, gives `target` its recipe and prerequisites.
  void Infer(Target& target);

 private:
  struct Inference;
  struct Input {
    PrerequisiteName spelled;
    bool from_stem;
    std::unique_ptr<Inference> made_by{};  // The next link of the chain.
  };
  struct Inference {
    const PatternRule* rule;
    const Pattern* matched;
    std::string folder;
    std::string stem;
    std::vector<Input> inputs;
  };
  // One search, and how far it has lowered its demands.
  struct Attempt {
    std::string_view name;  // Followed by a NUL.
    int depth;
    bool trusts_mentions;      // Any name in the makefile is taken to be makeable.
    bool chains = false;       // A prerequisite may be made by another implicit rule.
    bool saw_mention = false;  // So trusting mentions might help.
  };

  std::unique_ptr<Inference> Search(Attempt attempt);
  std::unique_ptr<Inference> Try(const RuleMatch& match, Attempt& attempt);
  bool GatherInputs(const RuleMatch& match, Attempt& attempt, std::vector<Input>& inputs);
  bool GatherDeferredInputs(const RuleMatch& match, Attempt& attempt, std::vector<Input>& inputs);
  bool AddInput(Input input, Attempt& attempt, std::vector<Input>& inputs);
  bool IsAvailable(Input& input, Attempt& attempt);
  bool IsNamedPrerequisite(const Target& target) const;
  void Adopt(Target& target, const Inference& inference);
  Target& AdoptInput(const Input& input, const PatternRule& rule);
  void AddPeers(Target& target, const Inference& inference);
  void InheritAttributes(Target& target, const Pattern& pattern) const;

  Database& database_;
  Expander& expander_;
  Disk& disk_;
  const Settings& settings_;
  Console& console_;
  Locator& locator_;
  std::optional<SearchFilter> filter_;  // None with the fast paths off.
  // These three are about the search in progress.
  Target* subject_ = nullptr;
  StringSet impossible_;  // Names that no chain can make.
  size_t steps_ = 0;
};

}  // namespace pwb::make
