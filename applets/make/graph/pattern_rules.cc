#include "applets/make/graph/pattern_rules.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

std::string SpellRule(const PatternRule& rule, std::string_view colon, std::string_view bar) {
  std::string text;
  WordWriter targets(text);
  for (const Pattern& target : rule.targets) target.AppendWithStem(targets.Next(), "%");
  Append(text, colon, rule.deferred.empty() ? "" : " ", rule.deferred);
  bool order_only = false;
  for (const PatternPrerequisite& prerequisite : rule.prerequisites) {
    if (prerequisite.order_only && !order_only) text += bar;
    order_only |= prerequisite.order_only;
    text += ' ';
    prerequisite.pattern.AppendWithStem(text, "%");
  }
  return text;
}

}  // namespace

std::string PatternRule::Heading() const { return SpellRule(*this, terminal ? "::" : ":", " |"); }

std::string RuleMatch::Fill(const Pattern& pattern) const {
  std::string name(pattern.has_stem ? folder : "");
  pattern.AppendWithStem(name, stem);
  return name;
}

// Rules with the same names are twins, whichever of the prerequisites are order-only.
void PatternRules::Add(PatternRule rule, Twin twin) {
  const auto [known, is_new] = by_heading_.try_emplace(SpellRule(rule, ":", ""), rules_.size());
  if (!is_new) {
    if (twin == Twin::kKeep) return;
    rules_[known->second].replaced = true;
    known->second = rules_.size();
  }
  PatternRule& added = rules_.emplace_back(std::move(rule));
  for (const Pattern& target : added.targets) {
    if (target.matches_anything()) {
      for_anything_.push_back({&added, &target});
      continue;
    }
    (target.has_folder() ? for_paths_ : for_leaves_).Add(target, entries_.size());
    entries_.push_back({&added, &target});
  }
}

std::vector<RuleMatch> PatternRules::Candidates(std::string_view name, int depth) {
  // A last slash belongs to the leaf, and so does all of an archive's member.
  const std::string_view folder =
      name.ends_with(')') ? "" : FolderOf(name.substr(0, name.size() - 1));
  found_.clear();
  for_paths_.Find(name, found_);
  for_leaves_.Find(name.substr(folder.size()), found_);
  const auto comes_first = [this](uint32_t a, uint32_t b) {
    return std::pair(entries_[b].target->fixed_size(), a) <
           std::pair(entries_[a].target->fixed_size(), b);
  };
  if (!std::is_sorted(found_.begin(), found_.end(), comes_first))
    std::sort(found_.begin(), found_.end(), comes_first);
  std::vector<RuleMatch> matches;
  matches.reserve(found_.size() + for_anything_.size());
  bool is_of_known_kind = false;
  for (const uint32_t id : found_) {
    const auto [rule, target] = entries_[id];
    if (!rule->usable() || rule->in_use || target->fixed_size() == name.size()) continue;
    is_of_known_kind = true;
    const std::string_view aside = folder.empty() || target->has_folder() ? "" : folder;
    if (rule->recipe != nullptr)
      matches.push_back({rule, target, aside, target->StemOf(name.substr(aside.size()))});
  }
  // Unless it is terminal, a rule for any name is for files of no known kind, and not in a chain.
  const bool only_terminal = is_of_known_kind || depth > 0;
  for (const auto [rule, target] : for_anything_) {
    if ((only_terminal && !rule->terminal) || rule->replaced || rule->in_use) continue;
    if (rule->recipe != nullptr)
      matches.push_back({rule, target, folder, name.substr(folder.size())});
  }
  return matches;
}

}  // namespace pwb::make
