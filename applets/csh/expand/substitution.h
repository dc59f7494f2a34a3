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
  if (!reference.variable) reference.variable = {context.state.variables, reference.name};
  return *reference.variable;
}

// The result lives in the context's workspace.
Fields SubstituteWords(Context& context, std::span<const Word> words,
                       OnUnset on_unset = OnUnset::kFail);

// One byte that takes the place of a reference, whose value is not copied.
struct StandIn {
  static constexpr char kByte = '\0';

  const Reference& reference;  // To a variable that is set. It changes no word.
  bool is_list;                // It is a word by itself, and may have a subscript.

  // Where the byte went, and for a list which words it stands for.
  size_t field = 0;
  size_t offset = 0;
  size_t first_word = 0;
  size_t word_count = 0;
};

Fields SubstituteWithStandIn(Context& context, std::span<const Word> words, StandIn& stand_in);

// Reports a deferred failure, and throws Abandon.
[[noreturn]] void RaiseDeferred(Context& context, const Field& field);

inline void RequireSubstituted(Context& context, const Field& field) {
  if (field.failed) RaiseDeferred(context, field);
}

}  // namespace pwb::csh
