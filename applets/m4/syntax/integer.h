#pragma once

#include <cstdint>
#include <string_view>

namespace pwb::m4 {

// What strtol would make of a decimal number.
struct LeadingInteger {
  int64_t value = 0;
  bool is_whole = false;  // There were digits, and nothing after them.
  bool overflowed = false;
};
LeadingInteger ReadLeadingInteger(std::string_view text);

}  // namespace pwb::m4
