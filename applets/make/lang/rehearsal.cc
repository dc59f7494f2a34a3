#include "applets/make/lang/rehearsal.h"

#include <utility>

#include "applets/make/lang/expander.h"
#include "core/text/strings.h"

namespace pwb::make {

void SetStandInsForRun(Variables& variables) {
  constexpr std::pair<const char*, const char*> kStandIns[] = {{"MAKEFLAGS", "$(MAKEOVERRIDES)"},
                                                               {"MFLAGS", ""},
                                                               {"MAKE_COMMAND", "make"},
                                                               {"MAKE_RESTARTS", ""},
                                                               {"MAKE_TERMOUT", ""},
                                                               {"MAKE_TERMERR", ""}};
  for (const auto& [name, value] : kStandIns)
    variables.SetStandIn(variables.Intern(name), {.value = value, .flavor = Flavor::kRecursive});
}

std::optional<std::string> StandInForCopyOfFlags(Expander& expander, std::string_view text) {
  if (!Contains(text, "MAKEFLAGS") && !Contains(text, "MFLAGS")) return std::nullopt;
  SetStandInsForRun(expander.variables());
  TargetContext context(nullptr, nullptr);
  context.UseStandIns(expander.variables());
  Rehearsal rehearsal;
  const auto within = expander.For(&context);
  const auto rehearsing = expander.Rehearsing(rehearsal);
  try {
    std::string value = expander.Expand(text);
    return rehearsal.count() == 0 ? std::optional(std::move(value)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;  // The real expansion will report it, if it is real.
  }
}

}  // namespace pwb::make
