// The kinds of warning, and what `-W` makes of them.
#pragma once

#include <cstdint>
#include <string_view>

namespace pwb::yacc {

enum class Warning {
  kShiftReduce,
  kReduceReduce,
  kOther,
  kDeprecated,
  kEmptyRule,
  kMidruleValues,
  kPrecedence,
  // `-Wall` stops here.
  kCounterexamples,
  kDanglingAlias,
  kYacc,
};

// As `-W` spells it.
std::string_view WarningName(Warning kind);

// Which warnings are shown, and which of them are errors.
class WarningPolicy {
 public:
  // Takes what follows `-W`: "all", "no-other", "error=conflicts-sr,empty-rule".
  void Apply(std::string_view list);

  bool Shows(Warning kind) const { return (shown_ & Bit(kind)) != 0; }
  bool IsFatal(Warning kind) const { return (fatal_ & ~never_fatal_ & Bit(kind)) != 0; }

 private:
  static constexpr uint32_t kEveryKind = ~0U;

  static constexpr uint32_t Bit(Warning kind) { return 1U << static_cast<int>(kind); }
  static uint32_t KindsNamed(std::string_view name);
  void ApplyOne(std::string_view word);

  uint32_t shown_ = Bit(Warning::kOther) | Bit(Warning::kShiftReduce) | Bit(Warning::kReduceReduce);
  uint32_t fatal_ = 0;
  uint32_t never_fatal_ = 0;  // A plain `-Werror` does not undo `-Wno-error=KIND`.
};

}  // namespace pwb::yacc
