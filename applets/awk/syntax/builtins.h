// The built-in functions, as the parser, the resolver and the compiler see them.
#pragma once

#include <cstdint>
#include <string_view>

#include "applets/awk/compile/opcodes.h"

namespace pwb::awk {

// Where a function comes from, which decides how far its name is reserved.
enum class Origin : uint8_t {
  kManual,  // Without arguments, or even parentheses, it applies to $0.
  kPosix,   // The name is a variable's unless `(` follows.
  kGawk,    // The same, and a program may define its own function of that name.
};

// How an argument is passed. The letters are those of Builtin::parameters.
enum class Passing : char {
  kScalar = 's',
  kNumber = 'n',
  kRegex = 'r',  // `/re/` is the pattern itself, not a test of $0.
  kArray = 'a',
  kEither = 'e',  // A scalar or an array.
  kTarget = 't',  // Assigned to.
};

struct Builtin {
  std::string_view name;
  // A letter for each parameter. Those after `|` are optional, and `*` repeats the one before.
  std::string_view parameters;
  Op op;
  Origin origin;

  bool Accepts(size_t argument_count) const;
  Passing PassingOf(size_t argument) const;
};

const Builtin* FindBuiltin(std::string_view name);

}  // namespace pwb::awk
