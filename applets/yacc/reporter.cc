#include "applets/yacc/reporter.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

constexpr int kMostMessages = 500;

// In the order of the enumerators.
constexpr std::string_view kWarningNames[] = {
    "conflicts-sr",   "conflicts-rr", "other",           "deprecated",     "empty-rule",
    "midrule-values", "precedence",   "counterexamples", "dangling-alias", "yacc"};

}  // namespace

uint32_t WarningPolicy::KindsNamed(std::string_view name) {
  if (name == "all") return Bit(Warning::kCounterexamples) - 1;
  if (name == "everything") return ~0U;
  if (name == "cex") return Bit(Warning::kCounterexamples);
  const auto is_meant = [name](std::string_view known) { return known.starts_with(name); };
  if (std::ranges::count_if(kWarningNames, is_meant) != 1) {
    throw Error(Concat("unknown kind of warning '", name, '\''));
  }
  const auto* const found = std::ranges::find_if(kWarningNames, is_meant);
  return Bit(static_cast<Warning>(found - std::begin(kWarningNames)));
}

void WarningPolicy::Apply(std::string_view list) {
  for (const std::string_view word : Split(list, ',')) ApplyOne(word);
}

void WarningPolicy::ApplyOne(std::string_view word) {
  const bool negated = ConsumePrefix(word, "no-");
  if (word == "none") {
    shown_ = negated ? ~0U : 0;
  } else if (word == "error") {
    fatal_ = negated ? 0 : ~0U;
  } else if (!ConsumePrefix(word, "error=")) {
    shown_ = negated ? shown_ & ~KindsNamed(word) : shown_ | KindsNamed(word);
  } else if (negated) {
    never_fatal_ |= KindsNamed(word);
  } else {
    shown_ |= KindsNamed(word);
    fatal_ |= KindsNamed(word);
    never_fatal_ &= ~KindsNamed(word);
  }
}

void Reporter::Warn(Warning kind, size_t offset, std::string_view message) {
  if (!policy_.Shows(kind)) return;
  const std::string_view name = kWarningNames[static_cast<int>(kind)];
  if (policy_.IsFatal(kind)) return Fail(offset, Concat(message, " [-Werror=", name, ']'));
  Show(offset, Concat("warning: ", message, " [-W", name, ']'));
}

void Reporter::Fail(size_t offset, std::string_view message) {
  // The first error is shown even after a flood of warnings.
  if (!failed_) shown_ = 0;
  failed_ = true;
  Show(offset, std::string(message));
}

void Reporter::Note(size_t offset, std::string_view message, std::string_view details) {
  const int line = offset == kWholeFile ? 0 : source_.LineAt(offset);
  diagnostics_.Write(
      Concat(FormatDiagnostic("", {source_.name(), line}, Concat("note: ", message)), details));
}

void Reporter::Show(size_t offset, std::string message) {
  if (++shown_ > kMostMessages) return;
  if (shown_ == kMostMessages) message = "further messages are left out";
  const bool placed = offset != kWholeFile && shown_ < kMostMessages;
  diagnostics_.Report(
      Error(placed ? source_.PositionAt(offset) : Position{source_.name()}, std::move(message)));
}

}  // namespace pwb::yacc
