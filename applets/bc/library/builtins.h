// The functions that a program need not define. None of their names is reserved: a program's own
// definition replaces the function, and variables and arrays have names of their own.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "applets/bc/base/settings.h"
#include "applets/bc/base/value.h"
#include "applets/bc/library/generator.h"
#include "core/bignum/decimal.h"
#include "core/cli/number_printer.h"

namespace pwb::bc {

// What a built-in function is handed.
struct Invoked {
  const bignum::Decimal& operator[](size_t position) const { return arguments[position]; }

  std::span<const bignum::Decimal> arguments;  // An array is left out, and is always the last.
  Elements* array;
  int64_t scale;
  int64_t output_base;
  const Settings& settings;
  NumberPrinter& printer;
  Generator& generator;
  bignum::Decimal& seed;
  bignum::Decimal& last;
};

// What may be passed, by its letter in a Builtin's `parameters`.
enum class Parameter : char {
  kNumber = 'n',
  kValue = 'v',  // A number or a string.
  kArray = 'a',
  kAnything = '?',
};

struct Builtin {
  enum class Result : uint8_t { kNumber, kString, kNone };

  std::string parameters;
  Result result;
  std::function<bignum::Decimal(const Invoked&)> run;
};

// Most need -l, and -s leaves out all but those of core's math library.
std::optional<Builtin> FindBuiltin(std::string_view name, const Settings& settings);

}  // namespace pwb::bc
