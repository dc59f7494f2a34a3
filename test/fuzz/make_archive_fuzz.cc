// Any bytes as an `ar` archive, searched by member and by symbol.
#include <algorithm>
#include <cstdint>

#include "applets/make/disk/archive.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const pwb::make::Archive archive([bytes](uint64_t offset, uint64_t count) {
    return std::string(bytes.substr(std::min<uint64_t>(offset, bytes.size()), count));
  });
  for (const pwb::make::Archive::Member& member : archive.members()) archive.Find(member.name);
  for (const char* const symbol : {"(a)", "(_a)", "()"}) archive.Find(symbol);
  return 0;
}
