// Variable substitution: from parsed words to fields.
#pragma once

#include <span>

#include "applets/csh/shell.h"
#include "applets/csh/syntax/word.h"

namespace pwb::csh {

// With kDefer, a variable or element that is not there gives a failed field, which is an error
// only if it is used. So `if ($?x && $x)` works.
enum class OnUnset { kFail, kDefer };

inline Variable& VariableOf(Shell& shell, const Reference& reference) {
  if (reference.variable == nullptr) reference.variable = &shell.variables[reference.name];
  return *reference.variable;
}

// The result lives in the shell's workspace.
Fields SubstituteWords(Shell& shell, std::span<const Word> words,
                       OnUnset on_unset = OnUnset::kFail);
// Likewise for the rest of a word that has begun. The first field, if only an empty one, joins it.
Fields SubstituteEndOfWord(Shell& shell, std::span<const WordPart> parts);

// Reports a deferred failure, and throws Abandon.
[[noreturn]] void RaiseDeferred(Shell& shell, const Field& field);

inline void RequireSubstituted(Shell& shell, const Field& field) {
  if (field.failed) RaiseDeferred(shell, field);
}

bool HasBackquotes(const Field& field);

}  // namespace pwb::csh
