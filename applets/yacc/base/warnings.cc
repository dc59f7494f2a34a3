#include "applets/yacc/base/warnings.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// In the order of the enumerators.
constexpr std::string_view kWarningNames[] = {
    "conflicts-sr",   "conflicts-rr", "other",           "deprecated",     "empty-rule",
    "midrule-values", "precedence",   "counterexamples", "dangling-alias", "yacc"};
static_assert(std::size(kWarningNames) == static_cast<size_t>(Warning::kYacc) + 1);

}  // namespace

std::string_view WarningName(Warning kind) { return kWarningNames[static_cast<int>(kind)]; }

uint32_t WarningPolicy::KindsNamed(std::string_view name) {
  if (name == "all") return Bit(Warning::kCounterexamples) - 1;
  if (name == "everything") return kEveryKind;
  if (name == "cex") return Bit(Warning::kCounterexamples);
  const auto is_meant = [name](std::string_view known) { return known.starts_with(name); };
  if (std::ranges::count_if(kWarningNames, is_meant) != 1) {
    throw Error(ErrorKind::kUsage, Concat("unknown kind of warning '", name, '\''));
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
    shown_ = negated ? kEveryKind : 0;
  } else if (word == "error") {
    fatal_ = negated ? 0 : kEveryKind;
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

}  // namespace pwb::yacc
