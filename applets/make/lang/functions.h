// The built-in functions. Each appends its result to `out`.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <string_view>

#include "applets/make/lang/expression.h"

namespace pwb::make {

class Expander;

// Arguments that have been expanded. The last may be a view of a variable's value, unless the
// function `changes_variables`.
using Values = std::span<const std::string_view>;
// Arguments that the function expands itself, if and when it needs them.
using Unexpanded = std::span<const Sequence>;

struct Function {
  static constexpr size_t kAnyNumber = std::numeric_limits<size_t>::max();
  static constexpr size_t kMostValues = 3;

  std::string_view name;
  size_t least;  // Arguments.
  size_t most;   // The last takes the rest of the text, commas too.
  void (*eager)(Expander& expander, Values arguments, std::string& out);
  void (*lazy)(Expander& expander, Unexpanded arguments, std::string& out) = nullptr;
  size_t trimmed = 0;  // How many arguments lose their outer white space before expansion.
  bool changes_variables = false;
};

const Function* FindFunction(std::string_view name);

std::span<const Function> TextFunctions();
std::span<const Function> FileFunctions();
std::span<const Function> ControlFunctions();

}  // namespace pwb::make
