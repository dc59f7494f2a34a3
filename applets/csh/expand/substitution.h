// Variable substitution: from parsed words to fields.
#pragma once

#include <span>

#include "applets/csh/expand/context.h"
#include "applets/csh/syntax/word.h"

namespace pwb::csh {

// With kDefer, a variable or element that is not there gives a failed field, which is an error
// only if it is used. So `if ($?x && $x)` works.
enum class OnUnset { kFail, kDefer };

inline Variable& VariableOf(Context& context, const Reference& reference) {
  if (reference.variable == nullptr) reference.variable = &context.state.variables[reference.name];
  return *reference.variable;
}

// The result lives in the context's workspace.
Fields SubstituteWords(Context& context, std::span<const Word> words,
                       OnUnset on_unset = OnUnset::kFail);
// Likewise for the rest of a word that has begun. The first field, if only an empty one, joins it.
Fields SubstituteEndOfWord(Context& context, std::span<const WordPart> parts);

// Reports a deferred failure, and throws Abandon.
[[noreturn]] void RaiseDeferred(Context& context, const Field& field);

inline void RequireSubstituted(Context& context, const Field& field) {
  if (field.failed) RaiseDeferred(context, field);
}

}  // namespace pwb::csh
