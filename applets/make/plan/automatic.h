#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "applets/make/base/settings.h"
#include "applets/make/graph/database.h"

namespace pwb::make {

// Whether `time` is after the target's, which may be known only to the second.
inline bool IsLater(FileTime time, const Target& target) {
  if (time <= target.time) return false;
  const auto own = static_cast<int64_t>(target.time);
  const bool in_seconds = target.file().low_resolution || target.name.ends_with(')');
  return !in_seconds || own % kNanosecondsPerSecond != 0 ||
         time >= FileTime{own + kNanosecondsPerSecond};
}

inline bool IsNewer(const Target& input, const Target& target) {
  return input.missing() || IsLater(input.time, target);
}

// `$@` and its kin for one target, each worked out on first use.
class AutomaticVariables : public TargetContext {
 public:
  // Whether a prerequisite's recipe has changed its time. If so it is in `$?`, however old it is.
  using WasChanged = std::function<bool(const Target&)>;

  AutomaticVariables(const Target& target, const Database& database, const Settings& settings)
      : TargetContext(target.scope, target.inherited),
        target_(target),
        database_(database),
        settings_(settings) {}

  // One of these two comes before any expansion. In a second expansion, no times are known.
  void ForRecipe(WasChanged was_changed) { was_changed_ = std::move(was_changed); }
  void ForPrerequisites(std::string stem) { stem_ = std::move(stem); }

  Variable* Automatic(char name) override;

 private:
  std::string Compute(char name) const;
  std::string Stem() const;
  std::string FirstPrerequisite() const;
  std::string ListPrerequisites(char name) const;
  bool IsListed(const Prerequisite& prerequisite, char name) const;
  std::string Predecessors() const;

  const Target& target_;
  const Database& database_;
  const Settings& settings_;
  WasChanged was_changed_;
  std::optional<std::string> stem_;
  std::array<Variable, kAutomaticNames.size()> variables_;
};

}  // namespace pwb::make
