// The search for an implicit rule, through chains of files that are yet to be made.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/disk/file_names.h"
#include "applets/make/plan/locator.h"
#include "applets/make/plan/search_filter.h"

namespace pwb::make {

class RuleSearch {
 public:
  RuleSearch(Database& database, Expander& expander, Locator& locator)
      : database_(database),
        expander_(expander),
        locator_(locator),
        filter_(database, expander.disk()) {}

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
    std::string_view name;
    int depth;
    bool trusts_mentions;  // Any name in the makefile is taken to be makeable.
    bool chains = false;
    bool saw_mention = false;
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
  Locator& locator_;
  SearchFilter filter_;
  // These three are about the search in progress.
  Target* subject_ = nullptr;
  StringSet impossible_;
  size_t steps_ = 0;
};

}  // namespace pwb::make
