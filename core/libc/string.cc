// Puts our functions on memory in the place of musl's, in the way that malloc.cc does. Where blocks
// are not quick to test, or musl has good assembly code, its own stay.
#include "core/bytes/memory.h"

namespace pwb {

int Memcmp(const char* a, const char* b, size_t size) asm("memcmp");
int Memcmp(const char* a, const char* b, size_t size) { return CompareMemory(a, b, size); }

#if defined(__SSE2__) || defined(__aarch64__)
const char* Memchr(const char* start, int byte, size_t size) asm("memchr");
const char* Memchr(const char* start, int byte, size_t size) {
  return FindInMemory(start, static_cast<char>(byte), size);
}

const char* Memrchr(const char* start, int byte, size_t size) asm("memrchr");
const char* Memrchr(const char* start, int byte, size_t size) {
  return FindLastInMemory(start, static_cast<char>(byte), size);
}
#endif

#ifdef __SSE2__
char* Memmove(char* to, const char* from, size_t size) asm("memmove");
char* Memmove(char* to, const char* from, size_t size) {
  MoveMemory(to, from, size);
  return to;
}

[[gnu::alias("memmove")]] char* Memcpy(char* to, const char* from, size_t size) asm("memcpy");
#endif

}  // namespace pwb
