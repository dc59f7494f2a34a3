// The rules and variables that make knows without a makefile.
#pragma once

#include <span>
#include <string_view>

#include "applets/make/base/settings.h"

namespace pwb::make {

struct BuiltinVariable {
  const char* name;
  const char* value;
};

struct BuiltinSuffixRule {
  const char* from;
  const char* to;
  const char* recipe;
};

struct BuiltinPatternRule {
  const char* target;
  const char* prerequisites;
  const char* recipe;
  bool terminal = false;
};

struct Builtins {
  std::string_view suffixes;
  std::span<const BuiltinVariable> variables;
  std::span<const BuiltinSuffixRule> suffix_rules;
  std::span<const BuiltinPatternRule> pattern_rules;
};

// Today's, or those of System V and Version 7 under --traditional.
Builtins BuiltinsFor(const Settings& settings);
// The defaults that .POSIX changes.
std::span<const BuiltinVariable> PosixVariables();

}  // namespace pwb::make
