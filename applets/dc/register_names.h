// Registers by number. One that a byte names has that byte's value, and longer names come after.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/base/hash_map.h"

namespace pwb::dc {

using Register = uint32_t;

class RegisterNames {
 public:
  // Adds the name if it is new.
  Register Find(std::string_view name);
  // For a message.
  std::string Describe(Register name) const;
  size_t count() const { return kByteNames + long_names_.size(); }

 private:
  static constexpr size_t kByteNames = 256;

  StringMap<Register> long_names_;
};

}  // namespace pwb::dc
