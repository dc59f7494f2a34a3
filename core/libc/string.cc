// Puts our functions on memory in the place of musl's. Where blocks are not quick to test, or musl
// has good assembly code, its own stay.
#include <cstring>

#include "core/bytes/memory.h"

extern "C" {

int memcmp(const void* a, const void* b, size_t size) {
  return pwb::CompareMemory(static_cast<const char*>(a), static_cast<const char*>(b), size);
}

#if defined(__SSE2__) || defined(__aarch64__)
void* memchr(const void* start, int byte, size_t size) {
  return const_cast<char*>(
      pwb::FindInMemory(static_cast<const char*>(start), static_cast<char>(byte), size));
}

void* memrchr(const void* start, int byte, size_t size) {
  return const_cast<char*>(
      pwb::FindLastInMemory(static_cast<const char*>(start), static_cast<char>(byte), size));
}
#endif

#ifdef __SSE2__
void* memmove(void* to, const void* from, size_t size) {
  pwb::MoveMemory(static_cast<char*>(to), static_cast<const char*>(from), size);
  return to;
}

[[gnu::alias("memmove")]] void* memcpy(void* to, const void* from, size_t size);
#endif

}  // extern "C"
