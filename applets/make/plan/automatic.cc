#include "applets/make/plan/automatic.h"

#include <algorithm>

#include "applets/make/base/words.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

bool IsOrdinary(const Prerequisite& prerequisite) {
  return prerequisite.dates_target() && !prerequisite.hidden;
}

std::string_view MemberOrFile(std::string_view name) {
  const std::optional<MemberName> member = MemberName::Parse(name);
  return member ? member->member : name;
}

}  // namespace

Variable* AutomaticVariables::Automatic(char name) {
  if (name == '!' && !settings_.traditional) return nullptr;
  PWB_CHECK(Contains(kAutomaticNames, name));
  PWB_CHECK(stem_.has_value() != (was_changed_ != nullptr));
  Variable& variable = variables_[kAutomaticNames.find(name)];
  if (!variable.defined()) variable.Set(Compute(name), Flavor::kSimple, Origin::kAutomatic);
  return &variable;
}

std::string AutomaticVariables::Compute(char name) const {
  const std::string_view self = stem_ ? target_.name : target_.path;
  const std::optional<MemberName> member = MemberName::Parse(self);
  switch (name) {
    case '@': return std::string(member ? member->archive : self);
    case '%': return std::string(member ? member->member : "");
    case '*': return Stem();
    case '<': return FirstPrerequisite();
    case '!': return Predecessors();
    case '?':
    case '^':
    case '+':
    case '|': return ListPrerequisites(name);
  }
  Unreachable();
}

std::string AutomaticVariables::Stem() const {
  if (stem_ && !stem_->empty()) return *stem_;
  if (target_.stem.data() != nullptr) return std::string(target_.stem);
  const std::string_view name = MemberOrFile(target_.name);
  for (const std::string& suffix : database_.suffixes) {
    if (name.size() > suffix.size() && name.ends_with(suffix))
      return std::string(name.substr(0, name.size() - suffix.size()));
  }
  return std::string(settings_.traditional ? name : "");
}

std::string AutomaticVariables::FirstPrerequisite() const {
  if (target_.recipe != nullptr && target_.recipe == database_.default_recipe) return Compute('@');
  const auto first = std::ranges::find_if(target_.prerequisites, IsOrdinary);
  return first != target_.prerequisites.end() ? std::string(first->target->path) : "";
}

bool AutomaticVariables::IsListed(const Prerequisite& prerequisite, char name) const {
  const bool is_of_kind = name == '|' ? prerequisite.order_only : !prerequisite.order_only;
  if (!prerequisite.active() || prerequisite.hidden || !is_of_kind) return false;
  if (name != '?') return true;
  const Target& input = *prerequisite.target;
  if (stem_) return false;
  if (settings_.always_make || target_.missing()) return true;
  if (prerequisite.verdict != Verdict::kByTime) return prerequisite.verdict == Verdict::kChanged;
  return was_changed_(input) || IsNewer(input, target_);
}

std::string AutomaticVariables::ListPrerequisites(char name) const {
  absl::flat_hash_set<const Target*> seen;
  if (name == '^') seen.reserve(target_.prerequisites.size());
  std::vector<std::string_view> names;
  for (const Prerequisite& prerequisite : target_.prerequisites) {
    if (name == '|' && IsOrdinary(prerequisite)) seen.insert(prerequisite.target);
  }
  for (const Prerequisite& prerequisite : target_.prerequisites) {
    if (IsListed(prerequisite, name) && (name == '+' || seen.insert(prerequisite.target).second))
      names.push_back(MemberOrFile(prerequisite.target->path));
  }
  const bool source_goes_last = name == '?' && settings_.traditional && target_.inferred;
  if (source_goes_last && !names.empty() && names[0] == FirstPrerequisite())
    std::rotate(names.begin(), names.begin() + 1, names.end());
  return Join(names, " ");
}

// System V's `$!`: the last prerequisite, the target, and those that led to it.
std::string AutomaticVariables::Predecessors() const {
  std::vector<std::string_view> names;
  for (const Prerequisite& prerequisite : target_.prerequisites) {
    if (prerequisite.dropped) return "";
    if (IsOrdinary(prerequisite)) names = {prerequisite.target->path};
  }
  for (const Target* target = &target_; target != nullptr; target = target->needed_by) {
    if (target->owner == nullptr) names.push_back(target->name);
  }
  return Join(names, " ");
}

}  // namespace pwb::make
