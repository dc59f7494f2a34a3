#include "applets/csh/builtins/builtins.h"

#include "core/base/concat.h"

namespace pwb::csh {

BuiltinTable AllBuiltins() {
  return {.subjects = {VariableBuiltins(), ControlBuiltins(), PrintingBuiltins(),
                       DirectoryBuiltins(), NameBuiltins(), ProcessBuiltins(), LimitBuiltins(),
                       HistoryBuiltins(), KeyBuiltins()},
          .try_implicit_cd = TryImplicitCd};
}

std::string FormatDefinition(std::string_view name, std::span<const std::string> words) {
  if (words.size() == 1) return Concat(name, '\t', words[0], '\n');
  return Concat(name, "\t(", Join(words, " "), ")\n");
}

}  // namespace pwb::csh
