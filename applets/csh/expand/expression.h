// The expressions of `@`, `if`, `while` and `exit`. They are evaluated straight from the fields,
// since substitution can add operators and remove operands.
#pragma once

#include <cstdint>
#include <string_view>

#include "applets/csh/expand/context.h"

namespace pwb::csh {

// Takes the longest expression off the front of `words`. `builtin` is named in messages.
int64_t TakeExpression(Context& context, Fields& words, std::string_view builtin);

// An empty text is 0.
int64_t ToNumber(const Context& context, std::string_view text, std::string_view builtin);

// For the operators on numbers. Results wrap at 64 bits.
int64_t Calculate(Op op, int64_t left, int64_t right);

}  // namespace pwb::csh
