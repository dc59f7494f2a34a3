#pragma once

#include <string_view>

namespace pwb {

// The order of bytes, but that runs of digits compare as numbers: "4.9" comes before "4.10".
bool IsEarlierVersion(std::string_view a, std::string_view b);

}  // namespace pwb
