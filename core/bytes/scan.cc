#include "core/bytes/scan.h"

#include <algorithm>
#include <cstring>

namespace pwb {
namespace {

// A fixed length, whose count fits a byte, lets the compiler make vector code of the loop.
constexpr size_t kCountedRun = 128;

size_t CountInRun(const char* run, char byte) {
  uint8_t count = 0;
  for (size_t i = 0; i < kCountedRun; ++i) count += run[i] == byte ? 1 : 0;
  return count;
}

}  // namespace

size_t CountByte(std::string_view text, char byte) {
  size_t count = 0;
  for (; text.size() >= kCountedRun; text.remove_prefix(kCountedRun))
    count += CountInRun(text.data(), byte);
  return count + static_cast<size_t>(std::ranges::count(text, byte));
}

CountedPrefix CountByteUpTo(std::string_view text, char byte, size_t most) {
  size_t size = 0;
  size_t count = 0;
  // A whole run is taken only while it cannot hold the last occurrence wanted.
  for (; size + kCountedRun <= text.size() && count + kCountedRun < most; size += kCountedRun)
    count += CountInRun(&text[size], byte);
  for (; size < text.size() && count < most; ++size) count += text[size] == byte ? 1 : 0;
  return {size, count};
}

size_t FindLastByte(std::string_view text, char byte) {
  if (text.empty()) return std::string_view::npos;
  const auto* const found = static_cast<const char*>(memrchr(text.data(), byte, text.size()));
  return found == nullptr ? std::string_view::npos : static_cast<size_t>(found - text.data());
}

size_t AsciiPrefixSize(std::string_view text) {
  size_t size = 0;
  while (size + 8 <= text.size() && (LoadWord(&text[size]) & kTopBits) == 0) size += 8;
  while (size < text.size() && static_cast<uint8_t>(text[size]) < 0x80) ++size;
  return size;
}

}  // namespace pwb
