// The C library's reading of a floating-point number. It is here since strtod reports in errno.
#pragma once

#include <cstddef>
#include <string>

namespace pwb {

struct LeadingFloat {
  double value;
  size_t size;           // The bytes that it took, leading white space included; 0 for no number.
  bool is_out_of_range;  // It overflowed or underflowed.
};

LeadingFloat ReadLeadingFloat(const std::string& text);

}  // namespace pwb
