#include "applets/dc/register_names.h"

#include "core/base/concat.h"
#include "core/lang/source.h"

namespace pwb::dc {

Register RegisterNames::Find(std::string_view name) {
  if (name.size() == 1) return static_cast<uint8_t>(name[0]);
  return long_names_.try_emplace(name, count()).first->second;
}

std::string RegisterNames::Describe(Register name) const {
  for (const auto& [text, number] : long_names_) {
    if (number == name) return Concat('\'', text, '\'');
  }
  return DescribeChar(std::string(1, static_cast<char>(name)));
}

}  // namespace pwb::dc
