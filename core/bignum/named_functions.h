// The functions that `bc -l` defines, by name.
#pragma once

#include <span>
#include <string_view>

#include "core/bignum/decimal.h"

namespace pwb::bignum {

struct NamedFunction {
  std::string_view name;
  size_t arity;
  Decimal (*call)(std::span<const Decimal> arguments, int64_t scale);
};

const NamedFunction* FindNamedFunction(std::string_view name);

}  // namespace pwb::bignum
