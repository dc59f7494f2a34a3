#include "applets/awk/data/value.h"

#include "applets/awk/data/array.h"

namespace pwb::awk {

Value Value::NewArray() {
  const Counted* const array = new Array;
  return {kArray, reinterpret_cast<uintptr_t>(array)};
}

Value Value::Of(std::string_view text, Tag tag) {
  String* const string = String::Allocate(text.size());
  std::copy(text.begin(), text.end(), string->bytes());
  return {string, tag};
}

void Value::Destroy(uint64_t bits) noexcept {
  if (bits >> kTagShift == kArray) [[unlikely]]
    return Array::Destroy(static_cast<Array*>(Unpack(bits)));
  String::Free(static_cast<String*>(Unpack(bits)));
}

void Value::ReplaceCounted(double number) noexcept { *this = Value(number); }

}  // namespace pwb::awk
