// Errors and warnings about a grammar, of which one run may find many.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/lang/diagnostics.h"
#include "core/lang/source.h"

namespace pwb::yacc {

enum class Warning {
  kShiftReduce,
  kReduceReduce,
  kOther,
  kDeprecated,
  kEmptyRule,
  kMidruleValues,
  kPrecedence,
  kCounterexamples,
  kDanglingAlias,
  kYacc,
};

// Which warnings are shown, and which of them are errors.
class WarningPolicy {
 public:
  // Takes what follows `-W`: "all", "no-other", "error=conflicts-sr,empty-rule".
  void Apply(std::string_view list);

  bool Shows(Warning kind) const { return (shown_ & Bit(kind)) != 0; }
  bool IsFatal(Warning kind) const { return (fatal_ & ~never_fatal_ & Bit(kind)) != 0; }

 private:
  static constexpr uint32_t Bit(Warning kind) { return 1U << static_cast<int>(kind); }
  static uint32_t KindsNamed(std::string_view name);
  void ApplyOne(std::string_view word);

  uint32_t shown_ = Bit(Warning::kOther) | Bit(Warning::kShiftReduce) | Bit(Warning::kReduceReduce);
  uint32_t fatal_ = 0;
  uint32_t never_fatal_ = 0;  // A plain `-Werror` does not undo `-Wno-error=KIND`.
};

class Reporter {
 public:
  static constexpr size_t kWholeFile = std::string_view::npos;  // In place of an offset.

  Reporter(const Source& source, Diagnostics& diagnostics, WarningPolicy policy)
      : source_(source), diagnostics_(diagnostics), policy_(policy) {}

  bool Shows(Warning kind) const { return policy_.Shows(kind); }
  void Warn(Warning kind, size_t offset, std::string_view message);
  void Fail(size_t offset, std::string_view message);
  // Adds to the last message. `details` are whole lines.
  void Note(size_t offset, std::string_view message, std::string_view details);

  bool failed() const { return failed_; }

 private:
  void Show(size_t offset, std::string message);

  const Source& source_;
  Diagnostics& diagnostics_;
  WarningPolicy policy_;
  int shown_ = 0;
  bool failed_ = false;
};

}  // namespace pwb::yacc
